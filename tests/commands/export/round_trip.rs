//! An export imports back to the same records, in each format.

use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};
use serde_json::{Value, json};

use crate::harness::Book;

const LISTS: [&str; 3] = ["bookings", "artists", "customers"];

/// Asserts that these lists, exported in each format, fill a new book alike and add nothing to
/// their own.
fn assert_round_trip(book: &Book, lists: &[&str]) {
    for format in ["csv", "json", "xlsx"] {
        let copy = Book::new();
        for list in lists {
            let file = book.path(&format!("{list}.{format}")).display().to_string();
            book.run(&["export", list, "-o", &file]).done();
            copy.run(&["import", list, &file]).done();
            assert_eq!(
                book.run(&["import", list, &file]).done().out,
                format!("Imported 0 {list}.\n"),
                "{format}"
            );
        }
        for list in LISTS {
            assert_eq!(copy.export(list), book.export(list), "{format}");
        }
    }
}

#[test]
fn a_whole_sample_book() {
    let book = Book::new();
    book.run(&["demo", "--customers", "300"]).done();
    // Customers come again last, since bookings post their charges on top.
    assert_round_trip(&book, &["customers", "artists", "bookings", "customers"]);
}

#[test]
fn contacts_addresses_whole_days_and_cancellations() {
    let book = Book::new();
    let person = json!({
        "name": "Ada", "contact": "Bo", "other_phone": "+44 1", "website": "https://example.com",
        "street": "4 Quay Street\nSecond floor", "postcode": "01067", "city": "Cork",
        "region": "Munster", "country": "Ireland", "tax_id": "IE1234567T",
    });
    let booking = json!({
        "artist": "Ada", "customer": "Ada", "start": "2031-05-01T00:00", "end": "2031-05-02T23:59",
        "title": "=Spring", "city": "Lyon", "notes": "One\ntwo", "all_day": true, "cancelled": true,
    });
    for (list, given) in [("customers", &person), ("artists", &person), ("bookings", &booking)] {
        book.import(list, json!([given]).to_string(), &[]).done();
        let record = &book.export(list)[0];
        for (field, value) in given.as_object().unwrap() {
            assert!(
                record[field] == *value || (list, &**field) == ("artists", "contact"),
                "{field}"
            );
        }
    }
    assert_round_trip(&book, &["customers", "artists", "bookings"]);
}

#[test]
fn a_customers_defaults_for_invoices_and_a_bookings_history() {
    let book = Book::new();
    let fields = "invoice_email invoice_language invoice_terms tax_treatment exemption_reason";
    let file =
        format!("name,{}\nMill,pay@example.com,de,30,Exempt,Art. 132\n", fields.replace(' ', ","));
    book.import("customers", file, &[]).done();
    assert_eq!(book.table("customers", fields), ["pay@example.com|German|30|Exempt|Art. 132"]);
    let show = "Artist,Customer,Date,Fee,Paid\nAda,Mill,2020-03-01,100,yes\n";
    book.import("bookings", show, &["--history"]).done();
    book.import("bookings", "Artist,Customer,Date\nAda,Mill,2020-04-01\n", &[]).done();
    assert_eq!(book.table("bookings", "is_history"), ["true", "false"]);
    assert_round_trip(&book, &["customers", "artists", "bookings"]);
}

/// Text made of what spreadsheets and CSV readers tend to misread.
fn awkward_text() -> impl Strategy<Value = String> {
    let piece = "[a-c0-9'=+@\",;|\t\n <&é😀-]|Total|_x0041_|sep=|1e5|007";
    vec(proptest::string::string_regex(piece).unwrap(), 0..5).prop_map(|pieces| pieces.concat())
}

/// A record that can be imported as a customer or as an artist.
fn awkward_record() -> impl Strategy<Value = Value> {
    let code = awkward_text();
    let name = awkward_text().prop_filter("a name", |name| !name.trim().is_empty());
    let notes = awkward_text();
    let balance = "-?(0|[1-9][0-9]{0,11})\\.[0-9]{2}";
    let birthday = "|1[89][0-9]{2}|(-|1[89][0-9]{2})-0[1-9]-[01][1-9]";
    (code, name, notes, balance, birthday).prop_map(|(code, name, notes, balance, birthday)| {
        json!({
            "code": code, "name": name, "notes": notes, "balance": balance, "birthday": birthday,
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 2,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    })]

    #[test]
    fn awkward_text_amounts_and_birthdays(records in vec(awkward_record(), 150)) {
        let book = Book::new();
        let names: Vec<_> =
            records.iter().map(|record| record["name"].as_str().unwrap().trim()).collect();
        for list in ["customers", "artists"] {
            book.import(list, json!(records).to_string(), &["--repeats", "keep"]).done();
            prop_assert_eq!(book.column(list, "name"), names.clone());
        }
        assert_round_trip(&book, &["customers", "artists"]);
    }
}
