//! Reads a building's table of column forces in the layout of ETABS, as xlsx and as CSV, and takes
//! one column's loads from it. It prints the time and the peak memory of each.
//!
//! ```text
//! cargo bench --bench tables -- [ROWS]      500000 by default
//! ```

mod common;

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use fibrecol::Study;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

// As in the command.
#[cfg(feature = "mimalloc")]
use fibrecol_allocator as _;

const STUDY: &str = "\
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
analyses:
  design: {code: aci318-19, loads_from: {file: FILE, members: Story0/C0}}
";

const HEADING: &str = "\
TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m
";

/// Each column has 50 combinations at 3 stations, and each storey 100 columns.
fn table(rows: usize) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let row = |row: usize| {
        let (member, case, station) = (row / 150, row / 3 % 50, 1.5 * (row % 3) as f64);
        let (storey, label) = (member / 100, member % 100);
        let p: f64 = random.random_range(-3000.0..-500.0);
        let others = [(); 5].map(|()| format!("{:.4}", random.random_range(-200.0..200.0)));
        format!(
            "Story{storey},C{label},{member},ULS{case},Combination,{station},{p:.4},{},{member},{station}\n",
            others.join(",")
        )
    };
    std::iter::once(HEADING.to_owned())
        .chain((0..rows).map(row))
        .collect()
}

fn save_workbook(table: &str, path: &Path) -> Result<(), Box<dyn Error>> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(table.lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number),
                Err(_) => sheet.write(row, column, cell),
            }?;
        }
    }
    Ok(book.save(path)?)
}

fn read(file: &str) -> Result<(), Box<dyn Error>> {
    let started = Instant::now();
    Study::parse(&STUDY.replace("FILE", file), ".")?;
    print!("{file} in {:.2} s, ", started.elapsed().as_secs_f64());
    common::print_peak_memory();
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let rows = match std::env::args().skip(1).find(|arg| !arg.starts_with('-')) {
        Some(file) if file.starts_with("forces.") => return read(&file),
        Some(rows) => rows.parse()?,
        None => 500_000,
    };
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let table = table(rows);
    save_workbook(&table, &folder.path().join("forces.xlsx"))?;
    std::fs::write(folder.path().join("forces.csv"), table)?;
    for file in ["forces.xlsx", "forces.csv"] {
        // In a process of its own, whose peak is not the writer's.
        let mut reader = Command::new(std::env::current_exe()?);
        if !reader.arg(file).current_dir(&folder).status()?.success() {
            return Err(format!("{file} was not read").into());
        }
    }
    Ok(())
}
