//! However a study is divided, among threads or machines, it gives the same bytes.

use crate::common::{COLUMN, Desk, sampled};

#[test]
fn one_thread_and_two_give_the_same_bytes() {
    let every_analysis = format!(
        "{COLUMN}analyses:
  axial: {{}}
  moment_curvature: {{axial_loads: [0, 1000, 2000], angles: [0, 30], steps: 20}}
  interaction: {{points: 8, surface: 8, contours: [1000]}}
  capacity: {{loads: [{{P: 2000, Mx: 200, My: 100}}, {{P: 500, Mx: 300}}]}}
  ductility: {{axial_load: 1000, length: 3 m}}
  member: {{length: 6 m, eccentricity: 50}}
  strength: {{}}
sweep: {{column.wrap.layers: [0, 3]}}
"
    );
    for (study, status) in [(every_analysis, 0), (sampled(100), 1)] {
        let desk = Desk::with(&study);
        desk.run("run s.yaml --xlsx --out one --threads 1")
            .exits(status);
        desk.run("run s.yaml --xlsx --out two --threads 2")
            .exits(status);
        desk.assert_same("one", "two");
    }
}

#[test]
fn merged_shards_equal_one_run() {
    // The second study has more shards than cases.
    for (draws, count) in [(50, 4), (1, 5)] {
        let desk = Desk::with(&sampled(draws));
        let whole = desk.run("run s.yaml --out whole").exits(1);
        let mut folders = String::new();
        for number in (1..=count).rev() {
            desk.run(&format!("run s.yaml --shard {number}/{count}"));
            folders += &format!(" s-shard-{number}-of-{count}");
        }
        let merged = desk.run(&format!("merge {folders}")).exits(1);
        desk.assert_same("whole", "s-results");
        assert_eq!(merged.out.replace("s-results", "whole"), whole.out);
    }
}

#[test]
fn merge_expands_a_pattern_that_no_shell_has() {
    let desk = Desk::with(&sampled(50));
    desk.run("run s.yaml --out whole");
    desk.run("run s.yaml --shard 1/2");
    desk.run("run s.yaml --shard 2/2");
    desk.run("merge s-shard-*").exits(1);
    desk.assert_same("whole", "s-results");
    assert!(
        desk.run("merge t-shard-*")
            .exits(2)
            .err
            .contains("t-shard-*")
    );
}

#[test]
fn merge_refuses_all_but_the_shards_of_one_study() {
    let desk = Desk::with(&sampled(40));
    for args in [
        "a --shard 1/3",
        "b --shard 2/3",
        "c --shard 3/3",
        "half --shard 2/2",
        "curves --shard 3/3 --curves",
        "whole",
    ] {
        desk.run(&format!("run s.yaml --out {args}"));
    }
    desk.write("s.yaml", sampled(40).replace("seed: 1", "seed: 2"));
    desk.run("run s.yaml --out foreign --shard 3/3");
    let shard = desk.read("c/results.json");
    desk.write("short/results.json", &shard[..shard.len() / 2]);
    desk.write("unfinished/.fibrecol/work/results.json", &shard);

    for (shards, words) in [
        ("a c", "missing shards: 2/3"),
        ("a b b c", "2/3 is given twice"),
        ("a b foreign", "another study"),
        ("a half c", "one of 2 shards"),
        ("a b curves", "--curves"),
        ("a b c whole", "not a shard"),
        ("a b short", "cut short"),
        ("a b unfinished", "has not finished"),
        ("a b nowhere", "there is no"),
    ] {
        desk.run(&format!("merge {shards} --out out"))
            .exits(2)
            .says(words);
        assert!(!desk.path("out").exists(), "{shards}");
    }
    desk.run("merge a b c --out b")
        .exits(2)
        .says("one of the shards");
}

#[cfg(unix)]
#[test]
fn the_manuals_slurm_script_runs_a_study() {
    let manual = include_str!("../../docs/large-studies.md");
    let script = manual
        .split("```bash\n")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let desk = Desk::empty();
    desk.write("sweep.yaml", sampled(40));
    let mut shards = String::new();
    for task in 1..=50 {
        let mut shell = std::process::Command::new("sh");
        shell.args([
            "-c",
            &script.replace("fibrecol ", "\"$0\" "),
            env!("CARGO_BIN_EXE_fibrecol"),
        ]);
        shell
            .env("SLURM_ARRAY_TASK_ID", task.to_string())
            .env("SLURM_CPUS_PER_TASK", "2");
        shell.current_dir(desk.path("")).output().unwrap();
        shards += &format!(" shards/{task}");
    }
    desk.run(&format!("merge {shards} --out merged")).exits(1);
    desk.run("run sweep.yaml").exits(1);
    desk.assert_same("merged", "sweep-results");
}
