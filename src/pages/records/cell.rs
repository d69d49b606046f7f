//! Saving a cell that was edited in place.

use dioxus::prelude::*;

use crate::{
    controls::Edit,
    model::{self, Field, Formats, Saved, Value},
    pages::{
        book::Book,
        parts::{Toaster, sentence},
    },
};

/// The record with what was typed, or what is wrong with that.
pub fn edited(saved: &Saved, field: Field, text: &str, formats: Formats) -> Result<Saved, String> {
    let value = Value::typed(field.kind(), text, formats, model::today())
        .map_err(|reason| sentence(&reason))?;
    let record = saved
        .record
        .with(field, value)
        .checked(model::today())
        .map_err(|problem| sentence(&problem.reason))?;
    Ok(Saved { record, ..*saved })
}

pub async fn save(edit: Edit<Saved>, book: Book, toaster: Toaster) {
    let (opened, formats) = (edit.row(), *book.formats.peek());
    let Some(field) = Field::named(opened.record.list(), edit.column()) else { return };
    let save = async {
        // From the record as it is now, so that only a change to this very field is in the way.
        let now = book
            .api()
            .record(opened.record.list(), opened.id)
            .await
            .map_err(|error| sentence(&error))?;
        let now = now.ok_or("It has been deleted meanwhile.")?;
        let (saved, theirs) = (edited(&now, field, edit.text(), formats)?, now.record.get(field));
        if saved == now {
            return Ok(());
        }
        if theirs != opened.record.get(field) {
            return Err(format!(
                "Someone else has saved “{}”. To replace that, press Escape and edit again.",
                theirs.shown(formats)
            ));
        }
        let title = saved.record.title();
        book.api().update(saved).await.map_err(|error| sentence(&error))?;
        toaster.changed(format!("Saved {title}."));
        Ok(())
    };
    match save.await {
        Err(reason) if edit.is_open() => edit.refuse(reason),
        Err(reason) => toaster.fail(&format!("“{}” was not saved. {reason}", edit.text())),
        Ok(()) => {}
    }
}
