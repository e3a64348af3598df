//! The short text that a run prints.

use fibrecol_study::results::{CaseResult, Design, Header, Seismic, Totals};
use unicode_width::UnicodeWidthStr;

use crate::document::{Alert, AlertItem};
use crate::labels::MEAN;
use crate::parts::{alerts, comparison_table, design, percentile_table, seismic, state};
use crate::survey::{Entry, Survey};
use crate::table::{Table, TableColumn};
use crate::text::{count, elide, one_line};

/// How many of the first cases [`terminal`] can use.
pub const TERMINAL_CASES: usize = 30;
/// A study that cannot be listed whole shows this many.
const FIRST_CASES: usize = 10;
const MOST_ALERTS: usize = 12;
const LONGEST_CELL: usize = 44;
const LINE: usize = 100;

/// The comparison with measurements, the first cases, percentiles, warnings and failed cases.
///
/// `cases` holds the first [`TERMINAL_CASES`] in order, and then any failed ones that are to be named.
pub fn terminal(header: &Header, totals: &Totals, cases: &[CaseResult]) -> String {
    let mut survey = Survey::of(header, cases);
    // The percentiles then speak for columns of which no draw is at hand.
    survey.columns.is_partial = header.case_count > TERMINAL_CASES
        && header
            .sample_count
            .is_some_and(|draws| draws < header.case_count);
    let most = if header.case_count <= TERMINAL_CASES {
        TERMINAL_CASES
    } else {
        FIRST_CASES
    };
    let listed = &cases[..cases.len().min(most)];
    let title = elide(&one_line(&header.title), LINE);
    let heading = |basis| format!("{title}: {} ({basis})\n", count(header.case_count, "case"));
    let mut blocks = Vec::new();
    if survey.designs.exist {
        blocks.push(heading(Design::BASIS));
        blocks.extend(schedule(header, totals, &survey));
    }
    if survey.designs.has_seismic {
        let table = seismic::short_table(&survey.designs, TERMINAL_CASES, header.units);
        blocks.extend([heading(Seismic::BASIS), first_rows(header, &table)]);
        blocks.extend(seismic::remarks(&survey.designs).into_iter().map(list));
    }
    let has_mean = !survey.designs.are_all();
    blocks.extend(has_mean.then(|| heading(MEAN)));
    if !totals.comparison.is_empty() {
        blocks.push(format!(
            "Predicted over measured\n{}",
            layout(&comparison_table(&totals.comparison, header.units))
        ));
    }
    if has_mean && (totals.percentiles.is_empty() || header.case_count <= TERMINAL_CASES) {
        let mut text = layout(&case_table(header, &survey, listed));
        if header.case_count > listed.len() {
            text += &format!(
                "and {}\n",
                count(header.case_count - listed.len(), "more case")
            );
        }
        blocks.push(text);
        let (table, more) = state::short_table(listed, TERMINAL_CASES, header.units);
        let more = (more > 0).then(|| format!("and {}\n", count(more, "more load")));
        blocks.push(layout(&table) + &more.unwrap_or_default());
    }
    let percentiles = &totals.percentiles[..totals.percentiles.len().min(TERMINAL_CASES)];
    let mut table = percentile_table(percentiles, &survey, header.units);
    table
        .columns
        .retain(|column| !["1 %", "99 %"].contains(&column.label.as_str()));
    blocks.push(layout(&table));
    if totals.percentiles.len() > percentiles.len() {
        blocks.push(format!(
            "and {}\n",
            count(totals.percentiles.len() - percentiles.len(), "more row")
        ));
    }
    blocks.extend(alerts(header, totals, &survey, &[]).iter().rev().map(alert));
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n")
}

fn first_rows(header: &Header, table: &Table) -> String {
    let more = match header.case_count.saturating_sub(table.rows()) {
        0 => String::new(),
        more => format!("and {}: see the report\n", count(more, "more case")),
    };
    layout(table) + &more
}

fn list((title, lines): (&str, Vec<String>)) -> String {
    let item = |message| AlertItem {
        subject: String::new(),
        message,
        code: String::new(),
    };
    alert(&Alert {
        severe: true,
        title: title.to_owned(),
        items: lines.into_iter().map(item).collect(),
    })
}

fn schedule(header: &Header, totals: &Totals, survey: &Survey) -> Vec<String> {
    let table = design::short_table(&survey.designs, TERMINAL_CASES, header.units);
    let tally = wrap(&design::tally(totals, header.units), LINE).join("\n");
    let mut lists = design::remarks(&survey.designs, header.units);
    lists.push(("Not checked", design::not_checked(&survey.designs)));
    [first_rows(header, &table), tally + "\n"]
        .into_iter()
        .chain(lists.into_iter().map(list))
        .collect()
}

fn case_table(header: &Header, survey: &Survey, cases: &[CaseResult]) -> Table {
    let entries: Vec<Entry> = cases
        .iter()
        .map(|case| Entry::new(case, survey.columns.row(case)))
        .collect();
    let upright =
        entries.len() == 1 || (entries.len() <= 3 && survey.columns.headline(7).len() == 7);
    let table = Table::of(&entries, header.units)
        .text("Case", |entry| entry.name.clone())
        .summary(
            survey.columns.for_table(if upright { 16 } else { 6 }),
            &survey.columns,
        )
        .text("", |entry| if entry.failed { "no result" } else { "" })
        .captioned("");
    if upright { table.transposed() } else { table }
}

/// Headings break over lines, so that a column is little wider than its numbers.
fn layout(table: &Table) -> String {
    if table.rows() == 0 {
        return String::new();
    }
    let prepare = |column: &TableColumn| {
        let cells: Vec<String> = column
            .cells
            .iter()
            .map(|cell| elide(cell, LONGEST_CELL))
            .collect();
        let share = (LINE - 20) / table.columns.len().max(1);
        let room = cells
            .iter()
            .map(|cell| cell.width())
            .fold(share.max(11), usize::max);
        let mut heading = heading_lines(column, room);
        heading.extend((!column.unit.is_empty()).then(|| format!("({})", column.unit)));
        let width = heading
            .iter()
            .chain(&cells)
            .map(|text| text.width())
            .max()
            .unwrap_or(0);
        (heading, cells, width)
    };
    let columns: Vec<_> = table.columns.iter().map(prepare).collect();
    let height = columns
        .iter()
        .map(|(heading, ..)| heading.len())
        .max()
        .unwrap_or(0);
    let mut lines = vec![String::new(); height + 1 + table.rows()];
    for ((heading, cells, width), column) in columns.into_iter().zip(&table.columns) {
        let rule = if heading.is_empty() && !column.numeric {
            String::new()
        } else {
            "-".repeat(width)
        };
        let blanks = std::iter::repeat_n(String::new(), height - heading.len());
        for (line, text) in lines
            .iter_mut()
            .zip(blanks.chain(heading).chain([rule]).chain(cells))
        {
            let padding = " ".repeat(width - text.width());
            *line += &if column.numeric {
                format!("{padding}{text}  ")
            } else {
                format!("{text}{padding}  ")
            };
        }
    }
    lines
        .iter()
        .map(|line| format!("{}\n", line.trim_end()))
        .collect()
}

fn alert(alert: &Alert) -> String {
    let mut text = format!("{}\n", alert.title);
    for item in alert.items.iter().take(MOST_ALERTS) {
        let subject = if item.subject.is_empty() {
            String::new()
        } else {
            format!("{}: ", item.subject)
        };
        let code = if item.code.is_empty() {
            String::new()
        } else {
            format!(" [{}]", item.code)
        };
        for (index, line) in wrap(&format!("{subject}{}{code}", item.message), LINE - 4)
            .iter()
            .enumerate()
        {
            text += &format!("{}{line}\n", if index == 0 { "  - " } else { "    " });
        }
    }
    if alert.items.len() > MOST_ALERTS {
        text += "  - and more: see the report\n";
    }
    text
}

/// A load or an angle gets a line to itself, so that no number is parted from its unit.
fn heading_lines(column: &TableColumn, room: usize) -> Vec<String> {
    let words = column
        .label
        .strip_suffix(&column.conditions.concat())
        .unwrap_or(&column.label);
    let line = |condition: &String| condition.trim_start_matches([',', ' ']).to_owned();
    let mut lines = wrap(&elide(words, 60), room);
    lines.extend(column.conditions.iter().map(line));
    lines
}

/// Breaks only at spaces, since a name or a key must stay whole. No text gives no lines.
fn wrap(text: &str, columns: usize) -> Vec<String> {
    let options = textwrap::Options::new(columns)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options)
        .lines()
        .map(str::to_owned)
        .collect()
}
