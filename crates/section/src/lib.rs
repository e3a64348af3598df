//! A column's geometry, confined zones and fibres.
//!
//! Internal to `fibrecol`: anything here may change in any release.
