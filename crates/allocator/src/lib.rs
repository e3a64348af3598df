//! Makes mimalloc the allocator of any program that names this crate.
//!
//! Every allocation passes through code that is generated beside this declaration. So it stands
//! apart from the command, which a plain release build does not optimise.

/// A case makes many small allocations, and the system's allocator spends a fifth of its time on them.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
