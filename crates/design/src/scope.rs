//! What a design can be asked, and the input that it leaves unused.

use fibrecol_materials::{Invalid, Steel};
use fibrecol_section::{Column, Gauge, Geometry, Wrap};

use crate::demand::{Demand, Origin};
use crate::error::Result;
use crate::guide::{GuideOrReason, Wrapping};
use crate::product::Product;
use crate::request::{Purpose, Request};
use crate::rounding::at_most;
use crate::sheet::{Sheet, SheetOrReason, conditions, environmental_factor, shear_obstacle};
use crate::warning::{Remark, Warning};

/// No dry fibres are this thick, and no cured laminate is this stiff.
const LAMINATE_THICKNESS: f64 = 0.8;
const FIBRE_MODULUS: f64 = 200e3;

/// Refuses a column or a request that lacks something, without solving anything.
pub fn validate(column: &Column, request: &Request) -> Result<()> {
    reinforcement(column, request)?;
    sheet(column, request).map(drop)
}

pub(crate) fn reinforcement(column: &Column, request: &Request) -> Result<(Steel, Gauge)> {
    if let Some(invalid) = unsupported_part(column).or_else(|| (request.code.refusal)(column)) {
        return Err(invalid.into());
    }
    // The strongest and least stiff yields last, which is safe wherever one strain stands for all.
    let last_to_yield = |a: Steel, b: Steel| Steel {
        fy: a.fy.max(b.fy),
        modulus: a.modulus.min(b.modulus),
        ..a
    };
    let steel = (column.bars().iter().map(|bar| bar.steel)).reduce(last_to_yield);
    steel.zip(column.bar_gauge()).ok_or_else(|| {
        let message = "the design needs `bars`: the codes have other rules for plain concrete";
        Invalid::new("bars", message).into()
    })
}

fn unsupported_part(column: &Column) -> Option<Invalid> {
    let message = "`design` has no rules for a steel jacket. The other analyses take this column";
    (column.spec().steel_jacket).map(|_| Invalid::new("steel_jacket", message))
}

/// The wrap, or that none is described.
pub(crate) fn wrap(column: &Column) -> Result<std::result::Result<Wrap, Warning>> {
    let Some(wrap) = column.spec().wrap else {
        let message = "No wrap is described. To size one, give the sheet under `column.wrap`, with `layers: 0`.";
        return Ok(Err(Warning::new(Remark::NoWrap, message)));
    };
    let is_mixed = |(thickness, modulus)| {
        at_most(LAMINATE_THICKNESS, thickness) && at_most(FIBRE_MODULUS, modulus)
    };
    if wrap.thickness.zip(wrap.modulus).is_some_and(is_mixed) {
        let message = "a ply this thick is a cured laminate, but the `modulus` is that of dry fibres, which counts the sheet several times over. Take `thickness` and `modulus` from one part of the data sheet: both the fibres', or both the laminate's";
        return Err(Invalid::new("wrap.thickness", message).into());
    }
    Ok(Ok(wrap))
}

/// The sheet, or why it can confine nothing.
pub(crate) fn sheet(column: &Column, request: &Request) -> Result<SheetOrReason> {
    let wrap = match wrap(column)? {
        Ok(wrap) => wrap,
        Err(reason) => return Ok(Err(reason)),
    };
    let Some(guide) = request.guide() else {
        let offer = request.code.frp_guide.and_then(|guide| {
            Some(format!(
                " With `frp_guide: {}` it counts under {}.",
                guide.name, guide.on_request?
            ))
        });
        let (code, offer) = (request.code.title, offer.unwrap_or_default());
        let message = format!("The wrap was left out: {code} has no rule for it.{offer}");
        return Ok(Err(Warning::new(Remark::WrapLeftOut, message)));
    };
    match (guide.obstacle)(column, &wrap, request.units) {
        Some(reason) => {
            let message = format!(
                "No confinement counts under {}, because {reason}.",
                guide.title
            );
            Ok(Err(Warning::new(Remark::WrapNotCounted, message)))
        }
        None => Sheet::new(column, wrap, request.exposure).map(Ok),
    }
}

/// The sheet, or why none counts in shear. One that confines nothing may still count there.
pub(crate) fn sheet_in_shear(
    column: &Column,
    request: &Request,
    confining: &SheetOrReason,
) -> SheetOrReason {
    let (Err(_), Some(wrap), Some(guide)) = (confining, column.spec().wrap, request.guide()) else {
        return confining.clone();
    };
    let sheet = match shear_obstacle(column, (guide.least_radius)(request.units), request.units) {
        Some(reason) => Err(reason),
        None => Sheet::new(column, wrap, request.exposure).map_err(|error| error.to_string()),
    };
    sheet.map_err(|reason| {
        let message = format!(
            "No wrap counts in shear under {}, because {reason}.",
            guide.title
        );
        Warning::new(Remark::WrapNotCounted, message)
    })
}

/// The column's longitudinal FRP if it counts, or why it does not. Most columns have none.
pub(crate) type ProductsOrReason = std::result::Result<Vec<Product>, Warning>;

pub(crate) fn products(
    column: &Column,
    request: &Request,
    purpose: Purpose,
) -> Result<ProductsOrReason> {
    let spec = column.spec();
    let parts = column.repair_parts();
    if parts.is_empty() {
        return Ok(Ok(Vec::new()));
    }
    let left_out = |reason: &str| {
        let message = format!("The design leaves out the longitudinal FRP: {reason}.");
        Ok(Err(Warning::new(Remark::LongitudinalFrpIgnored, message)))
    };
    let has_ends = !request.short && request.least_length().is_some();
    let is_anchored = (request.frp_anchored)
        .unwrap_or(purpose == (Purpose::Repair { adds_frp: true }) || !has_ends);
    if request.guide().is_none() {
        return left_out(&format!(
            "{} has no rule for it without an `frp_guide`",
            request.code.title
        ));
    } else if column.original().is_some() {
        return left_out("the guides' formulas are for one concrete, and it lies on a jacket");
    } else if !is_anchored {
        return left_out(
            "none counts at a column's ends unless it is anchored through the joints. If it is, give `frp_anchored: true`",
        );
    }
    let mut products = Vec::new();
    for part in parts {
        let (fibre, rupture_strain, own_limit, modulus, stiffness) =
            match (&part.geometry, &spec.longitudinal_frp, spec.nsm) {
                (&Geometry::Lines { thickness, .. }, Some(sheet), _) => {
                    let own = sheet.own_tension_limit();
                    (sheet.fibre, sheet.rupture_strain, own, 1.0, Some(thickness))
                }
                (_, _, Some(bars)) => {
                    let rupture = Some(bars.rupture_strain);
                    (bars.fibre, rupture, bars.tension_limit, bars.modulus, None)
                }
                _ => return Err(Invalid::new("longitudinal_frp", "is not described").into()),
            };
        let (Some(fibre), Some(rupture_strain), Some(exposure)) =
            (fibre, rupture_strain, request.exposure)
        else {
            return left_out(
                "to count, it needs its `fibre` and `rupture_strain`, and the design's `exposure`",
            );
        };
        products.push(Product {
            fibre,
            rupture_strain,
            environment: environmental_factor(fibre, exposure),
            conditions: conditions(fibre, exposure),
            stiffness,
            own_limit: own_limit.unwrap_or(f64::INFINITY),
            modulus,
            part,
        });
    }
    Ok(Ok(products))
}

/// The height given, else the span of the stations, else the longer unbraced length.
pub(crate) fn height(request: &Request) -> Option<f64> {
    let lengths = request
        .bracing
        .iter()
        .filter_map(|bracing| bracing.unbraced_length);
    request.height.or(request.span).or(lengths.reduce(f64::max))
}

/// A warning if the wrap that the column was described with counts for nothing.
pub(crate) fn idle_wrap(
    column: &Column,
    request: &Request,
    guide: GuideOrReason,
    own: &Wrapping,
) -> Option<Warning> {
    let lacks_guide = column.spec().wrap.is_some() && request.guide().is_none();
    match guide {
        Err(reason) if own.layers > 0.0 || lacks_guide => Some(reason.clone()),
        Ok(_) if own.layers > 0.0 && own.confined().is_none() => Some(Warning::new(
            Remark::WrapTooLight,
            "The layers given are below the least confinement that the guide counts, so they add nothing to the strength under axial load and bending.",
        )),
        _ => None,
    }
}

/// Input that the design does not use, or that it cannot be sure of.
pub(crate) fn cautions(column: &Column, request: &Request, demands: &[Demand]) -> Vec<Warning> {
    let wants_diagram = request.angles.is_some() || request.axial_loads.is_some();
    let cautions = [
        (
            demands.is_empty() && !wants_diagram,
            Remark::NoLoads,
            "The column has no loads, so it is not checked. Give `loads` or `loads_from`.",
        ),
        (
            request.loads.is_empty() && !demands.is_empty(),
            Remark::GravityOnly,
            "No factored loads are given, so only the gravity combinations of the dead and live loads are checked. Give any with wind, snow or earthquake under `loads`.",
        ),
        (
            column.spec().concrete.tensile_strength.is_some(),
            Remark::TensionIgnored,
            "The design leaves out `ft`: the codes count no concrete in tension.",
        ),
        (
            demands
                .iter()
                .any(|demand| demand.origin != Origin::Concurrent),
            Remark::EnvelopeLoads,
            "Max and Min rows bound each force on its own, so they are not concurrent. Every corner of each envelope is checked, in single curvature, which is safe and may cost layers. Export the combinations step by step for a closer answer.",
        ),
    ];
    let raised = cautions.into_iter().filter(|&(applies, ..)| applies);
    raised
        .map(|(_, code, message)| Warning::new(code, message))
        .collect()
}
