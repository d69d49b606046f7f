//! A customer's or an artist's name, street, phones and status, which may span several columns.

use greenroom_model::{
    Field, ImportDecision, TextShape, Value,
    text::{fold, squashed},
};

use super::notes::RowNotes;
use crate::import::{
    columns::Columns,
    rows::{CellState, Cells},
    values::{
        cell_patterns::{self, GOOGLE_SEPARATOR},
        word_lists::is_among,
    },
};

const NAME_FIELDS: [Field; 4] = [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY];
const PHONE_FIELDS: [Field; 2] = [Field::PHONE, Field::OTHER_PHONE];
const MIN_PHONE_LENGTH: usize = 7;
const ACTIVE: &str = "current signed aktuell attivo actief";
const INACTIVE: &str = "archived former retired disbanded dormant left ehemalig archiviert ancien \
    inattivo inactief";

/// Values that a field had no room for, such as a third phone, each with the index of its column.
pub type LeftOver<'a> = Vec<(usize, &'a str)>;

/// The values of a cell that has several of this shape. Our own exports never have several.
pub fn split_values<'a>(
    cell: &'a str,
    shape: TextShape,
    columns: &Columns,
) -> Option<Vec<&'a str>> {
    if shape == TextShape::Plain || columns.is_own_export {
        return None;
    }
    cell_patterns::split_values(cell, shape)
}

pub struct ContactRow<'a, 'row> {
    pub cells: &'a Cells<'row>,
    /// Whether an entry may have no name, as in a phone's contacts.
    pub is_address_book: bool,
}

impl<'row> ContactRow<'_, 'row> {
    /// Adds the fields that are not simply read from one cell to `values`.
    pub fn read(
        &self,
        values: &mut Vec<(Field, Value)>,
        left_over: &mut LeftOver<'row>,
        notes: &mut RowNotes,
    ) {
        let cells = self.cells;
        self.read_phones(values, left_over);
        values.push((Field::STREET, Value::text(&self.street())));
        if cells.peek(Field::NAME).is_empty() {
            values.push((Field::NAME, Value::text(&self.substitute_name(notes))));
        }
        if let Some(is_active) = is_active(cells.peek(Field::STATUS))
            && cells.peek(Field::ACTIVE).is_empty()
        {
            cells.take(Field::STATUS);
            values.push((Field::ACTIVE, Value::Flag(is_active)));
        }
    }

    /// The street with its house number, and any further lines below it.
    fn street(&self) -> String {
        let cells = self.cells;
        let first_line = [cells.take(Field::STREET), cells.take(Field::HOUSE_NUMBER)].join(" ");
        let mut street = first_line.trim().to_owned();
        for (index, line) in cells.values(Field::STREET_LINES) {
            cells.mark(index, CellState::Taken);
            street.push('\n');
            street.push_str(line);
        }
        street
    }

    /// Takes the first two of all the numbers that the row has.
    fn read_phones(&self, values: &mut Vec<(Field, Value)>, left_over: &mut LeftOver<'row>) {
        let cells = self.cells;
        let columns = cells.columns;
        if columns.is_own_export || PHONE_FIELDS.iter().all(|field| columns.is_mapped(*field)) {
            values.extend(PHONE_FIELDS.map(|field| (field, Value::text(cells.take(field)))));
            return;
        }
        // A number that is called the other one does not move up to be the first.
        let is_called_other = |(index, _)| {
            columns.is_mapped(Field::OTHER_PHONE) || squashed(columns.header(index)) == "otherphone"
        };
        let has_no_first = cells.peek(Field::PHONE).is_empty()
            && cells.values(Field::OTHER_PHONE).all(is_called_other);
        let is_left_out = |field: &Field| {
            (*field == Field::PHONE && has_no_first)
                || columns.map.iter().any(|(mapped, header)| mapped == field && header.is_empty())
        };
        let mut free_fields = PHONE_FIELDS.into_iter().filter(|field| !is_left_out(field));
        let mut seen = Vec::new();
        let mut main = cells.values(Field::PHONE);
        let mut other = cells.values(Field::OTHER_PHONE);
        let firsts = [main.next(), other.next()];
        for (index, cell) in firsts.into_iter().flatten().chain(main).chain(other) {
            cells.mark(index, CellState::Taken);
            for number in
                split_values(cell, TextShape::Phone, columns).unwrap_or_else(|| vec![cell])
            {
                let number = without_decimal_zero(number);
                if seen.contains(&number) {
                    continue;
                }
                seen.push(number);
                match free_fields.next() {
                    Some(field) => values.push((field, Value::text(number))),
                    None => left_over.push((index, number)),
                }
            }
        }
    }

    /// The name of a row with no column for the whole name: its parts, or else the company, or in
    /// an address book its email or phone.
    fn substitute_name(&self, notes: &mut RowNotes) -> String {
        let cells = self.cells;
        let parts = [Field::FIRST_NAME, Field::MIDDLE_NAME, Field::LAST_NAME]
            .map(|field| cells.take(field));
        if !self.is_address_book || NAME_FIELDS.iter().any(|field| !cells.peek(*field).is_empty()) {
            let joined =
                parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
            return if joined.is_empty() { cells.take(Field::COMPANY).to_owned() } else { joined };
        }
        let details =
            [Field::EMAIL, Field::PHONE, Field::OTHER_PHONE].map(|field| cells.peek(field));
        let detail = details.into_iter().find(|cell| !cell.is_empty()).unwrap_or_default();
        let name = detail.split(GOOGLE_SEPARATOR).next().unwrap_or(detail);
        notes.decide(ImportDecision::NamedAfterEmailOrPhone, cells.row.line, name);
        name.to_owned()
    }
}

/// A phone number without the ".0" that programs add when they take its column for numbers.
fn without_decimal_zero(number: &str) -> &str {
    match number.strip_suffix(".0") {
        Some(whole) if whole.len() >= MIN_PHONE_LENGTH && !whole.contains('.') => whole,
        _ => number,
    }
}

/// Whether a status says that the contact is active, or `None` if it says neither.
fn is_active(status: &str) -> Option<bool> {
    if status.is_empty() {
        return None;
    }
    match Value::flag(status) {
        Ok(flag) => Some(flag == Value::Flag(true)),
        Err(_) if is_among(&fold(status), INACTIVE) => Some(false),
        Err(_) if is_among(&fold(status), ACTIVE) => Some(true),
        Err(_) => None,
    }
}
