//! What all requests share, and who may have the book's data.

use axum::http::HeaderMap;
use tokio::sync::Semaphore;

use super::{session_cookie, sign_in_attempts::SignInAttempts, site::Site};
use crate::api::{self, Access, Api, Denial, Error};

/// Checking a password takes 19 MB on purpose, so only this many are checked at once.
const MAX_PASSWORD_CHECKS: usize = 2;
/// The headers by which a proxy shows that it has passed a request on.
const FORWARDING_HEADERS: [&str; 4] =
    ["forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip"];

pub struct ServerState {
    pub api: Api,
    pub site: Site,
    /// The release of the client that is served, unless `dx` built it.
    pub client_release: Option<String>,
    pub sign_in_attempts: SignInAttempts,
    /// A permit is held while a password is checked.
    pub password_checks: Semaphore,
}

impl ServerState {
    pub fn new(api: Api, site: Site, client_release: Option<String>) -> Self {
        Self {
            api,
            site,
            client_release,
            sign_in_attempts: SignInAttempts::default(),
            password_checks: Semaphore::new(MAX_PASSWORD_CHECKS),
        }
    }

    /// Checks that a request with these headers may read and change the book.
    ///
    /// The book is asked each time, so that a password takes effect as soon as it is set.
    pub async fn authorise(&self, headers: &HeaderMap) -> api::Result<()> {
        let is_forwarded = FORWARDING_HEADERS.iter().any(|name| headers.contains_key(*name));
        let token = session_cookie::read_token(&self.site, headers);
        match self.api.access(&token).await? {
            Access::SignedIn => Ok(()),
            Access::SignedOut => Err(Error::SignedOut),
            Access::NoPassword if self.site.is_public() || is_forwarded => {
                Err(Error::Forbidden(Denial::NoPassword))
            }
            Access::NoPassword => Ok(()),
        }
    }
}
