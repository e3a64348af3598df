//! The second-order response of a pin-ended column.

use fibrecol_solver::{self as solver, DEFAULT_STEPS, MemberOptions, SolveError};

use super::shared::{MEMBER_LENGTH, angle, check_length, steps};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Keys, Node, Range, group, keys, number};
use crate::record::{Recorder, curve, figure, headline, output_with_curve, record};
use crate::units::Quantity::{Force, Length, Number};

const ECCENTRICITY: Range = Range::new(Length, 1e-3, 50e3)
    .bare(0.5, 10e3)
    .or_zero()
    .if_negative("for a load on the other side, remove the minus sign and add 180 to `angle`");

keys! {
    pub struct Request {
        /// Length between the pins.
        length: f64 => number(MEMBER_LENGTH),
        /// The load's eccentricity at both ends. It is never negative: `angle` gives its side.
        eccentricity: f64 => number(ECCENTRICITY),
        angle: f64 = 0.0 => angle(),
        steps: usize = DEFAULT_STEPS => steps().unechoed(),
    }
}

record! {
    pub struct Member in "member" {
        length_mm: f64,
        eccentricity_mm: f64,
        angle_deg: f64,
        peak_load_kN: f64 => headline(Force, "Member's peak load"),
        deflection_at_peak_mm: f64 => figure(Length, "Member deflection at peak"),
        /// `instability` or `section`.
        failure: String => figure(Number, "Member failure"),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<MemberCurve>,
    }
}

curve! {
    /// Deflection and moment are at mid-height.
    pub struct MemberCurve {
        deflection_mm: Vec<f64> => Length,
        load_kN: Vec<f64> => Force,
        moment_kNm: Vec<f64> => Moment,
    }
}

output_with_curve!(Member);

impl Analysis for Request {
    type Output = Option<Member>;
    const BASIS: Basis = Basis::Model;

    fn key() -> Key {
        group(Self::declare())
            .help("Second-order load and deflection of a pin-ended column.")
            .heading("Member")
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let request: Self = context.echo.read(node)?;
        check_length(node, request.length, context.column)?;
        Ok(request)
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let options = &MemberOptions {
            length: self.length,
            eccentricity: self.eccentricity,
            angle: self.angle,
            steps: self.steps,
        };
        let specimen = job.specimen();
        let member = solver::member(specimen, options)?;
        r.warn(&member.warnings);
        let points = || member.points.iter();
        Ok(Some(Member {
            length_mm: r.number(options.length),
            eccentricity_mm: r.number(options.eccentricity),
            angle_deg: r.number(options.angle),
            peak_load_kN: r.force(member.peak_load),
            deflection_at_peak_mm: r.number(member.deflection_at_peak),
            failure: member.failure.name().into(),
            curve: r.curve(|| MemberCurve {
                deflection_mm: points().map(|point| r.number(point.deflection)).collect(),
                load_kN: points().map(|point| r.force(point.load)).collect(),
                moment_kNm: points().map(|point| r.moment(point.moment)).collect(),
            }),
        }))
    }
}
