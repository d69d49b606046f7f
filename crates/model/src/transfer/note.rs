//! What an import did besides adding and updating records, and what it decided for the user.

use serde::{Deserialize, Serialize};

use super::{
    advice::{ImportOption, OptionNames},
    column_name::ColumnName,
    options::{OnMatch, Repeats, Unused},
};
use crate::{
    Excerpt, Field, List, Money,
    errors::BookError,
    text::{counted, grouped},
};

/// One thing that an import's report tells the user.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ImportNote {
    /// Only this one of a workbook's sheets was read.
    SheetChosen(Excerpt),
    /// The name of the encoding that the file was guessed to be in.
    EncodingGuessed(String),
    /// The number of title rows that were skipped, and the line of the header below them.
    TitleRows(u64, u64),
    MappingRemembered,
    MappingNotSaved(BookError),
    /// A column was taken for a field by its values, not by its header.
    ColumnGuessed(ColumnName, Field),
    /// The field of the list's amount has no column, though these columns hold amounts.
    NoAmountRead(Field, Vec<ColumnName>),
    /// The columns with values that no field took, each with the number of those values.
    UnusedValues {
        columns: Vec<(ColumnName, u64)>,
        /// Whether other values of these columns were read.
        is_partly_read: bool,
        unused: Unused,
    },
    EmptyColumns(Vec<ColumnName>),
    /// The ignored values could be kept in the records' notes.
    CouldKeepUnused,
    /// A line that is no record, with its first values if it has any.
    Skipped(u64, SkipReason, Option<Excerpt>),
    /// The number of further skipped lines, which are not listed one by one.
    MoreSkipped(u64, SkipReason),
    /// What was decided about some rows, with the first of their lines and the number of all.
    Decided {
        decisions: Vec<ImportDecision>,
        lines: Vec<u64>,
        rows: u64,
        example: Option<Excerpt>,
    },
    /// The number of names that several rows without a code share.
    Namesakes(u64),
    Total(ImportTotal, Money),
    /// The number of bookings that stay paid although the file has them as unpaid, and their fees.
    PaymentsKept(u64, Money),
    /// The number of bookings that moved within their day, and the line of the first.
    Rescheduled(u64, u64),
    /// The number of records whose balance changed.
    BalancesAdjusted(u64),
    /// The number of rows that matched a record by nothing but its name.
    MatchedByName(u64),
    /// For each list that the rows refer to, the number of records that were added to it.
    NewParties(Vec<(List, u64)>),
    /// The number of bookings that came in as history or became it.
    History(u64),
    /// The number of those that have not been played yet.
    HistoryInFuture(u64),
    /// The number of bookings that did not become history, and the line of the first.
    KeptFromHistory(u64, u64),
    /// The number of bookings whose Paid tick was held back, and the line of the first.
    PaidHeldBack(u64, u64),
    /// The number of payments from before today that were reversed.
    OldPaymentsReversed(u64),
    /// How much more we owe the artists. It is below zero if we owe them less.
    OwedToArtists(Money),
    /// The number of invoices with another amount outstanding in the book, and the first one's line.
    OutstandingDiffers(u64, u64),
    /// The customers of new invoices who have an opening balance above zero.
    OpeningBalances {
        customers: u64,
        sum: Money,
        example: Excerpt,
    },
    /// The agency's numbers do not go on from the imported ones by themselves.
    SetNextNumber,
    /// An imported invoice names no booking, so nothing keeps its shows from being charged again.
    BilledShowsAreHistory,
}

/// What a row is, when it is no record. A report lists these in the order of the variants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum SkipReason {
    DayOff,
    DayWithoutShow,
    ContactGroup,
    Heading,
    RepeatedHeader,
    TaskOrNote,
    Total,
    OtherCurrency,
    EmptyCard,
    SmallPrint,
    BelowTotal,
    NothingToRead,
    Draft,
    Voided,
    CreditNote,
}

/// How an import read something that the file left open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ImportDecision {
    PlaceholderIsBlank,
    ShortenedNumberLeftOut,
    MergedAmountCountsOnce,
    AmountRounded,
    AddedToEarlierRow,
    NamedAfterEmailOrPhone,
    VenueIsCustomer,
    HalfOfDayGuessed,
    SecondsOrZoneLeftOff,
    PaidImpliesInvoiced,
    ValueTicksStep,
    DateDatesEntry,
    EntryInFuture,
    WholeTotalIsOutstanding,
    OutstandingIsTotal,
    RepeatingEventOnce,
    /// Times in UTC were converted to the calendar's zone, or with none to this computer's.
    UtcConverted(Option<String>),
}

/// What a sum of money in a report is the sum of.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ImportTotal {
    /// The amounts of the new records.
    Added,
    /// The changes to the amounts of the updated records.
    Changed,
    ChargesPosted,
    ChargesRemoved,
    PaymentsPosted,
    PaymentsRemoved,
    /// The customers' unused credit that paid for bookings, in place of new payments.
    CreditUsed,
    /// What is outstanding on the new records.
    Outstanding,
    /// The changes that bookings' steps make to the balances.
    Balances,
}

impl ImportNote {
    /// The most lines that [`Self::Decided`] lists.
    pub const MAX_LINES: usize = 10;

    /// The note in words, for an import into `list`. Each option that helps is named by `name`.
    pub fn message(&self, list: List, name: OptionNames) -> String {
        let quote_all = |columns: &[ColumnName]| {
            columns.iter().map(|column| column.quoted(name)).collect::<Vec<_>>().join(", ")
        };
        let records = |count: &u64| counted(*count, list.noun());
        let add_instead = || name(ImportOption::OnMatch(Some(OnMatch::Add)));
        match self {
            Self::SheetChosen(sheet) => format!(
                "Of the sheets, only {sheet} was read; {} names another.",
                name(ImportOption::Sheet)
            ),
            Self::EncodingGuessed(encoding) => format!(
                "The file is not UTF-8 and was read as {encoding}. \
                 If accents look wrong, name another with {}.",
                name(ImportOption::Encoding)
            ),
            Self::TitleRows(count, line) => {
                format!("Skipped {} above the header on line {line}.", counted(*count, "title row"))
            }
            Self::MappingRemembered => format!(
                "The columns are read as was chosen for an earlier file with these headers; \
                 {} drops that.",
                name(ImportOption::ForgetMapping)
            ),
            Self::MappingNotSaved(error) => {
                format!("The choice of columns could not be remembered: {error}.")
            }
            Self::ColumnGuessed(column, field) => format!(
                "By its values, {} was read as the {}; {} leaves it out.",
                column.quoted(name),
                field.name(),
                name(ImportOption::LeaveOut(*field))
            ),
            Self::NoAmountRead(field, columns) => format!(
                "No {0} was read. There are amounts in {1}; if one is the {0}, use {2}.",
                field.name(),
                quote_all(columns),
                name(ImportOption::Column(*field))
            ),
            Self::UnusedValues { columns, is_partly_read, unused } => {
                let title = match (unused, is_partly_read) {
                    (Unused::Ignore, false) => "Ignored columns",
                    (Unused::Ignore, true) => "Values left over in columns that were read",
                    (Unused::Notes, false) => "Columns kept in the notes",
                    (Unused::Notes, true) => "Values left over, and kept in the notes",
                };
                let columns = columns.iter().map(|(column, count)| {
                    format!("{} ({})", column.quoted(name), counted(*count, "value"))
                });
                format!("{title}: {}.", columns.collect::<Vec<_>>().join(", "))
            }
            Self::EmptyColumns(columns) => {
                format!("Unused columns with no values: {}.", quote_all(columns))
            }
            Self::CouldKeepUnused => format!(
                "{} would keep those values in the notes.",
                name(ImportOption::KeepUnusedInNotes)
            ),
            Self::Skipped(line, reason, None) => {
                format!("Skipped line {line}, {}.", reason.phrase())
            }
            Self::Skipped(line, reason, Some(values)) => {
                format!("Skipped line {line}, {}: {values}.", reason.phrase())
            }
            Self::MoreSkipped(count, reason) => {
                format!("Skipped {} more, each {}.", grouped(*count), reason.phrase())
            }
            Self::Decided { decisions, lines, rows, example } => {
                let decisions: Vec<_> = decisions.iter().map(ImportDecision::clause).collect();
                let example = example.as_ref().map(|value| format!(", such as {value}"));
                let example = example.unwrap_or_default();
                format!("{}: {}{example}.", decisions.join("; "), list_lines(lines, *rows))
            }
            Self::Namesakes(count) => format!(
                "Several rows have the same name and no code, and are taken for different \
                 customers: {}. If they are one, use {}.",
                counted(*count, "name"),
                name(ImportOption::Repeats(Repeats::Sum))
            ),
            Self::Total(total, sum) => total.message(list, *sum),
            Self::PaymentsKept(count, fees) => format!(
                "Unpaid in the file, but paid in the book: {}, with fees of {}. \
                 Those payments stay.",
                records(count),
                fees.grouped()
            ),
            Self::Rescheduled(count, line) => format!(
                "Moved to another time of the same day: {}, from line {line}. \
                 If they are further shows, use {}.",
                records(count),
                add_instead()
            ),
            Self::BalancesAdjusted(count) => {
                format!(
                    "A changed balance becomes an adjustment in the ledger: {}.",
                    records(count)
                )
            }
            Self::MatchedByName(count) => format!(
                "Matched by name alone: {}. If they are other people, use {}.",
                counted(*count, "row"),
                add_instead()
            ),
            Self::NewParties(parties) => {
                let parties = parties.iter().map(|(list, count)| counted(*count, list.noun()));
                let parties = parties.collect::<Vec<_>>().join(" and ");
                format!("The {} name {parties} who are new to the book.", list.name())
            }
            Self::History(count) => {
                format!("Kept as history, for which nothing is posted: {}.", records(count))
            }
            Self::HistoryInFuture(count) => format!(
                "History, but in the future: {}. To bill one here, untick “{}” in its form.",
                records(count),
                Field::IS_HISTORY.label()
            ),
            Self::KeptFromHistory(count, line) => format!(
                "Left unchanged and not made history, since the money is already in this book: \
                 {}, from line {line}.",
                records(count)
            ),
            Self::PaidHeldBack(count, line) => format!(
                "Paid in the file, but not ticked, since a part of the fee is still to bill: \
                 {}, from line {line}. Invoice the rest first.",
                records(count)
            ),
            Self::OldPaymentsReversed(count) => format!(
                "Recorded on an earlier day, and now reversed by a new entry: {}.",
                counted(*count, "payment")
            ),
            Self::OwedToArtists(sum) if *sum < Money::ZERO => {
                format!("The import makes us owe the artists {} less.", (-*sum).grouped())
            }
            Self::OwedToArtists(sum) => format!(
                "The import makes us owe the artists {} more. Shows that were settled long ago \
                 should come in with {} instead, which posts nothing.",
                sum.grouped(),
                name(ImportOption::History)
            ),
            Self::OutstandingDiffers(count, line) => format!(
                "Another amount is outstanding in the book, and stays so: {}, from line {line}.",
                records(count)
            ),
            Self::OpeningBalances { customers, sum, example } => format!(
                "An opening balance may already hold these {}, which would then count twice: \
                 {} with {} in all, such as {example}. If it does, lower it in the customer’s form.",
                list.name(),
                counted(*customers, "customer"),
                sum.grouped()
            ),
            Self::SetNextNumber => format!(
                "To go on from these numbers, set the agency’s next number with {}.",
                name(ImportOption::NextNumber)
            ),
            Self::BilledShowsAreHistory => format!(
                "The shows that these bill, even those still to come, are charged again unless you \
                 import them with {}.",
                name(ImportOption::History)
            ),
        }
    }
}

/// Such as "lines 2, 5". `rows` is the number of all, of which `lines` may be only the first.
fn list_lines(lines: &[u64], rows: u64) -> String {
    let noun = if lines.len() > 1 { "lines" } else { "line" };
    let numbers = lines.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
    if lines.len() == ImportNote::MAX_LINES && rows > lines.len() as u64 {
        format!("{noun} {numbers} and on, {} in all", grouped(rows))
    } else {
        format!("{noun} {numbers}")
    }
}

impl SkipReason {
    fn phrase(self) -> &'static str {
        match self {
            Self::DayOff => "a day off",
            Self::DayWithoutShow => "a day with no show",
            Self::ContactGroup => "a group of contacts",
            Self::Heading => "a heading",
            Self::RepeatedHeader => "a repeated header",
            Self::TaskOrNote => "a task or a note",
            Self::Total => "a total",
            Self::OtherCurrency => "an amount in another currency",
            Self::EmptyCard => "an empty card",
            Self::SmallPrint => "small print",
            Self::BelowTotal => "small print below the total",
            Self::NothingToRead => "which has nothing in the columns that are read",
            Self::Draft => "a draft",
            Self::Voided => "a voided invoice",
            Self::CreditNote => "a credit note",
        }
    }
}

impl ImportDecision {
    fn clause(&self) -> String {
        let clause = match self {
            Self::PlaceholderIsBlank => "What stands for no value was taken for a blank",
            Self::ShortenedNumberLeftOut => {
                "A spreadsheet has cut a long number short, so it was left out; \
                 format that column as text"
            }
            Self::MergedAmountCountsOnce => {
                "An amount that is merged over several rows counts in the first alone"
            }
            Self::AmountRounded => "Amounts were rounded as the workbook shows them",
            Self::AddedToEarlierRow => "Added to an earlier row of the same customer",
            Self::NamedAfterEmailOrPhone => {
                "An entry with no name is named after its email or phone"
            }
            Self::VenueIsCustomer => "With no customer, the venue was taken for one",
            Self::HalfOfDayGuessed => "A time with no am or pm was taken to lie close to the other",
            Self::SecondsOrZoneLeftOff => {
                "Times are kept as written, to the minute, so seconds or a time zone were left off"
            }
            Self::PaidImpliesInvoiced => {
                "What is paid has been invoiced, so that step was ticked too"
            }
            Self::ValueTicksStep => {
                "A date, an invoice’s number or the whole fee ticks its step, and is not kept"
            }
            Self::DateDatesEntry => {
                "A date ticks its step, and dates the entry that the tick posts"
            }
            Self::EntryInFuture => "A date that is still to come was taken as it stands",
            Self::WholeTotalIsOutstanding => {
                "With no amount outstanding given, the whole total was taken to be unpaid"
            }
            Self::OutstandingIsTotal => "With no total given, what is outstanding was taken for it",
            Self::RepeatingEventOnce => "An event that repeats comes in once, on its first day",
            Self::UtcConverted(None) => "Times in UTC were put on this computer’s clock",
            Self::UtcConverted(Some(zone)) => {
                return format!("Times in UTC were put on the calendar’s clock, that of {zone}");
            }
        };
        clause.to_owned()
    }
}

impl ImportTotal {
    fn message(self, list: List, sum: Money) -> String {
        let sum = sum.grouped();
        let amount = list.description().amount.map(Field::name).unwrap_or("amount".into());
        match self {
            Self::Added => format!("The {amount}s that come in add up to {sum}."),
            Self::Changed => format!("The {amount}s in the book change by {sum} in all."),
            Self::ChargesPosted => format!("Charges of {sum} are posted to the ledger."),
            Self::ChargesRemoved => format!("Charges of {sum} are taken out of the ledger."),
            Self::PaymentsPosted => format!("Payments of {sum} are posted to the ledger."),
            Self::PaymentsRemoved => format!("Payments of {sum} are taken out of the ledger."),
            Self::CreditUsed => format!("Credit of {sum} is used in place of new payments."),
            Self::Outstanding => format!("Of that, {sum} is outstanding, and joins the balances."),
            Self::Balances => format!(
                "The bookings change the balances by {sum} in all. \
                 If the balances held that already, import the customers again."
            ),
        }
    }
}
