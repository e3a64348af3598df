//! The strains of the bare column when the FRP goes on.

use fibrecol_materials::{Invalid, Warning, WarningCode};
use fibrecol_section::{Column, ColumnSpec, Load, Plane, Section};

use crate::PreparedSection;
use crate::error::Result;
use crate::path::{Goal, Path};

/// Above this share of the bare column's strength, concrete has begun to dilate.
const HIGH_PRELOAD: f64 = 0.7;

/// The strains that the parts of a repair do not see.
pub fn strains(column: &Column) -> Result<(Plane, Vec<Warning>)> {
    let spec = column.spec();
    let Some(load) = spec.preload.filter(|load| *load != Load::default()) else {
        return Ok((Plane::default(), Vec::new()));
    };
    let bare = Column::new(ColumnSpec {
        wrap: None,
        longitudinal_frp: None,
        preload: None,
        ..spec.clone()
    })?;
    let prepared = PreparedSection::new(Section::of(&bare, &bare.concrete()?));
    let Some(plane) = under(&prepared, &load)? else {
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
    if spec.longitudinal_frp.is_none() {
        warnings.push(Warning::new(WarningCode::PreloadUnused, "A preload changes only what longitudinal FRP carries, and this column has none. A wrap's law is taken as unchanged, so the curves are those without a preload."));
    }
    Ok((plane, warnings))
}

fn under(prepared: &PreparedSection, load: &Load) -> Result<Option<Plane>> {
    // Unequal steel gives a moment at no curvature, so the curvature may oppose a small moment.
    for (turn, moment) in [(0.0, load.moment()), (180.0, -load.moment())] {
        let Some(path) = Path::follow(prepared, load.p, load.angle() + turn, Goal::Curve(None))?
        else {
            continue;
        };
        let target = moment / path.moment_scale();
        let shortfall = target - path.start().moment();
        if shortfall.abs() <= 1e-9 {
            return Ok(Some(path.plane(path.start())));
        }
        if shortfall > 0.0 {
            return Ok(path
                .first(|trial| trial.moment() - target)?
                .map(|trial| path.plane(&trial)));
        }
    }
    Ok(None)
}
