//! What the book says of the days up to one, which a later step must leave as it is (rules 2 and 3).

use std::collections::BTreeSet;

use chrono::NaiveDate;
use greenroom_model::{Days, EntryKind, Holder, LedgerLine, Report, Table, Value};

use super::seen::{Posting, Seen};
use crate::{Store, StoreError};

/// The reports of the days up to one.
#[derive(Debug, PartialEq)]
pub struct Past {
    reports: Vec<Table>,
    export: Vec<LedgerLine>,
}

impl Past {
    /// A statement or an export up to `last` holds all earlier days. An ageing does not, so one is
    /// also made for an `earlier` day.
    pub async fn of(
        store: &Store,
        holders: &BTreeSet<Holder>,
        earlier: NaiveDate,
        last: NaiveDate,
    ) -> Self {
        let days = Days { from: None, to: Some(last) };
        let mut reports = vec![ageing(store, earlier).await, ageing(store, last).await];
        reports.push(store.report(Report::Tax(days)).await.unwrap());
        for &holder in holders {
            reports.push(store.report(Report::Statement(holder, days)).await.unwrap());
        }
        let mut export = Vec::new();
        let take = |line: LedgerLine| {
            // An opening balance has no date of its own. The export gives it the first entry's,
            // today's or the last closed day's, so that date alone may move.
            if line.kind == EntryKind::Opening && line.invoice.is_empty() {
                export.push(LedgerLine { date: NaiveDate::MIN, ..line });
            } else if line.date <= last {
                export.push(line);
            }
            Ok::<(), StoreError>(())
        };
        store.for_each_entry(take).await.unwrap();
        export.sort_by_key(|line| line.date);
        Self { reports, export }
    }
}

async fn ageing(store: &Store, day: NaiveDate) -> Table {
    let table = store.report(Report::Ageing(Some(day))).await.unwrap();
    for row in &table.rows {
        let [_name, lateness @ .., _no_invoice, _total] = &row[..] else { panic!("{row:?}") };
        assert!(lateness.iter().all(|cell| cents(cell) >= 0), "the ageing of {day} has {row:?}");
    }
    table
}

fn cents(cell: &Value) -> i64 {
    if let Value::Money(amount) = cell { amount.minor() } else { 0 }
}

/// Checks that the ageing of a day is the sum of the postings up to it. Those are checked for every
/// day, which would take too long with the report itself.
pub async fn check_ageing(store: &Store, seen: &Seen, day: NaiveDate) {
    let table = ageing(store, day).await;
    let [.., no_invoice, total] = &table.totals[..] else { panic!("{table:?}") };
    let customers = seen.holders.keys().filter(|holder| matches!(holder, Holder::Customer(_)));
    let openings: i64 = customers.map(|holder| seen.balances(*holder).0).sum();
    let owed = openings + seen.sum(|own| own.account == "receivable" && own.date <= day);
    let on_invoices = seen.sum(|own| own.invoice.is_some() && own.date <= day);
    assert_eq!((cents(no_invoice), cents(total)), (owed - on_invoices, owed), "ageing of {day}");
}

/// The date of the earliest posting that one state has and the other has not.
pub fn first_changed_day(one: &Seen, other: &Seen) -> NaiveDate {
    let first_missing = |from: &[Posting], to: &[Posting]| {
        let missing = from.iter().filter(|posting| !to.contains(posting));
        missing.map(|posting| posting.date).min().unwrap_or(NaiveDate::MAX)
    };
    first_missing(&one.postings, &other.postings).min(first_missing(&other.postings, &one.postings))
}
