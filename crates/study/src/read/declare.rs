//! One declaration of a group of keys, and of the struct that holds their values.

use super::key::Key;
use super::source::Fault;
use super::tree::Node;
use crate::record::Value;

/// Some keys of a group. Several such sets may share one group, and each is read on its own.
pub trait Keys: Sized {
    fn declare() -> Vec<Key>;

    fn read(group: &Node) -> Result<Self, Fault>;

    /// Each key's name and what it shows, in the order declared.
    fn shown(&self) -> Vec<(&'static str, Vec<Value>)>;
}

/// Declares a struct whose fields are keys, each as `name: Type = default => description`.
///
/// The doc comment is the key's help. A key without a default is required, unless its type is an
/// `Option`. Numbers are read in N, mm and MPa, and defaults are given so. A nested group is a
/// [`Node`], which its own `Keys` then read.
macro_rules! keys {
    (
        $(#[$meta:meta])*
        $visibility:vis struct $name:ident {
            $($(#[doc = $help:literal])* $key:ident: $type:ty $(= $default:expr)? => $about:expr,)+
        }
    ) => {
        $(#[$meta])*
        $visibility struct $name {
            $(pub $key: $type,)+
        }

        impl $crate::read::Keys for $name {
            fn declare() -> Vec<$crate::read::Key> {
                vec![$($about
                    .named(stringify!($key), concat!($($help),*).trim())
                    .of_type::<$type>(None$(.or(Some($default)))?),)+]
            }

            fn read(group: &$crate::read::Node) -> Result<Self, $crate::read::Fault> {
                Ok(Self {
                    $($key: group.field(stringify!($key), || None$(.or(Some($default)))?)?,)+
                })
            }

            fn shown(&self) -> Vec<(&'static str, Vec<$crate::record::Value>)> {
                vec![$((stringify!($key), $crate::read::Field::shown(&self.$key)),)+]
            }
        }
    };
}
pub(crate) use keys;
