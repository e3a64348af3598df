//! Lists the examples and the files of the live page, for the program to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Studies, the tables that they read, and the parts of a web page.
const EXTENSIONS: [&str; 9] = [
    "yaml", "csv", "tsv", "txt", "xlsx", "html", "css", "js", "svg",
];

fn main() -> io::Result<()> {
    embed("examples", "examples.rs")?;
    embed("page/src", "page.rs")
}

fn embed(folder: &str, list: &str) -> io::Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut names = Vec::new();
    collect(Path::new(folder), "", &mut names)?;
    names.sort();
    let entry = |name| {
        format!(
            "({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{folder}/\", {name:?}))),\n"
        )
    };
    let entries: String = names.iter().map(entry).collect();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join(list), format!("&[{entries}]"))
}

fn collect(folder: &Path, prefix: &str, names: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (
            entry.path(),
            format!("{prefix}{}", entry.file_name().display()),
        );
        // A folder with `.fibrecol` holds the results of an example that was run in place.
        if path.is_dir() && !path.join(".fibrecol").exists() {
            collect(&path, &format!("{name}/"), names)?;
        } else if path
            .extension()
            .is_some_and(|extension| EXTENSIONS.iter().any(|known| extension == *known))
        {
            names.push(name);
        }
    }
    Ok(())
}
