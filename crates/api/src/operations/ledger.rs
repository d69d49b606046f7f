//! Money: customers' charges and payments, artists' payouts, and the reports.

use std::ops::Range;

use greenroom_model::{
    CustomerId, Debt, EntryId, HistoryLine, Money, NewEntry, OpenItems, Payout, RecordId, Report,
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

    /// How many lines a customer's history has.
    #[operation(Read, Minute)]
    async fn history_length(api: &Api, customer: CustomerId) -> Result<u64> {
        Ok(api.store.history_length(customer).await?)
    }

    /// The lines of a customer's history at these positions.
    #[operation(Read, Minute)]
    async fn history(
        api: &Api,
        customer: CustomerId,
        range: Range<u64>,
    ) -> Result<Vec<HistoryLine>> {
        check_range(&range, MOST_ROWS)?;
        Ok(api.store.history(customer, range).await?)
    }

    /// Adds an entry, such as a charge or a payment, to a customer's ledger.
    #[operation(Write, Minute)]
    async fn post(api: &Api, entry: NewEntry) -> Result<()> {
        Ok(api.store.post(&entry).await?)
    }

    /// Deletes an entry from a customer's ledger.
    #[operation(Write, Minute)]
    async fn delete_entry(api: &Api, id: EntryId) -> Result<()> {
        Ok(api.store.delete_entry(id).await?)
    }

    /// A customer's open debts, and their unused payments.
    #[operation(Read, Minute)]
    async fn open_items(api: &Api, customer: CustomerId) -> Result<OpenItems> {
        Ok(api.store.open_items(customer).await?)
    }

    /// Sets a customer's unused payments against these debts, and gives the amount that was used.
    #[operation(Write, Minute)]
    async fn use_credit(api: &Api, customer: CustomerId, debts: Vec<Debt>) -> Result<Money> {
        Ok(api.store.use_credit(customer, &debts).await?)
    }

    /// Records a payment to an artist.
    #[operation(Write, Minute)]
    async fn pay_out(api: &Api, payout: Payout) -> Result<()> {
        Ok(api.store.pay_out(&payout).await?)
    }

    /// The payments that have been made to an artist.
    #[operation(Read, Minute)]
    async fn payouts(api: &Api, artist: RecordId) -> Result<Vec<(EntryId, Payout)>> {
        Ok(api.store.payouts(artist).await?)
    }

    /// Deletes a payment to an artist.
    #[operation(Write, Minute)]
    async fn delete_payout(api: &Api, id: EntryId) -> Result<()> {
        Ok(api.store.delete_payout(id).await?)
    }

    /// A report's first rows, with the totals of all its rows.
    #[operation(Read, Minute)]
    async fn report(api: &Api, which: Report) -> Result<Table> {
        let mut table = api.store.report(which).await?;
        table.rows.truncate(MOST_ROWS as usize);
        Ok(table)
    }
);
