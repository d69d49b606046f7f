use chrono::NaiveDate;

use super::{
    ExportFormat, Field, List, ListSpec, Money,
    Origin::Kept,
    Party, Record, RecordId, Reference, Value,
    field_spec::{flag, moment, money, number, text},
    list_spec::{Behaviour, fields},
};

fields! {
    /// What a list shows of an invoice, a draft or a credit note. The amounts of the last are below zero.
    Invoice {
        number: String => text("Number").origin(Kept).indexed(),
        customer: Party => text("Customer").origin(Kept).required().indexed().grouped(),
        date: NaiveDate => moment("Date").origin(Kept).indexed(),
        due: NaiveDate => moment("Due").origin(Kept).indexed(),
        net: Money => money("Net").origin(Kept),
        tax: Money => money("Tax").origin(Kept),
        total: Money => money("Total").origin(Kept).indexed(),
        outstanding: Money => money("Outstanding").origin(Kept).indexed(),
        stage: String => text("Status").origin(Kept).required().indexed().grouped().one_of(&Invoice::STAGES).exported_as("status"),
        subject: String => text("Subject").origin(Kept).not_in_files(),
        draft: bool => flag("Draft").origin(Kept).internal().not_in_files(),
        customer_id => number("Customer").origin(Kept).internal().not_in_files(),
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
    pub const STAGES: [&str; 6] =
        [Self::DRAFT, Self::OPEN, Self::PART_PAID, Self::PAID, Self::CREDITED, Self::CREDIT_NOTE];

    pub fn can_be_credited(&self) -> bool {
        [Self::OPEN, Self::PART_PAID, Self::PAID].contains(&&*self.stage)
    }
}

impl Behaviour for Invoice {
    fn name(&self) -> &str {
        &self.number
    }

    fn title(&self) -> String {
        match &*self.stage {
            Self::DRAFT => format!("Draft for {}", self.customer.name),
            Self::CREDIT_NOTE => format!("Credit note {}", self.number),
            _ => format!("Invoice {}", self.number),
        }
    }

    fn derived(&self, field: Field) -> Value {
        if field == Field::CUSTOMER_ID { Value::Number(self.customer.id.0) } else { Value::Empty }
    }

    fn set_derived(&mut self, field: Field, value: Value) {
        if let (Field::CUSTOMER_ID, Value::Number(id)) = (field, value) {
            self.customer.id = RecordId(id);
        }
    }
}

impl Record {
    pub fn invoice(&self) -> Option<&Invoice> {
        if let Self::Invoice(invoice) = self { Some(invoice) } else { None }
    }
}
