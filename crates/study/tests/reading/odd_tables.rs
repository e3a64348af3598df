//! Tables with odd names and shapes, from which every number must come out or be named.

use fibrecol_section::Load;
use fibrecol_study::{Study, StudyError};
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use crate::{beside, forces, input, warnings};

const NAMES: [&str; 20] = [
    "Total",
    "sum",
    "TOTAL:",
    "# 1",
    "# wind",
    "#3",
    "--",
    "=A1",
    "1.2D+1.6L",
    "a;b",
    "a,b",
    "a|b",
    "12\" pile",
    "Säule",
    "柱",
    "kN",
    "P",
    "name",
    "007",
    "TABLE: x",
];
/// A table with one of these may be refused for it.
const LOAD_HEADERS: [&str; 4] = ["Mx bottom [kNm]", "MZ [kNm]", "Axial 2", "Wind [kN]"];
const OTHER_HEADERS: [&str; 4] = ["Area", "Drift [mm]", "notes", "Höhe [m]"];
/// In place of a number.
const SLIPS: [&str; 5] = ["", "\"", "-", "n/a", "〃"];

#[derive(Clone)]
enum Cell {
    Text(&'static str),
    Number(f64),
}

struct OddTable {
    rows: Vec<Vec<Cell>>,
    /// Each row of loads, with its number in the file; none where it has a slip.
    loads: Vec<(usize, Option<[f64; 3]>)>,
    /// What a message must have, for the numbers that are no loads.
    to_name: Vec<String>,
    /// What a refusal may be for.
    causes: Vec<String>,
}

/// `headers` are those of the name, P, Mx and My.
fn odd_table(random: &mut ChaCha8Rng, headers: [&'static str; 4]) -> OddTable {
    let mut table = OddTable {
        rows: Vec::new(),
        loads: Vec::new(),
        to_name: Vec::new(),
        causes: Vec::new(),
    };
    let mut headers = headers.to_vec();
    if random.random_bool(0.4) {
        let others = [LOAD_HEADERS, OTHER_HEADERS].concat();
        let header = *others.choose(random).unwrap();
        let name = header.split(" [").next().unwrap();
        headers.push(header);
        table.to_name.push(name.into());
        if LOAD_HEADERS.contains(&header) || (headers[0] == "name" && name != "notes") {
            table.causes.push(name.into());
        }
    }
    let mut order: Vec<usize> = (0..headers.len()).collect();
    order.shuffle(random);
    let margin = vec![Cell::Text(""); random.random_range(0..2)];
    let placed = |cells: &[Cell]| -> Vec<Cell> {
        let cells = order.iter().map(|&at| cells[at].clone());
        margin.iter().cloned().chain(cells).collect()
    };
    let header_row = placed(
        &headers
            .iter()
            .map(|name| Cell::Text(name))
            .collect::<Vec<_>>(),
    );
    if random.random_bool(0.3) {
        table.rows.push(vec![Cell::Text("Level 2, north")]);
    }
    if random.random_bool(0.2) {
        table
            .rows
            .push(vec![Cell::Text("old"), Cell::Number(3100.0)]);
        table.to_name.push("3100".into());
    }
    table.rows.push(header_row.clone());
    let count = random.random_range(1..6);
    let names: Vec<&str> = NAMES.sample(random, count).copied().collect();
    for name in names {
        match random.random_range(0..12) {
            0 => table.rows.push(Vec::new()),
            1 => table.rows.push(vec![Cell::Text("# checked")]),
            2 => table.rows.push(header_row.clone()),
            _ => {}
        }
        let mut number = || f64::from(random.random_range(-4000..12_000)) / 4.0;
        let load = [number(), number(), number()];
        let mut cells = vec![Cell::Text(name)];
        cells.extend(
            load.into_iter()
                .chain([number() + 9000.0])
                .map(Cell::Number),
        );
        let (row, has_slip) = (table.rows.len() + 1, random.random_bool(0.08));
        if has_slip {
            cells[random.random_range(1..4)] = Cell::Text(SLIPS.choose(random).unwrap());
            table.causes.push(format!("row {row}"));
        }
        table.rows.push(placed(&cells));
        table.loads.push((row, (!has_slip).then_some(load)));
    }
    table
}

impl OddTable {
    fn text(&self, separator: &str, mark: &str, line_end: &str) -> String {
        let cell = |cell: &Cell| match cell {
            Cell::Number(number) => number.to_string().replace('.', mark),
            // A ditto mark is typed bare.
            Cell::Text(text)
                if text.len() > 1 && (text.contains(separator) || text.contains('"')) =>
            {
                format!("\"{}\"", text.replace('"', "\"\""))
            }
            Cell::Text(text) => (*text).to_owned(),
        };
        let line = |row: &Vec<Cell>| row.iter().map(cell).collect::<Vec<_>>().join(separator);
        self.rows.iter().map(|row| line(row) + line_end).collect()
    }

    fn workbook(&self) -> Vec<u8> {
        let mut book = rust_xlsxwriter::Workbook::new();
        let sheet = book.add_worksheet();
        for (row, cells) in (0..).zip(&self.rows) {
            for (column, cell) in (0..).zip(cells) {
                match *cell {
                    Cell::Number(number) => sheet.write(row, column, number),
                    Cell::Text(text) => sheet.write(row, column, text),
                }
                .unwrap();
            }
        }
        book.save_to_buffer().unwrap()
    }

    fn saved(&self, random: &mut ChaCha8Rng) -> Vec<u8> {
        let line_end = ["\n", "\r\n", "\r"].choose(random).unwrap();
        let dialects = [(",", "."), (";", ","), (";", "."), ("\t", ","), ("|", ".")];
        match dialects.get(random.random_range(0..=dialects.len())) {
            Some((separator, mark)) => self.text(separator, mark, line_end).into_bytes(),
            None => self.workbook(),
        }
    }
}

fn figures(load: Load) -> [f64; 3] {
    [load.p / 1e3, load.mx / 1e6, load.my / 1e6]
}

type LoadOrFault = Result<[f64; 3], String>;

/// `read` gives the study. `found` gives each row's load or fault, and everything else that is said.
fn check_tables(
    headers: [&'static str; 4],
    read: fn(&[u8]) -> Result<Study, StudyError>,
    found: fn(&Study) -> (Vec<LoadOrFault>, String),
) {
    const TABLES: usize = 400;
    let (mut random, mut accepted) = (ChaCha8Rng::seed_from_u64(14), 0);
    for _ in 0..TABLES {
        let table = odd_table(&mut random, headers);
        let bytes = table.saved(&mut random);
        let shown = match bytes.starts_with(b"PK") {
            true => format!("as xlsx:\n{}", table.text(",", ".", "\n")),
            false => String::from_utf8_lossy(&bytes).replace('\r', "\n"),
        };
        let study = match read(&bytes) {
            Ok(study) => study,
            Err(error) => {
                let is_named = |cause: &String| error.summary().contains(cause);
                assert!(table.causes.iter().any(is_named), "{error}\n{shown}");
                continue;
            }
        };
        accepted += 1;
        let (loads, said) = found(&study);
        assert_eq!(loads.len(), table.loads.len(), "{said}\n{shown}");
        for (found, (row, written)) in loads.iter().zip(&table.loads) {
            match written {
                Some(load) => assert_eq!(found, &Ok(*load), "{shown}"),
                None => {
                    let is_named = |fault: &String| fault.contains(&format!("row {row}"));
                    assert!(found.as_ref().is_err_and(is_named), "{found:?}\n{shown}");
                }
            }
        }
        for name in &table.to_name {
            assert!(said.contains(name), "no {name} in {said}\n{shown}");
        }
    }
    assert!(accepted > TABLES / 2, "{accepted}");
}

#[test]
fn every_number_of_a_force_table_comes_out_or_is_named() {
    check_tables(
        ["Load", "P [kN]", "Mx (kNm)", "My_kNm"],
        |bytes| forces::study("", "", bytes),
        |study| {
            let demands = input(study, 0).analyses.design.unwrap().request.loads;
            let loads = demands.iter().map(|demand| Ok(figures(demand.load)));
            (loads.collect(), forces::remarks(study))
        },
    );
}

#[test]
fn every_number_of_a_schedule_comes_out_or_is_named() {
    check_tables(
        ["name", "loads.P", "loads.Mx [kNm]", "loads.My"],
        |bytes| beside("  capacity:\ncases_from: t.csv", "t.csv", bytes),
        |study| {
            let load = |index| match study.case(index).input {
                Ok(case) => Ok(figures(case.analyses.capacity.unwrap().loads[0].load)),
                Err(error) => Err(error.summary()),
            };
            ((0..study.case_count()).map(load).collect(), warnings(study))
        },
    );
}
