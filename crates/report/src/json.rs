//! A case as JSON, and back.
//!
//! Neither function is generic, so serde's code for all results is compiled once, and here, where
//! a plain release build optimises it.

use fibrecol_study::results::CaseResult;

#[inline(never)]
pub fn write_case(case: &CaseResult, line: &mut Vec<u8>) -> serde_json::Result<()> {
    serde_json::to_writer(line, case)
}

#[inline(never)]
pub fn read_case(text: &str) -> serde_json::Result<CaseResult> {
    serde_json::from_str(text)
}
