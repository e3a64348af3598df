//! The strains of the bare column when its repair goes on.

use fibrecol_materials::{Invalid, Warning, WarningCode};
use fibrecol_section::{Column, Load, Plane, Section};

use crate::PreparedSection;
use crate::error::Result;
use crate::strains::{Strained, strains_under};

/// Above this share of the bare column's strength, concrete has begun to dilate.
const HIGH_PRELOAD: f64 = 0.7;

/// Refuses a repair that is so bent as it goes on that the straight column, from which every curve
/// starts, could not carry the preload.
pub fn require_straight_start(column: &Column, repaired: &PreparedSection) -> Result<()> {
    match column.spec().preload {
        Some(load)
            if column.original().is_some()
                && repaired.uniform.compression.force <= load.p.max(0.0) =>
        {
            let message = "this preload bends the column so far that straightening it would crush the jacket. Check its moments, or prop the column and give what it then carries";
            Err(Invalid::new("preload", message).into())
        }
        _ => Ok(()),
    }
}

/// The strains that the parts of a repair do not see.
pub fn strains(column: &Column) -> Result<(Plane, Vec<Warning>)> {
    let spec = column.spec();
    let Some(load) = spec.preload.filter(|load| *load != Load::default()) else {
        return Ok((Plane::default(), Vec::new()));
    };
    let bare = Column::new(spec.unrepaired())?;
    let prepared = PreparedSection::new(Section::of(&bare, &bare.concrete()?));
    let Some(Strained { plane, .. }) = strains_under(&prepared, &load)? else {
        let peak = prepared.uniform.compression.force / 1e3;
        return Err(Invalid::new("preload", format!("the bare column cannot carry this preload; with no moment its peak load is {peak:.0} kN. Check the load and its units")).into());
    };
    let mut warnings = Vec::new();
    let share = load.p / prepared.uniform.compression.force;
    if share > HIGH_PRELOAD {
        let message = format!(
            "The preload is {:.0} % of the bare column's peak load. Concrete this stressed has begun to dilate, and a wrap put on now confines it less than the model assumes. Prop the column before strengthening it.",
            100.0 * share
        );
        warnings.push(Warning::new(WarningCode::HighPreload, message));
    }
    if spec.longitudinal_frp.is_none() && spec.nsm.is_none() && spec.jacket.is_none() {
        warnings.push(Warning::new(WarningCode::PreloadUnused, "A preload changes only what longitudinal FRP or a concrete jacket carries, and this column has neither. Confinement is taken as unchanged, so the curves are those without a preload."));
    }
    Ok((plane, warnings))
}
