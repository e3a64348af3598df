//! Checks by a design code: the only analysis that has safety factors, and that says pass or fail.

mod candidates;
mod compatibility;
mod convert;
mod echo;
mod keys;
mod repair;
mod request;
mod results;
mod run;
mod words;

use fibrecol_solver::SolveError;

use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Node};
use crate::record::Recorder;
pub use compatibility::{Compatibility, InnerForce};
pub(super) use convert::working_part;
pub(super) use keys::{HEIGHT, MAX_LAYERS};
pub use request::{LoadSource, Request};
pub(super) use request::{check_sheet, refusal};
pub use results::{
    Design, DesignCheck, DesignDiagram, DesignRepair, DesignTotals, Quantities, RepairTrial,
    StepBasis, Term, WorkingPart, WorkingStep,
};

impl Analysis for Request {
    type Output = Option<Box<Design>>;
    const BASIS: Basis = Basis::Code;
    const CHECKS_LOADS: bool = true;

    fn key() -> Key {
        keys::key()
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let keys = <keys::DesignKeys as crate::read::Keys>::read(node)?;
        let request = request::read(node, &keys, context)?;
        if context.echo.is_on() {
            echo::echo(node.key, keys, &request, context.echo);
        }
        Ok(request)
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let design = run::run(job.column, self, job.keeps_working, r)?;
        Ok(Some(Box::new(design)))
    }

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        let factored = self.request.loads.iter().map(|demand| demand.load.p);
        let places = self.request.service_loads();
        factored.chain(places.map(|loads| loads.dead.p + loads.live.p))
    }
}
