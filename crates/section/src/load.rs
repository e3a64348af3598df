//! The forces on a section.

/// Compression is positive; +`mx` compresses the +y side, and +`my` the +x side.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Load {
    pub p: f64,
    pub mx: f64,
    pub my: f64,
}

impl Load {
    pub fn moment(&self) -> f64 {
        (self.mx * self.mx + self.my * self.my).sqrt()
    }

    /// The direction of the moment, in degrees from +y towards +x.
    pub fn angle(&self) -> f64 {
        libm::atan2(self.my, self.mx).to_degrees()
    }
}
