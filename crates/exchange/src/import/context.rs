//! What an import needs to know of the book.

use chrono::NaiveDate;
use greenroom_model::{Currency, Field, List, Steps, TextShape};

pub struct ImportContext {
    /// The list that the file is imported into.
    pub list: List,
    pub steps: Steps,
    pub currency: Option<Currency>,
    /// For each earlier file, the signature of its headers and the columns that the user chose.
    pub mappings: Vec<(String, Vec<(Field, String)>)>,
    pub today: NaiveDate,
}

impl ImportContext {
    pub(super) fn shape(&self, field: Field) -> TextShape {
        self.list.spec(field).map_or(TextShape::Plain, |spec| spec.shape)
    }

    /// Whether the list's records are people or firms, as customers are and bookings are not.
    pub(super) fn is_of_contacts(&self) -> bool {
        self.list.has(Field::NAME)
    }
}
