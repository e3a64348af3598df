//! The keys under `loads_from`.

use crate::read::{Key, decimal_mark, file, group, text, word};

const MAX_PATTERNS: usize = 10_000;

pub fn key() -> Key {
    let patterns = || text().listed(MAX_PATTERNS);
    let units = vec![
        text().named("force", "The unit of force, such as kN or kip."),
        text().named("length", "The unit of length, for stations and in moments."),
    ];
    let headers = [
        ("member", "The member's name or number."),
        ("story", "The storey, where members' names repeat on each."),
        ("case", "The combination's name."),
        ("step", "Max or Min, in an envelope."),
        (
            "station",
            "The distance along the member, or its node or end.",
        ),
        ("P", "The axial force."),
        ("Mx", "The moment that bends the section's depth."),
        ("My", "The moment that bends the section's width."),
        (
            "Vx",
            "The shear that goes with My, where its header does not say so.",
        ),
        ("Vy", "The shear that goes with Mx."),
        ("T", "The torsion."),
    ];
    let headers = headers.map(|(name, help)| text().named(name, help));
    group(vec![
        file().named(
            "file",
            "The CSV or xlsx file, relative to the study's folder.",
        ),
        text()
            .named("sheet", "A workbook's sheet.")
            .otherwise("the one with column or frame forces"),
        patterns()
            .named(
                "members",
                "Story/Column or Frame names; * matches any text.",
            )
            .otherwise("the case's name"),
        patterns()
            .named(
                "output_cases",
                "The factored combinations; * matches any text.",
            )
            .otherwise("every Combination"),
        patterns().named(
            "dead_cases",
            "The output cases that add up to the unfactored dead load.",
        ),
        patterns().named(
            "live_cases",
            "The output cases that add up to the unfactored live load.",
        ),
        group(units).named("units", "Only, and always, for a table without units."),
        decimal_mark(),
        group(headers.into()).named(
            "headers",
            "The table's own headers, for another program's export.",
        ),
        word(&["positive", "negative"]).named(
            "compression",
            "The table's sign for compression. Needed where `headers` names the forces.",
        ),
        patterns().named("ignore", "Headers of columns that hold no loads."),
    ])
    .help("A table of column forces from an analysis program, or a plain one.")
    .with_shorthand("file")
}
