//! Cells that are edited in place, pasted into or filled down.

use crate::{
    controls::{CellEditor, Edit},
    model::{CellChange, Field, FieldKind, Formats, Saved, Value, text::counted},
    pages::{
        book::Book,
        column_filters::choice_names,
        parts::{Toaster, sentence},
        row::Row,
    },
};

/// It gives a [`Value`].
pub fn editor(field: Field, formats: Formats) -> CellEditor<Row<Saved>> {
    let write = move |saved: &Row<Saved>| match saved.record.get(field) {
        Value::Moment(moment) => formats.date(moment.date()),
        Value::Money(amount) => formats.bare_money(amount),
        value => value.shown(formats),
    };
    let editor = CellEditor::new(write, move |_, text| {
        Value::of_cell(field.kind(), text, formats).map_err(|reason| sentence(&reason))
    });
    match field.kind() {
        FieldKind::Flag => editor.with_choices(choice_names(field)),
        FieldKind::Moment | FieldKind::Birthday => editor.with_calendar(),
        _ => editor,
    }
}

pub async fn save(edits: Vec<Edit<Row<Saved>>>, book: Book, toaster: Toaster) {
    let Some(first) = edits.first() else { return };
    let list = first.row().record.list();
    let change = |edit: &Edit<Row<Saved>>| {
        let field = Field::named(list, edit.column())?;
        Some(CellChange {
            id: edit.row().id,
            field,
            was: edit.row().record.get(field),
            now: edit.value()?,
        })
    };
    let Some(cells) = edits.iter().map(change).collect::<Option<Vec<_>>>() else { return };
    let done = match &cells[..] {
        [only] => {
            format!("Saved {}.", first.row().record.with_cell(only.field, only.now.clone()).title())
        }
        all => format!("Saved {}.", counted(all.len() as u64, "cell")),
    };
    let (edit, reason) = match book.api().edit_cells(list, cells).await {
        Ok(None) => return toaster.changed(done),
        Ok(Some((place, reason))) => (edits.get(place).unwrap_or(first), sentence(&reason)),
        Err(error) => (first, sentence(&error)),
    };
    if edit.is_open() {
        edit.refuse(reason)
    } else {
        toaster.fail(&format!("“{}” was not saved. {reason}", edit.text()))
    }
}
