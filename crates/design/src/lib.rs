//! Design-code checks with their working.
//!
//! Internal to `fibrecol`: anything here may change in any release.
