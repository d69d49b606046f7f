//! The limit on wrong passwords.

use std::{
    net::IpAddr,
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

/// How long an attempt counts towards the limits.
const PERIOD: Duration = Duration::from_secs(15 * 60);
const MAX_PER_VISITOR: usize = 5;
/// Bounds guessing from many addresses, and the memory that the attempts take. Reaching this limit
/// does not affect anyone who is signed in already.
const MAX_IN_ALL: usize = 100;

struct Attempt {
    visitor: IpAddr,
    time: Instant,
}

/// The recent attempts to sign in that have not succeeded, oldest first.
#[derive(Default)]
pub struct SignInAttempts(Mutex<Vec<Attempt>>);

impl SignInAttempts {
    /// Counts an attempt before its outcome is known, so that many at once gain nothing.
    /// If a limit has been reached, the error says how long to wait.
    pub fn begin(&self, visitor: IpAddr, now: Instant) -> Result<(), Duration> {
        let mut attempts = self.lock();
        attempts.retain(|attempt| now.duration_since(attempt.time) < PERIOD);
        let own: Vec<_> = attempts.iter().filter(|attempt| attempt.visitor == visitor).collect();
        let must_expire = if own.len() >= MAX_PER_VISITOR {
            own.first().copied()
        } else if attempts.len() >= MAX_IN_ALL {
            attempts.first()
        } else {
            None
        };
        if let Some(oldest) = must_expire {
            return Err(PERIOD - now.duration_since(oldest.time));
        }
        attempts.push(Attempt { visitor, time: now });
        Ok(())
    }

    /// Takes back a visitor's last attempt, whose password could not be checked.
    pub fn cancel(&self, visitor: IpAddr) {
        let mut attempts = self.lock();
        if let Some(last) = attempts.iter().rposition(|attempt| attempt.visitor == visitor) {
            attempts.remove(last);
        }
    }

    /// Forgets all the attempts of a visitor who has given the right password.
    pub fn succeed(&self, visitor: IpAddr) {
        self.lock().retain(|attempt| attempt.visitor != visitor);
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Attempt>> {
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
        let attempts = SignInAttempts::default();
        let start = Instant::now();
        assert_eq!((0..9).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 5);
        assert_eq!(attempts.begin(visitor(1), start + PERIOD / 3), Err(PERIOD / 3 * 2));
        assert_eq!(attempts.begin(visitor(2), start), Ok(()));
        assert_eq!(attempts.begin(visitor(1), start + PERIOD), Ok(()));
    }

    #[test]
    fn a_cancelled_attempt_does_not_count_but_the_others_still_do() {
        let attempts = SignInAttempts::default();
        let start = Instant::now();
        assert_eq!((0..5).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 5);
        attempts.cancel(visitor(1));
        assert_eq!((0..5).filter(|_| attempts.begin(visitor(1), start).is_ok()).count(), 1);
    }

    #[test]
    fn many_visitors_together_are_stopped_too() {
        let attempts = SignInAttempts::default();
        let start = Instant::now();
        assert_eq!(
            (0..200).filter(|number| attempts.begin(visitor(*number), start).is_ok()).count(),
            100
        );
    }
}
