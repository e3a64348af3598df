//! Every YAML block of the README and the manual runs, and every link leads somewhere.

use std::path::{Path, PathBuf};

use crate::common::{Desk, blocks, files_under, in_project, page, text_of};

fn pages() -> Vec<PathBuf> {
    let mut pages = files_under(&in_project("docs"));
    pages.retain(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.push(in_project("README.md"));
    pages
}

fn has_key(text: &str, key: &str) -> bool {
    (text.lines()).any(|line| {
        line.strip_prefix(key)
            .is_some_and(|rest| rest.starts_with(':'))
    })
}

/// The study that a block stands for. A part of one gets the rest from its page's first block, or
/// else from the study reference.
fn whole(block: &str, first: &str) -> String {
    let reference = page("study");
    let examples = blocks(&reference, "yaml");
    let swept = examples.iter().find(|example| has_key(example, "sweep"));
    if has_key(block, "column") && has_key(block, "analyses") {
        block.to_owned()
    } else if has_key(block, "column") {
        format!("{block}analyses: {{axial: {{}}}}\n")
    } else if has_key(block, "analyses") {
        format!("{first}{block}")
    } else if has_key(block, "loads_from") {
        let column = crate::common::COLUMN.split("  wrap:").next().unwrap();
        // The example's table has the same layout as the workbook that the block names.
        let block = block.replace("forces.xlsx", "building-forces.csv");
        let block = block.replace('\n', "\n    ");
        format!("{column}analyses:\n  design:\n    code: aci318-19\n    {block}")
    } else if has_key(block, "plots") && !has_key(block, "sweep") {
        let sweep = swept.unwrap().split("plots:").next().unwrap();
        format!("{}{sweep}{block}", examples[0])
    } else {
        // Ten thousand draws show no more than ten.
        format!(
            "{}{}",
            examples[0],
            block.replace("count: 10000", "count: 10")
        )
    }
}

#[test]
fn every_yaml_block_runs() {
    let desk = Desk::empty();
    desk.run("new building").exits(0);
    desk.write("schedule.csv", blocks(&page("batch-input"), "csv")[0]);
    let mut count = 0;
    for path in pages() {
        let text = text_of(&path);
        let found = blocks(&text, "yaml");
        assert_eq!(found.len(), text.matches("```yaml").count(), "{path:?}");
        for block in &found {
            desk.write("s.yaml", whole(block, found[0]));
            let ran = desk.run("run s.yaml --json");
            assert_eq!(ran.status, Some(0), "{path:?}:\n{block}\n{}", ran.err);
            count += 1;
        }
    }
    assert!(count > 20);
}

/// A page without its code blocks.
fn prose(path: &Path) -> String {
    text_of(path).split("```").step_by(2).collect()
}

/// The anchors of a page's headings, as GitHub makes them.
fn anchors(path: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase();
        let is_kept = |c: char| c.is_alphanumeric() || " -_".contains(c);
        words.replace(|c| !is_kept(c), "").replace(' ', "-")
    };
    let text = prose(path);
    let headings = text.lines().filter(|line| line.starts_with('#'));
    headings.map(anchor).collect()
}

#[test]
fn every_relative_link_resolves() {
    let (mut count, mut broken) = (0, Vec::new());
    for path in pages() {
        let text = prose(&path);
        let between = |open, close| {
            let rests = text.split(open).skip(1);
            rests.filter_map(move |rest: &str| rest.split(close).next())
        };
        let links = between("](", ')').chain(between("src=\"", '"'));
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => path.clone(),
                _ => path.with_file_name(file),
            };
            let has_anchor = || anchor.is_empty() || anchors(&target).iter().any(|a| a == anchor);
            if !(target.exists() && has_anchor()) {
                broken.push(format!("{}: {link}", path.display()));
            }
            count += 1;
        }
    }
    assert_eq!(broken, [""; 0]);
    assert!(count > 20);
}
