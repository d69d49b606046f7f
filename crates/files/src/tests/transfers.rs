//! Copying, moving, deleting and putting back.

use std::fs;

use greenroom_model::{Bin, FileName, FolderQuery, OnNameConflict, Preview};

use super::fixture::{Disk, name, path, query};
use crate::{FileError, Job, Result, Source};

impl Disk {
    fn writable<S: AsRef<str>>(entries: impl IntoIterator<Item = S>) -> Self {
        let mut disk = Self::with(entries);
        disk.files.bin = Some(Bin::Own);
        disk
    }

    /// Plans and carries out a transfer, and gives the name that the entry gets.
    fn put(
        &self,
        source: Source,
        folder: &str,
        on_name_conflict: OnNameConflict,
    ) -> Result<Option<String>> {
        let is_move = matches!(source, Source::Move(_));
        let Some(transfer) = self.files.plan(source, &path(folder), on_name_conflict)? else {
            return Ok(None);
        };
        if is_move {
            self.files.move_within_disk(&transfer)?;
        } else {
            self.files.copy(&transfer, &Job::default())?;
        }
        Ok(Some(transfer.path.name()))
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.at(name)).unwrap()
    }

    fn count_on_disk(&self, folder: &str) -> usize {
        fs::read_dir(self.at(folder)).unwrap().count()
    }
}

fn copy_of(from: &str) -> Source {
    Source::Copy(path(from))
}

fn move_of(from: &str) -> Source {
    Source::Move(path(from))
}

#[test]
fn nothing_is_overwritten_unasked_and_what_is_replaced_can_be_put_back() {
    for source in [copy_of, move_of] {
        let disk = Disk::writable(["a/", "b/", "a/x.txt", "b/x.txt"]);
        assert_eq!(disk.put(source("shared/a/x.txt"), "shared/b", OnNameConflict::Ask), Ok(None));
        assert_eq!(
            disk.put(source("shared/a/x.txt"), "shared/b", OnNameConflict::Replace),
            Ok(Some("x.txt".into()))
        );
        let deleted = disk.files.deleted(9).remove(0);
        assert_eq!(
            disk.files.put_back(&name("shared"), deleted.id),
            Ok(path("shared/b/x (2).txt"))
        );
        assert_eq!([disk.text("b/x.txt"), disk.text("b/x (2).txt")], ["a/x.txt", "b/x.txt"]);
        assert_eq!((disk.count_on_disk("b"), disk.files.deleted(9)), (2, vec![]));
    }
}

#[test]
fn a_folder_is_copied_whole_beside_itself_but_never_into_itself() {
    let disk = Disk::writable(["a/a/", "a/a/x"]);
    assert_eq!(
        disk.put(copy_of("shared/a"), "shared", OnNameConflict::Replace),
        Ok(Some("a (2)".into()))
    );
    assert_eq!(
        disk.put(move_of("shared/a"), "shared", OnNameConflict::Replace),
        Ok(Some("a".into()))
    );
    assert!(disk.put(copy_of("shared/a"), "shared/a/a", OnNameConflict::KeepBoth).is_err());
    assert!(disk.put(move_of("shared/a/a"), "shared", OnNameConflict::Replace).is_err());
    assert_eq!([disk.text("a/a/x"), disk.text("a (2)/a/x")], ["a/a/x"; 2]);
}

#[test]
fn a_copy_that_is_stopped_leaves_what_it_would_replace_and_no_half() {
    let disk = Disk::writable(["b/", "b/big", "b/.greenroom-part-1-left"]);
    fs::File::create(disk.at("big")).unwrap().set_len(400_000_000).unwrap();
    let planned =
        disk.files.plan(copy_of("shared/big"), &path("shared/b"), OnNameConflict::Replace);
    let transfer = planned.unwrap().unwrap();
    let job = Job::default();
    std::thread::scope(|scope| {
        let copying = scope.spawn(|| disk.files.copy(&transfer, &job));
        while job.progress().0 == 0 {
            std::thread::yield_now();
        }
        job.cancel();
        assert_eq!(copying.join().unwrap(), Err(FileError::Stopped));
    });
    assert_eq!(
        (disk.text("b/big"), disk.count_on_disk("b"), job.progress().1),
        ("b/big".into(), 1, 400_000_000)
    );
}

#[test]
fn a_deleted_folder_is_out_of_reach_until_it_is_put_back_even_if_its_parent_has_gone() {
    let disk = Disk::writable(["a/b/", "a/b/x"]);
    disk.files.delete(&path("shared/a/b")).unwrap();
    fs::remove_dir(disk.at("a")).unwrap();
    assert!(disk.names(&FolderQuery { hidden: true, ..query("shared") }).is_empty());
    assert_eq!(disk.list(&query("shared/.Greenroom-Trash")), Err(FileError::Outside));
    let deleted = disk.files.deleted(9).remove(0);
    assert_eq!(
        disk.files.put_back(&name("shared"), FileName::from_escaped("..")),
        Err(FileError::Outside)
    );
    assert_eq!(disk.files.put_back(&name("shared"), deleted.id), Ok(deleted.path));
    assert_eq!(disk.text("a/b/x"), "a/b/x");
}

#[test]
fn the_book_and_its_backups_are_neither_taken_nor_written_over() {
    let mut disk = Disk::writable([
        "books/book.db.backups/",
        "books/book.db",
        "books/book.db.backups/old.db",
        "book.db",
        "BOOK.DB-wal",
        "x",
    ]);
    disk.files.book = disk.at("books/book.db").canonicalize().unwrap();
    for own in [
        "shared/books",
        "shared/books/book.db",
        "shared/books/book.db.backups",
        "shared/books/book.db.backups/old.db",
    ] {
        assert_eq!(disk.files.delete(&path(own)), Err(FileError::TheBook), "{own}");
        assert_eq!(disk.files.rename(&path(own), name("y")), Err(FileError::TheBook), "{own}");
        for source in [copy_of, move_of] {
            assert_eq!(
                disk.put(source(own), "shared", OnNameConflict::KeepBoth),
                Err(FileError::TheBook),
                "{own}"
            );
        }
    }
    for (from, to) in [
        ("shared/book.db", "shared/books"),
        ("shared/BOOK.DB-wal", "shared/books"),
        ("shared/x", "shared/books/book.db.backups"),
    ] {
        assert_eq!(
            disk.put(copy_of(from), to, OnNameConflict::Replace),
            Err(FileError::TheBook),
            "{from}"
        );
    }
    assert_eq!(
        disk.files.open(&path("shared/books/book.db.backups/old.db")).err(),
        Some(FileError::TheBook)
    );
    assert_eq!(
        disk.put(copy_of("shared/x"), "shared/books", OnNameConflict::Ask),
        Ok(Some("x".into()))
    );
}

#[test]
fn no_name_leads_out_of_the_roots_and_without_a_bin_nothing_changes() {
    let mut disk = Disk::writable(["x"]);
    for odd in ["..", "../private/y", "%2E%2E", ".greenroom-trash"] {
        let upload = Source::Upload(disk.at("x"), FileName::from_escaped(odd));
        assert_eq!(
            disk.put(upload, "shared", OnNameConflict::Replace),
            Err(FileError::Outside),
            "{odd}"
        );
    }
    assert_eq!(
        disk.put(copy_of("shared/../private/secret"), "shared", OnNameConflict::Ask),
        Err(FileError::Outside)
    );
    assert!(disk.files.delete(&path("shared")).is_err());
    disk.files.bin = None;
    assert_eq!(
        disk.put(copy_of("shared/x"), "shared", OnNameConflict::Ask),
        Err(FileError::ReadOnly)
    );
    assert_eq!(disk.files.delete(&path("shared/x")), Err(FileError::ReadOnly));
}

#[cfg(unix)]
#[test]
fn a_link_is_copied_as_a_link_and_is_no_way_out_or_round() {
    let disk = Disk::writable(["a/", "x", "books/", "books/book.db", "hard/"]);
    std::os::unix::fs::symlink(disk.top.path().join("private"), disk.at("a/out")).unwrap();
    std::os::unix::fs::symlink("..", disk.at("a/round")).unwrap();
    fs::hard_link(disk.at("books/book.db"), disk.at("hard/twin")).unwrap();
    assert_eq!(
        disk.put(move_of("shared/x"), "shared/a/out", OnNameConflict::Ask),
        Err(FileError::Outside)
    );
    assert_eq!(
        disk.put(copy_of("shared/hard"), "shared/a", OnNameConflict::Ask),
        Err(FileError::TheBook)
    );
    disk.put(copy_of("shared/a"), "shared", OnNameConflict::Ask).unwrap();
    assert!(disk.at("a (2)/out").is_symlink() && disk.count_on_disk("a") == 2);
    let mut pending = vec![path("shared")];
    let mut found = Vec::new();
    while !pending.is_empty() {
        let more;
        (more, pending) = disk.files.find(pending, "Ó", false, 99, &Job::default()).unwrap();
        found.extend(more.into_iter().map(|entry| entry.path.name()));
    }
    found.sort();
    assert_eq!(found, ["book.db", "books", "out", "out", "round", "round"]);
}

#[test]
fn a_pdf_is_shown_as_a_picture_and_a_page_that_poses_as_one_is_not() {
    let disk = Disk::with(["page.pdf"]);
    fs::write(disk.at("contract.PDF"), include_bytes!("../../../../tests/data/contract.pdf"))
        .unwrap();
    let pages = [0, 1].map(|page| disk.files.preview(&path("shared/contract.PDF"), page).unwrap());
    assert!(
        matches!(&pages[0], Preview::Page(address, 2) if address.starts_with("data:image/png;"))
            && pages[0] != pages[1]
    );
    assert!(
        disk.files.preview(&path("shared/contract.PDF"), 2).is_err()
            && disk.files.preview(&path("shared/page.pdf"), 0).is_err()
    );
}
