//! The page's own files.

use std::fs;
use std::path::Path;

use crate::examples::Embedded;

static FILES: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/page.rs"));

/// A file's media type and bytes.
pub fn find(name: &str) -> Option<(&'static str, Vec<u8>)> {
    let name = if name.is_empty() { "index.html" } else { name };
    let kind = match name.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        _ => "image/svg+xml",
    };
    if name == "report.css" {
        let style = fibrecol_report::live::STYLE;
        return Some((
            kind,
            format!("@layer report {{ .report {{ {style} }} }}").into(),
        ));
    }
    let (name, built_in) = FILES.iter().find(|file| file.0 == name)?;
    // A debug build reads its sources, so that work on the page needs no build.
    let source = || {
        fs::read(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("page/src")
                .join(name),
        )
        .ok()
    };
    let edited = cfg!(debug_assertions).then(source).flatten();
    Some((kind, edited.unwrap_or_else(|| built_in.to_vec())))
}
