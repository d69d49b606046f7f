//! Converts between the list view's sort keys and the book's sorts.

use crate::{
    controls::SortKey,
    model::{Field, List, Sort},
};

/// The book's sorts for a list view's keys. A key whose column is not a field is left out.
pub fn to_sorts(list: List, keys: &[SortKey]) -> Vec<Sort> {
    let to_sort = |key: &SortKey| {
        let field = Field::named(list, &key.column)?;
        Some(Sort { field, descending: key.descending })
    };
    keys.iter().filter_map(to_sort).collect()
}

pub fn to_sort_keys(sorts: &[Sort]) -> Vec<SortKey> {
    sorts
        .iter()
        .map(|sort| SortKey { column: sort.field.name().into_owned(), descending: sort.descending })
        .collect()
}
