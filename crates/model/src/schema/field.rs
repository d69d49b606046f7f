//! The names of fields.

use std::borrow::Cow;

use super::step_id::StepId;

/// A field of a record in any list. A name has the same kind and label in every list that has it.
///
/// Code names a field by one of the constants. A name from outside goes through [`Field::named`] or
/// [`Field::in_any_list`], which know only the fields that lists declare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    /// A field that a list declares.
    Named(&'static str),
    /// Whether one of a booking's steps is ticked.
    Step(StepId),
}

/// Defines a constant of [`Field`] for each name, and lists them all for the check of their names.
macro_rules! field_constants {
    ($($constant:ident = $name:literal,)*) => {
        impl Field {
            $(pub const $constant: Self = Self::Named($name);)*

            pub(super) const CONSTANTS: &[Self] = &[$(Self::$constant),*];
        }
    };
}

// Only the fields that code refers to need a constant. One that no list declares does not compile.
field_constants! {
    ACTIVE = "active",
    ALL_DAY = "all_day",
    AMOUNT_PAID = "amount_paid",
    ARTIST = "artist",
    ARTIST_CODE = "artist_code",
    ARTIST_ID = "artist_id",
    BALANCE = "balance",
    BILLED = "billed",
    BIRTHDAY = "birthday",
    CANCELLED = "cancelled",
    CITY = "city",
    CLASH = "clash",
    CODE = "code",
    COMMISSION = "commission",
    COMMISSION_PERCENT = "commission_percent",
    COMPANY = "company",
    CONTACT = "contact",
    COUNTRY = "country",
    CREDIT = "credit",
    CURRENCY = "currency",
    CUSTOMER = "customer",
    CUSTOMER_CODE = "customer_code",
    CUSTOMER_ID = "customer_id",
    DATE = "date",
    DAY = "day",
    DEBIT = "debit",
    DRAFT = "draft",
    DUE = "due",
    EMAIL = "email",
    END = "end",
    END_TIME = "end_time",
    EXEMPTION_REASON = "exemption_reason",
    FAVOURITE = "favourite",
    FEE = "fee",
    FIRST_NAME = "first_name",
    HOUSE_NUMBER = "house_number",
    IMPORTED = "imported",
    INVOICE_EMAIL = "invoice_email",
    INVOICE_LANGUAGE = "invoice_language",
    INVOICE_TERMS = "invoice_terms",
    IS_HISTORY = "is_history",
    LAST_NAME = "last_name",
    MIDDLE_NAME = "middle_name",
    NAME = "name",
    NOTES = "notes",
    NUMBER = "number",
    ON_INVOICE = "on_invoice",
    OPENING_BALANCE = "opening_balance",
    OTHER_PHONE = "other_phone",
    OUTSTANDING = "outstanding",
    PHONE = "phone",
    POSITION = "position",
    POSTCODE = "postcode",
    REGION = "region",
    SIDE = "side",
    STAGE = "stage",
    START = "start",
    START_TIME = "start_time",
    STATUS = "status",
    STEPS = "steps",
    STREET = "street",
    STREET_LINES = "street_lines",
    SUBJECT = "subject",
    TAX_ID = "tax_id",
    TAX_TREATMENT = "tax_treatment",
    TITLE = "title",
    TOTAL = "total",
    TO_BILL = "to_bill",
    VENUE = "venue",
    WEBSITE = "website",
}

impl Field {
    /// The field's name in exports and URLs.
    pub fn name(self) -> Cow<'static, str> {
        match self {
            Self::Named(name) => name.into(),
            Self::Step(step) => format!("step_{}", step.bit()).into(),
        }
    }
}
