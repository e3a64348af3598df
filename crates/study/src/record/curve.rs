//! What all curves share: named columns of equal length.

use crate::units::Quantity;

/// One column of a curve. `name` is its JSON name, which ends in its unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: &'static str,
    pub quantity: Quantity,
    pub values: Vec<Option<f64>>,
}

/// A curve seen as a table, for code that treats all curves alike.
pub trait Curve {
    /// The columns that have any place in this curve, in their JSON order.
    fn columns(&self) -> Vec<Column>;

    /// The words that lead a row of its table, each under its heading.
    fn texts(&self, _row: usize) -> Vec<(&'static str, &str)> {
        Vec::new()
    }
}

/// Declares a curve: a struct of vectors, each as `name: Type => Quantity`. An empty column is
/// left out of its table, unless all are.
macro_rules! curve {
    (
        $(#[$meta:meta])*
        pub struct $name:ident {
            $($(#[$field_meta:meta])* $field:ident: $type:ty => $quantity:ident,)+
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)+
        }

        impl $crate::record::Curve for $name {
            fn columns(&self) -> Vec<$crate::record::Column> {
                let mut columns = vec![$($crate::record::Column {
                    name: stringify!($field),
                    quantity: const { $crate::units::Quantity::$quantity.ending(stringify!($field)) },
                    values: self.$field.iter().map(|&value| value.into()).collect(),
                }),+];
                let rows = columns[0].values.len();
                columns.retain(|column| column.values.len() == rows);
                columns
            }
        }
    };
}
pub(crate) use curve;

/// A curve with its place in the case: `axial`, `moment_curvature.0`, `ductility`.
pub struct NamedCurve<'a> {
    pub name: String,
    pub curve: &'a dyn Curve,
}

impl<'a> NamedCurve<'a> {
    /// The curve, if it was kept.
    pub(crate) fn of(name: String, curve: &'a Option<impl Curve>) -> Vec<Self> {
        Vec::from_iter(curve.as_ref().map(|curve| Self { name, curve }))
    }
}
