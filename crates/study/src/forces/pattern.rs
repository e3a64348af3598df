//! Names that are matched whole, in any letter case, with `*` for any text.

use std::collections::HashMap;
use std::sync::Arc;

use crate::read::suggest::{nearest, quoted};

/// Distinct names in the order first met.
#[derive(Default)]
pub struct Names {
    pub all: Vec<String>,
    keys: Vec<Arc<str>>,
    by_key: HashMap<Arc<str>, usize>,
    /// The one last met, which the next row usually has too.
    last: usize,
}

/// Without letter case, or the spaces that people leave round a slash.
fn key(name: &str) -> String {
    let parts: Vec<&str> = name.split('/').map(str::trim).collect();
    parts
        .join("/")
        .to_lowercase()
        .replace(char::is_whitespace, " ")
}

impl Names {
    pub fn index(&mut self, name: &str) -> usize {
        if self.all.get(self.last).is_none_or(|last| last != name) {
            self.last = *self
                .by_key
                .entry(key(name).into())
                .or_insert_with_key(|key| {
                    self.keys.push(key.clone());
                    self.all.push(name.to_owned());
                    self.all.len() - 1
                });
        }
        self.last
    }

    pub fn matching(&self, pattern: &str) -> Vec<usize> {
        let pattern = key(pattern);
        if !pattern.contains('*') {
            return self
                .by_key
                .get(pattern.as_str())
                .copied()
                .into_iter()
                .collect();
        }
        (0..self.keys.len())
            .filter(|&index| matches(&pattern, &self.keys[index]))
            .collect()
    }

    pub fn advice(&self, pattern: &str) -> String {
        const COMPARED: usize = 5000;
        const LISTED: usize = 8;
        // Naming one of a design combination's permutations would leave out the others.
        let permutations = format!("{pattern}-*");
        if self.matching(&permutations).len() > 1 {
            return format!("did you mean {}?", quoted(&permutations));
        }
        let on_any_storey = format!("*/{pattern}");
        match self.matching(&on_any_storey).first() {
            Some(&index) => format!(
                "a member's name has its storey, as in {}, and `members: [\"{}\"]` takes every storey",
                quoted(&self.all[index]),
                quoted(&on_any_storey).trim_matches('`')
            ),
            // A name that is nearly the same is another column's, or another combination's.
            None => {
                let known = || self.all.iter().take(COMPARED).map(String::as_str);
                let near = nearest(pattern, known());
                let others = known().filter(|&name| Some(name) != near);
                let some: Vec<String> = near
                    .into_iter()
                    .chain(others)
                    .take(LISTED)
                    .map(quoted)
                    .collect();
                let more = if self.all.len() > LISTED {
                    " and more"
                } else {
                    ""
                };
                format!("it has {}{more}", some.join(", "))
            }
        }
    }
}

fn matches(pattern: &str, name: &str) -> bool {
    let mut parts = pattern.split('*');
    let (first, last) = (parts.next(), parts.next_back());
    let middle = name
        .strip_prefix(first.unwrap_or_default())
        .and_then(|rest| rest.strip_suffix(last.unwrap_or_default()));
    let after = |rest: &str, part: &str| rest.find(part).map(|at| at + part.len());
    middle.is_some_and(|middle| {
        parts
            .try_fold(middle, |rest, part| Some(&rest[after(rest, part)?..]))
            .is_some()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_matches_whole() {
        let mut names = Names::default();
        for name in ["Story1/C1", "Story1/C10", "Story 2/C1", "STORY1/c1", "aba"] {
            names.index(name);
        }
        for (pattern, found) in [
            ("story1 / C1", &[0][..]),
            ("C1", &[]),
            ("*/C1", &[0, 2]),
            ("Story1/C1*", &[0, 1]),
            ("S*2*1", &[2]),
            ("ab*ba", &[]),
            ("*", &[0, 1, 2, 3]),
        ] {
            assert_eq!(names.matching(pattern), found, "{pattern}");
        }
    }
}
