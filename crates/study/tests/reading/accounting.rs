//! Every row and column that holds numbers is used, refused or named. The forces are invented.

use fibrecol_study::{Study, StudyError};
use rust_xlsxwriter::{Formula, Workbook};

use crate::forces::{C1, ETABS, loads, refusal, remarks, study};
use crate::{
    accepted, assert_has, assert_says, beside, edited, failure, input, read, refused, warnings,
};

const PLAIN: &str = "Load,P [kN],Mx [kNm],My [kNm]";

fn schedule(table: impl AsRef<[u8]>) -> Result<Study, StudyError> {
    beside("  capacity:\ncases_from: t.csv", "t.csv", table.as_ref())
}

fn names(study: &Study) -> Vec<String> {
    let cases = 0..study.case_count();
    cases.map(|index| study.case(index).name).collect()
}

#[test]
fn a_row_called_total_is_a_load() {
    let table = format!("{PLAIN}\nDead,2000,100,0\nLive,1500,80,0\nTotal,3500,180,0\n");
    assert_eq!(loads("", table)[2], [3500.0, 180.0, 0.0]);
    let study = accepted(schedule("name,loads.P\nA,2000\nB,1500\nTotal,3500\n"));
    assert_eq!(names(&study), ["A", "B", "Total"]);
}

#[test]
fn a_row_that_sums_the_columns_properties_is_named_and_no_case() {
    for total in ["Total,55,3500", "Sum:,,"] {
        let table = format!("name,fc,loads.P\nA,25,2000\nB,30,1500\n{total}\n");
        let study = accepted(schedule(table));
        assert_eq!(names(&study), ["A", "B"]);
        assert_has(&warnings(&study), "t.csv, row 4");
    }
}

#[test]
fn a_row_with_numbers_is_no_comment() {
    let study = accepted(schedule(
        "name,loads.P\n# 1,9000\n# checked by me\n# C2,800\n",
    ));
    assert_eq!(names(&study), ["# 1", "# C2"]);
    assert_eq!(loads("", format!("{PLAIN}\n# wind,900,1,2\n")).len(), 1);
}

#[test]
fn a_ditto_mark_swallows_no_row() {
    for rows in [
        "a,1,2,3\n\",9000,2,3\n\",5,2,3\n",
        "a,1,2,3\n\",9000,2,3\n",
        "a,1,2,3\nb,9000,\",\"\n",
        "a,1,2,3\n〃,9000,2,3\n",
        "a,1,2,3\nb,ditto,2,3\n",
    ] {
        let error = refusal("", format!("{PLAIN}\n{rows}"));
        assert_says(&error, "ditto");
        assert_says(&error, "row 3");
    }
    let table = "name,loads.P,notes\nA,1,cracked\nB,2,\"\nC,9000,\"\n";
    assert_says(&refused(schedule(table)), "ditto");
    let table = "name,loads.P,notes\nA,1,\"cracked,\nand spalled\"\nB,2,\n";
    assert_eq!(names(&accepted(schedule(table))), ["A", "B"]);
}

#[test]
fn forces_and_moments_under_unknown_headers_are_refused() {
    for (header, name) in [
        ("Mx bottom [kNm]", "Mx bottom"),
        ("Mx (bottom)", "Mx (bottom)"),
        ("Mx [kNm]", "Mx"),
        ("MZ (kNm)", "MZ"),
        ("M1 [kNm]", "M1"),
        ("Fußmoment [kNm]", "Fußmoment"),
        ("Axial max", "Axial max"),
        ("Seismic [kN]", "Seismic"),
    ] {
        let table = format!("{PLAIN},{header}\na,2000,100,40,6000\n");
        assert_says(&refusal("", table), &format!("`{name}`"));
    }
    let error = refused(schedule("name,loads.P,M bottom [kNm]\nA,1,600\n"));
    assert_says(&error, "`M bottom`");
    assert!(!error.summary().contains("ignore"), "{error}");
}

#[test]
fn other_numbers_are_named() {
    let table = format!("old,3100,20\n{PLAIN},Vy [kN],Area,Cost\na,2000,100,40,85,0.24,3\n");
    let said = remarks(&accepted(study("ignore: Cost", "", table.as_bytes())));
    for words in [
        "row 1, `old | 3100 | 20`",
        "not read: Area.",
        "Vy is Vy. Not read, and so not checked: Cost.",
    ] {
        assert_has(&said, words);
    }
    let split = accepted(schedule("name,loads.P,notes\nA,32,5\n"));
    assert_has(&warnings(&split), "row 2 has the number `5`");
    assert_says(
        &refusal("", format!("{PLAIN}\na,2000,100,40,5\n")),
        "no header",
    );
}

#[test]
fn a_second_table_is_no_title() {
    let table = format!("Load,P [kN],Mx [kNm]\na,9000,1\n{PLAIN}\nb,1,2,3\n");
    assert_says(&refusal("", table), "rows 1 and 3");
    let paged = format!("{PLAIN}\na,9000,1,1\n{PLAIN}\nb,1,2,3\n");
    assert_eq!(loads("", paged).len(), 2);
}

#[test]
fn an_empty_load_is_not_zero_and_a_further_load_is_no_new_column() {
    let study = accepted(schedule(
        "name,fc,loads.P,loads.Mx\nA,15,1000,100\n,,3000,50\nB,25,,100\nC,20,1,1\nC,,3000,1\n",
    ));
    assert_eq!(input(&study, 0).column.spec().concrete.fc, 15.0);
    assert_says(&failure(&study, 1), "a load and no name");
    assert_says(&failure(&study, 2), "not taken as zero");
    assert_says(&failure(&study, 4), "row 5 gives it for the same name");
    assert_says(
        &refusal("", format!("{PLAIN}\n,1,2,3\n")),
        "`Load` is empty",
    );
    assert_says(&refusal("", format!("{PLAIN}\na,1,2,\n")), "`My` is empty");
}

/// One load, whose Mx the caller writes.
fn workbook_with(mx: impl rust_xlsxwriter::IntoExcelData, headers: [&str; 2]) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, headers).unwrap();
    sheet.write(1, 0, 1200.5).unwrap().write(1, 1, mx).unwrap();
    book.save_to_buffer().unwrap()
}

#[test]
fn a_formula_that_was_never_calculated_is_no_zero() {
    let (formula, headers) = (|| Formula::new("=A2/2"), ["P [kN]", "Mx [kNm]"]);
    assert_says(
        &refusal("", workbook_with(formula(), headers)),
        "never calculated",
    );
    let scheduled = schedule(workbook_with(formula(), ["loads.P", "loads.Mx"]));
    assert_says(&refused(scheduled), "never calculated");
    let calculated = workbook_with(formula().set_result("600.25"), headers);
    assert_eq!(loads("", calculated), [[1200.5, 600.25, 0.0]]);
}

#[test]
fn a_workbook_s_numbers_do_not_settle_its_text() {
    let book = workbook_with("4.400", ["P [kN]", "Mx [kNm]"]);
    assert_says(&refusal("", &book), "`4.400` is ambiguous");
    assert_eq!(loads("decimal: comma", &book), [[1200.5, 4400.0, 0.0]]);
}

#[test]
fn names_in_a_legacy_encoding_are_read() {
    let table =
        b"name;loads.P\n\xca\xee\xeb\xee\xed\xed\xe0-1;25\n\xca\xee\xeb\xee\xed\xed\xe0-2;30\n";
    assert_eq!(
        names(&accepted(schedule(table))),
        ["Колонна-1", "Колонна-2"]
    );
}

#[test]
fn a_refusal_gives_the_limit_and_the_value() {
    let wide = format!("{PLAIN}{}\na,1,2,3\n", ",x".repeat(1000));
    assert_says(&refusal("", wide), "1004 columns, and the limit is 1000");

    let folder = tempfile::tempdir().unwrap();
    let file = std::fs::File::create(folder.path().join("t.csv")).unwrap();
    file.set_len(300 << 20).unwrap();
    let text = format!("{}cases_from: t.csv", crate::COLUMN);
    let error = refused(Study::from_text(&text, "study.yaml", folder.path()));
    assert_says(&error, "300.0 MB, and the limit is 256 MB");
}

#[test]
fn loads_that_all_pull_are_warned_of_wherever_they_come_from() {
    let is_warned = |study: Result<Study, StudyError>| {
        let result = fibrecol_study::analyse::check(&accepted(study), 0, false).unwrap();
        result
            .warnings
            .iter()
            .any(|found| found.code == "all_tension")
    };
    for (p, expected) in [("-", true), ("", false)] {
        for analysis in [
            format!("capacity: {{loads: [{{P: {p}300}}, {{Mx: 5}}]}}"),
            format!("design: {{code: aci318-19, loads: [{{P: {p}300}}, {{P: -1}}]}}"),
            format!("design: {{code: aci318-19, dead: {{P: {p}300}}, live: {{P: {p}9}}}}"),
            format!("moment_curvature: {{axial_loads: [0, {p}300]}}"),
        ] {
            let text = edited("axial: {}", &analysis).replace("wrap: {", "wrap: {fibre: carbon, ");
            let text = text.replace("aci318-19", "aci318-19, exposure: interior");
            assert_eq!(is_warned(read(&text)), expected, "{analysis}");
        }
        assert_eq!(is_warned(schedule(format!("loads.P\n{p}300"))), expected);
        let table = format!("Member,{PLAIN}\nA,a,5,0,0\nB,a,{p}300,0,0\n");
        assert_eq!(
            is_warned(study("members: '*'", "", table.as_bytes())),
            expected
        );
    }
    let unfactored = ETABS.replace("Combination", "LinStatic");
    for (sign, expected) in [("positive", true), ("negative", false)] {
        let keys = format!("{C1}, dead_cases: Dead, live_cases: Live, compression: {sign}");
        assert_eq!(is_warned(study(&keys, "", unfactored.as_bytes())), expected);
    }
}

#[test]
fn a_further_load_far_below_its_column_does_not_take_the_study_s_concrete() {
    let study = accepted(schedule("name,fc,loads.P\nA,15,1000\nB,30,1200\nA,,2200\n"));
    assert_says(&failure(&study, 2), "row 2 gives it for the same name");
}
