//! The codes of a design's warnings, findings and reasons.

pub type Warning = fibrecol_materials::Warning<Remark>;

fibrecol_materials::warning_codes! {
    Remark {
        LeastSteel = "least_steel",
        TooSlender = "too_slender",
        BendingGoverns = "bending_governs",
        SustainedShareAssumed = "sustained_share_assumed",
        NearJump = "near_jump",
        StrengtheningLimit = "strengthening_limit",
        OutsideCode = "outside_code",
        ReducedArea = "reduced_area",
        SpiralAsTies = "spiral_as_ties",
        ServiceStress = "service_stress",
        NoTies = "no_ties",
        TieSpacing = "tie_spacing",
        TooFewBars = "too_few_bars",
        TooMuchSteel = "too_much_steel",
        LowHeight = "low_height",
        StrongSteel = "strong_steel",
        NoWrap = "no_wrap",
        WrapLeftOut = "wrap_left_out",
        WrapNotCounted = "wrap_not_counted",
        WrapTooLight = "wrap_too_light",
        NoLoads = "no_loads",
        GravityOnly = "gravity_only",
        LongitudinalFrpIgnored = "longitudinal_frp_ignored",
        TensionIgnored = "tension_ignored",
        EnvelopeLoads = "envelope_loads",
        TooLittleConfinement = "too_little_confinement",
        StrainCap = "strain_cap",
        MaxLayers = "max_layers",
        Interface = "interface",
        Dowels = "dowels",
        PlainJacket = "plain_jacket",
        Preload = "preload",
        JacketContinuity = "jacket_continuity",
        JacketPropped = "jacket_propped",
        FrpAnchorage = "frp_anchorage",
        FrpLost = "frp_lost",
        DoesNotFit = "does_not_fit",
        BeyondFrp = "beyond_frp",
        TooSmall = "too_small",
        Sway = "sway",
        WrapLost = "wrap_lost",
        ShearNotChecked = "shear_not_checked",
        ShearCrushes = "shear_crushes",
        ShearTies = "shear_ties",
        StripSpacing = "strip_spacing",
        Torsion = "torsion",
        RotationNotChecked = "rotation_not_checked",
        LapNotChecked = "lap_not_checked",
        WrapCannotHelp = "wrap_cannot_help",
        ExposureAssumed = "exposure_assumed",
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_lists_every_code() {
        let page = |name| format!("{}/../../docs/{name}.md", env!("CARGO_MANIFEST_DIR"));
        let read = |name| std::fs::read_to_string(page(name)).unwrap();
        let manual = read("design") + &read("seismic");
        for code in super::Remark::ALL.iter().map(|code| code.name()) {
            assert!(manual.contains(&format!("| `{code}` |")), "{code}");
        }
    }
}
