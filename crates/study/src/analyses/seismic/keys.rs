//! The keys under `analyses.seismic`, and the request that they make.

use fibrecol_design::{
    Exposure, LimitState, SEISMIC_CODES, SeismicCode, SeismicRequest, find_seismic_code,
    validate_seismic,
};

use crate::analyses::design::{HEIGHT, MAX_LAYERS, check_sheet, refusal};
use crate::analyses::shared::{
    LOAD_OR_RATIO, MEMBER_LENGTH, WRAP_GAP, axial_ratio, check_length, load_of_ratio,
};
use crate::analysis::Context;
use crate::read::{
    Choice, Fault, Field, Key, Keys, Node, Range, choice, count, flag, group, keys, number, word,
};
use crate::record::Value;

keys! {
    struct Demand {
        code: &'static SeismicCode => code().label("Seismic code"),
        /// The axial load in the earthquake. It or `axial_ratio` is needed.
        axial_load: Option<f64> => number(Range::FORCE),
        axial_ratio: Option<f64> => axial_ratio(),
        /// The shear span: from the end that hinges to the point of zero moment.
        length: f64 => number(MEMBER_LENGTH).label("Shear span"),
        /// The demand, in radians: the chord rotation under EN 1998-3, and the plastic rotation
        /// under ACI 440.2R.
        rotation: f64 => number(Range::share(1e-4, 0.15)).label("Rotation demand"),
        /// 0 for a sway along y (Mx), or 90 for one along x (My). Both senses are checked.
        angle: f64 = 0.0 => number(Range::ANGLE),
        /// The clear height, for the length to wrap.
        height: Option<f64> => number(HEIGHT).label("Clear height").otherwise("twice the `length`"),
        /// The most layers to try.
        max_layers: Option<usize> => count(1, MAX_LAYERS)
            .label("Most layers tried")
            .otherwise("20, or the wrap's own if they are more"),
    }
}

keys! {
    /// A key that only another code reads is left alone, so that a sweep may compare the codes.
    struct European {
        /// EN 1998-3: 1 (limited), 2 (normal) or 3 (full), for a confidence factor of 1.35, 1.2 or 1.
        knowledge_level: usize = 1 => count(1, 3),
        /// EN 1998-3: the limit state that the demand belongs to.
        limit_state: LimitState = LimitState::NearCollapse => choice::<LimitState>(),
        /// EN 1998-3: the column was detailed for earthquakes.
        seismic_detailing: bool = false => flag(),
        /// EN 1998-3: the column is a primary seismic member.
        primary: bool = true => flag().label("Primary member"),
    }
}

keys! {
    struct American {
        /// ACI 440.2R: sets the wrap's environmental factor.
        exposure: Option<Exposure> => choice::<Exposure>().otherwise("aggressive"),
        /// ACI 440.2R: the gap between the wrap and the column's end, which lengthens the hinge.
        gap: f64 = 0.0 => number(WRAP_GAP).label("Gap below the wrap"),
    }
}

pub fn key() -> Key {
    group([Demand::declare(), European::declare(), American::declare()].concat())
        .help("Checks a column's end under an earthquake's rotation, and finds the layers and the length of wrap that it needs.")
        .heading("Seismic")
        .displaces(LOAD_OR_RATIO)
        .secondary()
}

fn code() -> Key {
    word(&Vec::from_iter(SEISMIC_CODES.iter().map(|code| code.name))).help("The seismic code.")
}

pub fn read(node: &Node, context: &mut Context) -> Result<SeismicRequest, Fault> {
    let mut demand = Demand::read(node)?;
    demand.axial_load =
        load_of_ratio(node, demand.axial_ratio, context.column)?.or(demand.axial_load);
    let axial_load = node.needed("axial_load", demand.axial_load)?;
    context.echo.show(node.key, &demand);
    let (european, american) = (European::read(node)?, American::read(node)?);
    match demand.code.reads_exposure {
        true => context.echo.show(node.key, &american),
        false => context.echo.show(node.key, &european),
    }
    check_length(node, demand.length, context.column)?;
    let axis = match demand.angle.rem_euclid(180.0) {
        0.0 => 1,
        90.0 => 0,
        _ => {
            let message = "must be 0 or 90: the codes' formulas are for a sway along one axis";
            return Err(node.fault_in("angle", message));
        }
    };
    let request = SeismicRequest {
        units: context.units.into(),
        axis,
        height: demand.height,
        max_layers: demand.max_layers.map(|layers| layers as u32),
        exposure: american.exposure,
        gap: american.gap,
        knowledge_level: european.knowledge_level as u8,
        limit_state: european.limit_state,
        seismic_detailing: european.seismic_detailing,
        primary: european.primary,
        ..SeismicRequest::new(demand.code, axial_load, demand.length, demand.rotation)
    };
    check_sheet(context.root, context.column)?;
    validate_seismic(context.column, &request)
        .map_err(|error| refusal(context.root, node, error))?;
    Ok(request)
}

impl Field for &'static SeismicCode {
    fn read(node: &Node) -> Result<Self, Fault> {
        node.as_text()
            .and_then(find_seismic_code)
            .ok_or_else(|| node.fault("is no known code"))
    }

    fn shown(&self) -> Vec<Value> {
        vec![self.name.into()]
    }
}

impl Choice for LimitState {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        Self::ALL.map(|state| (state.name(), state)).into_iter()
    }
}
