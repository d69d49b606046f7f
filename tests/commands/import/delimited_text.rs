//! Importing CSV and other delimited text.

use std::fs;

use crate::harness::Book;

#[test]
fn the_way_a_file_was_saved_does_not_change_the_result() {
    let clean = "Name,City,Balance\n\"Süd, Bühne\",Köln,-1200.5\nCafé Größe,,3\n";
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    for content in [
        clean.into(),
        format!("\u{feff}{clean}").into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.trim_end().into(),
        clean.chars().map(|c| c as u8).collect(),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        " NAME ;ort;Balance (EUR);\n\n Süd, Bühne ;Köln;(1.200,50 €);\n;;;\nCafé Größe;;3\n".into(),
        "Report\n\
         \n\
         ,City, Name, Balance\n\
         ,Köln, \"Süd, Bühne\", \"-1,200.50\"\n\
         ,,Café Größe,3\n\
         ,Total,,-1197.50\n\
         Printed today\n"
            .into(),
    ] {
        let book = Book::new();
        book.import("customers", &content, &[]).done();
        assert_eq!(book.column("customers", "name"), ["Süd, Bühne", "Café Größe"], "{content:?}");
        assert_eq!(book.column("customers", "city"), ["Köln", "null"]);
        assert_eq!(book.column("customers", "balance"), ["-1200.50", "3.00"]);
    }
}

#[test]
fn a_bad_value_far_down_leaves_the_book_as_it_was() {
    let book = Book::new();
    book.import("customers", "Name\nFirst\n", &[]).done();
    let rows: String = (0..2500).map(|number| format!("Customer {number},1\n")).collect();
    let file = format!("Name,Balance\r\n\"Two\r\nlines\",1\r\n\r\n{rows}Bad,\"12,3,4\"\n,5\n");
    book.import("customers", file, &[]).refused(&[
        "line 2505, Balance: \"12,3,4\" is not an amount",
        "line 2506, Name: a name is needed",
    ]);
    assert_eq!(book.column("customers", "name"), ["First"]);
}

#[test]
fn what_cannot_be_read_for_certain_is_refused_with_its_cause() {
    let cases: [(&str, &[u8], &[&str]); 13] = [
        ("customers", b"", &["empty"]),
        ("customers", b"Wer,Wieviel\nA,1\n", &["\"Wer\"", "--map name="]),
        ("customers", b"Name,Balance\nA,1.234\n", &["line 2", "--decimal"]),
        ("customers", b"Name;Balance\nA;1.5\nB;2,5\n", &["line 3", "line 2", "decimal mark"]),
        ("customers", "Name,Balance\nA,$1\nB,£2\n".as_bytes(), &["line 3", "currency"]),
        ("customers", b"Name,Balance\nA,0.125\n", &["line 2", "two decimals"]),
        ("customers", b"Name,Balance\nA,1,200.00\n", &["line 2", "beyond the last column"]),
        ("customers", b"Name,Balance\nA,1\n\"B,2\nC,3\n", &["line 3", "never closed"]),
        ("customers", b"Name,Balance\nA,1\nTotal,5\n", &["line 3", "add up to 1.00"]),
        ("customers", b"Name,Balance (EUR),Balance (USD)\nA,1,2\n", &["--map balance="]),
        ("customers", b"Name\nK\xc3\xb6ln\nK\xf6ln\n", &["line 3", "not UTF-8"]),
        ("artists", b"Name,Born\nA,13/01/1990\nB,01/13/1990\n", &["line 3", "line 2", "order"]),
        ("artists", b"Name,Born\nA,2999-01-01\n", &["line 2, Born", "future"]),
    ];
    for (list, content, message_parts) in cases {
        let book = Book::new();
        book.import(list, content, &[]).refused(message_parts);
        assert!(book.export(list).is_empty());
    }
}

#[test]
fn options_settle_what_the_file_leaves_open() {
    let book = Book::new();
    let options = [
        "--map",
        "name=wer",
        "--map",
        "balance=Wieviel",
        "--decimal",
        "comma",
        "--encoding",
        "windows-1250",
    ];
    book.import("customers", b"Wer;Wieviel\n\xa3\xf3d\x9f;1.234\n", &options).done();
    assert_eq!(book.column("customers", "name"), ["Łódź"]);
    assert_eq!(book.column("customers", "balance"), ["1234.00"]);
}

#[test]
fn a_birthday_is_the_same_day_in_any_time_zone() {
    let book = Book::new();
    fs::write(book.path("a.csv"), "Name,Born\nA,1988-03-04\nB,1988-03-04T00:30:00Z\n").unwrap();
    for zone in ["<-11>11", "<+14>-14"] {
        assert!(
            book.command(&["import", "artists", "a.csv", "--on-match", "add"])
                .env("TZ", zone)
                .output()
                .unwrap()
                .status
                .success()
        );
    }
    assert_eq!(book.column("artists", "birthday"), ["1988-03-04"; 2]);
}

#[test]
fn ignored_columns_are_listed() {
    let run = Book::new().import("customers", "Name,Fax,FirstName,,\nA,1,Kim,x,\n", &[]).done();
    assert_eq!(run.out, "Imported 1 customer.\n");
    run.says(&[
        "Ignored columns: \"Fax\" (1 value), \"column 4\" (1 value).",
        "\"FirstName\" (1 value)",
    ]);
}

#[test]
fn a_dry_run_reports_and_saves_nothing() {
    let book = Book::new();
    assert_eq!(
        book.import("artists", "Name\nA\nB\n", &["--dry-run"]).done().out,
        "Would import 2 artists.\n"
    );
    assert!(book.export("artists").is_empty());
}

#[test]
fn contacts_and_addresses_are_known_by_other_programs_headers() {
    let fields =
        ["contact", "phone", "other_phone", "website", "street", "postcode", "region", "tax_id"];
    for headers in [
        "Customer Name,Contact Name,Phone,Mobile,Web,Address Line 1,ZIP,State/Province,VAT Number",
        "Kunde,Ansprechpartner,Telefon,Mobiltelefon,Homepage,Straße,PLZ,Bundesland,USt-IdNr.",
    ] {
        let book = Book::new();
        book.import("customers", format!("{headers}\nHall,a,b,c,d,e,01067,g,h\n"), &[]).done();
        let read = fields.map(|field| book.column("customers", field).concat());
        assert_eq!(read, ["a", "b", "c", "d", "e", "01067", "g", "h"], "{headers}");
    }
}
