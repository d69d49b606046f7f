//! How large a request's body may be. The limit for uploads is the api's, as the client checks it
//! too.

/// The most bytes in an operation's call: enough for a selection of two million rows.
pub const MAX_CALL_BYTES: u64 = 16_000_000;
/// The most bytes in a sign-in, which anyone may send.
pub const MAX_SIGN_IN_BYTES: u64 = 10_000;
