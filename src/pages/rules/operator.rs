//! The tests that a condition can make, and their names in the editor.

use crate::model::{Comparison, FieldKind};

/// A condition's test, without the values that it tests against.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Compare(Comparison),
    Between,
    Contains,
    Empty,
    NotEmpty,
    /// Within a number of days from today.
    Within,
    Past,
    Is(bool),
}

impl Operator {
    /// The operators that a kind of field offers, the most usual first.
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
        let is_quantity = matches!(kind, FieldKind::Money | FieldKind::Number | FieldKind::Percent);
        match (self, is_quantity) {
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

    /// How many values the user must give for this operator.
    pub fn value_count(self) -> usize {
        match self {
            Self::Between => 2,
            Self::Compare(_) | Self::Contains | Self::Within => 1,
            Self::Empty | Self::NotEmpty | Self::Past | Self::Is(_) => 0,
        }
    }
}
