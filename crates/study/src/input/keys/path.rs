//! Dotted keys, as a sweep, a sample or a table's header gives them.

use std::sync::LazyLock;

use super::{CASE, Key};
use crate::input::suggest::{either, folded, nearest, quoted};

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Into(&'static Key),
    /// An item of a list, counted from 0, and its key.
    Item(usize, &'static Key),
}

impl Step {
    pub fn key(self) -> &'static Key {
        match self {
            Self::Into(key) | Self::Item(_, key) => key,
        }
    }
}

/// The way from a case's root to one of its keys.
#[derive(Clone, Debug)]
pub struct Path {
    pub steps: Vec<Step>,
    /// Whole, and spelt as the reference spells it.
    pub text: String,
}

/// Every path of a case, with its folded tails: `column_concrete_fc`, `concrete_fc`, `fc`.
static PATHS: LazyLock<Vec<(Path, Vec<String>)>> = LazyLock::new(|| {
    let mut paths = Vec::new();
    collect(
        &Path {
            steps: Vec::new(),
            text: String::new(),
        },
        &mut paths,
    );
    let with_tails = |path: Path| {
        let tails = path.tails().map(|tail| folded(tail).collect()).collect();
        (path, tails)
    };
    paths.into_iter().map(with_tails).collect()
});

fn collect(parent: &Path, paths: &mut Vec<Path>) {
    for key in parent.key().keys() {
        let mut path = parent.then(Step::Into(key));
        paths.push(path.clone());
        // A row or a sweep point usually has one load, so `loads.P` needs no index.
        if let Some(load) = key.item().filter(|_| key.name == "loads") {
            path.steps.push(Step::Item(0, load));
        }
        collect(&path, paths);
    }
}

impl Path {
    pub fn all() -> impl Iterator<Item = &'static Path> {
        PATHS.iter().map(|(path, _)| path)
    }

    pub fn key(&self) -> &'static Key {
        self.steps.last().map_or(&CASE, |step| step.key())
    }

    pub fn then(&self, step: Step) -> Self {
        let name = match step {
            Step::Into(key) => key.name.to_owned(),
            Step::Item(index, _) => index.to_string(),
        };
        let text = if self.text.is_empty() {
            name
        } else {
            format!("{}.{name}", self.text)
        };
        Self {
            steps: [&self.steps[..], &[step]].concat(),
            text,
        }
    }

    /// The path, then the path without its first key, and so on.
    fn tails(&self) -> impl Iterator<Item = &str> {
        std::iter::successors(Some(self.text.as_str()), |tail| {
            Some(tail.split_once('.')?.1)
        })
    }

    /// The shortest tail that means this path alone.
    pub fn short(&self) -> &str {
        let means_this = |tail: &&str| Self::resolve(tail).is_ok_and(|path| path.text == self.text);
        self.tails().filter(means_this).last().unwrap_or(&self.text)
    }

    /// Sorts outer keys before inner ones, and a list's items by their place.
    pub fn order(&self) -> (usize, Vec<usize>) {
        let item = |step: &Step| match step {
            Step::Item(index, _) => Some(*index),
            Step::Into(_) => None,
        };
        (
            self.steps.len(),
            self.steps.iter().filter_map(item).collect(),
        )
    }

    pub fn starts_with(&self, name: &str) -> bool {
        self.steps
            .first()
            .is_some_and(|step| step.key().name == name)
    }

    /// The path that `typed` spells, in whole or by a tail that no other path has.
    pub fn resolve(typed: &str) -> Result<Self, String> {
        Self::find(typed).unwrap_or_else(|| Err(unknown(typed)))
    }

    /// As [`resolve`](Self::resolve), without the cost of a suggestion for an unknown key.
    pub fn find(typed: &str) -> Option<Result<Self, String>> {
        let parts: Vec<&str> = typed.split('.').map(str::trim).collect();
        let named = parts
            .iter()
            .take_while(|part| part.parse::<usize>().is_err())
            .count();
        let head: String = folded(&parts[..named].join(".")).collect();
        let with_tail = |depth: std::ops::Range<usize>| -> Vec<&Path> {
            let has = |tails: &[String]| {
                tails
                    .iter()
                    .take(depth.end)
                    .skip(depth.start)
                    .any(|tail| *tail == head)
            };
            PATHS
                .iter()
                .filter(|(_, tails)| has(tails))
                .map(|(path, _)| path)
                .collect()
        };
        let found = [0..1, 1..2, 2..usize::MAX]
            .into_iter()
            .map(with_tail)
            .find(|found| !found.is_empty())?;
        let [path] = found[..] else {
            let choices: Vec<&str> = found.iter().map(|path| path.text.as_str()).collect();
            return Some(Err(format!(
                "{} is ambiguous; write {}",
                quoted(typed),
                either(&choices)
            )));
        };
        parts[named..]
            .iter()
            .try_fold(path.clone(), |path, part| path.inside(part))
            .map(Ok)
    }

    fn inside(&self, part: &str) -> Option<Self> {
        let step = match self.key().item() {
            Some(item) => Step::Item(part.parse().ok()?, item),
            None => Step::Into(self.key().find(part)?),
        };
        Some(self.then(step))
    }
}

fn unknown(typed: &str) -> String {
    let meant = nearest(typed, Path::all().flat_map(Path::tails));
    match meant {
        Some(key) => format!("unknown key {}; did you mean `{key}`?", quoted(typed)),
        None => format!(
            "unknown key {}; write a key's path, such as `column.concrete.fc`",
            quoted(typed)
        ),
    }
}
