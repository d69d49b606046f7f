//! Makes the controls of a list's page write numbers and dates as the book does.

use dioxus::prelude::*;

use crate::{
    controls::{Locale, Wording},
    model::{DecimalMark, Formats},
    pages::book::use_book,
};

const BLOCK_TOO_LARGE: &str = "Nothing was changed: that is more than {count} cells. \
                               Save them as a file, and use Import.";

/// Provides a [`Wording`] and a [`Locale`] that follow the book's formats.
pub fn use_book_locale_provider() {
    let book = use_book();
    let wanted = use_memo(move || wording_and_locale(book.locale.cloned(), book.formats.cloned()));
    let mut wording = use_context_provider(|| Signal::new(wanted.peek().0.clone()));
    let mut locale = use_context_provider(|| Signal::new(wanted.peek().1));
    use_effect(move || {
        let (new_wording, new_locale) = wanted();
        if new_wording != *wording.peek() || new_locale != *locale.peek() {
            wording.set(new_wording);
            locale.set(new_locale);
        }
    });
}

fn wording_and_locale(mut locale: Locale, formats: Formats) -> (Wording, Locale) {
    let (decimal, thousands) = formats.marks();
    let mut wording = Wording::default();
    wording.decimal_mark = if decimal == DecimalMark::Comma { "," } else { "." }.into();
    wording.thousands_mark = thousands.to_string().into();
    wording.block_too_large = BLOCK_TOO_LARGE.into();
    locale.date_pattern = formats.date.pattern();
    (wording, locale)
}
