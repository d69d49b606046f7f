//! The uploads and copies that are under way, for pages to follow and stop.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use greenroom_files::Job;

use crate::RequestId;

/// The jobs that are under way, by the ids that their pages gave them. Clones share the list.
#[derive(Clone, Default)]
pub struct Jobs(Arc<Mutex<Vec<(RequestId, Job)>>>);

impl Jobs {
    pub fn start(&self, id: RequestId) -> RunningJob {
        let job = Job::default();
        self.lock().push((id, job.clone()));
        RunningJob { jobs: self.clone(), id, job }
    }

    pub fn find(&self, id: RequestId) -> Option<Job> {
        self.lock().iter().find(|(other, _)| *other == id).map(|(_, job)| job.clone())
    }

    fn lock(&self) -> MutexGuard<'_, Vec<(RequestId, Job)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A job that pages can find until this is dropped.
pub struct RunningJob {
    jobs: Jobs,
    id: RequestId,
    pub job: Job,
}

impl Drop for RunningJob {
    fn drop(&mut self) {
        self.jobs.lock().retain(|(id, _)| *id != self.id);
    }
}
