//! Opens the example building's report in Chromium. Plain `cargo test` leaves it out:
//!
//! ```text
//! cargo test --test browser -- --ignored
//! ```
//!
//! It takes the browser from `FIBRECOL_CHROMIUM`, or else from the path.

use std::path::PathBuf;
use std::process::Command;

use crate::common::Desk;

/// Measures the page as the browser has laid it out. The report allows no script, so this page
/// holds it in a frame as wide as the text of an A4 sheet, with its print styles turned on.
const PROBE: &str = r#"<!DOCTYPE html><meta charset="utf-8"><body><script>
const frame = document.createElement("iframe");
frame.style = "width: 180mm; height: 260mm; border: 0";
frame.srcdoc = REPORT.replace("@media print", "@media all").replace("@media screen", "@media print");
frame.onload = () => {
  const page = frame.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  const text = node => node.innerText.replace(/\s+/g, " ").trim();
  const width = page.documentElement.clientWidth;
  document.body.textContent = encodeURIComponent(JSON.stringify({
    parts: all("section").map(part => part.id),
    schedule: all("[id=schedule] tbody tr").map(row => [...row.cells].map(text)),
    chapters: all("h3.chapter").map(text),
    text: text(page.body),
    drawn: all("[id=working] svg").filter(svg => svg.getBBox().width > 100).length,
    overflowing: all("table, td, svg, p, li").filter(node => node.getBoundingClientRect().right > width + 1).length,
  }));
};
document.body.append(frame);
</script>"#;

fn chromium() -> PathBuf {
    let folders: Vec<_> =
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect();
    let on_path = |name| {
        folders
            .iter()
            .map(|folder| folder.join(name))
            .find(|path| path.is_file())
    };
    std::env::var_os("FIBRECOL_CHROMIUM")
        .map(PathBuf::from)
        .or_else(|| {
            ["chromium", "chromium-browser", "google-chrome"]
                .into_iter()
                .find_map(on_path)
        })
        .expect("install Chromium, or name it in FIBRECOL_CHROMIUM")
}

/// Chromium's sandbox refuses to start as root, which containers often are.
fn is_root(_desk: &Desk) -> bool {
    #[cfg(unix)]
    return std::os::unix::fs::MetadataExt::uid(&_desk.path("").metadata().unwrap()) == 0;
    #[cfg(not(unix))]
    false
}

fn browse(desk: &Desk, action: &str, page: &str) -> String {
    let output = Command::new(chromium())
        .args([
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-sync",
        ])
        .args([
            "--disable-background-networking",
            "--disable-component-update",
            "--no-pdf-header-footer",
        ])
        .args(is_root(desk).then_some("--no-sandbox"))
        .arg(format!(
            "--user-data-dir={}",
            desk.path("profile").display()
        ))
        .arg(action)
        .arg(format!("file://{}", desk.path(page).display()))
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn building() -> Desk {
    let desk = Desk::empty();
    desk.run("new building").exits(0);
    desk.run("run building.yaml --out out").exits(0);
    desk
}

/// Undoes `encodeURIComponent`, which keeps the answer clear of HTML's own escapes.
fn decoded(text: &str) -> Vec<u8> {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    bytes
}

#[test]
#[ignore = "needs Chromium"]
fn a_checker_finds_the_schedule_the_working_and_the_caveats() {
    let desk = building();
    let report = serde_json::to_string(&desk.read("out/report.html")).unwrap();
    desk.write(
        "probe.html",
        PROBE.replace("REPORT", &report.replace('<', "\\u003c")),
    );
    let dom = browse(&desk, "--dump-dom", "probe.html");
    let answer = dom
        .split_once("<body>")
        .unwrap()
        .1
        .split_once("</body>")
        .unwrap()
        .0;
    let page: serde_json::Value = serde_json::from_slice(&decoded(answer.trim())).unwrap();
    let results: serde_json::Value = serde_json::from_str(&desk.read("out/results.json")).unwrap();

    assert_eq!(
        page["parts"],
        serde_json::json!(["schedule", "repairs", "basis", "working", "inputs"])
    );
    let cases = results["cases"].as_array().unwrap();
    // Each of the seven repaired columns prints its section and its diagram.
    assert_eq!((cases.len(), page["drawn"].as_u64()), (12, Some(14)));
    for (index, case) in cases.iter().enumerate() {
        let (row, design) = (&page["schedule"][index], &case["design"]);
        assert_eq!(row[0], case["name"]);
        let before: f64 = row[6].as_str().unwrap().parse().unwrap();
        assert!(
            (0.0..0.001).contains(&(before - design["governing"]["utilisation"].as_f64().unwrap()))
        );
        let (kind, name) = (&design["repair"]["kind"], case["name"].as_str().unwrap());
        assert_eq!(row[7] == "–", kind == "none");
        let mut chapters = page["chapters"].as_array().unwrap().iter();
        assert!(chapters.any(|title| title.as_str().unwrap().contains(name)));
    }
    for words in [
        concat!("fibrecol ", env!("CARGO_PKG_VERSION")),
        results["input_hash"].as_str().unwrap(),
        "No provision was checked against a code's own text",
        "ACI PRC-440.2-23 has superseded",
        "Torsion, and the shear",
        "in kN, and changes sign",
        "not concurrent",
        "too oblong",
        "ACI 440.2R Eq. 12.1g confirmed Confined strength fcc = fc + 0.95·3.3·ka·fl = 25 MPa + 0.95 × 3.3 × ",
    ] {
        assert!(page["text"].as_str().unwrap().contains(words), "{words}");
    }
    assert_eq!(page["overflowing"], 0);
}

#[test]
#[ignore = "needs Chromium"]
fn it_prints_on_a4_and_on_letter() {
    let desk = building();
    for (paper, points) in [("A4", "594.9"), ("letter", "612")] {
        let size = format!("@page {{ size: {paper}; }}</style>");
        desk.write(
            "page.html",
            desk.read("out/report.html").replacen("</style>", &size, 1),
        );
        browse(
            &desk,
            &format!("--print-to-pdf={}", desk.path("page.pdf").display()),
            "page.html",
        );
        let pdf = std::fs::read(desk.path("page.pdf")).unwrap();
        let pages = String::from_utf8_lossy(&pdf)
            .matches(&format!("/MediaBox [0 0 {points}"))
            .count();
        // Only the seven repaired columns print their working.
        assert!((12..=22).contains(&pages), "{pages} pages of {paper}");
    }
}
