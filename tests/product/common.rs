//! What the tests of the command share. Each test file uses a part of it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

/// A wrapped column, to which a test adds its analyses and cases.
pub const COLUMN: &str = "\
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
";

/// `3 * draws` cases, of which a third fail, with percentiles and a comparison.
pub fn sampled(draws: usize) -> String {
    format!(
        "{COLUMN}analyses: {{axial: {{steps: 10}}}}
cases: [{{name: tested, measured: {{peak_load: 8000}}}}]
sweep: {{column.cover: [30, 400, 50]}}
sample: {{count: {draws}, seed: 1, column.concrete.fc: {{lognormal: {{mean: 28, cov: 0.15}}}}}}
"
    )
}

/// A temporary folder to run the command in.
pub struct Desk(TempDir);

pub struct Ran {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}", self.err);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.err.contains(words), "no `{words}` in: {}", self.err);
        self
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

impl Desk {
    pub fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With this text as `s.yaml`.
    pub fn with(study: &str) -> Self {
        let desk = Self::empty();
        desk.write("s.yaml", study);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fibrecol"));
        command
            .args(args.split_whitespace())
            .current_dir(self.0.path());
        command
    }

    pub fn run(&self, args: &str) -> Ran {
        self.command(args).output().unwrap().into()
    }

    /// Every file under a folder, hidden ones too.
    pub fn files(&self, folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
        let root = self.path(folder);
        let read = |path: PathBuf| {
            (
                path.strip_prefix(&root).unwrap().to_owned(),
                fs::read(&path).unwrap(),
            )
        };
        files_under(&root).into_iter().map(read).collect()
    }

    #[track_caller]
    pub fn assert_same(&self, a: &str, b: &str) {
        let (a, b) = (self.files(a), self.files(b));
        assert!(a.contains_key(Path::new("results.json")));
        assert_eq!(a.keys().collect::<Vec<_>>(), b.keys().collect::<Vec<_>>());
        for (name, bytes) in &a {
            assert!(*bytes == b[name], "{} differs", name.display());
        }
    }
}

pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = paths
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .collect();
    files.sort();
    files
}

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The text of a file, whichever line ends it was checked out with.
pub fn text_of(path: &Path) -> String {
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// A page of the manual, named without `.md`.
pub fn page(name: &str) -> String {
    text_of(&in_project(&format!("docs/{name}.md")))
}

/// The code blocks of a page that are in this language.
pub fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}
