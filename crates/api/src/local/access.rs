//! The password that guards the web server, and its sessions.

use argon2::{Argon2, PasswordHasher, PasswordVerifier};
use sha2::{Digest, Sha256};
use tokio::task::spawn_blocking;

use super::Api;
use crate::{Error, Result};

pub const SESSION_SECONDS: i64 = 30 * 24 * 3_600;
const PASSWORD_LENGTH: std::ops::RangeInclusive<usize> = 8..=1_000;

/// Where a visitor stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Access {
    NoPassword,
    SignedIn,
    SignedOut,
}

impl Api {
    /// Sets the password, or with `None` removes it. Either way everyone is signed out.
    pub async fn set_password(&self, password: Option<String>) -> Result<()> {
        let Some(password) = password else { return Ok(self.store.set_password_hash(None).await?) };
        if !PASSWORD_LENGTH.contains(&password.chars().count()) {
            return Err(Error::Failed("a password needs from 8 to 1,000 characters".into()));
        }
        let hash = spawn_blocking(move || {
            Argon2::default().hash_password(&normal(&password)).map(|hash| hash.to_string())
        });
        let hash = hash
            .await?
            .map_err(|error| Error::Failed(format!("the password could not be hashed: {error}")))?;
        Ok(self.store.set_password_hash(Some(&hash)).await?)
    }

    pub async fn access(&self, token: &str) -> Result<Access> {
        Ok(match self.store.password_hash().await? {
            None => Access::NoPassword,
            Some(_) if self.store.is_signed_in(&Sha256::digest(token)).await? => Access::SignedIn,
            Some(_) => Access::SignedOut,
        })
    }

    /// A new session's token, if the password is right.
    pub async fn start_session(&self, password: String) -> Result<Option<String>> {
        let Some(hash) = self.store.password_hash().await? else { return Ok(None) };
        let stored = hash.clone();
        if spawn_blocking(move || {
            Argon2::default().verify_password(&normal(&password), stored.as_str())
        })
        .await?
        .is_err()
        {
            return Ok(None);
        }
        let mut token = [0; 32];
        getrandom::fill(&mut token)
            .map_err(|error| Error::Failed(format!("no session could be started: {error}")))?;
        let token = hex(&token);
        self.store.start_session(&Sha256::digest(&token), &hash, SESSION_SECONDS).await?;
        Ok(Some(token))
    }

    pub async fn end_session(&self, token: &str) -> Result<()> {
        Ok(self.store.end_session(&Sha256::digest(token)).await?)
    }
}

/// Keyboards differ in whether an accent is part of its letter.
fn normal(password: &str) -> Vec<u8> {
    unicode_normalization::UnicodeNormalization::nfc(password).collect::<String>().into_bytes()
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
