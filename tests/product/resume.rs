//! A run that is cut off loses nothing, and goes on to the bytes of an unbroken one.

use std::fs;
use std::process::{Child, Stdio};
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use crate::common::{Desk, Ran, sampled};
use fibrecol::{Error, Options, Study};

const JOURNAL: &str = "out/.fibrecol/work/results.json";

fn start(desk: &Desk, args: &str) -> Child {
    desk.command(args)
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// Waits until the journal has this many bytes, or the run has ended.
fn wait_for(desk: &Desk, child: &mut Child, bytes: u64) {
    while fs::metadata(desk.path(JOURNAL)).map_or(0, |file| file.len()) < bytes
        && child.try_wait().unwrap().is_none()
    {
        std::thread::sleep(Duration::from_millis(1));
    }
}

/// Runs `s.yaml` into `out`, and cancels it once some of its cases are written.
fn cut_off(desk: &Desk) {
    let mut options = Options::default();
    options.threads = Some(1);
    let cancel = Arc::clone(&options.cancel);
    options.progress = Some(Arc::new(move |progress| {
        cancel.store(progress.done > 20, Ordering::Relaxed)
    }));
    let ended = Study::load(desk.path("s.yaml"))
        .unwrap()
        .run_to_folder(desk.path("out"), &options);
    assert!(matches!(ended, Err(Error::Cancelled)), "{ended:?}");
}

#[test]
fn a_run_killed_again_and_again_ends_with_the_same_bytes() {
    let desk = Desk::with(&sampled(400));
    desk.run("run s.yaml --out whole").exits(1);
    let length = desk.read("whole/results.json").len() as u64;
    // The last kill comes while the report is being written.
    for bytes in [1, length / 4, length / 2, length] {
        let mut child = start(&desk, "run s.yaml --out out --resume");
        wait_for(&desk, &mut child, bytes);
        child.kill().unwrap();
        child.wait().unwrap();
    }
    desk.run("run s.yaml --out out --resume").exits(1);
    desk.assert_same("whole", "out");
}

#[test]
fn a_journal_cut_at_any_byte_is_resumed() {
    let desk = Desk::with(&sampled(35));
    desk.run("run s.yaml --out whole").exits(1);
    let whole = fs::read(desk.path("whole/results.json")).unwrap();
    let line_ends: Vec<_> = (0..whole.len()).filter(|&i| whole[i] == b'\n').collect();
    let (head, middle, last) = (line_ends[0], line_ends[50], line_ends[105]);
    for length in [
        0,
        head,
        head + 1,
        middle - 1,
        middle,
        middle + 40,
        last,
        last + 5,
        whole.len(),
    ] {
        // After a power cut, a file may end in zeros.
        desk.write(
            JOURNAL,
            [&whole[..length], &vec![0; length % 2 * 100]].concat(),
        );
        desk.run("run s.yaml --out out --resume").exits(1);
        desk.assert_same("whole", "out");
    }
}

#[test]
fn finished_cases_are_not_computed_again() {
    let desk = Desk::with(&sampled(100));
    cut_off(&desk);
    let kept = desk.read(JOURNAL).lines().count() - 1;
    assert!(kept > 20);
    for expected in [kept, 300] {
        let seen = Arc::new(Mutex::new(Vec::new()));
        let (mut options, log) = (Options::default(), Arc::clone(&seen));
        options.resume = true;
        options.progress = Some(Arc::new(move |progress| {
            log.lock().unwrap().push(progress.done)
        }));
        Study::load(desk.path("s.yaml"))
            .unwrap()
            .run_to_folder(desk.path("out"), &options)
            .unwrap();
        let seen = seen.lock().unwrap();
        assert_eq!((seen[0], seen[seen.len() - 1]), (expected, 300));
    }
}

#[test]
fn another_study_or_other_options_cannot_be_resumed() {
    let desk = Desk::with(&sampled(100));
    cut_off(&desk);
    let before = desk.files("out");
    desk.run("run s.yaml --out out --resume --curves")
        .exits(2)
        .says("--curves");
    desk.run("run s.yaml --out out --resume --shard 1/2")
        .exits(2)
        .says("shard");
    desk.write("s.yaml", sampled(100).replace("fy: 420", "fy: 500"));
    desk.run("run s.yaml --out out --resume")
        .exits(2)
        .says("has changed");
    assert!(before == desk.files("out"));
}

#[test]
fn figures_that_this_build_does_not_give_cannot_be_resumed() {
    let desk = Desk::with(&sampled(1000));
    cut_off(&desk);
    let other_figures = desk
        .read(JOURNAL)
        .replace("\"peak_load_kN\":", "\"peak_load_kN\":1");
    desk.write(JOURNAL, other_figures);
    desk.run("run s.yaml --out out --resume")
        .exits(2)
        .says("other figures");
}

#[test]
fn a_changed_table_cannot_be_resumed() {
    let desk = Desk::with(&format!(
        "{}analyses: {{axial: {{}}}}\ncases_from: t.csv\n",
        crate::common::COLUMN
    ));
    desk.write("t.csv", "name,concrete.fc\nA,30\n");
    desk.run("run s.yaml").exits(0);
    desk.write("t.csv", "name,concrete.fc\nA,31\n");
    desk.run("run s.yaml --resume").exits(2).says("has changed");
}

#[cfg(unix)]
#[test]
fn ctrl_c_says_how_to_go_on_and_a_second_run_waits_its_turn() {
    let desk = Desk::with(&sampled(300_000));
    let mut child = start(&desk, "run s.yaml --out out --threads 1");
    wait_for(&desk, &mut child, 50_000);
    let second = desk.run("run s.yaml --out out");
    let interrupt = format!("kill -INT {}", child.id());
    std::process::Command::new("sh")
        .args(["-c", &interrupt])
        .status()
        .unwrap();
    Ran::from(child.wait_with_output().unwrap())
        .exits(130)
        .says("--resume");
    second.exits(2).says("another run");
    assert!(desk.read(JOURNAL).ends_with("},\n"));
}

/// A limit on the size of a file fails a write part-way, as a full disk does.
#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_last_results_whole_and_can_be_resumed() {
    let desk = Desk::with(&sampled(2));
    desk.run("run s.yaml --out out").exits(1);
    let before = desk.files("out");
    desk.write("s.yaml", sampled(100));
    let mut limited = std::process::Command::new("sh");
    limited.args([
        "-c",
        "trap '' XFSZ; ulimit -f 100; exec \"$0\" run s.yaml --out out",
        env!("CARGO_BIN_EXE_fibrecol"),
    ]);
    Ran::from(limited.current_dir(desk.path("")).output().unwrap())
        .exits(3)
        .says("--resume");
    let after = desk.files("out");
    assert!(before.iter().all(|(name, bytes)| after[name] == *bytes));

    desk.run("run s.yaml --out out --resume").exits(1);
    desk.run("run s.yaml --out whole").exits(1);
    desk.assert_same("whole", "out");
}
