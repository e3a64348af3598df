//! What the benchmarks share.

/// As Linux reports it.
fn peak_memory_mb() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

pub fn print_peak_memory() {
    match peak_memory_mb() {
        Some(megabytes) => println!("peak memory {megabytes:.0} MB"),
        None => println!("peak memory is measured only on Linux"),
    }
}
