//! The commands for the book as a whole: `backup`, `restore`, `check`, `undo`, `redo` and `demo`.

use std::path::Path;

use super::output::{CommandResult, print_message, print_result};
use crate::{
    api::Api,
    model::{UndoStep, text::counted},
};

pub async fn back_up(api: &Api, file: &Path) -> CommandResult {
    api.back_up_to(file).await.map_err(|error| format!("{}: {error}", file.display()))?;
    print_result(&format!("Backed up to {}.", file.display()));
    Ok(())
}

pub async fn restore(book: &Path, backup: &Path) -> CommandResult {
    let kept_as = Api::restore_file(book, backup).await?;
    print_result(&format!("Restored {}.", backup.display()));
    print_message(&format!("What it replaced is kept as {kept_as}."));
    Ok(())
}

pub async fn check(api: &Api) -> CommandResult {
    let faults = api.check().await?;
    if !faults.is_empty() {
        return Err(format!("the book fails the check.\n{}", faults.join("\n")).into());
    }
    print_result("The book is sound, and every balance matches its ledger.");
    Ok(())
}

pub async fn undo(api: &Api) -> CommandResult {
    let last_change = api.undoable().await?.undo;
    let UndoStep { id, label } = last_change.ok_or("commands have left nothing to undo")?;
    api.undo_or_redo(id).await?;
    print_result(&format!("Undone: {label}."));
    Ok(())
}

pub async fn redo(api: &Api) -> CommandResult {
    let last_undone = api.undoable().await?.redo;
    let UndoStep { id, label } = last_undone.ok_or("commands have left nothing to redo")?;
    api.undo_or_redo(id).await?;
    print_result(&format!("Redone: {label}."));
    Ok(())
}

pub async fn demo(api: &Api, customers: u64, bookings: u64) -> CommandResult {
    // A booking needs a customer.
    let bookings = if customers == 0 { 0 } else { bookings };
    let artists = api.add_sample(customers, bookings).await?;
    print_result(&format!(
        "Added {}, {} and {}, all invented.",
        counted(customers, "customer"),
        counted(artists, "artist"),
        counted(bookings, "booking"),
    ));
    Ok(())
}
