//! The command line itself: wrong usage, completions, and naming or starting a book.

use std::fs;

use crate::harness::Book;

#[test]
fn wrong_usage_exits_with_two() {
    let book = Book::new();
    for arguments in
        [&["import", "cats", "x.csv"][..], &["export"], &["demo", "--customers", "-1"], &["--nope"]]
    {
        assert_eq!(book.run(arguments).status, 2, "{arguments:?}");
    }
}

#[test]
fn completions_know_the_commands_and_their_values_and_need_no_book() {
    let book = Book::new();
    for shell in ["bash", "zsh", "fish"] {
        let script = book.run(&["completions", shell]).done().out;
        assert!(
            ["restore", "on-match", "xlsx"].iter().all(|word| script.contains(word)),
            "{shell}"
        );
    }
    assert_eq!(
        book.run(&["--version"]).done().out.trim(),
        concat!("greenroom ", env!("CARGO_PKG_VERSION"))
    );
    assert!(!book.path("book.db").exists());
}

#[test]
fn the_book_can_be_named_before_or_after_the_command() {
    let book = Book::new();
    // These mean something in SQLite's addresses. Windows allows no question mark in a name.
    let name = if cfg!(windows) { "new folder/a%20b#.db" } else { "new folder/a?b#.db" };
    book.run(&["--db", name, "demo", "--customers", "2"]).done();
    assert_eq!(book.run(&["export", "customers", "--db", name]).done().out.lines().count(), 3);
    assert!(book.path(name).exists() && !book.path("book.db").exists());
}

#[test]
fn demo_fills_only_an_empty_book() {
    let book = Book::new();
    book.run(&["demo", "--customers", "50"]).done();
    book.run(&["demo"]).refused(&["empty book"]);
    let balances = book.column("customers", "balance");
    let count =
        |test: fn(f64) -> bool| balances.iter().filter(|text| test(text.parse().unwrap())).count();
    assert_eq!(balances.len(), 50);
    assert!(count(|n| n > 0.0) > 0 && count(|n| n < 0.0) > 0 && count(|n| n == 0.0) > 0);
}

#[test]
fn a_file_that_is_no_book_is_named_and_left_alone() {
    let book = Book::new();
    fs::write(book.path("book.db"), "Name\nA\n").unwrap();
    book.run(&["demo"]).refused(&["book.db is not a Greenroom book"]);
    assert_eq!(fs::read(book.path("book.db")).unwrap(), b"Name\nA\n");
}

#[test]
fn exporting_from_a_mistyped_path_makes_no_book() {
    let book = Book::new();
    book.run(&["export", "customers"]).refused(&["no book at book.db"]);
    assert!(!book.path("book.db").exists());
}

#[test]
fn several_commands_can_start_on_one_new_book() {
    let book = Book::new();
    std::thread::scope(|scope| {
        for number in 0..6 {
            let book = &book;
            let file = format!("{number}.csv");
            fs::write(book.path(&file), format!("Name\nCustomer {number}\n")).unwrap();
            scope.spawn(move || book.run(&["import", "customers", &file]).done());
        }
    });
    assert_eq!(book.export("customers").len(), 6);
}
