//! Progress on standard error: a bar on a terminal, and a line now and then in a log.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::output::say;
use crate::{Options, Progress};

/// Work that is over within this time shows nothing.
const QUIET_TIME: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);
const LOG_INTERVAL: Duration = Duration::from_secs(30);
const TEMPLATE: &str = "{spinner} {bar:28} {human_pos}/{human_len} cases{msg}";

/// Does the work with these options and a display of its progress.
pub(super) fn displayed<T>(options: Options, work: impl FnOnce(&Options) -> T) -> T {
    let pace = Pace::default();
    if !io::stderr().is_terminal() {
        let logged = Mutex::new(Instant::now());
        let log = move |progress: Progress| {
            let remark = pace.remark(progress);
            if let Some(mut logged) = logged.lock().ok().filter(|at| at.elapsed() > LOG_INTERVAL) {
                *logged = Instant::now();
                say(format_args!(
                    "{}/{} cases{remark}",
                    progress.done, progress.total
                ));
            }
        };
        return work(&Options {
            progress: Some(Arc::new(log)),
            ..options
        });
    }
    let style =
        ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::hidden().with_style(style);
    let updated = bar.clone();
    let update = move |progress: Progress| {
        updated.set_length(progress.total as u64);
        updated.set_position(progress.done as u64);
        updated.set_message(pace.remark(progress));
    };
    // One long case reports no progress, so a thread that only sleeps brings the bar up.
    thread::scope(|scope| {
        let (_working, finished) = mpsc::channel::<()>();
        scope.spawn(move || animate(&bar, &finished));
        work(&Options {
            progress: Some(Arc::new(update)),
            ..options
        })
    })
}

/// Draws the bar from the end of the quiet time until the channel closes.
fn animate(bar: &ProgressBar, finished: &mpsc::Receiver<()>) {
    let still_working = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if still_working(QUIET_TIME) {
        bar.set_draw_target(ProgressDrawTarget::stderr());
        while still_working(TICK) {
            bar.tick();
        }
        bar.finish_and_clear();
    }
}

/// When the first report came, and how many cases were then kept from an earlier run.
#[derive(Default)]
struct Pace(OnceLock<(Instant, usize)>);

impl Pace {
    /// What follows the count of cases: the time left, once that is known.
    fn remark(&self, Progress { done, total }: Progress) -> String {
        let &(started, kept) = self.0.get_or_init(|| (Instant::now(), done));
        if done == total {
            ", writing the results".into()
        } else if done == kept {
            String::new()
        } else {
            let left = started
                .elapsed()
                .mul_f64((total - done) as f64 / (done - kept) as f64);
            format!(", {} left", HumanDuration(left))
        }
    }
}
