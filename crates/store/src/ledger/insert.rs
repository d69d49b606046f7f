//! The statements that add entries and their postings.

use std::collections::BTreeMap;

use greenroom_model::{Cause, Entry, EntryId, Posting};

use super::posting_row::{AccountColumns, account_name};
use crate::{
    error::Result,
    sql::{
        Sql, portions, run_all, signed,
        undo_journal::{self, ENTRIES, POSTINGS},
    },
    store::Change,
};

/// The columns of `postings` that most rows leave empty, in the order of [`optional_values`].
const OPTIONAL_COLUMNS: [&str; 9] = [
    "customer_id",
    "artist_id",
    "booking_id",
    "invoice_id",
    "line",
    "debt_id",
    "credit_id",
    "is_opening_debt",
    "is_opening_credit",
];

type OptionalValues = [Option<i64>; OPTIONAL_COLUMNS.len()];

/// Which of the [`OPTIONAL_COLUMNS`] a posting fills.
type Shape = [bool; OPTIONAL_COLUMNS.len()];

struct PostingRow {
    entry: EntryId,
    account: &'static str,
    amount: i64,
    optional: OptionalValues,
}

/// Adds entries, whose ids must be in rising order.
pub async fn add_entries(change: &mut Change, entries: &[(EntryId, Entry)]) -> Result<()> {
    let (Some((first, _)), Some((last, _))) = (entries.first(), entries.last()) else {
        return Ok(());
    };
    let today = change.today.to_string();
    let connection = &mut *change.tx;
    let statements = portions(entries).map(|chunk| entries_sql(chunk, &today));
    run_all(connection, statements.map(Ok)).await?;
    undo_journal::note_range(connection, &ENTRIES, first.0..=last.0).await?;

    // Binding a value costs more than storing it, so a statement names only the columns it fills.
    let mut by_shape = BTreeMap::<Shape, Vec<PostingRow>>::new();
    for (id, entry) in entries {
        for posting in &entry.postings {
            let row = posting_row(*id, *posting);
            by_shape.entry(row.optional.map(|value| value.is_some())).or_default().push(row);
        }
    }
    let mut chunks = Vec::new();
    for (shape, rows) in &by_shape {
        chunks.extend(portions(rows).map(|chunk| (*shape, chunk)));
    }
    let last_id = run_all(connection, chunks.into_iter().map(postings_sql).map(Ok)).await?;
    let count = signed(by_shape.values().map(Vec::len).sum::<usize>() as u64);
    undo_journal::note_range(connection, &POSTINGS, last_id + 1 - count..=last_id).await
}

fn entries_sql(entries: &[(EntryId, Entry)], today: &str) -> Sql {
    let mut sql = Sql::new(
        "INSERT INTO entries (recorded, id, date, kind, memo, booking_id, invoice_id, reverses_id)
         SELECT ",
    );
    sql.push_bind(today).push(", * FROM (");
    sql.push_values(entries, |mut row, (id, entry)| {
        let (booking, invoice, reverses) = match entry.cause {
            Cause::Hand => (None, None, None),
            Cause::Booking(id) => (Some(id.0), None, None),
            Cause::Invoice(id) => (None, Some(id.0), None),
            Cause::Reverses(id) => (None, None, Some(id.0)),
        };
        let memo = Some(&entry.memo).filter(|memo| !memo.is_empty());
        row.push_bind(id.0).push_bind(entry.date.to_string()).push_bind(entry.kind.name());
        row.push_bind(memo).push_bind(booking).push_bind(invoice).push_bind(reverses);
    });
    sql.push(")");
    sql
}

fn posting_row(entry: EntryId, Posting { account, amount }: Posting) -> PostingRow {
    let optional = optional_values(AccountColumns::of(account));
    PostingRow { entry, account: account_name(account), amount: amount.minor(), optional }
}

fn optional_values(columns: AccountColumns) -> OptionalValues {
    let flag = |is_set: u8| (is_set != 0).then_some(1);
    [
        columns.customer.map(|id| id.0),
        columns.artist.map(|id| id.0),
        columns.booking.map(|id| id.0),
        columns.invoice.map(|id| id.0),
        columns.line.map(i64::from),
        columns.debt.map(|id| id.0),
        columns.credit.map(|id| id.0),
        flag(columns.is_opening_debt),
        flag(columns.is_opening_credit),
    ]
}

fn postings_sql((shape, rows): (Shape, &[PostingRow])) -> Sql {
    let mut sql = Sql::new("INSERT INTO postings (entry_id, account, amount");
    for (column, _) in OPTIONAL_COLUMNS.iter().zip(shape).filter(|(_, is_filled)| *is_filled) {
        sql.push(", ").push(column);
    }
    sql.push(") ").push_values(rows, |mut values, row| {
        values.push_bind(row.entry.0).push_bind(row.account).push_bind(row.amount);
        for value in row.optional.into_iter().flatten() {
            values.push_bind(value);
        }
    });
    sql
}
