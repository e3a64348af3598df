//! Which tables are column forces, and the exports of other programs. The forces are invented.

use approx::assert_relative_eq;

use crate::forces::{C1, C1_LOADS, ETABS, loads, refusal, remarks, request, study, workbook};
use crate::{accepted, assert_has, assert_says};

const STOREYS: &str = "\
TABLE:  Story Forces
Story,Output Case,Case Type,Location,P,VX,VY,T,MX,MY
,,,,kN,kN,kN,kN-m,kN-m,kN-m
Story1,ULS1,Combination,Bottom,15000,0,0,0,90,-90
";

const PIERS: &str = "\
TABLE:  Pier Forces
Story,Pier,Output Case,Case Type,Location,P,V2,V3,T,M2,M3
,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Story1,P1,ULS1,Combination,Bottom,-1800,1,1,1,-20,120
Story1,P1,ULS1,Combination,Top,-1782.5,1,1,1,25,-90
";

#[test]
fn sums_over_a_storey_are_no_column_s_loads() {
    let untitled = STOREYS.split_once('\n').unwrap().1;
    for keys in ["", "members: '*'", "headers: {member: Story}"] {
        for table in [STOREYS, untitled] {
            let error = refusal(keys, table);
            assert_says(&error, "sums over a storey");
        }
    }
}

#[test]
fn a_whole_workbook_needs_no_sheet() {
    let hinges = ETABS
        .replace("Element Forces - Columns", "Hinge States")
        .replace("Element", "Assigned Hinge");
    let design = ETABS
        .replace("Element Forces", "Design Forces")
        .replace("-1800", "-1");
    let book = workbook(&[
        (
            "Program Control",
            "TABLE:  Program Control\nProgramName,Version\nETABS,21",
        ),
        ("Design Forces - Columns", &design),
        ("Story Forces", STOREYS),
        ("Hinge States", &hinges),
        ("Pier Forces", PIERS),
        ("Element Forces - Columns", ETABS),
    ]);
    assert_eq!(loads(C1, &book), C1_LOADS);
    let said = remarks(&accepted(study(C1, "", &book)));
    assert_has(&said, "are not read: Design Forces - Columns.");
}

#[test]
fn a_faulty_sheet_of_column_forces_gives_way_to_no_other() {
    let faulty = ETABS.replace("M3", "Remark");
    let book = workbook(&[("Element Forces - Columns", &faulty), ("Old", ETABS)]);
    assert_says(
        &refusal(C1, book),
        "in the sheet `Element Forces - Columns`",
    );
}

#[test]
fn a_table_pasted_from_the_grid_is_read() {
    let rows = "Story1\tC1\tULS1\tCombination\t0\t-1800\t-20\t120\nStory1\tC1\tULS1\tCombination\t2.5\t-1782.5\t25\t-90\n";
    for forces in [
        "Station m\tP kN\tM2 kN-m\tM3 kN-m",
        "\"Station\nm\"\t\"P\nkN\"\t\"M2\nkN-m\"\t\"M3\nkN-m\"",
        "Station\nm\tP\nkN\tM2\nkN-m\tM3\nkN-m",
    ] {
        let table = format!("Story\tColumn\tOutput Case\tCase Type\t{forces}\n{rows}");
        assert_eq!(loads(C1, &table), C1_LOADS, "{table}");
    }
}

#[test]
fn load_cases_alone_are_combined_and_never_taken_as_factored() {
    let rows = ETABS.lines().filter(|row| !row.contains("Combination"));
    let export = rows.collect::<Vec<_>>().join("\n");
    let plain = "Load,P [kN],Mx [kNm]\nDead,1000,10\nSDL,200,5\nLive,500,-4\n";
    for table in [&export, plain] {
        let request = request("dead_cases: [Dead, SDL], live_cases: Live", table);
        let place = &request.service[0].places[0];
        assert_eq!(
            (request.loads.len(), place.dead.p, place.live.mx),
            (0, 1200e3, -4e6)
        );
        let error = refusal("", table);
        assert_says(&error, "`dead_cases`");
        assert!(!error.summary().contains("output_cases"), "{error}");
    }
    let alone = accepted(study("output_cases: Dead", "", export.as_bytes()));
    assert_has(&remarks(&alone), "no load factor: Dead.");
}

#[test]
fn a_plain_table_may_say_n_or_pu_and_leave_my_out() {
    for headers in ["N [kN],Mx [kNm]", "Pu (kN),Mux (kN-m)", "NEd kN,Mx kNm"] {
        let table = format!("Load,{headers}\na,1800,120\n");
        assert_eq!(loads("", table), [[1800.0, 120.0, 0.0]], "{headers}");
    }
    assert_eq!(
        loads("", "N,P [kN],Mx [kNm]\n1,1800,120\n"),
        [[1800.0, 120.0, 0.0]]
    );
}

#[test]
fn other_programs_exports_are_read_by_their_headers() {
    for (keys, table) in [
        (
            "headers: {member: Bar, P: FX, Mx: MY, My: MZ}, compression: positive",
            "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
7/ 11/ 3 (C);1800,00;9,00;85,00;0,30;120,00;-20,00
7/ 12/ 3 (C);1782,50;9,00;85,00;0,30;-90,00;25,00",
        ),
        (
            "headers: {member: Elem, case: Load, P: Axial, Mx: Moment-y, My: Moment-z}, compression: negative",
            "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),Moment-y (kN·m),Moment-z (kN·m)
7,cLCB1,I[11],-1800,9,85,0.3,120,-20
7,cLCB1,J[12],-1782.5,9,85,0.3,-90,25",
        ),
        (
            "headers: {member: Beam, case: L/C, P: Fx, Mx: Mz, My: My}, compression: positive",
            "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm
7,5 ULS,11,1800,85,9,0.3,-20,120
,,12,-1782.5,-85,-9,-0.3,-25,90",
        ),
        (
            "headers: {member: Member, station: x, P: N, Mx: My, My: Mz}, compression: negative",
            "Member,Node,Location,Forces [kN],,,Moments [kNm],,
No.,No.,x [m],N,Vy,Vz,MT,My,Mz
7,11,0,-1800,9,85,0.3,120,-20
,12,2.5,-1782.5,9,85,0.3,-90,25",
        ),
        ("headers: {member: Pier}, members: P1", PIERS),
    ] {
        assert_eq!(loads(keys, table), C1_LOADS, "{table}");
        assert_says(&refusal("", table), "headers");
    }
}

#[test]
fn named_headers_leave_nothing_to_a_guess() {
    let table = "Bar;Case;FX (daN);MX (daN*m);MY (daN*m);MZ (Tm)\n7;U;140000;30;2500;2\n";
    let keys = |moments: &str| {
        format!("headers: {{member: Bar, P: FX, {moments}}}, compression: positive")
    };
    let found = loads(&keys("Mx: MY, My: MZ"), table)[0];
    assert_relative_eq!(
        found[..],
        [1400.0, 25.0, 2.0 * 9.806_65],
        max_relative = 1e-12
    );
    let unsigned = "headers: {member: Bar, P: FX, Mx: MY, My: MZ}";
    assert_says(&refusal(unsigned, table), "`compression: positive`");
    for (moments, words) in [
        ("Mx: MX, My: MY", "`MZ` would not be checked"),
        ("Mx: MY", "`MZ` would not be checked"),
        ("Mx: MY, My: MY", "twice"),
        ("Mx: MY, My: M3", "no header `M3`"),
    ] {
        assert_says(&refusal(&keys(moments), table), words);
    }
}

#[test]
fn a_load_case_of_an_unknown_name_is_no_combination() {
    let table = |rows: &str| format!("Load,P [kN],Mx [kNm]\n{rows}\n");
    for other in ["Wind +X", "Temperature", "0.9D+W"] {
        let rows = format!("Dead,1400,20\nLive,800,10\n{other},100,0");
        assert_says(&refusal("", table(&rows)), "outweighs the load case `Dead`");
        assert_eq!(loads("", table(&(rows + "\nULS,2960,40"))).len(), 4);
    }
    let rows = "Permanent,1400,20\nVariable,800,10";
    assert_says(&refusal("", table(rows)), "only load cases");
    assert_eq!(loads("", table("C,900,1\nD,1400,20")).len(), 2);
}

#[test]
fn a_plain_table_s_steps_are_an_envelope() {
    let table = "Load,Step,P [kN],Mx [kNm]\nU,Max,2000,10\nU,Min,100,-200\n";
    assert!(loads("", table).contains(&[2000.0, -200.0, 0.0]));
}

#[test]
fn rfem_s_locations_give_the_length() {
    let table =
        "Member,Load,Location x [m],N [kN],My [kNm],Mz [kNm]\n7,CO1,0,-9,1,2\n7,CO1,6,-9,1,2\n";
    let keys = "headers: {P: N, Mx: My, My: Mz}, compression: negative";
    assert_eq!(request(keys, table).span, Some(6000.0));
}

#[test]
fn a_sheet_that_may_hold_loads_is_named() {
    let book = workbook(&[
        ("Gravity", "Load,P [kN],Mx [kNm]\na,1400,20"),
        ("Wind", "Case,Axial,Bending\nb,4400,20"),
        ("Notes", "Checked by hand"),
    ]);
    assert_has(
        &remarks(&accepted(study("", "", &book))),
        "are not read: Wind.",
    );

    let mut book = rust_xlsxwriter::Workbook::new();
    let rows = [["P [kN]", "Mx [kNm]"], ["1400", "20"]];
    book.add_worksheet().write_row_matrix(0, 0, rows).unwrap();
    book.add_worksheet().set_hidden(true);
    let said = remarks(&accepted(study("", "", &book.save_to_buffer().unwrap())));
    assert_has(&said, "are not read: Sheet2 (hidden).");
}
