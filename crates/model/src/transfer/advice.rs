//! The options that an import's messages advise.
//!
//! Each sentence is written once. Whoever shows it hands in how an option is named there: the
//! command line by its flag, and the dialog by the label of its control.

use super::options::{OnMatch, Quotes, Repeats};
use crate::{DateOrder, DecimalMark, Excerpt, Field};

/// An option that would help, with the value to give it where the message knows one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ImportOption<'a> {
    Sheet,
    Encoding,
    /// Choosing the column that a field is read from.
    Column(Field),
    /// Reading a field from no column.
    LeaveOut(Field),
    /// Choosing a column for the first field, and leaving the second out.
    OneColumnOf(Field, Field),
    /// Giving a field one value for all rows.
    FixedValue(Option<Field>),
    ForgetMapping,
    KeepUnusedInNotes,
    /// Taking the amounts of one currency, which is given as the file writes it.
    Currency(Option<&'a Excerpt>),
    Decimal(DecimalMark),
    DateOrder(DateOrder),
    Repeats(Repeats),
    Quotes(Quotes),
    OnMatch(Option<OnMatch>),
    History,
    /// Setting the number of the agency's next invoice, which is done outside the import.
    NextNumber,
    /// Closing the book up to a day, which is done outside the import.
    ClosePeriod,
}

/// Names an option by a phrase that can follow "use" or start a sentence.
pub type OptionNames<'a> = &'a dyn Fn(ImportOption<'_>) -> String;

impl ImportOption<'_> {
    /// A name for the option that mentions neither a flag nor a control.
    pub(super) fn neutral_name(self) -> String {
        let purpose = match self {
            Self::Sheet => "the sheet",
            Self::Encoding => "the encoding",
            Self::Column(_) | Self::OneColumnOf(..) | Self::ForgetMapping => "columns",
            Self::LeaveOut(_) => "no column",
            Self::FixedValue(_) => "a fixed value",
            Self::KeepUnusedInNotes => "unused values",
            Self::Currency(_) => "the currency",
            Self::Decimal(DecimalMark::Point) => "a point",
            Self::Decimal(DecimalMark::Comma) => "a comma",
            Self::DateOrder(DateOrder::DayFirst) => "day first",
            Self::DateOrder(DateOrder::MonthFirst) => "month first",
            Self::Repeats(Repeats::Sum) => "summing",
            Self::Repeats(Repeats::Keep) => "keeping",
            Self::Quotes(Quotes::Marks) => "quoting",
            Self::Quotes(Quotes::Text) => "no quoting",
            Self::OnMatch(_) => "matches",
            Self::History => "history",
            Self::NextNumber => "the next number",
            Self::ClosePeriod => "closing a period",
        };
        format!("the option for {purpose}")
    }
}
