//! Backing up, restoring and checking a book.

use std::fs;

use serde_json::{Value, json};

use crate::harness::Book;

fn sample_book() -> Book {
    let book = Book::new();
    book.run(&["demo"]).done();
    book
}

/// The book's customers, artists, bookings and ledger, for comparing.
fn contents(book: &Book) -> Value {
    let ledger = book.sql(
        "SELECT concat_ws(' ', customer_id, date, kind, amount, memo) FROM ledger ORDER BY id",
    );
    json!([book.export("customers"), book.export("artists"), book.export("bookings"), ledger])
}

#[test]
fn a_restore_brings_everything_back_and_keeps_what_it_replaces_and_the_password() {
    let book = sample_book();
    let before = contents(&book);
    book.run(&["backup", "copy.db"]).done();
    book.import("customers", "Name\nZzyzx\n", &[]).done();
    book.sql("INSERT INTO passwords VALUES (1, 'later')");
    let later = contents(&book);
    let copy = fs::read(book.path("copy.db")).unwrap();

    book.run(&["restore", "copy.db"]).done().says(&["before-restore"]);
    assert_eq!(contents(&book), before);
    assert_eq!(book.sql("SELECT hash FROM passwords"), ["later"]);
    assert!(book.sql("SELECT name_key FROM customers_search('zzyzx')").is_empty());
    assert!(fs::read(book.path("copy.db")).unwrap() == copy);
    book.run(&["undo"]).refused(&["nothing to undo"]);

    book.run(&["restore", &format!("book.db.backups/{}", book.backups()[0])]).done();
    assert_eq!(contents(&book), later);
    assert_eq!(book.sql("SELECT name_key FROM customers_search('zzyzx')"), ["zzyzx"]);
    book.run(&["check"]).done();
}

#[test]
fn a_bad_backup_is_not_restored() {
    let book = sample_book();
    let unbalanced = sample_book();
    let before = contents(&book);
    book.run(&["backup", "copy.db"]).done();
    let copy = fs::read(book.path("copy.db")).unwrap();
    unbalanced.sql("UPDATE customers SET balance = balance + 1 WHERE id = 3");
    // Bytes 60 to 63 of the header hold `user_version`, which is the book's format.
    let newer = [&copy[..60], &[0, 0, 9, 9], &copy[64..]].concat();
    for (content, cause) in [
        (&b""[..], "not a Greenroom book"),
        (b"Name\nA\n", "not a Greenroom book"),
        (&copy[..copy.len() / 2], "damaged"),
        (&newer, "newer"),
        (&fs::read(unbalanced.path("book.db")).unwrap(), "the ledger comes to"),
    ] {
        fs::write(book.path("bad.db"), content).unwrap();
        book.run(&["restore", "bad.db"]).refused(&[cause]);
    }
    for command in ["backup", "restore"] {
        book.run(&[command, "./book.db"]).refused(&["the book itself"]);
    }
    assert_eq!((contents(&book), book.backups()), (before, vec![]));
}

#[test]
fn a_damaged_book_is_named_as_such_and_can_be_restored_over() {
    for (start, end) in [(0, 100), (100, 4_096), (200_000, 300_000)] {
        let book = sample_book();
        let before = contents(&book);
        book.run(&["backup", "copy.db"]).done();
        let mut bytes = fs::read(book.path("book.db")).unwrap();
        bytes[start..end].fill(0xaa);
        fs::write(book.path("book.db"), &bytes).unwrap();
        let cause = if start == 0 { "not a Greenroom book" } else { "damaged" };
        book.run(&["check"]).refused(&[cause]);
        book.run(&["restore", "copy.db"]).done();
        assert_eq!(contents(&book), before);
        assert!(fs::read(book.path("book.db.backups").join(&book.backups()[0])).unwrap() == bytes);
    }
}

#[test]
fn a_damaged_books_journal_does_not_stay_beside_the_restored_book() {
    let book = sample_book();
    book.run(&["backup", "copy.db"]).done();
    fs::write(book.path("book.db"), [0xaa; 4_096]).unwrap();
    fs::write(book.path("book.db-journal"), "pages of the old book").unwrap();
    book.run(&["restore", "copy.db"]).done();
    assert!(!book.path("book.db-journal").exists());
}

#[test]
fn check_finds_what_does_not_add_up() {
    for (sql, fault) in [
        ("UPDATE customers SET balance = balance + 1 WHERE id = 3", "the ledger comes to"),
        ("UPDATE bookings SET fee = fee + 1 WHERE steps & 4", "does not match the billed"),
        ("UPDATE customer_totals SET customers = 0", "totals"),
        ("PRAGMA foreign_keys = off; DELETE FROM artists", "that is gone"),
    ] {
        let book = sample_book();
        book.run(&["check"]).done();
        book.sql(sql);
        book.run(&["check"]).refused(&[fault]);
    }
}

#[test]
fn the_days_first_import_makes_a_backup_and_only_old_dailies_go() {
    let book = sample_book();
    fs::create_dir(book.path("book.db.backups")).unwrap();
    for name in
        (1..10).map(|day| format!("daily-2020-01-0{day}.db")).chain(["manual-2019.db".into()])
    {
        fs::write(book.path("book.db.backups").join(name), "").unwrap();
    }
    let before = contents(&book);
    book.import("customers", "Name\nFirst\n", &[]).done();
    book.import("customers", "Name\nSecond\n", &[]).done();
    let names = book.backups();
    assert_eq!((names.len(), &*names[0], &*names[7]), (8, "daily-2020-01-04.db", "manual-2019.db"));
    book.run(&["restore", &format!("book.db.backups/{}", names[6])]).done();
    assert_eq!(contents(&book), before);
}

#[test]
fn a_book_of_each_format_opens_whole_and_is_backed_up_before_it_is_migrated() {
    let folder = format!("{}/tests/books", env!("CARGO_MANIFEST_DIR"));
    let expected: Value =
        serde_json::from_slice(&fs::read(format!("{folder}/content.json")).unwrap()).unwrap();
    let current: u32 =
        sample_book().sql("SELECT user_version || '' FROM pragma_user_version")[0].parse().unwrap();
    for format in 3..=current {
        let book = Book::new();
        let other = sample_book();
        let fixture = format!("{folder}/format-{format}.db");
        fs::copy(&fixture, book.path("book.db")).unwrap();
        book.run(&["check"]).done();
        assert_eq!(contents(&book), expected);
        assert_eq!(book.backups().len(), usize::from(format < current));
        other.run(&["restore", &fixture]).done();
        assert_eq!(contents(&other), expected);
    }
}
