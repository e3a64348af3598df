//! The keys under `analyses.design`.

use fibrecol_design::{CODES, Code, Exposure};

use super::analyses::{MAX_ANGLES, MAX_AXIAL_LOADS, MAX_LOADS, load_keys, with_defaults};
use super::column::{ANGLE, FORCE, forces};
use super::{Group, Key, Kind, Range, decimal_mark, flag, group, group_with, number, text, word};
use crate::results::Quantity::{Length, Number, Strain};

const MAX_LAYERS: usize = 100;
const MAX_PATTERNS: usize = 10_000;
/// A bare number under 500 is more likely feet or centimetres.
const HEIGHT: Range = Range::new(Length, 100.0, 200e3).bare(500.0, 50e3);

pub fn design() -> Key {
    let describe = |code: &&Code| match code.frp_guide.filter(|guide| guide.on_request.is_none()) {
        Some(guide) => format!("{}, with {} for a wrap", code.name, guide.title),
        None => code.name.to_owned(),
    };
    let described: Vec<String> = CODES.iter().map(describe).collect();
    let on_request = |code: &&Code| {
        let (guide, loads) = (code.frp_guide?.name, code.frp_guide?.on_request?);
        Some((
            guide,
            format!("With {}: counts a wrap under {loads}.", code.name),
        ))
    };
    let (guides, offers): (Vec<_>, Vec<_>) = CODES.iter().filter_map(on_request).unzip();
    let code = vec![
        word(
            "code",
            &Vec::from_iter(CODES.iter().map(|code| code.name)),
            &format!("The design code: {}.", described.join(", or ")),
        ),
        word("frp_guide", &guides, &offers.join(" ")),
        word(
            "exposure",
            &Exposure::ALL.map(Exposure::name),
            "Sets the wrap's environmental factor. Needed with a wrap.",
        ),
        number(
            "alpha_cc",
            Range::new(Number, 0.5, 1.0),
            "EN 1992: the long-term factor on concrete. Default 1, or 0.85 with frp_guide.",
        ),
        number(
            "gamma_c",
            Range::new(Number, 1.0, 3.0),
            "EN 1992: the partial factor on concrete. Default 1.5.",
        ),
        number(
            "gamma_s",
            Range::new(Number, 1.0, 2.0),
            "EN 1992: the partial factor on bars. Default 1.15.",
        ),
    ];
    let loads = vec![
        group(
            "loads",
            "Factored loads, each {name, P, Mx, My}, and any bracing of its own.",
            [load_keys(), bracing()].concat(),
        )
        .listed(MAX_LOADS),
        loads_from(),
        group(
            "dead",
            "The new unfactored dead load {P, Mx, My}, for the limits on strengthening.",
            forces(),
        ),
        group(
            "live",
            "The new unfactored live load {P, Mx, My}.",
            forces(),
        ),
        flag(
            "sustained_live",
            "The live load stays for long, as in a store. Default false.",
        ),
    ];
    let rest = vec![
        flag("short", "Leaves slenderness out, so that the verdict is the section's alone. Default false."),
        number("creep", Range::new(Number, 0.0, 8.0), "EN 1992: the effective creep ratio. Default 2.14."),
        word("stiffness_formula", &["a", "b"], "The form of EI in ACI 318, 6.6.4.4.4: 0.4 Ec Ig (a, the default), or 0.2 Ec Ig + Es Is (b)."),
        number("max_layers", Range::count(1, MAX_LAYERS), "The most layers to try. Default 10, or the wrap's own if they are more."),
        number("height", HEIGHT, "The clear height: the length to wrap, and the unbraced length unless that is given. Default: the span of the force table's stations."),
        number("angles", ANGLE, "Directions of the factored diagrams. Default: 0 and 90, and their opposites where those differ.").listed(MAX_ANGLES),
        number("axial_loads", FORCE, "The factored diagrams' axial loads. Default: the whole range.").listed(MAX_AXIAL_LOADS),
    ];
    with_defaults(
        "design",
        "Checks factored loads by a design code, and finds the fewest layers of wrap that pass.",
        &[],
        [code, loads, bracing(), rest].concat(),
    )
}

fn bracing() -> Vec<Key> {
    vec![
        by_axis(
            "unbraced_length",
            HEIGHT,
            "Clear length between supports, without sway. Default: the height.",
        ),
        by_axis(
            "k",
            Range::new(Number, 0.5, 3.0),
            "The effective length factor. Default 1.",
        ),
        by_axis(
            "sustained_share",
            Range::new(Strain, 0.0, 1.0),
            "The sustained share of the factored axial load. Default 0.6, or that of the dead and live loads.",
        ),
        by_axis(
            "end_moment_ratio",
            Range::new(Number, -1.0, 1.0),
            "M1/M2, negative in single curvature. Default: the force table's, else -1.",
        ),
    ]
}

/// One number, or one for each plane of bending.
fn by_axis(name: &'static str, range: Range, help: &str) -> Key {
    let rules = Group {
        shorthand: Some("both"),
        displaces: &[("both", &["x", "y"])],
        ..Group::default()
    };
    let keys = vec![
        number(
            "both",
            range,
            "For either axis that has no value of its own.",
        ),
        number("x", range, "For bending by Mx."),
        number("y", range, "For bending by My."),
    ];
    group_with(
        name,
        &format!("{help} One value, or {{x, y}}."),
        rules,
        keys,
    )
}

fn loads_from() -> Key {
    let rules = Group {
        shorthand: Some("file"),
        ..Group::default()
    };
    let patterns = |name, help| text(name, help).listed(MAX_PATTERNS);
    let units = vec![
        text("force", "The unit of force, such as kN or kip."),
        text("length", "The unit of length, for stations and in moments."),
    ];
    let headers = vec![
        text("member", "The member's name or number."),
        text("story", "The storey, where members' names repeat on each."),
        text("case", "The combination's name."),
        text("step", "Max or Min, in an envelope."),
        text(
            "station",
            "The distance along the member, or its node or end.",
        ),
        text("P", "The axial force."),
        text("Mx", "The moment that bends the section's depth."),
        text("My", "The moment that bends the section's width."),
        text("Vx", "The shear along x. It is not checked."),
        text("Vy", "The shear along y. It is not checked."),
        text("T", "The torsion. It is not checked."),
    ];
    group_with(
        "loads_from",
        "A table of column forces from an analysis program, or a plain one.",
        rules,
        vec![
            Key::new(
                "file",
                "The CSV or xlsx file, relative to the study's folder.",
                Kind::Forces,
            ),
            text(
                "sheet",
                "A workbook's sheet. Default: the one with column or frame forces.",
            ),
            patterns(
                "members",
                "Story/Column or Frame names; * matches any text. Default: the case's name.",
            ),
            patterns(
                "output_cases",
                "The factored combinations; * matches any text. Default: every Combination.",
            ),
            patterns(
                "dead_cases",
                "The output cases that add up to the unfactored dead load.",
            ),
            patterns(
                "live_cases",
                "The output cases that add up to the unfactored live load.",
            ),
            group(
                "units",
                "Only, and always, for a table without units.",
                units,
            ),
            decimal_mark(),
            group(
                "headers",
                "The table's own headers, for another program's export.",
                headers,
            ),
            word(
                "compression",
                &["positive", "negative"],
                "The table's sign for compression. Needed where `headers` names the forces.",
            ),
            patterns("ignore", "Headers of columns that hold no loads."),
        ],
    )
}
