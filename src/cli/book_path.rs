//! Which file is the book.

use std::path::{Path, PathBuf};

use directories::ProjectDirs;

/// The book that was named, or else the default one in the user's data folder.
pub fn book_path(named_book: Option<&Path>) -> Result<PathBuf, &'static str> {
    if let Some(path) = named_book {
        return Ok(path.to_owned());
    }
    let folders = ProjectDirs::from("", "", "Greenroom")
        .ok_or("there is no home folder to keep the book in; name a file with --db")?;
    Ok(folders.data_dir().join("greenroom.db"))
}
