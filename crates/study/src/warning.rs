//! The warnings that a study adds to those of its columns and its designs.

use crate::record::Warning;

fibrecol_materials::warning_codes! {
    StudyWarning {
        UnusedRows = "unused_rows",
        UnusedColumns = "unused_columns",
        UnusedSheets = "unused_sheets",
        UnusedMembers = "unused_members",
        UnusedOutputCases = "unused_output_cases",
        UnfactoredLoads = "unfactored_loads",
        AllTension = "all_tension",
        ShearUnused = "shear_unused",
        LocalAxes = "local_axes",
        LoadNotCarried = "load_not_carried",
        NotCompared = "not_compared",
        ComparedWithMember = "compared_with_member",
    }
}

impl StudyWarning {
    pub fn with(self, message: impl Into<String>) -> Warning {
        fibrecol_materials::Warning::new(self, message).into()
    }
}
