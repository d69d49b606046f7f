//! How records look in a list. A column's id is its field's name.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::cell_edits::cell_editor;
use crate::{
    controls::{Column, Highlight, Highlighter},
    model::{Field, FieldKind, FieldSpec, Formats, HighlightRule, List, SavedRecord, Value},
    pages::{
        address::column_filters::choice_names,
        book::use_book,
        records::state::{use_list_page, use_page_state},
        row::Row,
    },
};

/// The width in pixels of a column that its list does not define.
const DEFAULT_WIDTH: f64 = 160.0;
/// The width in pixels of a yes-or-no column that its list does not define.
const DEFAULT_FLAG_WIDTH: f64 = 100.0;

/// All the columns of the page's list: its own, and a hidden one for each other field.
pub fn use_columns() -> Memo<Vec<Column<Row<SavedRecord>>>> {
    let book = use_book();
    let list = use_page_state().list;
    let list_page = use_list_page();
    let empty_fields = use_memo(move || book.overview.read().empty_fields(list).to_vec());
    use_memo(move || {
        let formats = book.formats.cloned();
        let (mut columns, index) = list_page.read().columns(formats);
        let index = index.min(columns.len());
        let hidden = hidden_columns(list, &columns, formats);
        columns.splice(index..index, hidden);

        let empty_fields = empty_fields.read();
        let mark_if_empty = |column: Column<Row<SavedRecord>>| {
            let is_empty = empty_fields.iter().any(|field| field.name() == column.identity());
            column.vacant(is_empty)
        };
        columns.into_iter().map(mark_if_empty).collect()
    })
}

/// A hidden column for each stored, exported field that has none among `existing`.
fn hidden_columns(
    list: List,
    existing: &[Column<Row<SavedRecord>>],
    formats: Formats,
) -> Vec<Column<Row<SavedRecord>>> {
    let needs_column = |spec: &FieldSpec| {
        let name = spec.field.name();
        spec.is_stored()
            && spec.is_exported
            && !spec.is_internal
            && existing.iter().all(|column| column.identity() != name)
    };
    let hidden_column = |field: Field| {
        let is_flag = field.kind() == FieldKind::Flag;
        let width = if is_flag { DEFAULT_FLAG_WIDTH } else { DEFAULT_WIDTH };
        editable(list, field, formats).width(width).hidden()
    };
    list.fields_where(needs_column).into_iter().map(hidden_column).collect()
}

/// A read-only column that shows a field under the field's own label.
pub fn column(field: Field, formats: Formats) -> Column<Row<SavedRecord>> {
    labelled(field, field.label(), formats)
}

/// A column with a filter, and with an editor if one line of typing is all that its field needs.
pub fn editable(list: List, field: Field, formats: Formats) -> Column<Row<SavedRecord>> {
    let plain = column(field, formats);
    let choices = choice_names(field);
    // The book does the filtering, so the closures that would give a row's value are never called.
    let filtered = if choices.is_empty() {
        match field.kind() {
            FieldKind::Money | FieldKind::Number | FieldKind::Percent => {
                plain.filter_number(|_| f64::NAN)
            }
            FieldKind::Moment | FieldKind::Birthday => plain.filter_date(|_| None),
            FieldKind::Text | FieldKind::Flag => plain.filter_text(),
        }
    } else {
        plain.filter_values(choices)
    };
    if list.spec(field).is_some_and(FieldSpec::is_cell) {
        filtered.edit_with(cell_editor(field, formats))
    } else {
        filtered
    }
}

/// A read-only column that shows a field under another label.
pub fn labelled(field: Field, label: &str, formats: Formats) -> Column<Row<SavedRecord>> {
    let text = move |saved: &Row<SavedRecord>| saved.record.shown(field, formats);
    // The clipboard takes forms that any spreadsheet reads alike.
    let plain = move |saved: &Row<SavedRecord>| match saved.record.get(field) {
        // No thousands marks, but the decimal mark that the user's spreadsheet expects.
        Ok(Value::Money(amount)) => formats.ungrouped_money(amount),
        _ => saved.record.shown(field, Formats::PLAIN),
    };
    let column = match field.kind() {
        FieldKind::Text if field == Field::NAME => Column::text(label, text).primary(),
        FieldKind::Text => Column::text(label, text),
        FieldKind::Money | FieldKind::Number | FieldKind::Percent => {
            Column::number(label, text, |text| text).copy_as(plain)
        }
        FieldKind::Birthday | FieldKind::Flag | FieldKind::Moment => {
            Column::formatted(label, text, |text| text).copy_as(plain)
        }
    };
    let column = column.id(field.name()).class(format!("cell-{}", field.name()));
    if field.spec().is_sortable { column.sortable() } else { column }
}

/// Colours each row by the first of the rules that it matches.
pub fn highlighter(rules: Vec<HighlightRule>, today: NaiveDate) -> Highlighter<Row<SavedRecord>> {
    Highlighter::from(move |saved: &Row<SavedRecord>| {
        let rule = HighlightRule::first_match(&rules, &saved.record, today)?;
        Some(Highlight::named(rule.colour.name()).labelled(rule.name.as_str()))
    })
}

/// The class that strikes a void row through, or that warns of a row's clash.
pub fn row_class(saved: Row<SavedRecord>) -> Option<String> {
    if saved.record.is_void() {
        Some("void".to_owned())
    } else if saved.record.get(Field::CLASH) == Ok(Value::Flag(true)) {
        Some("clash".to_owned())
    } else {
        None
    }
}
