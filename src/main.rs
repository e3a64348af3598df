use std::process::ExitCode;

fn main() -> ExitCode {
    fibrecol::cli::main(std::env::args_os()).into()
}
