//! What becomes of each row of a file: a new record, an update, nothing, or a conflict.

use std::borrow::Cow;

use chrono::NaiveDate;
use greenroom_exchange::IncomingRecord;
use greenroom_model::{
    Excerpt, Field, ImportFailure, ImportFault, ImportNote, ImportOptions, ImportReport, List,
    MatchKind, OnMatch, PostedAmounts, Record, SavedRecord, StepId, Ticks, Value, ValueFault,
};
use greenroom_store::{BulkAdd, Match};

use super::{
    parties::Parties,
    refusals::{Refusals, on_line},
    totals::Totals,
};
use crate::Result;

const SAMPLE_ROWS: usize = 5;
/// The most characters of a file's name that go into a ledger entry's memo.
const MAX_NAME_IN_MEMO: usize = 200;

/// Merges a file's rows into the book, and keeps count for the report.
pub struct Merge {
    report: ImportReport,
    on_match: Option<OnMatch>,
    is_history: bool,
    today: NaiveDate,
    closed_until: Option<NaiveDate>,
    /// The memo of the ledger entries that adjust balances.
    memo: String,
    rows: u64,
    /// The rows that may or may not be records in the book.
    conflicts: Refusals,
    /// The rows that the book cannot take, whatever the user says of matches.
    faults: Refusals,
    totals: Totals,
    parties: Parties,
}

impl Merge {
    pub fn new(
        list: List,
        options: &ImportOptions,
        file_name: &str,
        closed_until: Option<NaiveDate>,
    ) -> Self {
        let file_name: String = file_name.chars().take(MAX_NAME_IN_MEMO).collect();
        Self {
            report: ImportReport::new(list, options.dry_run),
            on_match: options.on_match,
            is_history: options.history,
            today: greenroom_model::today(),
            closed_until,
            memo: format!("Balance from {file_name}"),
            rows: 0,
            conflicts: Refusals::default(),
            faults: Refusals::default(),
            totals: Totals::default(),
            parties: Parties::of(list),
        }
    }

    /// Whether the rows are written to the book. Only the ledger knows what a record posts, so a
    /// dry run writes them too, and is rolled back. An account's row says its own balance.
    pub fn writes_rows(&self) -> bool {
        !self.report.dry_run || !self.report.list.has_accounts()
    }

    /// Merges the next rows, and returns how many there have been in all.
    pub async fn add_batch(
        &mut self,
        bulk: &mut BulkAdd,
        batch: Vec<IncomingRecord>,
    ) -> Result<u64> {
        let list = self.report.list;
        let first = self.rows + 1;
        self.rows += batch.len() as u64;
        let mut matches = bulk.matches(list, first..self.rows + 1).await?;
        let mut new = Vec::new();
        let mut tick_dates = Vec::new();
        for (number, mut row) in (first..).zip(batch) {
            if self.report.sample.len() < SAMPLE_ROWS {
                self.report.sample.push(row.record.clone());
            }
            let is_added_anyway = |found: &Match| {
                self.on_match == Some(OnMatch::Add) && found.kind != MatchKind::Same
            };
            match matches.remove(&number) {
                Some(found) if list.is_of_documents() => {
                    self.compare_document(bulk, &row, &found.saved.record).await?;
                }
                Some(found) if !is_added_anyway(&found) => self.update(bulk, &row, &found).await?,
                _ => {
                    self.parties.link(bulk, &mut row).await?;
                    self.count_new(&row);
                    tick_dates.push(row.tick_dates);
                    new.push(row.record);
                }
            }
        }
        if self.writes_rows() && self.conflicts.count + self.faults.count == 0 {
            for (id, dates) in bulk.add(list, &new).await?.into_iter().zip(tick_dates) {
                bulk.date_ticks(id, dates);
            }
        }
        Ok(self.rows)
    }

    fn count_new(&mut self, row: &IncomingRecord) {
        let record = &row.record;
        // The book would refuse this too, but only at the end, when the line is no longer known.
        if let Some(until) = self.closed_until
            && row.first_posting_day(self.today).is_some_and(|day| day <= until)
        {
            self.faults.add(row.line, ImportFault::PeriodClosed(until));
        }
        self.report.added += 1;
        self.totals.amounts_added += amount(record, record.list().description().amount);
        let outstanding = amount(record, Some(Field::OUTSTANDING));
        if outstanding > 0 {
            self.totals.outstanding_added += outstanding;
            self.parties.add_debtors(record);
        }
        if is_set(record, Field::IS_HISTORY) {
            self.count_history(record);
        }
    }

    fn count_history(&mut self, record: &Record) {
        let day = record.get(Field::START).ok().and_then(|start| start.day());
        self.totals.history += 1;
        self.totals.history_in_future += u64::from(day.is_some_and(|day| day > self.today));
    }

    /// Passes over a row that is the document `old`, and refuses one that only has its number.
    async fn compare_document(
        &mut self,
        bulk: &mut BulkAdd,
        row: &IncomingRecord,
        old: &Record,
    ) -> Result<()> {
        let contradiction = match row.contradicts(old) {
            Some(field) => Some(field),
            None => self.parties.namesake_in(bulk, row, old).await?,
        };
        if let Some(field) = contradiction {
            let number = Excerpt::of(old.name());
            let in_book = Excerpt::of(&old.get(field).map(Value::plain).unwrap_or_default());
            self.faults.add(row.line, ImportFault::NumberTaken { number, field, in_book });
            return Ok(());
        }
        self.report.unchanged += 1;
        if row.differs_in(Field::OUTSTANDING, old) {
            self.totals.outstanding_differs.add(row.line);
        }
        Ok(())
    }

    async fn update(
        &mut self,
        bulk: &mut BulkAdd,
        row: &IncomingRecord,
        found: &Match,
    ) -> Result<()> {
        let old = &found.saved.record;
        if self.on_match == Some(OnMatch::Skip) {
            self.report.skipped += 1;
            return Ok(());
        }
        let was_history = is_set(old, Field::IS_HISTORY);
        if self.is_history && !was_history && is_set(old, Field::Step(StepId::INVOICED)) {
            self.totals.kept_from_history.add(row.line);
            return Ok(());
        }
        let new = row.merged_into(old).map_err(|fault| ImportFailure::at(row.line, fault))?;
        let mut posted = PostedAmounts::default();
        if new == *old {
            self.report.unchanged += 1;
        } else if self.on_match.is_none()
            && let Some(fault) = conflict(row, found)
        {
            self.conflicts.add(row.line, fault);
        } else {
            // An adjustment is dated today, so it can be refused only while today is closed.
            if self.writes_rows() || self.closed_until.is_some_and(|until| until >= self.today) {
                posted = self.save(bulk, row, &found.saved, &new).await?;
            }
            if posted.held > 0 && differs_only_in_paid(old, &new) {
                self.report.unchanged += 1;
            } else {
                self.count_update(row.line, found, &new);
            }
        }
        self.totals.posted += posted;
        if row.lacks_payment(old) {
            let fee = amount(old, Some(Field::FEE));
            if posted.unpaid.minor() == 0 && fee > 0 && !was_history {
                self.totals.payments_kept += 1;
                self.totals.fees_of_payments_kept += fee;
            }
        } else if posted.held > 0 {
            self.totals.paid_held_back.add(row.line);
        }
        Ok(())
    }

    /// Makes the record `old` into `new`, and returns what that posts.
    async fn save(
        &self,
        bulk: &mut BulkAdd,
        row: &IncomingRecord,
        old: &SavedRecord,
        new: &Record,
    ) -> Result<PostedAmounts> {
        let mut old = Cow::Borrowed(old);
        let leaves_history =
            is_set(&old.record, Field::IS_HISTORY) && !is_set(new, Field::IS_HISTORY);
        // History's Paid has posted nothing, so the row's counts as a new tick.
        if leaves_history
            && is_set(&row.record, Field::Step(StepId::PAID))
            && let Some(unpaid) = with_paid(&old.record, false)
        {
            old.to_mut().record = unpaid;
        }
        let saved = bulk.update(&old, new, &self.memo, row.tick_dates).await;
        saved.map_err(|error| on_line(row.line, error))
    }

    fn count_update(&mut self, line: u64, found: &Match, new: &Record) {
        let old = &found.saved.record;
        let totals = &mut self.totals;
        self.report.updated += 1;
        totals.balances_adjusted += u64::from(new.get(Field::BALANCE) != old.get(Field::BALANCE));
        totals.matched_by_name += u64::from(found.kind == MatchKind::NameOnly);
        let field = new.list().description().amount;
        totals.amounts_changed += amount(new, field) - amount(old, field);
        if new.get(Field::START) != old.get(Field::START) {
            totals.rescheduled.add(line);
        }
        if is_set(new, Field::IS_HISTORY) && !is_set(old, Field::IS_HISTORY) {
            self.count_history(new);
        }
    }

    /// Fails if the book has turned any row down, and otherwise says whether any changes it.
    pub fn check(&self) -> Result<bool> {
        let Self { faults, conflicts, report, .. } = self;
        if faults.count > 0 {
            return Err(ImportFailure::Faults(faults.first.clone(), faults.count).into());
        }
        if conflicts.count > 0 {
            return Err(ImportFailure::Conflicts(conflicts.first.clone(), conflicts.count).into());
        }
        Ok(report.added + report.updated > 0)
    }

    /// Counts what the ledger has posted for the new records.
    pub fn add_posted(&mut self, posted: PostedAmounts) {
        self.totals.posted += posted;
    }

    /// The report, with the notes from reading the file.
    pub async fn finish(
        self,
        bulk: &mut BulkAdd,
        file_notes: Vec<ImportNote>,
        has_money: bool,
    ) -> Result<ImportReport> {
        let ImportReport { list, added, .. } = self.report;
        let mut notes = self.totals.money_notes(added > 0 && has_money);
        if list.takes_history() {
            notes.extend(self.totals.history_notes());
        }
        notes.extend(file_notes);
        notes.extend(self.totals.match_notes());
        notes.extend(self.parties.notes(bulk).await?);
        notes.extend(self.totals.balances_note());
        if list.is_of_documents() && added > 0 {
            notes.extend([ImportNote::BilledShowsAreHistory, ImportNote::SetNextNumber]);
        }
        Ok(ImportReport { notes, ..self.report })
    }
}

/// Why the user must say whether the row is the record that it matched, if they must.
fn conflict(row: &IncomingRecord, found: &Match) -> Option<ImportFault> {
    match (found.kind, row.record.get(Field::CODE)) {
        (MatchKind::CodeOnly, Ok(Value::Text(code))) => Some(ImportFault::CodeTaken {
            name: Excerpt::of(&row.record.title()),
            code: Excerpt::of(&code),
            name_in_book: Excerpt::of(found.saved.record.name()),
        }),
        _ if found.is_one_of_several => Some(ValueFault::SeveralMatches.of(&row.record.title())),
        _ => None,
    }
}

fn differs_only_in_paid(old: &Record, new: &Record) -> bool {
    with_paid(new, is_set(old, Field::Step(StepId::PAID))).as_ref() == Some(old)
}

/// The record with Paid ticked or unticked, if it has steps.
fn with_paid(record: &Record, is_paid: bool) -> Option<Record> {
    let Ok(Value::Number(bits)) = record.get(Field::STEPS) else { return None };
    let ticks = Ticks(u32::try_from(bits).ok()?).with(StepId::PAID, is_paid);
    record.with(Field::STEPS, Value::Number(ticks.0.into())).ok()
}

fn is_set(record: &Record, flag: Field) -> bool {
    record.get(flag) == Ok(Value::Flag(true))
}

/// The record's amount in this field, in minor units, or zero if it has none.
fn amount(record: &Record, field: Option<Field>) -> i128 {
    match field.map(|field| record.get(field)) {
        Some(Ok(Value::Money(amount))) => amount.minor().into(),
        _ => 0,
    }
}
