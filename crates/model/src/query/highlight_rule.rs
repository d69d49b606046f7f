//! The rules that colour a list's rows.
//!
//! The store turns the same rules into SQL, and a property test holds the two alike.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{condition::Condition, rule_error::RuleError};
use crate::{lists::Record, schema::List};

/// The most characters in a rule's name.
const MAX_NAME_CHARS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleId(pub i64);

/// A rule that colours the rows that meet its conditions, unless an earlier rule already has.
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

    pub fn check(&self, list: List) -> Result<(), RuleError> {
        if self.name.trim().is_empty() || self.name.chars().count() > MAX_NAME_CHARS {
            return Err(RuleError::BadName { longest: MAX_NAME_CHARS });
        }
        if !(1..=Self::MOST_CONDITIONS).contains(&self.conditions.len()) {
            return Err(RuleError::BadConditionCount { most: Self::MOST_CONDITIONS });
        }
        self.conditions.iter().try_for_each(|condition| condition.check(list))
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::{
        lists::Customer,
        query::{Comparison, Test},
        schema::{Field, Value},
        values::Money,
    };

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
