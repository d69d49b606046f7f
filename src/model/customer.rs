use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::{Field, Money, RecordId, Value};

/// The id of a record that is known to be a customer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CustomerId(pub RecordId);

/// Someone we send invoices to. Blank text is absent text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Customer {
    pub code: String,
    pub name: String,
    pub company: String,
    pub email: String,
    pub phone: String,
    pub city: String,
    pub country: String,
    pub notes: String,
    pub favourite: bool,
    pub opening_balance: Money,
    /// The opening balance plus the ledger; positive when they owe us.
    pub balance: Money,
}

impl Customer {
    pub(super) fn get(&self, field: Field) -> Value {
        match field {
            Field::Code => Value::text(&self.code),
            Field::Name => Value::text(&self.name),
            Field::Company => Value::text(&self.company),
            Field::Email => Value::text(&self.email),
            Field::Phone => Value::text(&self.phone),
            Field::City => Value::text(&self.city),
            Field::Country => Value::text(&self.country),
            Field::Notes => Value::text(&self.notes),
            Field::Favourite => Value::Flag(self.favourite),
            Field::OpeningBalance => Value::Money(self.opening_balance),
            Field::Balance => Value::Money(self.balance),
            Field::Status => Value::text(Standing::of(self.balance).label()),
            _ => Value::Empty,
        }
    }

    pub(super) fn set(&mut self, field: Field, value: Value) {
        match (field, value) {
            (Field::Code, Value::Text(text)) => self.code = text,
            (Field::Name, Value::Text(text)) => self.name = text,
            (Field::Company, Value::Text(text)) => self.company = text,
            (Field::Email, Value::Text(text)) => self.email = text,
            (Field::Phone, Value::Text(text)) => self.phone = text,
            (Field::City, Value::Text(text)) => self.city = text,
            (Field::Country, Value::Text(text)) => self.country = text,
            (Field::Notes, Value::Text(text)) => self.notes = text,
            (Field::Favourite, Value::Flag(flag)) => self.favourite = flag,
            (Field::OpeningBalance, Value::Money(amount)) => self.opening_balance = amount,
            (Field::Balance, Value::Money(amount)) => self.balance = amount,
            _ => {}
        }
    }
}

/// Which way a balance points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    Owes,
    Owed,
    Settled,
}

impl Standing {
    pub const ALL: [Self; 3] = [Self::Owes, Self::Owed, Self::Settled];

    pub fn of(balance: Money) -> Self {
        match balance.cmp(&Money::ZERO) {
            Ordering::Greater => Self::Owes,
            Ordering::Less => Self::Owed,
            Ordering::Equal => Self::Settled,
        }
    }

    /// The name in addresses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Owes => "owes",
            Self::Owed => "owed",
            Self::Settled => "settled",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Owes => "Owes us",
            Self::Owed => "Is owed",
            Self::Settled => "Settled",
        }
    }
}
