//! Section and member analyses.
//!
//! Internal to `fibrecol`: anything here may change in any release.
