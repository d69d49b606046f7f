//! Opening the books that releases have made.

use std::{
    fs,
    io::{BufRead, BufReader},
    process::Stdio,
};

use serde_json::{Map, Value};

use crate::harness::Book;

const FORMAT_QUERY: &str = "SELECT user_version || '' FROM pragma_user_version";

/// A copy of one of the books that earlier releases made.
fn released_book(name: &str) -> Book {
    let book = Book::new();
    fs::copy(format!("{}/tests/books/{name}", env!("CARGO_MANIFEST_DIR")), book.path("book.db"))
        .unwrap();
    book
}

#[test]
fn an_upgrade_tells_of_its_steps_once_and_old_and_new_fields_can_be_searched() {
    let book = released_book("format-5.db");
    book.run(&["check"]).done().says(&[
        "Updating the book",
        "making a backup",
        "indexing the customers",
    ]);
    assert_eq!(book.run(&["check"]).done().err, "");
    book.import("customers", "Code,Name,Postcode\nC0001,Ilse Merholt,ZZ9\n", &[]).done();
    assert_eq!(book.sql("SELECT name_key FROM customers_search('merh* zz9')"), ["ilse merholt"]);
    assert_eq!(book.sql("SELECT name_key FROM customers_search('utrecht')"), ["greta gorbrook"]);
    book.sql("INSERT INTO customers_search (customers_search, rank) VALUES ('integrity-check', 1)");
}

#[test]
fn a_name_whose_vowels_the_released_keys_dropped_is_matched_by_all_its_letters() {
    let book = released_book("format-5.db");
    // The released version dropped the vowel signs from this name's key.
    book.sql("UPDATE customers SET name = 'राम', name_key = 'रम' WHERE id = 1");
    book.import("customers", "Name,City\nराम,Pune\nरीमा,Agra\n", &[]).done();
    assert_eq!(
        book.sql("SELECT name_key || city FROM customers WHERE name > 'र' ORDER BY id"),
        ["रामPune", "रीमाAgra"]
    );
    assert_eq!(book.sql("SELECT name_key FROM customers_search('राम')"), ["राम"]);
    assert_eq!(book.sql("PRAGMA integrity_check"), ["ok"]);
}

#[test]
fn what_was_changed_before_an_upgrade_can_be_undone_after_it() {
    // In this book, an import has changed a fee from 100 to 150, and then a city from Cork to Lyon.
    let book = released_book("format-5-edited.db");
    for (verb, fee, city) in [
        ("undo", "150.00", "Cork"),
        ("undo", "100.00", "Cork"),
        ("redo", "150.00", "Cork"),
        ("redo", "150.00", "Lyon"),
    ] {
        book.run(&[verb]).done();
        assert_eq!(
            [book.column("bookings", "fee"), book.column("customers", "city")],
            [[fee], [city]]
        );
        assert_eq!(book.column("customers", "balance"), [fee]);
    }
    book.run(&["check"]).done();
}

#[test]
fn an_upgrade_that_is_killed_at_any_step_leaves_a_whole_book() {
    const CONTENT_QUERY: &str = "SELECT count(*) || ' ' || sum(balance) FROM customers
                           WHERE id IN (SELECT rowid FROM customers_search('hall*'))";
    let large = released_book("format-5.db");
    large.sql(
        "WITH numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 60000)
         INSERT INTO customers (balance, opening_balance, favourite, name, name_key)
         SELECT 1, 1, 0, 'Hall ' || n, 'hall ' || n FROM numbers",
    );
    for step in ["Step 1", "Step 2", "Step 3", "Step 4"] {
        let book = Book::new();
        fs::copy(large.path("book.db"), book.path("book.db")).unwrap();
        let mut program =
            book.command(&["check"]).stderr(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
        let mut messages = BufReader::new(program.stderr.take().unwrap()).lines();
        assert!(messages.any(|line| line.unwrap().contains(step)));
        program.kill().unwrap();
        program.wait().unwrap();

        // The whole upgrade was done, or none of it.
        let added =
            book.sql("SELECT name FROM pragma_table_info('customers') WHERE name = 'contact'");
        assert_eq!(added.is_empty(), book.sql(FORMAT_QUERY) == ["5"], "{step}");
        assert_eq!(book.sql(CONTENT_QUERY), ["60000 60000"], "{step}");
        book.run(&["check"]).done();
        assert_eq!(book.sql(CONTENT_QUERY), ["60000 60000"], "{step}");
        assert_ne!(book.sql(FORMAT_QUERY), ["5"]);
    }
}

/// Each exported value that differs from the release's own, as "list, line, field: new value".
fn differences_from_release(book: &Book, exports: &str) -> Vec<String> {
    let exports: Map<String, Value> = serde_json::from_str(exports).unwrap();
    assert_eq!(exports.len(), 5);
    let mut differences = Vec::new();
    for (list, released) in exports {
        let released: Vec<Map<String, Value>> = serde_json::from_value(released).unwrap();
        let exported = book.export(&list);
        assert_eq!(exported.len(), released.len(), "{list}");
        // A later release may add fields.
        for (line, (now, then)) in (1..).zip(exported.iter().zip(&released)) {
            for (field, _) in then.iter().filter(|(field, value)| now.get(field) != Some(value)) {
                differences.push(format!("{list}, {line}, {field}: {}", now[field]));
            }
        }
    }
    differences
}

#[test]
fn a_released_book_keeps_all_but_its_wrong_paid_ticks_and_is_then_worked_on_rightly() {
    let book = released_book("format-11-discounts.db");
    book.run(&["check"]).done();
    // The first booking has only its deposit paid, and the third's invoice is credited in full.
    assert_eq!(
        differences_from_release(&book, include_str!("../../books/format-11-discounts.json")),
        [r#"bookings, 1, steps: ["Invoiced"]"#, "bookings, 3, steps: []"]
    );
    let unequal = "SELECT name FROM customers WHERE balance != opening_balance
                       + (SELECT total(amount) FROM ledger WHERE customer_id = customers.id)
                   UNION ALL SELECT name FROM artists WHERE balance != opening_balance
                       + (SELECT total(amount) FROM artist_ledger WHERE artist_id = artists.id)";
    assert_eq!(book.sql(unequal), [""; 0]);
    let overstated = "SELECT name || ' ' || -amount FROM postings
                      JOIN entries ON entries.id = entry_id JOIN artists ON artists.id = artist_id
                      WHERE memo = 'Share of a discount' AND amount < 0 ORDER BY name";
    assert_eq!(book.sql(overstated), ["Bo 18000", "Cy 18000"]);

    // The release's last change was a payment of 100 towards a ticked booking.
    book.run(&["undo"]).done();
    book.run(&["invoice", "issue", "--customer", "Deposit Hall"]).done().says(&["1,400.00"]);
    book.run(&["invoice", "issue", "--customer", "Credited Hall"]).done().says(&["1,000.00"]);
    // Bo's booking brought in 800, of which this takes back half, and with it half of Bo's 720.
    book.run(&["invoice", "credit", "R2", "--amount", "400", "--reduce"]).done();
    assert_eq!(
        book.column("customers", "balance"),
        ["1400.00", "-400.00", "200.00", "0.00", "300.00"]
    );
    assert_eq!(book.column("artists", "balance"), ["-1710.00", "-540.00", "-180.00"]);
    book.run(&["check"]).done();
}

#[test]
fn a_released_book_with_invoices_exports_what_its_release_did_and_can_be_worked_on() {
    let book = released_book("format-11-invoices.db");
    book.run(&["check"]).done();
    let exports = include_str!("../../books/format-11-invoices.json");
    assert_eq!(differences_from_release(&book, exports), [""; 0]);

    let xml = book.run(&["invoice", "write", "2026-0001", "--format", "xml"]).done().out;
    assert!(xml.contains(">1666.00</ram:GrandTotalAmount>"), "{xml}");
    // The release's last change was a payout of 500.
    book.run(&["undo"]).done();
    assert_eq!(book.column("artists", "balance"), ["-1126.89", "-340.00"]);
}
