//! The units that people type, and their sizes in result units (mm, MPa, kN, kNm, 1/m).

use super::{KN_PER_KIP as KIP, MM_PER_INCH as INCH, Quantity, Units};

const FOOT: f64 = 0.3048;
const POUND: f64 = KIP / 1e3;
const KSI: f64 = 1e3 * KIP / (INCH * INCH);
/// One tonne-force in kN, exactly.
const TONNE: f64 = 9.806_65;

const TYPED: [Quantity; 9] = [
    Quantity::Strain,
    Quantity::Angle,
    Quantity::Length,
    Quantity::Area,
    Quantity::Stress,
    Quantity::Force,
    Quantity::Moment,
    Quantity::Curvature,
    Quantity::ForcePerWidth,
];

impl Quantity {
    /// The size, in result units, of the unit that a bare number has.
    pub(crate) fn bare_size(self, units: Units) -> f64 {
        match units {
            Units::SI => 1.0,
            Units::US => self.unit_size(self.unit(units)).unwrap_or(1.0),
        }
    }

    /// The units that may be typed: their spellings, the usual one first, and their size in result
    /// units.
    pub(crate) fn units(self) -> &'static [(&'static [&'static str], f64)] {
        match self {
            Self::Number
            | Self::Percent
            | Self::BendingStiffness
            | Self::SecondMoment
            | Self::Volume
            | Self::Mass
            | Self::SheetArea => &[],
            Self::Strain => &[
                (&["%", "percent"], 1e-2),
                (&["‰", "mm/m"], 1e-3),
                (&["microstrain", "με", "µε", "ue"], 1e-6),
                (&["mm/mm", "in/in"], 1.0),
            ],
            Self::Angle => &[
                (&["deg", "°", "º", "degree", "degrees"], 1.0),
                (&["rad"], 180.0 / std::f64::consts::PI),
            ],
            Self::Length => &[
                (&["mm", "мм"], 1.0),
                (&["m", "м"], 1e3),
                (&["cm", "см"], 10.0),
                (&["in", "inch", "inches", "\"", "″", "”"], INCH),
                (&["ft", "foot", "feet", "'", "′", "’"], 1e3 * FOOT),
            ],
            Self::Area => &[
                (&["mm2", "sqmm"], 1.0),
                (&["cm2"], 1e2),
                (&["m2"], 1e6),
                (&["in2", "sqin"], INCH * INCH),
            ],
            Self::Stress => &[
                (&["MPa", "N/mm2", "MN/m2"], 1.0),
                (&["GPa", "kN/mm2"], 1e3),
                (&["psi", "lb/in2", "lbf/in2"], KSI / 1e3),
                (&["ksi", "kip/in2"], KSI),
                (&["kgf/cm2", "kg/cm2", "ksc"], TONNE / 1e2),
                (&["kPa", "kN/m2"], 1e-3),
                (&["Pa", "N/m2"], 1e-6),
                (&["Msi"], KSI * 1e3),
                (&["kN/cm2"], 10.0),
            ],
            Self::Force => &[
                (&["kN", "KNS", "кН"], 1.0),
                (&["N", "Н"], 1e-3),
                (&["MN", "МН"], 1e3),
                (&["kip", "kips", "k"], KIP),
                (&["lbf", "lb", "lbs"], POUND),
                (&["tonf", "tf", "t", "tonne", "MTon", "тс", "т"], TONNE),
                (&["kgf", "kg", "кгс"], TONNE / 1e3),
                (&["daN"], 1e-2),
            ],
            Self::Moment => &[
                (&["kNm"], 1.0),
                (&["Nmm"], 1e-6),
                (&["Nm", "kNmm"], 1e-3),
                (&["kNcm"], 1e-2),
                (&["MNm"], 1e3),
                (
                    &["kip-ft", "ft-kip", "kips-ft", "ft-kips", "k-ft"],
                    KIP * FOOT,
                ),
                (
                    &["kip-in", "in-kip", "kips-in", "in-kips", "k-in"],
                    KIP * INCH / 1e3,
                ),
                (&["lb-ft", "ft-lb", "lbf-ft"], POUND * FOOT),
                (&["lb-in", "in-lb", "lbf-in"], POUND * INCH / 1e3),
                (&["tonf-m", "tf-m"], TONNE),
                (&["kgf-m"], TONNE / 1e3),
                (&["kgf-cm"], TONNE / 1e5),
                (&["kgf-mm"], TONNE / 1e6),
                (&["tonf-cm", "tf-cm"], TONNE / 1e2),
                (&["tonf-mm", "tf-mm"], TONNE / 1e3),
                (&["Ncm"], 1e-5),
            ],
            Self::Curvature => &[
                (&["1/m", "/m", "rad/m", "per_m"], 1.0),
                (&["1/mm", "/mm", "rad/mm"], 1e3),
                (&["1/km", "/km", "rad/km"], 1e-3),
                (&["1/in", "/in", "rad/in"], 1e3 / INCH),
                (&["1/ft", "/ft", "rad/ft"], 1.0 / FOOT),
            ],
            Self::ForcePerWidth => &[
                (&["kN/mm", "MN/m", "GPa-mm", "kN_per_mm"], 1.0),
                (&["N/mm", "kN/m", "MPa-mm"], 1e-3),
                (&["kip/in", "kips/in"], KIP / INCH),
                (&["kip/ft", "kips/ft"], KIP / FOOT / 1e3),
                (&["lb/in", "lbf/in"], POUND / INCH),
            ],
        }
    }

    /// The size of a typed unit in result units, whatever its letter case and joining marks.
    pub(crate) fn unit_size(self, unit: &str) -> Option<f64> {
        let is_unit = |spelling: &&str| letters(spelling).eq(letters(unit));
        let found = self
            .units()
            .iter()
            .find(|(spellings, _)| spellings.iter().any(is_unit));
        let product = || (self == Self::Moment).then(|| moment_size(unit)).flatten();
        found.map(|(_, size)| *size).or_else(product)
    }

    /// The quantity that a typed unit measures.
    pub(crate) fn of_unit(unit: &str) -> Option<Self> {
        TYPED
            .into_iter()
            .find(|quantity| quantity.unit_size(unit).is_some())
    }

    /// The quantity in a sentence.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Number | Self::Percent => "a plain number",
            Self::Strain => "a fraction",
            Self::Angle => "an angle",
            Self::Length => "a length",
            Self::Area | Self::SheetArea => "an area",
            Self::Volume => "a volume",
            Self::Mass => "a mass",
            Self::SecondMoment => "a second moment of area",
            Self::Stress => "a stress",
            Self::Force => "a force",
            Self::Moment => "a moment",
            Self::Curvature => "a curvature",
            Self::ForcePerWidth => "a force per length",
            Self::BendingStiffness => "a flexural stiffness",
        }
    }
}

/// Any force times any length, as in `daN·m`.
fn moment_size(unit: &str) -> Option<f64> {
    const LONGEST: usize = 16;
    let unit: String = letters(unit).take(LONGEST).collect();
    let product = |(at, _)| {
        // `km` is no kip-metre, nor `t'` a tonne-foot.
        let (force, length) = unit.split_at(at);
        let is_spelt_out = force != "k" && length.starts_with(char::is_alphabetic);
        let force = Quantity::Force.unit_size(force).filter(|_| is_spelt_out)?;
        Some(force * Quantity::Length.unit_size(length)? / 1e3)
    };
    unit.char_indices().skip(1).take(5).find_map(product)
}

/// A unit's spelling without what people vary.
fn letters(unit: &str) -> impl Iterator<Item = char> {
    unit.chars()
        .filter(|c| !c.is_whitespace() && !"-–·⋅∙•×*.^_".contains(*c))
        .map(|c| {
            if c == '²' {
                '2'
            } else {
                c.to_ascii_lowercase()
            }
        })
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    #[test]
    fn sizes_match_nist_sp_811() {
        for (quantity, unit, size) in [
            (Quantity::Stress, "KSI", 6.894_757),
            (Quantity::Stress, "kgf/cm²", 0.098_066_5),
            (Quantity::Force, "kips", 4.448_222),
            (Quantity::Moment, "Kip·ft", 1.355_818),
            (Quantity::Moment, "lbf in", 1.129_848e-4),
            (Quantity::ForcePerWidth, "lbf/in", 1.751_268e-4),
            (Quantity::ForcePerWidth, "kip/ft", 1.459_390e-2),
            (Quantity::Moment, "daN*m", 0.01),
            (Quantity::Moment, "Tm", 9.806_65),
            (Quantity::Moment, "kips*in", 0.112_984_8),
            (Quantity::Moment, "кН·м", 1.0),
            (Quantity::Area, "in^2", 645.16),
        ] {
            assert_relative_eq!(quantity.unit_size(unit).unwrap(), size, max_relative = 1e-6);
        }
    }

    #[test]
    fn a_bare_number_has_the_unit_that_results_are_shown_in() {
        for quantity in TYPED {
            for units in [Units::SI, Units::US] {
                let shown = quantity.convert(quantity.bare_size(units), units);
                assert_relative_eq!(shown, 1.0, max_relative = 1e-14);
            }
        }
    }
}
