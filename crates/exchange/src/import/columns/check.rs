//! Refusing a file whose columns are not enough to import it.

use greenroom_model::{
    Excerpt, Field, ImportFailure, ImportFault, ImportOptions, Unused, text::fold,
};

use super::mapping::{Columns, FieldSource, is_amount};
use crate::import::{context::ImportContext, values::word_lists::header_key};

/// The most headers that a message lists.
const HEADERS_LISTED: usize = 30;

/// Refuses headers that the user's mapping does not fit, that leave a needed field without a
/// column, or that leave the column of an amount in doubt.
pub fn check_columns(
    columns: &Columns,
    context: &ImportContext,
    options: &ImportOptions,
) -> Result<(), ImportFailure> {
    let headers =
        || columns.headers.iter().take(HEADERS_LISTED).map(|header| Excerpt::of(header)).collect();
    let refuse = |fault: ImportFault| Err(ImportFailure::at(columns.line, fault));

    let importable = context.steps.importable(context.list);
    for (field, _) in options.map.iter().chain(&options.set) {
        if !importable.contains(field) {
            return Err(ImportFailure::NotImportable(context.list, Some(*field)));
        }
    }
    if options.unused == Unused::Notes && !importable.contains(&Field::NOTES) {
        return Err(ImportFailure::NotImportable(context.list, Some(Field::NOTES)));
    }
    for (_, header) in &options.map {
        if !header.is_empty() && columns.headers.iter().all(|own| fold(own) != fold(header)) {
            return refuse(ImportFault::NoSuchColumn(Excerpt::of(header), headers()));
        }
    }
    let mut needed = context.list.description().needed.iter();
    if let Some([field, ..]) = needed.find(|any_of| !any_of.iter().any(|field| columns.has(*field)))
    {
        return refuse(ImportFault::NoColumnFor(*field, headers()));
    }
    for FieldSource { field, index, .. } in columns.in_file() {
        if !is_amount(*field) || columns.is_mapped(*field) {
            continue;
        }
        let key = header_key(columns.header(*index));
        if columns.headers.iter().filter(|other| header_key(other) == key).count() > 1 {
            return refuse(ImportFault::SeveralColumnsFor(*field, headers()));
        }
    }
    Ok(())
}
