//! The tables of docs/validation.md. Each lies between `<!-- NAME -->` and `<!-- end -->`.

use super::scores::{Score, Test, Tests};
use super::shear::{OBSERVED, failed_in, failure_table};

pub const PAGE: &str = "docs/validation.md";
pub const WRAPPED: [&str; 3] = ["zile", "wang", "wang-cylinders"];
pub const PEER: [&str; 3] = ["peer-default", "peer", "peer-aci"];
pub const BEAM_MOMENT: &str = "parabola_rectangle/peak_moment";

type Row<'a> = (String, Vec<&'a Test>);
/// A part of each row's tests, which gets a column.
type Subset = (&'static str, fn(&Test) -> bool);

const SHAPES: [Subset; 3] = [
    ("Wang's 6 cylinders", Test::is_circle),
    ("Wang's 6 squares", |test| {
        test.study.starts_with("wang") && !test.is_circle()
    }),
    ("Zīle's 8 squares", |test| test.study.starts_with("zile")),
];

/// The page with its tables made anew.
pub fn refreshed(page: &str, tests: &Tests) -> Result<String, String> {
    let mut page = page.replace("\r\n", "\n");
    for (name, table) in tables(tests) {
        let opening = format!("<!-- {name} -->\n");
        let missing = || format!("{PAGE} has no place for the table `{name}`");
        let from = page.find(&opening).ok_or_else(missing)? + opening.len();
        let length = page[from..].find("<!-- end -->").ok_or_else(missing)?;
        page.replace_range(from..from + length, &table);
    }
    Ok(page)
}

fn tables(tests: &Tests) -> Vec<(&'static str, String)> {
    let rows = |studies: &[&str], models: &str, kind: &str| -> Vec<Row<'_>> {
        let row = |model| {
            let name = format!("{model}/{kind}");
            (format!("`{model}`"), tests.of(studies, &name))
        };
        models.split_whitespace().map(row).collect()
    };
    let models = "combined harajli lam_teng mander priestley spoelstra_monti teng_2009 wei_wu";
    let formulas = "richart mander toutanji lam_teng_2002 teng_lam_2002 \
        zile zile_lam_teng zile_al_salloum zile_mirmiran ecp_208";
    let wrapped = |kind| table("Model", &rows(&WRAPPED, models, kind), &SHAPES);
    let formulas = rows(&["zile-formulas", "wang-formulas"], formulas, "strength");
    let strips = rows(
        &["montaser"],
        "combined harajli lam_teng mander montaser",
        "peak_load",
    );
    let wrapping: [Subset; 2] = [
        ("In strips", is_in_strips),
        ("Fully wrapped", |test| !is_in_strips(test)),
    ];
    let columns = rows(
        &PEER,
        "combined mander harajli scott stress_block",
        "peak_moment",
    );
    let kinds: [Subset; 4] = [
        ("Rectangles", |test| !test.is_circle()),
        ("Circles", Test::is_circle),
        ("fc over 55 MPa", |test| {
            test.input("column.concrete.fc") > Some(55.0)
        }),
        ("P over 0.4 fc·Ag", |test| test.axial_load_ratio() > 0.4),
    ];
    let displacement = |kind| {
        table(
            "Model",
            &rows(&PEER, "combined mander harajli scott", kind),
            &kinds,
        )
    };
    let cantilevers = |kind: &str| {
        let all = tests.of(&["aci369"], &format!("combined/{kind}"));
        let row = |observed| {
            let own = all.iter().copied().filter(|test| failed_in(test, observed));
            (format!("Failed in {observed}"), own.collect())
        };
        let mut rows = Vec::from(OBSERVED.map(row));
        rows.insert(0, ("All".to_owned(), all.clone()));
        table("Columns", &rows, &kinds[..2])
    };
    let wrap_terms = [
        ("ACI 440.2R's Vf", "Vf"),
        ("CNR-DT 200's VRd,f", "VRd,f"),
        ("The mean Vj of `ductility`", "Vj"),
    ]
    .map(|(label, name)| {
        (
            label.to_owned(),
            tests.of(&["shear-beams", "shear-beams-cnr"], name),
        )
    });
    vec![
        ("lateral force", cantilevers("peak_shear")),
        ("drift capacity", cantilevers("ultimate_displacement")),
        ("kind of failure", failure_table(tests)),
        ("wrap in shear", table("Term", &wrap_terms, &[])),
        ("strength", wrapped("strength")),
        ("ultimate strain", wrapped("ultimate_strain")),
        ("formulas", table("Formula", &formulas, &SHAPES)),
        ("montaser", table("Model", &strips, &wrapping)),
        ("beams", table("Limit in tension", &beams(tests), &[])),
        ("peer", table("Model", &columns, &kinds)),
        ("yield displacement", displacement("yield_displacement")),
        (
            "ultimate displacement",
            displacement("ultimate_displacement"),
        ),
    ]
}

fn is_in_strips(test: &Test) -> bool {
    test.input("column.wrap.strip_width").is_some()
}

/// The beams of one study: those that debonded, then those whose sheet ruptured.
pub fn by_failure<'a>(tests: &'a Tests, study: &str) -> [Vec<&'a Test>; 2] {
    let mut groups = [Vec::new(), Vec::new()];
    let observed = tests.of(&["beams-observed"], BEAM_MOMENT);
    for (test, observed) in tests.of(&[study], BEAM_MOMENT).into_iter().zip(observed) {
        let ruptured = observed.input("column.longitudinal_frp.tension_limit");
        groups[usize::from(ruptured.is_some())].push(test);
    }
    groups
}

fn beams(tests: &Tests) -> Vec<Row<'_>> {
    let [debonded, ruptured] = by_failure(tests, "beams");
    let [early_debonded, early_ruptured] = by_failure(tests, "beams-default");
    let [_, told] = by_failure(tests, "beams-observed");
    [
        ("`debonding`; the sheet debonded", debonded),
        ("`debonding`; the sheet ruptured", ruptured),
        ("The default 0.003; the sheet debonded", early_debonded),
        ("The default 0.003; the sheet ruptured", early_ruptured),
        ("Its rupture strain; the sheet ruptured", told),
    ]
    .map(|(label, tests)| (label.to_owned(), tests))
    .into()
}

fn table(first: &str, rows: &[Row], subsets: &[Subset]) -> String {
    let mut text = format!("| {first} | Tests | Mean ratio | Median | SD | Range | Error |");
    text.extend(subsets.iter().map(|(name, _)| format!(" {name} |")));
    text += &format!("\n|---|{}\n", "---:|".repeat(6 + subsets.len()));
    for (label, tests) in rows {
        let all = Score::of(tests);
        text += &format!(
            "| {label} | {} | {:.2} | {:.2} | {:.2} | {:.2} to {:.2} | {:.1} % |",
            all.count, all.mean, all.median, all.sd, all.least, all.greatest, all.error
        );
        for (_, holds) in subsets {
            let part: Vec<_> = tests.iter().copied().filter(|test| holds(test)).collect();
            text += &match Score::of(&part) {
                Score { count: 0, .. } => " – |".to_owned(),
                Score { mean, error, .. } => format!(" {mean:.2}, {error:.0} % |"),
            };
        }
        text.push('\n');
    }
    text
}
