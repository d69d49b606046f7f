//! The password that guards the web server, and its sessions.

use std::ops::RangeInclusive;

use argon2::{Argon2, PasswordHasher, PasswordVerifier};
use sha2::{Digest, Sha256};
use tokio::task::spawn_blocking;
use unicode_normalization::UnicodeNormalization;

use super::{
    api::{Api, hex},
    tasks::BoxFuture,
};
use crate::{OperationError, Result};

/// How long a session lasts.
pub const SESSION_SECONDS: i64 = 30 * 24 * 3_600;
/// In characters. [`OperationError::PasswordLength`] repeats these figures.
const PASSWORD_LENGTH: RangeInclusive<usize> = 8..=1_000;
const TOKEN_BYTES: usize = 32;

/// Whether a visitor needs a session, and has one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Access {
    NoPassword,
    SignedIn,
    SignedOut,
}

impl Api {
    /// Sets the password, or with `None` removes it. Either way everyone is signed out.
    pub fn set_password(&self, password: Option<String>) -> BoxFuture<'_, Result<()>> {
        Box::pin(async move {
            let hash = match password {
                Some(password) => Some(hash_new_password(password).await?),
                None => None,
            };
            Ok(self.store.set_password_hash(hash.as_deref()).await?)
        })
    }

    /// The access of a visitor who shows this session token.
    pub fn access<'a>(&'a self, token: &'a str) -> BoxFuture<'a, Result<Access>> {
        Box::pin(async move {
            if self.store.password_hash().await?.is_none() {
                return Ok(Access::NoPassword);
            }
            let is_signed_in = self.store.is_signed_in(&Sha256::digest(token)).await?;
            Ok(if is_signed_in { Access::SignedIn } else { Access::SignedOut })
        })
    }

    /// A new session's token, if the password is right.
    pub fn start_session(&self, password: String) -> BoxFuture<'_, Result<Option<String>>> {
        Box::pin(async move {
            let Some(hash) = self.store.password_hash().await? else { return Ok(None) };
            if !is_right_password(password, hash.clone()).await? {
                return Ok(None);
            }
            let token = random_token()?;
            self.store.start_session(&Sha256::digest(&token), &hash, SESSION_SECONDS).await?;
            Ok(Some(token))
        })
    }

    pub fn end_session<'a>(&'a self, token: &'a str) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move { Ok(self.store.end_session(&Sha256::digest(token)).await?) })
    }
}

async fn hash_new_password(password: String) -> Result<String> {
    if !PASSWORD_LENGTH.contains(&password.chars().count()) {
        return Err(OperationError::PasswordLength.into());
    }
    let hashing = spawn_blocking(move || {
        Argon2::default().hash_password(&normalised(&password)).map(|hash| hash.to_string())
    });
    let hashed = hashing.await?;
    hashed.map_err(|error| OperationError::PasswordNotHashed { reason: error.to_string() }.into())
}

async fn is_right_password(password: String, hash: String) -> Result<bool> {
    let verifying = spawn_blocking(move || {
        Argon2::default().verify_password(&normalised(&password), hash.as_str())
    });
    Ok(verifying.await?.is_ok())
}

fn random_token() -> Result<String> {
    let mut bytes = [0; TOKEN_BYTES];
    getrandom::fill(&mut bytes)
        .map_err(|error| OperationError::SessionNotStarted { reason: error.to_string() })?;
    Ok(hex(&bytes))
}

/// A password in one Unicode form: keyboards differ in whether an accent is part of its letter.
fn normalised(password: &str) -> Vec<u8> {
    password.nfc().collect::<String>().into_bytes()
}
