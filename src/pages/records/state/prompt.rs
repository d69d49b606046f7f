//! The dialogs that a list's page can open.

use std::rc::Rc;

use dioxus::prelude::*;

use crate::{
    model::{Filter, SavedRecord},
    pages::parts::{Later, Part},
};

/// A dialog of a list's page. Only one is open at a time.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a page has only one")]
pub enum Prompt {
    /// Edits a record, or with `None` adds one.
    Edit(Option<SavedRecord>),
    /// Confirms deleting the records that match the filter.
    Delete(Filter),
    Import,
    Rules,
    Columns,
    /// Edits the columns' filters, starting at the named column or else at the primary one.
    Filter(Option<String>),
    SaveView,
    /// A dialog that only one list has. See [`Prompt::custom`].
    Custom(Rc<dyn Fn(Callback) -> Element>),
}

impl Prompt {
    /// A dialog that only one list has. `draw` is given the callback that closes it.
    pub fn custom(draw: impl Fn(Callback) -> Element + 'static) -> Self {
        Self::Custom(Rc::new(draw))
    }

    /// A dialog that only one list has, and whose code a browser fetches when it is first opened.
    pub fn later(part: impl Fn(Callback) -> Part + 'static) -> Self {
        Self::custom(move |on_close| rsx! { Later { part: part(on_close) } })
    }
}
