//! Finding several rows that each give one customer a balance, as a list of open invoices has.

use std::{
    collections::HashSet,
    hash::{DefaultHasher, Hash, Hasher},
};

use greenroom_model::Field;

use crate::{
    import::{columns::Columns, values::word_lists::mentions},
    read::Row,
};

/// Words in the headers of a list of invoices.
const INVOICE_WORDS: &str = "invoice rechnung beleg facture factura duedate fallig document";
const NAMING_FIELDS: [Field; 5] =
    [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY, Field::EMAIL];

/// A hash of a row's code and names, which identifies its customer in little memory.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CustomerKey {
    hash: u64,
    has_code: bool,
}

/// Makes the key of each row's customer, and finds the keys that occur more than once.
pub struct CustomerKeys {
    code_column: Option<usize>,
    name_columns: Vec<usize>,
    is_invoice_list: bool,
    hashes_with_code: Vec<u64>,
    hashes_without_code: Vec<u64>,
}

impl CustomerKeys {
    pub fn new(columns: &Columns) -> Self {
        let names = columns.sources.iter().filter(|source| NAMING_FIELDS.contains(&source.field));
        Self {
            code_column: columns.index(Field::CODE),
            name_columns: names.map(|source| source.index).collect(),
            is_invoice_list: columns.headers.iter().any(|header| mentions(header, INVOICE_WORDS)),
            hashes_with_code: Vec::new(),
            hashes_without_code: Vec::new(),
        }
    }

    pub fn key_of(&self, columns: &Columns, row: &Row) -> CustomerKey {
        let code = self.code_column.map_or("", |index| columns.cell(row, index));
        let has_code = !code.is_empty();
        let mut hasher = DefaultHasher::new();
        code.hash(&mut hasher);
        let names = self.name_columns.iter().map(|index| columns.cell(row, *index));
        for name in names.filter(|name| !name.is_empty()) {
            name.hash(&mut hasher);
            // Beside a code, one name is enough.
            if has_code {
                break;
            }
        }
        CustomerKey { hash: hasher.finish(), has_code }
    }

    pub fn add(&mut self, key: CustomerKey) {
        if key.has_code {
            self.hashes_with_code.push(key.hash);
        } else {
            self.hashes_without_code.push(key.hash);
        }
    }

    /// The keys that were added more than once. All keys are then forgotten.
    pub fn take_repeated(&mut self) -> HashSet<CustomerKey> {
        let mut repeated = HashSet::new();
        for (hashes, has_code) in
            [(&mut self.hashes_without_code, false), (&mut self.hashes_with_code, true)]
        {
            let mut hashes = std::mem::take(hashes);
            hashes.sort_unstable();
            for pair in hashes.windows(2).filter(|pair| pair[0] == pair[1]) {
                repeated.insert(CustomerKey { hash: pair[0], has_code });
            }
        }
        repeated
    }

    /// Whether rows with this key are surely one customer's. Without a code, namesakes are likelier
    /// than repeats, unless the rows are invoices.
    pub fn is_certain(&self, key: CustomerKey) -> bool {
        key.has_code || self.is_invoice_list
    }
}
