//! Reinforcing bars.

use crate::{Invalid, Law, Piece};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum SteelLaw {
    /// Elastic-plastic; with `fu`, straight from yield to that at `ultimate_strain`.
    #[default]
    Bilinear,
    /// King, Priestley and Park (1986): a plateau, then curved hardening.
    King,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Steel {
    pub fy: f64,
    pub modulus: f64,
    pub fu: Option<f64>,
    /// Where a bar fractures in tension.
    pub ultimate_strain: f64,
    pub law: SteelLaw,
    pub hardening_strain: Option<f64>,
}

impl Steel {
    pub const MODULUS: f64 = 200_000.0;
    pub const ULTIMATE_STRAIN: f64 = 0.10;
    /// The end of the yield plateau in King's law; CUMBIA's default.
    pub const HARDENING_STRAIN: f64 = 0.008;

    pub fn new(fy: f64) -> Self {
        Self {
            fy,
            modulus: Self::MODULUS,
            fu: None,
            ultimate_strain: Self::ULTIMATE_STRAIN,
            law: SteelLaw::Bilinear,
            hardening_strain: None,
        }
    }

    pub fn yield_strain(&self) -> f64 {
        self.fy / self.modulus
    }

    fn plateau_end(&self) -> f64 {
        self.hardening_strain.unwrap_or(Self::HARDENING_STRAIN)
    }

    /// Refuses steel that has no curve.
    pub fn check(&self) -> Result<(), Invalid> {
        Invalid::unless_positive("steel.fy", self.fy)?;
        Invalid::unless_positive("steel.Es", self.modulus)?;
        let yield_strain = self.yield_strain();
        if self
            .fu
            .is_some_and(|fu| !(self.fy..f64::INFINITY).contains(&fu))
        {
            return Err(Invalid::new(
                "steel.fu",
                "the tensile strength `fu` cannot be below the yield stress `fy`",
            ));
        }
        let ultimate = self.ultimate_strain;
        if !(ultimate > yield_strain && ultimate <= 1.0) {
            return Err(Invalid::new(
                "steel.ultimate_strain",
                format!("must lie between the yield strain, {yield_strain:.5}, and 1"),
            ));
        }
        match (self.law, self.fu) {
            (SteelLaw::King, Some(_)) if (yield_strain..ultimate).contains(&self.plateau_end()) => {
                Ok(())
            }
            (SteelLaw::King, Some(_)) => Err(Invalid::new(
                "steel.hardening_strain",
                format!(
                    "`hardening_strain` is {}, but must lie from the yield strain, {yield_strain:.5}, to below `ultimate_strain`, {ultimate}",
                    self.plateau_end()
                ),
            )),
            (SteelLaw::King, None) => Err(Invalid::new(
                "steel.law",
                "King's law needs the tensile strength `fu`",
            )),
            _ if self.hardening_strain.is_some() => Err(Invalid::new(
                "steel.hardening_strain",
                "only `law: king` has a yield plateau: choose it, or remove `hardening_strain`",
            )),
            _ => Ok(()),
        }
    }

    /// The law of steel that passes [`Self::check`]. Compression mirrors tension, and the stress
    /// is held past the ultimate strain: fracture is a limit of the section.
    pub fn curve(&self) -> Law {
        let yields = (self.yield_strain(), self.fy);
        let mut pieces = Vec::with_capacity(3);
        pieces.push(Piece::line((0.0, 0.0), yields));
        if let Some(fu) = self.fu {
            let ultimate = self.ultimate_strain;
            match self.law {
                SteelLaw::Bilinear => pieces.push(Piece::line(yields, (ultimate, fu))),
                SteelLaw::King => {
                    let start = self.plateau_end();
                    let q = ultimate - start;
                    let square = (30.0 * q + 1.0) * (30.0 * q + 1.0);
                    let m = (fu / self.fy * square - 60.0 * q - 1.0) / (15.0 * q * q);
                    let hardening = |strain: f64| {
                        let x = strain - start;
                        self.fy
                            * ((m * x + 2.0) / (60.0 * x + 2.0) + x * (60.0 - m) / (2.0 * square))
                    };
                    pieces.push(Piece::line(yields, (start, self.fy)));
                    pieces.extend(Piece::fit(hardening, start, ultimate, self.fy));
                }
            }
        }
        Law::new(pieces).held().mirrored()
    }
}
