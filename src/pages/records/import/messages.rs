//! An import's failures and notes in the dialog's words.

use dioxus::prelude::*;

use super::labels;
use crate::{
    model::{ImportFailure, ImportReport},
    pages::book::Book,
};

pub fn failure(failure: &ImportFailure, book: Book) -> String {
    failure.message(&|option| labels::control(option, &book.overview.peek().steps))
}

pub fn remarks(report: &ImportReport, book: Book) -> Vec<String> {
    report.remarks(&|option| labels::control(option, &book.overview.peek().steps))
}
