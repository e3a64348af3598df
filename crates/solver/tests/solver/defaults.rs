//! What a wrap and a sheet may do to ordinary columns under the default settings.

use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{
    BarSize, Bars, Column, ColumnSpec, Load, Shape, Sheet, SheetStiffness, Ties, Wrap,
};
use fibrecol_solver::*;
use rayon::prelude::*;

use crate::columns::carbon;
use crate::random::Dice;

/// Fitted laws, and a member's chords along its curve, give errors of up to this share.
const ROUNDING: f64 = 2e-3;

/// A building column or a small pier, with 0.8 to 4 % of steel.
fn ordinary(dice: &mut Dice) -> ColumnSpec {
    loop {
        let side = dice.between(300.0, 800.0);
        let size = BarSize::from_diameter([16.0, 20.0, 25.0, 32.0][dice.count(0, 3)]);
        let mut ties = Ties::new(
            BarSize::from_diameter(dice.between(6.0, 12.0)),
            dice.between(75.0, 300.0),
            dice.between(250.0, 500.0),
        );
        let (shape, bars) = if dice.chance(0.3) {
            ties.spiral = dice.chance(0.5);
            let count = dice.count(6, 20);
            (
                Shape::Circle { diameter: side },
                Bars::Ring {
                    size,
                    count,
                    first_at: 0.0,
                    area_loss: 0.0,
                },
            )
        } else {
            let (along_width, along_depth) = (dice.count(2, 5), dice.count(2, 5));
            (ties.legs_x, ties.legs_y) = (
                dice.count(2, along_depth) as f64,
                dice.count(2, along_width) as f64,
            );
            (
                Shape::Rectangle {
                    width: side,
                    depth: side * dice.between(1.0, 2.0),
                    corner_radius: Some(dice.between(15.0, 50.0)),
                },
                Bars::Rows {
                    size,
                    corner_size: None,
                    along_width,
                    along_depth,
                    area_loss: 0.0,
                },
            )
        };
        let mut steel = Steel::new(dice.between(275.0, 550.0));
        steel.fu = dice.chance(0.5).then_some(1.35 * steel.fy);
        let spec = ColumnSpec {
            cover: Some(dice.between(20.0, 50.0)),
            bars: Some(bars),
            steel: Some(steel),
            ties: Some(ties),
            ..ColumnSpec::plain(shape, Concrete::new(dice.between(15.0, 50.0)))
        };
        if Column::new(spec.clone()).is_ok_and(|column| {
            (0.008..0.04).contains(&(column.steel_area() / column.gross_area()))
        }) {
            return spec;
        }
    }
}

/// Runs `check` on seeded columns, and fails with all that it found. `FIBRECOL_COLUMNS` sets how many.
fn on_columns(usual: u64, check: impl Fn(ColumnSpec, &mut Dice) -> Vec<String> + Sync) {
    let count = std::env::var("FIBRECOL_COLUMNS").map_or(usual, |text| text.parse().unwrap());
    let faults: Vec<String> = (0..count)
        .into_par_iter()
        .flat_map_iter(|seed| {
            let mut dice = Dice::new(seed);
            let spec = ordinary(&mut dice);
            let faults = check(spec.clone(), &mut dice);
            faults
                .into_iter()
                .map(move |fault| format!("seed {seed}: {fault}\n{spec:?}"))
        })
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The figures that a further layer must not lower, and whether bars fracture before the column ends.
fn merits(column: &Column, shares: [f64; 3], angle: f64) -> (Vec<(&'static str, f64)>, bool) {
    let specimen = Specimen::new(column).unwrap();
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let (size, depth) = (column.confinement(), column.confinement().depth);
    let [light, heavy, eccentricity] = shares;
    let [light, heavy] = [light, heavy].map(|share| share * size.concrete.fc * size.gross_area);
    let moments = surface
        .diagram(angle, &[0.0, light, heavy])
        .unwrap()
        .moments;
    let (sin, cos) = angle.to_radians().sin_cos();
    let moment = heavy * eccentricity * size.width;
    let load = Load {
        p: heavy,
        mx: moment * cos,
        my: moment * sin,
    };
    let pinned = MemberOptions {
        length: 14.0 * depth,
        eccentricity: eccentricity * depth,
        angle: 0.0,
        steps: 1,
    };
    let cantilever = DuctilityOptions {
        axial_load: light,
        length: 5.0 * depth,
        angle: 0.0,
        gap: None,
        hinge_length: None,
        p_delta: false,
        steps: 1,
    };
    let Ductility {
        curve, idealised, ..
    } = ductility(&specimen, &cantilever).unwrap();
    let idealised = idealised.unwrap();
    let figures = vec![
        (
            "first stiffness",
            specimen.section().uniform().concrete.stress(1e-4),
        ),
        ("axial strength", surface.max_compression()),
        ("moment in pure bending", moments[0].unwrap()),
        ("moment under a light load", moments[1].unwrap()),
        ("moment under a heavy load", moments[2].unwrap()),
        (
            "margin",
            surface.along(&load).unwrap().ratio().unwrap().recip(),
        ),
        (
            "member's peak",
            member(&specimen, &pinned).unwrap().peak_load,
        ),
        ("displacement ductility", idealised.displacement_ductility),
        ("ultimate curvature", idealised.ultimate_curvature),
    ];
    (figures, curve.end == End::SteelFracture)
}

#[test]
fn one_more_layer_never_makes_a_column_worse() {
    on_columns(40, |spec, dice| {
        let (layer_stiffness, rupture) =
            [(38e3, 0.015), (76e3, 0.016), (26e3, 0.022)][dice.count(0, 2)];
        let shares = [
            dice.between(0.0, 0.4),
            dice.between(0.4, 0.95),
            dice.between(0.02, 0.6),
        ];
        let angle = dice.angle();
        let with = |layers: u8| {
            let wrap = Wrap {
                layer_stiffness,
                rupture_strain: Some(rupture),
                ..carbon(layers.into())
            };
            merits(
                &Column::new(ColumnSpec {
                    wrap: Some(wrap),
                    ..spec.clone()
                })
                .unwrap(),
                shares,
                angle,
            )
        };
        let results: Vec<_> = (0..=8).map(with).collect();
        let mut faults = Vec::new();
        for (layers, pair) in results.windows(2).enumerate() {
            let ((before, _), (after, fractures)) = (&pair[0], &pair[1]);
            for (&(name, before), &(_, after)) in before.iter().zip(after) {
                if after < before * (1.0 - ROUNDING)
                    && !(*fractures
                        && ["displacement ductility", "ultimate curvature"].contains(&name))
                {
                    faults.push(format!("layer {} of {layer_stiffness} at {shares:?} and {angle} takes the {name} from {before} to {after}", layers + 1));
                }
            }
        }
        faults
    });
}

#[test]
fn a_sheet_that_fails_leaves_the_column_without_it() {
    on_columns(60, |mut spec, dice| {
        spec.wrap = Some(carbon(dice.count(0, 4) as f64));
        let sheet = Sheet::new(SheetStiffness::PerWidth(dice.between(38e3, 300e3)));
        let (angle, described) = (
            dice.angle(),
            format!("{:?}, {:?}", spec.wrap, sheet.stiffness),
        );
        let without = Column::new(spec.clone()).unwrap();
        let with = Column::new(ColumnSpec {
            longitudinal_frp: Some(sheet),
            ..spec
        })
        .unwrap();
        let [without, with] = [&without, &with].map(|column| Specimen::new(column).unwrap());
        let [without, with] =
            [&without, &with].map(|specimen| Surface::new(specimen, Kind::Peak).unwrap());
        let loads = without.even_loads(40);
        let [without, with] =
            [without, with].map(|surface| surface.diagram(angle, &loads).unwrap().moments);
        let greatest = without.iter().flatten().copied().fold(0.0, f64::max);
        (loads.iter().zip(without).zip(with))
            .filter(|((_, without), with)| with.unwrap_or(0.0) < without.unwrap_or(0.0) - 0.05 * greatest)
            .map(|((load, without), with)| format!("{described}: under {load:.0} at {angle}, {with:?} with the sheet and {without:?} without; greatest {greatest:.0}"))
            .collect()
    });
}
