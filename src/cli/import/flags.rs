//! How the messages of `greenroom import` name its options.

use crate::{cli::choices::Choice, model::ImportOption};

/// The flag that gives an option, as the user would type it.
pub fn flag(option: ImportOption<'_>) -> String {
    match option {
        ImportOption::Sheet => "--sheet".to_owned(),
        ImportOption::Encoding => "--encoding".to_owned(),
        ImportOption::Column(field) => format!("--map {}=HEADER", field.name()),
        ImportOption::LeaveOut(field) => format!("--map {}=", field.name()),
        ImportOption::OneColumnOf(chosen, left_out) => {
            format!("--map {}=HEADER --map {}=", chosen.name(), left_out.name())
        }
        ImportOption::FixedValue(None) => "--set".to_owned(),
        ImportOption::FixedValue(Some(field)) => format!("--set {}=VALUE", field.name()),
        ImportOption::ForgetMapping => "--forget-map".to_owned(),
        ImportOption::KeepUnusedInNotes => "--unused notes".to_owned(),
        ImportOption::Currency(None) => "--currency CODE".to_owned(),
        ImportOption::Currency(Some(currency)) => format!("--currency {currency}"),
        ImportOption::Decimal(mark) => with_value("--decimal", mark),
        ImportOption::DateOrder(order) => with_value("--date-order", order),
        ImportOption::Repeats(action) => with_value("--repeats", action),
        ImportOption::Quotes(role) => with_value("--quotes", role),
        ImportOption::OnMatch(None) => "--on-match update, add or skip".to_owned(),
        ImportOption::OnMatch(Some(action)) => with_value("--on-match", action),
    }
}

fn with_value<T: Choice + PartialEq>(flag: &str, value: T) -> String {
    match T::WORDS.iter().find(|(_, choice)| *choice == value) {
        Some((word, _)) => format!("{flag} {word}"),
        None => flag.to_owned(),
    }
}
