//! Sharing a job among threads, unless it is too small or the caller wants only one.

use std::cell::Cell;

use rayon::prelude::*;

/// The peaks of so many paths are searched together, so that those which take longest share a vector.
const RUN: usize = 64;
/// Below about this many integrations, threads cost more than they save.
const WORTH_THREADS: usize = 2000;

thread_local! {
    static IS_ALONE: Cell<bool> = const { Cell::new(false) };
}

/// Does `work` with every [`each`] inside it kept to the calling thread.
pub fn alone<T>(work: impl FnOnce() -> T) -> T {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            IS_ALONE.set(self.0);
        }
    }
    let _restore = Restore(IS_ALONE.replace(true));
    work()
}

/// Maps in order, on threads if there are `enough` items. The first error in order is returned.
pub fn each<T: Sync, U: Send, E: Send>(
    items: &[T],
    enough: usize,
    work: impl Fn(&T) -> Result<U, E> + Sync + Send,
) -> Result<Vec<U>, E> {
    if items.len() < enough || IS_ALONE.get() {
        return items.iter().map(work).collect();
    }
    let results: Vec<_> = items.par_iter().map(work).collect();
    results.into_iter().collect()
}

/// Maps in order by runs that share the lanes of a vector, each job of about so many `integrations`.
pub(crate) fn in_runs<T: Sync, U: Send + Clone, E: Send>(
    jobs: &[T],
    integrations: usize,
    work: impl Fn(&[T]) -> Result<Vec<U>, E> + Sync + Send,
) -> Result<Vec<U>, E> {
    let runs: Vec<&[T]> = jobs.chunks(RUN).collect();
    let enough = WORTH_THREADS.div_ceil(RUN * integrations).max(2);
    Ok(each(&runs, enough, |jobs| work(jobs))?.concat())
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn work_stays_on_the_caller_only_when_it_is_alone() {
        let is_here = |here| {
            each(&[(); 100], 2, |()| {
                Ok::<_, ()>(thread::current().id() == here)
            })
        };
        let here = thread::current().id();
        assert_eq!(alone(|| is_here(here)), Ok(vec![true; 100]));
        assert_eq!(is_here(here), Ok(vec![false; 100]));
    }
}
