//! The list of invoices. What an invoice itself says is in `invoicing`.

use chrono::NaiveDate;

use crate::{
    schema::{
        Behaviour, ExportFormat, Field,
        FieldOrigin::Maintained,
        List, ListSpec, Member, Party, Reference, Value,
        field_spec::{flag, moment, money, number, text},
        fields,
    },
    values::Money,
};

fields! {
    /// What the list shows of an invoice, a draft or a credit note. A credit note's amounts are
    /// below zero.
    Invoice {
        number: String => text("Number").origin(Maintained).indexed(),
        customer: Party => text("Customer").origin(Maintained).required().indexed().grouped(),
        date: NaiveDate => moment("Date").origin(Maintained).indexed(),
        due: NaiveDate => moment("Due").origin(Maintained).indexed(),
        net: Money => money("Net").origin(Maintained),
        tax: Money => money("Tax").origin(Maintained),
        total: Money => money("Total").origin(Maintained).indexed(),
        outstanding: Money => money("Outstanding").origin(Maintained).indexed(),
        stage: String => text("Status").origin(Maintained).required().indexed().grouped()
            .one_of(&Invoice::STAGES).exported_as("status"),
        subject: String => text("Subject").origin(Maintained).not_in_files(),
        draft: bool => flag("Draft").origin(Maintained).internal().not_in_files(),
        customer_id => number("Customer").origin(Maintained).internal().not_in_files(),
        // Another program issued it, so the book has no document for it.
        imported: bool => flag("Imported").origin(Maintained).not_in_files(),
    }
}

pub(super) static INVOICES: ListSpec = ListSpec {
    name: "invoices",
    noun: "invoice",
    title: "Invoices",
    fields: FIELDS,
    primary: Field::NUMBER,
    amount: Some(Field::TOTAL),
    void: Some(Field::DRAFT),
    accounts: None,
    references: &[Reference {
        list: List::Customers,
        name: Field::CUSTOMER,
        id: Field::CUSTOMER_ID,
        code: Field::CUSTOMER_CODE,
    }],
    form: &[],
    needed: &[],
    passes: &[],
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json],
};

impl Invoice {
    pub const DRAFT: &str = "Draft";
    pub const OPEN: &str = "Open";
    pub const PART_PAID: &str = "Part paid";
    pub const PAID: &str = "Paid";
    pub const CREDITED: &str = "Credited";
    pub const CREDIT_NOTE: &str = "Credit note";
    pub const WRITTEN_OFF: &str = "Written off";
    pub const STAGES: [&str; 7] = [
        Self::DRAFT,
        Self::OPEN,
        Self::PART_PAID,
        Self::PAID,
        Self::CREDITED,
        Self::CREDIT_NOTE,
        Self::WRITTEN_OFF,
    ];

    /// Whether this is an issued invoice that has not been credited in full.
    pub fn stands(&self) -> bool {
        !matches!(self.stage.as_str(), Self::DRAFT | Self::CREDITED | Self::CREDIT_NOTE)
    }

    pub fn can_be_credited(&self) -> bool {
        self.stands() && !self.imported
    }
}

impl Behaviour for Invoice {
    fn name(&self) -> &str {
        &self.number
    }

    fn title(&self) -> String {
        match self.stage.as_str() {
            Self::DRAFT => format!("Draft for {}", self.customer.name),
            Self::CREDIT_NOTE => format!("Credit note {}", self.number),
            _ => format!("Invoice {}", self.number),
        }
    }

    fn derived(&self, field: Field) -> Option<Value> {
        match field {
            Field::CUSTOMER_ID => Some(self.customer.id.value()),
            _ => None,
        }
    }

    fn derived_mut(&mut self, field: Field) -> Option<&mut dyn Member> {
        match field {
            Field::CUSTOMER_ID => Some(&mut self.customer.id),
            _ => None,
        }
    }
}
