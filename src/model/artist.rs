use serde::{Deserialize, Serialize};

use super::{Birthday, Field, Value};

/// Someone we represent. Blank text is absent text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Artist {
    pub code: String,
    /// As billed, which may be a band or a stage name.
    pub name: String,
    pub first_name: String,
    pub last_name: String,
    pub birthday: Option<Birthday>,
    pub email: String,
    pub phone: String,
    pub notes: String,
    pub active: bool,
    /// The place on the roster, from 1 and without gaps.
    pub position: i64,
}

impl Default for Artist {
    fn default() -> Self {
        Self {
            code: String::new(),
            name: String::new(),
            first_name: String::new(),
            last_name: String::new(),
            birthday: None,
            email: String::new(),
            phone: String::new(),
            notes: String::new(),
            active: true,
            position: 0,
        }
    }
}

impl Artist {
    pub(super) fn get(&self, field: Field) -> Value {
        match field {
            Field::Code => Value::text(&self.code),
            Field::Name => Value::text(&self.name),
            Field::FirstName => Value::text(&self.first_name),
            Field::LastName => Value::text(&self.last_name),
            Field::Birthday => self.birthday.map_or(Value::Empty, Value::Birthday),
            Field::Email => Value::text(&self.email),
            Field::Phone => Value::text(&self.phone),
            Field::Notes => Value::text(&self.notes),
            Field::Active => Value::Flag(self.active),
            Field::Position => Value::Number(self.position),
            _ => Value::Empty,
        }
    }

    pub(super) fn set(&mut self, field: Field, value: Value) {
        match (field, value) {
            (Field::Code, Value::Text(text)) => self.code = text,
            (Field::Name, Value::Text(text)) => self.name = text,
            (Field::FirstName, Value::Text(text)) => self.first_name = text,
            (Field::LastName, Value::Text(text)) => self.last_name = text,
            (Field::Birthday, Value::Birthday(birthday)) => self.birthday = Some(birthday),
            (Field::Email, Value::Text(text)) => self.email = text,
            (Field::Phone, Value::Text(text)) => self.phone = text,
            (Field::Notes, Value::Text(text)) => self.notes = text,
            (Field::Active, Value::Flag(flag)) => self.active = flag,
            (Field::Position, Value::Number(position)) => self.position = position,
            _ => {}
        }
    }
}
