//! Why the server turns a visitor away.

use serde::{Deserialize, Serialize};

/// Why the server turns a visitor away.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Denial {
    #[error(
        "this request comes from another site; \
         if the address is your own, start the server with --public-url"
    )]
    OtherSite,
    #[error("this book has no password, so it is not served beyond its own machine")]
    NoPassword,
    #[error("that is not the password")]
    WrongPassword,
}
