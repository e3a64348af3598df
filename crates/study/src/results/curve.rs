//! What all curves share: named columns of equal length, and a reason for ending.

use serde::{Deserialize, Serialize};

use super::{CaseResult, Quantity};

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
}

/// Implements [`Curve`] for a struct of vectors. An empty column is left out, unless all are.
macro_rules! columns {
    ($curve:ty: $($field:ident),+) => {
        impl $crate::results::Curve for $curve {
            fn columns(&self) -> Vec<$crate::results::Column> {
                let mut columns = vec![$($crate::results::Column {
                    name: stringify!($field),
                    quantity: $crate::results::Quantity::of_name(stringify!($field)),
                    values: self.$field.iter().map(|&value| value.into()).collect(),
                }),+];
                let rows = columns[0].values.len();
                columns.retain(|column| column.values.len() == rows);
                columns
            }
        }
    };
}
pub(super) use columns;

/// A curve with its place in the case: `axial`, `moment_curvature.0`, `ductility`.
pub struct NamedCurve<'a> {
    pub name: String,
    pub curve: &'a dyn Curve,
}

impl CaseResult {
    /// Every curve of the case's analyses that was kept.
    pub fn curves(&self) -> Vec<NamedCurve<'_>> {
        fn named<C: Curve>(name: String, curve: &Option<C>) -> Option<NamedCurve<'_>> {
            curve.as_ref().map(|curve| NamedCurve { name, curve })
        }
        let mut all = Vec::new();
        all.extend(
            self.axial
                .iter()
                .map(|axial| named("axial".into(), &axial.curve)),
        );
        for (i, bending) in self.moment_curvature.iter().enumerate() {
            all.push(named(format!("moment_curvature.{i}"), &bending.curve));
        }
        for (i, diagram) in self.interaction.iter().enumerate() {
            all.push(named(format!("interaction.{i}"), &diagram.curve));
        }
        for (i, contour) in self.contours.iter().enumerate() {
            all.push(named(format!("contours.{i}"), &contour.curve));
        }
        if let Some(ductility) = &self.ductility {
            all.push(named("ductility".into(), &ductility.curve));
            all.push(named(
                "ductility.moment_curvature".into(),
                &ductility.moment_curvature.curve,
            ));
        }
        all.extend(
            self.member
                .iter()
                .map(|member| named("member".into(), &member.curve)),
        );
        for (i, diagram) in self
            .design
            .iter()
            .flat_map(|design| &design.diagram)
            .enumerate()
        {
            all.push(Some(NamedCurve {
                name: format!("design.{i}"),
                curve: diagram,
            }));
        }
        all.into_iter().flatten().collect()
    }
}

/// What ended a curve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum End {
    WrapRupture,
    #[default]
    ConcreteStrain,
    SteelFracture,
    Requested,
    AxialCollapse,
    AxialOverload,
}

impl End {
    /// The word in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::WrapRupture => "wrap_rupture",
            Self::ConcreteStrain => "concrete_strain",
            Self::SteelFracture => "steel_fracture",
            Self::Requested => "requested",
            Self::AxialCollapse => "axial_collapse",
            Self::AxialOverload => "axial_overload",
        }
    }

    /// The reason in an engineer's words.
    pub fn describe(self) -> &'static str {
        match self {
            Self::WrapRupture => "the wrap ruptures",
            Self::ConcreteStrain => "the concrete reaches its ultimate strain",
            Self::SteelFracture => "a bar fractures",
            Self::Requested => "the requested end is reached",
            Self::AxialCollapse => "the section can no longer carry the axial load",
            Self::AxialOverload => "the axial load is beyond the section's capacity",
        }
    }
}
