//! What every guide says of a wrap's confinement.

use fibrecol_section::Load;

use crate::error::Result;
use crate::warning::Warning;
use crate::working::Working;
use crate::wrapped_strength::WrappedStrength;

pub(crate) trait Guide {
    /// What this many layers give, or nothing if they confine too little to count.
    fn strength(&self, layers: f64, working: &mut Working) -> Result<Option<WrappedStrength>>;

    /// The greatest eccentricity along `angle` for each of that strength's regimes.
    fn eccentricities(&self, angle: f64, working: &mut Working) -> [f64; 2];

    /// What is left out for a column that relies on a wrap, with or without dead and live loads.
    fn not_checked(&self, has_service_loads: bool) -> Option<&'static str>;

    /// What to try for a load that further layers will do next to nothing for.
    fn past_help(&self, _: &Load) -> Option<&'static str> {
        None
    }

    /// Why a load beyond every eccentricity gains nothing. It follows the load's name.
    fn too_eccentric(&self) -> &'static str;
}

/// The guide under which confinement counts, or why none does.
pub(crate) type GuideOrReason<'a> = std::result::Result<&'a dyn Guide, &'a Warning>;

/// Where confinement counts: its guide, and the strength that it gives.
pub(crate) type Confined<'a> = Option<(&'a dyn Guide, &'a WrappedStrength)>;

/// Some count of layers, which may be none.
#[derive(Default)]
pub(crate) struct Wrapping<'a> {
    pub layers: f64,
    confinement: Option<(&'a dyn Guide, WrappedStrength)>,
}

impl<'a> Wrapping<'a> {
    pub fn new(layers: f64, guide: Option<&'a dyn Guide>, working: &mut Working) -> Result<Self> {
        let mut wrap = Self {
            layers,
            confinement: None,
        };
        if let Some(guide) = guide.filter(|_| layers > 0.0) {
            working.begin(wrap.heading("the confined concrete"));
            wrap.confinement = guide
                .strength(layers, working)?
                .map(|strength| (guide, strength));
        }
        Ok(wrap)
    }

    pub fn confined(&self) -> Confined<'_> {
        let (guide, strength) = self.confinement.as_ref()?;
        Some((*guide, strength))
    }

    /// For a part of the working.
    pub fn heading(&self, subject: &str) -> String {
        Self::heading_of(self.layers, subject)
    }

    pub fn heading_of(layers: f64, subject: &str) -> String {
        match layers {
            0.0 => format!("Without a wrap: {subject}"),
            1.0 => format!("With 1 layer: {subject}"),
            layers => format!("With {layers} layers: {subject}"),
        }
    }
}
