//! Changing cells of several records: all of them, or none.

use std::collections::BTreeMap;

use greenroom_model::{
    CellChange, Field, Formats, List, RecordId, Saved,
    text::counted,
    {self},
};

use super::{Result, Store, StoreError, records::save, select};

/// The place of a change that cannot be made, and why.
type Objection = (usize, String);

impl Store {
    /// Only a change to the very same field is in the way of one.
    pub async fn edit_cells(&self, list: List, cells: &[CellChange]) -> Result<Option<Objection>> {
        let fits = |cell: &CellChange| {
            list.spec(cell.field).is_some_and(|spec| {
                spec.is_cell() && cell.now.kind().is_none_or(|kind| kind == spec.kind)
            })
        };
        if cells.len() > CellChange::MOST || !cells.iter().all(fits) {
            return Err(StoreError::Refused("these cells cannot be edited in place".into()));
        }
        let mut by_record: BTreeMap<RecordId, Vec<(usize, &CellChange)>> = BTreeMap::new();
        cells
            .iter()
            .enumerate()
            .for_each(|(place, cell)| by_record.entry(cell.id).or_default().push((place, cell)));
        let (formats, mut change, mut titles) =
            (self.settings().await?.formats(), self.change().await?, Vec::new());
        let found =
            select::by_ids(&mut change.tx, list, &Vec::from_iter(by_record.keys().copied()))
                .await?;
        for old in found {
            match edited(&old, by_record.remove(&old.id).unwrap_or_default(), formats) {
                Ok(new) if new == old => {}
                Ok(new) => titles.push(save(&mut change, &new).await?),
                Err(objection) => return Ok(Some(objection)),
            }
        }
        match (by_record.values().flatten().next(), &titles[..]) {
            (Some((place, _)), _) => Ok(Some((*place, "it has been deleted meanwhile".to_owned()))),
            (None, []) => Ok(None),
            (None, [title]) => change.commit(format!("Edit {title}"), None).await,
            (None, all) => {
                change
                    .commit(format!("Edit {}", counted(all.len() as u64, list.noun())), None)
                    .await
            }
        }
    }
}

fn edited(
    old: &Saved,
    mut cells: Vec<(usize, &CellChange)>,
    formats: Formats,
) -> std::result::Result<Saved, Objection> {
    // A new start moves the end, so an end that is given comes after it.
    cells.sort_by_key(|(_, cell)| cell.field == Field::END);
    let mut record = old.record.clone();
    for (place, CellChange { field, was, now, .. }) in &cells {
        let theirs = old.record.get(*field);
        if theirs != *was && theirs != *now {
            return Err((
                *place,
                format!(
                    "someone else has saved “{}”. To replace that, press Escape and edit again",
                    theirs.shown(formats)
                ),
            ));
        }
        record = record.with_cell(*field, now.clone());
    }
    let record = record.checked(greenroom_model::today()).map_err(|problem| {
        let culprit = cells.iter().find(|(_, cell)| cell.field == problem.field).or(cells.first());
        (culprit.map_or(0, |(place, _)| *place), problem.reason)
    })?;
    Ok(Saved { record, ..*old })
}
