//! Loads that all pull, as they do when the sign of P is the wrong way round.

use crate::analyses::Analyses;
use crate::record::Recorder;
use crate::warning::StudyWarning;

pub(super) fn warn(asked: &Analyses, recorder: &mut Recorder) {
    let from_table = (asked.design.iter())
        .filter_map(|design| design.source.as_ref())
        .any(|source| source.is_all_tension);
    let message = match (from_table, asked.some_only_pull()) {
        (true, _) => {
            "Every load that the table gives a member pulls on it. Check the sign of P: with M2 and M3 tension is positive, as exported, and with Mx and My compression is. `loads_from.compression` sets it."
        }
        (false, true) => {
            "Every load pulls on the column. Check the sign of P: compression is positive."
        }
        (false, false) => return,
    };
    recorder.add_warning(StudyWarning::AllTension.with(message));
}
