//! What a case does with the results of any analysis.

use super::curve::NamedCurve;
use super::figure::{Record, Row};

/// One result of an analysis.
pub trait Output: Record + Default {
    /// Adds the figures of all of a case's results of this kind.
    fn summarise(all: &[Self], row: &mut Row) {
        for (index, one) in all.iter().enumerate() {
            row.add(one, index);
        }
    }

    /// Adds every figure that there can be, so that a plot's names can be checked before a run.
    fn declare(row: &mut Row) {
        row.add(&Self::default(), 0);
    }

    /// The curves that were kept. `name` is its place in the case.
    fn curves(&self, _name: String) -> Vec<NamedCurve<'_>> {
        Vec::new()
    }

    /// Drops what a large study does not keep, and says whether the rest is kept.
    fn keep_only_summary(&mut self) -> bool {
        true
    }
}

/// A field of a case: one result or a list of them, and none where they were not asked for.
pub trait Outputs {
    type Item: Output;
    const IS_LIST: bool = false;

    fn items(&self) -> &[Self::Item];

    fn keep_only_summary(&mut self);

    fn is_absent(&self) -> bool {
        self.items().is_empty()
    }

    fn curves(&self) -> impl Iterator<Item = NamedCurve<'_>> {
        let name = |index| Self::Item::PATH.replace(".0", &format!(".{index}"));
        (self.items().iter().enumerate()).flat_map(move |(index, item)| item.curves(name(index)))
    }
}

impl<T: Output> Outputs for Option<T> {
    type Item = T;

    fn items(&self) -> &[T] {
        self.as_slice()
    }

    fn keep_only_summary(&mut self) {
        self.take_if(|item| !item.keep_only_summary());
    }
}

impl<T: Output> Outputs for Vec<T> {
    type Item = T;
    const IS_LIST: bool = true;

    fn items(&self) -> &[T] {
        self
    }

    fn keep_only_summary(&mut self) {
        self.retain_mut(T::keep_only_summary);
    }
}

/// Implements [`Outputs`] for a result that is boxed, since it is large and most cases have none.
macro_rules! boxed_output {
    ($result:ty) => {
        impl $crate::record::Outputs for Option<Box<$result>> {
            type Item = $result;

            fn items(&self) -> &[$result] {
                self.as_deref().map_or(&[], std::slice::from_ref)
            }

            fn keep_only_summary(&mut self) {
                self.take_if(|item| !$crate::record::Output::keep_only_summary(&mut **item));
            }
        }
    };
}
pub(crate) use boxed_output;

/// Implements [`Output`] for a result whose one curve is its field `curve`.
macro_rules! output_with_curve {
    ($result:ty) => {
        impl $crate::record::Output for $result {
            fn curves(&self, name: String) -> Vec<$crate::record::NamedCurve<'_>> {
                $crate::record::NamedCurve::of(name, &self.curve)
            }

            fn keep_only_summary(&mut self) -> bool {
                self.curve = None;
                true
            }
        }
    };
}
pub(crate) use output_with_curve;
