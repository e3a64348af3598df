//! The user's own tables of strain and stress.

use super::options::ULTIMATE_STRAIN;
use super::{Model, ModelChoice, ModelOption, OptionKind, OptionValue, WrapRole, scott};
use crate::{ConcreteLaws, ConfinedConcrete, Confinement, Edge, Invalid, Law, Zone};

pub static MODEL: Model = Model {
    name: "points",
    summary: "Straight lines through your own pairs of strain and stress, for all the concrete or for each zone",
    source: "your own data",
    applies_to: "any shape; an outline has no zones, so it takes `all`",
    options: &[
        table(
            "all",
            "Pairs [strain, stress], compression positive, for every zone that has no table of its own",
        ),
        table(
            "unconfined",
            "The table for concrete that neither wrap nor ties confine",
        ),
        table("wrap", "The table for concrete that only the wrap confines"),
        table("ties", "The table for concrete that only the ties confine"),
        table(
            "both",
            "The table for concrete that both wrap and ties confine",
        ),
        ULTIMATE_STRAIN,
    ],
    fc_range: 0.0..=f64::INFINITY,
    greatest_aspect_ratio: f64::INFINITY,
    wrap: WrapRole::Given,
    counts_ties: false,
    uses: &[],
    unwrapped_strain: scott::unwrapped_strain,
    apply,
};

const MAX_POINTS: usize = 2000;

const fn table(name: &'static str, help: &'static str) -> ModelOption {
    ModelOption {
        name,
        help,
        kind: OptionKind::Table,
    }
}

/// A zone's own table, else `all`, starting at the origin.
fn table_for(zone: Zone, choice: &ModelChoice) -> Result<Vec<(f64, f64)>, Invalid> {
    let found = [zone.name(), "all"]
        .into_iter()
        .find_map(|name| match choice.option(name) {
            Some(OptionValue::Table(points)) => Some((name, points)),
            _ => None,
        });
    let Some((name, given)) = found else {
        return Err(Invalid::new(
            "model",
            format!(
                "`points` has no table for the `{0}` zone. Give `all: [[strain, stress], ...]`, or `{0}`",
                zone.name()
            ),
        ));
    };
    let refuse = |message: String| Err(Invalid::new(format!("model.{name}"), message));
    if given.len() > MAX_POINTS {
        return refuse(format!(
            "the table has {} points, and the limit is {MAX_POINTS}",
            given.len()
        ));
    }
    let mut points = vec![(0.0, 0.0)];
    for &(strain, stress) in given.iter().skip_while(|&&point| point == (0.0, 0.0)) {
        if !(0.0..f64::INFINITY).contains(&stress)
            || !(0.0..=ConfinedConcrete::GREATEST_STRAIN).contains(&strain)
        {
            return refuse(format!(
                "[{strain}, {stress}] is no point of a curve. Give the strain first, as a fraction, and take compression as positive"
            ));
        }
        if strain < points[points.len() - 1].0 + 1e-9 {
            return refuse(format!(
                "the strains must rise from zero, but {strain} does not. For a sudden fall, use two strains a little apart"
            ));
        }
        points.push((strain, stress));
    }
    if points.iter().all(|&(_, stress)| stress == 0.0) {
        return refuse("the table needs at least one point with a stress above zero".into());
    }
    Ok(points)
}

fn has_zone(column: &Confinement, zone: Zone) -> bool {
    let (wrapped, tied) = (column.wrap.is_some(), column.ties.is_some());
    // A circle's wrap confines all of it.
    let all_wrapped = column
        .wrap
        .is_some_and(|wrap| wrap.net_zone_area >= column.net_area() * (1.0 - 1e-9));
    match zone {
        Zone::Unconfined => !all_wrapped,
        Zone::Wrap => wrapped,
        Zone::Ties => tied && !all_wrapped,
        Zone::Both => wrapped && tied,
    }
}

/// The curve ends where the first table does. A table that falls to zero describes concrete that
/// has spalled, so it ends nothing unless every table does so.
fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let mut laws: [Law; 4] = Default::default();
    let (mut strength, mut longest) = (0.0, 0.0);
    let mut ends = Vec::new();
    for zone in Zone::ALL.into_iter().filter(|&zone| has_zone(column, zone)) {
        let points = table_for(zone, choice)?;
        let (last_strain, last_stress) = points[points.len() - 1];
        strength = points.iter().map(|point| point.1).fold(strength, f64::max);
        longest = last_strain.max(longest);
        let law = Law::through(&points);
        laws[zone as usize] = if last_stress > 0.0 { law.held() } else { law };
        ends.extend((last_stress > 0.0).then_some((last_strain, zone)));
    }
    let ultimate_strain = ends.iter().map(|end| end.0).fold(longest, f64::min);
    let mut concrete = ConfinedConcrete::new(
        ConcreteLaws::Zoned(Box::new(laws)),
        strength,
        ultimate_strain,
    );
    if !ends.is_empty()
        && ends
            .iter()
            .all(|end| matches!(end.1, Zone::Ties | Zone::Both))
    {
        concrete.limits[0].edge = Edge::TieCentre;
    }
    Ok(concrete)
}
