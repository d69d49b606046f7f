//! Matching columns to fields by their headers, and by the user's choices.

use greenroom_model::{
    Field, FieldKind, ImportOptions, TextShape,
    text::{fold, squashed},
};

use super::{
    header_names::{HeaderName, names_in},
    mapping::{Columns, FieldSource, is_export_header},
};
use crate::{
    import::{
        context::ImportContext,
        values::word_lists::{header_key, is_among},
    },
    read::Row,
};

/// A field, and the list of the headers that it goes by, the most telling first.
type FieldNames = (Field, String);

/// Reads a row as headers. What the user has mapped comes before the usual names.
pub fn match_by_header(row: &Row, context: &ImportContext, options: &ImportOptions) -> Columns {
    let mut columns = Columns::new(row, context, options.map.clone());
    if !options.forget_map {
        recall_mapping(&mut columns, context);
    }
    for (field, header) in columns.map.clone().iter().filter(|(_, header)| !header.is_empty()) {
        let exact = columns.headers.iter().position(|other| other == header.trim());
        let similar = || columns.headers.iter().position(|other| fold(other) == fold(header));
        if let Some(index) = exact.or_else(similar) {
            columns.add(*field, index);
        }
    }
    let mut fields: Vec<FieldNames> = Vec::new();
    for field in context.steps.importable(context.list) {
        if columns.is_mapped(field) {
            continue;
        }
        match context.list.spec(field) {
            Some(spec) if spec.needs_exact_header => {
                let own = columns.headers.iter().position(|header| is_export_header(header, spec));
                if let Some(index) = own.filter(|index| !columns.is_used(*index)) {
                    columns.add(field, index);
                }
            }
            _ => fields.push((field, usual_names(field, context))),
        }
    }
    match_exact_names(&mut columns, context, &fields);
    if context.is_of_contacts() {
        match_longer_names(&mut columns, context, &fields);
        group_addresses(&mut columns, context);
    }
    for (field, value) in &options.set {
        columns.add_fixed_value(*field, value);
    }
    columns
}

fn usual_names(field: Field, context: &ImportContext) -> String {
    match field {
        Field::Step(step) => format!("{} {}", header_key(context.steps.name(step)), step.headers()),
        Field::Named(name) => {
            let headers = context.list.spec(field).map_or("", |spec| spec.headers);
            format!("{headers} {}", header_key(name))
        }
    }
}

/// Adds what was chosen for an earlier file with these headers, except where the user has now
/// chosen something else for a field or a column.
fn recall_mapping(columns: &mut Columns, context: &ImportContext) {
    if context.mappings.is_empty() {
        return;
    }
    let signature = columns.signature();
    let earlier = context.mappings.iter().filter(|(other, _)| *other == signature);
    let is_free = |(field, header): &&(Field, String)| {
        let clashes = |(chosen_field, chosen_header): &(Field, String)| {
            chosen_field == field || (!header.is_empty() && fold(chosen_header) == fold(header))
        };
        context.steps.importable(context.list).contains(field) && !columns.map.iter().any(clashes)
    };
    let recalled: Vec<_> = earlier.flat_map(|(_, map)| map).filter(is_free).cloned().collect();
    columns.is_remembered = !recalled.is_empty();
    columns.map.extend(recalled);
}

/// Matches the headers that are exactly one of a field's names.
fn match_exact_names(columns: &mut Columns, context: &ImportContext, fields: &[FieldNames]) {
    // What is in brackets counts only where a field's name has it too.
    let key_of = |header: &String| {
        let whole = squashed(header);
        let is_known = fields.iter().any(|(_, names)| is_among(&whole, names));
        if is_known { whole } else { header_key(header) }
    };
    let keys: Vec<String> = columns.headers.iter().map(key_of).collect();
    let columns_named = |names: &str| {
        let mut indexes = Vec::new();
        for name in names.split_whitespace() {
            indexes.extend((0..keys.len()).filter(|index| keys[*index] == name));
        }
        indexes
    };
    for (field, names) in fields {
        let is_free = |index: &usize| is_free_for(columns, *field, *index, context);
        if let Some(index) = columns_named(names).into_iter().find(is_free) {
            columns.add(*field, index);
        }
    }
    if !context.is_of_contacts() {
        return;
    }
    // A contact may have further columns for a phone, an email, a link or a part of an address.
    // A name may have a second one with the same header, as DATEV has for firms and for others.
    for (field, names) in fields {
        let name_header = match columns.index(*field) {
            Some(first) if *field == Field::NAME => Some(header_key(columns.header(first))),
            _ => None,
        };
        for index in columns_named(names) {
            let is_further = context.shape(*field) != TextShape::Plain
                || Some(header_key(columns.header(index))) == name_header;
            if is_further && !columns.is_used(index) {
                columns.add(*field, index);
            }
        }
    }
}

/// Whether a field may be read from a column. A column that the user has mapped to a name may
/// still feed a text field of its own.
fn is_free_for(columns: &Columns, field: Field, index: usize, context: &ImportContext) -> bool {
    let is_name = |field| context.list.spec(field).is_some_and(|spec| spec.is_required);
    let can_share = !is_name(field) && context.list.has(field) && field.kind() == FieldKind::Text;
    let mut users = columns.sources.iter().filter(|source| source.index == index);
    users.all(|user| can_share && is_name(user.field) && columns.is_mapped(user.field))
}

/// Matches headers such as "Billing City", "Telefon privat" and "Client Balance".
fn match_longer_names(columns: &mut Columns, context: &ImportContext, fields: &[FieldNames]) {
    let fits = |field: Field, name: &HeaderName| match context.shape(field) {
        TextShape::Place => !name.had_ending,
        TextShape::Plain => name.group.is_none() && !name.had_ending && field != Field::CODE,
        _ => true,
    };
    let source = |index: usize| {
        names_in(columns.header(index)).iter().find_map(|name| {
            let mut named = fields.iter().filter(|(_, names)| is_among(&name.name, names));
            let (field, _) = named.find(|(field, _)| fits(*field, name))?;
            Some(FieldSource { field: *field, index, address: name.group })
        })
    };
    let unused = (0..columns.headers.len()).filter(|index| !columns.is_used(*index));
    let mut found: Vec<FieldSource> = unused.filter_map(source).collect();
    found.sort_by_key(|source| source.address);
    for mut source in found {
        let shape = context.shape(source.field);
        // The group of a phone or an email has only served to sort it.
        if shape != TextShape::Place {
            source.address = None;
        }
        if shape != TextShape::Plain || !columns.has(source.field) {
            columns.sources.push(source);
        }
    }
}

/// Says which address each part belongs to, where matching its header has not.
fn group_addresses(columns: &mut Columns, context: &ImportContext) {
    // Zoho's "Billing Code" and "Shipping Code" are exact names of the postcode, yet name a group.
    for source in &mut columns.sources {
        if source.field == Field::POSTCODE
            && let Some(header) = columns.headers.get(source.index)
            && squashed(header).ends_with("ingcode")
        {
            source.address = names_in(header).iter().find_map(|name| name.group);
        }
    }
    // "City" goes with "Billing Street", but is part of another address than "Shipping City".
    let is_ungrouped = |source: &FieldSource| {
        source.address.is_none() && context.shape(source.field) == TextShape::Place
    };
    let first_address = columns.sources.iter().filter_map(|source| source.address).min();
    let is_in_first_address_too = |source: &FieldSource| {
        let mut same_field = columns.sources_of(source.field);
        same_field.any(|other| other.address.is_some() && other.address == first_address)
    };
    let is_own_address = columns
        .sources
        .iter()
        .any(|source| is_ungrouped(source) && is_in_first_address_too(source));
    let address = if is_own_address { Some(0) } else { first_address };
    for source in &mut columns.sources {
        if is_ungrouped(source) {
            source.address = address;
        }
    }
}
