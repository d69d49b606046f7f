//! Writing what the rules have returned.

use std::collections::{BTreeMap, BTreeSet};

use greenroom_model::{
    BookingFigures, Debt, EntryId, Holder, LedgerChanges, Money, RecordId, StepId, Ticks,
};
use sqlx::SqliteConnection;

use super::{
    balances::{move_balances, refresh_invoices},
    insert::add_entries,
    load::kept_commission_column,
};
use crate::{
    error::Result,
    sql::{Sql, portions, push_ids, step_bits::INVOICED_AND_PAID},
    store::Change,
};

/// What the postings that come and go mean for the stored sums.
#[derive(Default)]
struct Moved {
    balances: BTreeMap<Holder, Money>,
    invoices: BTreeSet<RecordId>,
}

pub async fn save(change: &mut Change, changes: &LedgerChanges) -> Result<()> {
    let mut moved = Moved::default();
    delete_entries(&mut change.tx, &changes.removed, &mut moved).await?;
    add_entries(change, &changes.added).await?;
    for posting in changes.added.iter().flat_map(|(_, entry)| &entry.postings) {
        if let Some(holder) = posting.account.holder() {
            *moved.balances.entry(holder).or_default() += posting.amount;
        }
        if let Some(Debt::Invoice(id)) = posting.account.charge().map(|charge| charge.debt) {
            moved.invoices.insert(id);
        }
    }
    move_balances(&mut change.tx, moved.balances).await?;
    refresh_invoices(change, &Vec::from_iter(moved.invoices)).await?;
    save_figures(&mut change.tx, &changes.figures).await?;
    for (id, fee) in &changes.fees {
        let sql = sqlx::query("UPDATE bookings SET fee = ?, version = version + 1 WHERE id = ?");
        sql.bind(fee.minor()).bind(id.0).execute(&mut *change.tx).await?;
    }
    Ok(())
}

async fn delete_entries(
    connection: &mut SqliteConnection,
    ids: &[EntryId],
    moved: &mut Moved,
) -> Result<()> {
    if ids.is_empty() {
        return Ok(());
    }
    let mut sql = Sql::new(
        "SELECT customer_id, artist_id, invoice_id, sum(amount) FROM postings WHERE entry_id IN ",
    );
    push_ids(&mut sql, ids)?;
    sql.push(" GROUP BY customer_id, artist_id, invoice_id");
    type Sum = (Option<i64>, Option<i64>, Option<i64>, i64);
    let sums: Vec<Sum> = sql.build_query_as().fetch_all(&mut *connection).await?;
    for (customer, artist, invoice, amount) in sums {
        let customer = customer.map(RecordId).map(Holder::Customer);
        if let Some(holder) = customer.or(artist.map(RecordId).map(Holder::Artist)) {
            *moved.balances.entry(holder).or_default() -= Money::from_minor(amount);
        }
        moved.invoices.extend(invoice.map(RecordId));
    }
    let mut sql = Sql::new("DELETE FROM postings WHERE entry_id IN ");
    push_ids(&mut sql, ids)?;
    push_ids(sql.push("; DELETE FROM entries WHERE id IN "), ids)?;
    sql.build().execute(connection).await?;
    Ok(())
}

/// Stores bookings' figures. Their ticks are written only where those have changed, since the undo
/// journal then copies the whole row.
async fn save_figures(
    connection: &mut SqliteConnection,
    figures: &[(RecordId, BookingFigures, BookingFigures)],
) -> Result<()> {
    let journalled = |figures: &BookingFigures| {
        let ticks = Ticks::default()
            .with(StepId::INVOICED, figures.is_invoiced)
            .with(StepId::PAID, figures.is_paid);
        (ticks.0, kept_commission_column(figures.kept_commission))
    };
    let (with_ticks, sums_alone): (Vec<_>, Vec<_>) =
        figures.iter().partition(|(_, old, new)| journalled(old) != journalled(new));
    let ticks = format!(
        ", steps = steps & ~{INVOICED_AND_PAID} | new.column6, kept_commission = new.column7"
    );
    for (bookings, more) in [(with_ticks, ticks.as_str()), (sums_alone, "")] {
        for chunk in portions(&bookings) {
            let mut sql = Sql::new(format!(
                "UPDATE bookings SET on_invoice = new.column2, billed = new.column3,
                     amount_paid = new.column4, outstanding = new.column5{more} FROM ("
            ));
            sql.push_values(chunk, |mut row, (id, _, new)| {
                let (ticks, kept_commission) = journalled(new);
                row.push_bind(id.0).push_bind(new.is_on_invoice).push_bind(new.billed.minor());
                row.push_bind(new.paid.minor()).push_bind(new.outstanding.minor());
                row.push_bind(ticks).push_bind(kept_commission);
            });
            sql.push(") AS new WHERE bookings.id = new.column1");
            sql.build().execute(&mut *connection).await?;
        }
    }
    Ok(())
}
