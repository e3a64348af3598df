//! Results that stand, but that the engineer should read with care.

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Warning<Code = WarningCode> {
    pub code: Code,
    pub message: String,
}

impl<Code> Warning<Code> {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
        }
    }
}

/// Declares an enum of codes, each with the name that results and the manual give it.
#[macro_export]
macro_rules! warning_codes {
    ($(#[$doc:meta])* $enum:ident { $($code:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum $enum {
            $($code,)*
        }

        impl $enum {
            pub const ALL: &[Self] = &[$(Self::$code,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$code => $name,)*
                }
            }
        }

        impl From<$enum> for &'static str {
            fn from(code: $enum) -> Self {
                code.name()
            }
        }
    };
}

warning_codes! {
    /// What a column, its model or an analysis of it can warn of.
    WarningCode {
        SharpCorners = "sharp_corners",
        WrapIneffective = "wrap_ineffective",
        TiesIneffective = "ties_ineffective",
        CornersOnly = "corners_only",
        BarsOutsideTies = "bars_outside_ties",
        LegsIgnored = "legs_ignored",
        DebondingUncapped = "debonding_uncapped",
        OutsideRange = "outside_range",
        ShortOfStrength = "short_of_strength",
        InputUnused = "input_unused",
        BeyondTests = "beyond_tests",
        PastRupture = "past_rupture",
        WeakWrap = "weak_wrap",
        EndsBeforeUnwrapped = "ends_before_unwrapped",
        HoopLimitPastRupture = "hoop_limit_past_rupture",
        ZoneStress = "zone_stress",
        SoftStart = "soft_start",
        BrittleCurve = "brittle_curve",
        WrapIgnored = "wrap_ignored",
        UltimateOnly = "ultimate_only",
        AxialOverload = "axial_overload",
        PeakAtEnd = "peak_at_end",
        SheetTensionLimit = "sheet_tension_limit",
        ShearNotChecked = "shear_not_checked",
        LapNotChecked = "lap_not_checked",
        NoIdealisation = "no_idealisation",
        BucklesSideways = "buckles_sideways",
        SkewMember = "skew_member",
        HighPreload = "high_preload",
        PreloadUnused = "preload_unused",
    }
}
