//! Showing and changing the agency's details.

use greenroom_model::{Agency, Currency, errors::Refusal};

use super::{
    agency::{load, save, save_currency},
    numbering::NextNumber,
};
use crate::{error::Result, records::BulkAdd, store::Store};

impl Store {
    pub async fn agency(&self) -> Result<(Agency, Option<Currency>)> {
        load(&mut self.read().await?.tx).await
    }

    /// The counter that the next invoice would get.
    pub async fn next_serial(&self) -> Result<i64> {
        let mut snapshot = self.read().await?;
        let (agency, _) = load(&mut snapshot.tx).await?;
        Ok(NextNumber::current(&mut snapshot.tx, &agency, self.today()).await?.serial)
    }

    /// The picture of the logo with this id, in Base64.
    pub async fn logo(&self, id: Option<i64>) -> Result<Option<String>> {
        let sql = sqlx::query_scalar("SELECT picture FROM logos WHERE id = ?").bind(id);
        Ok(sql.fetch_optional(&mut *self.read().await?.tx).await?)
    }

    /// Saves what `edit` makes of the present details, and a new logo if one is given. If `edit`
    /// returns an objection, nothing is saved and the objection is passed on.
    pub async fn edit_agency<T: serde::Serialize>(
        &self,
        logo: Option<String>,
        edit: impl FnOnce(&mut Agency, &mut Option<Currency>) -> Option<T>,
    ) -> Result<Option<T>> {
        let mut change = self.change().await?;
        let (mut agency, mut currency) = load(&mut change.tx).await?;
        let old_next_number = agency.next_number;
        let old_currency = currency;
        if let Some(objection) = edit(&mut agency, &mut currency) {
            return Ok(Some(objection));
        }
        if let Some(wanted) = agency.next_number
            && agency.next_number != old_next_number
        {
            let next = NextNumber::current(&mut change.tx, &agency, change.today).await?;
            if next.serial != wanted {
                return Err(Refusal::SeriesBegun { next: next.serial }.into());
            }
            next.check_is_free(&mut change.tx).await?;
            if !next.begins_series() {
                agency.next_number = None;
            }
        }
        if let Some(picture) = logo {
            let added = sqlx::query("INSERT INTO logos (picture) VALUES (?)")
                .bind(picture)
                .execute(&mut *change.tx)
                .await?;
            agency.logo = Some(added.last_insert_rowid());
        }
        save(&mut change.tx, &agency).await?;
        if currency != old_currency {
            save_currency(&mut change.tx, currency).await?;
        }
        change.commit("Change the agency’s details", None).await
    }
}

impl BulkAdd {
    /// Gives the book these details if its own are incomplete.
    pub async fn set_agency_if_incomplete(&mut self, details: &Agency) -> Result<()> {
        let (agency, _) = load(&mut self.change.tx).await?;
        if !agency.missing_settings().is_empty() {
            save(&mut self.change.tx, details).await?;
        }
        Ok(())
    }
}
