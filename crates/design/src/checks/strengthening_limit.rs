//! The column must stand if its wrap is lost, in a fire say.

use std::rc::Rc;

use fibrecol_section::Column;

use super::shear::resistance::ShearResistance;
use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::loading::Loading;
use crate::request::Request;
use crate::rules::Rules;
use crate::service::Combination;
use crate::warning::{Remark, Warning};
use crate::working::{Source, Working};

const KIND: Remark = Remark::StrengtheningLimit;

pub(crate) struct StrengtheningLimit<'a, F> {
    pub column: &'a Column,
    pub request: &'a Request,
    /// The factors on the dead and the live load.
    pub factors: [f64; 2],
    /// The rule, in words.
    pub statement: (Source, &'static str),
    /// The rules for the column that has lost its wrap.
    pub bare: F,
}

impl<'a, F: Fn(&mut Working) -> Rc<dyn Rules + 'a>> Criterion for StrengtheningLimit<'a, F> {
    fn role(&self) -> Role {
        Role::LimitOnWrapping
    }

    /// At the place along the column where it is worst.
    fn run(&self, _: &[Demand], _: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let [dead, live] = self.factors;
        let name = "strengthening limit";
        let demands = self.request.combine(&[Combination { name, dead, live }]);
        if demands.is_empty() {
            return Ok(Vec::new());
        }
        working.remark(self.statement.0, self.statement.1);
        let rules = &*(self.bare)(working);
        let loadings = demands
            .iter()
            .cloned()
            .map(|demand| Loading::new(rules, demand));
        let loadings = loadings.collect::<Result<Vec<_>>>()?;
        let checks = loadings.iter().map(|loading| loading.check(None));
        let mut checks = checks.collect::<Result<Vec<_>>>()?;
        let worst = Check::worst(&checks).expect("there are loads");
        loadings[worst].introduce(rules, working);
        loadings[worst].explain(rules, None, working)?;
        let mut checks = vec![checks.swap_remove(worst)];
        if let Some(resistance) = ShearResistance::new(self.column, rules) {
            let sheared = demands.iter().filter(|demand| demand.shear.acts());
            let worst = (sheared.map(|demand| (demand, resistance.check(demand, None))))
                .max_by(|a, b| a.1.utilisation.total_cmp(&b.1.utilisation));
            if let Some((demand, check)) = worst {
                working.remark(self.statement.0, "It must carry their shear too.");
                resistance.explain(demand, None, working);
                checks.push(check);
            }
        }
        let limit = |check| Check {
            kind: KIND.name(),
            ..check
        };
        Ok(checks.into_iter().map(limit).collect())
    }

    fn no_remedy(&self) -> Option<Warning> {
        let message = "The column would not stand if its FRP were lost, so FRP alone may not strengthen it. Try a `jacket` under `repairs`, or lower the load.";
        Some(Warning::new(KIND, message))
    }
}
