//! How records look in a list. A column's id is its field's name.

use chrono::NaiveDate;

use crate::{
    controls::{Column, Highlight, Highlighter, SortKey},
    model::{Field, FieldKind, FieldSpec, Formats, HighlightRule, List, Saved, Sort, Value},
};

/// A list's own columns, with a hidden one at `place` for each field that has none.
pub fn completed(
    list: List,
    (mut own, place): (Vec<Column<Saved>>, usize),
    formats: Formats,
) -> Vec<Column<Saved>> {
    let is_left_out = |spec: &FieldSpec| {
        let name = spec.field.name();
        spec.is_stored()
            && spec.is_exported
            && !spec.is_internal
            && own.iter().all(|column| column.identity() != name)
    };
    let hidden = |field: Field| {
        let width = if field.kind() == FieldKind::Flag { 100.0 } else { 160.0 };
        editable(list, field, formats).width(width).hidden()
    };
    let (rest, place) = (list.fields_where(is_left_out), place.min(own.len()));
    own.splice(place..place, rest.into_iter().map(hidden));
    own
}

pub fn column(field: Field, formats: Formats) -> Column<Saved> {
    labelled(field, field.label(), formats)
}

/// A column that is edited in place, if one line of plain typing is all that its field needs.
pub fn editable(list: List, field: Field, formats: Formats) -> Column<Saved> {
    let is_typed = |spec: &FieldSpec| {
        spec.is_plain()
            && !spec.is_multiline
            && matches!(spec.kind, FieldKind::Text | FieldKind::Money)
    };
    if list.spec(field).is_some_and(is_typed) {
        column(field, formats).editable_if(move |saved, text| {
            super::cell::edited(saved, field, text, formats).map(drop)
        })
    } else {
        column(field, formats)
    }
}

pub fn labelled(field: Field, label: &str, formats: Formats) -> Column<Saved> {
    let text = move |saved: &Saved| saved.record.shown(field, formats);
    // The clipboard takes forms that any spreadsheet reads alike.
    let plain = move |saved: &Saved| match saved.record.get(field) {
        // With no thousands marks, but the decimal mark that the user's spreadsheet expects.
        Value::Money(amount) => formats.bare_money(amount),
        _ => saved.record.shown(field, Formats::PLAIN),
    };
    let column = match field.kind() {
        FieldKind::Text if field == Field::NAME => Column::text(label, text).primary(),
        FieldKind::Text => Column::text(label, text),
        FieldKind::Money | FieldKind::Number => {
            Column::number(label, text, |text| text).copy_as(plain)
        }
        FieldKind::Birthday | FieldKind::Flag | FieldKind::Moment => {
            Column::formatted(label, text, |text| text).copy_as(plain)
        }
    };
    let column = column.id(field.name()).class(format!("cell-{}", field.name()));
    if field.spec().is_sortable { column.sortable() } else { column }
}

pub fn highlighter(rules: Vec<HighlightRule>, today: NaiveDate) -> Highlighter<Saved> {
    Highlighter::from(move |saved: &Saved| {
        let rule = HighlightRule::first_match(&rules, &saved.record, today)?;
        Some(Highlight::named(rule.colour.name()).labelled(rule.name.as_str()))
    })
}

/// The class that strikes a row through.
pub fn void_class(saved: Saved) -> Option<String> {
    saved.record.is_void().then(|| "void".to_owned())
}

pub fn sorts(list: List, keys: &[SortKey]) -> Vec<Sort> {
    keys.iter()
        .filter_map(|key| {
            Some(Sort { field: Field::named(list, &key.column)?, descending: key.descending })
        })
        .collect()
}

pub fn sort_keys(sorts: &[Sort]) -> Vec<SortKey> {
    sorts
        .iter()
        .map(|sort| SortKey { column: sort.field.name().into_owned(), descending: sort.descending })
        .collect()
}
