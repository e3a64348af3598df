//! File names made from users' text.

use std::collections::HashSet;

/// Bytes. With a folder and a suffix, a path stays well inside Windows's 260 characters.
const LONGEST: usize = 60;

/// Letters and digits of any script, lower-cased, with a hyphen for each run of anything else.
///
/// A point survives only between digits, so the result is never `..`, hidden or an extension.
pub fn slug(text: &str) -> String {
    let mut slug = String::new();
    let mut chars = text.chars().flat_map(char::to_lowercase).peekable();
    while let Some(c) = chars.next() {
        if slug.len() + c.len_utf8() > LONGEST {
            break;
        }
        let before_digit = chars.peek().is_some_and(char::is_ascii_digit);
        let decimal = c == '.' && before_digit && slug.ends_with(|c: char| c.is_ascii_digit());
        if c.is_alphanumeric() || c == '_' || decimal {
            slug.push(c);
        } else if !slug.is_empty() && !slug.ends_with('-') {
            slug.push('-');
        }
    }
    slug.trim_end_matches(['-', '.']).to_owned()
}

/// The start of the names of a case's files.
///
/// Its number comes first. That keeps the study's order, tells apart names that differ only in
/// case or punctuation, and rules out Windows's reserved names, all with no list of names in memory.
pub fn case_stem(index: usize, cases: usize, name: &str) -> String {
    let digits = cases.to_string().len();
    let stem = format!("{:0digits$}-{}", index + 1, slug(name));
    stem.trim_end_matches('-').to_owned()
}

/// Hands out each name once.
#[derive(Default)]
pub struct Unique(HashSet<String>);

impl Unique {
    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        let mut copy = 1;
        while !self.0.insert(name.clone()) {
            copy += 1;
            name = format!("{wanted}-{copy}");
        }
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_gives_one_plain_file_name() {
        for (name, stem) in [
            ("M01C", "03-m01c"),
            ("../../up", "03-up"),
            ("C:\\a\\b", "03-c-a-b"),
            ("CON", "03-con"),
            ("..", "03"),
            ("fc=27.5, layers=2", "03-fc-27.5-layers-2"),
            ("Колонна 柱", "03-колонна-柱"),
            ("a\0b\n", "03-a-b"),
        ] {
            assert_eq!(case_stem(2, 12, name), stem);
        }
        assert_eq!(slug(&"柱".repeat(500)), "柱".repeat(20));
    }

    #[test]
    fn a_name_is_handed_out_once() {
        let mut names = Unique::default();
        assert_eq!(
            ["a", "a-2", "a"].map(|name| names.claim(name)),
            ["a", "a-2", "a-3"]
        );
    }
}
