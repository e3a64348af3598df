//! Mander's model for the column as it stands, and what Wei and Wu find that a wrap adds to it.
//!
//! Joining them is our choice. A wrap only ever adds stress, and never ends a curve sooner.

use super::distribution::DISTRIBUTION;
use super::mander::{self, Pressures};
use super::options::ULTIMATE_STRAIN;
use super::wei_wu::{self, WeiWu};
use super::{Model, ModelChoice, NORMAL_STRENGTH, WrapRole};
use crate::{
    ConcreteLaws, ConcreteLimit, ConfinedConcrete, Confinement, Edge, Factor, Invalid, Law, Piece,
    WrapConfinement,
};

pub static MODEL: Model = Model {
    name: "combined",
    summary: "Mander's curves for the column as it stands, and what Wei and Wu find that a wrap adds: one model before and after wrapping",
    source: "Mander, Priestley and Park 1988; Wei and Wu 2012",
    applies_to: "rectangles and circles, with a wrap, ties, both or neither; wrapped ellipses",
    options: &[DISTRIBUTION, ULTIMATE_STRAIN],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: mander::GREATEST_ASPECT_RATIO,
    wrap: WrapRole::CONFINES,
    counts_ties: true,
    uses: mander::USES,
    unwrapped_strain: mander::unwrapped_strain,
    apply,
};

/// The strain over which a ruptured wrap's support is lost: as long as cover takes to spall.
const RELEASE: f64 = mander::SPALLED - mander::SPALLING;

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let bare = Confinement {
        concrete: wei_wu::with_defaults(&column.concrete),
        wrap: None,
        ..column.clone()
    };
    let pressures = Pressures::new(&bare, choice)?;
    let mut concrete = pressures.concrete(choice, &mander::ORIGINAL, None)?;
    concrete
        .factors
        .push((Factor::EPS_0, bare.concrete.eps_0()));
    if let Some(wrap) = &column.wrap {
        let needed_by =
            "the default model, `combined`. Give it, or choose a model that takes a `hoop_limit`";
        let curve = WeiWu::new(column, needed_by)?;
        add_wrap(&mut concrete, &bare, wrap, &curve, choice);
        curve.describe(&mut concrete);
    }
    Ok(concrete)
}

fn add_wrap(
    concrete: &mut ConfinedConcrete,
    bare: &Confinement,
    wrap: &WrapConfinement,
    curve: &WeiWu,
    choice: &ModelChoice,
) {
    let (fc, own_limit) = (bare.concrete.fc, concrete.limits[0]);
    let last = own_limit
        .strain
        .max(curve.rupture.0)
        .min(ConfinedConcrete::GREATEST_STRAIN);
    concrete.limits = ConcreteLimit::later_of(ConcreteLimit::rupture(curve.rupture.0), own_limit);
    // `model.ultimate_strain` replaces the first, and must apply where it does on the bare column.
    concrete.limits.reverse();
    concrete.bare_again_from = Some(curve.rupture.0);

    let (cover, core) = match &concrete.laws {
        ConcreteLaws::Cored { cover, .. } => {
            let own = mander::ORIGINAL.curve(&bare.concrete, concrete.strength.unwrap_or(fc));
            (
                cover,
                Some(Law::new(own.pieces(last.max(choice.reach(last)))).held()),
            )
        }
        laws => (laws.named()[0].1, None),
    };
    let tie_gain = core.as_ref().map(|core| {
        let plain = mander::ORIGINAL.curve(&bare.concrete, fc);
        core.minus(&Law::new(plain.pieces(plain.peak_strain)).held())
            .positive_part()
    });
    let mean = curve.law();
    let above_fc = mean
        .minus(&Law::through(&[(0.0, fc), (curve.rupture.0, fc)]))
        .positive_part();
    // The cover's law and the core's, where the wrap's gain over fc counts `weight` times.
    let laws = |weight: f64| {
        let wrapped = released(&mean.combine(1.0, &above_fc, weight - 1.0));
        let in_cover = cover.max(&wrapped);
        let in_core = match core.as_ref().zip(tie_gain.as_ref()) {
            Some((core, gain)) => core.max(&wrapped.plus(gain)),
            None => in_cover.clone(),
        };
        [in_cover, in_core]
    };
    let [mean_cover, mean_core] = laws(1.0);
    concrete.strength = Some(mean_core.peak(last));
    let weight = choice.concentration(bare.net_area(), wrap.net_zone_area);
    concrete.laws = match weight.filter(|weight| *weight > 1.0 + 1e-9) {
        None if core.is_none() => ConcreteLaws::Uniform(mean_cover),
        None => ConcreteLaws::Cored {
            cover: mean_cover,
            core: mean_core,
            edge: Edge::TieCentre,
            ties: None,
        },
        Some(weight) => {
            let ([cover, in_core], [wrap_cover, wrap_core]) = (laws(0.0), laws(weight));
            let zones = Box::new([cover, wrap_cover, in_core, wrap_core]);
            match core {
                Some(_) => ConcreteLaws::WrappedCore(zones),
                None => ConcreteLaws::Zoned(zones),
            }
        }
    };
}

/// A law that ends where the wrap ruptures, with a straight fall to nothing after that.
pub(super) fn released(law: &Law) -> Law {
    let fall = law
        .pieces()
        .last()
        .map(|last| Piece::line((last.to, last.stress(last.to)), (last.to + RELEASE, 0.0)));
    Law::new(law.pieces().iter().copied().chain(fall))
}
