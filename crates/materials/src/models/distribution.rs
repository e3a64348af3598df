//! Where in a section the gain from confinement acts.

use super::{ModelChoice, ModelOption, OptionKind, OptionValue};

pub(super) const DISTRIBUTION: ModelOption = ModelOption {
    name: "distribution",
    help: "`zoned` (default) puts the gain in the effectively confined zones; `average` spreads it over the section, as the papers do",
    kind: OptionKind::Word(&["zoned", "average"]),
};

impl ModelChoice {
    /// The factor on a gain that is gathered from `area` into a zone, or `None` to leave it spread.
    pub(super) fn concentration(&self, area: f64, zone_area: f64) -> Option<f64> {
        let zoned = self.option(DISTRIBUTION.name) != Some(&OptionValue::Word("average"));
        (zoned && zone_area > 1e-6 * area).then(|| area / zone_area)
    }
}
