//! What a design can be asked, and what it leaves out.

use fibrecol_materials::{Invalid, Steel, Warning};
use fibrecol_section::{Column, Gauge};

use crate::en1992_2004::GREATEST_STRENGTH;
use crate::jacket::Product;
use crate::{Code, Demand, Origin, Request, Result, aci440_17, at_most, cnr_dt200_2013};

/// The slenderness up to which ACI 318 takes every non-sway column as short.
const ALWAYS_SHORT: f64 = 22.0;

/// Refuses a column or a request that lacks something, without solving anything.
pub fn validate(column: &Column, request: &Request) -> Result<()> {
    reinforcement(column, request)?;
    product(column, request).map(drop)
}

pub(crate) fn reinforcement(column: &Column, request: &Request) -> Result<(Steel, Gauge)> {
    let is_european = matches!(request.code, Code::En1992_2004 { .. });
    if is_european && !at_most(column.spec().concrete.fc, GREATEST_STRENGTH) {
        let message = format!("EN 1992-1-1 covers concrete up to fck = {GREATEST_STRENGTH} MPa");
        return Err(Invalid::new("concrete.fc", message).into());
    }
    column.spec().steel.zip(column.bar_gauge()).ok_or_else(|| {
        let message = "the design needs `bars`: the codes have other rules for plain concrete";
        Invalid::new("bars", message).into()
    })
}

/// The sheet, or why none can count.
pub(crate) fn product(
    column: &Column,
    request: &Request,
) -> Result<std::result::Result<Product, Warning>> {
    let Some(wrap) = column.spec().wrap else {
        let message = "No wrap is described. To size one, give the sheet under `column.wrap`, with `layers: 0`.";
        return Ok(Err(Warning::new("no_wrap", message)));
    };
    let (guide, obstacle) = match request.code {
        Code::Aci318_19 => (
            "ACI 440.2R-17",
            aci440_17::obstacle(column, &wrap, request.units),
        ),
        Code::En1992_2004 {
            cnr_dt200: true, ..
        } => (
            "CNR-DT 200",
            cnr_dt200_2013::obstacle(column, &wrap, request.units),
        ),
        Code::En1992_2004 { .. } => {
            let message = "The wrap was left out: EN 1992-1-1:2004 has no rule for it. With `frp_guide: cnr-dt200-2013` it counts under a load that is nearly concentric.";
            return Ok(Err(Warning::new("wrap_left_out", message)));
        }
    };
    match obstacle {
        Some(reason) => {
            let message = format!("No wrap counts under {guide}, because {reason}.");
            Ok(Err(Warning::new("wrap_not_counted", message)))
        }
        None => Product::new(column, wrap, request.exposure).map(Ok),
    }
}

/// The height given, else the longer unbraced length.
pub(crate) fn height(request: &Request) -> Option<f64> {
    let lengths = request
        .bracing
        .iter()
        .filter_map(|bracing| bracing.unbraced_length);
    request.height.or(request.span).or(lengths.reduce(f64::max))
}

/// Whether some load in compression has no unbraced length about an axis.
fn is_taken_as_short(demands: &[Demand], axis: usize) -> bool {
    let lacks =
        |demand: &Demand| demand.load.p > 0.0 && demand.bracing[axis].unbraced_length.is_none();
    demands.iter().any(lacks)
}

pub(crate) fn not_checked(
    request: &Request,
    demands: &[Demand],
    needs_wrap: bool,
) -> Vec<&'static str> {
    let mut left = Vec::new();
    if request.code != Code::Aci318_19 {
        left.push("Slenderness and imperfections: the moments given must include them.");
        if needs_wrap {
            left.push("The column's resistance if the wrap is lost, and stresses in service.");
        }
        return left;
    }
    left.extend(match [0, 1].map(|axis| is_taken_as_short(demands, axis)) {
        [true, true] => {
            Some("Slenderness: no unbraced length is given, so the column is taken as short.")
        }
        [true, false] => Some("Slenderness for Mx: no unbraced length is given for it."),
        [false, true] => Some("Slenderness for My: no unbraced length is given for it."),
        [false, false] => None,
    });
    if needs_wrap && request.service.is_empty() {
        left.push("The limit on strengthening and the stresses in service: no dead and live loads are given.");
    }
    left
}

/// Input that the design does not use, or that it cannot be sure of.
pub(crate) fn cautions(column: &Column, request: &Request, demands: &[Demand]) -> Vec<Warning> {
    let is_aci = request.code == Code::Aci318_19;
    let wants_diagram = request.angles.is_some() || request.axial_loads.is_some();
    let bracings = demands.iter().flat_map(|demand| &demand.bracing);
    let has_length = bracings
        .clone()
        .any(|bracing| bracing.unbraced_length.is_some());
    let may_be_slender = |axis: usize| {
        let radius = (column.second_moments()[axis] / column.gross_area()).sqrt();
        let is_tall = request
            .height
            .or(request.span)
            .is_some_and(|height| height / radius > ALWAYS_SHORT);
        is_tall && is_taken_as_short(demands, axis)
    };
    let cautions = [
        (
            demands.is_empty() && !wants_diagram,
            "no_loads",
            "The column has no loads, so it is not checked. Give `loads` or `loads_from`.",
        ),
        (
            is_aci && request.loads.is_empty() && !demands.is_empty(),
            "gravity_only",
            "No factored loads are given, so only 1.4D and 1.2D + 1.6L are checked. Give every other combination under `loads`, with these two.",
        ),
        (
            column.spec().longitudinal_frp.is_some(),
            "longitudinal_frp_ignored",
            "The design leaves out the longitudinal FRP: only a wrap counts.",
        ),
        (
            !is_aci && has_length,
            "slenderness_not_checked",
            "`unbraced_length` has no effect under EN 1992 here. Add second-order effects and imperfections to the moments yourself.",
        ),
        (
            is_aci && bracings.clone().any(|bracing| bracing.k > 1.0),
            "sway_not_checked",
            "A `k` above 1 suggests a frame that sways, and only the magnifier for a column without sway is applied. Add the sway moments to the loads yourself.",
        ),
        (
            may_be_slender(0) || may_be_slender(1),
            "may_be_slender",
            if is_aci {
                "By its height the column may be slender, but it has no `unbraced_length` and is taken as short. Give that, unless the moments already include the column's own second-order effects."
            } else {
                "By its height the column may be slender, and slenderness is not checked under EN 1992. Make sure that the moments include second-order effects and imperfections."
            },
        ),
        (
            !is_aci && !request.service.is_empty(),
            "service_loads_ignored",
            "`dead` and `live` serve the limits of ACI 440.2R, and have no effect under EN 1992.",
        ),
        (
            demands
                .iter()
                .any(|demand| demand.origin != Origin::Concurrent),
            "envelope_loads",
            "Max and Min rows bound each force on its own, so they are not concurrent. Every corner of each envelope is checked, in single curvature, which is safe and may cost layers. Export the combinations step by step for a closer answer.",
        ),
    ];
    let raised = cautions.into_iter().filter(|&(applies, ..)| applies);
    raised
        .map(|(_, code, message)| Warning::new(code, message))
        .collect()
}
