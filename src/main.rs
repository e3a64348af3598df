use std::process::ExitCode;

/// A case makes many small allocations, and the system's allocator spends a fifth of its time on them.
#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    fibrecol::cli::main(std::env::args_os()).into()
}
