//! A row's amount, which a file may give with a mark for its side, or as a debit and a credit.

use greenroom_model::{
    DecimalMark, Field, ImportFault, Money, ParseError, ValueFault, WrittenAmount, is_same_currency,
};

use super::cells::Cells;
use crate::{
    import::{
        columns::{Columns, is_amount},
        values::{cell_patterns::is_spreadsheet_error, debit_credit::Side},
    },
    read::Row,
};

/// The columns in which a file has its amounts.
pub struct AmountColumns {
    columns: Vec<AmountColumn>,
    /// The index of the column that says which currency each row is in.
    currency_column: Option<usize>,
}

struct AmountColumn {
    field: Field,
    index: usize,
    /// The currency that the column's header names.
    currency: Option<String>,
}

impl AmountColumns {
    pub fn of(columns: &Columns) -> Self {
        let sources = columns.sources.iter().filter(|source| is_amount(source.field));
        let amounts = sources.map(|source| AmountColumn {
            field: source.field,
            index: source.index,
            currency: columns.headers.get(source.index).and_then(|header| currency_in(header)),
        });
        Self { columns: amounts.collect(), currency_column: columns.index(Field::CURRENCY) }
    }

    pub fn first_column(&self) -> Option<usize> {
        self.columns.first().map(|column| column.index)
    }

    /// Each of a row's amounts: its column's index, its parts as written, and the currency that it is in.
    pub fn written<'a>(
        &'a self,
        columns: &'a Columns,
        row: &'a Row,
    ) -> impl Iterator<Item = (usize, WrittenAmount<'a>, Option<&'a str>)> {
        let of_row = self
            .currency_column
            .map(|index| columns.cell(row, index))
            .filter(|cell| !cell.is_empty());
        self.columns.iter().filter_map(move |column| {
            let cell = columns.cell(row, column.index);
            let (digits, _) = Side::split(cell);
            if digits.is_empty() {
                return None;
            }
            let amount = WrittenAmount::parse(digits).ok()?;
            let currency = match (amount.currency(), of_row) {
                // The row's currency says which dollar is meant, unless the amount contradicts it.
                (Some(own), Some(of_row)) if is_same_currency(own, of_row) => Some(of_row),
                (own, _) => own.or(of_row).or(column.currency.as_deref()),
            };
            Some((column.index, amount, currency))
        })
    }

    /// The row's amount, which is positive where the customer owes. A fault comes with its field.
    pub fn read(
        &self,
        cells: &Cells,
        mark: DecimalMark,
    ) -> Result<Option<Money>, (Field, ImportFault)> {
        let mut sum = None;
        let mut previous_field = None;
        let has_total = cells.columns.has(Field::TOTAL);
        for &AmountColumn { field, .. } in &self.columns {
            // A field with several columns counts once.
            if previous_field.replace(field) == Some(field) {
                continue;
            }
            // What is outstanding is a part of the total, and no further amount.
            if field == Field::OUTSTANDING && has_total {
                continue;
            }
            if let Some(amount) = amount_in(cells, field, mark)? {
                sum = Some(sum.unwrap_or(0) + amount.minor());
            }
        }
        if self.currency_column.is_some() {
            cells.take(Field::CURRENCY);
        }
        Ok(sum.map(Money::from_minor))
    }
}

/// The amount of one field, unless its cell is blank. A fault comes with the field.
pub fn amount_in(
    cells: &Cells,
    field: Field,
    mark: DecimalMark,
) -> Result<Option<Money>, (Field, ImportFault)> {
    let cell = cells.take(field);
    if cell.is_empty() {
        return Ok(None);
    }
    let minor = signed(cells, field, cell, mark).map_err(|fault| (field, fault))?;
    Ok(Some(Money::from_minor(minor)))
}

/// The currency that a header names, as "Balance (EUR)" does.
fn currency_in(header: &str) -> Option<String> {
    let is_currency = |word: &&str| {
        let is_parsed = || {
            WrittenAmount::parse(&format!("1 {word}")).is_ok_and(|one| one.currency() == Some(word))
        };
        *word == "$" || (word.len() > 1 && is_parsed())
    };
    header.split([' ', '(', ')', '[', ']', '_']).find(is_currency).map(str::to_owned)
}

/// The amount of one cell in minor units, made negative if it is a credit.
fn signed(cells: &Cells, field: Field, cell: &str, mark: DecimalMark) -> Result<i64, ImportFault> {
    if is_spreadsheet_error(cell) {
        return Err(ValueFault::SpreadsheetError.of(cell));
    }
    let may_have_side = matches!(field, Field::BALANCE | Field::TOTAL | Field::OUTSTANDING);
    let (digits, side_in_cell) = if may_have_side { Side::split(cell) } else { (cell, None) };
    // The parser's message is to quote the whole cell, with its mark.
    let amount = WrittenAmount::parse(digits)
        .map_err(|error| ImportFault::Parse(ParseError::new(error.kind, cell)))?;
    let amount = amount.read(mark).map_err(ImportFault::Parse)?.minor();
    let side_cell = cells.take(Field::SIDE);
    let side = if field == Field::CREDIT {
        if amount < 0 {
            return Err(ValueFault::NegativeCredit.of(cell));
        }
        Some(Side::Credit)
    } else if side_cell.is_empty() || amount == 0 || field == Field::DEBIT {
        side_in_cell
    } else {
        Some(Side::of(side_cell).ok_or_else(|| ValueFault::NeitherDebitNorCredit.of(side_cell))?)
    };
    match side {
        Some(side) if side_in_cell.is_some_and(|own| own != side) => {
            Err(ValueFault::DebitAndCredit.of(cell))
        }
        Some(Side::Debit) if amount < 0 => Err(ValueFault::NegativeDebit.of(cell)),
        Some(Side::Credit) => Ok(-amount.abs()),
        _ => Ok(amount),
    }
}
