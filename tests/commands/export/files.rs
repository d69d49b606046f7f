//! What an exported file holds, and what a failed export leaves.

use std::{fs, process::Stdio};

use serde_json::json;

use crate::harness::Book;

#[test]
fn json_has_every_field_with_null_for_what_is_absent() {
    let book = Book::new();
    book.import("customers", "Code,Name,Balance\n007,Mill Lane,-209\n", &[]).done();
    let expected = json!({
        "code": "007", "name": "Mill Lane", "company": null, "email": null, "phone": null,
        "city": null, "country": null, "notes": null, "favourite": false, "balance": "-209.00",
        "contact": null, "other_phone": null, "website": null, "street": null, "postcode": null,
        "region": null, "tax_id": null, "invoice_email": null, "invoice_language": null,
        "invoice_terms": null, "tax_treatment": null, "exemption_reason": null,
    });
    assert_eq!(book.export("customers"), [expected]);
}

#[test]
fn new_fields_follow_the_released_ones() {
    let book = Book::new();
    book.run(&["demo", "--customers", "0"]).done();
    for (list, released, new) in [
        (
            "customers",
            "code,name,company,email,phone,city,country,notes,favourite,balance",
            "contact,other_phone,website,street,postcode,region,tax_id,\
             invoice_email,invoice_language,invoice_terms,tax_treatment,exemption_reason",
        ),
        (
            "artists",
            "code,name,first_name,last_name,birthday,email,phone,notes,active,position",
            "other_phone,website,street,postcode,city,region,country,tax_id,commission,balance",
        ),
        (
            "bookings",
            "artist,customer,start,end,venue,fee,steps,artist_code,customer_code",
            "title,city,notes,all_day,cancelled,commission_percent,is_history",
        ),
    ] {
        let csv = book.run(&["export", list]).done().out;
        assert_eq!(csv.lines().next(), Some(&*format!("{released},{new}")));
    }
}

#[test]
fn csv_keeps_text_from_becoming_a_formula() {
    let book = Book::new();
    book.import("customers", "Name,Phone,Balance\n=1+1,+44 1,-2\n", &[]).done();
    let csv = book.run(&["export", "customers"]).done().out;
    assert_eq!(csv.lines().nth(1), Some(",'=1+1,,,'+44 1,,,,false,-2.00,,,,,,,,,,,,"));
}

#[test]
fn a_workbook_has_real_numbers_and_dates_colours_and_no_formula() {
    use calamine::{Data, Reader};

    let book = Book::new();
    book.import(
        "bookings",
        "Artist,Customer,Start,Fee,Invoiced\n=1+1,B,2020-05-01 20:30,1250.5,x\n",
        &[],
    )
    .done();
    book.run(&["export", "bookings", "-o", "out.xlsx"]).done();
    let mut workbook = calamine::open_workbook_auto(book.path("out.xlsx")).unwrap();
    let cells = workbook.worksheet_range("Bookings").unwrap();
    assert_eq!(
        (&cells[(1, 0)], &cells[(1, 5)]),
        (&Data::String("=1+1".into()), &Data::Float(1250.5))
    );
    // A workbook counts in days, and 1 May 2020 is day 43,952.
    let minutes_a_day = 24.0 * 60.0;
    let expected_minutes = 43_952.0 * minutes_a_day + 20.5 * 60.0;
    assert!(matches!(
        cells[(1, 2)],
        Data::DateTime(start) if (start.as_f64() * minutes_a_day).round() == expected_minutes
    ));
    assert!(workbook.worksheet_formula("Bookings").unwrap().is_empty());
    let mut packed = zip::ZipArchive::new(fs::File::open(book.path("out.xlsx")).unwrap()).unwrap();
    let styles = std::io::read_to_string(packed.by_name("xl/styles.xml").unwrap()).unwrap();
    assert!(styles.contains("FBDEDE"), "past and unpaid is red");
}

#[test]
fn an_export_that_fails_leaves_the_old_file() {
    let book = Book::new();
    book.import("customers", format!("Name,Notes\nWordy,{}\n", "x".repeat(40_000)), &[]).done();
    fs::write(book.path("out.xlsx"), "old").unwrap();
    book.run(&["export", "customers", "-o", "out.xlsx"]).refused(&["Wordy", "32,767"]);
    assert_eq!(fs::read(book.path("out.xlsx")).unwrap(), b"old");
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
