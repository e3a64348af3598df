//! Stress-strain laws and confinement models.
//!
//! Internal to `fibrecol`: anything here may change in any release.
