//! Reading one record, and adding, changing and deleting records of any list.

use greenroom_model::{CellChange, CellError, Filter, List, Record, RecordId, SavedRecord};
#[cfg(feature = "local")]
use greenroom_model::{Query, today};

use super::declare::operations;
use crate::{Api, Result};

operations!(
    /// One record, if it is still in the book.
    #[operation(Read, Minute)]
    async fn record(api: &Api, list: List, id: RecordId) -> Result<Option<SavedRecord>> {
        let query = Query { filter: Filter::only(list, vec![id]), sort: Vec::new() };
        Ok(api.store.rows(&query, 0..1).await?.pop())
    }

    /// Checks a new record and adds it.
    #[operation(Write, Minute)]
    async fn add(api: &Api, record: Record) -> Result<RecordId> {
        let record = record.checked(today())?;
        Ok(api.store.add(&record).await?)
    }

    /// Checks an edited record and saves it, unless someone else has changed it meanwhile.
    #[operation(Write, Minute)]
    async fn update(api: &Api, saved: SavedRecord) -> Result<()> {
        let saved = SavedRecord { record: saved.record.checked(today())?, ..saved };
        Ok(api.store.update(&saved).await?)
    }

    /// Changes all the cells or none. If none, gives the index of one that is refused, and why.
    #[operation(Write, Minute)]
    async fn edit_cells(
        api: &Api,
        list: List,
        cells: Vec<CellChange>,
    ) -> Result<Option<(usize, CellError)>> {
        Ok(api.store.edit_cells(list, &cells).await?)
    }

    /// Moves a record to the place of `target`, in a list that the user orders by hand.
    #[operation(Write, Minute)]
    async fn move_to(api: &Api, list: List, id: RecordId, target: RecordId) -> Result<()> {
        Ok(api.store.move_to(list, id, target).await?)
    }

    /// Deletes what matches, if that is still `expected` records.
    #[operation(Write, Hour)]
    async fn delete(api: &Api, filter: Filter, expected: u64) -> Result<()> {
        Ok(api.store.delete(&filter, expected).await?)
    }
);
