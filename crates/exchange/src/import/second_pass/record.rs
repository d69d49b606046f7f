//! From one row's cells to a checked record, of any list.

use chrono::Datelike;
use greenroom_model::{
    Birthday, Field, FieldKind, FieldOrigin, FieldSpec, Hundredths, ImportDecision, ImportFault,
    ImportOptions, Money, ParseError, Record, SkipReason, TextShape, Unused, Value, WrittenDate,
};

use super::{
    booking::{self, read_booking},
    contact::{ContactRow, LeftOver, split_values},
    faults::FieldFault,
    invoice::InvoiceReader,
    notes::RowNotes,
};
use crate::import::{
    columns::is_amount,
    context::ImportContext,
    first_pass::FileScan,
    incoming_record::IncomingRecord,
    rows::{CellState, Cells},
    values::cell_patterns::{
        has_nonzero_digit, is_null, is_placeholder, is_shortened_number, is_spreadsheet_error,
    },
};

/// The year that Apple's address book gives a birthday that has none.
const APPLE_NO_YEAR: i32 = 1604;
/// Room for the values that need no column of their own, such as a name made from its parts.
const DERIVED_VALUES: usize = 3;

/// Reads the records of one file.
pub struct RecordReader<'a> {
    scan: &'a FileScan,
    context: &'a ImportContext,
    options: &'a ImportOptions,
    /// The fields that are each read from one cell.
    simple_fields: Vec<&'static FieldSpec>,
    /// The index of each column that is read, with its field.
    read_columns: Vec<(usize, &'static FieldSpec)>,
    has_several_addresses: bool,
    /// Whether an entry may have no name, as in a phone's contacts.
    is_address_book: bool,
    kind: RowKind<'a>,
}

/// What a row stands for, which says how the fields that are not simple are read.
enum RowKind<'a> {
    Contact,
    Booking,
    Invoice(InvoiceReader<'a>),
}

impl<'a> RecordReader<'a> {
    pub fn new(
        scan: &'a FileScan,
        context: &'a ImportContext,
        options: &'a ImportOptions,
        has_only_records: bool,
    ) -> Self {
        let columns = &scan.columns;
        let list = context.list;
        let is_simple = |spec: &&FieldSpec| {
            spec.origin == FieldOrigin::Entered
                && matches!(
                    spec.kind,
                    FieldKind::Text | FieldKind::Flag | FieldKind::Birthday | FieldKind::Percent
                )
                && spec.shape != TextShape::Phone
                && spec.field != Field::STREET
                && columns.has(spec.field)
        };
        let read_columns =
            columns.in_file().filter_map(|source| Some((source.index, list.spec(source.field)?)));
        let kind = if context.is_of_contacts() {
            RowKind::Contact
        } else if list.is_of_documents() {
            RowKind::Invoice(InvoiceReader::new(scan, context.today))
        } else {
            RowKind::Booking
        };
        Self {
            scan,
            context,
            options,
            simple_fields: list.specs().iter().filter(is_simple).collect(),
            read_columns: read_columns.collect(),
            has_several_addresses: columns.sources.iter().any(|source| source.address.is_some()),
            is_address_book: scan.amounts.first_column().is_none()
                && (has_only_records || columns.has(Field::FIRST_NAME)),
            kind,
        }
    }

    /// Blanks the cells that stand for no value, and chooses which of the row's addresses to read.
    pub fn clean(&self, cells: &mut Cells, notes: &mut RowNotes) {
        for &(index, spec) in &self.read_columns {
            if let Some(decision) = self.why_blank(cells, index, spec) {
                notes.decide(decision, cells.row.line, cells.text(index));
                cells.mark(index, CellState::Blank);
            }
        }
        if self.has_several_addresses {
            cells.choose_address();
        }
    }

    /// Why a cell that has text is to be taken for a blank, if it is.
    fn why_blank(&self, cells: &Cells, index: usize, spec: &FieldSpec) -> Option<ImportDecision> {
        let cell = cells.text(index);
        if cell.is_empty() {
            return None;
        }
        let is_long_number = matches!(spec.shape, TextShape::Phone | TextShape::Place)
            || matches!(spec.field, Field::CODE | Field::TAX_ID | Field::NUMBER);
        let is_blank = if is_amount(spec.field) {
            if cells.row.is_merged_copy(index) {
                return Some(ImportDecision::MergedAmountCountsOnce);
            }
            // A dash is left for the amount's parser, and a formula's error is a fault.
            (is_null(cell) || is_placeholder(cell))
                && cell.contains(char::is_alphabetic)
                && !is_spreadsheet_error(cell)
        } else if is_long_number && is_shortened_number(cell) {
            return Some(ImportDecision::ShortenedNumberLeftOut);
        } else {
            !self.scan.columns.is_own_export && stands_for_no_value(cell, spec)
        };
        is_blank.then_some(ImportDecision::PlaceholderIsBlank)
    }

    /// Whether the row has none of the fields that a record needs, amounts aside.
    pub fn is_nameless(&self, cells: &Cells) -> bool {
        let has_value = |field: &Field| {
            self.scan
                .columns
                .sources_of(*field)
                .any(|source| !cells.row.cell(source.index).is_empty())
        };
        let needed = self.context.list.description().needed.iter().flat_map(|any_of| *any_of);
        !needed.filter(|field| !is_amount(**field)).any(has_value)
    }

    /// Why the row is to be skipped, if it says nothing of any record.
    pub fn skip_reason(&self, cells: &Cells) -> Option<SkipReason> {
        let is_blank = |(index, _): &(usize, _)| cells.row.cell(*index).is_empty();
        if !self.read_columns.is_empty() && self.read_columns.iter().all(is_blank) {
            return Some(SkipReason::NothingToRead);
        }
        match &self.kind {
            RowKind::Contact => None,
            RowKind::Booking => booking::skip_reason(cells),
            RowKind::Invoice(invoices) => invoices.skip_reason(cells),
        }
    }

    /// The row's record, with the `amount` that has been read for it, or else the row's faults.
    pub fn read(
        &self,
        cells: &Cells,
        amount: Option<Money>,
        notes: &mut RowNotes,
    ) -> Result<IncomingRecord, Vec<FieldFault>> {
        let list = self.context.list;
        let mut faults = Vec::new();
        let mut values = Vec::with_capacity(self.read_columns.len() + DERIVED_VALUES);
        let mut left_over = LeftOver::new();
        for spec in &self.simple_fields {
            match self.simple_value(spec, cells, &mut left_over) {
                Ok(value) => values.push((spec.field, value)),
                Err(error) => faults.push((spec.field, ImportFault::Parse(error))),
            }
        }
        if let Some(field) = list.description().amount
            && let Some(amount) = amount
            && !list.is_of_documents()
        {
            if field == Field::BALANCE {
                values.push((Field::OPENING_BALANCE, Value::Money(amount)));
            }
            values.push((field, Value::Money(amount)));
        }
        let mut incoming = IncomingRecord::new(cells.row.line, list);
        let outcome = match &self.kind {
            RowKind::Contact => {
                let contact = ContactRow { cells, is_address_book: self.is_address_book };
                contact.read(&mut values, &mut left_over, notes);
                Ok(())
            }
            RowKind::Booking => {
                if self.options.history {
                    values.retain(|(field, _)| *field != Field::IS_HISTORY);
                    values.push((Field::IS_HISTORY, Value::Flag(true)));
                }
                read_booking(cells, self.scan, self.context, &mut incoming, &mut values, notes)
            }
            RowKind::Invoice(invoices) => invoices.read(cells, &mut incoming, notes),
        };
        if let Err(fault) = outcome {
            faults.push(fault);
            return Err(faults);
        }
        for (field, value) in values {
            if value != Value::Empty {
                incoming.give(field, value).map_err(|error| vec![(field, error.into())])?;
            }
        }
        let code = |field| cells.columns.has(field).then(|| cells.take(field).to_owned());
        incoming.codes =
            list.description().references.iter().map(|reference| code(reference.code)).collect();
        for (index, text) in cells.unused().chain(left_over) {
            notes.count_unused(index);
            if self.options.unused == Unused::Notes {
                let note = match cells.columns.header(index) {
                    "" => text.to_owned(),
                    header => format!("{header}: {text}"),
                };
                incoming.add_note(note).map_err(|error| vec![(Field::NOTES, error.into())])?;
            }
        }
        let record = std::mem::replace(&mut incoming.record, Record::blank(list));
        match record.checked(self.context.today) {
            Ok(record) if faults.is_empty() => return Ok(IncomingRecord { record, ..incoming }),
            Ok(_) => {}
            Err(problem) => faults.push((problem.field, ImportFault::Invalid(problem.reason))),
        }
        Err(faults)
    }

    /// Reads a field from its one cell. Of several values in the cell it takes the first, and adds
    /// the others to `left_over`.
    fn simple_value<'b>(
        &self,
        spec: &FieldSpec,
        cells: &Cells<'b>,
        left_over: &mut LeftOver<'b>,
    ) -> Result<Value, ParseError> {
        let cell = cells.take(spec.field);
        if cell.is_empty() {
            return Ok(Value::Empty);
        }
        match spec.kind {
            FieldKind::Flag => Value::flag(cell),
            FieldKind::Percent => Hundredths::typed_percent(cell).map(Value::Percent),
            FieldKind::Birthday => self.birthday(cell).map(Value::Birthday),
            _ => match split_values(cell, spec.shape, cells.columns).as_deref() {
                Some([first, others @ ..]) => {
                    let index = cells.values(spec.field).next().map_or(0, |(index, _)| index);
                    left_over.extend(others.iter().map(|other| (index, *other)));
                    Ok(Value::text(first))
                }
                _ => Ok(Value::text(cell)),
            },
        }
    }

    fn birthday(&self, cell: &str) -> Result<Birthday, ParseError> {
        let birthday =
            WrittenDate::parse(cell)?.birthday(self.scan.date_order, self.context.today)?;
        Ok(match birthday {
            Birthday::Date(date)
                if date.year() == APPLE_NO_YEAR && !self.scan.columns.is_own_export =>
            {
                Birthday::Day { month: date.month(), day: date.day() }
            }
            other => other,
        })
    }
}

/// Whether a cell's text is how another program or a person says that the field has no value.
fn stands_for_no_value(cell: &str, spec: &FieldSpec) -> bool {
    if is_null(cell) {
        return true;
    }
    match spec.kind {
        // Outlook and MySQL write zeros for no date.
        FieldKind::Birthday if !has_nonzero_digit(cell) && cell.contains('0') => true,
        FieldKind::Text if spec.shape == TextShape::Phone && cell == "0" => true,
        // In a name or a note, "None" may be meant.
        FieldKind::Text if spec.shape == TextShape::Plain && spec.field != Field::TAX_ID => false,
        // A booking's "tba" is kept, since it says that the time is not known.
        FieldKind::Moment => false,
        _ => is_placeholder(cell),
    }
}
