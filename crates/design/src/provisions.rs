//! A code, applied to one column.

use std::rc::Rc;

use crate::check::Criterion;
use crate::guide::Guide;
use crate::rules::Rules;
use crate::strengthened::{Bonding, Strengthened};

pub(crate) struct Provisions<'a> {
    pub rules: Rc<dyn Rules + 'a>,
    /// Where there is a sheet that may confine the column.
    pub guide: Option<Box<dyn Guide + 'a>>,
    /// Where there is longitudinal FRP that counts.
    pub bonding: Option<Bonding<'a>>,
    /// All but the strength under axial load and bending, which follows from the two above.
    pub criteria: Vec<Box<dyn Criterion + 'a>>,
}

impl<'a> Provisions<'a> {
    /// The rules, with any longitudinal FRP.
    pub fn with_bonding(&self) -> Rc<dyn Rules + 'a> {
        let bare = self.rules.clone();
        match &self.bonding {
            Some(bonding) => Rc::new(Strengthened {
                bare,
                flexure: bonding.flexure.clone(),
            }),
            None => bare,
        }
    }
}
