//! How many times each job integrates its section: a slow-down shows here without a clock.

use fibrecol_section::{Column, ColumnSpec, Load};
use fibrecol_solver::*;

use crate::columns::{tied, unconfined, wrapped};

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
    format!(
        "{name:<12}{:>8}{:>8}{:>8}{:>8}{ultimate:>8}{checks:>8}\n",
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
                "200-step curve at 0° and 30°; 100-point peak diagram at 0° and 30°, and ultimate at 0°; 100 load checks\n";
            [
                header.into(),
                counts("unconfined", unconfined()),
                counts("wrapped", wrapped()),
                counts("mander", tied("mander")),
            ]
            .concat()
        });
    insta::assert_snapshot!(table);
}
