//! The password and who is signed in. These are not the book's content, and raise no revision.

use crate::{error::Result, store::Store};

impl Store {
    /// The hash of the web server's password, or `None` while it has none.
    pub async fn password_hash(&self) -> Result<Option<String>> {
        Ok(sqlx::query_scalar("SELECT hash FROM passwords")
            .fetch_optional(&mut *self.read().await?.tx)
            .await?)
    }

    /// Sets or removes the password, and signs everyone out.
    pub async fn set_password_hash(&self, hash: Option<&str>) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query(
            "DELETE FROM sessions; DELETE FROM passwords;
             INSERT INTO passwords (id, hash) SELECT 1, ?1 WHERE ?1 IS NOT NULL",
        )
        .bind(hash)
        .execute(&mut *change.tx)
        .await?;
        change.commit_without_revision().await
    }

    /// Starts a session, unless the password is no longer the one that was checked.
    pub async fn start_session(
        &self,
        token_hash: &[u8],
        password_hash: &str,
        seconds: i64,
    ) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query(
            "DELETE FROM sessions WHERE expires <= unixepoch();
             INSERT INTO sessions (token_hash, expires)
             SELECT ?, unixepoch() + ? FROM passwords WHERE hash = ?",
        )
        .bind(token_hash)
        .bind(seconds)
        .bind(password_hash)
        .execute(&mut *change.tx)
        .await?;
        change.commit_without_revision().await
    }

    pub async fn end_session(&self, token_hash: &[u8]) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query("DELETE FROM sessions WHERE token_hash = ?")
            .bind(token_hash)
            .execute(&mut *change.tx)
            .await?;
        change.commit_without_revision().await
    }

    pub async fn is_signed_in(&self, token_hash: &[u8]) -> Result<bool> {
        let sql =
            "SELECT EXISTS (SELECT 1 FROM sessions WHERE token_hash = ? AND expires > unixepoch())";
        Ok(sqlx::query_scalar(sql).bind(token_hash).fetch_one(&mut *self.read().await?.tx).await?)
    }
}
