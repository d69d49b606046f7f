use serde::{Deserialize, Serialize};

/// One of the book's lists of records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum List {
    Customers,
    Artists,
}

impl List {
    pub const ALL: [Self; 2] = [Self::Customers, Self::Artists];

    /// The plural that names the list in commands, routes and the schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Customers => "customers",
            Self::Artists => "artists",
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Customers => "customer",
            Self::Artists => "artist",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Customers => "Customers",
            Self::Artists => "Artists",
        }
    }

    pub fn fields(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Customers => &[
                Code,
                Name,
                Company,
                Email,
                Phone,
                City,
                Country,
                Notes,
                Favourite,
                Balance,
                OpeningBalance,
            ],
            Self::Artists => {
                &[Code, Name, FirstName, LastName, Birthday, Email, Phone, Notes, Active, Position]
            }
        }
    }

    pub fn has(self, field: Field) -> bool {
        self.fields().contains(&field)
    }
}

/// A field of a record in any list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Field {
    Code,
    Name,
    FirstName,
    LastName,
    Company,
    Birthday,
    Email,
    Phone,
    City,
    Country,
    Notes,
    Favourite,
    Active,
    Balance,
    OpeningBalance,
    Position,
}

/// What sort of value a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Text,
    Money,
    Flag,
    Birthday,
    Number,
}

impl Field {
    /// The name in exports, addresses and the schema.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    pub fn label(self) -> &'static str {
        self.facts().1
    }

    pub fn kind(self) -> FieldKind {
        self.facts().2
    }

    pub fn named(list: List, name: &str) -> Option<Self> {
        list.fields().iter().copied().find(|field| field.name() == name)
    }

    /// Whether the book works the value out, so that no form sets it.
    pub fn is_derived(self) -> bool {
        matches!(self, Self::Balance | Self::Position)
    }

    /// Whether the book keeps an index to sort by it.
    pub fn is_sortable(self) -> bool {
        !matches!(self, Self::Notes | Self::OpeningBalance)
    }

    fn facts(self) -> (&'static str, &'static str, FieldKind) {
        match self {
            Self::Code => ("code", "Code", FieldKind::Text),
            Self::Name => ("name", "Name", FieldKind::Text),
            Self::FirstName => ("first_name", "First name", FieldKind::Text),
            Self::LastName => ("last_name", "Last name", FieldKind::Text),
            Self::Company => ("company", "Company", FieldKind::Text),
            Self::Birthday => ("birthday", "Birthday", FieldKind::Birthday),
            Self::Email => ("email", "Email", FieldKind::Text),
            Self::Phone => ("phone", "Phone", FieldKind::Text),
            Self::City => ("city", "City", FieldKind::Text),
            Self::Country => ("country", "Country", FieldKind::Text),
            Self::Notes => ("notes", "Notes", FieldKind::Text),
            Self::Favourite => ("favourite", "Favourite", FieldKind::Flag),
            Self::Active => ("active", "Active", FieldKind::Flag),
            Self::Balance => ("balance", "Balance", FieldKind::Money),
            Self::OpeningBalance => ("opening_balance", "Opening balance", FieldKind::Money),
            Self::Position => ("position", "Position", FieldKind::Number),
        }
    }
}
