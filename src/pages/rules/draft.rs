//! Rules as they are being typed, which may not yet make sense.

use std::sync::atomic::{AtomicU64, Ordering};

use chrono::NaiveDate;

use super::operator::Operator;
use crate::{
    model::{
        Colour, Combine, Comparison, Condition, Field, FieldKind, Formats, HighlightRule, List,
        RuleId, Test, Value,
    },
    pages::parts::ErrorMessage,
};

/// A new rule is not offered the first of `Colour::ALL`, green and red, which mark balances.
const RESERVED_COLOURS: usize = 2;

/// A key that tells a rule or a condition from the others while it is edited and moved.
fn next_key() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// A condition whose values are still text.
#[derive(Clone, Debug, PartialEq)]
pub struct ConditionDraft {
    pub key: u64,
    pub field: Field,
    pub operator: Operator,
    pub values: [String; 2],
}

impl ConditionDraft {
    pub fn new(field: Field) -> Self {
        let operator = match field.kind() {
            FieldKind::Text => Operator::Contains,
            FieldKind::Birthday | FieldKind::Moment => Operator::Within,
            FieldKind::Money | FieldKind::Number | FieldKind::Percent => {
                Operator::Compare(Comparison::Greater)
            }
            FieldKind::Flag => Operator::Is(true),
        };
        Self { key: next_key(), field, operator, values: Default::default() }
    }

    fn from_condition(Condition { field, test }: &Condition, formats: Formats) -> Self {
        let one = |text: String| [text, String::new()];
        let (operator, values) = match test {
            Test::Compare(comparison, Value::Flag(flag)) => {
                (Operator::Is(*flag == (*comparison == Comparison::Equal)), Default::default())
            }
            Test::Compare(comparison, value) => {
                (Operator::Compare(*comparison), one(value.shown(formats)))
            }
            Test::Between(low, high) => {
                (Operator::Between, [low.shown(formats), high.shown(formats)])
            }
            Test::Contains(part) => (Operator::Contains, one(part.clone())),
            Test::Past => (Operator::Past, Default::default()),
            Test::Empty => (Operator::Empty, Default::default()),
            Test::NotEmpty => (Operator::NotEmpty, Default::default()),
            Test::Within(days) => (Operator::Within, one(days.to_string())),
        };
        Self { key: next_key(), field: *field, operator, values }
    }

    /// Whether a value that the operator needs is still empty.
    pub fn is_unfilled(&self) -> bool {
        self.values.iter().take(self.operator.value_count()).any(|text| text.trim().is_empty())
    }

    pub fn parse(
        &self,
        list: List,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<Condition, ErrorMessage> {
        if self.is_unfilled() {
            return Err(ErrorMessage::new(format!("give a value for {}", self.field.label())));
        }
        let [first, second] = &self.values;
        let value = |text| Value::typed(self.field.kind(), text, formats, today);
        let test = match self.operator {
            Operator::Compare(comparison) => Test::Compare(comparison, value(first)?),
            Operator::Between => Test::Between(value(first)?, value(second)?),
            Operator::Contains => Test::Contains(first.trim().to_owned()),
            Operator::Past => Test::Past,
            Operator::Empty => Test::Empty,
            Operator::NotEmpty => Test::NotEmpty,
            // What is not a number becomes too many days, which `check` then refuses.
            Operator::Within => Test::Within(first.trim().parse().unwrap_or(u16::MAX)),
            Operator::Is(flag) => Test::Compare(Comparison::Equal, Value::Flag(flag)),
        };
        let condition = Condition { field: self.field, test };
        condition.check(list)?;
        Ok(condition)
    }
}

/// A highlight rule whose conditions are still drafts.
#[derive(Clone, Debug, PartialEq)]
pub struct RuleDraft {
    pub key: u64,
    pub id: Option<RuleId>,
    pub name: String,
    pub colour: Colour,
    pub combine: Combine,
    pub conditions: Vec<ConditionDraft>,
}

impl RuleDraft {
    /// A rule in a colour that none of `others` has, if there is one.
    pub fn new(list: List, others: &[Self]) -> Self {
        let unused = Colour::ALL
            .into_iter()
            .skip(RESERVED_COLOURS)
            .find(|colour| others.iter().all(|rule| rule.colour != *colour));
        let field = list.description().amount.unwrap_or(list.description().primary);
        Self {
            key: next_key(),
            id: None,
            name: "New rule".to_owned(),
            colour: unused.unwrap_or(Colour::Grey),
            combine: Combine::All,
            conditions: vec![ConditionDraft::new(field)],
        }
    }

    pub fn from_rule(rule: &HighlightRule, formats: Formats) -> Self {
        let conditions = rule
            .conditions
            .iter()
            .map(|condition| ConditionDraft::from_condition(condition, formats))
            .collect();
        Self {
            key: next_key(),
            id: rule.id,
            name: rule.name.clone(),
            colour: rule.colour,
            combine: rule.combine,
            conditions,
        }
    }

    pub fn parse(
        &self,
        list: List,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<HighlightRule, ErrorMessage> {
        let conditions = self
            .conditions
            .iter()
            .map(|condition| condition.parse(list, formats, today))
            .collect::<Result<_, _>>()?;
        let rule = HighlightRule {
            id: self.id,
            name: self.name.trim().to_owned(),
            colour: self.colour,
            combine: self.combine,
            conditions,
        };
        rule.check(list)?;
        Ok(rule)
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;

    #[test]
    fn every_test_that_is_offered_makes_a_condition_that_opens_again_unchanged() {
        let formats = Formats::default();
        let today = day("2026-06-15");
        for list in List::ALL {
            for field in list.fields() {
                for operator in Operator::all_for(field.kind()) {
                    let is_date = matches!(field.kind(), FieldKind::Birthday | FieldKind::Moment)
                        && operator != Operator::Within;
                    let values = if is_date { ["27.11.1942", "1.1.1950"] } else { ["5", "70"] }
                        .map(String::from);
                    let draft = ConditionDraft { operator, values, ..ConditionDraft::new(field) };
                    let condition = draft.parse(list, formats, today).unwrap();
                    let reopened = ConditionDraft::from_condition(&condition, formats);
                    assert_eq!(
                        (reopened.operator, reopened.parse(list, formats, today)),
                        (operator, Ok(condition))
                    );
                }
            }
        }
    }
}
