//! What an import reports, and the options for unused or misread columns.

use crate::harness::Book;

#[test]
fn the_report_counts_what_is_unused_and_adds_up_the_money() {
    let book = Book::new();
    let file = "Name,Balance,Terms,Spare\nA,10.00,30 days,\nB,2.50,,\nTotal,12.50,,\n";
    book.import("customers", file, &[]).done().says(&[
        "\"Terms\" (1 value)",
        "\"Spare\"",
        "line 4, a total",
        "12.50",
    ]);
    book.import("customers", "Name,Balance\nA,4.00\n", &["--dry-run"]).done().says(&["-6.00"]);
}

#[test]
fn unused_columns_go_to_the_notes_once_and_a_set_value_fills_blanks() {
    let book = Book::new();
    for _ in 0..2 {
        let file = "Name,Notes,Terms,City\nA,Friendly,30 days,\nB,,,York\n";
        book.import("customers", file, &["--unused", "notes", "--set", "city=Leeds"]).done();
        assert_eq!(
            book.table("customers", "notes city"),
            ["Friendly\nTerms: 30 days|Leeds", "|York"]
        );
    }
}

#[test]
fn a_corrected_mapping_holds_for_the_next_file_with_those_headers() {
    let book = Book::new();
    book.import("customers", "Wer,Wo\nA,Köln\n", &["--map", "name=Wer", "--dry-run"]).done();
    book.import("customers", "Wer,Wo\nA,Köln\n", &[]).refused(&["--map name="]);
    book.import("customers", "Wer,Wo\nA,Köln\n", &["--map", "name=Wer", "--map", "city=Wo"]).done();
    book.import("customers", "WO;WER\nBonn;B\n", &[]).done().says(&["earlier file"]);
    assert_eq!(book.table("customers", "name city"), ["A|Köln", "B|Bonn"]);
    book.import("artists", "Wer,Wo\nC,Ulm\n", &[]).refused(&["--map name="]);
    book.import("customers", "Wer,Wo\nC,Ulm\n", &["--forget-map"]).refused(&["--map name="]);
}
