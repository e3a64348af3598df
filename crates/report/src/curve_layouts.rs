//! Which curves a case has, and which columns their files need.

use std::collections::BTreeMap;

use fibrecol_study::results::{CaseResult, Column, Curve, Quantity};
use indexmap::IndexMap;

pub const LAWS: &str = "stress_strain";

/// One curve of a case.
pub struct Piece<'a> {
    /// The file that it goes in: `moment_curvature`.
    pub analysis: String,
    /// Its place in the case, `moment_curvature.1`, or a law's material.
    pub name: String,
    pub curve: &'a dyn Curve,
}

pub fn pieces(case: &CaseResult) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for named in case.curves() {
        let words: Vec<&str> = named
            .name
            .split('.')
            .filter(|word| word.parse::<usize>().is_err())
            .collect();
        pieces.push(Piece {
            analysis: words.join("_"),
            name: named.name.clone(),
            curve: named.curve,
        });
    }
    if let Some(detail) = &case.detail {
        let concrete = detail
            .concrete_laws
            .iter()
            .map(|law| (law.name.as_str(), &law.curve));
        let first = detail.steel_law.iter().map(|law| ("steel", law));
        let others = (detail.other_steel_laws.iter()).map(|law| (law.name.as_str(), &law.curve));
        for (name, curve) in concrete.chain(first).chain(others) {
            pieces.push(Piece {
                analysis: LAWS.to_owned(),
                name: name.to_owned(),
                curve,
            });
        }
    }
    pieces
}

pub fn filled_columns(curve: &dyn Curve) -> Vec<Column> {
    let mut columns = curve.columns();
    columns.retain(|column| !column.values.is_empty());
    columns
}

/// For each analysis, the columns that any case's curve has.
#[derive(Default)]
pub struct CurveLayouts(pub BTreeMap<String, IndexMap<&'static str, Quantity>>);

impl CurveLayouts {
    pub fn observe(&mut self, case: &CaseResult) {
        for piece in pieces(case) {
            let names = self.0.entry(piece.analysis).or_default();
            for column in filled_columns(piece.curve) {
                names.insert(column.name, column.quantity);
            }
        }
    }
}
