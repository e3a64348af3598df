use std::process::ExitCode;

#[cfg(feature = "mimalloc")]
use fibrecol_allocator as _;

fn main() -> ExitCode {
    fibrecol::cli::main(std::env::args_os()).into()
}
