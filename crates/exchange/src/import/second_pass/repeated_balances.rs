//! Adding up the rows that give one customer a balance, or refusing them.

use std::{
    cell::Cell,
    collections::{HashMap, hash_map::Entry},
};

use greenroom_model::{
    Excerpt, Field, ImportFailure, ImportFault, ImportNote, ImportOptions, Money, Repeats,
};

use crate::{
    import::{
        first_pass::{CustomerKey, FileScan},
        rows::Cells,
    },
    read::TextTable,
};

/// The sum of one customer's rows, which the first of those rows is imported with.
pub struct SummedBalance {
    pub first_line: u64,
    pub sum: Money,
}

/// Adds up each repeated customer's rows if the user says so, and otherwise refuses them. Rows that
/// may well be namesakes' are left apart, with a note.
pub fn sum_repeated_balances(
    table: &TextTable,
    scan: &FileScan,
    options: &ImportOptions,
    notes: &mut Vec<ImportNote>,
) -> Result<HashMap<CustomerKey, SummedBalance>, ImportFailure> {
    let FileScan { columns, amounts, keys, repeated, decimal, .. } = scan;
    let mut sums = HashMap::new();
    let is_summing = options.repeats == Some(Repeats::Sum);
    let is_one_customer = |key: CustomerKey| is_summing || keys.is_certain(key);
    if !is_summing && !repeated.iter().any(|key| keys.is_certain(*key)) {
        if !repeated.is_empty() {
            notes.push(ImportNote::Namesakes(repeated.len() as u64));
        }
        return Ok(sums);
    }
    let states = vec![Cell::default(); columns.headers.len()];
    let mut rows = table.rows_below(columns.line)?;
    while let Some(row) = rows.next()? {
        let key = keys.key_of(columns, row);
        if !repeated.contains(&key)
            || !is_one_customer(key)
            || scan.is_in_other_currency(row, options)
        {
            continue;
        }
        let cells = Cells::new(row, columns, &states);
        let amount = amounts.read(&cells, *decimal).ok().flatten().unwrap_or_default();
        match sums.entry(key) {
            Entry::Vacant(entry) => {
                entry.insert(SummedBalance { first_line: row.line, sum: amount });
            }
            Entry::Occupied(mut entry) if is_summing => {
                let sum = &mut entry.get_mut().sum;
                *sum = Money::from_minor(sum.minor().saturating_add(amount.minor()));
            }
            Entry::Occupied(entry) => {
                let customer = [cells.peek(Field::CODE), cells.peek(Field::NAME)].join(" ");
                let fault = ImportFault::RepeatedBalance(
                    Excerpt::of(customer.trim()),
                    entry.get().first_line,
                );
                return Err(ImportFailure::at(row.line, fault));
            }
        }
    }
    Ok(sums)
}
