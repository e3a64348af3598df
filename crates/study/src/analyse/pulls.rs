//! Loads that all pull, as they do when the sign of P is the wrong way round.

use super::Recorder;
use crate::case::{Analyses, DesignRequest, are_pulls};

pub(super) fn warn(asked: &Analyses, recorder: &mut Recorder) {
    let from_table = (asked.design.iter())
        .filter_map(|design| design.source.as_ref())
        .any(|source| source.is_all_tension);
    let checked = asked.capacity.iter().flat_map(|request| &request.loads);
    let bent = asked.moment_curvature.iter();
    let given = are_pulls(asked.design.iter().flat_map(axial_loads))
        || are_pulls(checked.map(|named| named.load.p))
        || are_pulls(bent.flat_map(|request| request.axial_loads.iter().copied()))
        || are_pulls(asked.ductility.iter().map(|request| request.axial_load));
    let message = match (from_table, given) {
        (true, _) => {
            "Every load that the table gives a member pulls on it. Check the sign of P: with M2 and M3 tension is positive, as exported, and with Mx and My compression is. `loads_from.compression` sets it."
        }
        (false, true) => {
            "Every load pulls on the column. Check the sign of P: compression is positive."
        }
        (false, false) => return,
    };
    recorder.warn_of("all_tension", message);
}

fn axial_loads(design: &DesignRequest) -> impl Iterator<Item = f64> {
    let factored = design.request.loads.iter().map(|demand| demand.load.p);
    let places = design
        .request
        .service
        .iter()
        .flat_map(|loads| &loads.places);
    factored.chain(places.map(|loads| loads.dead.p + loads.live.p))
}
