//! Rules as they are being typed, which may not yet make sense.

use std::sync::atomic::{AtomicU64, Ordering};

use chrono::NaiveDate;

use crate::model::{
    Colour, Combine, Comparison, Condition, Field, FieldKind, Formats, HighlightRule, List, RuleId,
    Test, Value,
};

fn next_key() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// A test without its values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Compare(Comparison),
    Between,
    Contains,
    Empty,
    NotEmpty,
    Within,
    Past,
    Is(bool),
}

impl Operator {
    /// What can be asked of a kind of field, the most usual first.
    pub fn all_for(kind: FieldKind) -> Vec<Self> {
        let ordered = Comparison::ALL.into_iter().map(Self::Compare).chain([Self::Between]);
        let blank = [Self::Empty, Self::NotEmpty];
        match kind {
            FieldKind::Text => [Self::Contains].into_iter().chain(blank).chain(ordered).collect(),
            FieldKind::Birthday => [Self::Within].into_iter().chain(blank).chain(ordered).collect(),
            FieldKind::Moment => [Self::Past, Self::Within].into_iter().chain(ordered).collect(),
            FieldKind::Money | FieldKind::Number => ordered.collect(),
            FieldKind::Percent => ordered.chain(blank).collect(),
            FieldKind::Flag => vec![Self::Is(true), Self::Is(false)],
        }
    }

    pub fn label(self, kind: FieldKind) -> &'static str {
        let by_size = matches!(kind, FieldKind::Money | FieldKind::Number | FieldKind::Percent);
        match (self, by_size) {
            (Self::Compare(Comparison::Equal), _) => "is",
            (Self::Compare(Comparison::NotEqual), _) => "is not",
            (Self::Compare(Comparison::Greater), true) => "is more than",
            (Self::Compare(Comparison::Greater), false) => "is after",
            (Self::Compare(Comparison::AtLeast), true) => "is at least",
            (Self::Compare(Comparison::AtLeast), false) => "is or is after",
            (Self::Compare(Comparison::Less), true) => "is less than",
            (Self::Compare(Comparison::Less), false) => "is before",
            (Self::Compare(Comparison::AtMost), true) => "is at most",
            (Self::Compare(Comparison::AtMost), false) => "is or is before",
            (Self::Between, _) => "is between",
            (Self::Contains, _) => "contains",
            (Self::Empty, _) => "is empty",
            (Self::NotEmpty, _) => "is not empty",
            (Self::Within, _) => "is within the next",
            (Self::Past, _) => "is before today",
            (Self::Is(true), _) => "is yes",
            (Self::Is(false), _) => "is no",
        }
    }

    /// How many values it needs.
    pub fn arity(self) -> usize {
        match self {
            Self::Between => 2,
            Self::Compare(_) | Self::Contains | Self::Within => 1,
            Self::Empty | Self::NotEmpty | Self::Past | Self::Is(_) => 0,
        }
    }
}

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

    fn of(Condition { field, test }: &Condition, formats: Formats) -> Self {
        let one = |text: String| [text, String::new()];
        let (operator, values) = match test {
            Test::Compare(how, Value::Flag(flag)) => {
                (Operator::Is(*flag == (*how == Comparison::Equal)), Default::default())
            }
            Test::Compare(how, value) => (Operator::Compare(*how), one(value.shown(formats))),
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

    pub fn is_unfilled(&self) -> bool {
        self.values.iter().take(self.operator.arity()).any(|text| text.trim().is_empty())
    }

    pub fn read(
        &self,
        list: List,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<Condition, String> {
        if self.is_unfilled() {
            return Err(format!("give a value for {}", self.field.label()));
        }
        let [first, second] = &self.values;
        let value = |text| Value::typed(self.field.kind(), text, formats, today);
        let test = match self.operator {
            Operator::Compare(how) => Test::Compare(how, value(first)?),
            Operator::Between => Test::Between(value(first)?, value(second)?),
            Operator::Contains => Test::Contains(first.trim().to_owned()),
            Operator::Past => Test::Past,
            Operator::Empty => Test::Empty,
            Operator::NotEmpty => Test::NotEmpty,
            Operator::Within => Test::Within(first.trim().parse().unwrap_or(u16::MAX)),
            Operator::Is(flag) => Test::Compare(Comparison::Equal, Value::Flag(flag)),
        };
        let condition = Condition { field: self.field, test };
        condition.check(list).map(|()| condition)
    }
}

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
            .skip(2)
            .find(|colour| others.iter().all(|rule| rule.colour != *colour));
        let field = list.described().amount.unwrap_or(list.described().primary);
        Self {
            key: next_key(),
            id: None,
            name: "New rule".to_owned(),
            colour: unused.unwrap_or(Colour::Grey),
            combine: Combine::All,
            conditions: vec![ConditionDraft::new(field)],
        }
    }

    pub fn of(rule: &HighlightRule, formats: Formats) -> Self {
        let conditions = rule
            .conditions
            .iter()
            .map(|condition| ConditionDraft::of(condition, formats))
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

    pub fn read(
        &self,
        list: List,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<HighlightRule, String> {
        let conditions = self
            .conditions
            .iter()
            .map(|condition| condition.read(list, formats, today))
            .collect::<Result<_, _>>()?;
        let rule = HighlightRule {
            id: self.id,
            name: self.name.trim().to_owned(),
            colour: self.colour,
            combine: self.combine,
            conditions,
        };
        rule.check(list).map(|()| rule)
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;

    #[test]
    fn every_test_that_is_offered_makes_a_condition_that_opens_again_unchanged() {
        let (formats, today) = (Formats::default(), day("2026-06-15"));
        for list in List::ALL {
            for field in list.fields() {
                for operator in Operator::all_for(field.kind()) {
                    let is_date = matches!(field.kind(), FieldKind::Birthday | FieldKind::Moment)
                        && operator != Operator::Within;
                    let values = if is_date { ["27.11.1942", "1.1.1950"] } else { ["5", "70"] }
                        .map(String::from);
                    let draft = ConditionDraft { operator, values, ..ConditionDraft::new(field) };
                    let condition = draft.read(list, formats, today).unwrap();
                    let reopened = ConditionDraft::of(&condition, formats);
                    assert_eq!(
                        (reopened.operator, reopened.read(list, formats, today)),
                        (operator, Ok(condition))
                    );
                }
            }
        }
    }
}
