//! Force tables in the layouts of ETABS and SAP2000. The forces are invented.

use approx::assert_relative_eq;
use fibrecol_design::{Origin, Request};
use fibrecol_study::{Study, StudyError};

use crate::{accepted, assert_says, failure, input, refused};

const COLUMN: &str = "\
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
";

pub const ETABS: &str = "\
TABLE:  Element Forces - Columns,,,,,,,,,,,
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,M2,M3,Element
,,,,,,m,kN,kN,kN-m,kN-m,
Story1,C1,1,Dead,LinStatic,,0,-1000,1,2,10,1
Story1,C1,1,SDL,LinStatic,,0,-200,1,1,5,1
Story1,C1,1,Live,LinStatic,,0,-500,1,3,-4,1
Story1,C1,1,Modal,LinModEigen,Mode,0,9,9,9,9,1
Story1,C1,1,RS,LinRespSpec,Max,0,90,9,9,9,1
Story1,C1,1,ULS1,Combination,,0,-1800,84,-20,120,1
Story1,C1,1,ULS1,Combination,,2.5,-1782.5,84,25,-90,1
Story1,C10,2,ULS1,Combination,,0,-900,84,7,8,2
Story2,C1,3,ULS1,Combination,,0,-950,84,30,-150,3
";

pub fn study(loads_from: &str, more: &str, table: &[u8]) -> Result<Study, StudyError> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("f.csv"), table).unwrap();
    std::fs::write(folder.path().join("s.csv"), "name\nStory1/C1\nStory1/C2\n").unwrap();
    let design = format!("{{code: aci318-19, loads_from: {{file: f.csv, {loads_from}}}}}");
    let text = format!("{COLUMN}analyses: {{design: {design}}}\n{more}");
    Study::from_text(&text, "study.yaml", folder.path())
}

pub fn request(loads_from: &str, table: impl AsRef<[u8]>) -> Request {
    let study = accepted(study(loads_from, "", table.as_ref()));
    input(&study, 0).analyses.design.unwrap().request
}

/// In kN and kNm.
pub fn loads(loads_from: &str, table: impl AsRef<[u8]>) -> Vec<[f64; 3]> {
    let demands = request(loads_from, table).loads.into_iter();
    demands
        .map(|demand| {
            [
                demand.load.p / 1e3,
                demand.load.mx / 1e6,
                demand.load.my / 1e6,
            ]
        })
        .collect()
}

/// The study's warnings, and how the report says that the table was read.
pub fn remarks(study: &Study) -> String {
    let source = input(study, 0).analyses.design.unwrap().source.unwrap();
    crate::warnings(study) + &source.description
}

pub fn refusal(loads_from: &str, table: impl AsRef<[u8]>) -> StudyError {
    refused(study(loads_from, "", table.as_ref()))
}

pub const C1: &str = "members: Story1/C1";
pub const C1_LOADS: [[f64; 3]; 2] = [[1800.0, 120.0, -20.0], [1782.5, -90.0, 25.0]];

#[test]
fn the_sign_of_p_and_the_axes_are_converted() {
    assert_eq!(loads(C1, ETABS), C1_LOADS);
    let request = request(C1, ETABS);
    assert_eq!(
        (request.span, request.loads[1].name.as_str()),
        (Some(2500.0), "ULS1 at 2.5 m")
    );
}

#[test]
fn every_layout_gives_the_same_loads() {
    let rows = |start: &str| format!("{start},0,-1800,-20,120\n{start},2.5,-1782.5,25,-90\n");
    let named = rows("Story1,C1,ULS1");
    let units = ",,,m,kN,kN-m,kN-m\n";
    for (settings, table) in [
        (
            "output_cases: ULS1",
            format!("Story,Column,Load Case/Combo,Station,P,M2,M3\n{units}{named}"),
        ),
        (
            "output_cases: uls*, units: {force: kN, length: m}",
            format!("Story,Column,Load,Loc,P,M2,M3\n{named}"),
        ),
        (
            "",
            format!(
                "Story,Label,Combo,Station,P,M2,M3\n{units}{}",
                rows("Story1,C1,ULS1-1")
            ),
        ),
        (
            "",
            format!(
                "Frame,OutputCase,CaseType,Station,P,M2,M3\nText,Text,Text,m,KN,KN-m,KN-m\n{}",
                rows("12,U,Combination")
            ),
        ),
        (
            "",
            "Load,P [kN],My [kNm],Mx_kNm\na,1800,-20,120\nb,1782.5,25,-90\n".to_owned(),
        ),
        (C1, ETABS.replace('\n', ",checked\n")),
        (C1, ETABS.replace(',', ";").replace('.', ",")),
    ] {
        assert_eq!(loads(settings, &table), C1_LOADS, "{table}");
    }
}

#[test]
fn each_force_has_its_own_unit_and_none_is_guessed() {
    let with_units = |units: &str| ETABS.replace("kN,kN,kN-m,kN-m", units);
    let [p, mx, my] = loads(C1, with_units("tonf,tonf,kgf-cm,Kip-in"))[0];
    assert_relative_eq!(p, 1800.0 * 9.806_65, max_relative = 1e-12);
    assert_relative_eq!(mx, 120.0 * 0.112_984_8, max_relative = 1e-6);
    assert_relative_eq!(my, -20.0 * 9.806_65e-5, max_relative = 1e-12);
    assert_says(&refusal(C1, with_units(",,,")), "states no units");
    assert_says(&refusal(C1, with_units("kN,,,kN-m")), "only some");
    assert_says(
        &refusal(C1, with_units("kN,kN,kN,kN")),
        "is the unit of a force",
    );
    assert_says(&refusal(C1, with_units("kN,kN,kN-yd,kN-yd")), "`kN-yd`");
    assert_says(
        &refusal("units: {force: kN, length: m}", ETABS),
        "its own units",
    );
}

#[test]
fn an_envelope_gives_its_corners() {
    let new = "Frame,OutputCase,CaseType,StepType,Station,P [kN],M2 [kNm],M3 [kNm]\n1,E,Combination,Max,0,-900,50,340\n1,E,Combination,Min,0,-2100,-70,-260\n";
    let old = "Story,Column,Load,Loc,P [kN],M2 [kNm],M3 [kNm]\nS,C,E MAX,0,-900,50,340\nS,C,E MIN,0,-2100,-70,-260\n";
    let corners: Vec<[f64; 3]> = [2100.0, 900.0]
        .into_iter()
        .flat_map(|p| {
            [
                [p, 340.0, -70.0],
                [p, 340.0, 50.0],
                [p, -260.0, -70.0],
                [p, -260.0, 50.0],
            ]
        })
        .collect();
    assert_eq!(loads("", new), corners);
    assert_eq!(loads("output_cases: E", old), corners);
    assert_eq!(
        request("", new).loads[0].origin,
        Origin::Envelope { least_p: 900e3 }
    );

    // A meshed column repeats a station, and two bounds may be equal.
    let meshed = format!("{new}1,E,Combination,Max,0,-5,1,2\n1,E,Combination,Min,0,-5,1,2\n");
    assert_eq!(
        loads("", &meshed),
        [corners, vec![[5.0, 2.0, 1.0]]].concat()
    );
    assert_says(
        &refusal("", new.replace("Min,0", "Min,1")),
        "without its Min",
    );
    assert_says(
        &refusal("", format!("{new}1,E,Combination,Min,0,-5,1,2\n")),
        "without its Max",
    );
}

#[test]
fn each_combination_has_its_own_end_moments_about_each_axis() {
    let table = "Member,Load,Station [m],P [kN],Mx [kNm],My [kNm]
C,a,0,900,100,-10
C,a,2,900,20,-25
C,a,4,900,-60,-40
C,side,0,900,10,0
C,side,2,900,-30,0
C,side,4,900,10,0
C,half,0,900,100,0
C,half,2,900,-50,0
";
    let loads = request("", table).loads;
    let found = |index: usize| {
        let moments = loads[index].member_moments?;
        Some(moments.map(|m| (m.greatest / 1e6, m.ratio, m.is_side_loaded)))
    };
    assert_eq!(found(1), Some([(100.0, 0.6, false), (-40.0, -0.25, false)]));
    assert_eq!(found(3), Some([(-30.0, -1.0, true), (0.0, -1.0, false)]));
    assert_eq!(found(6), None);
    assert!(loads.iter().all(|load| load.span == Some(4000.0)));
}

#[test]
fn rows_of_one_name_are_told_apart() {
    let table = "Member,Load,Element,Station [m],P [kN],Mx [kNm],My [kNm]
C,a,7-1,0,900,1,0
C,a,7-1,2,900,2,0
C,a,7-2,2,800,3,0
C,a,7-2,4,800,4,0
C,a,7-2,4,800,5,0
";
    let loads = request("", table).loads;
    let names: Vec<&str> = loads.iter().map(|load| load.name.as_str()).collect();
    assert_eq!(
        names,
        [
            "a at 0 m",
            "a at 2 m, element 7-1",
            "a at 2 m, element 7-2",
            "a at 4 m, row 5",
            "a at 4 m, row 6"
        ]
    );
    // One end has two moments, so their ratio is not known.
    assert_eq!(loads[0].member_moments, None);
}

#[test]
fn what_is_no_factored_load_is_refused() {
    let cases = |pattern| format!("{C1}, output_cases: [{pattern}]");
    assert_says(&refusal(&cases("RS"), ETABS), "response spectrum");
    assert_says(&refusal(&cases("Modal"), ETABS), "mode shapes");
    assert_says(
        &refusal(&cases("ULS1, ULS2"), ETABS),
        "no output case `ULS2`",
    );
    assert_says(
        &refusal("members: '*/C1', output_cases: Dead", ETABS),
        "`Story2/C1` has no rows of `Dead`",
    );
    assert_says(
        &refusal(C1, ETABS.replace("Combination", "LinStatic")),
        "no Combination",
    );
    assert_says(
        &refusal(C1, ETABS.replace("Case Type", "Remark")),
        "no Case Type",
    );
    assert_says(
        &refusal(C1, ETABS.replace("Story,Column", "Story,Beam")),
        "not those of columns",
    );
    assert_says(
        &refusal(C1, ETABS.replace("-1800", "")),
        "row 9: `P` is empty",
    );
    assert_says(
        &refusal(C1, ETABS.replace("-1800", "#REF!")),
        "not a number",
    );
    assert_says(&refusal(C1, ETABS.replace("-1800", "1e300")), "row 9");
}

#[test]
fn dead_and_live_cases_add_up() {
    let service = request(
        &format!("{C1}, dead_cases: [Dead, SDL], live_cases: Live"),
        ETABS,
    )
    .service;
    let service = &service[0].places;
    assert_eq!(service.len(), 1);
    assert_eq!(
        [service[0].dead.p, service[0].dead.mx, service[0].live.my],
        [1200e3, 15e6, 3e6]
    );
    assert_says(
        &refusal(&format!("{C1}, dead_cases: Dead"), ETABS),
        "live_cases",
    );
    assert_says(
        &refusal(&format!("{C1}, dead_cases: Dead, live_cases: ULS1"), ETABS),
        "lacks",
    );
}

#[test]
fn no_column_and_no_load_is_dropped_in_silence() {
    assert_says(&refusal("", ETABS), "members");
    assert_says(&refusal("members: C1", ETABS), "*/C1");
    assert_eq!(loads("members: ['*/C1', Story1/C1]", ETABS).len(), 3);

    let study = accepted(study("", "cases_from: s.csv", ETABS.as_bytes()));
    assert_says(&failure(&study, 1), "no rows for the member `Story1/C2`");
    let warnings: Vec<&str> = study
        .warnings()
        .iter()
        .map(|warning| warning.message.as_str())
        .collect();
    assert!(
        warnings[0].ends_with("(2 of 3): Story1/C10, Story2/C1."),
        "{warnings:?}"
    );
    assert!(
        warnings[1].ends_with("Dead, SDL, Live, RS."),
        "{warnings:?}"
    );
}

#[test]
fn the_table_counts_in_the_hash() {
    let hash = |table: &str| {
        accepted(study(C1, "", table.as_bytes()))
            .input_hash()
            .to_owned()
    };
    assert_ne!(hash(ETABS), hash(&ETABS.replace("-950", "-951")));
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, table) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(table.lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number),
                    Err(_) => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_s_one_sheet_of_column_forces_is_found() {
    let beams = ETABS.replace("Story,Column", "Story,Beam");
    let others = [
        ("Element Forces - Beams", beams.as_str()),
        ("Assignments", "Story,Column,Unique Name\nStory1,C1,1"),
    ];
    let with = |more: &[(&str, &str)]| workbook(&[&others[..], more].concat());
    assert_eq!(
        loads(C1, with(&[("Element Forces - Columns", ETABS)])),
        C1_LOADS
    );
    assert_says(&refusal(C1, with(&[])), "no sheet has column forces");
    let twice = with(&[("One", ETABS), ("Two", ETABS)]);
    assert_says(&refusal(C1, &twice), "`One` or `Two`");
    assert_eq!(loads(&format!("{C1}, sheet: two"), &twice), C1_LOADS);
}

#[test]
fn bracing_is_one_value_or_one_for_each_axis_and_a_load_may_have_its_own() {
    let text = format!(
        "{COLUMN}loads: [{{P: 1}}]
analyses: {{design: {{code: aci318-19, k: 0.9, unbraced_length: {{x: 3 m}}, loads: [{{P: 2, k: {{y: 0.7}}}}]}}}}
sweep: {{design.sustained_share: [0.5, 80%]}}"
    );
    let study = accepted(crate::read(&text));
    let loads = input(&study, 1).analyses.design.unwrap().request.loads;
    let found = |index: usize| {
        loads[index]
            .bracing
            .map(|axis| (axis.unbraced_length, axis.k, axis.sustained_share.unwrap()))
    };
    assert_eq!(found(0), [(Some(3000.0), 0.9, 0.8), (None, 0.9, 0.8)]);
    assert_eq!(found(1), [(Some(3000.0), 0.9, 0.8), (None, 0.7, 0.8)]);
    assert_eq!(study.case(1).parameters, [0.8.into()]);
}

#[test]
fn a_plain_table_s_names_are_never_passed_over() {
    let table = "Name,P [kN],Mx [kNm],My [kNm]\nC1,100,0,0\nC2,900,0,0\n";
    assert_eq!(request("", table).loads[1].name, "C2");
    let named_alike = study("", "cases: [{name: C1}]", table.as_bytes());
    assert_says(&refused(named_alike), "head them `Member`");
    let table = "Name,Load,P [kN],Mx [kNm],My [kNm]\nC1,wind,100,0,0\nC2,wind,900,0,0\n";
    assert_eq!(loads("members: C2", table), [[900.0, 0.0, 0.0]]);
}

#[test]
fn a_combination_s_permutations_are_suggested_together() {
    let table =
        "Story,Column,Combo,P [kN],M2 [kNm],M3 [kNm]\nS,C,ULS2-1,-1,0,0\nS,C,ULS2-2,-2,0,0\n";
    assert_says(&refusal("output_cases: ULS2", table), "`ULS2-*`");
}
