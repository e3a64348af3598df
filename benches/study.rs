//! One study from its text to its results in memory, again and again on one thread. It prints the
//! least and the median time in seconds, as JSON. The comparison in `benches/peers` calls it.
//!
//! ```text
//! cargo bench --bench study -- [STUDY] [SECONDS] [--curves]      examples/tan.yaml for 1 s by default
//! ```

use std::error::Error;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use fibrecol::{Options, Study};

// As in the command.
#[cfg(feature = "mimalloc")]
use fibrecol_allocator as _;

fn main() -> Result<(), Box<dyn Error>> {
    let mut args = std::env::args().skip(1).filter(|arg| !arg.starts_with('-'));
    let path = args.next().unwrap_or_else(|| "examples/tan.yaml".into());
    let seconds: f64 = args.next().map_or(Ok(1.0), |arg| arg.parse())?;
    let text = std::fs::read_to_string(&path)?;
    let base = Path::new(&path).parent().unwrap_or(Path::new("."));

    let mut options = Options::default();
    options.threads = Some(1);
    options.curves = std::env::args().any(|arg| arg == "--curves");

    let (mut times, began) = (Vec::new(), Instant::now());
    while times.is_empty() || began.elapsed().as_secs_f64() < seconds {
        let started = Instant::now();
        let results = Study::parse(black_box(&text), base)?.run(&options)?;
        let failed = black_box(results).totals.failed_count;
        times.push(started.elapsed().as_secs_f64());
        if failed > 0 {
            return Err(format!("{failed} cases failed").into());
        }
    }
    times.sort_by(f64::total_cmp);
    let (runs, least, median) = (times.len(), times[0], times[times.len() / 2]);
    println!(r#"{{"runs": {runs}, "least": {least}, "median": {median}}}"#);
    Ok(())
}
