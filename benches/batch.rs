//! A large study from its text to its report: wrapped columns, each with an axial curve and a
//! 25-point P-M diagram. It prints the time and the peak memory.
//!
//! ```text
//! cargo bench --bench batch -- [CASES] [THREADS]      100000 cases on every core by default
//! ```

mod common;

use std::error::Error;
use std::time::Instant;

use fibrecol::{Options, Study};

// As in the command.
#[cfg(feature = "mimalloc")]
use fibrecol_allocator as _;

/// The cases that the study's other keys make for each concrete strength.
const CASES_PER_STRENGTH: usize = 100;

fn study(cases: usize) -> String {
    let strengths = cases.div_ceil(CASES_PER_STRENGTH).max(2);
    format!(
        "column:
  shape: {{width: 400, depth: 600, corner_radius: 30}}
  concrete: {{fc: 25}}
  cover: 40
  bars: {{diameter: 20, along_width: 3, along_depth: 4}}
  steel: {{fy: 420}}
  ties: {{diameter: 10, spacing: 150, fy: 420, legs_y: 3}}
  wrap: {{layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}}
analyses:
  axial: {{}}
  interaction: {{points: 25}}
sweep:
  column.concrete.fc: {{from: 20, to: 50, count: {strengths}}}
  column.shape.depth: [400, 450, 500, 550, 600]
  column.shape.corner_radius: [20, 30, 40, 50]
  column.wrap.layers: [1, 2, 3, 4, 5]
"
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut numbers = std::env::args()
        .skip(1)
        .filter(|arg| !arg.starts_with('-'))
        .map(|arg| arg.parse());
    let cases = numbers.next().transpose()?.unwrap_or(100_000);
    let mut options = Options::default();
    options.threads = numbers.next().transpose()?;
    // The system's temporary folder may be in memory, which would hide the cost of writing.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;

    let started = Instant::now();
    let outcome = Study::parse(&study(cases), ".")?.run_to_folder(folder.path(), &options)?;
    let seconds = started.elapsed().as_secs_f64();

    let cases = outcome.header.case_count;
    println!(
        "{cases} cases in {seconds:.2} s, {:.0} µs a case",
        1e6 * seconds / cases as f64
    );
    common::print_peak_memory();
    match outcome.totals.failed_count {
        0 => Ok(()),
        failed => Err(format!("{failed} cases failed").into()),
    }
}
