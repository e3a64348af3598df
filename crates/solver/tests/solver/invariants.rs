//! What must hold for every column, tried on seeded random ones.

use approx::assert_relative_eq;
use fearless_simd::Level;
use fibrecol_materials::models::OptionValue;
use fibrecol_section::grid::Grid;
use fibrecol_section::{Bars, Column, ColumnSpec, Load, PlacedBar, Plane, Point, Section, Shape};
use fibrecol_solver::*;

use crate::columns::{carbon, model, wrapped};
use crate::random::Dice;

/// The first `count` random columns that `wanted` accepts, each with a load that it can carry.
fn loaded(
    count: usize,
    wanted: impl Fn(&Column) -> bool,
) -> impl Iterator<Item = (u64, Column, BendingOptions)> {
    let draw = move |seed| {
        let mut dice = Dice::new(seed);
        let column = Some(dice.column()).filter(&wanted)?;
        let specimen = Specimen::new(&column).ok()?;
        let squash = Surface::new(&specimen, Kind::Peak).ok()?.max_compression();
        Some((
            seed,
            column,
            BendingOptions {
                axial_load: dice.between(0.05, 0.7) * squash,
                angle: dice.angle(),
                steps: 10,
                max_curvature: None,
            },
        ))
    };
    (1_000_000..).filter_map(draw).take(count)
}

fn curve(column: &Column, options: BendingOptions) -> MomentCurvature {
    moment_curvature(&Specimen::new(column).unwrap(), &options).unwrap()
}

fn peak(column: &Column, options: BendingOptions) -> f64 {
    curve(column, options).peak.unwrap().moment
}

fn has_rows_or_ring(column: &Column) -> bool {
    matches!(
        column.spec().bars,
        Some(Bars::Rows { .. } | Bars::Ring { .. })
    )
}

#[test]
fn the_mesh_is_within_0_2_percent_of_a_fine_grid() {
    for (seed, column, options) in loaded(60, |column| {
        column.spec().preload.is_none() && has_rows_or_ring(column)
    }) {
        let specimen = Specimen::new(&column).unwrap();
        let grid = Grid::new(&column, specimen.concrete(), 500);
        let result = curve(&column, options);
        let (peak, squash) = (
            result.peak.unwrap().moment,
            Surface::new(&specimen, Kind::Peak)
                .unwrap()
                .max_compression(),
        );
        let (sin, cos) = options.angle.to_radians().sin_cos();
        for state in result.points.iter().step_by(3).chain(&result.peak) {
            let load = grid.load(&state.plane, &Plane::default());
            let moment_error = (load.mx - state.moment * cos).hypot(load.my - state.moment * sin);
            assert!(
                (load.p - options.axial_load).abs() < 2e-3 * squash,
                "seed {seed}: {load:?}"
            );
            assert!(
                moment_error < 2e-3 * peak,
                "seed {seed}: off by {} of the peak",
                moment_error / peak
            );
        }
    }
}

#[test]
fn key_points_do_not_depend_on_the_steps() {
    for (seed, column, options) in loaded(150, |_| true) {
        let [few, many] =
            [10, 1000].map(|steps| curve(&column, BendingOptions { steps, ..options }));
        assert_eq!(
            (few.peak, few.first_yield, few.ultimate, few.end),
            (many.peak, many.first_yield, many.ultimate, many.end),
            "seed {seed}"
        );
        assert_eq!(few.points.last(), many.points.last(), "seed {seed}");
        // The solved peak must also be the greatest of a thousand points, which it never saw.
        let greatest = many
            .points
            .iter()
            .map(|state| state.moment)
            .fold(f64::NEG_INFINITY, f64::max);
        assert!(
            few.peak
                .is_none_or(|peak| greatest <= peak.moment + 2e-4 * peak.moment.abs()),
            "seed {seed}"
        );
    }
}

#[test]
fn a_symmetric_column_bends_alike_both_ways() {
    let symmetric = |column: &Column| {
        Specimen::new(column).unwrap().section().mirrored() == [true; 2]
            && column.spec().preload.is_none()
    };
    for (seed, column, options) in loaded(100, symmetric) {
        let moment = peak(&column, options);
        for angle in [-options.angle, 180.0 - options.angle, 180.0 + options.angle] {
            assert!(
                (peak(&column, BendingOptions { angle, ..options }) / moment - 1.0).abs() < 1e-5,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn the_half_mesh_agrees_with_the_whole() {
    let column = Column::new(wrapped()).unwrap();
    let options = BendingOptions {
        axial_load: 2e6,
        angle: 90.0,
        steps: 10,
        max_curvature: None,
    };
    assert_relative_eq!(
        peak(&column, options),
        peak(
            &column,
            BendingOptions {
                angle: 90.0 + 1e-7,
                ..options
            }
        ),
        max_relative = 1e-7
    );
}

/// An outline and its bars, with every point moved.
fn moved(column: &Column, to: impl Fn(Point) -> Point) -> Column {
    let mut spec = column.spec().clone();
    if let Shape::Outline { outline, holes } = &mut spec.shape {
        holes
            .iter_mut()
            .chain([outline])
            .flatten()
            .for_each(|point| *point = to(*point));
    }
    if let Some(Bars::At(bars)) = &mut spec.bars {
        for PlacedBar { x, y, .. } in bars {
            [*x, *y] = to([*x, *y]);
        }
    }
    Column::new(spec).unwrap()
}

#[test]
fn translation_rotation_and_mirroring_change_nothing() {
    let free = |column: &Column| {
        matches!(
            column.spec(),
            ColumnSpec {
                shape: Shape::Outline { .. },
                longitudinal_frp: None,
                preload: None,
                ..
            }
        )
    };
    for (seed, column, options) in loaded(100, free) {
        let turn = Dice::new(seed).between(0.0, 360.0);
        let (sin, cos) = turn.to_radians().sin_cos();
        let original = curve(&column, options).peak.unwrap();
        for (image, angle) in [
            (
                moved(&column, |[x, y]| [x + 4.2e8, y - 77.0]),
                options.angle,
            ),
            (
                moved(&column, |[x, y]| [x * cos + y * sin, y * cos - x * sin]),
                options.angle + turn,
            ),
            (moved(&column, |[x, y]| [-x, y]), -options.angle),
        ] {
            let image = curve(&image, BendingOptions { angle, ..options })
                .peak
                .unwrap();
            assert!(
                (image.moment / original.moment - 1.0).abs() < 1e-5,
                "seed {seed}"
            );
            assert!(
                (image.curvature / original.curvature - 1.0).abs() < 5e-3,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_load_on_the_surface_has_a_utilisation_of_1() {
    for (seed, column, options) in loaded(150, |column| {
        has_rows_or_ring(column) && column.spec().preload.is_none()
    }) {
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let Load { p, mx, my } = surface
            .at_load(options.axial_load, options.angle, None)
            .unwrap()
            .unwrap()
            .load;
        let factors = [1.0, 0.3, 2.5];
        let Utilisations { values, .. } = surface
            .utilisations(&factors.map(|factor| Load {
                p: factor * p,
                mx: factor * mx,
                my: factor * my,
            }))
            .unwrap();
        for (value, factor) in values.into_iter().zip(factors) {
            assert!(
                (0.9999..1.0001).contains(&(value.unwrap() / factor)),
                "seed {seed}: {value:?} for {factor}"
            );
        }
    }
}

#[test]
fn zoned_and_average_give_one_axial_curve() {
    for (seed, column, _) in loaded(100, |column| {
        !matches!(column.spec().shape, Shape::Outline { .. })
    }) {
        let [zoned, average] = ["zoned", "average"].map(|word| {
            let spec = ColumnSpec {
                model: model("harajli").with("distribution", OptionValue::Word(word)),
                preload: None,
                ..column.spec().clone()
            };
            let column = Column::new(spec).unwrap();
            Specimen::new(&column)
                .ok()
                .map(|specimen| specimen.section().uniform().concrete.clone())
        });
        let Some((zoned, average)) = zoned.zip(average) else {
            continue;
        };
        for strain in (1..100).map(|step| 2e-4 * f64::from(step)) {
            assert!(
                (zoned.stress(strain) / average.stress(strain) - 1.0).abs() < 1e-9,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn the_zones_change_the_bending_response() {
    let options = BendingOptions {
        axial_load: 2e6,
        angle: 0.0,
        steps: 10,
        max_curvature: None,
    };
    let average = ColumnSpec {
        model: model("harajli").with("distribution", OptionValue::Word("average")),
        ..wrapped()
    };
    assert!(
        peak(&Column::new(wrapped()).unwrap(), options)
            < 0.99 * peak(&Column::new(average).unwrap(), options)
    );
}

#[test]
fn one_thread_and_two_give_the_same_bits() {
    let column = Column::new(ColumnSpec {
        wrap: Some(carbon(2.0)),
        ..crate::columns::tied("mander")
    })
    .unwrap();
    let [one, two] = [1, 2].map(|threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| {
                let specimen = Specimen::new(&column).unwrap();
                let surface = Surface::new(&specimen, Kind::Peak).unwrap();
                let options = BendingOptions {
                    axial_load: 2e6,
                    angle: 20.0,
                    steps: 3000,
                    max_curvature: None,
                };
                (
                    curve(&column, options),
                    surface.diagram(20.0, &surface.even_loads(100)).unwrap(),
                )
            })
    });
    assert_eq!(one, two);
}

#[test]
fn every_instruction_set_gives_the_same_bits() {
    for (seed, column, options) in loaded(40, |_| true) {
        let concrete = column.concrete().unwrap();
        let [best, plainest] = [Level::new(), Level::baseline()]
            .map(|level| Section::of(&column, &concrete).with_instructions(level));
        for state in curve(&column, options).points {
            let [a, b] = [&best, &plainest]
                .map(|section| section.frame(options.angle))
                .map(|frame| frame.response(&frame.strains(&state.plane)));
            assert_eq!(
                (a.force, a.stiffness),
                (b.force, b.stiffness),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn the_stiffness_is_the_derivative_of_the_force() {
    for (seed, column, options) in loaded(100, |_| true) {
        let specimen = Specimen::new(&column).unwrap();
        let frame = specimen.section().free_frame();
        let mut dice = Dice::new(seed);
        let strains = nalgebra::Vector3::from_fn(|_, _| dice.between(-1.0, 2.0) * 2e-3);
        let stiffness = frame.response(&strains).stiffness;
        for index in 0..3 {
            let nudge = nalgebra::Vector3::ith(index, 1e-9);
            let quotient = (frame.response(&(strains + nudge)).force
                - frame.response(&(strains - nudge)).force)
                / 2e-9;
            assert!(
                (quotient - stiffness.column(index)).amax() < 1e-4 * stiffness.amax() + 1e-5,
                "seed {seed}, {options:?}"
            );
        }
    }
}
