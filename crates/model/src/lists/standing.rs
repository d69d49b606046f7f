//! Whether an account owes us, is owed or is settled.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::values::Money;

/// Whether an account's balance is above zero, below it or at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    Owes,
    Owed,
    Settled,
}

impl Standing {
    pub const ALL: [Self; 3] = [Self::Owes, Self::Owed, Self::Settled];
    pub(super) const LABELS: [&str; 3] =
        [Self::Owes.label(), Self::Owed.label(), Self::Settled.label()];

    pub fn of(balance: Money) -> Self {
        match balance.cmp(&Money::ZERO) {
            Ordering::Greater => Self::Owes,
            Ordering::Less => Self::Owed,
            Ordering::Equal => Self::Settled,
        }
    }

    /// The standing's name in URLs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Owes => "owes",
            Self::Owed => "owed",
            Self::Settled => "settled",
        }
    }

    pub const fn label(self) -> &'static str {
        match self {
            Self::Owes => "Owes us",
            Self::Owed => "Is owed",
            Self::Settled => "Settled",
        }
    }
}
