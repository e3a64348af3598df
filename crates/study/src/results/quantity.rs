//! What a number measures, and how it is shown in a study's units.

use serde::{Deserialize, Serialize};

/// The units of a study's bare numbers, tables and plots. JSON is always in SI.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Units {
    #[default]
    SI,
    US,
}

/// What a stored number measures. It is stored in the unit that `unit(Units::SI)` names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// A count, a ratio, or something that is not a number.
    #[default]
    Number,
    Strain,
    Percent,
    Angle,
    Length,
    Area,
    Stress,
    Force,
    Moment,
    Curvature,
    ForcePerWidth,
    BendingStiffness,
    SecondMoment,
    SheetArea,
}

const MM_PER_INCH: f64 = 25.4;
const M_PER_INCH: f64 = MM_PER_INCH / 1000.0;
const KN_PER_KIP: f64 = 4.448_221_615_260_5;

/// A unit as it is printed, and as it ends a name.
type Unit = (&'static str, &'static str);

impl Quantity {
    /// Those with a unit, each before any whose suffix ends its own.
    const WITH_UNIT: [Self; 12] = [
        Self::ForcePerWidth,
        Self::Percent,
        Self::Angle,
        Self::Length,
        Self::Area,
        Self::Stress,
        Self::Force,
        Self::Moment,
        Self::Curvature,
        Self::BendingStiffness,
        Self::SecondMoment,
        Self::SheetArea,
    ];

    /// The SI unit, the US unit, and the US unit's size in the SI one.
    fn table(self) -> (Unit, Unit, f64) {
        let square_inch = MM_PER_INCH * MM_PER_INCH;
        match self {
            Self::Number | Self::Strain => (("", ""), ("", ""), 1.0),
            Self::Percent => (("%", "_percent"), ("%", "_percent"), 1.0),
            Self::Angle => (("°", "_deg"), ("°", "_deg"), 1.0),
            Self::Length => (("mm", "_mm"), ("in", "_in"), MM_PER_INCH),
            Self::Area => (("mm²", "_mm2"), ("in²", "_in2"), square_inch),
            Self::SecondMoment => (("mm⁴", "_mm4"), ("in⁴", "_in4"), square_inch * square_inch),
            Self::SheetArea => (
                ("m²", "_m2"),
                ("ft²", "_ft2"),
                144.0 * M_PER_INCH * M_PER_INCH,
            ),
            Self::Stress => (
                ("MPa", "_MPa"),
                ("ksi", "_ksi"),
                1000.0 * KN_PER_KIP / square_inch,
            ),
            Self::Force => (("kN", "_kN"), ("kip", "_kip"), KN_PER_KIP),
            Self::Moment => (
                ("kNm", "_kNm"),
                ("kip-ft", "_kipft"),
                KN_PER_KIP * 12.0 * M_PER_INCH,
            ),
            Self::Curvature => (("1/m", "_per_m"), ("1/in", "_per_in"), 1.0 / M_PER_INCH),
            Self::ForcePerWidth => (
                ("kN/mm", "_kN_per_mm"),
                ("kip/in", "_kip_per_in"),
                KN_PER_KIP / MM_PER_INCH,
            ),
            Self::BendingStiffness => (
                ("kNm²", "_kNm2"),
                ("kip-in²", "_kipin2"),
                KN_PER_KIP * M_PER_INCH * M_PER_INCH,
            ),
        }
    }

    fn unit_in(self, units: Units) -> Unit {
        let (si, us, _) = self.table();
        match units {
            Units::SI => si,
            Units::US => us,
        }
    }

    /// The unit as it is printed: `kNm`, `kip-ft`, or nothing.
    pub fn unit(self, units: Units) -> &'static str {
        self.unit_in(units).0
    }

    /// The unit as it ends a name: `_kNm`, `_kipft`, or nothing.
    pub fn suffix(self, units: Units) -> &'static str {
        self.unit_in(units).1
    }

    /// A stored value in the given units.
    pub fn convert(self, stored: f64, units: Units) -> f64 {
        match units {
            Units::SI => stored,
            Units::US => stored / self.table().2,
        }
    }

    /// How many of the solver's units (N, mm, MPa) make the stored unit.
    pub(crate) fn solver_units(self) -> f64 {
        match self {
            Self::Force | Self::ForcePerWidth => 1e3,
            Self::Moment | Self::SheetArea => 1e6,
            Self::Curvature => 1e-3,
            Self::BendingStiffness => 1e9,
            _ => 1.0,
        }
    }

    /// The quantity that a result's name declares by its ending.
    pub fn of_name(name: &str) -> Self {
        let fallback = if name.ends_with("strain") || name.ends_with("strain_at_peak") {
            Self::Strain
        } else {
            Self::Number
        };
        Self::WITH_UNIT
            .into_iter()
            .find(|quantity| name.ends_with(quantity.suffix(Units::SI)))
            .unwrap_or(fallback)
    }

    /// Whether a user who wrote `name` means the result or parameter of this quantity whose name,
    /// without its unit, is `stem`. Letter case is free, the unit may be of either system or left
    /// out, and so may an index of 0 or a leading `column.`.
    pub fn is_meant(self, stem: &str, name: &str) -> bool {
        let name = name.trim().to_lowercase();
        ["", self.suffix(Units::SI), self.suffix(Units::US)]
            .iter()
            .any(|suffix| {
                let own = [stem, suffix].concat().to_lowercase();
                own == name
                    || own.replacen(".0.", ".", 1) == name
                    || own.strip_prefix("column.") == Some(&name)
            })
    }

    /// A result's name without its unit: `axial.peak_load` for `axial.peak_load_kN`.
    pub fn stem(name: &str) -> &str {
        &name[..name.len() - Self::of_name(name).suffix(Units::SI).len()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    /// Factors from NIST Special Publication 811, appendix B.
    #[test]
    fn us_units_have_their_published_sizes() {
        for (quantity, one_us_unit) in [
            (Quantity::Stress, 6.894_757),
            (Quantity::Force, 4.448_222),
            (Quantity::Moment, 1.355_818),
            (Quantity::Area, 645.16),
            (Quantity::ForcePerWidth, 0.175_126_8),
            (Quantity::Curvature, 39.370_08),
        ] {
            assert_relative_eq!(
                quantity.convert(one_us_unit, Units::US),
                1.0,
                epsilon = 1e-6
            );
        }
    }

    #[test]
    fn a_name_declares_its_quantity() {
        for quantity in Quantity::WITH_UNIT {
            let name = format!("a.b{}", quantity.suffix(Units::SI));
            assert_eq!(Quantity::of_name(&name), quantity);
            assert_eq!(Quantity::stem(&name), "a.b");
        }
        assert_eq!(Quantity::of_name("hoop_strain"), Quantity::Strain);
        assert_eq!(Quantity::of_name("k_ef"), Quantity::Number);
    }
}
