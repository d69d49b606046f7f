//! How records look in a list. A column's id is its field's name.

use chrono::NaiveDate;

use crate::{
    controls::{Column, Highlight, Highlighter, SortKey},
    model::{Field, FieldKind, Formats, HighlightRule, List, Saved, Sort, Value},
};

pub fn columns(list: List, formats: Formats) -> Vec<Column<Saved>> {
    let of = |field, width| editable(field, formats).width(width);
    match list {
        List::Customers => vec![
            of(Field::Code, 100.0).hide_below(480.0),
            of(Field::Name, 150.0).grow(3.0),
            of(Field::Company, 150.0).grow(3.0).hide_below(680.0),
            of(Field::Email, 190.0).grow(4.0).hide_below(900.0),
            of(Field::Phone, 150.0).hidden(),
            of(Field::City, 110.0).grow(2.0).hide_below(540.0),
            of(Field::Country, 130.0).hide_below(1150.0),
            of(Field::Notes, 200.0).hidden(),
            of(Field::Favourite, 100.0).hidden(),
            of(Field::Status, 100.0).hidden(),
            of(Field::Balance, 120.0),
        ],
        // They depend on the book's steps, and are made with those.
        List::Bookings => Vec::new(),
        List::Artists => vec![
            of(Field::Position, 88.0).hide_below(440.0),
            of(Field::Code, 90.0).hide_below(1100.0),
            of(Field::Name, 160.0).grow(3.0),
            of(Field::FirstName, 110.0).grow(1.0).hide_below(640.0),
            of(Field::LastName, 110.0).grow(1.0).hide_below(640.0),
            of(Field::Birthday, 124.0),
            of(Field::Email, 200.0).grow(3.0).hide_below(900.0),
            of(Field::Phone, 150.0).hidden(),
            of(Field::Notes, 200.0).hidden(),
            of(Field::Active, 80.0).hidden(),
        ],
    }
}

pub fn column(field: Field, formats: Formats) -> Column<Saved> {
    labelled(field, field.label(), formats)
}

/// A column that is edited in place, if one line of plain typing is all that its field needs.
pub fn editable(field: Field, formats: Formats) -> Column<Saved> {
    let is_plain = field.kind() == FieldKind::Text
        && !matches!(field, Field::Notes | Field::Status | Field::Artist | Field::Customer);
    if is_plain || field == Field::Fee {
        column(field, formats).editable_if(move |saved, text| {
            super::cell::edited(saved, field, text, formats).map(drop)
        })
    } else {
        column(field, formats)
    }
}

pub fn labelled(field: Field, label: &str, formats: Formats) -> Column<Saved> {
    let text = move |saved: &Saved| saved.record.get(field).shown(formats);
    // The clipboard takes forms that any spreadsheet reads alike.
    let plain = move |saved: &Saved| match saved.record.get(field) {
        // With no thousands marks, but the decimal mark that the user's spreadsheet expects.
        Value::Money(amount) => formats.bare_money(amount),
        other => other.shown(Formats::PLAIN),
    };
    let column = match field.kind() {
        FieldKind::Text if field == Field::Name => Column::text(label, text).primary(),
        FieldKind::Text => Column::text(label, text),
        FieldKind::Money | FieldKind::Number => {
            Column::number(label, text, |text| text).copy_as(plain)
        }
        FieldKind::Birthday | FieldKind::Flag | FieldKind::Moment => {
            Column::formatted(label, text, |text| text).copy_as(plain)
        }
    };
    let column = column.id(field.name()).class(format!("cell-{}", field.name()));
    if field.is_sortable() { column.sortable() } else { column }
}

pub fn highlighter(rules: Vec<HighlightRule>, today: NaiveDate) -> Highlighter<Saved> {
    Highlighter::from(move |saved: &Saved| {
        let rule = HighlightRule::first_match(&rules, &saved.record, today)?;
        Some(Highlight::named(rule.colour.name()).labelled(rule.name.as_str()))
    })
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
