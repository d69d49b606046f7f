//! Another program's invoice from a row, and the rows that are no invoices.

use std::collections::HashMap;

use chrono::NaiveDate;
use greenroom_model::{
    Excerpt, Field, ImportDecision, ImportFault, Invoice, Money, ParseError, ParseErrorKind, Party,
    Record, SkipReason, ValueFault, WrittenDate,
    text::{fold, squashed},
};

use super::{faults::FieldFault, notes::RowNotes};
use crate::import::{
    first_pass::FileScan,
    incoming_record::IncomingRecord,
    rows::{Cells, amount_in},
    values::{
        cell_patterns::is_placeholder,
        dates_and_times::ledger_day,
        word_lists::{header_key, is_among},
    },
};

/// The headers of columns that may say that a row is no invoice.
const KIND_HEADERS: &str = "status statut estado type transactiontype typ belegart belegtyp tipo";
const DRAFTS: &str = "draft awaitingapproval entwurf brouillon borrador";
const VOIDED: &str = "void voided deleted storniert annulee anulada";
const CREDIT_NOTES: &str = "creditnote salescreditnote creditmemo credit crn sc gutschrift \
    rechnungskorrektur avoir abono";

pub struct InvoiceReader<'a> {
    scan: &'a FileScan,
    today: NaiveDate,
    /// The indexes of the columns with one of the [`KIND_HEADERS`].
    kind_columns: Vec<usize>,
}

impl<'a> InvoiceReader<'a> {
    pub fn new(scan: &'a FileScan, today: NaiveDate) -> Self {
        let headers = &scan.columns.headers;
        let says_kind = |index: &usize| is_among(&header_key(&headers[*index]), KIND_HEADERS);
        Self { scan, today, kind_columns: (0..headers.len()).filter(says_kind).collect() }
    }

    /// Why a row is to be skipped, if it charges nothing.
    pub fn skip_reason(&self, cells: &Cells) -> Option<SkipReason> {
        let first = cells.row.cell(0);
        let is_alone = !first.is_empty() && cells.row.filled().nth(1).is_none();
        // A number alone is an invoice that lacks the rest.
        let may_be_number = !first.contains(' ') && first.contains(|c: char| c.is_ascii_digit());
        if is_alone && !may_be_number {
            Some(SkipReason::Heading)
        } else if self.kind_among(cells, DRAFTS).is_some() {
            Some(SkipReason::Draft)
        } else if self.kind_among(cells, VOIDED).is_some() {
            Some(SkipReason::Voided)
        } else if cells.columns.is_own_export && self.kind_among(cells, CREDIT_NOTES).is_some() {
            // Our export has taken it off what is outstanding on its invoice already.
            Some(SkipReason::CreditNote)
        } else {
            None
        }
    }

    /// The row's status or type, if it is one of these words.
    fn kind_among<'b>(&self, cells: &Cells<'b>, words: &str) -> Option<&'b str> {
        let mut kinds = self.kind_columns.iter().map(|index| cells.row.cell(*index));
        kinds.find(|kind| is_among(&squashed(kind), words))
    }

    /// Makes `incoming` the row's invoice.
    pub fn read(
        &self,
        cells: &Cells,
        incoming: &mut IncomingRecord,
        notes: &mut RowNotes,
    ) -> Result<(), FieldFault> {
        let line = cells.row.line;
        let number = cells.take(Field::NUMBER).trim();
        // Some programs list a credit note with an amount above zero.
        if let Some(kind) = self.kind_among(cells, CREDIT_NOTES) {
            return Err((Field::NUMBER, ValueFault::CreditNote.of(kind)));
        }
        if number.is_empty() {
            return Err((Field::NUMBER, ImportFault::NoNumber));
        }
        let date = self.date(cells, Field::DATE)?.ok_or((Field::DATE, ImportFault::NoDate))?;
        if date > self.today {
            notes.decide(ImportDecision::EntryInFuture, line, cells.peek(Field::DATE));
        }
        let due = self.date(cells, Field::DUE)?.unwrap_or(date);

        let given_total = self.amount(cells, Field::TOTAL)?;
        let given_outstanding = self.amount(cells, Field::OUTSTANDING)?;
        let total =
            given_total.or(given_outstanding).ok_or((Field::TOTAL, ImportFault::NoTotal))?;
        let outstanding = given_outstanding.unwrap_or(total);
        if outstanding > total {
            return Err((Field::OUTSTANDING, ImportFault::MoreThanTotal(outstanding, total)));
        }
        match given_total {
            Some(_) => incoming.given.push(Field::TOTAL),
            None => notes.decide(ImportDecision::OutstandingIsTotal, line, ""),
        }
        match given_outstanding {
            Some(_) => incoming.given.push(Field::OUTSTANDING),
            None => notes.decide(ImportDecision::WholeTotalIsOutstanding, line, ""),
        }

        let name = cells.take(Field::CUSTOMER).trim().to_owned();
        let invoice = Invoice {
            number: number.to_owned(),
            customer: Party { name, ..Party::default() },
            date,
            due,
            total,
            outstanding,
            ..Invoice::default()
        };
        incoming.record = Record::Invoice(invoice.into_imported());
        Ok(())
    }

    fn date(&self, cells: &Cells, field: Field) -> Result<Option<NaiveDate>, FieldFault> {
        let cell = cells.take(field);
        if cell.is_empty() || is_placeholder(cell) {
            return Ok(None);
        }
        let error = match ledger_day(cell, self.scan.date_order, self.today) {
            Ok(Some(day)) => return Ok(Some(day)),
            // The parser's own error may have advice, as for a spreadsheet's count of days.
            Ok(None) => WrittenDate::parse(cell)
                .err()
                .unwrap_or_else(|| ParseError::new(ParseErrorKind::NotADate, cell)),
            Err(error) => error,
        };
        Err((field, ImportFault::Parse(error)))
    }

    fn amount(&self, cells: &Cells, field: Field) -> Result<Option<Money>, FieldFault> {
        let amount = amount_in(cells, field, self.scan.decimal)?;
        if amount.is_some_and(|amount| amount < Money::ZERO) {
            let written = [cells.peek(field), cells.peek(Field::SIDE)].join(" ");
            return Err((field, ValueFault::CreditNote.of(written.trim())));
        }
        Ok(amount)
    }
}

/// The line of each invoice's number so far, by its folded form.
#[derive(Default)]
pub struct NumbersSeen(HashMap<String, u64>);

impl NumbersSeen {
    /// Takes in the row's number if it has one, and refuses one that an earlier row has.
    pub fn add(&mut self, cells: &Cells) -> Result<(), ImportFault> {
        let number = cells.peek(Field::NUMBER).trim();
        if number.is_empty() {
            return Ok(());
        }
        let first_line = *self.0.entry(fold(number)).or_insert(cells.row.line);
        if first_line != cells.row.line {
            return Err(ImportFault::RepeatedNumber(Excerpt::of(number), first_line));
        }
        Ok(())
    }
}
