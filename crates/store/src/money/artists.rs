//! Artists' ledgers. Triggers keep each balance equal to its opening balance plus its ledger.

use chrono::NaiveDate;
use greenroom_model::{EntryId, Hundredths, Money, Payout, RecordId, errors::Refusal};
use sqlx::SqliteConnection;

use super::settle::{begin, settle};
use crate::{
    error::{Result, StoreError},
    sql::rows::parse_day,
    store::Store,
};

impl Store {
    pub async fn pay_out(&self, payout: &Payout) -> Result<()> {
        payout.check().map_err(Refusal::Entry)?;
        let mut change = self.change().await?;
        post_for_artist(
            &mut change.tx,
            payout.artist,
            payout.date,
            "payout",
            payout.amount,
            &payout.memo,
        )
        .await?;
        change.commit("Record payout", ()).await
    }

    /// An artist's latest payouts.
    pub async fn payouts(&self, artist: RecordId) -> Result<Vec<(EntryId, Payout)>> {
        let rows: Vec<(i64, String, i64, String)> = sqlx::query_as(
            "SELECT id, date, amount, ifnull(memo, '') FROM artist_ledger
             WHERE artist_id = ? AND kind = 'payout' ORDER BY date DESC, id DESC LIMIT 12",
        )
        .bind(artist.0)
        .fetch_all(&mut *self.read().await?.tx)
        .await?;
        let payouts = rows.into_iter().map(|(id, date, amount, memo)| {
            Ok((
                EntryId(id),
                Payout { artist, date: parse_day(&date)?, amount: Money::from_minor(amount), memo },
            ))
        });
        payouts.collect()
    }

    pub async fn delete_payout(&self, id: EntryId) -> Result<()> {
        let mut change = self.change().await?;
        let delete =
            sqlx::query("DELETE FROM artist_ledger WHERE id = ? AND kind = 'payout'").bind(id.0);
        match delete.execute(&mut *change.tx).await?.rows_affected() {
            0 => Err(StoreError::Gone),
            _ => change.commit("Delete payout", ()).await,
        }
    }
}

pub async fn post_for_artist(
    connection: &mut SqliteConnection,
    artist: RecordId,
    date: NaiveDate,
    kind: &str,
    amount: Money,
    memo: &str,
) -> Result<()> {
    let inserted = sqlx::query(
        "INSERT INTO artist_ledger (artist_id, date, kind, amount, memo)
         SELECT id, ?, ?, ?, nullif(?, '') FROM artists WHERE id = ?",
    )
    .bind(date.to_string())
    .bind(kind)
    .bind(amount.minor())
    .bind(memo.trim())
    .bind(artist.0)
    .execute(connection)
    .await?;
    if inserted.rows_affected() == 0 { Err(StoreError::Gone) } else { Ok(()) }
}

/// A new commission does not reach back to the bookings that are paid in full.
pub async fn change_commission(
    connection: &mut SqliteConnection,
    artist: RecordId,
    new: Option<Hundredths>,
) -> Result<()> {
    let (new, old) = (
        new.map(|percent| percent.0),
        sqlx::query_scalar("SELECT commission FROM artists WHERE id = ?"),
    );
    let old: Option<i64> = old.bind(artist.0).fetch_one(&mut *connection).await?;
    if old == new {
        return Ok(());
    }
    begin(connection).await?;
    sqlx::query(
        "UPDATE bookings SET kept_commission = ifnull(?2, -1)
         WHERE artist_id = ?1 AND kept_commission IS NULL AND steps & 8 AND (billed = 0 OR billed >= fee);
         UPDATE artists SET commission = ?3 WHERE id = ?1;
         INSERT INTO touched SELECT id FROM bookings WHERE artist_id = ?1 AND steps & 4 AND kept_commission IS NULL",
    )
    .bind(artist.0)
    .bind(old)
    .bind(new)
    .execute(&mut *connection)
    .await?;
    settle(connection, greenroom_model::today()).await.map(drop)
}
