//! Cells that are edited in place, pasted into or filled down.

use crate::{
    controls::{CellEditor, Edit},
    model::{CellChange, Field, FieldKind, Formats, SavedRecord, Value, text::counted},
    pages::{
        address::column_filters::choice_names,
        book::Book,
        parts::{Toaster, sentence},
        row::Row,
    },
};

/// The editor of a field's cells. It parses what is typed into a [`Value`].
pub fn cell_editor(field: Field, formats: Formats) -> CellEditor<Row<SavedRecord>> {
    let initial_text = move |saved: &Row<SavedRecord>| match saved.record.get(field) {
        Ok(Value::Moment(moment)) => formats.date(moment.date()),
        Ok(Value::Money(amount)) => formats.ungrouped_money(amount),
        Ok(value) => value.shown(formats),
        Err(error) => error.to_string(),
    };
    let editor = CellEditor::new(initial_text, move |_, text| {
        Value::typed_in_cell(field.kind(), text, formats).map_err(|reason| sentence(&reason))
    });
    match field.kind() {
        FieldKind::Flag => editor.with_choices(choice_names(field)),
        FieldKind::Moment | FieldKind::Birthday => editor.with_calendar(),
        _ if !field.spec().choices.is_empty() => {
            editor.with_choices([vec![String::new()], choice_names(field)].concat())
        }
        _ => editor,
    }
}

/// Saves edited cells as one change. If the book refuses, the reason is shown in the editor of the
/// cell at fault, or in a toast if that editor has closed.
pub async fn save_edits(edits: Vec<Edit<Row<SavedRecord>>>, book: Book, toaster: Toaster) {
    let Some(first) = edits.first() else { return };
    let list = first.row().record.list();
    let to_change = |edit: &Edit<Row<SavedRecord>>| {
        let field = Field::named(list, edit.column())?;
        Some(CellChange {
            id: edit.row().id,
            field,
            was: edit.row().record.get(field).ok()?,
            now: edit.value()?,
        })
    };
    let Some(changes) = edits.iter().map(to_change).collect::<Option<Vec<_>>>() else { return };
    let subject = match &changes[..] {
        [only] => {
            let old = &first.row().record;
            // A value that does not fit is refused by the book, below.
            match old.with_cell(only.field, only.now.clone()) {
                Ok(new) => new.title(),
                Err(_) => old.title(),
            }
        }
        _ => counted(changes.len() as u64, "cell"),
    };
    let (refused, reason) = match book.api().edit_cells(list, changes).await {
        Ok(None) => {
            toaster.announce_change(format!("Saved {subject}."));
            return;
        }
        Ok(Some((index, reason))) => (edits.get(index).unwrap_or(first), sentence(&reason)),
        Err(error) => (first, sentence(&error)),
    };
    if refused.is_open() {
        refused.refuse(reason);
    } else {
        toaster.fail(&format!("“{}” was not saved. {reason}", refused.text()));
    }
}
