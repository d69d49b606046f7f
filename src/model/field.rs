use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::StepId;

/// One of the book's lists of records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum List {
    Customers,
    Artists,
    Bookings,
}

impl List {
    pub const ALL: [Self; 3] = [Self::Customers, Self::Artists, Self::Bookings];

    /// The plural that names the list in commands, routes and the schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Customers => "customers",
            Self::Artists => "artists",
            Self::Bookings => "bookings",
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Customers => "customer",
            Self::Artists => "artist",
            Self::Bookings => "booking",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Customers => "Customers",
            Self::Artists => "Artists",
            Self::Bookings => "Bookings",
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
            Self::Bookings => &[
                Artist,
                Customer,
                Start,
                End,
                Venue,
                Fee,
                Outstanding,
                Steps,
                ArtistId,
                CustomerId,
            ],
            Self::Artists => {
                &[Code, Name, FirstName, LastName, Birthday, Email, Phone, Notes, Active, Position]
            }
        }
    }

    /// The fields that an export writes.
    pub fn exported(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Customers => {
                &[Code, Name, Company, Email, Phone, City, Country, Notes, Favourite, Balance]
            }
            Self::Artists => self.fields(),
            Self::Bookings => {
                &[Artist, Customer, Start, End, Venue, Fee, Steps, ArtistCode, CustomerCode]
            }
        }
    }

    /// The fields that an import reads, besides one for each step.
    pub fn imported(self) -> Vec<Field> {
        let more: &[Field] = match self {
            Self::Customers => &[Field::FirstName, Field::LastName],
            Self::Artists => &[],
            Self::Bookings => &[Field::StartTime, Field::EndTime],
        };
        self.exported()
            .iter()
            .chain(more)
            .copied()
            .filter(|field| *field != Field::Position)
            .collect()
    }

    pub fn has(self, field: Field) -> bool {
        self.fields().contains(&field)
            || matches!(
                (self, field),
                (Self::Bookings, Field::Step(_)) | (Self::Customers, Field::Status)
            )
    }

    /// The fields that its records can be grouped by.
    pub fn groupings(self) -> &'static [Field] {
        match self {
            Self::Customers => &[Field::City, Field::Country, Field::Status],
            Self::Artists => &[],
            Self::Bookings => &[Field::Artist, Field::Customer, Field::Venue],
        }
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
    /// Which way a balance points, in words.
    Status,
    Position,
    Artist,
    Customer,
    Start,
    End,
    Venue,
    Fee,
    Outstanding,
    /// All of a booking's ticks, as bits.
    Steps,
    Step(StepId),
    ArtistId,
    CustomerId,
    // These four are only in files.
    ArtistCode,
    CustomerCode,
    StartTime,
    EndTime,
}

/// What sort of value a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Text,
    Money,
    Flag,
    Birthday,
    /// A date with a time. Rules test its date.
    Moment,
    Number,
}

impl Field {
    /// The name in exports and addresses.
    pub fn name(self) -> Cow<'static, str> {
        match self {
            Self::Step(step) => format!("step_{}", step.bit()).into(),
            _ => self.facts().0.into(),
        }
    }

    /// Whether it holds links or bits that mean nothing to a reader.
    pub fn is_internal(self) -> bool {
        matches!(self, Self::Steps | Self::ArtistId | Self::CustomerId)
    }

    pub fn label(self) -> &'static str {
        self.facts().1
    }

    pub fn kind(self) -> FieldKind {
        self.facts().2
    }

    pub fn named(list: List, name: &str) -> Option<Self> {
        let more =
            StepId::all().map(Self::Step).chain([Self::Status]).filter(|field| list.has(*field));
        list.fields().iter().copied().chain(more).find(|field| field.name() == name)
    }

    /// Whether the book works the value out, so that no form sets it.
    pub fn is_derived(self) -> bool {
        matches!(self, Self::Balance | Self::Position | Self::Outstanding | Self::Steps)
    }

    pub fn is_sortable(self) -> bool {
        !matches!(self, Self::Notes | Self::OpeningBalance) && !self.is_internal()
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
            Self::Status => ("status", "Status", FieldKind::Text),
            Self::Position => ("position", "Position", FieldKind::Number),
            Self::Artist => ("artist", "Artist", FieldKind::Text),
            Self::Customer => ("customer", "Customer", FieldKind::Text),
            Self::Start => ("start", "Start", FieldKind::Moment),
            Self::End => ("end", "End", FieldKind::Moment),
            Self::Venue => ("venue", "Venue", FieldKind::Text),
            Self::Fee => ("fee", "Fee", FieldKind::Money),
            Self::Outstanding => ("outstanding", "Outstanding", FieldKind::Money),
            Self::Steps => ("steps", "Steps", FieldKind::Number),
            Self::Step(_) => ("step", "Step", FieldKind::Flag),
            Self::ArtistCode => ("artist_code", "Artist’s code", FieldKind::Text),
            Self::CustomerCode => ("customer_code", "Customer’s code", FieldKind::Text),
            Self::StartTime => ("start_time", "Start time", FieldKind::Text),
            Self::EndTime => ("end_time", "End time", FieldKind::Text),
            Self::ArtistId => ("artist_id", "Artist", FieldKind::Number),
            Self::CustomerId => ("customer_id", "Customer", FieldKind::Number),
        }
    }
}
