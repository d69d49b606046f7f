//! Looking at a list: its rows, totals and groups, and its saved views and highlight rules.

use std::ops::Range;

use greenroom_model::{
    Field, Filter, HighlightRule, List, Query, RecordGroup, RecordId, SavedRecord, SavedView, Sort,
    Summary,
};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::limits::{MOST_IDS, MOST_ROWS, check_count, check_range};
use crate::{Api, Result};

operations!(
    /// How many records match.
    #[operation(Read, Minute)]
    async fn count(api: &Api, filter: Filter) -> Result<u64> {
        Ok(api.store.count(&filter).await?)
    }

    /// The totals of the records that match.
    #[operation(Read, Minute)]
    async fn summary(api: &Api, filter: Filter) -> Result<Summary> {
        Ok(api.store.summary(&filter).await?)
    }

    /// The records at these positions.
    #[operation(Read, Minute)]
    async fn rows(api: &Api, query: Query, range: Range<u64>) -> Result<Vec<SavedRecord>> {
        check_range(&range, MOST_ROWS)?;
        Ok(api.store.rows(&query, range).await?)
    }

    /// The first rows of a sort that the user may be about to choose, if they cost next to nothing.
    #[operation(Read, Minute)]
    async fn rows_at_hand(api: &Api, query: Query, count: u64) -> Result<Option<Vec<SavedRecord>>> {
        check_count(count, MOST_ROWS)?;
        Ok(api.store.rows_at_hand(&query, count).await?)
    }

    /// The ids of the records at these positions.
    #[operation(Read, Minute)]
    async fn ids(api: &Api, query: Query, range: Range<u64>) -> Result<Vec<RecordId>> {
        check_range(&range, MOST_IDS)?;
        Ok(api.store.ids(&query, range).await?)
    }

    /// The position of a record, if it matches.
    #[operation(Read, Minute)]
    async fn position(api: &Api, query: Query, id: RecordId) -> Result<Option<u64>> {
        Ok(api.store.position(&query, id).await?)
    }

    /// The position of the next record, looking on from `from`, whose field starts with `prefix`.
    #[operation(Read, Minute)]
    async fn find(
        api: &Api,
        query: Query,
        field: Field,
        prefix: String,
        from: u64,
    ) -> Result<Option<u64>> {
        Ok(api.store.find(&query, field, &prefix, from).await?)
    }

    /// The groups that the matching records fall into by a field.
    #[operation(Read, Minute)]
    async fn groups(api: &Api, filter: Filter, by: Sort) -> Result<Vec<RecordGroup>> {
        Ok(api.store.groups(&filter, by).await?)
    }

    /// Saves a view of a list under its name.
    #[operation(Write, Minute)]
    async fn save_view(api: &Api, list: List, view: SavedView) -> Result<()> {
        Ok(api.store.save_view(list, &view).await?)
    }

    /// Deletes the saved view with this name.
    #[operation(Write, Minute)]
    async fn delete_view(api: &Api, list: List, name: String) -> Result<()> {
        Ok(api.store.delete_view(list, &name).await?)
    }

    /// Replaces a list's highlight rules, if they are still the `known` ones.
    #[operation(Write, Minute)]
    async fn save_rules(
        api: &Api,
        list: List,
        known: Vec<HighlightRule>,
        rules: Vec<HighlightRule>,
    ) -> Result<()> {
        Ok(api.store.save_rules(list, &known, &rules).await?)
    }
);
