//! The least area of bars that a code allows.

use std::rc::Rc;

use fibrecol_section::Load;

use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::rules::Rules;
use crate::warning::{Remark, Warning};
use crate::working::Working;

const KIND: Remark = Remark::LeastSteel;

pub(crate) struct LeastSteel<'a>(pub Rc<dyn Rules + 'a>);

impl Criterion for LeastSteel<'_> {
    fn role(&self) -> Role {
        Role::Limit
    }

    fn run(&self, demands: &[Demand], _: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let (p, utilisation) = self.0.least_steel(demands, working);
        let load = Load {
            p,
            ..Load::default()
        };
        Ok(vec![Check::limit(
            "least steel",
            KIND.name(),
            load,
            utilisation,
        )])
    }

    fn no_remedy(&self) -> Option<Warning> {
        let message = "The column has less than the least steel that the code allows, and a wrap adds none. Try a `jacket` under `repairs`.";
        Some(Warning::new(KIND, message))
    }
}
