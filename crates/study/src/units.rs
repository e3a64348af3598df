//! Units: how a quantity is typed, stored in results, and shown.
//!
//! The solver works in N, mm and MPa (*internal* units). Results are in mm, MPa, kN, kNm and 1/m
//! (*result* units), which are also what a bare number means in an SI study.

use serde::{Deserialize, Serialize};

const INCH: f64 = 25.4;
const FOOT: f64 = 0.3048;
/// One pound-force in kN, exactly (NIST SP 811).
const POUND: f64 = 4.448_221_615_260_5e-3;
const KIP: f64 = 1e3 * POUND;
const KSI: f64 = 1e3 * KIP / (INCH * INCH);
/// One tonne-force in kN, exactly.
const TONNE: f64 = 9.806_65;

/// The units of a study's bare numbers, tables and plots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum UnitSystem {
    /// mm, MPa, kN and kNm.
    #[default]
    Si,
    /// in, ksi, kip and kip-ft.
    Us,
}

/// What a number measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// A count, ratio or factor; also the quantity of text.
    #[default]
    Number,
    /// A strain or a share, which may be typed in per cent.
    Strain,
    Angle,
    Length,
    Area,
    Stress,
    Force,
    Moment,
    Curvature,
    /// Force over length, such as a wrap's stiffness.
    Stiffness,
    /// Moment over curvature.
    FlexuralStiffness,
}

impl Quantity {
    /// Ordered so that no suffix is the tail of a later one.
    const WITH_UNITS: [Self; 9] = [
        Self::FlexuralStiffness,
        Self::Stiffness,
        Self::Curvature,
        Self::Moment,
        Self::Force,
        Self::Stress,
        Self::Area,
        Self::Length,
        Self::Angle,
    ];

    /// The ending of a result's name, such as `_kNm`; empty without a unit.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Number | Self::Strain => "",
            Self::Angle => "_deg",
            Self::Length => "_mm",
            Self::Area => "_mm2",
            Self::Stress => "_MPa",
            Self::Force => "_kN",
            Self::Moment => "_kNm",
            Self::Curvature => "_per_m",
            Self::Stiffness => "_kN_per_mm",
            Self::FlexuralStiffness => "_kNm2",
        }
    }

    /// Splits a result's name, such as `peak_load_kN`, into its stem and its quantity.
    pub fn split_name(name: &str) -> (&str, Self) {
        let plain = if name.contains("strain") {
            Self::Strain
        } else {
            Self::Number
        };
        Self::WITH_UNITS
            .into_iter()
            .find_map(|quantity| Some((name.strip_suffix(quantity.suffix())?, quantity)))
            .unwrap_or((name, plain))
    }

    /// The unit shown to the reader, and its size in result units.
    fn shown_unit(self, system: UnitSystem) -> (&'static str, f64) {
        let (si, us, size) = match self {
            Self::Number | Self::Strain => ("", "", 1.0),
            Self::Angle => ("°", "°", 1.0),
            Self::Length => ("mm", "in", INCH),
            Self::Area => ("mm²", "in²", INCH * INCH),
            Self::Stress => ("MPa", "ksi", KSI),
            Self::Force => ("kN", "kip", KIP),
            Self::Moment => ("kNm", "kip-ft", KIP * FOOT),
            Self::Curvature => ("1/m", "1/in", 1e3 / INCH),
            Self::Stiffness => ("kN/mm", "kip/in", KIP / INCH),
            Self::FlexuralStiffness => ("kNm²", "kip-ft²", KIP * FOOT * FOOT),
        };
        match system {
            UnitSystem::Si => (si, 1.0),
            UnitSystem::Us => (us, size),
        }
    }

    /// The unit shown beside a value; empty without one.
    pub fn label(self, system: UnitSystem) -> &'static str {
        self.shown_unit(system).0
    }

    /// A value in result units, converted to the unit of [`label`](Self::label).
    pub fn shown(self, result: f64, system: UnitSystem) -> f64 {
        result / self.shown_unit(system).1
    }

    /// The size, in result units, of the unit that a bare number has.
    pub(crate) fn bare_size(self, system: UnitSystem) -> f64 {
        self.shown_unit(system).1
    }

    /// The size of the result unit in internal units.
    fn internal_size(self) -> f64 {
        match self {
            Self::Force | Self::Stiffness => 1e3,
            Self::Moment => 1e6,
            Self::Curvature => 1e-3,
            Self::FlexuralStiffness => 1e9,
            _ => 1.0,
        }
    }

    /// From N and mm to result units.
    pub fn to_result(self, internal: f64) -> f64 {
        internal / self.internal_size()
    }

    /// From result units to N and mm.
    pub fn to_internal(self, result: f64) -> f64 {
        result * self.internal_size()
    }

    /// The units that may be typed: their spellings, the usual one first, and their size in result
    /// units.
    pub(crate) fn units(self) -> &'static [(&'static [&'static str], f64)] {
        match self {
            Self::Number | Self::FlexuralStiffness => &[],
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
                (&["mm"], 1.0),
                (&["m"], 1e3),
                (&["cm"], 10.0),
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
                (&["kN"], 1.0),
                (&["N"], 1e-3),
                (&["MN"], 1e3),
                (&["kip", "kips", "k"], KIP),
                (&["lbf", "lb", "lbs"], POUND),
                (&["tonf", "tf"], TONNE),
                (&["kgf"], TONNE / 1e3),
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
            ],
            Self::Curvature => &[
                (&["1/m", "/m", "rad/m", "per_m"], 1.0),
                (&["1/mm", "/mm", "rad/mm"], 1e3),
                (&["1/km", "/km", "rad/km"], 1e-3),
                (&["1/in", "/in", "rad/in"], 1e3 / INCH),
                (&["1/ft", "/ft", "rad/ft"], 1.0 / FOOT),
            ],
            Self::Stiffness => &[
                (&["kN/mm", "MN/m", "GPa-mm", "kN_per_mm"], 1.0),
                (&["N/mm", "kN/m", "MPa-mm"], 1e-3),
                (&["kip/in", "kips/in"], KIP / INCH),
                (&["kip/ft", "kips/ft"], KIP / FOOT / 1e3),
                (&["lb/in", "lbf/in"], POUND / INCH),
            ],
        }
    }

    /// The size of a typed unit in result units, whatever its letter case and joining marks.
    pub fn unit_size(self, unit: &str) -> Option<f64> {
        let is_unit = |spelling: &&str| letters(spelling).eq(letters(unit));
        let found = self
            .units()
            .iter()
            .find(|(spellings, _)| spellings.iter().any(is_unit));
        found.map(|(_, size)| *size)
    }

    /// The quantity that a typed unit measures.
    pub(crate) fn of_unit(unit: &str) -> Option<Self> {
        let mut all = Self::WITH_UNITS.into_iter().chain([Self::Strain]);
        all.find(|quantity| quantity.unit_size(unit).is_some())
    }

    /// The quantity in a sentence.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Number => "a plain number",
            Self::Strain => "a fraction",
            Self::Angle => "an angle",
            Self::Length => "a length",
            Self::Area => "an area",
            Self::Stress => "a stress",
            Self::Force => "a force",
            Self::Moment => "a moment",
            Self::Curvature => "a curvature",
            Self::Stiffness => "a force per length",
            Self::FlexuralStiffness => "a flexural stiffness",
        }
    }
}

/// A unit's spelling without what people vary.
fn letters(unit: &str) -> impl Iterator<Item = char> {
    unit.chars()
        .filter(|c| !c.is_whitespace() && !"-–·⋅*.^_".contains(*c))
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
            (Quantity::Stiffness, "lbf/in", 1.751_268e-4),
            (Quantity::Stiffness, "kip/ft", 1.459_390e-2),
            (Quantity::Area, "in^2", 645.16),
        ] {
            assert_relative_eq!(quantity.unit_size(unit).unwrap(), size, max_relative = 1e-6);
        }
    }

    #[test]
    fn every_shown_unit_can_be_typed_back() {
        for quantity in Quantity::WITH_UNITS
            .into_iter()
            .filter(|q| !q.units().is_empty())
        {
            for system in [UnitSystem::Si, UnitSystem::Us] {
                let size = quantity.unit_size(quantity.label(system)).unwrap();
                assert_relative_eq!(quantity.shown(size, system), 1.0, max_relative = 1e-14);
            }
        }
    }

    #[test]
    fn a_result_name_gives_its_quantity() {
        for quantity in Quantity::WITH_UNITS {
            let name = format!("peak{}", quantity.suffix());
            assert_eq!(Quantity::split_name(&name), ("peak", quantity));
        }
    }
}
