//! The analyses' inputs as they were understood.

use super::Rows;
use crate::results::Quantity::{Angle, Curvature, Force, Length, Strain};
use crate::{Analyses, DiagramLoads};

pub(super) fn section_analyses(rows: &mut Rows, asked: &Analyses) {
    if let Some(axial) = &asked.axial {
        rows.under("analyses.axial")
            .count("steps", "Axial: steps", axial.steps)
            .add("max_strain", "Axial: end strain", Strain, axial.max_strain)
            .add(
                "gauge_length",
                "Axial: gauge length",
                Length,
                axial.gauge_length,
            );
    }
    if let Some(bending) = &asked.moment_curvature {
        rows.under("analyses.moment_curvature")
            .list(
                "axial_loads",
                "Moment-curvature: axial load",
                Force,
                &bending.axial_loads,
            )
            .list("angles", "Moment-curvature: angle", Angle, &bending.angles)
            .count("steps", "Moment-curvature: steps", bending.steps)
            .add(
                "max_curvature",
                "Moment-curvature: end curvature",
                Curvature,
                bending.max_curvature,
            );
    }
    if let Some(interaction) = &asked.interaction {
        rows.under("analyses.interaction")
            .plain(
                "kind",
                "Interaction: moment",
                if interaction.ultimate {
                    "ultimate"
                } else {
                    "peak"
                },
            )
            .list("angles", "Interaction: angle", Angle, &interaction.angles)
            .plain(
                "surface",
                "Interaction: angles of the surface",
                interaction.surface.map(|count| count as f64),
            )
            .list(
                "contours",
                "Interaction: load of contour",
                Force,
                &interaction.contours,
            );
        match &interaction.loads {
            DiagramLoads::Even(points) => rows.count("points", "Interaction: points", *points),
            DiagramLoads::Given(loads) => {
                rows.list("axial_loads", "Interaction: axial load", Force, loads)
            }
        };
    }
    if let Some(capacity) = &asked.capacity {
        rows.under("analyses.capacity")
            .count("loads", "Capacity: loads", capacity.loads.len());
    }
    if let Some(strength) = &asked.strength {
        let names: Vec<_> = strength
            .formulas
            .iter()
            .map(|formula| formula.name)
            .collect();
        let names = if strength.all {
            "all that apply".into()
        } else {
            names.join(", ")
        };
        rows.under("analyses.strength")
            .plain("formulas", "Strength formulas", names);
    }
}

pub(super) fn member_analyses(rows: &mut Rows, asked: &Analyses) {
    if let Some(ductility) = &asked.ductility {
        rows.under("analyses.ductility")
            .add(
                "axial_load",
                "Ductility: axial load",
                Force,
                ductility.axial_load,
            )
            .add(
                "length",
                "Ductility: cantilever length",
                Length,
                ductility.length,
            )
            .add("angle", "Ductility: angle", Angle, ductility.angle)
            .add(
                "gap",
                "Ductility: gap below the wrap",
                Length,
                ductility.gap,
            )
            .add(
                "hinge_length",
                "Ductility: hinge length",
                Length,
                ductility.hinge_length,
            )
            .plain("p_delta", "Ductility: P-Δ", ductility.p_delta);
    }
    if let Some(member) = &asked.member {
        rows.under("analyses.member")
            .add("length", "Member: length", Length, member.length)
            .add(
                "eccentricity",
                "Member: eccentricity",
                Length,
                member.eccentricity,
            )
            .add("angle", "Member: angle", Angle, member.angle);
    }
}
