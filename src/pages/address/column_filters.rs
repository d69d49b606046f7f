//! The filters on a list's columns: in an address, in words, and as conditions for the book.

use std::fmt::Display;

use crate::{
    controls::ColumnFilter,
    model::{
        Birthday, Comparison, Condition, Field, FieldKind, Formats, Hundredths, List, Money, Test,
        Value,
    },
};

/// Every value that a field can hold, if it is a flag or a choice. Empty for any other field.
fn choices(field: Field) -> Vec<Value> {
    match field.kind() {
        FieldKind::Flag => vec![Value::Flag(true), Value::Flag(false)],
        _ => field.spec().choices.iter().map(|choice| Value::text(choice)).collect(),
    }
}

/// The names of the values that a flag or a choice can hold. Empty for any other field.
pub fn choice_names(field: Field) -> Vec<String> {
    choices(field).iter().map(|value| value.shown(Formats::PLAIN)).collect()
}

/// Reads a filter from an address: `cork`, `100..`, `2031-03-01..2031-03-31` or `Owes us,Settled`.
/// Returns `None` if the text sets no filter.
pub fn parse(field: Field, text: &str) -> Option<ColumnFilter> {
    let (from, to) = text.split_once("..").unwrap_or((text, text));
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    let names = choice_names(field);
    let filter = if names.is_empty() {
        match field.kind() {
            FieldKind::Money | FieldKind::Number | FieldKind::Percent => {
                ColumnFilter::Numbers(number(from), number(to))
            }
            FieldKind::Moment | FieldKind::Birthday => {
                ColumnFilter::Dates(from.parse().ok(), to.parse().ok())
            }
            FieldKind::Text | FieldKind::Flag => ColumnFilter::Contains(text.to_owned()),
        }
    } else {
        let find_name =
            |typed: &str| names.iter().find(|name| name.eq_ignore_ascii_case(typed)).cloned();
        ColumnFilter::OneOf(text.split(',').filter_map(find_name).collect())
    };
    if filter.is_empty() { None } else { Some(filter) }
}

/// Writes a filter for an address, in the form that [`parse`] reads.
pub fn written(filter: &ColumnFilter) -> String {
    fn bound(value: &Option<impl Display>) -> String {
        value.as_ref().map(ToString::to_string).unwrap_or_default()
    }
    match filter {
        ColumnFilter::Contains(part) => part.clone(),
        ColumnFilter::Numbers(from, to) => format!("{}..{}", bound(from), bound(to)),
        ColumnFilter::Dates(from, to) => format!("{}..{}", bound(from), bound(to)),
        ColumnFilter::OneOf(names) => names.join(","),
        _ => String::new(),
    }
}

/// A number in hundredths, rounded to three decimals. So 0.07 is exactly seven hundredths, although
/// as a float it is a little more.
fn to_hundredths(number: f64) -> f64 {
    (number * 1e5).round() / 1e3
}

/// The least and the greatest value of the field that a range filter lets through.
fn bounds(field: Field, filter: &ColumnFilter) -> [Option<Value>; 2] {
    let number_value = |number: f64, round_inwards: fn(f64) -> f64| {
        let hundredths = round_inwards(to_hundredths(number)) as i64;
        match field.kind() {
            FieldKind::Money => Value::Money(Money::from_minor(hundredths)),
            FieldKind::Percent => Value::Percent(Hundredths(hundredths)),
            _ => Value::Number(round_inwards(number) as i64),
        }
    };
    let day_value = |day| match field.kind() {
        FieldKind::Birthday => Value::Birthday(Birthday::Date(day)),
        _ => Value::Day(day),
    };
    match *filter {
        ColumnFilter::Numbers(from, to) => [
            from.map(|from| number_value(from, f64::ceil)),
            to.map(|to| number_value(to, f64::floor)),
        ],
        ColumnFilter::Dates(from, to) => [from.map(day_value), to.map(day_value)],
        _ => [None, None],
    }
}

/// The conditions that make the book apply a column's filter. Invalid ones are left out.
pub fn conditions(list: List, column: &str, filter: &ColumnFilter) -> Vec<Condition> {
    let Some(field) = Field::named(list, column) else { return Vec::new() };
    let tests = match filter {
        ColumnFilter::Contains(part) => vec![Test::Contains(part.trim().to_owned())],
        // Conditions must all hold, so "one of these" is put as "none of the others".
        ColumnFilter::OneOf(names) => choices(field)
            .into_iter()
            .filter(|value| !names.contains(&value.shown(Formats::PLAIN)))
            .map(|value| Test::Compare(Comparison::NotEqual, value))
            .collect(),
        _ => {
            let [least, greatest] = bounds(field, filter);
            let at_least = least.map(|value| Test::Compare(Comparison::AtLeast, value));
            let at_most = greatest.map(|value| Test::Compare(Comparison::AtMost, value));
            [at_least, at_most].into_iter().flatten().collect()
        }
    };
    tests
        .into_iter()
        .map(|test| Condition { field, test })
        .filter(|condition| condition.check(list).is_ok())
        .collect()
}

/// Describes a filter for the user, such as "from 100.00" or "Owes us or Settled".
pub fn describe(field: Field, filter: &ColumnFilter, formats: Formats) -> String {
    if let ColumnFilter::OneOf(names) = filter {
        return names.join(" or ");
    }
    let shown = |bound: Option<Value>| bound.map(|value| value.shown(formats));
    match bounds(field, filter).map(shown) {
        [Some(from), Some(to)] => format!("{from} to {to}"),
        [Some(from), None] => format!("from {from}"),
        [None, Some(to)] => format!("up to {to}"),
        [None, None] => format!("“{}”", written(filter)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{self, Record};

    #[test]
    fn a_filter_lets_through_both_its_ends_and_nothing_beyond() {
        let passing = |column: &str, text: &str| {
            let list = List::Customers;
            let filter = parse(Field::named(list, column).unwrap(), text).unwrap();
            let tests = conditions(list, column, &filter);
            let passes = |minor: &i64| {
                let balance = Value::Money(Money::from_minor(*minor));
                let record = Record::from_values(list, [(Field::BALANCE, balance)]).unwrap();
                tests.iter().all(|test| test.holds(&record, model::today()))
            };
            [-8, -7, 0, 6, 7, 8, 57].into_iter().filter(passes).collect::<Vec<_>>()
        };
        assert_eq!(passing("balance", "0.07..0.57"), [7, 8, 57]);
        assert_eq!(passing("balance", "-0.075..0.065"), [-7, 0, 6]);
        assert_eq!(passing("balance", "0"), [0]);
        assert_eq!(passing("status", "is owed,Settled,other"), [-8, -7, 0]);
        assert_eq!(parse(Field::BALANCE, "NaN..x"), None);
    }
}
