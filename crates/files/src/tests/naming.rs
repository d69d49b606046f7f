//! Making folders and renaming.

use std::fs;

use greenroom_model::FileName;

use super::fixture::{Disk, name, path, query};
use crate::FileError;

#[test]
fn a_rename_never_overwrites_and_a_bad_name_is_explained() {
    let disk = Disk::with(["a", "b", "full/", "empty/", "books/", "books/book.db"]);
    for (old, new) in [("a", "b"), ("full", "empty")] {
        assert_eq!(
            disk.files.rename(&path("shared").join(name(old)), name(new)),
            Err(FileError::Taken)
        );
    }
    assert_eq!(fs::read_to_string(disk.at("b")).unwrap(), "b");
    assert_eq!(disk.files.create_folder(&path("shared"), name("a")), Err(FileError::Taken));
    assert_eq!(disk.files.rename(&path("shared/books"), name("old")), Err(FileError::TheBook));
    for (bad, reason) in [
        (" ", "needed"),
        ("..", "parent"),
        ("a/b", "'/'"),
        ("a\nb", "'\\n'"),
        (&"é".repeat(128), "255 bytes"),
    ] {
        assert!(FileName::typed(bad).unwrap_err().to_string().contains(reason), "{bad}");
    }
}

#[test]
fn a_name_can_change_in_case_alone() {
    let disk = Disk::with(["acme/", "été.txt"]);
    disk.files.rename(&path("shared/acme"), name("ACME")).unwrap();
    disk.files.rename(&path("shared/été.txt"), name("Été.txt")).unwrap();
    assert_eq!(disk.names(&query("shared")), ["ACME", "Été.txt"]);
}

#[test]
fn a_folder_is_renamed_while_one_within_it_is_watched() {
    let disk = Disk::with(["outer/inner/"]);
    disk.files.stamps(&["shared", "shared/outer", "shared/outer/inner"].map(path));
    assert_eq!(disk.files.cache.watched(), 3);
    disk.files.rename(&path("shared/outer"), name("moved")).unwrap();
    assert_eq!(disk.files.cache.watched(), 1);
    assert_eq!(disk.names(&query("shared/moved")), ["inner"]);
}
