//! Progress on standard error: a bar on a terminal, and a line now and then in a log.

use std::io::{self, IsTerminal};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use super::say;
use crate::Progress;

/// Work that is over within this time shows nothing.
const QUIET_TIME: Duration = Duration::from_millis(500);
const LOG_INTERVAL: Duration = Duration::from_secs(30);
const RUNNING: &str = "{wide_bar} {human_pos}/{human_len} cases, {msg} left";
const WRITING: &str = "{spinner} writing the results";

/// The bar is cleared when this is dropped.
pub(super) struct Display(Mutex<State>);

struct State {
    /// When the first report came, and how many cases were kept from an earlier run.
    start: Option<(Instant, usize)>,
    logged: Instant,
    bar: Option<ProgressBar>,
}

impl Display {
    pub fn new() -> Self {
        Self(Mutex::new(State {
            start: None,
            logged: Instant::now(),
            bar: None,
        }))
    }

    pub fn show(&self, Progress { done, total }: Progress) {
        let Ok(mut state) = self.0.lock() else { return };
        let (started, kept) = *state.start.get_or_insert_with(|| (Instant::now(), done));
        if started.elapsed() < QUIET_TIME || done == kept {
            return;
        }
        let left = HumanDuration(
            started
                .elapsed()
                .mul_f64((total - done) as f64 / (done - kept) as f64),
        );
        if io::stderr().is_terminal() {
            let bar = state.bar.get_or_insert_with(|| {
                ProgressBar::new(total as u64)
                    .with_style(style(RUNNING))
                    .with_finish(ProgressFinish::AndClear)
            });
            bar.set_message(left.to_string());
            bar.set_position(done as u64);
            if done == total {
                bar.set_style(style(WRITING));
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        } else if state.logged.elapsed() > LOG_INTERVAL {
            state.logged = Instant::now();
            say(format_args!("{done}/{total} cases, {left} left"));
        }
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
