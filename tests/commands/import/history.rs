//! Importing past shows as history, which posts nothing.

use serde_json::json;

use crate::harness::Book;

const SHOWS: &str = "Artist,Customer,Date,Fee,Invoiced,Paid\n\
    Ada,Mill,2020-03-01,1000,03/04/2020,05/06/2020\n\
    Ada,Mill,2020-04-01,500,yes,no\n\
    Ada,Mill,2099-05-01,200,no,no\n";

fn book_with_roster() -> Book {
    let book = Book::new();
    book.import("artists", "Name,Commission\nAda,10\n", &[]).done();
    book
}

#[test]
fn history_keeps_its_ticks_posts_nothing_and_is_never_invoiced() {
    let book = book_with_roster();
    book.run(&["close", "2020-12-31"]).done();
    let run = book.import("bookings", SHOWS, &["--history"]).done();
    assert!(!run.err.contains("ledger") && !run.err.contains("owe"), "{run:?}");
    run.says(&[
        "nothing is posted: 3 bookings",
        "in the future: 1 booking",
        "“History” in its form",
    ]);
    assert_eq!(book.table("bookings", "is_history"), ["true"; 3]);
    assert_eq!(book.export("bookings")[0]["steps"], json!(["Invoiced", "Paid"]));
    assert!(book.export("ledger").is_empty());
    assert_eq!(book.column("artists", "balance"), ["0.00"]);
    book.run(&["agency", "--set", "name=Tide", "--set", "currency=eur"]).done();
    book.run(&["invoice", "issue", "--customer", "Mill"]).refused(&["no unbilled bookings"]);
    book.run(&["check"]).done();
}

#[test]
fn a_later_file_leaves_history_alone() {
    let book = book_with_roster();
    book.import("bookings", SHOWS, &["--history"]).done();
    assert_eq!(book.import("bookings", SHOWS, &["--history"]).done().out, "Imported 0 bookings.\n");
    let later = "Artist,Customer,Date,Fee,Paid,History\nAda,Mill,2020-04-01,600,yes,no\n";
    book.import("bookings", later, &[]).done().says(&["Ignored columns: \"History\""]);
    assert_eq!(book.table("bookings", "fee is_history")[1], "600.00|true");
    assert!(book.export("ledger").is_empty());
}

#[test]
fn a_matched_booking_becomes_history_unless_its_money_is_in_the_book() {
    let book = book_with_roster();
    let known = "Artist,Customer,Date,Fee,Invoiced\n\
        Ada,Mill,2020-03-01,900,yes\nAda,Mill,2020-04-01,500,no\n";
    book.import("bookings", known, &[]).done();
    let run = book.import("bookings", SHOWS, &["--history"]).done();
    assert_eq!(run.out, "Imported 1 booking and updated 1.\n");
    run.says(&["nothing is posted: 2 bookings", "already in this book: 1 booking, from line 2"]);
    assert_eq!(
        book.table("bookings", "fee is_history"),
        ["900.00|false", "500.00|true", "200.00|true"]
    );
    assert_eq!(book.table("ledger", "amount"), ["900.00"]);
    book.run(&["check"]).done();
}

#[test]
fn a_file_that_ends_history_posts_its_ticks_at_once() {
    let book = book_with_roster();
    book.import("bookings", SHOWS, &["--history"]).done();
    let file = "Artist,Customer,Date,Paid,is_history\nAda,Mill,2020-03-01,2020-04-05,no\n";
    book.import("bookings", file, &[])
        .done()
        .says(&["Charges of 1,000.00", "Payments of 1,000.00"]);
    assert_eq!(book.import("bookings", file, &[]).done().out, "Imported 0 bookings.\n");
    assert_eq!(book.column("artists", "balance"), ["-900.00"]);
    book.run(&["check"]).done();
}

#[test]
fn only_bookings_can_be_history() {
    let book = Book::new();
    for list in ["customers", "artists", "invoices"] {
        book.import(list, "Name\nA\n", &["--history"]).refused(&["cannot be history", "--history"]);
    }
}
