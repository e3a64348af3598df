//! A design: the only result that has safety factors, and that says pass or fail.

use fibrecol_design::NEVER_CHECKED;
use serde::{Deserialize, Serialize};

use super::Compatibility;
use crate::analyses::interaction::InteractionCurve;
use crate::column::description::Drawing;
use crate::record::{
    Column, Curve, NamedCurve, Output, Outputs, Warning, boxed_output, figure, record,
};
use crate::units::Quantity::{self, Force, Moment, Number, SheetArea};

record! {
    /// No figure is a headline: those are mean predictions, and a design has its own schedule.
    pub struct Design in "design" {
        /// As in the study.
        code: String => figure(Number, "Design code"),
        /// `aci440.2r-17`, `cnr-dt200-2013`, or null where no wrap can count.
        frp_guide: Option<String>,
        /// Its size and bars, in the study's units, without any jacket.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        section: String,
        /// The layers that the study gives the column.
        layers: f64 => figure(Number, "Layers given"),
        /// `passes`, `fails` or `incomplete`, with those layers. Results of 0.1 have only `pass`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        verdict: Option<String> =
            |design: &Self| Self::verdict_of(design.pass) => figure(Number, "Verdict"),
        /// Null where the verdict is `incomplete`.
        pass: Option<bool> => figure(Number, "Passes"),
        /// Slenderness was left out, so the verdict is the section's and not the column's.
        #[serde(default)]
        section_only: bool => figure(Number, "Section only"),
        max_axial_kN: f64 => figure(Force, "Greatest factored compression"),
        unwrapped_max_axial_kN: f64,
        load_count: usize,
        /// The load that governs without a wrap, as checked without one.
        unwrapped_governing: Option<DesignCheck> {
            utilisation => figure(Number, "Design utilisation, no wrap"),
            name => figure(Number, "Governing check, no wrap"),
        },
        governing: Option<DesignCheck> {
            utilisation => figure(Number, "Design utilisation"),
            name => figure(Number, "Governing check"),
            kind => figure(Number, "Kind of the governing check"),
            P_kN => figure(Force, "Governing P"),
            Mx_kNm => figure(Moment, "Governing Mx"),
            My_kNm => figure(Moment, "Governing My"),
        },
        /// Null where no count suffices, and where there are no loads.
        required_layers: Option<u32> => figure(Number, "Layers required"),
        /// The load that governs with the required layers, as checked with them.
        required_governing: Option<DesignCheck> {
            utilisation => figure(Number, "Design utilisation, wrapped"),
            name => figure(Number, "Governing check, wrapped"),
        },
        /// Those that the sheet is counted for: the study's if it gives any, else the required ones.
        #[serde(default)]
        sheet_layers: Option<f64>,
        /// Without laps or waste.
        sheet_per_height_mm: Option<f64>,
        height_mm: Option<f64>,
        /// For all the members.
        sheet_area_m2: Option<f64> => figure(SheetArea, "Sheet area"),
        /// Why no count suffices.
        no_remedy: Option<Warning> {
            code => figure(Number, "Why no wrap suffices"),
        },
        /// A jacket's: the one given, else the least that passes.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        dowel_ratio: Option<f64>,
        /// The column's own wrap, jacket or longitudinal FRP, in words and the study's units.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        specification: Vec<String>,
        /// Of `sheet_layers` of its wrap, or else of its jacket.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        quantities: Option<Quantities>,
        /// Where the study lists `repairs`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        repair: Option<DesignRepair> {
            kind => figure(Number, "Repair").if_present(),
            name => figure(Number, "Repair's product").if_present(),
            layers => figure(Number, "Repair's layers").if_present(),
            thickness_mm => figure(Quantity::Length, "Repair's thickness").if_present(),
            utilisation => figure(Number, "Design utilisation, repaired").if_present(),
        },
        /// The inputs without which the column cannot pass.
        #[serde(default)]
        to_supply: Vec<Warning> => figure(Number, "To supply"),
        /// They leave the verdict standing.
        #[serde(default)]
        findings: Vec<Warning> => figure(Number, "Findings"),
        /// Those of the force table that the loads come from.
        members: Vec<String>,
        /// How that table was read.
        load_source: Option<String>,
        /// What this column's input leaves unchecked, then what no design checks.
        not_checked: Vec<String> =
            |design: &Self| design.all_not_checked().join(" ") => figure(Number, "Not checked"),
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        checks: Vec<DesignCheck>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        diagram: Vec<DesignDiagram>,
        /// In the direction of the governing moment, for each count of layers in the working.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        governing_diagram: Vec<DesignDiagram>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        working: Vec<WorkingPart>,
    }
}

impl Output for Design {
    fn curves(&self, name: String) -> Vec<NamedCurve<'_>> {
        let named = |(index, curve)| NamedCurve {
            name: format!("{name}.{index}"),
            curve,
        };
        self.diagram
            .iter()
            .map(|diagram| diagram as &dyn Curve)
            .enumerate()
            .map(named)
            .collect()
    }

    fn keep_only_summary(&mut self) -> bool {
        (self.checks, self.diagram, self.governing_diagram) = Default::default();
        if let Some(repair) = &mut self.repair {
            repair.design.keep_only_summary();
            repair.drawing = None;
        }
        true
    }
}

boxed_output!(Design);

impl Design {
    /// The label that goes wherever a design's numbers are shown.
    pub const BASIS: &str = "design, factored";

    /// The name of every code and guide, with what a report says of it.
    pub fn documents() -> impl Iterator<Item = (&'static str, &'static str)> {
        fibrecol_design::documents()
    }

    pub fn verdict_of(pass: Option<bool>) -> &'static str {
        match pass {
            Some(true) => "passes",
            Some(false) => "fails",
            None => "incomplete",
        }
    }

    /// `not_checked`, with what results of 0.1 leave out of it.
    pub fn all_not_checked(&self) -> Vec<&str> {
        let unlisted = NEVER_CHECKED.into_iter().filter(|_| self.verdict.is_none());
        self.not_checked
            .iter()
            .map(String::as_str)
            .chain(unlisted)
            .collect()
    }

    /// The design with the repair that was chosen, if one was.
    pub fn repaired(&self) -> Option<&Self> {
        self.repair.as_ref()?.design.as_deref()
    }

    /// The check that the column is left with: under the required layers, if it needs some.
    pub fn last_check(&self) -> Option<&DesignCheck> {
        match self.required_layers {
            Some(1..) => self.required_governing.as_ref(),
            _ => self.governing.as_ref(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DesignRepair {
    /// `wrap`, `longitudinal_frp`, `nsm` or `jacket`; else one of the three constants below.
    pub kind: String,
    pub name: Option<String>,
    pub layers: Option<f64>,
    pub thickness_mm: Option<f64>,
    /// With the repair, or as given for a column that needs none.
    pub utilisation: Option<f64>,
    pub quantities: Option<Quantities>,
    /// In order, up to the last product of the candidate that passes.
    pub tried: Vec<RepairTrial>,
    /// Of the column with its repair.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub design: Option<Box<Design>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
}

impl DesignRepair {
    /// The column passes as given.
    pub const NONE: &str = "none";
    /// It fails, and so does every candidate.
    pub const NOT_FOUND: &str = "not_found";
    /// Its verdict is `incomplete`, so none was tried.
    pub const UNDECIDED: &str = "undecided";
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RepairTrial {
    pub kind: String,
    pub name: Option<String>,
    pub pass: bool,
    pub chosen: bool,
    /// The least size that passes, or else the last that was checked.
    pub layers: Option<f64>,
    pub thickness_mm: Option<f64>,
    /// With that size.
    pub governing: Option<DesignCheck>,
    pub quantities: Option<Quantities>,
    /// Why it does not pass.
    pub reason: Option<Warning>,
}

/// For all the members, over their clear height. What does not apply is null.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Quantities {
    /// With laps.
    pub sheet_area_m2: Option<f64>,
    /// A fraction, since columns share their rolls.
    pub rolls: Option<f64>,
    pub cost: Option<f64>,
    pub bar_length_mm: Option<f64>,
    pub concrete_m3: Option<f64>,
    pub steel_kg: Option<f64>,
    pub dowels: Option<f64>,
    pub formwork_m2: Option<f64>,
}

/// How many columns of a study end each way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DesignTotals {
    pub pass_unwrapped: usize,
    pub need_wrap: usize,
    pub no_remedy: usize,
    pub no_loads: usize,
    /// Those with loads, whose verdict is `incomplete`.
    #[serde(default)]
    pub incomplete: usize,
    /// Of all those above: the columns that fail with the layers given, the passes that leave
    /// slenderness out, and the columns with findings.
    #[serde(default)]
    pub failing: usize,
    #[serde(default)]
    pub section_only: usize,
    #[serde(default)]
    pub with_findings: usize,
    /// Of the columns that fail, where the study lists `repairs`: those that get one, and the rest.
    #[serde(default)]
    pub repaired: usize,
    #[serde(default)]
    pub unrepaired: usize,
    /// Null where the height of some wrapped column is unknown, and where cases are alternatives.
    pub sheet_area_m2: Option<f64>,
}

impl Default for DesignTotals {
    fn default() -> Self {
        Self {
            pass_unwrapped: 0,
            need_wrap: 0,
            no_remedy: 0,
            no_loads: 0,
            incomplete: 0,
            failing: 0,
            section_only: 0,
            with_findings: 0,
            repaired: 0,
            unrepaired: 0,
            sheet_area_m2: Some(0.0),
        }
    }
}

impl DesignTotals {
    /// A case of a sweep or a sample is an alternative to others, so their sheets do not add up.
    pub fn add(&mut self, design: &Design, is_alternative: bool) {
        *match (design.pass, design.required_layers) {
            (None, _) if design.load_count == 0 => &mut self.no_loads,
            (None, _) => &mut self.incomplete,
            (_, None) => &mut self.no_remedy,
            (_, Some(0)) => &mut self.pass_unwrapped,
            (_, Some(_)) => &mut self.need_wrap,
        } += 1;
        self.failing += usize::from(design.pass == Some(false));
        self.section_only += usize::from(design.section_only && design.pass == Some(true));
        self.with_findings += usize::from(!design.repaired().unwrap_or(design).findings.is_empty());
        if let Some(repair) = &design.repair {
            self.repaired += usize::from(repair.design.is_some());
            self.unrepaired += usize::from(repair.kind == DesignRepair::NOT_FOUND);
        }
        if is_alternative {
            self.sheet_area_m2 = None;
        } else if design.sheet_per_height_mm > Some(0.0) {
            let areas = self.sheet_area_m2.zip(design.sheet_area_m2);
            self.sheet_area_m2 = areas.map(|(sum, area)| sum + area);
        }
    }

    pub fn count(&self) -> usize {
        self.pass_unwrapped + self.need_wrap + self.no_remedy + self.no_loads + self.incomplete
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DesignCheck {
    pub name: String,
    /// `strength`, `second_order`, `unstable`, `shear`, `least_steel`, `interface`,
    /// `strengthening_limit` or `service_stress`.
    pub kind: String,
    pub P_kN: f64,
    pub Mx_kNm: f64,
    pub My_kNm: f64,
    /// Null where the column is unstable.
    pub magnifier_x: Option<f64>,
    pub magnifier_y: Option<f64>,
    /// After any least moment and magnifier.
    pub design_Mx_kNm: f64,
    pub design_My_kNm: f64,
    /// These four are only in a check of shear.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub Vx_kN: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub Vy_kN: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shear_strength_x_kN: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shear_strength_y_kN: Option<f64>,
    /// Never null, and above 1 whenever the check fails.
    pub utilisation: f64,
    pub unwrapped_utilisation: f64,
    pub pass: bool,
}

impl DesignCheck {
    /// Whether layers may lower it: it is of a factored load, in bending or in shear.
    pub fn is_strength(&self) -> bool {
        self.is_load() || self.kind == "shear"
    }

    /// Whether it is of a factored load under axial load and bending.
    pub fn is_load(&self) -> bool {
        matches!(self.kind.as_str(), "strength" | "second_order" | "unstable")
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DesignDiagram {
    pub angle_deg: f64,
    pub layers: f64,
    pub curve: InteractionCurve,
}

impl Curve for DesignDiagram {
    fn columns(&self) -> Vec<Column> {
        let angle = Column {
            name: "angle_deg",
            quantity: Quantity::Angle,
            values: vec![Some(self.angle_deg); self.curve.axial_load_kN.len()],
        };
        [vec![angle], self.curve.columns()].concat()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WorkingPart {
    pub title: String,
    pub steps: Vec<WorkingStep>,
    /// Of the ultimate state that decides its utilisation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub compatibility: Option<Compatibility>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WorkingStep {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub clause: String,
    pub basis: StepBasis,
    pub text: String,
    /// Each of its `terms` stands in braces.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub formula: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<Term>,
    /// Absent from a remark.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub result: Option<Term>,
}

/// What a step rests on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StepBasis {
    /// The input, or plain arithmetic on it.
    #[default]
    Given,
    /// Another public program or a published example agrees.
    Confirmed,
    NotConfirmed,
    /// No source settles it.
    OwnChoice,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub symbol: String,
    /// In the SI unit of its quantity.
    pub value: f64,
    pub quantity: Quantity,
}
