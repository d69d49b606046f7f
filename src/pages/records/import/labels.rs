//! The labels of the import dialog's controls, by which its messages also name them.

use crate::model::{
    DateOrder, DecimalMark, Field, ImportOption, OnMatch, Quotes, Repeats, Steps, Unused,
};

pub const SHEET: &str = "Sheet";
pub const NOT_IMPORTED: &str = "Not imported";
pub const FIXED_VALUE: &str = "One value for all rows…";
pub const FORGET_MAPPING: &str = "Forget the earlier choices";
pub const HISTORY: &str = "Import as";
pub const UNUSED: &str = "Unused values";
pub const DECIMAL: &str = "Decimal mark";
pub const CURRENCY: &str = "Currency";
pub const REPEATS: &str = "Repeats";
pub const DATE_ORDER: &str = "Date order";
pub const ON_MATCH: &str = "On a match";
pub const QUOTES: &str = "Quotes";
pub const ENCODING: &str = "Encoding";

pub fn history(is_history: bool) -> &'static str {
    if is_history { "History: post nothing" } else { "Current: post the ticks" }
}

pub fn unused(choice: Unused) -> &'static str {
    match choice {
        Unused::Ignore => "Leave out",
        Unused::Notes => "Keep in the notes",
    }
}

pub fn decimal(mark: DecimalMark) -> &'static str {
    match mark {
        DecimalMark::Point => "Point: 1,234.50",
        DecimalMark::Comma => "Comma: 1.234,50",
    }
}

pub fn repeats(choice: Repeats) -> &'static str {
    match choice {
        Repeats::Sum => "Sum their balances",
        Repeats::Keep => "Keep each",
    }
}

pub fn date_order(order: DateOrder) -> &'static str {
    match order {
        DateOrder::DayFirst => "Day first (dmy)",
        DateOrder::MonthFirst => "Month first (mdy)",
    }
}

pub fn on_match(choice: OnMatch) -> &'static str {
    match choice {
        OnMatch::Update => "Update, even if in doubt",
        OnMatch::Add => "Add if in doubt",
        OnMatch::Skip => "Skip the row",
    }
}

pub fn quotes(role: Quotes) -> &'static str {
    match role {
        Quotes::Marks => "Marks round values",
        Quotes::Text => "Text",
    }
}

/// How a message names the control that gives an option. `steps` has the labels of steps' fields.
pub fn control(option: ImportOption<'_>, steps: &Steps) -> String {
    let menu = |label: &str| format!("the “{label}” menu");
    let choice = |choice: &str, label: &str| format!("“{choice}” in the “{label}” menu");
    // A field may share its label with an option, as the currency does.
    let column_menu = |field: Field| format!("the “{}” column menu", steps.label(field));
    let column_choice = |choice: &str, field| format!("“{choice}” in {}", column_menu(field));
    match option {
        ImportOption::Sheet => format!("the “{SHEET}” box"),
        ImportOption::Encoding => menu(ENCODING),
        ImportOption::Column(field) => column_menu(field),
        ImportOption::LeaveOut(field) => column_choice(NOT_IMPORTED, field),
        ImportOption::OneColumnOf(chosen, left_out) => {
            format!("{}, and {}", column_menu(chosen), column_choice(NOT_IMPORTED, left_out))
        }
        ImportOption::FixedValue(None) => FIXED_VALUE.trim_end_matches('…').to_owned(),
        ImportOption::FixedValue(Some(field)) => column_choice(FIXED_VALUE, field),
        ImportOption::ForgetMapping => format!("“{FORGET_MAPPING}”"),
        ImportOption::KeepUnusedInNotes => choice(unused(Unused::Notes), UNUSED),
        ImportOption::Currency(_) => format!("a choice in {}", menu(CURRENCY)),
        ImportOption::Decimal(mark) => choice(decimal(mark), DECIMAL),
        ImportOption::DateOrder(order) => choice(date_order(order), DATE_ORDER),
        ImportOption::Repeats(action) => choice(repeats(action), REPEATS),
        ImportOption::Quotes(role) => choice(quotes(role), QUOTES),
        ImportOption::OnMatch(None) => menu(ON_MATCH),
        ImportOption::OnMatch(Some(action)) => choice(on_match(action), ON_MATCH),
        ImportOption::History => choice(history(true), HISTORY),
        ImportOption::NextNumber => "the agency’s details in Settings".to_owned(),
        ImportOption::ClosePeriod => "the closing of a period under Reports".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{
        ColumnName, Currency, Excerpt, ImportFailure, ImportFault, ImportNote, LineFault, List,
        Money, Notation, SyntaxFault, ValueFault,
    };

    fn in_dialog(option: ImportOption<'_>) -> String {
        control(option, &Steps::default())
    }

    fn text() -> Excerpt {
        Excerpt::of("x")
    }

    fn assert_names(message: &str, label: &str) {
        assert!(message.contains(label), "{message:?} does not name {label:?}");
        assert!(!message.contains("--") && !message.contains('='), "{message:?} names a flag");
    }

    #[test]
    fn a_failure_names_the_control_that_helps_and_no_flag() {
        let disagreement =
            ImportFault::TimesDisagree((Field::START, text()), (Field::START_TIME, text()));
        let currencies =
            ImportFault::MixedCurrencies { currency: text(), earlier: text(), earlier_line: 1 };
        let faults = [
            (SyntaxFault::UnclosedQuote.into(), "“Text” in the “Quotes” menu"),
            (SyntaxFault::RowTooLong.into(), "“Quotes”"),
            (SyntaxFault::QuoteSwallowsRow.into(), "“Marks round values”"),
            (ImportFault::NoColumnFor(Field::NAME, vec![]), "“One value for all rows…”"),
            (ImportFault::SeveralColumnsFor(Field::BALANCE, vec![]), "“Balance”"),
            (currencies, "“Currency”"),
            (ImportFault::ForeignCurrency(text(), Currency::Eur), "“Currency”"),
            (ImportFault::RepeatedBalance(text(), 1), "“Keep each” in the “Repeats” menu"),
            (disagreement, "“Not imported”"),
            (ValueFault::Ambiguous(Notation::DecimalMark).of("x"), "“Decimal mark”"),
            (ValueFault::Ambiguous(Notation::DateOrder).of("x"), "“Date order”"),
            (ValueFault::NeitherDebitNorCredit.of("x"), "“Not imported”"),
            (ValueFault::NotTheWholeFee(Field::STEPS).of("x"), "“Not imported”"),
            (ValueFault::UnknownStep.of("x"), "“Not imported”"),
        ];
        let in_fixed_value =
            LineFault { line: 2, column: Some(ColumnName::FixedValue), fault: ImportFault::NoDate };
        let others = [
            (ImportFailure::NoSuchSheet(vec![text()]), "“Sheet”"),
            (ImportFailure::SeveralSheets(vec![text()]), "“Sheet”"),
            (ImportFailure::Conflicts(vec![], 1), "“On a match”"),
            (in_fixed_value.into(), "One value for all rows"),
        ];
        let on_lines = faults.map(|(fault, label)| (ImportFailure::at(2, fault), label));
        for (failure, label) in on_lines.into_iter().chain(others) {
            assert_names(&failure.message(&in_dialog), label);
            assert_names(&failure.to_string(), "the option for");
        }
    }

    #[test]
    fn a_note_names_the_control_that_helps_and_no_flag() {
        for (note, label) in [
            (ImportNote::SheetChosen(text()), "“Sheet”"),
            (ImportNote::EncodingGuessed("GBK".into()), "“Encoding”"),
            (ImportNote::MappingRemembered, "“Forget the earlier choices”"),
            (ImportNote::ColumnGuessed(ColumnName::Number(1), Field::EMAIL), "“Not imported”"),
            (ImportNote::NoAmountRead(Field::BALANCE, vec![]), "“Balance”"),
            (ImportNote::OwedToArtists(Money::from_minor(1)), "“Import as”"),
            (ImportNote::SetNextNumber, "the agency’s details"),
            (ImportNote::CouldKeepUnused, "“Keep in the notes” in the “Unused values” menu"),
            (ImportNote::Namesakes(1), "“Sum their balances”"),
            (ImportNote::Rescheduled(1, 2), "“Add if in doubt”"),
            (ImportNote::MatchedByName(1), "“Add if in doubt” in the “On a match” menu"),
        ] {
            assert_names(&note.message(List::FIRST, &in_dialog), label);
        }
    }
}
