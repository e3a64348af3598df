//! What a seismic assessment is asked, and by which code.

use fibrecol_materials::Steel;
use fibrecol_section::{Column, Fibre, ShearSection, Wrap};

use super::response::Response;
use crate::error::Result;
use crate::scope;
use crate::sheet::{Exposure, Sheet, SheetOrReason, shear_obstacle};
use crate::units::{INCH, Units};
use crate::warning::{Remark, Warning};
use crate::working::Working;

#[derive(Debug, Clone, PartialEq)]
pub struct SeismicRequest {
    pub code: &'static SeismicCode,
    pub units: Units,
    pub axial_load: f64,
    /// The shear span: from the end that hinges to the point of no moment.
    pub length: f64,
    /// The demand, in the code's own measure.
    pub rotation: f64,
    /// The direction of the sway: 0 along x, and 1 along y.
    pub axis: usize,
    /// The clear height. Else twice the shear span.
    pub height: Option<f64>,
    /// Else [`Self::MAX_LAYERS`], or the column's own layers if they are more.
    pub max_layers: Option<u32>,
    /// For ACI 440.2R: these two.
    pub exposure: Option<Exposure>,
    /// Between the wrap and the column's end.
    pub gap: f64,
    /// For EN 1998-3: the rest. From 1, limited, to 3, full.
    pub knowledge_level: u8,
    pub limit_state: LimitState,
    pub seismic_detailing: bool,
    pub primary: bool,
}

impl SeismicRequest {
    /// A lap splice takes more layers than any other check.
    pub const MAX_LAYERS: u32 = 20;

    pub fn new(code: &'static SeismicCode, axial_load: f64, length: f64, rotation: f64) -> Self {
        Self {
            code,
            units: Units::Si,
            axial_load,
            length,
            rotation,
            axis: 1,
            height: None,
            max_layers: None,
            exposure: None,
            gap: 0.0,
            knowledge_level: 1,
            limit_state: LimitState::NearCollapse,
            seismic_detailing: false,
            primary: true,
        }
    }

    pub(crate) fn clear_height(&self) -> f64 {
        self.height.unwrap_or(2.0 * self.length)
    }

    /// The sheet, or why none counts in any check.
    pub(crate) fn sheet(&self, column: &Column) -> Result<SheetOrReason> {
        let wrap = match scope::wrap(column)? {
            Ok(wrap) => wrap,
            Err(reason) => return Ok(Err(reason)),
        };
        // EN 1998-3 states no least radius, so ACI's serves it too (our choice).
        let least_radius = self.units.pick(13.0, 0.5 * INCH);
        if let Some(reason) = shear_obstacle(column, least_radius, self.units) {
            let message = format!("No wrap counts, because {reason}.");
            return Ok(Err(Warning::new(Remark::WrapNotCounted, message)));
        }
        // Without environmental factors, the fibre sets only a limit on strain: carbon's is the least.
        let assumed = (!self.code.reads_exposure).then_some(Fibre::Carbon);
        let wrap = Wrap {
            fibre: wrap.fibre.or(assumed),
            ..wrap
        };
        let exposure = self.exposure.unwrap_or(Exposure::Aggressive);
        Sheet::new(column, wrap, Some(exposure)).map(Ok)
    }
}

/// EN 1998-3, 2.1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LimitState {
    DamageLimitation,
    SignificantDamage,
    NearCollapse,
}

impl LimitState {
    pub const ALL: [Self; 3] = [
        Self::DamageLimitation,
        Self::SignificantDamage,
        Self::NearCollapse,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::DamageLimitation => "damage_limitation",
            Self::SignificantDamage => "significant_damage",
            Self::NearCollapse => "near_collapse",
        }
    }
}

/// An edition of a code for seismic retrofit.
#[derive(Debug)]
pub struct SeismicCode {
    /// As a study gives it.
    pub name: &'static str,
    pub title: &'static str,
    /// What a report says of it.
    pub basis: &'static str,
    /// What its demand and its ultimate rotation measure.
    pub rotation: &'static str,
    /// Whether it reads the exposure and the gap, and not the options of EN 1998-3.
    pub reads_exposure: bool,
    pub(crate) not_checked: &'static [&'static str],
    /// The clause and the words for the least length to wrap.
    pub(crate) end_region: (&'static str, &'static str),
    /// Why it gives a column no confinement from any wrap.
    pub(crate) obstacle: fn(&Column, &Wrap, Units) -> Option<String>,
    pub(crate) assess: fn(&Hinge, f64, &mut Working) -> Result<Response>,
}

impl PartialEq for SeismicCode {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// What a seismic code is applied to: a column's end, bent one way.
pub(crate) struct Hinge<'a> {
    pub column: &'a Column,
    pub request: &'a SeismicRequest,
    pub sheet: Option<&'a Sheet>,
    pub steel: Steel,
    /// Of the largest bar.
    pub bar_diameter: f64,
    pub section: ShearSection,
    /// The direction of the moment.
    pub angle: f64,
}
