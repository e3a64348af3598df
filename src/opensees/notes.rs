//! What the reader of a script must know before using it.

use fibrecol_materials::{ConcreteLimit, ConfinedConcrete, Edge};
use fibrecol_section::Column;
use fibrecol_solver::{Kind, Specimen, Surface};

use super::dialect::Units;
use super::section::SHEET_MODULUS;
use crate::results::{Header, Warning};

const FEW_CELLS: usize = 20;
/// In mean cells. Those at a face are half that size, so this is three of them.
const THIN_ZONE: f64 = 1.5;

const MONOTONIC: &str = "THE LAWS ARE MONOTONIC BACKBONES. They unload along the loading curve and dissipate nothing, so they suit moment-curvature and pushover analyses. For cyclic or dynamic ones, export with --cyclic.";
const CYCLIC: &str = "THE LAWS ARE HYSTERETIC, and need OpenSees 3.7.1 or later. They follow fibrecol's backbones, and unload by rules that fibrecol has not checked against cyclic tests. They hold no bar buckling, bond slip, lap splice, shear or low-cycle fatigue.";

pub(super) struct Origin<'a> {
    pub header: &'a Header,
    pub case: &'a str,
    pub column: &'a Column,
    pub concrete: &'a ConfinedConcrete,
    pub is_cyclic: bool,
}

fibrecol_materials::warning_codes! {
    ExportWarning {
        NoFailure = "no_failure",
        BondedUnderLoad = "bonded_under_load",
        TensionIgnored = "tension_ignored",
        CoarseGrid = "coarse_grid",
    }
}

pub(super) fn warnings(
    column: &Column,
    specimen: &Specimen,
    cells: [usize; 2],
    is_cyclic: bool,
) -> Vec<Warning> {
    let concrete = specimen.concrete();
    let known = (column.warnings().iter())
        .chain(&concrete.warnings)
        .chain(specimen.warnings())
        .chain(&concrete.curve_warning)
        .chain(&concrete.stiffness_warning);
    let warning = |code: ExportWarning, message: &str| {
        Warning::from(fibrecol_materials::Warning::new(code, message))
    };
    let mut warnings: Vec<_> = known.cloned().map(Warning::from).collect();
    if concrete.limits.is_empty() {
        warnings.push(warning(
            ExportWarning::NoFailure,
            "The concrete has no ultimate strain, so the exported section never crushes and its wrap never ruptures. Check the strains that the analysis reaches.",
        ));
    }
    if specimen.section().is_staged() {
        warnings.push(warning(
            ExportWarning::BondedUnderLoad,
            "What the repair adds is free of stress under the preload, not at zero load. Apply the preload first, and disregard the states on the way to it.",
        ));
    }
    let has_tension =
        |(column, _): (&Column, _)| column.outer().concrete.tensile_strength.is_some();
    if is_cyclic && specimen.concretes().any(has_tension) {
        warnings.push(warning(
            ExportWarning::TensionIgnored,
            "The cyclic laws leave out `ft`, so the section is cracked from the start.",
        ));
    }
    let size = column.confinement();
    let axes = [("x", "My", size.width, 90.0), ("y", "Mz", size.depth, 0.0)];
    for (count, (axis, moment, side, angle)) in cells.into_iter().zip(axes) {
        if count < FEW_CELLS {
            let message = format!(
                "The grid has under {FEW_CELLS} cells along the study's {axis}, so do not rely on the section's {moment} in OpenSees."
            );
            warnings.push(warning(ExportWarning::CoarseGrid, &message));
        } else if let Some(depth) = compressed_depth(specimen, angle)
            .filter(|depth| depth * (count as f64) < THIN_ZONE * side)
        {
            let message = format!(
                "With no axial load, the compressed zone under {moment} is only {:.1} % of the section deep, which is too thin for this grid. Give more `--cells` along {axis}.",
                100.0 * depth / side
            );
            warnings.push(warning(ExportWarning::CoarseGrid, &message));
        }
    }
    warnings
}

/// The lesser depth of the neutral axis at the ultimate state in pure bending, either way.
fn compressed_depth(specimen: &Specimen, angle: f64) -> Option<f64> {
    let surface = Surface::new(specimen, Kind::Ultimate).ok()?;
    let depth = |angle| {
        let plane = surface.at_load(0.0, angle, None).ok()??.plane;
        (plane.curvature() > 0.0)
            .then(|| specimen.section().surface().strain(&plane) / plane.curvature())
    };
    [angle, angle + 180.0]
        .into_iter()
        .filter_map(depth)
        .reduce(f64::min)
}

/// The script's opening comment. The first paragraph holds no user's text, since Python looks for
/// the file's encoding in its first two lines.
pub(super) fn paragraphs(origin: &Origin, units: Units, warnings: &[Warning]) -> Vec<String> {
    let (header, spec) = (origin.header, origin.column.spec());
    let mut notes = vec![
        format!("A fibre section for OpenSees, written by fibrecol {}.", header.version),
        format!(
            "Study: {:?}\nCase: {:?}\nConcrete model: {}\nInput SHA-256: {}",
            header.title, origin.case, spec.model.model.name, header.input_hash
        ),
        match origin.is_cyclic {
            true => format!("{CYCLIC} Strengths are mean values with no safety factor. Concrete carries no tension."),
            false => format!("{MONOTONIC} Strengths are mean values with no safety factor. Concrete carries tension only if the study gives it `ft`, and then its cracks heal as they close."),
        },
        format!(
            "Units: {}. Tension is positive, as usual in OpenSees, so a column's axial load is negative. The origin is the centroid of the gross concrete. Local y is the study's y, and local z is its -x; so Mz is the study's Mx, and My is its My. A 2D model bends about z and is held against bending about y.",
            units.name()
        ),
        "The fibres are too coarse where the compressed zone is only a few of them deep, as with little steel and little axial load. Export more cells for that.".into(),
    ];
    if !origin.column.bars().is_empty() {
        notes.push("Each bar has a concrete fibre of negative area at its centre, for the concrete that it displaces.".into());
    }
    let failures = match origin.concrete.original.as_deref() {
        Some(old) => vec![
            (" in the old column", old),
            (" added to the jacket since it was cast", origin.concrete),
        ],
        None => vec![("", origin.concrete)],
    };
    let failures: Vec<String> = failures.into_iter().filter_map(failure).collect();
    if !failures.is_empty() {
        notes.push(format!("The section has failed {}. OpenSees goes on past that point, dropping one fibre at a time, and what it gives there has no basis in the model.", failures.join("; or ")));
    }
    if spec.steel_jacket.is_some() {
        notes.push(
            "The steel jacket has no fibres: it acts only through the concrete's laws.".into(),
        );
    }
    if spec.longitudinal_frp.is_some() {
        notes.push(format!(
            "The longitudinal FRP has its true area times modulus, written as a modulus of {} GPa and the area to suit.",
            SHEET_MODULUS / 1e3
        ));
    }
    let warned = |warning: &Warning| format!("Warning: {} [{}]", warning.message, warning.code);
    notes.extend(warnings.iter().map(warned));
    notes
}

fn failure((whose, concrete): (&str, &ConfinedConcrete)) -> Option<String> {
    let reached = |limit: &ConcreteLimit| {
        let place = match limit.edge {
            Edge::Surface => "the concrete's surface",
            Edge::TieOutside => "the outside of the ties",
            Edge::TieCentre => "the ties' centre line",
        };
        format!("at {place} reaches {:.5}", limit.strain)
    };
    let limits: Vec<String> = concrete.limits.iter().map(reached).collect();
    let all = limits.join(", and that ");
    (!limits.is_empty()).then(|| format!("when the compressive strain{whose} {all}"))
}
