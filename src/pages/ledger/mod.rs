//! What customers and artists share: a history, and the dialogs that add to it.

mod entry;
mod history;
mod invoice_or_booking;
mod reverse;

pub use entry::EntryDialog;
pub use history::History;

use super::{
    parts::Part,
    records::{PageState, Prompt},
};
use crate::{
    controls::Command,
    model::{Debt, EntryKind, Holder},
    pages::glyphs,
};

/// The command that opens the entry dialog on one kind. `debt` is what the entry is meant for.
pub fn entry_command(
    page: PageState,
    holder: Holder,
    kind: EntryKind,
    debt: Option<Debt>,
) -> Command {
    let (label, glyph) = match kind {
        EntryKind::Charge => ("Record charge".to_owned(), glyphs::CHARGE),
        EntryKind::WriteOff => ("Write off".to_owned(), glyphs::CLOSE),
        _ => (format!("Record {}", kind.name()), glyphs::PAYMENT),
    };
    let dialog = Prompt::later(move |on_close| Part::Entry(holder, kind, debt, on_close));
    Command::new(label, move || page.open_prompt(dialog.clone())).icon(glyph)
}
