//! What each operation declares about itself: whether it writes, and how long it may take.

/// How an operation is to be run.
#[derive(Clone, Copy)]
pub struct Policy {
    /// The operation's name in its URL and in the log.
    pub name: &'static str,
    #[cfg_attr(not(feature = "local"), expect(dead_code, reason = "the server acts on this"))]
    pub effect: Effect,
    #[cfg_attr(feature = "local", expect(dead_code, reason = "only a browser has time limits"))]
    pub time_limit: TimeLimit,
}

/// Whether an operation writes, which decides what happens if its caller goes away.
#[derive(Clone, Copy)]
pub enum Effect {
    /// The operation is stopped.
    Read,
    /// The operation runs to its end.
    Write,
}

/// How long a browser waits for an operation before it says that the server cannot be reached.
/// In process there is no limit.
#[derive(Clone, Copy)]
pub enum TimeLimit {
    /// Eight seconds, for the request by which a page notices that the server has gone.
    Brief,
    /// For most operations.
    Minute,
    /// For work on a whole list or the whole book.
    Hour,
    /// For moving files, which may be of any size.
    Day,
}

impl TimeLimit {
    #[cfg(not(feature = "local"))]
    pub fn seconds(self) -> u32 {
        match self {
            Self::Brief => 8,
            Self::Minute => 60,
            Self::Hour => 3_600,
            Self::Day => 86_400,
        }
    }
}
