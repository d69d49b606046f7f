//! The open book, as context for every page.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    api::{Api, FirstRows, Overview},
    controls::Locale,
    device::Device,
    model::{Formats, List, Saved},
};

/// Reading any part of it subscribes the reader to changes in that part, whoever makes them.
#[derive(Clone, Copy, PartialEq)]
pub struct Book {
    pub(super) device: CopyValue<Device>,
    pub(super) first_rows: CopyValue<Option<FirstRows>>,
    pub overview: Memo<Overview>,
    pub revision: Memo<u64>,
    pub formats: Memo<Formats>,
    pub locale: Memo<Locale>,
    pub today: Memo<NaiveDate>,
    /// Takes all of the book off the screen, after signing out.
    pub forget: Callback,
}

impl Book {
    pub fn api(&self) -> Api {
        self.device.read().api()
    }

    pub fn device(&self) -> Device {
        self.device.cloned()
    }

    /// The rows that came with the page. They are given once, and only while the book is as it was.
    pub fn take_first_rows(mut self, list: List) -> Option<Vec<Saved>> {
        let first = self.first_rows.write().take()?;
        (first.list == list && *self.revision.peek() == 0).then_some(first.rows)
    }
}

pub fn use_book() -> Book {
    use_context()
}
