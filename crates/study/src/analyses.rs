//! The analyses, one module each. A new one is a module and a line in [`with_analyses!`].

pub mod axial;
pub mod capacity;
pub mod design;
pub mod ductility;
pub mod interaction;
pub mod member;
pub mod moment_curvature;
pub mod seismic;
pub mod state;
pub mod strength;

mod shared;

use crate::analysis::{Analysis, Basis, Context};
use crate::column::load::are_pulls;
use crate::read::suggest::either;
use crate::read::{Fault, Key, Node, group};
use crate::record::Outputs;

/// Hands a macro the list of analyses, in the order of a case's results. Each is a module with a
/// `Request` that implements [`Analysis`], and the fields of a case that it fills.
macro_rules! with_analyses {
    ($then:ident) => {
        $then! {
            axial { axial: Option<axial::Axial> }
            moment_curvature { moment_curvature: Vec<moment_curvature::MomentCurvature> }
            interaction { interaction: Vec<interaction::Interaction>, contours: Vec<interaction::Contour> }
            capacity { capacity: Vec<capacity::LoadCheck> }
            state { state: Vec<state::LoadState> }
            ductility { ductility: Option<Box<ductility::Ductility>> }
            member { member: Option<member::Member> }
            strength { strength: Vec<strength::Strength> }
            design { design: Option<Box<design::Design>> }
            seismic { seismic: Option<Box<seismic::Seismic>> }
        }
    };
}
pub(crate) use with_analyses;

macro_rules! requests {
    ($($name:ident { $_field:ident: $first:ty $(, $_others:ident: $_types:ty)* })+) => {
        /// The analyses that are asked of a case.
        pub struct Analyses {
            $(pub $name: Option<$name::Request>,)+
        }

        /// The names of the analyses that give a list of results.
        pub fn listed() -> impl Iterator<Item = &'static str> {
            [$(<$first>::IS_LIST.then_some(stringify!($name))),+].into_iter().flatten()
        }

        pub(crate) fn key() -> Key {
            let keys = vec![$($name::Request::key().named(stringify!($name), "").may_be_empty()),+];
            group(keys).named("analyses", "What to compute for each case.").may_be_empty()
        }

        fn checks_loads(node: &Node) -> bool {
            $($name::Request::CHECKS_LOADS && node.get(stringify!($name)).is_some())||+
        }

        impl Analyses {
            fn read_each(node: &Node, context: &mut Context) -> Result<Self, Fault> {
                Ok(Self {
                    $($name: (node.get(stringify!($name)))
                        .map(|node| $name::Request::from_keys(node, context))
                        .transpose()?,)+
                })
            }

            /// The name and the basis of each that is asked for.
            fn asked(&self) -> impl Iterator<Item = (&'static str, Basis)> {
                [$(self.$name.as_ref().map(|_| (stringify!($name), $name::Request::BASIS))),+]
                    .into_iter()
                    .flatten()
            }

            /// Whether the axial loads of some analysis all pull.
            pub(crate) fn some_only_pull(&self) -> bool {
                $(are_pulls(self.$name.iter().flat_map(Analysis::axial_loads)))||+
            }
        }
    };
}
with_analyses!(requests);

impl Analyses {
    pub(crate) fn read(context: &mut Context) -> Result<Self, Fault> {
        let root = context.root;
        let asks = |node: &&Node| node.children().iter().any(|node| !node.is_null());
        let node = root
            .get("analyses")
            .filter(asks)
            .ok_or_else(|| nothing_asked(root))?;
        if let Some(unused) = root.list("loads").first().filter(|_| !checks_loads(node)) {
            return Err(unused.fault(
                "no analysis checks this load; add `capacity:`, `state:` or `design` under `analyses`",
            ));
        }
        Self::read_each(node, context)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.asked().any(|(asked, _)| asked == name)
    }

    /// Whether any of them needs the column's stress-strain model.
    pub(crate) fn need_model(&self) -> bool {
        self.asked().any(|(_, basis)| basis == Basis::Model)
    }

    /// Whether all are by a design code, so that no mean prediction belongs to the case.
    pub(crate) fn is_only_design(&self) -> bool {
        self.asked().all(|(_, basis)| basis == Basis::Code)
    }
}

fn nothing_asked(root: &Node) -> Fault {
    let known = root.key.find("analyses").map_or(&[][..], |key| key.keys());
    let names: Vec<&str> = known.iter().map(|key| key.name).collect();
    let message = format!(
        "nothing is asked for; under `analyses`, add {}",
        either(&names)
    );
    Fault::new("analyses", root.toward("analyses").origin, message)
}
