//! What becomes of each row of a file: a new record, an update, nothing, or a conflict.

use std::collections::HashMap;

use greenroom_exchange::{ImportError, Incoming};
use greenroom_model::{
    Field, ImportReport, Likeness, Money, Moved, OnMatch, Party, Record, StepId, Value,
    text::{counted, quoted},
};
use greenroom_store::{BulkAdd, Match, StoreError};

use crate::{Error, Result};

const SHOWN: usize = 5;
const PARTIES_REMEMBERED: usize = 50_000;

/// By name and code.
type Known = HashMap<(String, Option<String>), Party>;

pub struct Merge {
    report: ImportReport,
    on_match: Option<OnMatch>,
    memo: String,
    rows: u64,
    conflicts: (u64, Vec<String>),
    adjusted: u64,
    matched_by_name: u64,
    /// How many bookings have moved within their day, and the first's line.
    moved: (u64, u64),
    /// The list's amounts: of the new records, and by how much those of the others change.
    money: (i128, i128),
    /// What bookings' ticks post and take back.
    posted: Moved,
    /// How many bookings stay paid although the file has them as unpaid, and their fees.
    spared: (u64, i128),
    /// For each list whose records the rows name: those seen, and how many of them are new.
    parties: Vec<(Known, u64)>,
}

impl Merge {
    pub fn new(report: ImportReport, on_match: Option<OnMatch>, file_name: &str) -> Self {
        let (rows, conflicts, adjusted, matched_by_name, moved, money, posted, spared) =
            Default::default();
        let parties = vec![Default::default(); report.list.described().references.len()];
        let memo = format!("Balance from {}", file_name.chars().take(200).collect::<String>());
        Self {
            report,
            on_match,
            memo,
            rows,
            conflicts,
            adjusted,
            matched_by_name,
            moved,
            money,
            posted,
            spared,
            parties,
        }
    }

    /// Takes the next rows, and returns how many there have been.
    pub async fn take(&mut self, bulk: &mut BulkAdd, batch: Vec<Incoming>) -> Result<u64> {
        let (list, first) = (self.report.list, self.rows + 1);
        self.rows += batch.len() as u64;
        let (mut matches, mut new) = (bulk.matches(list, first..self.rows + 1).await?, Vec::new());
        for (number, mut row) in (first..).zip(batch) {
            if self.report.sample.len() < SHOWN {
                self.report.sample.push(row.record.clone());
            }
            let is_other = |found: &Match| {
                self.on_match == Some(OnMatch::Add) && found.likeness != Likeness::Same
            };
            match matches.remove(&number).filter(|found| !is_other(found)) {
                Some(found) => self.update(bulk, &row, &found).await?,
                None => {
                    self.find_parties(bulk, &mut row).await?;
                    let [charged, paid] = [StepId::INVOICED, StepId::PAID].map(|step| {
                        match (row.record.get(Field::Step(step)), row.record.get(Field::FEE)) {
                            (Value::Flag(true), Value::Money(fee)) => fee,
                            _ => Money::ZERO,
                        }
                    });
                    self.posted += Moved { charged, paid, ..Moved::default() };
                    self.money.0 += amount(&row.record, list.described().amount);
                    new.push(row.record);
                }
            }
        }
        self.report.added += new.len() as u64;
        if !self.report.dry_run && self.conflicts.0 == 0 {
            bulk.add(list, &new).await?;
        }
        Ok(self.rows)
    }

    async fn update(&mut self, bulk: &mut BulkAdd, row: &Incoming, found: &Match) -> Result<()> {
        let old = &found.saved.record;
        if self.on_match == Some(OnMatch::Skip) {
            self.report.skipped += 1;
            return Ok(());
        }
        let new = row.over(old).map_err(|reason| ImportError::at(row.line, reason))?;
        let unpaid = self.posted.unpaid;
        if new == *old {
            self.report.unchanged += 1;
        } else if let Some(conflict) = conflict(row, found).filter(|_| self.on_match.is_none()) {
            self.conflicts.0 += 1;
            self.conflicts.1.extend(Some(conflict).filter(|_| self.conflicts.1.len() < SHOWN));
        } else {
            self.report.updated += 1;
            self.adjusted += u64::from(new.get(Field::BALANCE) != old.get(Field::BALANCE));
            self.matched_by_name += u64::from(found.likeness == Likeness::NameAlone);
            let change = |field| amount(&new, field) - amount(old, field);
            self.money.1 += change(new.list().described().amount);
            if new.get(Field::START) != old.get(Field::START) {
                self.moved =
                    (self.moved.0 + 1, if self.moved.0 == 0 { row.line } else { self.moved.1 });
            }
            // What ticks move depends on the ledger, so a dry run makes them too, and is rolled back.
            if !self.report.dry_run || new.list().has(Field::STEPS) {
                self.posted += bulk
                    .update(&found.saved, &new, &self.memo)
                    .await
                    .map_err(|error| on_line(row.line, error))?;
            }
        }
        if row.lacks_payment(old)
            && self.posted.unpaid == unpaid
            && amount(old, Some(Field::FEE)) > 0
        {
            self.spared = (self.spared.0 + 1, self.spared.1 + amount(old, Some(Field::FEE)));
        }
        Ok(())
    }

    async fn find_parties(&mut self, bulk: &mut BulkAdd, row: &mut Incoming) -> Result<()> {
        let references = self.report.list.described().references.iter();
        for ((named, code), (known, added)) in references.zip(&row.codes).zip(&mut self.parties) {
            let key = (row.record.get(named.name).plain(), code.clone());
            let party = match known.get(&key) {
                Some(party) => party.clone(),
                None => {
                    let found = bulk.party(named.list, &key.0, code.as_deref()).await;
                    let (party, is_new) = found.map_err(|error| on_line(row.line, error))?;
                    if known.len() == PARTIES_REMEMBERED {
                        known.clear();
                    }
                    *added += u64::from(is_new);
                    known.insert(key, party.clone());
                    party
                }
            };
            row.record.set(named.id, Value::Number(party.id.0));
            row.record.set(named.name, Value::Text(party.name));
        }
        Ok(())
    }

    /// The report, with the file's own `notes`, unless there were conflicts.
    pub fn finish(self, notes: Vec<String>, has_money: bool) -> Result<ImportReport> {
        if let (count @ 1.., first) = self.conflicts {
            return Err(Error::Failed(format!(
                "{} with the book{}:\n{}\nSay whether they are the same with --on-match update, add or skip",
                counted(count, "conflict"),
                if count > first.len() as u64 { ", such as" } else { "" },
                first.join("\n")
            )));
        }
        let list = self.report.list;
        let new = list.described().references.iter().zip(&self.parties);
        let new: Vec<_> =
            new.map(|(named, (_, added))| counted(*added, named.list.noun())).collect();
        let amounts =
            list.described().amount.map(|field| format!("{}s", field.name())).unwrap_or_default();
        let Moved { charged, uncharged, paid, unpaid } = self.posted;
        let net = charged - uncharged - paid + unpaid;
        let posted = [
            ("Charges of", charged, "are posted to"),
            ("Charges of", uncharged, "are taken out of"),
            ("Payments of", paid, "are posted to"),
            ("Payments of", unpaid, "are taken out of"),
        ]
        .map(|(what, amount, fate)| {
            (amount != Money::ZERO, format!("{what} {} {fate} the ledger.", amount.grouped()))
        });
        let more = [
            (
                self.spared.0 > 0,
                format!(
                    "Unpaid in the file, but paid in the book: {}, with fees of {}. Those payments stay.",
                    counted(self.spared.0, list.noun()),
                    written(self.spared.1)
                ),
            ),
            (
                self.moved.0 > 0,
                format!(
                    "Moved to another time of the same day: {}, from line {}. If they are further shows, use --on-match add.",
                    counted(self.moved.0, list.noun()),
                    self.moved.1
                ),
            ),
            (
                self.adjusted > 0,
                format!(
                    "A changed balance becomes an adjustment in the ledger: {}.",
                    counted(self.adjusted, list.noun())
                ),
            ),
            (
                self.matched_by_name > 0,
                format!(
                    "Matched by name alone: {}. If they are other people, use --on-match add.",
                    counted(self.matched_by_name, "row")
                ),
            ),
            (
                self.parties.iter().any(|(_, added)| *added > 0),
                format!("The {} name {} who are new to the book.", list.name(), new.join(" and ")),
            ),
            (
                net != Money::ZERO,
                format!(
                    "The bookings change the balances by {} in all. If the balances held that already, import the customers again.",
                    net.grouped()
                ),
            ),
        ];
        let money = [
            (
                self.report.added > 0 && has_money,
                format!("The {amounts} that come in add up to {}.", written(self.money.0)),
            ),
            (
                self.money.1 != 0 || self.adjusted > 0,
                format!("The {amounts} in the book change by {} in all.", written(self.money.1)),
            ),
        ];
        let applying = |(applies, note): (bool, String)| applies.then_some(note);
        let notes = money
            .into_iter()
            .chain(posted)
            .filter_map(applying)
            .chain(notes)
            .chain(more.into_iter().filter_map(applying));
        Ok(ImportReport { notes: notes.collect(), ..self.report })
    }
}

fn conflict(row: &Incoming, found: &Match) -> Option<String> {
    let (line, name) = (row.line, quoted(&row.record.title()));
    match (found.likeness, row.record.get(Field::CODE)) {
        (Likeness::CodeAlone, Value::Text(code)) => Some(format!(
            "line {line}: {name} has the code {}, which in the book is {}",
            quoted(&code),
            quoted(found.saved.record.name())
        )),
        _ => found
            .is_one_of_several
            .then(|| format!("line {line}: {name} could be any of several in the book")),
    }
}

fn amount(record: &Record, field: Option<Field>) -> i128 {
    match field.map(|field| record.get(field)) {
        Some(Value::Money(amount)) => amount.minor().into(),
        _ => 0,
    }
}

fn written(minor: i128) -> String {
    Money::from_minor(i64::try_from(minor).unwrap_or(i64::MAX)).grouped()
}

fn on_line(line: u64, error: StoreError) -> Error {
    match error {
        StoreError::Refused(_) | StoreError::BalanceOutOfRange => {
            ImportError::at(line, error).into()
        }
        other => other.into(),
    }
}
