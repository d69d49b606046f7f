//! Making the report that is asked for.

use greenroom_model::{Report, Table, errors::Refusal};

use super::{ageing::ageing, statement::statement, tax::tax_by_rate};
use crate::{error::Result, store::Store};

impl Store {
    pub async fn report(&self, report: Report) -> Result<Table> {
        if let Report::Tax(days) | Report::Statement(_, days) = report
            && let (Some(from), Some(to)) = (days.from, days.to)
            && from > to
        {
            return Err(Refusal::PeriodReversed.into());
        }
        let formats = self.settings().await?.formats();
        let mut snapshot = self.read().await?;
        let connection = &mut *snapshot.tx;
        match report {
            Report::Ageing(on) => ageing(connection, on, self.today(), formats).await,
            Report::Tax(days) => tax_by_rate(connection, days, formats).await,
            Report::Statement(holder, days) => statement(connection, holder, days, formats).await,
        }
    }
}
