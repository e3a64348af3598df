//! A design's inputs as they were understood.

use fibrecol_design::Setting;

use super::keys::DesignKeys;
use super::request::Request;
use crate::column::load::{Forces, Shears};
use crate::read::{Echo, Key};
use crate::record::Value;
use crate::units::Quantity::{Force, Number};

const NAMED_MEMBERS: usize = 8;

pub fn echo(group: &Key, keys: DesignKeys, asked: &Request, echo: &mut Echo) {
    let request = &asked.request;
    let understood = DesignKeys {
        frp_guide: request.guide().map(|guide| guide.name.into()),
        height: request.height.or(request.span),
        ..keys
    };
    echo.show(group, &understood);
    echo.value(group, "loads", request.loads.len());
    echo.value(group, "short", request.short.then_some(true));
    bracing(group, request, echo);
    for (name, label, setting) in (request.code.settings)(request) {
        let value: Value = match setting {
            Setting::Number(number) => number.into(),
            Setting::Word(word) => word.into(),
        };
        echo.row(group, name, label, Number, value);
    }
    if let [member] = &request.service[..]
        && let [service] = &member.places[..]
    {
        let loads = [("dead", service.dead), ("live", service.live)];
        for ((name, load), shear) in loads.into_iter().zip(service.shears) {
            echo.show(group.inner(name), &Forces::from(load));
            if shear != Default::default() {
                echo.show(group.inner(name), &Shears::from(shear));
            }
        }
    }
    if !request.service.is_empty() {
        echo.value(group, "sustained_live", request.sustained_live);
    }
    for (index, proposal) in asked.repairs.iter().flat_map(|own| &own.0).enumerate() {
        let (label, words) = (
            format!("Repair {}", index + 1),
            asked.words().proposal(proposal),
        );
        echo.row(
            group.inner("repairs"),
            &index.to_string(),
            &label,
            Number,
            words,
        );
    }
    if let Some(source) = &asked.source {
        let members = match source.members.len() {
            0..=NAMED_MEMBERS => source.members.join(", "),
            count => format!("{count} members"),
        };
        let loads = request.loads.iter().map(|demand| demand.load.p);
        let table = group.inner("loads_from");
        echo.value(table, "members", members);
        echo.row(
            table,
            "greatest_P",
            "Greatest factored P",
            Force,
            loads.reduce(f64::max),
        );
    }
}

fn bracing(group: &Key, request: &fibrecol_design::Request, echo: &mut Echo) {
    for (axis, bracing) in ["x", "y"].into_iter().zip(request.bracing) {
        let length = bracing.unbraced_length.or(request.height).or(request.span);
        if length.is_none() || request.short {
            continue;
        }
        for (name, value) in [
            ("unbraced_length", length),
            ("k", Some(bracing.k)),
            ("sustained_share", bracing.sustained_share),
            ("end_moment_ratio", bracing.end_moment_ratio),
        ] {
            let key = group.inner(name);
            let label = format!("{} for M{axis}", key.label);
            echo.row(
                key,
                axis,
                &label,
                key.range().map_or(Number, |range| range.echoed_as()),
                value,
            );
        }
    }
}
