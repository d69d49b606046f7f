//! Several rows that each give one customer a balance, as a list of open invoices has.

use std::{
    collections::HashSet,
    hash::{DefaultHasher, Hash, Hasher},
};

use greenroom_model::Field;

use super::{columns::Columns, headers::mentions, text_table::Row};

const OF_INVOICES: &str = "invoice rechnung beleg facture factura duedate fallig document";

/// Stands for a row's customer. The flag is whether the row has a code.
pub type Key = (u64, bool);

pub struct Keys {
    code: Option<usize>,
    others: Vec<usize>,
    /// Without codes, namesakes are likelier than repeats, unless the rows are invoices.
    is_of_invoices: bool,
    seen: [Vec<u64>; 2],
}

impl Keys {
    pub fn new(columns: &Columns) -> Self {
        let naming =
            [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY, Field::EMAIL];
        let others = columns.sources.iter().filter(|source| naming.contains(&source.field));
        Self {
            code: columns.index(Field::CODE),
            others: others.map(|source| source.index).collect(),
            is_of_invoices: columns.headers.iter().any(|header| mentions(header, OF_INVOICES)),
            seen: Default::default(),
        }
    }

    pub fn of(&self, columns: &Columns, row: &Row) -> Key {
        let code = self.code.map_or("", |index| columns.cell(row, index));
        let (mut hasher, named) =
            (DefaultHasher::new(), self.others.iter().map(|index| columns.cell(row, *index)));
        code.hash(&mut hasher);
        // Beside a code, the name is enough.
        named
            .filter(|cell| !cell.is_empty())
            .take(if code.is_empty() { usize::MAX } else { 1 })
            .for_each(|cell| cell.hash(&mut hasher));
        (hasher.finish(), !code.is_empty())
    }

    pub fn note(&mut self, (hash, has_code): Key) {
        self.seen[usize::from(has_code)].push(hash);
    }

    /// The keys that were noted more than once.
    pub fn repeated(&mut self) -> HashSet<Key> {
        let mut repeated = HashSet::new();
        for (mut seen, has_code) in std::mem::take(&mut self.seen).into_iter().zip([false, true]) {
            seen.sort_unstable();
            repeated.extend(
                seen.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| (pair[0], has_code)),
            );
        }
        repeated
    }

    /// Whether rows with this key are surely one customer's.
    pub fn is_sure(&self, (_, has_code): Key) -> bool {
        has_code || self.is_of_invoices
    }
}
