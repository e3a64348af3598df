//! Made-up results with round numbers. They test the layout, and stand for no real column.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::fs;

use fibrecol_report::{Options, Survey, Written};
use fibrecol_study::results::*;

pub fn header(case_count: usize) -> Header {
    Header {
        version: "1.2.3".into(),
        title: "Test".into(),
        input_hash: "abc123".into(),
        case_count,
        ..Header::default()
    }
}

pub fn case(index: usize, name: &str, peak: f64) -> CaseResult {
    let curve = AxialCurve {
        strain: vec![0.0, 0.002, 0.004],
        load_kN: vec![0.0, peak, 0.5 * peak],
        ..AxialCurve::default()
    };
    let axial = Axial {
        peak_load_kN: peak,
        end: End::WrapRupture,
        curve: Some(curve),
        ..Axial::default()
    };
    CaseResult {
        index,
        name: name.into(),
        axial: Some(axial),
        ..CaseResult::default()
    }
}

pub fn failed(index: usize, name: &str, error: &str) -> CaseResult {
    CaseResult {
        index,
        name: name.into(),
        status: Status::Failed,
        error: Some(error.into()),
        ..CaseResult::default()
    }
}

/// Every combination of `layers` and `fc`, whose peak load is 100 fc + layers.
pub fn sweep(layers: usize, strengths: usize) -> (Header, Vec<CaseResult>) {
    let mut header = header(layers * strengths);
    header.keep = Keep::Summary;
    header.parameters = [
        ("column.wrap.layers", Quantity::Number),
        ("column.concrete.fc", Quantity::Stress),
    ]
    .map(|(key, quantity)| Parameter {
        key: key.into(),
        quantity,
    })
    .to_vec();
    let one = |index: usize| {
        let values = [(index / strengths) as f64, (20 + index % strengths) as f64];
        let keys = header
            .parameters
            .iter()
            .map(|parameter| parameter.key.clone().into());
        let parameters = keys.zip(values.map(Value::from)).collect();
        CaseResult {
            parameters,
            ..case(
                index,
                &format!("case {index}"),
                100.0 * values[1] + values[0],
            )
        }
    };
    let cases = (0..header.case_count).map(one).collect();
    (header, cases)
}

pub struct Output {
    pub written: Written,
    /// By path, with forward slashes.
    pub files: BTreeMap<String, Vec<u8>>,
}

impl Output {
    pub fn text(&self, path: &str) -> &str {
        let bytes = self
            .files
            .get(path)
            .unwrap_or_else(|| panic!("no {path} among {:?}", self.files.keys()));
        std::str::from_utf8(bytes).unwrap()
    }

    /// One column of a CSV file.
    pub fn column(&self, path: &str, heading: &str) -> Vec<String> {
        let mut reader = csv::Reader::from_reader(self.text(path).as_bytes());
        let headings = reader.headers().unwrap().clone();
        let place = headings
            .iter()
            .position(|own| own == heading)
            .unwrap_or_else(|| panic!("{headings:?}"));
        reader
            .records()
            .map(|record| record.unwrap()[place].to_owned())
            .collect()
    }
}

pub fn totals(cases: &[CaseResult]) -> Totals {
    Totals {
        failed_count: cases
            .iter()
            .filter(|case| case.status == Status::Failed)
            .count(),
        ..Totals::default()
    }
}

pub fn write(header: &Header, cases: &[CaseResult]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let options = Options {
        xlsx: true,
        curves: true,
    };
    let (survey, stream) = (
        Survey::of(header, cases),
        cases.iter().map(Ok::<_, Infallible>),
    );
    let written = fibrecol_report::write(
        folder.path(),
        header,
        &totals(cases),
        &options,
        &survey,
        stream,
    )
    .unwrap();
    let read = |path: &std::path::PathBuf| {
        (
            path.to_str().unwrap().replace('\\', "/"),
            fs::read(folder.path().join(path)).unwrap(),
        )
    };
    Output {
        files: written.files.iter().map(read).collect(),
        written,
    }
}

/// The names of an SVG's elements and its texts. Panics unless it is well-formed XML.
pub fn parse_svg(svg: &str) -> (Vec<String>, Vec<String>) {
    let document = roxmltree::Document::parse(svg).unwrap();
    let elements = document.descendants().filter(roxmltree::Node::is_element);
    let names = elements
        .clone()
        .map(|node| node.tag_name().name().to_owned())
        .collect();
    (
        names,
        elements
            .filter(|node| node.has_tag_name("text"))
            .filter_map(|node| Some(node.text()?.to_owned()))
            .collect(),
    )
}
