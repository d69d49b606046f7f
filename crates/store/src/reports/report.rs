//! Making the report that is asked for.

use greenroom_model::{Report, Table, errors::Refusal};

use super::{ageing::ageing, statement, tax::tax_by_rate};
use crate::{error::Result, store::Store};

impl Store {
    pub async fn report(&self, report: Report) -> Result<Table> {
        if let Report::Tax(days) | Report::Statement(_, days) | Report::ArtistStatement(_, days) =
            report
            && let (Some(from), Some(to)) = (days.from, days.to)
            && from > to
        {
            return Err(Refusal::PeriodReversed.into());
        }
        let formats = self.settings().await?.formats();
        let mut snapshot = self.read().await?;
        let connection = &mut *snapshot.tx;
        match report {
            Report::Ageing(on) => ageing(connection, on, formats).await,
            Report::Tax(days) => tax_by_rate(connection, days, formats).await,
            Report::Statement(customer, days) => {
                statement::for_customer(connection, customer, days, formats).await
            }
            Report::ArtistStatement(artist, days) => {
                statement::for_artist(connection, artist, days, formats).await
            }
        }
    }
}
