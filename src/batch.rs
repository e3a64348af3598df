//! Computes cases in parallel and hands them over in order, a batch at a time.
//!
//! The clock decides only how the work is divided, never what comes out.

use std::ops::Range;
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use fibrecol_solver::threads;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::{Error, Options};

/// A job that is over within this time starts no threads.
const SERIAL_TIME: Duration = Duration::from_millis(2);
/// Long enough to hide the wait at a batch's end, and short enough that a kill loses little.
pub(crate) const BATCH_TIME: Duration = Duration::from_millis(100);

/// On one thread a batch is this share of the most, so that it is handed over while still in the cache.
const LONE_SHARE: usize = 16;

pub(crate) struct Batches<'a> {
    options: &'a Options,
    /// Made only if several threads were asked for. It confines the solver's own parallel loops too.
    pool: Option<ThreadPool>,
    /// Bounds the results that are held at once, which is two batches.
    max_size: usize,
}

impl<'a> Batches<'a> {
    pub fn new(options: &'a Options, max_size: usize) -> Result<Self, Error> {
        options.check()?;
        let several = options.threads.filter(|&count| count > 1);
        let pool = several.map(pool).transpose()?;
        Ok(Self {
            options,
            pool,
            max_size,
        })
    }

    /// Passes `compute(index)` for each index to `take`, which runs on the calling thread.
    /// Of several errors, the one returned is that of the lowest index.
    pub fn run<T: Send>(
        &self,
        left: Range<usize>,
        compute: impl Fn(usize) -> Result<T, Error> + Sync,
        mut take: impl FnMut(Vec<T>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.run_any(left, &compute, &mut take)
    }

    /// Generic only in `T`, since each copy of rayon's machinery is slow to compile.
    fn run_any<T: Send>(
        &self,
        mut left: Range<usize>,
        compute: &(dyn Fn(usize) -> Result<T, Error> + Sync),
        mut take: &mut dyn FnMut(Vec<T>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let compute = |index| {
            self.options
                .stop_if_cancelled()
                .and_then(|()| compute(index))
        };
        if self.options.threads == Some(1) {
            return self.run_alone(left, compute, take);
        }
        let mut ready = Vec::new();
        let started = Instant::now();
        while self.pool.is_none() && (left.len() == 1 || started.elapsed() < SERIAL_TIME) {
            let Some(index) = left.next() else { break };
            ready.push(compute(index));
        }
        let mut size = 0;
        while !left.is_empty() {
            size = size.min(self.max_size).max(4 * self.threads());
            let batch = left.start..left.end.min(left.start + size);
            left.start = batch.end;
            let started = Instant::now();
            let work = || batch.into_par_iter().map(compute).collect();
            ready = self.alongside(work, || hand_over(ready, &mut take))?;
            let growth = BATCH_TIME.div_duration_f64(started.elapsed()).min(4.0);
            size = (size as f64 * growth) as usize;
        }
        hand_over(ready, &mut take)
    }

    fn run_alone<T>(
        &self,
        mut left: Range<usize>,
        compute: impl Fn(usize) -> Result<T, Error>,
        mut take: impl FnMut(Vec<T>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        while !left.is_empty() {
            let (started, mut batch) = (Instant::now(), Vec::new());
            for index in left.by_ref().take(self.max_size.div_ceil(LONE_SHARE)) {
                batch.push(threads::alone(|| compute(index)));
                if started.elapsed() > BATCH_TIME {
                    break;
                }
            }
            hand_over(batch, &mut take)?;
        }
        Ok(())
    }

    fn threads(&self) -> usize {
        self.pool
            .as_ref()
            .map_or_else(rayon::current_num_threads, ThreadPool::current_num_threads)
    }

    /// Does `work` on the pool while this thread does `meanwhile`.
    fn alongside<T: Send + Default>(
        &self,
        work: impl FnOnce() -> T + Send,
        meanwhile: impl FnOnce() -> Result<(), Error>,
    ) -> Result<T, Error> {
        let mut done = T::default();
        let slot = &mut done;
        match &self.pool {
            Some(pool) => pool.in_place_scope(|scope| {
                scope.spawn(|_| *slot = work());
                meanwhile()
            }),
            None => rayon::in_place_scope(|scope| {
                scope.spawn(|_| *slot = work());
                meanwhile()
            }),
        }?;
        Ok(done)
    }
}

/// Hands over what precedes the first error, so that a stopped run keeps it.
fn hand_over<T>(
    batch: Vec<Result<T, Error>>,
    take: &mut impl FnMut(Vec<T>) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut good = Vec::with_capacity(batch.len());
    let ended = batch
        .into_iter()
        .try_for_each(|result| result.map(|item| good.push(item)));
    take(good).and(ended)
}

/// Lets `work` take `items`, the next of which is made meanwhile if there is a thread to spare.
pub(crate) fn read_ahead<T: Send, U>(
    options: &Options,
    mut items: impl Iterator<Item = T> + Send,
    work: impl FnOnce(&mut dyn Iterator<Item = T>) -> U,
) -> Result<U, Error> {
    if options.threads == Some(1) {
        return Ok(threads::alone(|| work(&mut items)));
    }
    // A caller on one of rayon's threads must not wait for them: they may all be doing the same.
    if options.threads.is_none() && rayon::current_thread_index().is_some() {
        return Ok(work(&mut items));
    }
    let pool = options.threads.map(pool).transpose()?;
    let (sender, receiver) = mpsc::sync_channel(1);
    let mut next = move || match &pool {
        Some(pool) => pool.install(|| items.next()),
        None => items.next(),
    };
    Ok(thread::scope(|scope| {
        scope.spawn(move || {
            std::iter::from_fn(&mut next)
                .try_for_each(|item| sender.send(item))
                .is_ok()
        });
        work(&mut receiver.into_iter())
    }))
}

fn pool(threads: usize) -> Result<ThreadPool, Error> {
    ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .map_err(|error| Error::Options(format!("cannot start {threads} threads: {error}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn callers_on_every_one_of_rayons_threads_do_not_wait_for_each_other() {
        let sums = rayon::broadcast(|_| {
            let items = (0..3).map(|_| (0..100).into_par_iter().sum::<i32>());
            read_ahead(&Options::default(), items, |items| items.sum::<i32>()).unwrap()
        });
        assert!(sums.iter().all(|&sum| sum == 3 * 4950));
    }

    #[test]
    fn results_come_in_order_up_to_the_first_error() {
        for threads in [None, Some(1), Some(3)] {
            let options = Options {
                threads,
                ..Options::default()
            };
            let compute = |index| match index {
                ..50_000 => Ok(index),
                _ => Err(Error::Study(index.to_string())),
            };
            let mut taken = Vec::new();
            let ended = Batches::new(&options, 512)
                .unwrap()
                .run(7..60_000, compute, |batch| {
                    taken.extend(batch);
                    Ok(())
                });
            assert_eq!(ended.unwrap_err().to_string(), "50000");
            assert!(taken.into_iter().eq(7..50_000));
        }
    }
}
