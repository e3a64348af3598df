//! One case of a study, validated and ready to solve.

use fibrecol_design::Shear;
use fibrecol_section::Column;

use crate::analyses::Analyses;
use crate::analysis::Context;
use crate::column;
use crate::error::StudyError;
use crate::measured::given::{self, Test};
use crate::read::{Echo, Fault, Node};
use crate::record::{Input, Value};
use crate::units::Units;

/// A case as the study generates it.
pub struct Case {
    /// The name as written, then the swept values and the sample's number.
    pub name: String,
    /// One value for each of [`Study::parameters`](crate::Study::parameters), in that order.
    pub parameters: Vec<Value>,
    /// From a sweep, a sample or a table, so that a fault fails this case and not the study.
    pub generated: bool,
    pub input: Result<Box<CaseInput>, StudyError>,
}

/// What is analysed, and what it is compared with.
pub struct CaseInput {
    pub column: Column,
    pub analyses: Analyses,
    pub measured: Option<Test>,
    /// Whether the case's own loads have a shear or a torsion, and no `design` to read it.
    pub has_unchecked_shear: bool,
    /// The inputs as they were understood; empty unless they were asked for.
    pub echo: Vec<Input>,
}

impl CaseInput {
    /// From the case's merged values. The other arguments are as in [`Context`].
    pub(crate) fn read(
        root: &Node,
        name: Option<&str>,
        units: Units,
        find_case: &dyn Fn(&Node) -> Result<usize, Fault>,
        mut echo: Echo,
    ) -> Result<Box<Self>, Fault> {
        let column = column::read(root, units, &mut echo)?;
        let analyses = Analyses::read(&mut Context {
            root,
            column: &column,
            name,
            units,
            find_case,
            echo: &mut echo,
        })?;
        if analyses.is_only_design() {
            echo.forget(root.key.inner("column"), &["model"]);
        }
        let measured = |node| given::read(node, &analyses, units);
        let has_shear = |load| column::load::shear(load).is_ok_and(|own| own != Shear::default());
        Ok(Box::new(Self {
            has_unchecked_shear: analyses.design.is_none()
                && root.list("loads").iter().any(has_shear),
            measured: root.get("measured").map_or(Ok(None), measured)?,
            column,
            analyses,
            echo: echo.into_rows(),
        }))
    }
}
