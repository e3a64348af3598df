//! Whether a table holds the forces of columns, and which sheet of a workbook does.

use super::fields::{Field, letters};
use super::layout::{Convention, Layout, NAME_HEADERS};
use super::settings::Settings;
use crate::read::suggest::{either, quoted};
use crate::read::table::Heading;
use crate::record::Warning;
use crate::warning::StudyWarning;

const EXPORT: &str = "export `Element Forces - Columns` or `Element Forces - Frames`";

/// The tables of ETABS and SAP2000 that hold column forces, as [`letters`] gives them. Of several,
/// the earlier is read: design forces repeat the analysis's, for the members that were designed.
const TITLES: [&[&str]; 3] = [
    &["elementforcescolumns", "columnforces"],
    &["elementforcesframes", "frameforces"],
    &["designforcescolumns", "columndesignforces"],
];

/// Headers of things that have forces and are no columns.
const OTHER_MEMBERS: [&str; 14] = [
    "beam",
    "brace",
    "spandrel",
    "pier",
    "link",
    "framewall",
    "hinge",
    "hingestate",
    "generatedhinge",
    "assignedhinge",
    "joint",
    "jointlabel",
    "sectioncut",
    "diaphragm",
];

/// What follows `TABLE:` in an export.
fn title(heading: &Heading) -> Option<&str> {
    let first_cells = heading.above().filter_map(|row| row.filled().next());
    let titles = first_cells.filter_map(|cell| cell.strip_prefix("TABLE:"));
    titles.last().map(str::trim)
}

fn rank(title: &str) -> Option<usize> {
    let title = letters(title);
    (TITLES.iter()).position(|names| names.iter().any(|name| title.starts_with(name)))
}

/// The layout of a table, if its forces are those of columns. `sheet` is its name in a workbook.
pub fn column_layout(
    heading: &Heading,
    sheet: &str,
    settings: &Settings,
) -> Result<Layout, String> {
    let layout = Layout::new(heading, settings)?;
    let name = title(heading).unwrap_or(sheet);
    let has_word = |words: &[&str]| words.iter().any(|word| letters(name).contains(word));
    let is_summed = has_word(&["storyforces", "storeyforces", "basereactions"]);
    let is_export = layout.convention == Convention::Csi
        || (layout.column(Field::Case))
            .is_some_and(|case| letters(&case.header.name) == "outputcase");
    let member = layout.column(Field::Label);
    let names_storeys =
        member.is_some_and(|member| Field::named(&member.header.name) == Some(Field::Story));
    let sums = || {
        format!(
            "it names no column, so its forces are sums over a storey or a building, and no column's loads; {EXPORT}"
        )
    };
    if is_summed || (is_export && names_storeys && layout.convention != Convention::Csi) {
        return Err(sums());
    }
    if settings.names(Field::Label) {
        return Ok(layout);
    }
    let is_other = |name: &&str| OTHER_MEMBERS.contains(&letters(name).as_str());
    let mut headers = layout.columns.iter().map(|column| &*column.header.name);
    if let Some(header) = headers.find(is_other) {
        let remedy = match letters(header).as_str() {
            "pier" => "if the piers are columns, give `headers: {member: Pier}`".to_owned(),
            _ if layout.convention == Convention::Csi => EXPORT.to_owned(),
            _ => NAME_HEADERS.to_owned(),
        };
        return Err(format!(
            "it has the header {}, so its forces are not those of columns; {remedy}",
            quoted(header)
        ));
    }
    if layout.has(Field::Story) && layout.label().is_none() {
        return Err(sums());
    }
    let is_titled_otherwise = title(heading).is_some() && !has_word(&["column", "frame"]);
    if is_export
        && (is_titled_otherwise || has_word(&["beams", "braces", "hinge", "joint"]))
        && rank(name).is_none()
    {
        return Err(format!(
            "it is the table {}, whose forces are not those of columns; {EXPORT}",
            quoted(name)
        ));
    }
    if is_export && (layout.label().is_none() || layout.case().is_none()) {
        return Err(format!(
            "it does not name each row's column and case, as `Story` and `Column`, or `Frame`, and `Output Case` do; {EXPORT}, or name its own under `loads_from.headers`"
        ));
    }
    Ok(layout)
}

/// The sheet to read, and the others that hold column forces. A text file has none.
pub fn force_sheet(
    headings: &[(String, Result<Heading, String>)],
    settings: &Settings,
) -> Result<(Option<String>, Vec<String>), String> {
    let (mut found, mut nearest) = (Vec::new(), None);
    for (name, heading) in headings {
        let layout = (heading.as_ref().map_err(String::clone))
            .and_then(|heading| Ok((heading, column_layout(heading, name, settings)?)));
        match layout {
            Ok((heading, _)) => found.push((rank(title(heading).unwrap_or(name)), name.as_str())),
            Err(fault) => {
                let likeness = (
                    rank(name).is_some(),
                    heading.as_ref().map_or((0, 0), |top| top.score),
                );
                nearest = nearest.max(Some((likeness, name, fault)));
            }
        }
    }
    found.sort_by_key(|&(rank, _)| rank);
    let names: Vec<&str> = found.iter().map(|&(_, name)| name).collect();
    let owned = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
    match (&found[..], nearest) {
        // A sheet that is called column forces and cannot be read must not give way to another.
        (_, Some(((true, _), name, fault))) => {
            Err(format!("in the sheet {}, {fault}", quoted(name)))
        }
        ([], None) => Ok((None, Vec::new())),
        ([], Some((_, _, fault))) if headings.len() == 1 => Err(fault),
        ([], Some((_, name, fault))) => Err(format!(
            "no sheet has column forces; the likeliest is {}, but {fault}",
            quoted(name)
        )),
        ([(first, _), (second, _), ..], _) if first.is_none() || first == second => Err(format!(
            "several sheets have column forces, and only one is checked; give as `sheet` {}, or put all their rows in one",
            either(&names)
        )),
        ([(_, name), ..], _) => Ok((Some((*name).to_owned()), owned(&names[1..]))),
    }
}

/// Names the sheets that might hold loads under other headers, or out of sight. An export's other
/// tables say what they are in their titles.
pub fn passed_over(
    file: &str,
    headings: &[(String, Result<Heading, String>)],
    hidden: Vec<String>,
    settings: &Settings,
) -> Option<Warning> {
    let is_unknown = |(name, heading): &&(String, Result<Heading, String>)| {
        heading.as_ref().is_ok_and(|heading| {
            title(heading).is_none()
                && heading.has_numbers()
                && column_layout(heading, name, settings).is_err()
        })
    };
    let unknown = headings.iter().filter(is_unknown);
    let names: Vec<String> = (unknown.map(|(name, _)| name.clone()))
        .chain(hidden.into_iter().map(|name| name + " (hidden)"))
        .collect();
    (!names.is_empty()).then(|| {
        StudyWarning::UnusedSheets.with(format!(
            "Sheets of {file} that may hold loads, and are not read: {}.",
            names.join(", ")
        ))
    })
}
