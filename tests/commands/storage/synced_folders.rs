//! A closed book whose file a sync client copies or replaces. The window's tests cover a book that
//! is open, or whose program was killed.

use std::fs;

use crate::harness::Book;

fn add_customer(book: &Book, name: &str) {
    book.import("customers", format!("Name\n{name}\n"), &[]).done();
}

/// Copies the book's file alone, as to another computer.
fn sync(from: &Book, to: &Book) {
    fs::copy(from.path("book.db"), to.path("download")).unwrap();
    fs::rename(to.path("download"), to.path("book.db")).unwrap();
}

#[test]
fn a_book_that_goes_back_and_forth_is_not_remarked_on() {
    let here = Book::new();
    let there = Book::new();
    add_customer(&here, "First");
    sync(&here, &there);
    add_customer(&there, "Second");
    sync(&there, &here);
    assert_eq!(here.run(&["check"]).done().err, "");
    assert_eq!(here.column("customers", "name"), ["First", "Second"]);
    assert!(here.backups().iter().all(|name| name.starts_with("daily")));
}

#[test]
fn when_two_versions_have_parted_both_are_kept_and_that_is_said_once() {
    let here = Book::new();
    let there = Book::new();
    add_customer(&here, "First");
    sync(&here, &there);
    add_customer(&here, "Ours");
    add_customer(&there, "Theirs");
    sync(&there, &here);
    let message = here.run(&["check"]).done().err;
    let kept = here.backups().pop().unwrap();
    assert!(
        message.contains("was replaced") && message.contains(&kept) && !message.contains('?'),
        "{message}"
    );
    assert_eq!(here.run(&["check"]).done().err, "");
    assert_eq!(here.column("customers", "name"), ["First", "Theirs"]);
    let restored = here.run(&["restore", &format!("book.db.backups/{kept}")]).done();
    assert!(!restored.err.contains('?'), "{restored:?}");
    assert_eq!(here.column("customers", "name"), ["First", "Ours"]);
}

#[test]
fn a_synced_folder_is_warned_of_once() {
    let book = Book::new();
    book.run(&["--db", "Dropbox/book.db", "demo"])
        .done()
        .says(&["synced folder", "Dropbox finish"]);
    assert_eq!(book.run(&["--db", "Dropbox/book.db", "check"]).done().err, "");
}

#[test]
#[cfg(target_os = "linux")]
fn the_copy_of_a_deleted_book_goes_and_a_new_book_in_its_place_starts_afresh() {
    let book = Book::new();
    let copies = || fs::read_dir(book.state_path("books")).unwrap().count();
    add_customer(&book, "First");
    fs::remove_file(book.path("book.db")).unwrap();
    assert!(!book.run(&["demo"]).done().err.contains("replaced"));
    fs::remove_file(book.path("book.db")).unwrap();
    book.run(&["--db", "other.db", "demo"]).done();
    assert_eq!(copies(), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn the_log_has_the_kind_of_a_fault_and_nothing_of_the_book_or_its_place() {
    let book = Book::new();
    add_customer(&book, "Harbour Jazz");
    book.import("customers", "Name,Balance\nHarbour Jazz,\"12,3,4\"\n", &[]).refused(&["12,3,4"]);
    fs::write(book.path("Harbour.db"), "Harbour").unwrap();
    book.run(&["--db", "Harbour.db", "check"]).refused(&["Harbour.db"]);
    let log = fs::read_to_string(book.state_path("greenroom.log")).unwrap();
    assert!(log.contains("import was not done") && log.contains("NotABook"), "{log}");
    assert!(!log.contains("Harbour") && !log.contains("12,3"), "{log}");
}
