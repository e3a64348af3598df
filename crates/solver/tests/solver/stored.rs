//! The columns of `hard-columns.yaml`.

use fibrecol_section::{Column, Load};
use fibrecol_solver::BendingOptions;
use fibrecol_study::{DiagramLoads, Study};

pub struct Stored {
    pub name: String,
    pub column: Column,
    pub options: BendingOptions,
    /// Of a diagram at the curve's angle.
    pub loads: Vec<f64>,
    pub checks: Vec<Load>,
}

pub fn stored() -> Vec<Stored> {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/solver/hard-columns.yaml"
    );
    let study = Study::from_path(path.as_ref()).unwrap_or_else(|error| panic!("{error}"));
    let read = |index| {
        let case = study.case(index);
        let input = case.input.unwrap_or_else(|error| panic!("{error}"));
        let curve = input.analyses.moment_curvature.unwrap();
        let DiagramLoads::Given(loads) = input.analyses.interaction.unwrap().loads else {
            panic!("{} gives no loads for its diagram", case.name);
        };
        Stored {
            name: case.name,
            column: input.column,
            options: BendingOptions {
                axial_load: curve.axial_loads[0],
                angle: curve.angles[0],
                steps: 25,
                max_curvature: None,
            },
            loads,
            checks: (input.analyses.capacity.iter())
                .flat_map(|capacity| &capacity.loads)
                .map(|named| named.load)
                .collect(),
        }
    };
    (0..study.case_count()).map(read).collect()
}
