//! Dotted keys, as a sweep, a sample or a table's header gives them.

use super::key::Key;
use super::suggest::{either, folded, nearest, quoted};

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
    key: &'static Key,
}

/// Every dotted key that a study can use.
pub struct Paths {
    pub study: &'static Key,
    /// Each with its folded tails: `column_concrete_fc`, `concrete_fc`, `fc`.
    all: Vec<(Path, Vec<String>)>,
}

impl Paths {
    pub fn new(study: &'static Key, case: &'static Key) -> Self {
        let mut paths = Vec::new();
        let root = Path {
            steps: Vec::new(),
            text: String::new(),
            key: case,
        };
        collect(&root, &mut paths);
        let with_tails = |path: Path| {
            let tails = path.tails().map(|tail| folded(tail).collect()).collect();
            (path, tails)
        };
        Self {
            study,
            all: paths.into_iter().map(with_tails).collect(),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Path> {
        self.all.iter().map(|(path, _)| path)
    }

    /// The shortest tail that means this path. An analysis's key keeps the analysis's name where
    /// each item of a list may have that key too.
    pub fn short<'p>(&self, path: &'p Path) -> &'p str {
        let means_it =
            |tail: &&str| matches!(self.find(tail), Some(Ok(found)) if found.text == path.text);
        let is_in_item = |other: &&Path| {
            other
                .steps
                .iter()
                .any(|step| matches!(step, Step::Item(..)))
        };
        let is_an_items = |tail: &str| {
            let mut others = self
                .iter()
                .filter(is_in_item)
                .filter(|other| other.text != path.text);
            others.any(|other| other.tails().any(|own| own == tail))
        };
        let tails = path
            .tails()
            .enumerate()
            .filter(|(left_out, tail)| *left_out < 2 || !is_an_items(tail));
        tails
            .map(|(_, tail)| tail)
            .filter(means_it)
            .last()
            .unwrap_or(&path.text)
    }

    /// The path that `typed` spells, in whole or by a tail. Of several, the shallowest wins.
    pub fn resolve(&self, typed: &str) -> Result<Path, String> {
        self.find(typed).unwrap_or_else(|| Err(self.unknown(typed)))
    }

    /// As [`resolve`](Self::resolve), without the cost of a suggestion for an unknown key.
    pub fn find(&self, typed: &str) -> Option<Result<Path, String>> {
        let parts: Vec<&str> = typed.split('.').map(str::trim).collect();
        let is_name = |part: &&&str| part.parse::<usize>().is_err();
        let named = parts.iter().take_while(is_name).count();
        let head: String = folded(&parts[..named].join(".")).collect();
        let ranked: Vec<_> = (self.all.iter())
            .filter_map(|(path, tails)| {
                let left_out = tails.iter().position(|tail| *tail == head)?;
                let is_secondary = path.steps.iter().any(|step| step.key().is_secondary);
                Some(((left_out, is_secondary), path))
            })
            .collect();
        let best = ranked.iter().map(|(rank, _)| *rank).min()?;
        let found: Vec<&Path> = (ranked.iter())
            .filter(|(rank, _)| *rank == best)
            .map(|(_, path)| *path)
            .collect();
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

    fn unknown(&self, typed: &str) -> String {
        let meant = nearest(typed, self.iter().flat_map(Path::tails));
        match meant {
            Some(key) => format!("unknown key {}; did you mean `{key}`?", quoted(typed)),
            None => format!(
                "unknown key {}; write a key's path, such as `column.concrete.fc`",
                quoted(typed)
            ),
        }
    }
}

fn collect(parent: &Path, paths: &mut Vec<Path>) {
    for key in parent.key().keys() {
        let mut path = parent.then(Step::Into(key));
        paths.push(path.clone());
        if let Some(item) = key.item().filter(|_| key.implies_first_item) {
            path.steps.push(Step::Item(0, item));
            path.key = item;
        }
        collect(&path, paths);
    }
}

impl Path {
    pub fn key(&self) -> &'static Key {
        self.key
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
            key: step.key(),
        }
    }

    /// The path, then the path without its first key, and so on.
    fn tails(&self) -> impl Iterator<Item = &str> {
        std::iter::successors(Some(self.text.as_str()), |tail| {
            Some(tail.split_once('.')?.1)
        })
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

    fn inside(&self, part: &str) -> Option<Self> {
        let step = match self.key().item() {
            Some(item) => Step::Item(part.parse().ok()?, item),
            None => Step::Into(self.key().find(part)?),
        };
        Some(self.then(step))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::key::{flag, group};

    #[test]
    fn the_shallowest_key_wins_and_a_secondary_one_gives_way() {
        let part = |name, keys| group(keys).named(name, "");
        let leaf = |name| flag().named(name, "");
        let case = group(vec![
            part("a", vec![leaf("deep"), leaf("tie"), leaf("twice")]),
            part("b", vec![part("inner", vec![leaf("deep")]), leaf("twice")]),
            part("c", vec![leaf("tie")]).secondary(),
        ]);
        let case = Box::leak(Box::new(case.rooted("")));
        let paths = Paths::new(case, case);
        let found = |typed| paths.resolve(typed).map(|path| path.text);
        assert_eq!(found("deep").unwrap(), "a.deep");
        assert_eq!(found("inner.deep").unwrap(), "b.inner.deep");
        assert_eq!(found("tie").unwrap(), "a.tie");
        assert!(found("twice").unwrap_err().contains("ambiguous"));
    }
}
