//! The column or SQL expression that stands for each field of a list.

use greenroom_model::{Alphabet, Field, FieldKind, List, ListSpec, Standing, text};

/// A field's column, or the expression that works it out.
pub fn column(list: List, field: Field) -> String {
    if list.is_standing(field) {
        return standing_text(str::to_owned);
    }
    match field {
        Field::CLASH => include_str!("clash.sql").to_owned(),
        Field::Step(step) => format!("(steps >> {} & 1)", step.bit()),
        Field::Named(name) => field.spec().column.unwrap_or(name).to_owned(),
    }
}

/// The column that holds a text field's [key](Alphabet::key).
pub fn key_column(list: List, field: Field) -> String {
    if list.is_standing(field) {
        standing_text(text::fold)
    } else {
        format!("{}_key", field.name())
    }
}

/// The column to sort a field by.
pub fn order_column(list: List, field: Field) -> String {
    match field.kind() {
        FieldKind::Text if field == Field::CODE => "code_order".to_owned(),
        FieldKind::Text => key_column(list, field),
        _ => column(list, field),
    }
}

/// A text field's sort key without the part that depends on the book's alphabet. Rules compare it.
pub fn alphabet_free_key(list: List, field: Field) -> String {
    let key = order_column(list, field);
    let separator = u32::from(Alphabet::KEY_SEPARATOR);
    format!("substr({key}, instr({key}, char({separator})) + 1)")
}

/// What a record adds to a field's total: zero if the list lacks the field, or the record is void.
pub fn summand(list: List, field: Field) -> String {
    if !list.has(field) {
        return "0".to_owned();
    }
    match list.description() {
        ListSpec { amount: Some(amount), void: Some(void), .. } if *amount == field => {
            format!("iif({}, 0, {})", column(list, *void), column(list, field))
        }
        _ => column(list, field),
    }
}

/// The label of an account's standing, as `transform` writes it.
fn standing_text(transform: fn(&str) -> String) -> String {
    let [owes, owed, settled] = Standing::ALL.map(|standing| transform(standing.label()));
    format!("(CASE sign(balance) WHEN 1 THEN '{owes}' WHEN -1 THEN '{owed}' ELSE '{settled}' END)")
}

/// A number that sorts as the label of an account's standing does.
pub fn standing_rank() -> String {
    let rank =
        |own: Standing| Standing::ALL.iter().filter(|other| other.label() < own.label()).count();
    let [owes, owed, settled] = Standing::ALL.map(rank);
    format!("(CASE sign(balance) WHEN 1 THEN {owes} WHEN -1 THEN {owed} ELSE {settled} END)")
}
