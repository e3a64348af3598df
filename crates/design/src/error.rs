//! A design fails to finish only for bad input, or where the solver does not converge.

pub(crate) type Result<T> = std::result::Result<T, fibrecol_solver::SolveError>;
