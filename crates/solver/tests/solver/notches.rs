//! Surfaces that are not convex: with a sheet that drops, or near squashing.

use approx::assert_relative_eq;
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{
    BarSize, Bars, Column, ColumnSpec, Load, PlacedBar, Shape, Sheet, SheetStiffness, Ties,
};
use fibrecol_solver::*;

use crate::columns::{carbon, model, tied, unconfined};
use crate::random::Dice;

fn sheet(layers: f64) -> Option<Sheet> {
    Some(Sheet::new(SheetStiffness::PerWidth(layers * 0.33 * 230e3)))
}

fn bar(x: f64, y: f64, diameter: f64) -> PlacedBar {
    PlacedBar {
        x,
        y,
        size: BarSize::from_diameter(diameter),
        area_loss: 0.0,
        steel: None,
    }
}

fn circle() -> Column {
    let bars = Bars::Ring {
        size: BarSize::from_diameter(25.0),
        count: 8,
        first_at: 0.0,
        area_loss: 0.0,
    };
    let plain = ColumnSpec::plain(Shape::Circle { diameter: 450.0 }, Concrete::new(25.0));
    Column::new(ColumnSpec {
        cover: Some(30.0),
        bars: Some(bars),
        steel: Some(Steel::new(500.0)),
        wrap: Some(carbon(4.0)),
        longitudinal_frp: sheet(3.0),
        model: model("lam_teng"),
        ..plain
    })
    .unwrap()
}

#[test]
fn utilisation_grows_with_the_load_through_a_waist_near_squashing() {
    let bars = [-85.0, 85.0].map(|x| [bar(x, 85.0, 12.0), bar(x, -85.0, 32.0)]);
    let shape = Shape::Rectangle {
        width: 300.0,
        depth: 300.0,
        corner_radius: Some(30.0),
    };
    let column = Column::new(ColumnSpec {
        bars: Some(Bars::At(bars.concat())),
        steel: Some(Steel::new(700.0)),
        model: model("stress_block"),
        ..ColumnSpec::plain(shape, Concrete::new(60.0))
    })
    .unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let at = |p: f64| Load {
        p,
        mx: -11.57 * p,
        my: 0.0,
    };
    let first = 1e6 / surface.along(&at(1e6)).unwrap().ratio().unwrap();
    for p in (0..60).map(|i| 5100e3 + 10e3 * f64::from(i)) {
        let utilisation = surface.along(&at(p)).unwrap().ratio().unwrap();
        assert_relative_eq!(utilisation, p / first, max_relative = 1e-6);
        if p < first {
            let strength = surface.at_load(p, 180.0, None).unwrap().unwrap();
            assert!(strength.load.mx < at(p).mx, "{p} is outside");
        }
    }
}

#[test]
fn a_sheet_that_drops_in_compression_leaves_no_notch() {
    let with = circle();
    let without = Column::new(ColumnSpec {
        longitudinal_frp: None,
        ..with.spec().clone()
    })
    .unwrap();
    let loads: Vec<f64> = (0..100).map(|i| 6900e3 + 10e3 * f64::from(i)).collect();
    let [with, without] = [with, without].map(|column| {
        let specimen = Specimen::new(&column).unwrap();
        Surface::new(&specimen, Kind::Peak)
            .unwrap()
            .diagram(0.0, &loads)
            .unwrap()
            .moments
    });
    for (with, without) in with.into_iter().zip(without) {
        assert_relative_eq!(with.unwrap(), without.unwrap(), max_relative = 0.05);
    }
}

#[test]
fn a_ray_is_inside_all_the_way_to_its_capacity() {
    let symmetric = |column: &Column| {
        column.spec().preload.is_none()
            && Specimen::new(column).unwrap().section().mirrored() == [true; 2]
    };
    let count =
        std::env::var("FIBRECOL_SOAK").map_or(60, |count| count.parse::<usize>().unwrap() / 25);
    let mut faults = Vec::new();
    let columns = (2_000_000..).map(|seed| (seed, Dice::new(seed).column()));
    for (seed, column) in columns
        .filter(|(_, column)| column.spec().longitudinal_frp.is_some() && symmetric(column))
        .take(count)
    {
        let mut dice = Dice::new(!seed);
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let p = if dice.chance(0.7) {
            surface.max_compression()
        } else {
            surface.max_tension()
        };
        let mx = p.abs() * specimen.section().length_scale() * dice.between(0.0, 0.6).powi(2);
        let Some(utilisation) = surface.along(&Load { p, mx, my: 0.0 }).unwrap().ratio() else {
            continue;
        };
        let factors: Vec<f64> = (1..100)
            .map(|i| 0.01 * f64::from(i) / utilisation)
            .collect();
        let moments = surface
            .diagram(
                0.0,
                &factors.iter().map(|factor| factor * p).collect::<Vec<_>>(),
            )
            .unwrap()
            .moments;
        faults.extend(
            factors
                .iter()
                .zip(moments)
                .position(|(factor, moment)| {
                    moment.is_none_or(|moment| moment < 0.99 * factor * mx)
                })
                .map(|index| (seed, index + 1, p > 0.0)),
        );
    }
    assert!(
        faults.is_empty(),
        "outside at these seeds and percentages: {faults:?}"
    );
}

#[test]
fn a_sheet_that_has_torn_carries_nothing_when_its_strain_comes_back() {
    let steel = Steel {
        fu: Some(750.0),
        ..Steel::new(500.0)
    };
    let peak = |longitudinal_frp, axial_load, angle| {
        let column = Column::new(ColumnSpec {
            steel: Some(steel),
            longitudinal_frp,
            ..unconfined()
        })
        .unwrap();
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        surface.diagram(angle, &[axial_load]).unwrap().moments[0].unwrap()
    };
    // The bars yield at 2,454 kN and the sheet tears at 2,900, before any moment goes on.
    for (axial_load, angle) in [(-3.0e6, 0.0), (-3.2e6, 90.0), (-3.0e6, 30.0)] {
        assert_relative_eq!(
            peak(sheet(1.0), axial_load, angle),
            peak(None, axial_load, angle),
            max_relative = 1e-4
        );
    }
}

#[test]
fn a_curve_that_loses_its_sheet_late_falls_as_far_as_the_bare_columns() {
    let end = |longitudinal_frp| {
        let bars = Bars::Rows {
            size: BarSize::from_diameter(25.0),
            corner_size: None,
            along_width: 2,
            along_depth: 2,
            area_loss: 0.0,
        };
        let column = Column::new(ColumnSpec {
            shape: Shape::Rectangle {
                width: 300.0,
                depth: 800.0,
                corner_radius: Some(25.0),
            },
            concrete: Concrete::new(20.0),
            cover: Some(30.0),
            bars: Some(bars),
            ties: Some(Ties::new(BarSize::from_diameter(10.0), 80.0, 420.0)),
            longitudinal_frp,
            ..tied("mander")
        })
        .unwrap();
        let options = BendingOptions {
            axial_load: 2155.17e3,
            angle: 0.0,
            steps: 10,
            max_curvature: None,
        };
        let curve = moment_curvature(&Specimen::new(&column).unwrap(), &options).unwrap();
        curve.points.last().unwrap().curvature
    };
    assert_relative_eq!(end(sheet(2.0 / 0.33)), end(None), max_relative = 1e-6);
}

#[test]
fn the_greatest_pull_is_in_balance_where_a_face_is_about_to_tear() {
    for fc in 24..=40 {
        let column = Column::new(ColumnSpec {
            concrete: Concrete::new(fc.into()),
            longitudinal_frp: sheet(3.0),
            preload: Some(Load {
                p: 600e3,
                mx: 250e6,
                my: 0.0,
            }),
            ..tied("scott")
        })
        .unwrap();
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let tip = surface
            .at_load(surface.max_tension(), 0.0, None)
            .unwrap()
            .unwrap();
        let frame = specimen.section().free_frame();
        let carried = frame.load(&frame.response(&frame.strains(&tip.plane)).force);
        assert_relative_eq!(carried.p, surface.max_tension(), max_relative = 1e-6);
    }
}

#[test]
fn a_pull_that_the_bare_column_only_holds_when_bent_leaves_no_notch() {
    let top = [-242.0, 242.0].map(|x| bar(x, 192.0, 12.0));
    let bottom = [-242.0, 0.0, 242.0].map(|x| bar(x, -192.0, 20.0));
    let shape = Shape::Rectangle {
        width: 600.0,
        depth: 500.0,
        corner_radius: Some(25.0),
    };
    let column = Column::new(ColumnSpec {
        bars: Some(Bars::At([&top[..], &bottom].concat())),
        steel: Some(Steel {
            fu: Some(314.0),
            ..Steel::new(280.0)
        }),
        longitudinal_frp: sheet(2.0),
        preload: Some(Load {
            p: 4764e3,
            mx: 0.0,
            my: 120e6,
        }),
        model: model("parabola_rectangle"),
        ..ColumnSpec::plain(shape, Concrete::new(40.0))
    })
    .unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let pulls = Vec::from_iter((0..80).map(|step| -200e3 - 50.0 * f64::from(step)));
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let moments = surface.diagram(75.966, &pulls).unwrap().moments;
    for moment in &moments {
        assert_relative_eq!(moment.unwrap(), moments[0].unwrap(), max_relative = 0.02);
    }
}
