//! Changing cells of several records: all of them, or none.

use std::collections::BTreeMap;

use greenroom_model::{
    CellChange, CellError, Field, Formats, List, RecordId, SavedRecord, errors::Refusal,
    text::counted,
};

use super::edits::save_edit;
use crate::{
    error::Result,
    ledger::{self, Scope},
    sql::select,
    store::Store,
};

/// The index of a cell whose change cannot be made, and the reason.
type RejectedCell = (usize, CellError);

/// A change to a cell, with its index among all that were asked for.
type IndexedCell<'a> = (usize, &'a CellChange);

impl Store {
    /// Saves every cell, or returns one that cannot be saved. Someone else's edit conflicts only if
    /// it changed the same field of the same record.
    pub async fn edit_cells(
        &self,
        list: List,
        cells: &[CellChange],
    ) -> Result<Option<RejectedCell>> {
        if cells.len() > CellChange::MOST || !cells.iter().all(|cell| is_editable(list, cell)) {
            return Err(Refusal::CellsNotEditable.into());
        }
        let mut by_record: BTreeMap<RecordId, Vec<IndexedCell>> = BTreeMap::new();
        for (index, cell) in cells.iter().enumerate() {
            by_record.entry(cell.id).or_default().push((index, cell));
        }
        let formats = self.settings().await?.formats();
        let mut change = self.change().await?;
        let ids: Vec<_> = by_record.keys().copied().collect();
        let mut titles = Vec::new();
        let mut affected = Scope::default();
        for old in select::by_ids(&mut change.tx, list, &ids).await? {
            let own_cells = by_record.remove(&old.id).unwrap_or_default();
            match with_cells(&old, own_cells, formats) {
                Ok(new) if new == old => {}
                Ok(new) => titles.push(save_edit(&mut change, &new, &mut affected).await?),
                Err(rejected) => return Ok(Some(rejected)),
            }
        }
        // The cells that are left belong to records that were not found.
        if let Some((index, _)) = by_record.values().flatten().next() {
            return Ok(Some((*index, CellError::RecordDeleted)));
        }
        let label = match &titles[..] {
            [] => return Ok(None),
            [title] => format!("Edit {title}"),
            all => format!("Edit {}", counted(all.len() as u64, list.noun())),
        };
        ledger::follow(&mut change, &affected).await?;
        change.commit(label, None).await
    }
}

fn is_editable(list: List, cell: &CellChange) -> bool {
    let Some(spec) = list.spec(cell.field) else { return false };
    spec.is_cell() && cell.now.kind().is_none_or(|kind| kind == spec.kind)
}

/// The record with these cells changed, if it is then valid and no one else has changed them.
fn with_cells(
    old: &SavedRecord,
    mut cells: Vec<IndexedCell>,
    formats: Formats,
) -> Result<SavedRecord, RejectedCell> {
    // A new start moves the end, so an end that is given is applied after it.
    cells.sort_by_key(|(_, cell)| cell.field == Field::END);
    let mut record = old.record.clone();
    for (index, CellChange { field, was, now, .. }) in &cells {
        let rejected = |error| (*index, CellError::Field(error));
        let stored = old.record.get(*field).map_err(rejected)?;
        if stored != *was && stored != *now {
            return Err((*index, CellError::ChangedMeanwhile(stored.shown(formats))));
        }
        record = record.with_cell(*field, now.clone()).map_err(rejected)?;
    }
    let record = record.checked(greenroom_model::today()).map_err(|problem| {
        let culprit = cells.iter().find(|(_, cell)| cell.field == problem.field).or(cells.first());
        (culprit.map_or(0, |(index, _)| *index), CellError::Invalid(problem.reason))
    })?;
    Ok(SavedRecord { record, ..*old })
}
