//! Eight searches at a time, which share each integration of their section.
//!
//! A search is plain code for one load, written as an `async fn` that awaits its integrations.
//! [`each`] runs eight of them until all are waiting, and then integrates their eight strain planes
//! in the lanes of a vector. With no [`Lane`], a search never waits, and [`alone`] runs it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

use fibrecol_section::wide::WIDTH;
use fibrecol_section::{Frame, Point, Response, Section};
use nalgebra::Vector3;

use crate::error::Result;
use crate::threads;

/// With fewer searches than this, integrating each by itself is quicker.
const WORTH_LANES: usize = 4;
/// Below about this many integrations, threads cost more than they save.
const WORTH_THREADS: usize = 2000;

thread_local! {
    static EVALUATIONS: Cell<u64> = const { Cell::new(0) };
}

/// Runs `work`, and counts the section integrations that it makes on this thread.
pub fn count_evaluations<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = EVALUATIONS.get();
    (work(), EVALUATIONS.get() - before)
}

#[inline]
pub fn count(evaluations: usize) {
    EVALUATIONS.set(EVALUATIONS.get() + evaluations as u64);
}

/// Where a search leaves its strains, with the direction of their frame, and finds the answer.
pub struct Lane {
    /// Only to tell it from another.
    section: *const Section,
    request: Cell<(Point, Vector3<f64>)>,
    response: Cell<Response>,
}

impl Lane {
    /// Whether a frame is of the section that the lanes share.
    #[inline]
    pub fn serves(&self, frame: &Frame) -> bool {
        std::ptr::eq(self.section, frame.section)
    }

    #[inline]
    pub fn response(&self, frame: &Frame, strains: Vector3<f64>) -> impl Future<Output = Response> {
        self.request.set((frame.along(), strains));
        let mut has_waited = false;
        poll_fn(move |_| match std::mem::replace(&mut has_waited, true) {
            true => Poll::Ready(self.response.get()),
            false => Poll::Pending,
        })
    }
}

#[inline]
fn resume<F: Future>(search: Pin<&mut F>) -> Poll<F::Output> {
    search.poll(&mut Context::from_waker(Waker::noop()))
}

/// Runs a search that has no lane.
#[inline]
pub fn alone<T>(search: impl Future<Output = T>) -> T {
    match resume(pin!(search)) {
        Poll::Ready(found) => found,
        Poll::Pending => unreachable!("only a lane makes a search wait"),
    }
}

/// Maps in order, by searches of about so many `integrations` each. Neighbours that are alike run
/// fastest, since they meet the same pieces of the laws.
pub fn each<T: Sync, U: Send>(
    section: &Section,
    jobs: &[T],
    integrations: usize,
    search: impl AsyncFn(&T, &Lane) -> Result<U> + Sync + Send,
) -> Result<Vec<U>> {
    let batches: Vec<&[T]> = jobs.chunks(WIDTH).collect();
    let enough = WORTH_THREADS.div_ceil(WIDTH * integrations).max(2);
    let found = threads::each(&batches, enough, |jobs| batch(section, jobs, &search))?;
    Ok(found.into_iter().flatten().collect())
}

/// The searches start together and no lane is refilled, since searches in step meet fewer pieces
/// of the laws between them. That is worth more than the idle lanes.
fn batch<T, U>(
    section: &Section,
    jobs: &[T],
    search: &impl AsyncFn(&T, &Lane) -> Result<U>,
) -> Result<Vec<U>> {
    let lanes = [(); WIDTH].map(|()| Lane {
        section,
        request: Cell::default(),
        response: Cell::default(),
    });
    let mut found: [Option<Result<U>>; WIDTH] = Default::default();
    let mut running: Vec<_> = (lanes.iter().zip(jobs).zip(&mut found))
        .map(|((lane, job), found)| (lane, found, Box::pin(search(job, lane))))
        .collect();
    while !running.is_empty() {
        running.retain_mut(|(_, found, search)| {
            if let Poll::Ready(result) = resume(search.as_mut()) {
                **found = Some(result);
            }
            found.is_none()
        });
        integrate(section, running.iter().map(|search| search.0));
    }
    drop(running);
    found.into_iter().flatten().collect()
}

fn integrate<'a>(section: &Section, lanes: impl ExactSizeIterator<Item = &'a Lane> + Clone) {
    if lanes.len() < WORTH_LANES {
        for lane in lanes {
            let (along, strains) = lane.request.get();
            lane.response
                .set(section.frame_along(along).response(&strains));
        }
        return;
    }
    // A spare lane repeats another, so that it meets no further piece of a law.
    let mut requests = [Default::default(); WIDTH];
    for (request, lane) in requests.iter_mut().zip(lanes.clone().cycle()) {
        *request = lane.request.get();
    }
    for (lane, response) in lanes.zip(&section.responses(&requests)) {
        lane.response.set(*response);
    }
}
