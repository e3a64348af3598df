//! The keys under `analyses.design`.

use fibrecol_design::{Bracing, CODES, Code, Exposure, StiffnessFormula, find_code};

use crate::analyses::shared::{LOADS_OR_RATIOS, angles, axial_loads, axial_ratios};
use crate::column::load::{self, Shears};
use crate::forces;
use crate::read::{
    Choice, Fault, Field, Key, Keys, Node, Range, choice, count, flag, group, keys, number, word,
};
use crate::record::Value;
use crate::units::Quantity::{Length, Number};

pub const MAX_LAYERS: usize = 100;
/// A bare number under 1 m is more likely feet or centimetres.
pub const HEIGHT: Range = Range::new(Length, 100.0, 200e3).bare(1000.0, 50e3);

keys! {
    /// A key that only another code reads is left alone, so that a sweep may compare the codes.
    /// Each code says which of its own keys are echoed.
    pub struct DesignKeys {
        code: &'static Code => code().label("Design code"),
        frp_guide: Option<String> => frp_guide().label("Guide for a wrap"),
        /// Sets the wrap's environmental factor. Needed with a wrap.
        exposure: Option<Exposure> => choice::<Exposure>(),
        /// The most layers to try.
        max_layers: Option<usize> => count(1, MAX_LAYERS)
            .label("Most layers tried")
            .otherwise("10, or the wrap's own if they are more"),
        /// The clear height: the length to wrap, and the unbraced length unless that is given.
        height: Option<f64> => number(HEIGHT)
            .otherwise("the span of the force table's stations; for the sheet, else the unbraced length"),
        /// Factored loads, each {name, P, Mx, My, Vx, Vy}, and any bracing of its own. The case's own
        /// `loads` are checked too.
        loads: Option<Node> => load::list([Shears::declare(), BracingKeys::declare()].concat()).label("Factored loads"),
        loads_from: Option<Node> => forces::key().label("Force table"),
        /// The new unfactored dead load {P, Mx, My, Vx, Vy}, for the limits on strengthening.
        dead: Option<Node> => load::key_with_shears("Dead"),
        /// The new unfactored live load {P, Mx, My, Vx, Vy}.
        live: Option<Node> => load::key_with_shears("Live"),
        /// The live load stays for long, as in a store.
        sustained_live: bool = false => flag().label("Live load is sustained").unechoed(),
        /// Leaves slenderness out, so that the verdict is the section's alone.
        short: bool = false => flag().label("Taken as short").unechoed(),
        /// EN 1992: the long-term factor on concrete.
        alpha_cc: Option<f64> => factor(0.5, 1.0, "αcc").otherwise("1, or 0.85 with `frp_guide`"),
        /// EN 1992: the partial factor on concrete.
        gamma_c: Option<f64> => factor(1.0, 3.0, "γc").otherwise("1.5"),
        /// EN 1992: the partial factor on bars.
        gamma_s: Option<f64> => factor(1.0, 2.0, "γs").otherwise("1.15"),
        /// EN 1992: the effective creep ratio.
        creep: Option<f64> => factor(0.0, 8.0, "φef").otherwise("2.14"),
        /// The form of EI in ACI 318, 6.6.4.4.4: 0.4 Ec Ig (`a`), or 0.2 Ec Ig + Es Is (`b`).
        stiffness_formula: StiffnessFormula = StiffnessFormula::A =>
            choice::<StiffnessFormula>().label("Form of EI").unechoed(),
        /// With `frp_guide`: in bending, count the confined stress by Appendix F, not only the strain.
        appendix_f: bool = false => flag().label("Confined law of Appendix F").unechoed(),
        /// Whether longitudinal FRP and near-surface bars are anchored through the joints.
        frp_anchored: Option<bool> => flag()
            .label("Longitudinal FRP is anchored")
            .otherwise("only in a repair that adds them, and in a section with no length"),
        /// Candidates for a column that fails, in order of preference. Each has one of these keys.
        repairs: Option<Vec<Node>> => super::candidates::key(),
        /// Directions of the factored diagrams.
        angles: Option<Vec<f64>> =>
            angles().otherwise("0 and 90, and their opposites where those differ").unechoed(),
        /// The factored diagrams' axial loads.
        axial_loads: Option<Vec<f64>> => axial_loads().otherwise("the whole range").unechoed(),
        axial_ratios: Option<Vec<f64>> => axial_ratios().unechoed(),
    }
}

keys! {
    pub struct BracingKeys {
        /// Bracing: the clear length between supports, without sway.
        unbraced_length: Option<ByAxis> => by_axis(HEIGHT).otherwise("the `height`"),
        /// Bracing: the effective length factor. Above 1, no column passes.
        k: Option<ByAxis> => by_axis(Range::new(Number, 0.5, 3.0)).label("k").otherwise("1"),
        /// Bracing: the sustained share of the factored axial load, ACI's βdns.
        sustained_share: Option<ByAxis> => by_axis(Range::share(0.0, 1.0))
            .label("βdns")
            .otherwise("0.6, or that of the dead and live loads"),
        /// Bracing: M1/M2, negative in single curvature under every code.
        end_moment_ratio: Option<ByAxis> => by_axis(Range::new(Number, -1.0, 1.0))
            .label("M1/M2")
            .otherwise("the force table's, else -1"),
    }
}

pub fn key() -> Key {
    group([DesignKeys::declare(), BracingKeys::declare()].concat()).displaces(LOADS_OR_RATIOS).help(
        "Checks factored loads by a design code, and finds the fewest layers of wrap, or the first of the `repairs`, that pass.",
    )
}

fn factor(min: f64, max: f64, symbol: &str) -> Key {
    number(Range::new(Number, min, max))
        .label(symbol)
        .unechoed()
}

fn code() -> Key {
    let describe = |code: &&Code| match code.frp_guide.filter(|guide| guide.on_request.is_none()) {
        Some(guide) => format!("{}, with {} for a wrap", code.name, guide.title),
        None => code.name.to_owned(),
    };
    let described: Vec<String> = CODES.iter().map(describe).collect();
    word(&Vec::from_iter(CODES.iter().map(|code| code.name)))
        .help(&format!("The design code: {}.", described.join(", or ")))
}

fn frp_guide() -> Key {
    let on_request = |code: &&Code| {
        let (guide, loads) = (code.frp_guide?.name, code.frp_guide?.on_request?);
        Some((
            guide,
            format!("With {}: counts a wrap under {loads}.", code.name),
        ))
    };
    let (guides, offers): (Vec<_>, Vec<_>) = CODES.iter().filter_map(on_request).unzip();
    word(&guides).help(&offers.join(" "))
}

impl Field for &'static Code {
    fn read(node: &Node) -> Result<Self, Fault> {
        node.as_text()
            .and_then(find_code)
            .ok_or_else(|| node.fault("is no known code"))
    }

    fn shown(&self) -> Vec<Value> {
        vec![self.name.into()]
    }
}

impl Choice for Exposure {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        Self::ALL
            .map(|exposure| (exposure.name(), exposure))
            .into_iter()
    }
}

impl Choice for StiffnessFormula {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [("a", Self::A), ("b", Self::B)].into_iter()
    }
}

/// One number, or one for each plane of bending.
#[derive(Clone, Copy)]
pub struct ByAxis([Option<f64>; 2]);

fn by_axis(range: Range) -> Key {
    group(vec![
        number(range).named("both", "For either axis that has no value of its own."),
        number(range).named("x", "For bending by Mx."),
        number(range).named("y", "For bending by My."),
    ])
    .with_shorthand("both")
    .displaces(&[("both", &["x", "y"])])
}

impl Field for ByAxis {
    fn read(node: &Node) -> Result<Self, Fault> {
        Ok(Self(["x", "y"].map(|axis| {
            node.get(axis).or(node.get("both"))?.in_solver_units()
        })))
    }

    /// The echo shows the bracing that results, axis by axis.
    fn shown(&self) -> Vec<Value> {
        Vec::new()
    }
}

impl BracingKeys {
    pub fn over(&self, inherited: [Bracing; 2]) -> [Bracing; 2] {
        [0, 1].map(|axis| {
            let (own, inherited) = (|given: Option<ByAxis>| given?.0[axis], inherited[axis]);
            Bracing {
                unbraced_length: own(self.unbraced_length).or(inherited.unbraced_length),
                k: own(self.k).unwrap_or(inherited.k),
                sustained_share: own(self.sustained_share).or(inherited.sustained_share),
                end_moment_ratio: own(self.end_moment_ratio).or(inherited.end_moment_ratio),
            }
        })
    }
}
