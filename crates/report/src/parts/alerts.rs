//! Failed cases, warnings, and figures that could not be made.

use fibrecol_study::results::{Header, Totals, Warning, WarningCount};

use crate::document::{Alert, AlertItem};
use crate::survey::Survey;
use crate::text::{count, elide, one_line, some_of};

/// A warning whose figures differ from case to case is quoted for at most this many.
const MOST_WORDINGS: usize = 3;

pub fn alerts(header: &Header, totals: &Totals, survey: &Survey, notes: &[String]) -> Vec<Alert> {
    let warnings = match survey.is_small() {
        true => each_warning(header, survey),
        false => totals.warning_counts.iter().map(counted_warning).collect(),
    };
    let notes = notes.iter().map(|note| item("", note, "")).collect();
    let mut alerts = vec![
        failures(header, totals, survey),
        Alert {
            severe: true,
            title: "Not produced".to_owned(),
            items: notes,
        },
        Alert {
            severe: false,
            title: "Warnings".to_owned(),
            items: warnings,
        },
    ];
    alerts.retain(|alert| !alert.items.is_empty());
    alerts
}

fn item(subject: &str, message: &str, code: &str) -> AlertItem {
    AlertItem {
        subject: elide(&one_line(subject), 300),
        message: elide(&one_line(message), 1000),
        code: code.to_owned(),
    }
}

fn failures(header: &Header, totals: &Totals, survey: &Survey) -> Alert {
    let mut items: Vec<AlertItem> = survey
        .failures
        .iter()
        .map(|f| item(&f.case, &f.error, ""))
        .collect();
    if totals.failed_count > items.len() {
        items.push(item(
            "",
            "summary.csv gives the error of every such case.",
            "",
        ));
    }
    let title = format!(
        "No results for {} of {}",
        totals.failed_count,
        count(header.case_count, "case")
    );
    Alert {
        severe: true,
        title,
        items,
    }
}

fn counted_warning(warning: &WarningCount) -> AlertItem {
    let subject = match warning.count {
        1 => warning.first_case.clone(),
        cases => format!("{cases} cases, such as {}", warning.first_case),
    };
    item(&subject, &warning.message, &warning.code)
}

fn each_warning(header: &Header, survey: &Survey) -> Vec<AlertItem> {
    let mut wordings: Vec<(&Warning, Vec<&str>)> = Vec::new();
    for case in &survey.shown {
        for warning in &case.warnings {
            match wordings.iter_mut().find(|(seen, _)| *seen == warning) {
                Some((_, cases)) => cases.push(&case.name),
                None => wordings.push((warning, vec![&case.name])),
            }
        }
    }
    wordings.sort_by_key(|(warning, _)| &warning.code);
    let subject = |mut cases: Vec<&str>| {
        cases.dedup();
        match cases.len() {
            _ if header.case_count == 1 => String::new(),
            all if all == header.case_count => "Every case".to_owned(),
            some => some_of(&cases[..some.min(8)], some),
        }
    };
    let mut items = Vec::new();
    for same_code in wordings.chunk_by(|a, b| a.0.code == b.0.code) {
        let (quoted, rest) = same_code.split_at(if same_code.len() > MOST_WORDINGS {
            1
        } else {
            same_code.len()
        });
        items.extend(
            quoted
                .iter()
                .map(|(w, cases)| item(&subject(cases.clone()), &w.message, &w.code)),
        );
        if let Some((warning, _)) = rest.first() {
            let cases = rest.iter().flat_map(|(_, cases)| cases).copied().collect();
            items.push(item(
                &subject(cases),
                "Likewise; results.json has the wording for each.",
                &warning.code,
            ));
        }
    }
    items
}
