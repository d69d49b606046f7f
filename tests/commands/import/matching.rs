//! Importing into a book that already has records.

use crate::harness::Book;

const EXISTING_CUSTOMERS: &str = "Code,Name,City,Balance\n1,Ann,Cork,5\n2,Bo,Lyon,7\n";

fn book_with_customers() -> Book {
    let book = Book::new();
    book.import("customers", EXISTING_CUSTOMERS, &[]).done();
    book
}

#[test]
fn a_file_with_repeats_changes_nothing_the_second_time() {
    let book = Book::new();
    let file = "Code,Name,Email,Balance\n\
                1,Ann,,5\n1,Ann,,6\n1,Bo,,7\n,Cy,a@example.com,8\n,Cy,,9\n,Cy,,10\n";
    book.import("customers", file, &[]).refused(&["line 3", "--repeats keep"]);
    book.import("customers", file, &["--repeats", "keep"]).done();
    let before = book.export("customers");
    let revision = book.sql("SELECT revision || '' FROM book");
    book.import("customers", file, &["--repeats", "keep"])
        .done()
        .says(&["nothing to change: 6 rows"]);
    assert_eq!(
        (book.export("customers"), book.sql("SELECT revision || '' FROM book")),
        (before, revision)
    );
}

#[test]
fn a_match_is_updated_with_an_adjustment_and_a_blank_erases_nothing() {
    let book = book_with_customers();
    let run = book
        .import("customers", "Code,Name,City,Balance\n1,ANN,,-2.50\n2,Bo,Nice,\n3,Cy,,1\n", &[])
        .done();
    assert_eq!(run.out, "Imported 1 customer and updated 2.\n");
    assert_eq!(book.column("customers", "city"), ["Cork", "Nice", "null"]);
    assert_eq!(book.column("customers", "balance"), ["-2.50", "7.00", "1.00"]);
    assert_eq!(
        book.sql("SELECT concat_ws(' ', kind, amount, memo) FROM ledger"),
        ["adjustment -750 Balance from file.csv"]
    );
    book.run(&["check"]).done();

    assert_eq!(book.run(&["undo"]).done().out, "Undone: Import 3 customers.\n");
    assert_eq!(book.export("customers"), book_with_customers().export("customers"));
    book.run(&["redo"]).done();
    assert_eq!(book.column("customers", "balance"), ["-2.50", "7.00", "1.00"]);
    book.run(&["redo"]).refused(&["nothing to redo"]);
}

#[test]
fn a_code_with_another_name_waits_for_the_user() {
    let file = "Code,Name,Balance\n1,Zed,9\n2,Bo,8\n";
    for (choice, names, balances) in [
        ("update", &["Zed", "Bo"][..], &["9.00", "8.00"][..]),
        ("add", &["Ann", "Bo", "Zed"], &["5.00", "8.00", "9.00"]),
        ("skip", &["Ann", "Bo"], &["5.00", "7.00"]),
    ] {
        let book = book_with_customers();
        book.import("customers", file, &[]).refused(&["line 2", "Zed", "Ann", "--on-match"]);
        assert_eq!(book.column("customers", "balance"), ["5.00", "7.00"]);
        for _ in 0..2 {
            book.import("customers", file, &["--on-match", choice]).done();
            assert_eq!(book.column("customers", "name"), names);
            assert_eq!(book.column("customers", "balance"), balances);
        }
    }
}

#[test]
fn a_name_alone_matches_only_if_no_one_else_has_it() {
    let book = book_with_customers();
    book.import("customers", "Name,Balance\nAnn,6\n", &[])
        .done()
        .says(&["Matched by name alone: 1 row"]);
    book.import("customers", "Code,Name\n9,Ann\n", &[]).done();
    book.import("customers", "Name,Balance\nAnn,1\n", &[]).refused(&["any of several"]);
    assert_eq!(book.column("customers", "balance"), ["6.00", "7.00", "0.00"]);
}
