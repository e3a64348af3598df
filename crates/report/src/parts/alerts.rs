//! Failed cases, warnings, and figures that could not be made.

use fibrecol_study::results::{Header, Totals, Warning, WarningCount};

use crate::document::{Alert, AlertItem};

use crate::survey::Survey;
use crate::text::{count, elide, one_line, some_of};

pub fn alerts(header: &Header, totals: &Totals, survey: &Survey, notes: &[String]) -> Vec<Alert> {
    let warnings = match survey.is_small() {
        true => each_warning(header, survey),
        false => totals.warning_counts.iter().map(counted_warning).collect(),
    };
    let of_study = header.warnings.iter().map(|warning| AlertItem {
        message: one_line(&warning.message),
        ..item("", "", &warning.code)
    });
    let warnings = of_study.chain(warnings).collect();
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

/// Warnings that differ only in their figures are quoted once.
fn each_warning(header: &Header, survey: &Survey) -> Vec<AlertItem> {
    let wording = |warning: &Warning| warning.message.replace(|c: char| c.is_ascii_digit(), "");
    // The first of a kind, the cases that have just that, and those that have it with other figures.
    let mut kinds: Vec<(Warning, [Vec<&str>; 2])> = Vec::new();
    for case in &survey.shown {
        for warning in case.warnings.iter().cloned() {
            let alike =
                |seen: &Warning| seen.code == warning.code && wording(seen) == wording(&warning);
            match kinds.iter_mut().find(|(seen, _)| alike(seen)) {
                Some((seen, cases)) => cases[usize::from(*seen != warning)].push(&case.name),
                None => kinds.push((warning, [vec![&case.name], Vec::new()])),
            }
        }
    }
    let subject = |mut cases: Vec<&str>| {
        cases.dedup();
        match cases.len() {
            _ if header.case_count == 1 => String::new(),
            all if all == header.case_count => "Every case".to_owned(),
            some => some_of(&cases[..some.min(8)], some),
        }
    };
    let describe = |(warning, [same, others]): (Warning, [Vec<&str>; 2])| {
        let likewise = match (others.is_empty(), subject(others)) {
            (true, _) => String::new(),
            (false, cases) if cases.is_empty() => " Likewise with other figures.".to_owned(),
            (false, cases) => format!(" Likewise, with other figures: {cases}."),
        };
        item(
            &subject(same),
            &(warning.message + &likewise),
            &warning.code,
        )
    };
    kinds.into_iter().map(describe).collect()
}
