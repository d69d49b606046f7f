//! How records look in a list. A column's id is its field's name.

use chrono::NaiveDate;

use crate::{
    controls::{Column, Highlight, Highlighter, SortKey},
    model::{Field, FieldKind, FieldSpec, Formats, HighlightRule, List, Saved, Sort, Value},
    pages::{column_filters::choice_names, row::Row},
};

/// A list's own columns, with a hidden one at `place` for each field that has none.
pub fn completed(
    list: List,
    (mut own, place): (Vec<Column<Row<Saved>>>, usize),
    vacant: &[Field],
    formats: Formats,
) -> Vec<Column<Row<Saved>>> {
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
    let mark = |column: Column<Row<Saved>>| {
        let is_vacant = vacant.iter().any(|field| field.name() == column.identity());
        column.vacant(is_vacant)
    };
    own.into_iter().map(mark).collect()
}

pub fn column(field: Field, formats: Formats) -> Column<Row<Saved>> {
    labelled(field, field.label(), formats)
}

/// A column with a filter, and with an editor if one line of typing is all that its field needs.
pub fn editable(list: List, field: Field, formats: Formats) -> Column<Row<Saved>> {
    // The book does the filtering, so no value is ever asked for.
    let column = match (field.kind(), choice_names(field)) {
        (_, names) if !names.is_empty() => column(field, formats).filter_values(names),
        (FieldKind::Money | FieldKind::Number | FieldKind::Percent, _) => {
            column(field, formats).filter_number(|_| f64::NAN)
        }
        (FieldKind::Moment | FieldKind::Birthday, _) => {
            column(field, formats).filter_date(|_| None)
        }
        _ => column(field, formats).filter_text(),
    };
    if list.spec(field).is_some_and(FieldSpec::is_cell) {
        column.edit_with(super::cell::editor(field, formats))
    } else {
        column
    }
}

pub fn labelled(field: Field, label: &str, formats: Formats) -> Column<Row<Saved>> {
    let text = move |saved: &Row<Saved>| saved.record.shown(field, formats);
    // The clipboard takes forms that any spreadsheet reads alike.
    let plain = move |saved: &Row<Saved>| match saved.record.get(field) {
        // With no thousands marks, but the decimal mark that the user's spreadsheet expects.
        Value::Money(amount) => formats.bare_money(amount),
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

pub fn highlighter(rules: Vec<HighlightRule>, today: NaiveDate) -> Highlighter<Row<Saved>> {
    Highlighter::from(move |saved: &Row<Saved>| {
        let rule = HighlightRule::first_match(&rules, &saved.record, today)?;
        Some(Highlight::named(rule.colour.name()).labelled(rule.name.as_str()))
    })
}

/// The class that strikes a row through, or that warns of it.
pub fn row_class(saved: Row<Saved>) -> Option<String> {
    let class = if saved.record.is_void() { "void" } else { "clash" };
    (saved.record.is_void() || saved.record.get(Field::CLASH) == Value::Flag(true))
        .then(|| class.to_owned())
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
