//! What the tests of shear are scored on: the kind of failure, and a wrap's share of the strength.

use fibrecol::results::{CaseResult, Prediction, Quantity};

use super::scores::{Test, Tests};

/// PEER's, as they end the names in aci369.csv.
pub const OBSERVED: [&str; 3] = ["flexure", "flexure-shear", "shear"];
const PREDICTED: [&str; 4] = ["flexure", "bar_buckling", "shear", "splice"];

pub fn failed_in(test: &Test, observed: &str) -> bool {
    test.case.name.ends_with(&format!("({observed})"))
}

/// Of the columns that failed one way, how many end at one limit.
pub fn ended_by(tests: &Tests, observed: &str, limit: &str) -> usize {
    let ends = |test: &&Test| {
        let ductility = test.case.ductility.as_ref();
        failed_in(test, observed) && ductility.and_then(|own| own.failure.as_deref()) == Some(limit)
    };
    let columns = tests.of(&["aci369"], "combined/peak_shear");
    columns.into_iter().filter(ends).count()
}

pub fn failure_table(tests: &Tests) -> String {
    let heads: String = PREDICTED.map(|limit| format!(" `{limit}` |")).concat();
    let mut text = format!(
        "| Failed in |{heads}\n|---|{}\n",
        "---:|".repeat(PREDICTED.len())
    );
    for observed in OBSERVED {
        let counts = PREDICTED.map(|limit| format!(" {} |", ended_by(tests, observed, limit)));
        text += &format!("| {observed} |{}\n", counts.concat());
    }
    text
}

/// Each formula's term for the wrap, against the measured gain that a beam has as its load.
pub fn wrap_terms(case: &CaseResult) -> Vec<Prediction> {
    let load = case.parameters.iter().find(|(key, _)| key.ends_with(".Vy"));
    let Some(measured) = load.and_then(|(_, value)| value.number()) else {
        return Vec::new();
    };
    let working = case.design.iter().flat_map(|design| &design.working);
    let terms = working
        .flat_map(|part| &part.steps)
        .filter_map(|step| step.result.as_ref());
    let by_code = (terms.filter(|term| ["Vf", "VRd,f"].contains(&term.symbol.as_str())))
        .map(|term| (term.symbol.as_str(), term.value));
    let mean = case.ductility.as_ref().and_then(|ductility| {
        let [bare, wrapped] = &ductility.limit_curves[..] else {
            return None;
        };
        let gain = wrapped.shear_strength.shear_kN[0] - bare.shear_strength.shear_kN[0];
        Some(("Vj", gain))
    });
    let prediction = |(name, predicted): (&str, f64)| Prediction {
        name: name.to_owned(),
        quantity: Quantity::Force,
        measured,
        predicted,
    };
    by_code.take(1).chain(mean).map(prediction).collect()
}
