//! Eight integrations at once, as the solver asks for them.

use fibrecol_section::lanes::{Real, Triple, WIDTH};
use fibrecol_section::{Frame, Frames, Response, in_lanes};
use nalgebra::{Matrix3, Vector3};

pub fn responses(frame: &Frame, strains: &[Vector3<f64>; WIDTH]) -> [Response; WIDTH] {
    in_lanes!(frame, strains.len(), zero => {
        let frames = Frames::new(zero, &[frame], |frame| frame);
        let strains = Triple::each(zero, strains, |strains| strains);
        let (force, stiffness) = frames.responses(strains, zero.wherever(true));
        std::array::from_fn(|lane| Response {
            force: force.lane(lane),
            stiffness: Matrix3::from_columns(&stiffness.map(|Triple(column)| column.map(|entry| entry.lane(lane)).into())),
        })
    })
}
