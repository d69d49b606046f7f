//! How the messages of `greenroom import` name its options.

use crate::model::{DateOrder, DecimalMark, ImportOption, OnMatch, Quotes, Repeats};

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
        ImportOption::Decimal(DecimalMark::Point) => "--decimal point".to_owned(),
        ImportOption::Decimal(DecimalMark::Comma) => "--decimal comma".to_owned(),
        ImportOption::DateOrder(DateOrder::DayFirst) => "--date-order dmy".to_owned(),
        ImportOption::DateOrder(DateOrder::MonthFirst) => "--date-order mdy".to_owned(),
        ImportOption::Repeats(Repeats::Sum) => "--repeats sum".to_owned(),
        ImportOption::Repeats(Repeats::Keep) => "--repeats keep".to_owned(),
        ImportOption::Quotes(Quotes::Marks) => "--quotes marks".to_owned(),
        ImportOption::Quotes(Quotes::Text) => "--quotes text".to_owned(),
        ImportOption::OnMatch(None) => "--on-match update, add or skip".to_owned(),
        ImportOption::OnMatch(Some(OnMatch::Update)) => "--on-match update".to_owned(),
        ImportOption::OnMatch(Some(OnMatch::Add)) => "--on-match add".to_owned(),
        ImportOption::OnMatch(Some(OnMatch::Skip)) => "--on-match skip".to_owned(),
        ImportOption::History => "--history".to_owned(),
        ImportOption::NextNumber => "`greenroom agency --set next_number=NUMBER`".to_owned(),
        ImportOption::ClosePeriod => "`greenroom close`".to_owned(),
    }
}
