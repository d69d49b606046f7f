//! What becomes of each row of a file: a new record, an update, nothing, or a conflict.

use std::collections::HashMap;

use greenroom_exchange::IncomingRecord;
use greenroom_model::{
    Excerpt, Field, ImportFailure, ImportFault, ImportNote, ImportReport, LineFault, MatchKind,
    Money, OnMatch, Party, PostedAmounts, Record, StepId, TickDates, Value, ValueFault,
};
use greenroom_store::{BulkAdd, Match, StoreError};

use super::totals::Totals;
use crate::{Error, Result};

const SAMPLE_ROWS: usize = 5;
const CONFLICTS_LISTED: usize = 5;
const MAX_CACHED_PARTIES: usize = 50_000;
/// The most characters of a file's name that go into a ledger entry's memo.
const MAX_NAME_IN_MEMO: usize = 200;

/// The records of one list that the rows refer to, such as the bookings' artists.
#[derive(Clone, Default)]
struct Parties {
    /// The parties that have been looked up, by name and code.
    cache: HashMap<(String, Option<String>), Party>,
    /// The number of parties that were not in the book.
    added: u64,
}

/// Merges a file's rows into the book, and keeps count for the report.
pub struct Merge {
    report: ImportReport,
    on_match: Option<OnMatch>,
    /// The memo of the ledger entries that adjust balances.
    memo: String,
    rows: u64,
    first_conflicts: Vec<LineFault>,
    conflict_count: u64,
    totals: Totals,
    /// One entry for each of the list's references.
    parties: Vec<Parties>,
}

impl Merge {
    pub fn new(report: ImportReport, on_match: Option<OnMatch>, file_name: &str) -> Self {
        let parties = vec![Parties::default(); report.list.description().references.len()];
        let file_name: String = file_name.chars().take(MAX_NAME_IN_MEMO).collect();
        Self {
            report,
            on_match,
            memo: format!("Balance from {file_name}"),
            rows: 0,
            first_conflicts: Vec::new(),
            conflict_count: 0,
            totals: Totals::default(),
            parties,
        }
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
        for (number, mut row) in (first..).zip(batch) {
            if self.report.sample.len() < SAMPLE_ROWS {
                self.report.sample.push(row.record.clone());
            }
            let is_added_anyway = |found: &Match| {
                self.on_match == Some(OnMatch::Add) && found.kind != MatchKind::Same
            };
            match matches.remove(&number) {
                Some(found) if !is_added_anyway(&found) => self.update(bulk, &row, &found).await?,
                _ => {
                    self.find_parties(bulk, &mut row).await?;
                    let charged = fee_if_ticked(&row.record, StepId::INVOICED);
                    let paid = fee_if_ticked(&row.record, StepId::PAID);
                    self.totals.posted +=
                        PostedAmounts { charged, paid, ..PostedAmounts::default() };
                    self.totals.amounts_added += amount(&row.record, list.description().amount);
                    new.push(row.record);
                }
            }
        }
        self.report.added += new.len() as u64;
        if !self.report.dry_run && self.conflict_count == 0 {
            bulk.add(list, &new).await?;
        }
        Ok(self.rows)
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
        let new = row.merged_into(old).map_err(|fault| ImportFailure::at(row.line, fault))?;
        let unpaid_before = self.totals.posted.unpaid;
        if new == *old {
            self.report.unchanged += 1;
        } else if self.on_match.is_none()
            && let Some(fault) = conflict(row, found)
        {
            self.conflict_count += 1;
            if self.first_conflicts.len() < CONFLICTS_LISTED {
                self.first_conflicts.push(LineFault { line: row.line, column: None, fault });
            }
        } else {
            self.count_update(row.line, found, &new);
            // What ticks post depends on the ledger, so a dry run saves them too, and rolls back.
            if !self.report.dry_run || new.list().has(Field::STEPS) {
                let posted =
                    bulk.update(&found.saved, &new, &self.memo, TickDates::default()).await;
                self.totals.posted += posted.map_err(|error| on_line(row.line, error))?;
            }
        }
        if row.lacks_payment(old) && self.totals.posted.unpaid == unpaid_before {
            let fee = amount(old, Some(Field::FEE));
            if fee > 0 {
                self.totals.payments_kept += 1;
                self.totals.fees_of_payments_kept += fee;
            }
        }
        Ok(())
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
            if totals.rescheduled == 0 {
                totals.first_rescheduled_line = line;
            }
            totals.rescheduled += 1;
        }
    }

    /// Points a new record at the records that it names, and adds any that the book lacks.
    async fn find_parties(&mut self, bulk: &mut BulkAdd, row: &mut IncomingRecord) -> Result<()> {
        let line = row.line;
        let at_line = |error| ImportFailure::at(line, error);
        let references = self.report.list.description().references.iter();
        for ((reference, code), parties) in references.zip(&row.codes).zip(&mut self.parties) {
            let name = row.record.get(reference.name).map_err(at_line)?;
            let key = (name.plain(), code.clone());
            let party = match parties.cache.get(&key) {
                Some(party) => party.clone(),
                None => {
                    let found =
                        bulk.find_or_add_party(reference.list, &key.0, code.as_deref()).await;
                    let (party, is_new) = found.map_err(|error| on_line(row.line, error))?;
                    if parties.cache.len() == MAX_CACHED_PARTIES {
                        parties.cache.clear();
                    }
                    parties.added += u64::from(is_new);
                    parties.cache.insert(key, party.clone());
                    party
                }
            };
            row.record.set(reference.id, Value::Number(party.id.0)).map_err(at_line)?;
            row.record.set(reference.name, Value::Text(party.name)).map_err(at_line)?;
        }
        Ok(())
    }

    /// The report, with the notes from reading the file. It fails if there were conflicts.
    pub fn finish(self, file_notes: Vec<ImportNote>, has_money: bool) -> Result<ImportReport> {
        if self.conflict_count > 0 {
            return Err(ImportFailure::Conflicts(self.first_conflicts, self.conflict_count).into());
        }
        let mut notes = self.totals.money_notes(self.report.added > 0 && has_money);
        notes.extend(file_notes);
        notes.extend(self.totals.match_notes());
        if self.parties.iter().any(|parties| parties.added > 0) {
            let references = self.report.list.description().references.iter().zip(&self.parties);
            let added = references.map(|(reference, parties)| (reference.list, parties.added));
            notes.push(ImportNote::NewParties(added.collect()));
        }
        notes.extend(self.totals.balances_note());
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

fn fee_if_ticked(record: &Record, step: StepId) -> Money {
    match (record.get(Field::Step(step)), record.get(Field::FEE)) {
        (Ok(Value::Flag(true)), Ok(Value::Money(fee))) => fee,
        _ => Money::ZERO,
    }
}

/// The record's amount in this field, in minor units, or zero if it has none.
fn amount(record: &Record, field: Option<Field>) -> i128 {
    match field.map(|field| record.get(field)) {
        Some(Ok(Value::Money(amount))) => amount.minor().into(),
        _ => 0,
    }
}

/// Adds the row's line to an error that the row has caused.
fn on_line(line: u64, error: StoreError) -> Error {
    match error {
        StoreError::Refused(_) | StoreError::BalanceOutOfRange => {
            ImportFailure::at(line, ImportFault::Book(error.into())).into()
        }
        other => other.into(),
    }
}
