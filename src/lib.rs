//! fibrecol
