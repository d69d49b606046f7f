//! The limit on wrong passwords.

use std::{
    net::IpAddr,
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

const PERIOD: Duration = Duration::from_secs(15 * 60);
const FROM_ONE: usize = 5;
/// Bounds guessing from many addresses, and the memory used here. Those signed in are not affected.
const FROM_ALL: usize = 100;

/// The recent attempts that have not succeeded, oldest first.
#[derive(Default)]
pub struct Attempts(Mutex<Vec<(IpAddr, Instant)>>);

impl Attempts {
    /// Counts an attempt before its outcome is known, so that many at once gain nothing.
    /// A refusal says how long to wait.
    pub fn begin(&self, visitor: IpAddr, now: Instant) -> Result<(), Duration> {
        let mut attempts = self.lock();
        attempts.retain(|(_, at)| now.duration_since(*at) < PERIOD);
        let own: Vec<_> = attempts.iter().copied().filter(|(other, _)| *other == visitor).collect();
        let oldest = own
            .first()
            .filter(|_| own.len() >= FROM_ONE)
            .or(attempts.first().filter(|_| attempts.len() >= FROM_ALL));
        if let Some((_, at)) = oldest {
            return Err(PERIOD - now.duration_since(*at));
        }
        attempts.push((visitor, now));
        Ok(())
    }

    /// Takes back an attempt that got no verdict.
    pub fn cancel(&self, visitor: IpAddr) {
        let mut attempts = self.lock();
        if let Some(last) = attempts.iter().rposition(|(other, _)| *other == visitor) {
            attempts.remove(last);
        }
    }

    pub fn succeed(&self, visitor: IpAddr) {
        self.lock().retain(|(other, _)| *other != visitor);
    }

    fn lock(&self) -> MutexGuard<'_, Vec<(IpAddr, Instant)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn visitor(number: u8) -> IpAddr {
        [192, 0, 2, number].into()
    }

    #[test]
    fn one_visitor_is_stopped_for_a_while_and_others_are_not() {
        let (attempts, start) = (Attempts::default(), Instant::now());
        assert_eq!((0..9).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 5);
        assert_eq!(attempts.begin(visitor(1), start + PERIOD / 3), Err(PERIOD / 3 * 2));
        assert_eq!(attempts.begin(visitor(2), start), Ok(()));
        assert_eq!(attempts.begin(visitor(1), start + PERIOD), Ok(()));
    }

    #[test]
    fn a_cancelled_attempt_does_not_count_but_the_others_still_do() {
        let (attempts, start) = (Attempts::default(), Instant::now());
        assert_eq!((0..5).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 5);
        attempts.cancel(visitor(1));
        assert_eq!((0..5).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 1);
    }

    #[test]
    fn many_visitors_together_are_stopped_too() {
        let (attempts, start) = (Attempts::default(), Instant::now());
        assert_eq!(
            (0..200).filter(|number| attempts.begin(visitor(*number), start).is_ok()).count(),
            100
        );
    }
}
