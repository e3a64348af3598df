//! What a wrap and a longitudinal sheet share.

use crate::read::{Fault, Node, Range, keys, number};
use crate::units::Quantity::{Length, Number, Strain, Stress};

pub const MODULUS: Range = Range::new(Stress, 1000.0, 1e6).bare(3000.0, 1e6);
pub const STRAIN: Range = Range::new(Strain, 0.0005, 0.2);

keys! {
    pub struct Plies {
        /// Number of layers; 0 means none. A design needs a wrap's to be given.
        layers: f64 = 1.0 => number(Range::new(Number, 0.0, 100.0)),
        /// Thickness of one layer.
        thickness: Option<f64> =>
            number(Range::new(Length, 0.005, 100.0).bare(0.02, 20.0)).label("Thickness, each layer"),
        /// Tensile modulus along the fibres, for that thickness.
        modulus: Option<f64> => number(MODULUS),
    }
}

keys! {
    pub struct Rupture {
        /// Strain at rupture in a coupon test.
        rupture_strain: Option<f64> => number(STRAIN).otherwise("`strength` / `modulus`"),
        /// Tensile strength, in place of `rupture_strain`.
        strength: Option<f64> => number(Range::new(Stress, 20.0, 10e3)).unechoed(),
    }
}

impl Plies {
    /// The stiffness of one layer, in N/mm.
    pub fn layer_stiffness(&self, node: &Node) -> Result<f64, Fault> {
        Ok(node.needed("thickness", self.thickness)? * node.needed("modulus", self.modulus)?)
    }

    /// Refuses layers beside the key `whole`, which gives the stiffness of them all.
    pub fn check_beside(&self, node: &Node, whole: &str) -> Result<(), Fault> {
        node.exclusive(whole, &["thickness"])?;
        if node.get(whole).is_some() && !matches!(self.layers, 0.0 | 1.0) {
            return Err(node.fault_in("layers", format!(
                "`{whole}` is that of all layers together; give `thickness` and `modulus` in its place"
            )));
        }
        Ok(())
    }
}

impl Rupture {
    /// With the strain that the strength implies, where only that is given.
    pub fn completed(self, node: &Node, plies: &Plies) -> Result<Self, Fault> {
        let (None, Some(strength)) = (self.rupture_strain, self.strength) else {
            return Ok(self);
        };
        let strain = strength / node.needed("modulus", plies.modulus)?;
        if !(STRAIN.limits.0..=STRAIN.limits.1).contains(&strain) {
            return Err(node.fault_in("strength", format!("over `modulus` it gives a rupture strain of {strain:.4}, which is not plausible; check both units")));
        }
        Ok(Self {
            rupture_strain: Some(strain),
            ..self
        })
    }
}
