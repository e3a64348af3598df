//! Results as tables, plots and an HTML report.
//!
//! Internal to `fibrecol`: anything here may change in any release.
