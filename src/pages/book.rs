//! The open book, as context for every page.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    api::{Api, FirstRows, Overview},
    controls::Locale,
    device::Device,
    model::{Formats, List, SavedRecord},
};

/// The open book. Reading one of its memos subscribes the reader to changes, whoever makes them.
#[derive(Clone, Copy, PartialEq)]
pub struct Book {
    pub(super) device: CopyValue<Device>,
    pub(super) first_rows: CopyValue<Option<FirstRows>>,
    pub overview: Memo<Overview>,
    /// Rises with each change to the book, and after an outage. Read it to reload on either.
    pub revision: Memo<u64>,
    pub formats: Memo<Formats>,
    pub locale: Memo<Locale>,
    pub today: Memo<NaiveDate>,
    /// Takes the book's data off the screen, after signing out.
    pub forget: Callback,
}

impl Book {
    pub fn api(&self) -> Api {
        self.device.read().api()
    }

    pub fn device(&self) -> Device {
        self.device.cloned()
    }

    /// The rows that were fetched while the web client loaded. They are returned only once, and
    /// only if the book has not changed since.
    pub fn take_first_rows(mut self, list: List) -> Option<Vec<SavedRecord>> {
        let first = self.first_rows.write().take()?;
        let is_current = first.list == list && *self.revision.peek() == 0;
        is_current.then_some(first.rows)
    }
}

pub fn use_book() -> Book {
    use_context()
}
