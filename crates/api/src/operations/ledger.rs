//! Money: customers' charges and payments, artists' payouts, and the reports.

use std::ops::Range;

use chrono::NaiveDate;
use greenroom_model::{
    Debt, EntryId, HistoryLine, Holder, Money, NewEntry, OpenItems, RecordId, Report, Settlement,
    Table,
};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::limits::{MOST_ROWS, check_range};
use crate::{Api, Result};

operations!(
    /// The lowest and the highest of the customers' balances.
    #[operation(Read, Minute)]
    async fn balance_bounds(api: &Api) -> Result<(Money, Money)> {
        Ok(api.store.balance_bounds().await?)
    }

    /// How many lines a customer's or an artist's history has.
    #[operation(Read, Minute)]
    async fn history_length(api: &Api, holder: Holder, with_reversed: bool) -> Result<u64> {
        Ok(api.store.history_length(holder, with_reversed).await?)
    }

    /// The lines of a history at these positions, the newest first. An entry and its reversal are
    /// left out unless `with_reversed`.
    #[operation(Read, Minute)]
    async fn history(
        api: &Api,
        holder: Holder,
        with_reversed: bool,
        range: Range<u64>,
    ) -> Result<Vec<HistoryLine>> {
        check_range(&range, MOST_ROWS)?;
        Ok(api.store.history(holder, with_reversed, range).await?)
    }

    /// Records a payment, a payout, a refund, a write-off, a charge or an adjustment.
    #[operation(Write, Minute)]
    async fn post(api: &Api, entry: NewEntry) -> Result<()> {
        Ok(api.store.post(&entry).await?)
    }

    /// Takes back an entry that was made by mistake. One that was recorded today is erased, and any
    /// other gets its opposite on `date`.
    #[operation(Write, Minute)]
    async fn reverse(api: &Api, id: EntryId, date: NaiveDate) -> Result<()> {
        Ok(api.store.reverse(id, date).await?)
    }

    /// A customer's open debts, and their unused credit.
    #[operation(Read, Minute)]
    async fn open_items(api: &Api, customer: RecordId) -> Result<OpenItems> {
        Ok(api.store.open_items(customer).await?)
    }

    /// Sets a customer's unused credit against these debts, and gives the amount that was used.
    #[operation(Write, Minute)]
    async fn use_credit(api: &Api, customer: RecordId, debts: Vec<Debt>) -> Result<Money> {
        Ok(api.store.use_credit(customer, &debts).await?)
    }

    /// The payments, write-offs and credit notes that have gone to an invoice, the oldest first.
    #[operation(Read, Minute)]
    async fn settlements(api: &Api, invoice: RecordId) -> Result<Vec<Settlement>> {
        Ok(api.store.settlements(invoice).await?)
    }

    /// Closes the book up to a day. An earlier day reopens what lies between, and `None` all.
    #[operation(Write, Minute)]
    async fn close_period(api: &Api, until: Option<NaiveDate>) -> Result<()> {
        Ok(api.store.close_period(until).await?)
    }

    /// A report's first rows, with the totals of all its rows.
    #[operation(Read, Hour)]
    async fn report(api: &Api, which: Report) -> Result<Table> {
        let mut table = api.store.report(which).await?;
        table.rows.truncate(MOST_ROWS as usize);
        Ok(table)
    }
);
