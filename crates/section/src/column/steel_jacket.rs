//! The pressure of a steel shell, or of a cage of angles and battens.

use fibrecol_materials::{Confinement, Form, Invalid, SteelConfinement};

use crate::SteelJacket;

fn check(jacket: &SteelJacket, column: &Confinement) -> Result<(), Invalid> {
    Invalid::unless_positive("steel_jacket.thickness", jacket.thickness)?;
    Invalid::unless_positive("steel_jacket.fy", jacket.fy)?;
    Invalid::unless_positive("steel_jacket.ultimate_strain", jacket.ultimate_strain)?;
    if column.is_wrapped() {
        return Err(Invalid::new(
            "steel_jacket",
            "no model covers a wrap and a steel jacket together. Remove one of them",
        ));
    }
    if let Some(battens) = jacket.battens {
        Invalid::unless_positive("steel_jacket.batten_width", battens.width)?;
        if !(battens.width..f64::INFINITY).contains(&battens.spacing) {
            return Err(Invalid::new(
                "steel_jacket.batten_spacing",
                "the spacing is from centre to centre, so it cannot be less than `batten_width`",
            ));
        }
    }
    if let Some(angle) = jacket.angle {
        Invalid::unless_positive("steel_jacket.angle.thickness", angle.thickness)?;
        if !(angle.thickness..=column.width.min(column.depth) / 2.0).contains(&angle.leg) {
            return Err(Invalid::new(
                "steel_jacket.angle.leg",
                "must lie between the angle's thickness and half the column's shorter side",
            ));
        }
    }
    Ok(())
}

pub fn confinement(
    jacket: &SteelJacket,
    column: &Confinement,
) -> Result<SteelConfinement, Invalid> {
    check(jacket, column)?;
    let (b, h) = (column.width, column.depth);
    let pull = jacket.thickness * jacket.coverage() * jacket.fy;
    let refuse = |message| Err(Invalid::new("steel_jacket", message));
    match (column.form, jacket.battens, jacket.angle) {
        (Form::Circle, None, None) => Ok(SteelConfinement::Shell {
            pressure: 2.0 * pull / b,
            ultimate_strain: jacket.ultimate_strain,
        }),
        (Form::Circle, ..) => {
            refuse("angles and battens are for rectangles. Round a circle, give a full shell")
        }
        (Form::Rectangle, Some(_), None) => {
            refuse("battens are welded to angles at the corners: give `angle: {leg, thickness}`")
        }
        // Circolare 2019, C8.7.4.2.2. Plates without angles follow the concrete's corners.
        (Form::Rectangle, battens, angle) => {
            let by_angle = angle.map(|angle| angle.leg.min(5.0 * angle.thickness));
            let r = by_angle.unwrap_or(column.corner_radius);
            let in_plan = 1.0 - ((b - 2.0 * r).powi(2) + (h - 2.0 * r).powi(2)) / (3.0 * b * h);
            let gap = battens.map_or(0.0, |battens| battens.spacing - battens.width);
            let between = |side: f64| (1.0 - gap / (2.0 * side)).max(0.0);
            let share = in_plan.max(0.0) * between(b) * between(h);
            Ok(SteelConfinement::Cage {
                pressure: share * pull * (b + h) / (b * h),
            })
        }
        (Form::Ellipse { .. } | Form::Outline { .. }, ..) => refuse(
            "no model gives the pressure of a steel jacket on this shape: they cover solid circles and rectangles. Remove it, and give your own confined curve with `model: points`",
        ),
    }
}
