//! A design's inputs as they were understood.

use fibrecol_design::{Exposure, Request, Setting};

use super::Rows;
use crate::DesignRequest;
use crate::results::Quantity::{Force, Length, Moment};

const NAMED_MEMBERS: usize = 8;

pub(super) fn design(rows: &mut Rows, asked: &DesignRequest) {
    let request = &asked.request;
    let guide = request.guide().map(|guide| guide.name);
    rows.under("analyses.design")
        .plain("code", "Design code", request.code.name)
        .plain("frp_guide", "Guide for a wrap", guide)
        .plain("exposure", "Exposure", request.exposure.map(Exposure::name))
        .plain(
            "max_layers",
            "Most layers tried",
            request.max_layers.map(f64::from),
        )
        .add("height", "Height", Length, request.height.or(request.span))
        .count("loads", "Factored loads", request.loads.len());
    bracing(rows, request);
    for (key, label, setting) in (request.code.settings)(request) {
        match setting {
            Setting::Number(number) => rows.plain(key, label, number),
            Setting::Word(word) => rows.plain(key, label, word),
        };
    }
    if let [member] = &request.service[..]
        && let [service] = &member.places[..]
    {
        for (key, label, load) in [
            ("dead", "Dead", service.dead),
            ("live", "Live", service.live),
        ] {
            rows.add(&format!("{key}.P"), &format!("{label} P"), Force, load.p)
                .add(
                    &format!("{key}.Mx"),
                    &format!("{label} Mx"),
                    Moment,
                    load.mx,
                )
                .add(
                    &format!("{key}.My"),
                    &format!("{label} My"),
                    Moment,
                    load.my,
                );
        }
    }
    let sustained = (!request.service.is_empty()).then_some(request.sustained_live);
    rows.plain("sustained_live", "Live load is sustained", sustained);
    if let Some(source) = &asked.source {
        let members = match source.members.len() {
            0..=NAMED_MEMBERS => source.members.join(", "),
            count => format!("{count} members"),
        };
        let compression = request
            .loads
            .iter()
            .map(|demand| demand.load.p)
            .reduce(f64::max);
        rows.plain("loads_from.members", "Members", members).add(
            "loads_from.greatest_P",
            "Greatest factored P",
            Force,
            compression,
        );
    }
}

fn bracing(rows: &mut Rows, request: &Request) {
    rows.plain("short", "Taken as short", request.short.then_some(true));
    for (axis, bracing) in ["x", "y"].into_iter().zip(request.bracing) {
        let length = bracing.unbraced_length.or(request.height).or(request.span);
        if length.is_none() || request.short {
            continue;
        }
        let (key, label) = (
            |key| format!("{key}.{axis}"),
            |label| format!("{label} for M{axis}"),
        );
        rows.add(
            &key("unbraced_length"),
            &label("Unbraced length"),
            Length,
            length,
        )
        .plain(&key("k"), &label("k"), bracing.k)
        .plain(
            &key("sustained_share"),
            &label("βdns"),
            bracing.sustained_share,
        )
        .plain(
            &key("end_moment_ratio"),
            &label("M1/M2"),
            bracing.end_moment_ratio,
        );
    }
}
