//! Longitudinal FRP. Its law gives the strain that it holds: times its stiffness, that is its force.

use crate::{Law, Piece};

/// What the sheet does past its strain limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum PastLimit {
    /// It carries nothing (Harajli 2006, Fig. 7).
    #[default]
    Drop,
    /// It keeps its stress.
    Hold,
}

/// Linear between two limits, both given as positive strains.
pub fn law(tension_limit: f64, compression_limit: f64, past: PastLimit) -> Law {
    let linear = Piece {
        from: -tension_limit,
        to: compression_limit,
        origin: 0.0,
        coefficients: [0.0, 1.0, 0.0, 0.0],
    };
    match past {
        PastLimit::Drop => Law::new([linear]).dropping_at(vec![-tension_limit, compression_limit]),
        PastLimit::Hold => {
            let pulled = Piece {
                from: f64::NEG_INFINITY,
                to: -tension_limit,
                origin: 0.0,
                coefficients: [-tension_limit, 0.0, 0.0, 0.0],
            };
            Law::new([pulled, linear]).held()
        }
    }
}

/// The debonding strain of ACI 440.2R, for a stiffness layers·thickness·modulus in N/mm.
pub fn debonding_strain(fc: f64, stiffness: f64, rupture_strain: Option<f64>) -> f64 {
    (0.41 * (fc / stiffness).sqrt()).min(0.9 * rupture_strain.unwrap_or(f64::INFINITY))
}
