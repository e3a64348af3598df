//! The piecewise cubics against the formulas that they stand for.

use approx::assert_relative_eq;
use fibrecol_materials::models::ModelChoice;
use fibrecol_materials::{Confinement, Form};
use proptest::prelude::*;

use crate::closed_forms::{self, Expected};
use crate::columns::{any_column, any_steel, each_law, model, seeded, with_word};

const TOLERANCE: f64 = 2e-4;

/// Each law is within 0.02 % of its stress, or of a quarter of its peak where the stress is lower.
fn assert_follows(choice: &ModelChoice, column: &Confinement, expected: &Expected) {
    assert_within(TOLERANCE, choice, column, expected);
}

fn assert_within(tolerance: f64, choice: &ModelChoice, column: &Confinement, expected: &Expected) {
    let name = choice.model.name;
    let concrete = choice.apply(column).unwrap();
    let last = concrete.ultimate_strain().unwrap();
    assert_relative_eq!(last, expected.ultimate_strain, max_relative = 1e-8);
    // Their peaks are only sampled here.
    let slack = if ["spoelstra_monti", "wei_wu", "combined"].contains(&name) {
        5e-4
    } else {
        1e-9
    };
    let strength = concrete.strength.unwrap();
    assert_relative_eq!(strength, expected.strength, max_relative = slack);

    let laws = each_law(&concrete.laws);
    assert_eq!(laws.len(), expected.curves.len(), "{name}");
    for (zone, (law, curve)) in laws.iter().zip(&expected.curves).enumerate() {
        let floor = 0.25 * law.peak(last);
        // Crowded toward the origin, where the curves bend most.
        for strain in (1..=80).map(|i| last * (f64::from(i) / 80.0).powi(2)) {
            let (found, exact) = (law.stress(strain), curve(strain));
            assert!(
                (found - exact).abs() <= tolerance * exact.max(floor),
                "{name}, law {zone}, at {strain}: {found} for {exact}"
            );
            assert_eq!(law.stress(-strain), 0.0, "{name} carries tension");
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn harajli(column in any_column()) {
        // It is the section's mean gain that is fitted, so a zone gathers its error with it.
        let gathered = column.wrap.map_or(1.0, |wrap| column.net_area() / wrap.net_zone_area);
        let zoned = closed_forms::harajli(&column, true);
        assert_within(gathered * TOLERANCE, &model("harajli"), &column, &zoned);
        let average = with_word("harajli", "distribution", "average");
        assert_follows(&average, &column, &closed_forms::harajli(&column, false));
    }

    #[test]
    fn manders_family(column in any_column()) {
        for name in ["mander", "priestley", "montaser"] {
            assert_follows(&model(name), &column, &closed_forms::mander(&column, name));
        }
    }

    #[test]
    fn wei_wu_and_the_default(mut column in any_column()) {
        // Wei and Wu's knee lies past their end where strong concrete is given an early peak.
        column.concrete.peak_strain = Some(column.concrete.eps_0() + 0.0003);
        assert_follows(&model("wei_wu"), &column, &closed_forms::wei_wu(&column));
        // A wrapped law is the sum of up to three fitted ones.
        assert_within(3.0 * TOLERANCE, &model("combined"), &column, &closed_forms::combined(&column));
    }

    #[test]
    fn lam_and_tengs_family(column in any_column()) {
        let refined = (column.form == Form::Circle).then_some("teng_2009");
        for name in ["lam_teng"].into_iter().chain(refined) {
            assert_follows(&model(name), &column, &closed_forms::lam_teng(&column, name));
        }
    }

    #[test]
    fn spoelstra_monti(column in any_column()) {
        let expected = closed_forms::spoelstra_monti(&column);
        assert_follows(&model("spoelstra_monti"), &column, &expected);
    }

    #[test]
    fn laws_without_a_wrap(mut column in any_column()) {
        column.wrap = None;
        column.concrete.peak_strain = Some(0.002);
        assert_follows(&model("scott"), &column, &closed_forms::scott(&column));
        let expected = closed_forms::parabola_rectangle(&column);
        assert_follows(&model("parabola_rectangle"), &column, &expected);
    }

    #[test]
    fn steel(steel in any_steel()) {
        assert_eq!(steel.check(), Ok(()));
        let law = steel.curve();
        for strain in (-100..=100).map(|i| 0.22 * (f64::from(i) / 100.0).powi(3)) {
            let exact = closed_forms::steel(&steel, strain);
            assert_relative_eq!(law.stress(strain), exact, max_relative = TOLERANCE);
        }
    }
}
