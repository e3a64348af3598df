//! A factored load, and how the column that carries it is held.

use fibrecol_section::Load;

use crate::member::MemberMoment;
use crate::shear::Shear;
use crate::working::Dimension::{Length, Moment, Number};
use crate::working::{GIVEN, Working, chosen};

/// How a non-sway column is held and loaded, in one plane of bending.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bracing {
    /// Else the height, else the span of the stations.
    pub unbraced_length: Option<f64>,
    pub k: f64,
    /// βdns.
    pub sustained_share: Option<f64>,
    /// M1/M2, negative in single curvature. Else a force table's, else −1.
    pub end_moment_ratio: Option<f64>,
}

impl Bracing {
    /// βdns where nothing gives it.
    pub const SUSTAINED_SHARE: f64 = 0.6;
}

impl Default for Bracing {
    fn default() -> Self {
        Self {
            unbraced_length: None,
            k: 1.0,
            sustained_share: None,
            end_moment_ratio: None,
        }
    }
}

/// A factored load, from a first-order analysis.
#[derive(Debug, Clone, PartialEq)]
pub struct Demand {
    pub name: String,
    pub load: Load,
    pub shear: Shear,
    /// For bending by Mx and by My.
    pub bracing: [Bracing; 2],
    pub origin: Origin,
    /// Of its member's stations.
    pub span: Option<f64>,
    /// Mx and My of its combination, over that member.
    pub member_moments: Option<[MemberMoment; 2]>,
}

impl Demand {
    pub fn new(name: impl Into<String>, load: Load, bracing: [Bracing; 2]) -> Self {
        Self {
            name: name.into(),
            load,
            shear: Shear::default(),
            bracing,
            origin: Origin::Concurrent,
            span: None,
            member_moments: None,
        }
    }

    /// Whether both are corners of an envelope that differ only in their moments.
    pub(crate) fn is_corner_like(&self, other: &Self) -> bool {
        self.origin != Origin::Concurrent
            && (self.origin, self.load.p, self.shear) == (other.origin, other.load.p, other.shear)
    }

    /// Mx for `axis` 0, and My for 1.
    pub(crate) fn moment(&self, axis: usize) -> f64 {
        [self.load.mx, self.load.my][axis]
    }

    /// How the moment runs along the member: as given, else as a force table has it, else constant.
    pub(crate) fn member(&self, axis: usize) -> MemberMoment {
        let constant = MemberMoment {
            greatest: self.moment(axis),
            ratio: -1.0,
            is_side_loaded: false,
        };
        let found = self
            .member_moments
            .map_or(constant, |moments| moments[axis]);
        match (self.origin, self.bracing[axis].end_moment_ratio) {
            (Origin::Envelope { .. }, _) => constant,
            (Origin::Concurrent, None) => found,
            (Origin::Concurrent, Some(ratio)) => MemberMoment {
                ratio,
                is_side_loaded: false,
                ..found
            },
        }
    }

    /// The same, shown with the column's length as k, lu, Mmax and (M1/M2).
    pub(crate) fn show_member(
        &self,
        axis: usize,
        length: f64,
        working: &mut Working,
    ) -> MemberMoment {
        let (member, bracing) = (self.member(axis), self.bracing[axis]);
        working.name("k", Number, bracing.k);
        let text = ["Unbraced length for Mx", "Unbraced length for My"][axis];
        working.show(GIVEN, text, "lu", Length, length);
        working.show(
            GIVEN,
            "Greatest moment along the column",
            "Mmax",
            Moment,
            member.greatest.abs(),
        );
        let (source, text) = match (self.origin, bracing.end_moment_ratio, self.member_moments) {
            (Origin::Concurrent, Some(_), _) => (
                GIVEN,
                "Ratio of the end moments, negative in single curvature",
            ),
            _ if member.is_side_loaded => (
                chosen(""),
                "The moment between the ends passes both, so single curvature is taken",
            ),
            (Origin::Concurrent, None, Some(_)) => (
                GIVEN,
                "Ratio of the force table's end moments, negative in single curvature",
            ),
            _ => (
                chosen(""),
                "The end moments are unknown, so single curvature is taken",
            ),
        };
        working.show(source, text, "(M1/M2)", Number, member.ratio);
        member
    }

    /// With the axial load and the moments multiplied by these.
    pub(crate) fn scaled(&self, axial: f64, bending: f64) -> Self {
        let scaled = |member: MemberMoment| MemberMoment {
            greatest: bending * member.greatest,
            ..member
        };
        Self {
            load: Load {
                p: axial * self.load.p,
                mx: bending * self.load.mx,
                my: bending * self.load.my,
            },
            member_moments: self.member_moments.map(|moments| moments.map(scaled)),
            ..self.clone()
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// Forces that act together.
    Concurrent,
    /// A corner of an envelope. Its moments may come with any axial load from `least_p` to its own.
    Envelope { least_p: f64 },
}
