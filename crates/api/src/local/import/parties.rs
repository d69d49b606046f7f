//! The records that a file's rows refer to, such as the bookings' artists and customers.

use std::collections::{BTreeSet, HashMap};

use greenroom_exchange::IncomingRecord;
use greenroom_model::{
    Excerpt, Field, ImportFailure, ImportNote, List, Party, Record, RecordId, Reference, Value,
};
use greenroom_store::BulkAdd;

use super::refusals::on_line;
use crate::Result;

const MAX_CACHED_PARTIES: usize = 50_000;

/// The parties of one list's rows, for each of that list's references.
pub struct Parties(Vec<Referred>);

/// The records of one list that the rows refer to.
struct Referred {
    reference: &'static Reference,
    /// The parties that have been looked up, by name and code.
    cache: HashMap<(String, Option<String>), Party>,
    /// The number of parties that were not in the book.
    added: u64,
    /// The parties who owe something on a new document.
    debtors: BTreeSet<RecordId>,
}

impl Referred {
    async fn find_or_add(
        &mut self,
        bulk: &mut BulkAdd,
        row: &IncomingRecord,
        code: Option<&str>,
    ) -> Result<Party> {
        let name = row.record.get(self.reference.name);
        let name = name.map_err(|error| ImportFailure::at(row.line, error))?;
        let key = (name.plain(), code.map(str::to_owned));
        if let Some(party) = self.cache.get(&key) {
            return Ok(party.clone());
        }
        let found = bulk.find_or_add_party(self.reference.list, &key.0, code).await;
        let (party, is_new) = found.map_err(|error| on_line(row.line, error))?;
        if self.cache.len() == MAX_CACHED_PARTIES {
            self.cache.clear();
        }
        self.added += u64::from(is_new);
        self.cache.insert(key, party.clone());
        Ok(party)
    }
}

impl Parties {
    pub fn of(list: List) -> Self {
        let referred = |reference| Referred {
            reference,
            cache: HashMap::new(),
            added: 0,
            debtors: BTreeSet::new(),
        };
        Self(list.description().references.iter().map(referred).collect())
    }

    /// Points a new record at the records that it names, and adds any that the book lacks.
    pub async fn link(&mut self, bulk: &mut BulkAdd, row: &mut IncomingRecord) -> Result<()> {
        let line = row.line;
        let at_line = |error| ImportFailure::at(line, error);
        for (referred, code) in self.0.iter_mut().zip(&row.codes) {
            let party = referred.find_or_add(bulk, row, code.as_deref()).await?;
            row.record.set(referred.reference.id, Value::Number(party.id.0)).map_err(at_line)?;
            row.record.set(referred.reference.name, Value::Text(party.name)).map_err(at_line)?;
        }
        Ok(())
    }

    /// The field in which the row's code shows that it names a namesake of `old`'s party.
    pub async fn namesake_in(
        &mut self,
        bulk: &mut BulkAdd,
        row: &IncomingRecord,
        old: &Record,
    ) -> Result<Option<Field>> {
        for (referred, code) in self.0.iter_mut().zip(&row.codes) {
            let Some(code) = code.as_deref().filter(|code| !code.is_empty()) else { continue };
            let party = referred.find_or_add(bulk, row, Some(code)).await?;
            if old.get(referred.reference.id) != Ok(Value::Number(party.id.0)) {
                return Ok(Some(referred.reference.name));
            }
        }
        Ok(None)
    }

    /// Remembers that the parties of a new record, which has been linked, owe something on it.
    pub fn add_debtors(&mut self, record: &Record) {
        for referred in &mut self.0 {
            if let Ok(Value::Number(id)) = record.get(referred.reference.id) {
                referred.debtors.insert(RecordId(id));
            }
        }
    }

    /// The notes on the parties who are new, and on the debtors who began with a debt.
    pub async fn notes(&self, bulk: &mut BulkAdd) -> Result<Vec<ImportNote>> {
        let mut notes = Vec::new();
        if self.0.iter().any(|referred| referred.added > 0) {
            let added = self.0.iter().map(|referred| (referred.reference.list, referred.added));
            notes.push(ImportNote::NewParties(added.collect()));
        }
        for referred in self.0.iter().filter(|referred| !referred.debtors.is_empty()) {
            let ids: Vec<_> = referred.debtors.iter().copied().collect();
            let debts = bulk.opening_debts(referred.reference.list, &ids).await?;
            if let Some((name, _)) = debts.first() {
                notes.push(ImportNote::OpeningBalances {
                    customers: debts.len() as u64,
                    sum: debts.iter().map(|(_, amount)| *amount).sum(),
                    example: Excerpt::of(name),
                });
            }
        }
        Ok(notes)
    }
}
