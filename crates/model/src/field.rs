use std::borrow::Cow;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

use super::{FieldKind, FieldSpec, List, StepId};

/// A field of a record in any list. A name has the same kind and label in every list that has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Named(&'static str),
    Step(StepId),
}

/// The fields that code asks for. A plain one needs no name here.
impl Field {
    pub const ACTIVE: Self = Self::Named("active");
    pub const ALL_DAY: Self = Self::Named("all_day");
    pub const ARTIST: Self = Self::Named("artist");
    pub const ARTIST_CODE: Self = Self::Named("artist_code");
    pub const ARTIST_ID: Self = Self::Named("artist_id");
    pub const BALANCE: Self = Self::Named("balance");
    pub const BILLED: Self = Self::Named("billed");
    pub const BIRTHDAY: Self = Self::Named("birthday");
    pub const CLASH: Self = Self::Named("clash");
    pub const CANCELLED: Self = Self::Named("cancelled");
    pub const CITY: Self = Self::Named("city");
    pub const CODE: Self = Self::Named("code");
    pub const COMMISSION: Self = Self::Named("commission");
    pub const COMPANY: Self = Self::Named("company");
    pub const CONTACT: Self = Self::Named("contact");
    pub const COUNTRY: Self = Self::Named("country");
    pub const CREDIT: Self = Self::Named("credit");
    pub const CURRENCY: Self = Self::Named("currency");
    pub const CUSTOMER: Self = Self::Named("customer");
    pub const CUSTOMER_CODE: Self = Self::Named("customer_code");
    pub const CUSTOMER_ID: Self = Self::Named("customer_id");
    pub const DATE: Self = Self::Named("date");
    pub const DAY: Self = Self::Named("day");
    pub const DEBIT: Self = Self::Named("debit");
    pub const DRAFT: Self = Self::Named("draft");
    pub const DUE: Self = Self::Named("due");
    pub const EMAIL: Self = Self::Named("email");
    pub const END: Self = Self::Named("end");
    pub const END_TIME: Self = Self::Named("end_time");
    pub const FEE: Self = Self::Named("fee");
    pub const FIRST_NAME: Self = Self::Named("first_name");
    pub const HOUSE_NUMBER: Self = Self::Named("house_number");
    pub const LAST_NAME: Self = Self::Named("last_name");
    pub const MIDDLE_NAME: Self = Self::Named("middle_name");
    pub const NAME: Self = Self::Named("name");
    pub const NET: Self = Self::Named("net");
    pub const NOTES: Self = Self::Named("notes");
    pub const NUMBER: Self = Self::Named("number");
    pub const OPENING_BALANCE: Self = Self::Named("opening_balance");
    pub const OTHER_PHONE: Self = Self::Named("other_phone");
    pub const OUTSTANDING: Self = Self::Named("outstanding");
    pub const PHONE: Self = Self::Named("phone");
    pub const POSITION: Self = Self::Named("position");
    pub const POSTCODE: Self = Self::Named("postcode");
    pub const REGION: Self = Self::Named("region");
    pub const RELIEF: Self = Self::Named("relief");
    pub const SIDE: Self = Self::Named("side");
    pub const STAGE: Self = Self::Named("stage");
    pub const START: Self = Self::Named("start");
    pub const START_TIME: Self = Self::Named("start_time");
    pub const STATUS: Self = Self::Named("status");
    pub const STEPS: Self = Self::Named("steps");
    pub const STREET: Self = Self::Named("street");
    pub const STREET_LINES: Self = Self::Named("street_lines");
    pub const SUBJECT: Self = Self::Named("subject");
    pub const TAX: Self = Self::Named("tax");
    pub const TAX_ID: Self = Self::Named("tax_id");
    pub const TITLE: Self = Self::Named("title");
    pub const TOTAL: Self = Self::Named("total");
    pub const VENUE: Self = Self::Named("venue");
    pub const WEBSITE: Self = Self::Named("website");
}

impl Field {
    /// The name in exports and addresses.
    pub fn name(self) -> Cow<'static, str> {
        match self {
            Self::Named(name) => name.into(),
            Self::Step(step) => format!("step_{}", step.bit()).into(),
        }
    }

    /// The field of this name, if the list's records have it.
    pub fn named(list: List, name: &str) -> Option<Self> {
        let all = list.specs().iter().map(|spec| spec.field).chain(StepId::all().map(Self::Step));
        all.filter(|field| field.name() == name).find(|field| list.has(*field))
    }

    /// The field of this name in any list, or in its files.
    pub fn anywhere(name: &str) -> Option<Self> {
        let all = List::ALL.iter().flat_map(|list| list.specs()).map(|spec| spec.field);
        all.chain(StepId::all().map(Self::Step)).find(|field| field.name() == name)
    }

    pub fn label(self) -> &'static str {
        self.spec().label
    }

    pub fn kind(self) -> FieldKind {
        self.spec().kind
    }

    /// As the first list that has it describes it.
    pub fn spec(self) -> &'static FieldSpec {
        List::ALL.iter().find_map(|list| list.spec(self)).unwrap_or(&FieldSpec::STEP)
    }
}

/// A book's rules hold this form: `"city"`, or `{"step":3}`.
impl Serialize for Field {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Named(name) => out.serialize_str(name),
            Self::Step(step) => out.serialize_newtype_variant("Field", 1, "step", step),
        }
    }
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(input)?;
        let step = || StepId::try_from(u8::try_from(written.get("step")?.as_u64()?).ok()?).ok();
        (written.as_str().and_then(Self::anywhere).or_else(|| step().map(Self::Step)))
            .ok_or_else(|| D::Error::custom("unknown field"))
    }
}
