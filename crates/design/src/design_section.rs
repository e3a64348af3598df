//! The concretes and the steels of a section, joined under a code's laws.

use fibrecol_materials::{ConcreteLaws, Edge, Law, Steel};
use fibrecol_section::{Column, LaterOf, Load, Part, Plane};
use fibrecol_solver::Ultimate;

use crate::elastic;
use crate::error::Result;
use crate::request::Request;
use crate::rounding::at_most;
use crate::surface::{bar_law, crossing, strain_limit};
use crate::working::Dimension::{Force, Moment, Number, Strain, Stress};
use crate::working::{GIVEN, Working, chosen};

/// A concrete's law, and the strains that end it: each with the share of the depth where it is read.
pub(crate) struct ConcreteRule {
    pub law: Law,
    pub limits: Vec<(f64, f64)>,
}

#[derive(Clone, Copy)]
pub(crate) struct DesignSection<'a> {
    pub column: &'a Column,
    /// The most of a bar's strength that the code counts.
    pub greatest_fy: f64,
    /// The old column's strain when its jacket is cast.
    pub cast_at: f64,
}

/// The old column, then its jacket if it has one.
pub(crate) fn concretes(column: &Column) -> impl Iterator<Item = &Column> + Clone {
    column.original().into_iter().chain([column])
}

pub(crate) fn weakest_concrete(column: &Column) -> f64 {
    let strengths = concretes(column).map(|layer| layer.outer().concrete.fc);
    strengths.fold(f64::INFINITY, f64::min)
}

/// Whether the bars are of several grades.
pub(crate) fn is_mixed(column: &Column) -> bool {
    let grade = |steel: Steel| (steel.fy, steel.modulus);
    (column.bars().windows(2)).any(|pair| grade(pair[0].steel) != grade(pair[1].steel))
}

impl DesignSection<'_> {
    /// `concretes` follows [`concretes`]. The bars yield at their strength over `gamma_s`.
    pub fn surface(&self, rules: &[ConcreteRule], gamma_s: f64, frp: Vec<Part>) -> Ultimate {
        let steel =
            |steel: &Steel| bar_law(steel.fy.min(self.greatest_fy) / gamma_s, steel.modulus);
        let mut all = Vec::new();
        for (layer, rule) in concretes(self.column).zip(rules) {
            let mut parts = layer.parts_under(&ConcreteLaws::Uniform(rule.law.clone()), steel);
            // One strain all over needs no stage: shifted laws leave the solver its direct route.
            let shift = layer.original().map_or(0.0, |_| self.cast_at);
            for part in parts.iter_mut().filter(|_| shift != 0.0) {
                (part.law, part.replaces) = (part.law.shifted(shift), part.replaces.shifted(shift));
            }
            let limit = |&(depth, strain): &(f64, f64)| {
                let gauge = layer.gauge(Edge::Surface).at_depth(depth);
                LaterOf::from(strain_limit(gauge, strain + shift))
            };
            parts[0].limits.extend(rule.limits.iter().map(limit));
            all.extend(parts);
        }
        all.extend(frp);
        Ultimate::new(self.column.section(all, Plane::default()))
    }

    /// The bars' mean strength, of which each counts up to `greatest`.
    pub fn mean_fy(&self, greatest: f64, working: &mut Working) -> f64 {
        let (bars, greatest) = (self.column.bars(), greatest.min(self.greatest_fy));
        if !is_mixed(self.column) {
            return bars[0].steel.fy.min(self.greatest_fy);
        }
        let forces = bars.iter().map(|bar| bar.area * bar.steel.fy.min(greatest));
        let text = "From here on, the mean over the bars' area of the strength that counts";
        let mean = forces.sum::<f64>() / self.column.steel_area();
        working.show(GIVEN, text, "fy", Stress, mean)
    }
}

/// Shows the strength of one of the [`concretes`] of a jacketed column.
pub(crate) fn show_concrete(layer: &Column, column: &Column, working: &mut Working) -> f64 {
    let fc = layer.outer().concrete.fc;
    let text = match (layer.original(), column.original()) {
        (_, None) => return fc,
        (None, _) => "The old concrete's cylinder strength",
        (Some(_), _) => "The jacket's cylinder strength",
    };
    working.show(GIVEN, text, "fc", Stress, fc)
}

/// Whether a bare column carries a load at its full strengths, with no factor on either.
pub(crate) fn stands_under(old: &Column, load: &Load) -> Result<bool> {
    let section = DesignSection {
        column: old,
        greatest_fy: f64::INFINITY,
        cast_at: 0.0,
    };
    // EN 1992, 3.1.7.
    let rule = ConcreteRule {
        law: Law::parabola_then_level(0.002, old.spec().concrete.fc),
        limits: vec![(0.0, 0.0035)],
    };
    let found = crossing(&section.surface(&[rule], 1.0, Vec::new()), load)?;
    Ok(found.is_none_or(|(utilisation, _)| at_most(utilisation, 1.0)))
}

/// ε0: the greatest compression of the old column under its preload, on a linear cracked section.
pub(crate) fn cast_at(
    column: &Column,
    modulus: impl Fn(&Column) -> f64,
    request: &Request,
    working: &mut Working,
) -> Result<f64> {
    let Some(old) = column.original() else {
        return Ok(0.0);
    };
    let dead = request.dead_loads().map(|load| load.p).reduce(f64::max);
    let (source, text, load) = match (column.spec().preload, dead) {
        (Some(load), _) => (GIVEN, "Load on the column as its jacket is cast", load),
        (None, Some(p)) => (
            chosen(""),
            "Load as the jacket is cast: the dead load, since no `preload` is given",
            Load {
                p,
                ..Load::default()
            },
        ),
        (None, None) => return Ok(0.0),
    };
    working.show(source, text, "P0", Force, load.p);
    if load.moment() > 0.0 {
        working.show(source, "and its moment", "M0", Moment, load.moment());
    }
    let plane = elastic::strains(old, modulus(old), &load)?;
    let text = "The old column's greatest compression then, on a linear cracked section";
    let strain = old.gauge(Edge::Surface).strain(&plane).max(0.0);
    working.show(chosen(""), text, "εe", Strain, strain);
    let creep = working.name("φ∞", Number, request.creep.unwrap_or(0.0));
    Ok(working.show(
        chosen(""),
        "The jacket's concrete and bars have the section's strain less",
        "ε0 = (1 + {φ∞})·{εe}",
        Strain,
        (1.0 + creep) * strain,
    ))
}
