//! The commands for the book as a whole: `backup`, `restore`, `check`, `undo`, `redo` and `demo`.

use std::path::Path;

use super::output::{Outcome, remark, result};
use crate::{
    api::Api,
    model::{Reversible, text::counted},
};

pub async fn back_up(api: &Api, file: &Path) -> Outcome {
    api.back_up_to(file).await.map_err(|error| format!("{}: {error}", file.display()))?;
    result(&format!("Backed up to {}.", file.display()));
    Ok(())
}

pub async fn restore(book: &Path, backup: &Path) -> Outcome {
    let kept_as = Api::restore_file(book, backup).await?;
    result(&format!("Restored {}.", backup.display()));
    remark(&format!("What it replaced is kept as {kept_as}."));
    Ok(())
}

pub async fn check(api: &Api) -> Outcome {
    let faults = api.check().await?;
    if !faults.is_empty() {
        return Err(format!("the book fails the check.\n{}", faults.join("\n")).into());
    }
    result("The book is sound, and every balance matches its ledger.");
    Ok(())
}

pub async fn undo(api: &Api) -> Outcome {
    let last_change = api.undoable().await?.undo;
    let Reversible { id, label } = last_change.ok_or("commands have left nothing to undo")?;
    api.reverse(id).await?;
    result(&format!("Undone: {label}."));
    Ok(())
}

pub async fn redo(api: &Api) -> Outcome {
    let last_undone = api.undoable().await?.redo;
    let Reversible { id, label } = last_undone.ok_or("commands have left nothing to redo")?;
    api.reverse(id).await?;
    result(&format!("Redone: {label}."));
    Ok(())
}

pub async fn demo(api: &Api, customers: u64, bookings: u64) -> Outcome {
    // A booking needs a customer.
    let bookings = if customers == 0 { 0 } else { bookings };
    let artists = api.add_sample(customers, bookings).await?;
    result(&format!(
        "Added {}, {} and {}, all invented.",
        counted(customers, "customer"),
        counted(artists, "artist"),
        counted(bookings, "booking"),
    ));
    Ok(())
}
