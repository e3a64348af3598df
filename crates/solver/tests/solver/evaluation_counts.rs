//! How many times each job integrates its section: a slow-down shows here without a clock.

use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{BarSize, Bars, Column, ColumnSpec, Load, Shape, Ties};
use fibrecol_solver::*;

use crate::columns::{carbon, tied, unconfined, wrapped};

fn counts(name: &str, spec: ColumnSpec) -> String {
    let column = Column::new(spec).unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let curve = |angle| {
        count_evaluations(|| {
            moment_curvature(
                &specimen,
                &BendingOptions {
                    axial_load: 1500e3,
                    angle,
                    steps: 200,
                    max_curvature: None,
                },
            )
            .unwrap()
        })
        .1
    };
    let diagram =
        |angle| count_evaluations(|| surface.diagram(angle, &surface.even_loads(100)).unwrap()).1;
    let loads: Vec<Load> = (0..100)
        .map(f64::from)
        .map(|i| Load {
            p: 5e4 * i - 5e5,
            mx: 3e8 * i.cos(),
            my: 2e8 * (1.7 * i).sin(),
        })
        .collect();
    let ultimate = Surface::new(&specimen, Kind::Ultimate).unwrap();
    let ultimate =
        count_evaluations(|| ultimate.diagram(0.0, &ultimate.even_loads(100)).unwrap()).1;
    let checks = count_evaluations(|| surface.utilisations(&loads).unwrap()).1;
    assert!(checks <= 70 * loads.len() as u64, "{name}: {checks}");
    let nearly_axial: Vec<Load> = loads.iter().map(|load| Load { p: 1e8, ..*load }).collect();
    let nearly_axial = count_evaluations(|| surface.utilisations(&nearly_axial).unwrap()).1;
    let cut = |angle: f64| {
        surface
            .diagram(10.0 * angle, &surface.even_loads(50))
            .unwrap()
    };
    let whole = count_evaluations(|| (0..36).map(f64::from).map(cut).collect::<Vec<_>>()).1;
    let short = count_evaluations(|| surface.diagram(0.0, &surface.even_loads(25)).unwrap()).1;
    format!(
        "{name:<12}{:>8}{:>8}{:>8}{:>8}{ultimate:>8}{checks:>8}{nearly_axial:>8}{whole:>8}{short:>8}\n",
        curve(0.0),
        curve(30.0),
        diagram(0.0),
        diagram(30.0)
    )
}

#[test]
fn evaluation_counts() {
    // The counter is per thread, so all the work must stay on one.
    let table = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap()
        .install(|| {
            let header =
                "200-step curve at 0° and 30°; 100-point peak diagram at 0° and 30°, and ultimate at 0°; 100 load checks, and 100 nearly axial; 36 by 50 surface; 25-point diagram\n";
            [
                header.into(),
                counts("unconfined", unconfined()),
                counts("wrapped", wrapped()),
                counts("mander", tied("mander")),
counts("default", ColumnSpec { wrap: Some(carbon(4.0)), ..tied("combined") }),
            ]
            .concat()
        });
    insta::assert_snapshot!(table);
}

#[test]
fn no_load_of_a_brittle_column_takes_far_longer_than_the_others() {
    let column = Column::new(ColumnSpec {
        shape: Shape::Rectangle {
            width: 400.0,
            depth: 600.0,
            corner_radius: Some(25.0),
        },
        concrete: Concrete::new(80.0),
        steel: Some(Steel::new(700.0)),
        bars: Some(Bars::Rows {
            size: BarSize::from_diameter(25.0),
            corner_size: None,
            along_width: 3,
            along_depth: 3,
            area_loss: 0.0,
        }),
        ties: Some(Ties::new(BarSize::from_diameter(10.0), 60.0, 420.0)),
        ..tied("mander")
    })
    .unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let surface = Surface::new(&specimen, Kind::Ultimate).unwrap();
    for load in surface.even_loads(1000) {
        let (_, count) = count_evaluations(|| surface.at_load(load, 180.0, None).unwrap());
        assert!(count < 1000, "{count} integrations under {load}");
    }
}
