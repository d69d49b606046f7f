use std::{fs, process::Stdio};

use serde_json::json;

use crate::book::Book;

#[test]
fn json_has_every_field_with_null_for_what_is_absent() {
    let book = Book::new();
    book.import("customers", "Code,Name,Balance\n007,Mill Lane,-209\n", &[]).done();
    let expected = json!({
        "code": "007", "name": "Mill Lane", "company": null, "email": null, "phone": null, "city": null,
        "country": null, "notes": null, "favourite": false, "balance": "-209.00",
    });
    assert_eq!(book.export("customers"), [expected]);
}

#[test]
fn csv_keeps_text_from_becoming_a_formula() {
    let book = Book::new();
    book.import("customers", "Name,Phone,Balance\n=1+1,+44 1,-2\n", &[]).done();
    let csv = book.run(&["export", "customers"]).done().out;
    assert_eq!(csv.lines().nth(1), Some(",'=1+1,,,'+44 1,,,,false,-2.00"));
}

#[test]
fn an_export_imports_back_to_the_same_records() {
    let (book, copy) = (Book::new(), Book::new());
    book.run(&["demo", "--customers", "300"]).done();
    book.import("customers", "Name,Notes\n'=x,\"a\n\"\"b\"\"\"\nTotal,@\n", &[]).done();
    book.import("artists", "Name,Birthday\nA,--02-29\nB,1942\n", &[]).done();
    for list in ["customers", "artists"] {
        book.run(&["export", list, "-o", "out.csv"]).done();
        copy.import(list, fs::read(book.path("out.csv")).unwrap(), &[]).done();
        assert_eq!(copy.export(list), book.export(list));
    }
}

#[test]
fn an_export_never_overwrites_the_book() {
    let book = Book::new();
    book.run(&["demo", "--customers", "3"]).done();
    for own in ["./book.db", "book.db-wal", "book.db-shm"] {
        book.run(&["export", "customers", "-o", own]).refused(&["the book itself"]);
        book.run(&["import", "customers", own]).refused(&["the book"]);
    }
    assert_eq!(book.export("customers").len(), 3);
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let book = Book::new();
    book.run(&["demo", "--customers", "3000"]).done();
    let mut export = book.command(&["export", "customers"]).stdout(Stdio::piped()).spawn().unwrap();
    drop(export.stdout.take());
    assert!(export.wait().unwrap().success());
}
