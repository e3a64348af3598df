//! The studies of `examples/`, and their tables, as they are built into the program.

/// A file's path in its folder, with `/` between its parts, and its bytes.
pub type Embedded = (&'static str, &'static [u8]);

static FILES: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

#[derive(Clone, Copy)]
pub struct Example {
    /// Its path without `.yaml`.
    pub name: &'static str,
    file: Embedded,
}

impl Example {
    pub fn all() -> impl Iterator<Item = Self> {
        FILES.iter().filter_map(|&file| {
            let name = file.0.strip_suffix(".yaml")?;
            Some(Self { name, file })
        })
    }

    pub fn find(typed: &str) -> Option<Self> {
        let wanted = typed.to_lowercase().replace('_', "-");
        let wanted = wanted
            .trim_start_matches("examples/")
            .trim_end_matches(".yaml");
        Self::all().find(|example| example.name.replace('_', "-") == wanted)
    }

    pub fn text(self) -> &'static str {
        str::from_utf8(self.file.1).unwrap_or_default()
    }

    pub fn title(self) -> &'static str {
        let title = self
            .text()
            .lines()
            .find_map(|line| line.strip_prefix("title:"));
        title.unwrap_or_default().trim().trim_matches(['"', '\''])
    }

    /// The first sentence of its opening comment.
    pub fn about(self) -> String {
        let lines = self
            .text()
            .lines()
            .map_while(|line| line.strip_prefix("# "));
        let comment = Vec::from_iter(lines).join(" ");
        let mut ends = comment.match_indices(". ").map(|(at, _)| at + 1);
        let starts_sentence = |&end: &usize| comment[end + 1..].starts_with(char::is_uppercase);
        let end = ends.find(starts_sentence);
        comment[..end.unwrap_or(comment.len())].to_owned()
    }

    /// The study, then the tables that it names.
    pub fn files(self) -> Vec<Embedded> {
        with_side_files(self.file, FILES)
    }
}

/// The study, then each file at or below its folder that it mentions, all named from that folder.
fn with_side_files((path, bytes): Embedded, all: &[Embedded]) -> Vec<Embedded> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let text = String::from_utf8_lossy(bytes);
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || "\"',[]{}".contains(c))
        .collect();
    let beside = all
        .iter()
        .filter_map(|&(path, bytes)| Some((path.strip_prefix(folder)?, bytes)));
    let mentioned = beside.filter(|(name, _)| !name.ends_with(".yaml") && words.contains(name));
    [(name, bytes)].into_iter().chain(mentioned).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_study_brings_the_files_that_it_names() {
        let study: Embedded = (
            "tests/beams.yaml",
            b"cases_from: data/beams.csv\nmeasured: {curve: \"a.csv\"}",
        );
        let all: [Embedded; 5] = [
            study,
            ("tests/data/beams.csv", b""),
            ("tests/beams.csv", b""),
            ("tests/a.csv", b""),
            ("a.csv", b""),
        ];
        let names: Vec<_> = with_side_files(study, &all)
            .iter()
            .map(|file| file.0)
            .collect();
        assert_eq!(names, ["beams.yaml", "data/beams.csv", "a.csv"]);
    }
}
