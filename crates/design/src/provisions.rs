//! A code, applied to one column.

use std::rc::Rc;

use crate::check::Criterion;
use crate::guide::Guide;
use crate::rules::Rules;

pub(crate) struct Provisions<'a> {
    pub rules: Rc<dyn Rules + 'a>,
    /// Where there is a sheet that may confine the column.
    pub guide: Option<Box<dyn Guide + 'a>>,
    /// All but the strength under axial load and bending, which follows from the two above.
    pub criteria: Vec<Box<dyn Criterion + 'a>>,
}
