//! `cases_from`, with tables as people save them.

use fibrecol_study::{Study, StudyError};
use rust_xlsxwriter::{Format, Workbook};

use crate::{accepted, assert_says, beside, failure, input, parameter, refused, spec, with};

fn from_table(bytes: impl AsRef<[u8]>) -> Result<Study, StudyError> {
    beside("cases_from: table.csv", "table.csv", bytes.as_ref())
}

#[track_caller]
fn assert_is_the_schedule(study: &Study) {
    let written = with(
        "cases:
  - {name: Säule A, column: {concrete: {fc: 32.5}, shape: {depth: 650}}}
  - {name: 101, column: {shape: {depth: 500}, wrap: {rupture_strain: 1.5%}}}",
    );
    assert_eq!(study.case_count(), 2);
    for index in 0..2 {
        assert_eq!(
            (study.case(index).name, spec(study, index)),
            (written.case(index).name, spec(&written, index))
        );
    }
}

#[test]
fn every_dialect_gives_the_same_cases() {
    let tabs =
        "name\tfc\tshape.depth\twrap.rupture_strain\nSäule A\t32.5\t650\n101\t\t500\t0.015\n";
    for bytes in [
        "name,concrete.fc,shape.depth,wrap.rupture_strain\nSäule A,32.5,650,\n101,,500,0.015".into(),
        "\u{feff}sep=;\r\nLevel 2, north;;;\r\n;;;\r\nNAME;Concrete.FC [MPa];shape.depth (m);wrap.rupture_strain [%];\r\nSäule A;32,5;0,650;;\r\n\r\n101;;0,5;1,5;\r\n;;;;\r\n".into(),
        "name, fc, depth, wrap.rupture_strain, notes\n, MPa, cm, %,\n---,---\nSäule A, 32.5, 65, , old\n# checked\n\"101\", , 500 mm, 1.5\nTotal, 32.5, 115".into(),
        ",name,column.concrete.fc_MPa,shape depth m,wrap.rupture_strain\n,Säule A,\"32,5\",\"0,65\"\n,101,,\"0,5\",\"1,5 %\"".into(),
        tabs.chars().map(|c| c as u8).collect(),
        format!("\u{feff}{tabs}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>(),
    ] {
        assert_is_the_schedule(&accepted(from_table(bytes)));
    }
}

fn workbook() -> Workbook {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Cover sheet").unwrap();
    let sheet = book.add_worksheet().set_name("Columns").unwrap();
    sheet.write(0, 1, "Level 2").unwrap();
    sheet
        .write_row(
            2,
            1,
            [
                "name",
                "fc",
                "shape.depth [m]",
                "wrap.rupture_strain [%]",
                "cover",
            ],
        )
        .unwrap();
    sheet
        .write(3, 1, "Säule A")
        .unwrap()
        .write(3, 2, "32,5")
        .unwrap()
        .write(3, 3, 0.65)
        .unwrap();
    sheet.write(5, 1, 101).unwrap().write(5, 3, 0.5).unwrap();
    sheet
        .write_with_format(5, 4, 0.015, &Format::new().set_num_format("0.0%"))
        .unwrap();
    book
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    assert_is_the_schedule(&accepted(from_table(workbook().save_to_buffer().unwrap())));
    let mut book = workbook();
    book.worksheet_from_index(1)
        .unwrap()
        .merge_range(3, 5, 5, 5, "35", &Format::new())
        .unwrap();
    assert_eq!(
        parameter(
            &accepted(from_table(book.save_to_buffer().unwrap())),
            1,
            "column.cover"
        ),
        35.0.into()
    );
}

#[test]
fn a_workbooks_number_is_never_in_doubt_but_its_text_may_be() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row(0, 0, ["name", "loads.P", "loads.Mx"])
        .unwrap();
    sheet.write_row(1, 0, [1.125, 1.125, 2.5]).unwrap();
    sheet.write_row(2, 0, ["text", "1.125", "2"]).unwrap();
    let bytes = book.save_to_buffer().unwrap();
    let study = |more| {
        accepted(beside(
            &format!("  capacity:\ncases_from: {{file: t.xlsx{more}}}"),
            "t.xlsx",
            &bytes,
        ))
    };
    let (unsettled, settled) = (study(""), study(", decimal: comma"));
    assert_says(&failure(&unsettled, 1), "ambiguous");
    assert_eq!(settled.case(0).name, "1.125");
    assert_eq!(
        [0, 1].map(|row| parameter(&settled, row, "loads.P")),
        [1.125.into(), 1125.0.into()]
    );
}

#[test]
fn of_two_schedules_in_a_workbook_one_must_be_named() {
    let mut book = workbook();
    book.add_worksheet()
        .write_row(0, 0, ["name", "fc"])
        .unwrap();
    let bytes = book.save_to_buffer().unwrap();
    assert_says(&refused(from_table(&bytes)), "`Columns`");
    assert_is_the_schedule(&accepted(beside(
        "cases_from: {file: t.xlsx, sheet: columns}",
        "t.xlsx",
        &bytes,
    )));
}

#[test]
fn a_comma_before_three_digits_is_settled_by_the_table_or_reported() {
    let load = |settings: &str, table: &str| {
        let study = beside(
            &format!("  capacity:\ncases_from: {{file: t.csv{settings}}}"),
            "t.csv",
            table.as_bytes(),
        )?;
        study
            .case(0)
            .input
            .map(|case| case.analyses.capacity.unwrap().loads[0].load.p)
    };
    assert_eq!(load("", "loads.P;fc\n1,250;32,5"), Ok(1250.0));
    assert_eq!(load("", "loads.P;fc\n1.250;32,5"), Ok(1250e3));
    assert_eq!(load("", "loads.P,fc\n\"1,250\",32.5"), Ok(1250e3));
    assert_eq!(load("", "loads.P,fc\n1.250,32"), Ok(1250.0));
    assert_eq!(load(", decimal: point", "loads.P;fc\n1,250;32"), Ok(1250e3));
    for table in [
        "loads.P;fc\n1,250;32",
        "loads.P;fc\n1.250;32",
        "loads.P\n1,250",
        "loads.P,fc\n\"1,250\",32\n1,30",
    ] {
        assert_says(&load("", table).unwrap_err(), "ambiguous");
    }
}

#[test]
fn a_bad_row_fails_alone_with_its_number() {
    let study = accepted(from_table(
        "Title\n\nname,fc,cover\nA,30,40\n\nB,n/a,40\nC,32,5,40\nA,30,400\n",
    ));
    assert_eq!(input(&study, 0).column.spec().concrete.fc, 30.0);
    assert_eq!(
        failure(&study, 1).summary(),
        "column.concrete.fc: `n/a` is not a number (table.csv, row 6)"
    );
    assert_says(&failure(&study, 2), "decimal comma");
    assert_says(&failure(&study, 3), "table.csv, row 8");
    assert_eq!(study.case(3).name, "A (row 8)");
}

#[test]
fn a_bad_header_or_file_refuses_the_study() {
    for (table, words) in [
        ("name,concrete.fck\nA,30", "did you mean `concrete.fc`"),
        ("name,fc [mm]\nA,30", "this is a stress"),
        ("name,diameter\nA,30", "ambiguous"),
        ("name,fc,concrete.fc\nA,30,30", "two columns"),
        ("name,fc\nA,4000\nB,5000", "psi"),
        ("name,fc\n\"A,30\nB,40", "never closed"),
        ("name,fc\n", "no rows"),
        ("", "empty"),
        ("PK\u{3}\u{4}rubbish", "xlsx"),
    ] {
        assert_says(&refused(from_table(table)), words);
    }
    assert_says(
        &refused(beside("cases_from: other.csv", "table.csv", b"")),
        "cannot read",
    );
}

#[test]
fn a_cell_can_hold_a_list_or_another_kind() {
    let table = "name,level,shape.diameter,bars.diameter,bars.at [cm],moment_curvature.axial_loads,wrap\nA,2,500,T16,\"[[0, 15], [0, -15]]\",0; 500,none";
    let study = accepted(beside(
        "cases: [{name: first}]\ncases_from: {file: t.csv, ignore: Level}",
        "t.csv",
        table.as_bytes(),
    ));
    let written = with(
        "cases: [{column: {shape: {diameter: 500}, bars: {diameter: 16, at: [[0, 150], [0, -150]]}, wrap: null}}]",
    );
    assert_eq!(spec(&study, 1), spec(&written, 0));
    assert_eq!(
        input(&study, 1)
            .analyses
            .moment_curvature
            .unwrap()
            .axial_loads,
        [0.0, 5e5]
    );
    assert_eq!(
        [study.case(0).generated, study.case(1).generated],
        [false, true]
    );
}

#[test]
fn the_hash_covers_the_table() {
    let hash = |table| accepted(from_table(table)).input_hash().to_owned();
    assert_eq!(hash("fc\n30"), hash("fc\n30"));
    assert_ne!(hash("fc\n30"), hash("fc\n31"));
}
