//! The filters on a list's columns: in an address, in words, and as conditions for the book.

use std::fmt::Display;

use crate::{
    controls::ColumnFilter,
    model::{
        Birthday, Comparison, Condition, Field, FieldKind, Formats, Hundredths, List, Money, Test,
        Value,
    },
};

/// All that a field can hold, if that is a few values.
pub fn choices(field: Field) -> Vec<Value> {
    match field.kind() {
        FieldKind::Flag => vec![Value::Flag(true), Value::Flag(false)],
        _ => field.spec().choices.iter().map(|choice| Value::text(choice)).collect(),
    }
}

pub fn choice_names(field: Field) -> Vec<String> {
    choices(field).iter().map(|value| value.shown(Formats::PLAIN)).collect()
}

/// Reads what [`written`] gives: `cork`, `100..`, `2031-03-01..2031-03-31` or `Owes us,Settled`.
pub fn parse(field: Field, text: &str) -> Option<ColumnFilter> {
    let (from, to) = text.split_once("..").unwrap_or((text, text));
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    let names = choice_names(field);
    let filter = match field.kind() {
        _ if !names.is_empty() => {
            let known =
                |name: &str| names.iter().find(|known| known.eq_ignore_ascii_case(name)).cloned();
            ColumnFilter::OneOf(text.split(',').filter_map(known).collect())
        }
        FieldKind::Money | FieldKind::Number | FieldKind::Percent => {
            ColumnFilter::Numbers(number(from), number(to))
        }
        FieldKind::Moment | FieldKind::Birthday => {
            ColumnFilter::Dates(from.parse().ok(), to.parse().ok())
        }
        FieldKind::Text | FieldKind::Flag => ColumnFilter::Contains(text.to_owned()),
    };
    Some(filter).filter(|filter| !filter.is_empty())
}

pub fn written(filter: &ColumnFilter) -> String {
    fn range(ends: [&Option<impl Display>; 2]) -> String {
        ends.map(|end| end.as_ref().map(ToString::to_string).unwrap_or_default()).join("..")
    }
    match filter {
        ColumnFilter::Contains(part) => part.clone(),
        ColumnFilter::Numbers(from, to) => range([from, to]),
        ColumnFilter::Dates(from, to) => range([from, to]),
        ColumnFilter::OneOf(names) => names.join(","),
        _ => String::new(),
    }
}

/// The least and the most that a range lets through, as values of the field.
fn ends(field: Field, filter: &ColumnFilter) -> [Option<Value>; 2] {
    // Rounded twice, so that 0.07 is seven hundredths although a float makes it a little more.
    let number = |number: f64, inwards: fn(f64) -> f64| match field.kind() {
        FieldKind::Money => {
            Value::Money(Money::from_minor(inwards((number * 1e5).round() / 1e3) as i64))
        }
        FieldKind::Percent => {
            Value::Percent(Hundredths(inwards((number * 1e5).round() / 1e3) as i64))
        }
        _ => Value::Number(inwards(number) as i64),
    };
    let day = |day| {
        if field.kind() == FieldKind::Birthday {
            Value::Birthday(Birthday::Date(day))
        } else {
            Value::Day(day)
        }
    };
    match *filter {
        ColumnFilter::Numbers(from, to) => {
            [from.map(|from| number(from, f64::ceil)), to.map(|to| number(to, f64::floor))]
        }
        ColumnFilter::Dates(from, to) => [from.map(day), to.map(day)],
        _ => [None, None],
    }
}

pub fn conditions(list: List, column: &str, filter: &ColumnFilter) -> Vec<Condition> {
    let Some(field) = Field::named(list, column) else { return Vec::new() };
    let tests = match filter {
        ColumnFilter::Contains(part) => vec![Test::Contains(part.trim().to_owned())],
        ColumnFilter::OneOf(names) => {
            let others = choices(field)
                .into_iter()
                .filter(|value| !names.contains(&value.shown(Formats::PLAIN)));
            others.map(|value| Test::Compare(Comparison::NotEqual, value)).collect()
        }
        _ => {
            let ends =
                [Comparison::AtLeast, Comparison::AtMost].into_iter().zip(ends(field, filter));
            ends.filter_map(|(comparison, end)| Some(Test::Compare(comparison, end?))).collect()
        }
    };
    tests
        .into_iter()
        .map(|test| Condition { field, test })
        .filter(|condition| condition.check(list).is_ok())
        .collect()
}

pub fn in_words(field: Field, filter: &ColumnFilter, formats: Formats) -> String {
    match (filter, ends(field, filter).map(|end| end.map(|end| end.shown(formats)))) {
        (ColumnFilter::OneOf(names), _) => names.join(" or "),
        (_, [Some(from), Some(to)]) => format!("{from} to {to}"),
        (_, [Some(from), None]) => format!("from {from}"),
        (_, [None, Some(to)]) => format!("up to {to}"),
        (_, [None, None]) => format!("“{}”", written(filter)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{
        Record, {self},
    };

    #[test]
    fn a_filter_lets_through_both_its_ends_and_nothing_beyond() {
        let passing = |column: &str, text: &str| {
            let list = List::Customers;
            let tests = conditions(
                list,
                column,
                &parse(Field::named(list, column).unwrap(), text).unwrap(),
            );
            let passes = |minor: &i64| {
                let record = Record::from_values(
                    list,
                    [(Field::BALANCE, Value::Money(Money::from_minor(*minor)))],
                );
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
