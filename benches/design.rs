//! Sizes the wrap of every column of a building, from its two tables to its report, and then
//! chooses repairs for the same columns under heavier loads. The columns are slender, and each has
//! its own biaxial loads.
//!
//! ```text
//! cargo bench --bench design -- [COLUMNS] [LOADS] [THREADS]      500 and 100, on every core
//! ```

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::time::Instant;

use fibrecol::{Options, Study};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

const COLUMN: &str = "\
cases_from: columns.csv
column:
  shape: {corner_radius: 30}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 200, fy: 420}";

/// Each of these two continues [`COLUMN`].
const WRAPS: &str = "
  wrap: {layers: 0, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%}
analyses:
  design: {code: aci318-19, exposure: interior, unbraced_length: 3 m, loads_from: forces.csv}
";

const REPAIRS: &str = "
analyses:
  design:
    code: aci318-19
    exposure: interior
    unbraced_length: 3 m
    loads_from: {file: forces.csv, output_cases: ['U*'], dead_cases: [Dead], live_cases: [Live]}
    repairs:
      - wrap:
          - {name: A, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.7%, price: 30}
          - {name: B, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%, price: 52}
      - longitudinal_frp: {fibre: carbon, thickness: 1.2, modulus: 165 GPa, rupture_strain: 1.7%}
      - jacket:
          thickness: [75, 100, 125, 150]
          concrete: {fc: 35}
          cover: 30
          bars: {diameter: 20, along_width: 4, along_depth: 4}
          steel: {fy: 500}
          ties: {diameter: 10, spacing: 100, fy: 420}
          interface: {roughened: true}
";

/// For each column in turn: its axial loads over its strength, and their eccentricities over its
/// sides.
type Demands = [(f64, f64)];
const FOR_WRAPS: &Demands = &[(1.08, 0.08)];
/// A little too much compression, too much bending, and two that are far beyond any FRP.
const FOR_REPAIRS: &Demands = &[(1.15, 0.08), (0.12, 1.25), (1.8, 0.1), (1.0, 0.3)];

/// The schedule and the force table.
fn tables(columns: usize, loads: usize, demands: &Demands) -> Result<[String; 2], std::fmt::Error> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut schedule = "name,shape.width,shape.depth,concrete.fc\n".to_owned();
    let mut forces =
        "Story,Column,Output Case,Case Type,Station,P,M2,M3\n,,,,m,kN,kN-m,kN-m\n".to_owned();
    for column in 0..columns {
        let width: f64 = random.random_range(420.0..600.0);
        let (depth, fc) = (
            width * random.random_range(1.0..1.3),
            random.random_range(20.0..35.0),
        );
        let (storey, label) = (column / 25, column % 25);
        writeln!(schedule, "S{storey}/C{label},{width:.0},{depth:.0},{fc:.1}")?;
        // Near ACI 318's greatest factored load, in kN.
        let strength = 0.52e-3 * (0.85 * fc * width * depth + 1.25e6);
        let (greatest, eccentricity) = demands[column % demands.len()];
        let lever = eccentricity * 1e-3;
        for (case, share) in [("Dead", 0.45), ("Live", 0.2)]
            .iter()
            .filter(|_| demands.len() > 1)
        {
            for station in [0, 3] {
                let p = -share * greatest * strength;
                writeln!(
                    forces,
                    "S{storey},C{label},{case},LinStatic,{station},{p:.2},0,0"
                )?;
            }
        }
        for load in 0..loads {
            let p = strength * random.random_range(0.28 * greatest..greatest);
            let [m2, m3] = [width, depth].map(|side| p * side * random.random_range(-lever..lever));
            let (case, station) = (load / 2, 3 * (load % 2));
            writeln!(
                forces,
                "S{storey},C{label},U{case},Combination,{station},{:.2},{m2:.2},{m3:.2}",
                -p
            )?;
        }
    }
    Ok([schedule, forces])
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args().skip(1).filter(|arg| !arg.starts_with('-'));
    let mut numbers = arguments.map(|arg| arg.parse());
    let columns = numbers.next().transpose()?.unwrap_or(500);
    let loads = numbers.next().transpose()?.unwrap_or(100);
    let mut options = Options::default();
    options.threads = numbers.next().transpose()?;
    for (study, demands) in [(WRAPS, FOR_WRAPS), (REPAIRS, FOR_REPAIRS)] {
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        let [schedule, forces] = tables(columns, loads, demands)?;
        fs::write(folder.path().join("columns.csv"), schedule)?;
        fs::write(folder.path().join("forces.csv"), forces)?;

        let started = Instant::now();
        let outcome = Study::parse(&[COLUMN, study].concat(), folder.path())?
            .run_to_folder(folder.path().join("results"), &options)?;
        let seconds = started.elapsed().as_secs_f64();

        let sized = (outcome.totals.design)
            .filter(|sized| sized.count() == columns)
            .ok_or("some columns were not sized")?;
        println!("{columns} columns with {loads} loads each in {seconds:.2} s, report included");
        if study == REPAIRS {
            let (failing, repaired) = (sized.failing, sized.repaired);
            println!("Repairs: {failing} fail as they stand, and {repaired} of them get one");
        } else {
            println!(
                "Wraps: {} pass as they stand, {} need a wrap, {} have no remedy",
                sized.pass_unwrapped, sized.need_wrap, sized.no_remedy
            );
        }
    }
    Ok(())
}
