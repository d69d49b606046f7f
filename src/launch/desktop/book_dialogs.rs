//! The system's dialogs for opening a book and for naming a new one.

use std::path::PathBuf;

use rfd::AsyncFileDialog;

/// Asks for a book to open, starting in `folder`.
pub async fn choose_existing(folder: PathBuf) -> Option<PathBuf> {
    // The dialog has no filter, since a book may have any name.
    let chosen = dialog("Open a book", folder).pick_file().await?;
    Some(chosen.path().to_owned())
}

/// Asks for a new book's path, starting in `folder`. A file that is there already will be opened,
/// never replaced.
pub async fn choose_new(folder: PathBuf) -> Option<PathBuf> {
    let chosen = dialog("New book", folder).set_file_name("book.db").save_file().await?;
    let path = chosen.path();
    Some(if path.extension().is_none() { path.with_extension("db") } else { path.to_owned() })
}

fn dialog(title: &str, folder: PathBuf) -> AsyncFileDialog {
    // The folder of a bare file name is empty, which `absolute` would refuse without the dot.
    let folder = std::path::absolute(folder.join(".")).unwrap_or(folder);
    AsyncFileDialog::new().set_title(title).set_directory(folder)
}
