//! Highlight rules. The store turns the same rules into SQL, and a property test holds the two alike.

use std::cmp::Ordering;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Field, FieldKind, List, Record, Value, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleId(pub i64);

/// Colours the rows that meet its conditions, unless an earlier rule already has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HighlightRule {
    /// `None` until the rule is saved.
    pub id: Option<RuleId>,
    pub name: String,
    pub colour: Colour,
    pub combine: Combine,
    pub conditions: Vec<Condition>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colour {
    Green,
    Red,
    Amber,
    Blue,
    Purple,
    Teal,
    Grey,
}

impl Colour {
    pub const ALL: [Self; 7] =
        [Self::Green, Self::Red, Self::Amber, Self::Blue, Self::Purple, Self::Teal, Self::Grey];

    pub fn name(self) -> &'static str {
        match self {
            Self::Green => "green",
            Self::Red => "red",
            Self::Amber => "amber",
            Self::Blue => "blue",
            Self::Purple => "purple",
            Self::Teal => "teal",
            Self::Grey => "grey",
        }
    }
}

/// Whether a rule needs all of its conditions, or any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Combine {
    All,
    Any,
}

/// A test of one field. A book stores its JSON, so variants and fields keep their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Condition {
    pub field: Field,
    pub test: Test,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Test {
    Compare(Comparison, Value),
    /// Both ends count.
    Between(Value, Value),
    Contains(String),
    Empty,
    NotEmpty,
    /// From today to this many days ahead.
    Within(u16),
    /// On a day before today.
    Past,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub const ALL: [Self; 6] =
        [Self::Equal, Self::NotEqual, Self::Greater, Self::AtLeast, Self::Less, Self::AtMost];

    /// An empty value is unequal to everything, and neither more nor less.
    fn holds(self, ordering: Option<Ordering>) -> bool {
        match self {
            Self::Equal => ordering.is_some_and(Ordering::is_eq),
            Self::NotEqual => ordering.is_none_or(Ordering::is_ne),
            Self::Less => ordering.is_some_and(Ordering::is_lt),
            Self::AtMost => ordering.is_some_and(Ordering::is_le),
            Self::Greater => ordering.is_some_and(Ordering::is_gt),
            Self::AtLeast => ordering.is_some_and(Ordering::is_ge),
        }
    }
}

impl Condition {
    pub fn holds(&self, record: &Record, today: NaiveDate) -> bool {
        let value = record.get(self.field);
        let compare =
            |comparison: Comparison, other| comparison.holds(value.compare(other, self.field));
        match (&self.test, &value) {
            (Test::Compare(comparison, other), _) => compare(*comparison, other),
            (Test::Between(low, high), _) => {
                compare(Comparison::AtLeast, low) && compare(Comparison::AtMost, high)
            }
            (Test::Contains(part), Value::Text(whole)) => {
                text::fold(whole).contains(&text::fold(part))
            }
            (Test::Empty, _) => value == Value::Empty,
            (Test::NotEmpty, _) => value != Value::Empty,
            (Test::Within(days), Value::Birthday(birthday)) => birthday.is_within(*days, today),
            (Test::Within(days), _) => value
                .day()
                .is_some_and(|day| (0..=i64::from(*days)).contains(&(day - today).num_days())),
            (Test::Past, _) => value.day().is_some_and(|day| day < today),
            _ => false,
        }
    }

    pub fn check(&self, list: List) -> Result<(), String> {
        let kind = self.field.kind();
        let suits = match &self.test {
            Test::Compare(_, value) => value.kind() == Some(kind),
            Test::Between(low, high) => low.kind() == Some(kind) && high.kind() == Some(kind),
            Test::Contains(part) => kind == FieldKind::Text && !text::fold(part).is_empty(),
            Test::Empty | Test::NotEmpty => true,
            Test::Within(_) => matches!(kind, FieldKind::Birthday | FieldKind::Moment),
            Test::Past => kind == FieldKind::Moment,
        };
        match &self.test {
            _ if !list.has(self.field) => {
                Err(format!("{} have no {}", list.name(), self.field.name()))
            }
            _ if !suits => Err(format!("this test does not suit {}", self.field.label())),
            Test::Within(367..) => Err("give a number of days from 0 to 366".to_owned()),
            Test::Between(low, high)
                if low.compare(high, self.field) == Some(Ordering::Greater) =>
            {
                Err("put the lower value first".to_owned())
            }
            _ => Ok(()),
        }
    }
}

impl HighlightRule {
    pub const MOST_RULES: usize = 50;
    pub const MOST_CONDITIONS: usize = 20;

    pub fn matches(&self, record: &Record, today: NaiveDate) -> bool {
        let mut results = self.conditions.iter().map(|condition| condition.holds(record, today));
        match self.combine {
            Combine::All => results.all(|holds| holds),
            Combine::Any => results.any(|holds| holds),
        }
    }

    /// The rule that colours a record: the first that matches.
    pub fn first_match<'a>(
        rules: &'a [Self],
        record: &Record,
        today: NaiveDate,
    ) -> Option<&'a Self> {
        rules.iter().find(|rule| rule.matches(record, today))
    }

    pub fn check(&self, list: List) -> Result<(), String> {
        if self.name.trim().is_empty() || self.name.chars().count() > 100 {
            return Err("a rule needs a name of up to 100 characters".to_owned());
        }
        if !(1..=Self::MOST_CONDITIONS).contains(&self.conditions.len()) {
            return Err(format!("a rule needs from 1 to {} conditions", Self::MOST_CONDITIONS));
        }
        self.conditions.iter().try_for_each(|condition| condition.check(list))
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::{Customer, Money};

    fn rule(colour: Colour, combine: Combine, conditions: &[(Field, Test)]) -> HighlightRule {
        let conditions =
            conditions.iter().cloned().map(|(field, test)| Condition { field, test }).collect();
        HighlightRule { id: None, name: "Rule".into(), colour, combine, conditions }
    }

    fn colour(rules: &[HighlightRule]) -> Option<Colour> {
        let customer = Customer {
            city: "Zürich".into(),
            balance: Money::from_minor(500),
            ..Customer::default()
        };
        HighlightRule::first_match(rules, &Record::Customer(customer), day("2026-06-15"))
            .map(|rule| rule.colour)
    }

    #[test]
    fn the_first_rule_that_matches_wins() {
        let swiss =
            rule(Colour::Blue, Combine::All, &[(Field::CITY, Test::Contains("ZUR".into()))]);
        let unreachable = rule(Colour::Grey, Combine::All, &[(Field::EMAIL, Test::Empty)]);
        assert_eq!(colour(&[swiss.clone(), unreachable.clone()]), Some(Colour::Blue));
        assert_eq!(colour(&[unreachable, swiss]), Some(Colour::Grey));
    }

    #[test]
    fn all_needs_every_condition_and_any_needs_one() {
        let five = Value::Money(Money::from_minor(500));
        let conditions =
            [(Field::BALANCE, Test::Between(five.clone(), five)), (Field::NOTES, Test::NotEmpty)];
        assert_eq!(colour(&[rule(Colour::Red, Combine::All, &conditions)]), None);
        assert_eq!(colour(&[rule(Colour::Red, Combine::Any, &conditions)]), Some(Colour::Red));
    }

    #[test]
    fn a_rule_that_could_never_work_is_refused() {
        for condition in [
            (Field::BIRTHDAY, Test::Empty),
            (Field::BALANCE, Test::Contains("1".into())),
            (Field::BALANCE, Test::Compare(Comparison::Less, Value::text("1"))),
            (Field::CITY, Test::Between(Value::text("z"), Value::text("a"))),
        ] {
            assert!(rule(Colour::Red, Combine::All, &[condition]).check(List::Customers).is_err());
        }
    }
}
