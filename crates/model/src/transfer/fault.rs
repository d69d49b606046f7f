//! What is wrong on one line of an imported file.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{
    advice::{ImportOption, OptionNames},
    column_name::ColumnName,
    options::{Quotes, Repeats},
};
use crate::{
    Currency, DateOrder, DecimalMark, Excerpt, Field, InvalidValue, Money, ParseError,
    errors::BookError, records::FieldError,
};

/// A fault, and where in the file it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineFault {
    pub line: u64,
    pub column: Option<ColumnName>,
    pub fault: ImportFault,
}

/// What is wrong with a line, or with one of its values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ImportFault {
    Syntax(SyntaxFault),
    /// What is wrong with a value, and the value.
    Value(ValueFault, Excerpt),
    /// A cell cannot be read as a value of its field.
    Parse(ParseError),
    /// The record's check refused a value.
    Invalid(InvalidValue),
    Field(FieldError),
    /// The book refused the row.
    Book(BookError),
    /// A header that the user mapped, and the headers that the file has instead.
    NoSuchColumn(Excerpt, Vec<Excerpt>),
    /// A needed field that none of these headers stands for.
    NoColumnFor(Field, Vec<Excerpt>),
    /// A field that more than one of these headers could stand for.
    SeveralColumnsFor(Field, Vec<Excerpt>),
    MixedNotation {
        notation: Notation,
        value: Excerpt,
        earlier: Excerpt,
        earlier_line: u64,
    },
    MixedCurrencies {
        currency: Excerpt,
        earlier: Excerpt,
        earlier_line: u64,
    },
    /// An amount's currency, and the book's.
    ForeignCurrency(Excerpt, Currency),
    /// A customer, and the earlier line that gives them a balance too.
    RepeatedBalance(Excerpt, u64),
    /// A total as the file states it, and the sum of the rows above.
    WrongTotal(Money, Money),
    /// The column of a day and the column of its time disagree. Each field comes with its value.
    TimesDisagree((Field, Excerpt), (Field, Excerpt)),
    NoDate,
    PaidButNotInvoiced,
    PaidInBookButNotInvoiced,
    /// The row has the code of a record with another name.
    CodeTaken {
        name: Excerpt,
        code: Excerpt,
        name_in_book: Excerpt,
    },
    NoNumber,
    NoTotal,
    /// What is outstanding, and the total that it exceeds.
    MoreThanTotal(Money, Money),
    /// An invoice's number, and the earlier line that has it too.
    RepeatedNumber(Excerpt, u64),
    /// The book has an invoice of this number, with another value in this field.
    NumberTaken {
        number: Excerpt,
        field: Field,
        in_book: Excerpt,
    },
    /// The row would post money into the period that is closed up to this day.
    PeriodClosed(NaiveDate),
}

/// A fault in the structure of a file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum SyntaxFault {
    NotUtf8,
    UnclosedQuote,
    QuoteSwallowsRow,
    RowTooLong,
    ValueTooLong,
    TooManyFields,
    NotVcard,
    OutsideCard,
    UnendedCard,
    NotCalendar,
    UnendedEvent,
    FormulasWithoutResults,
}

/// A fault that a message explains by quoting one value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ValueFault {
    /// The value follows the last column, in a file with this separator.
    BeyondLastColumn(char),
    Ambiguous(Notation),
    SpreadsheetError,
    NegativeCredit,
    NegativeDebit,
    DebitAndCredit,
    NeitherDebitNorCredit,
    NotATime,
    NotADateOrTime,
    /// The column of this step has an amount other than the fee.
    NotTheWholeFee(Field),
    UnknownStep,
    /// The value names a row that matches several records in the book.
    SeveralMatches,
    /// The value shows that a row among invoices is a credit.
    CreditNote,
}

/// Something that a whole column must write in one of two ways.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Notation {
    DecimalMark,
    DateOrder,
}

impl LineFault {
    pub(super) fn message(&self, name: OptionNames) -> String {
        let line = self.line;
        let fault = self.fault.message(name);
        match &self.column {
            Some(column) => format!("line {line}, {}: {fault}", column.plain(name)),
            None => format!("line {line}: {fault}"),
        }
    }
}

impl From<FieldError> for ImportFault {
    fn from(error: FieldError) -> Self {
        Self::Field(error)
    }
}

impl ImportFault {
    fn message(&self, name: OptionNames) -> String {
        match self {
            Self::Syntax(fault) => fault.message(name),
            Self::Value(fault, value) => fault.message(value, name),
            Self::Parse(error) => error.to_string(),
            Self::Invalid(reason) => reason.to_string(),
            Self::Field(error) => error.to_string(),
            Self::Book(error) => error.to_string(),
            Self::NoSuchColumn(header, headers) => {
                format!("no column is called {header}; there are {}", Excerpt::list(headers))
            }
            Self::NoColumnFor(field, headers) => format!(
                "no column holds the {} among {}; head one {:?}, or use {}, \
                 or {} if all rows have the same",
                field.name(),
                Excerpt::list(headers),
                field.label(),
                name(ImportOption::Column(*field)),
                name(ImportOption::FixedValue(Some(*field)))
            ),
            Self::SeveralColumnsFor(field, headers) => format!(
                "more than one column could be the {} among {}; choose with {}",
                field.name(),
                Excerpt::list(headers),
                name(ImportOption::Column(*field))
            ),
            Self::MixedNotation { notation, value, earlier, earlier_line } => format!(
                "{value} differs in its {} from {earlier} on line {earlier_line}; \
                 write the whole column one way",
                notation.noun()
            ),
            Self::MixedCurrencies { currency, earlier, earlier_line } => format!(
                "this amount is in {currency} and that on line {earlier_line} in {earlier}, \
                 but a book has one currency; {} takes the rows in one, and leaves the others out",
                name(ImportOption::Currency(None))
            ),
            Self::ForeignCurrency(currency, of_book) => format!(
                "this amount is in {currency}, but the book’s currency is {}; \
                 {} takes such amounts as they stand",
                of_book.code(),
                name(ImportOption::Currency(Some(currency)))
            ),
            Self::RepeatedBalance(customer, earlier_line) => format!(
                "{customer} has a balance on line {earlier_line} too, as in a list of open \
                 invoices; {} adds such rows up, and {} makes a customer of each",
                name(ImportOption::Repeats(Repeats::Sum)),
                name(ImportOption::Repeats(Repeats::Keep))
            ),
            Self::WrongTotal(stated, sum) => format!(
                "this looks like a total of {stated}, but the rows above add up to {sum}; \
                 correct or remove it, or move it up if it is a customer"
            ),
            Self::TimesDisagree((day_field, day), (time_field, time)) => format!(
                "{time} disagrees with {day}; choose the column with {}",
                name(ImportOption::OneColumnOf(*day_field, *time_field))
            ),
            Self::NoDate => "a date is needed".to_owned(),
            Self::PaidButNotInvoiced => "a booking that is paid must be invoiced".to_owned(),
            Self::PaidInBookButNotInvoiced => {
                "this booking is not invoiced here, but is paid in the book".to_owned()
            }
            Self::CodeTaken { name, code, name_in_book } => {
                format!("{name} has the code {code}, which in the book is {name_in_book}")
            }
            Self::NoNumber => "a number is needed".to_owned(),
            Self::NoTotal => "a total is needed".to_owned(),
            Self::MoreThanTotal(outstanding, total) => {
                format!("{outstanding} is outstanding, which is more than the total of {total}")
            }
            Self::RepeatedNumber(number, earlier_line) => format!(
                "the number {number} is on line {earlier_line} too; keep one row for each invoice"
            ),
            Self::NumberTaken { number, field, in_book } => format!(
                "the book has an invoice {number} with another {}, {in_book}; \
                 an import changes no invoice, so correct or remove this row",
                field.name()
            ),
            Self::PeriodClosed(until) => format!(
                "the book is closed up to {until}, and this would change that period; \
                 to reopen it, give an earlier day to {}",
                name(ImportOption::ClosePeriod)
            ),
        }
    }
}

impl From<SyntaxFault> for ImportFault {
    fn from(fault: SyntaxFault) -> Self {
        Self::Syntax(fault)
    }
}

impl SyntaxFault {
    fn message(self, name: OptionNames) -> String {
        let quotes = |role| name(ImportOption::Quotes(role));
        match self {
            Self::NotUtf8 => "this line is not UTF-8 although the file otherwise is; \
                 save the file again as CSV UTF-8"
                .to_owned(),
            Self::UnclosedQuote => format!(
                "a quotation mark opens a value here and is never closed; if it is text, use {}",
                quotes(Quotes::Text)
            ),
            Self::QuoteSwallowsRow => format!(
                "a quotation mark here makes one value of what looks like the next row; \
                 {} takes such marks for text, and {} leaves it one value",
                quotes(Quotes::Text),
                quotes(Quotes::Marks)
            ),
            Self::RowTooLong => {
                format!("this row is over 4 MB; perhaps {}", Self::UnclosedQuote.message(name))
            }
            Self::ValueTooLong => "this value is over 4 MB".to_owned(),
            Self::TooManyFields => "the records have over 1,000 different fields".to_owned(),
            Self::NotVcard => "this is not a line of a vCard".to_owned(),
            Self::OutsideCard => "this is outside any card".to_owned(),
            Self::UnendedCard => "this card has no END:VCARD; the file may be cut short".to_owned(),
            Self::NotCalendar => "this is not a line of a calendar".to_owned(),
            Self::UnendedEvent => {
                "this event has no END:VEVENT; the file may be cut short".to_owned()
            }
            Self::FormulasWithoutResults => "the formulas have no stored results; \
                 open the workbook in a spreadsheet and save it, if need be as CSV"
                .to_owned(),
        }
    }
}

impl ValueFault {
    /// This fault, found in `value`.
    pub fn of(self, value: &str) -> ImportFault {
        ImportFault::Value(self, Excerpt::of(value))
    }

    fn message(self, value: &Excerpt, name: OptionNames) -> String {
        match self {
            Self::BeyondLastColumn(separator) => format!(
                "{value} is beyond the last column; \
                 put any value that holds {separator:?} in quotation marks"
            ),
            Self::Ambiguous(notation) => {
                let [one, other] = notation.options().map(name);
                format!(
                    "{value} can be read two ways, and nothing in the column shows its {}; \
                     say which with {one} or {other}",
                    notation.noun()
                )
            }
            Self::SpreadsheetError => format!(
                "{value} is a spreadsheet’s error, so the amount is not known; correct its formula"
            ),
            Self::NegativeCredit => format!(
                "{value} is a credit below zero, which can be read two ways; \
                 write credits without a minus"
            ),
            Self::NegativeDebit => format!("{value} is below zero but marked as a debit"),
            Self::DebitAndCredit => format!("{value} is marked as both debit and credit"),
            Self::NeitherDebitNorCredit => format!(
                "{value} beside it is neither debit nor credit; \
                 if that column says something else, use {}",
                name(ImportOption::LeaveOut(Field::SIDE))
            ),
            Self::NotATime => format!("{value} is not a time"),
            Self::NotADateOrTime => {
                format!("{value} is neither a whole date nor a time such as 20:30")
            }
            Self::NotTheWholeFee(step) => format!(
                "{value} is not the whole fee; write yes or no, or leave the column out with {}",
                name(ImportOption::LeaveOut(step))
            ),
            Self::UnknownStep => format!(
                "this book has no step {value}; add it under Bookings, \
                 or leave the column out with {}",
                name(ImportOption::LeaveOut(Field::STEPS))
            ),
            Self::SeveralMatches => format!("{value} could be any of several in the book"),
            Self::CreditNote => format!(
                "{value} makes this a credit note, which cannot be imported; remove the row, and \
                 take it off what is outstanding on its invoice or off the customer’s opening balance"
            ),
        }
    }
}

impl Notation {
    fn noun(self) -> &'static str {
        match self {
            Self::DecimalMark => "decimal mark",
            Self::DateOrder => "order of day and month",
        }
    }

    /// The options that state each of the two ways.
    fn options(self) -> [ImportOption<'static>; 2] {
        match self {
            Self::DecimalMark => {
                [DecimalMark::Point, DecimalMark::Comma].map(ImportOption::Decimal)
            }
            Self::DateOrder => {
                [DateOrder::DayFirst, DateOrder::MonthFirst].map(ImportOption::DateOrder)
            }
        }
    }
}
