//! Files that are not delimited text.

use std::fs;

use rust_xlsxwriter::{Format, Formula, Workbook};

use crate::book::Book;

const CARDS: &str = "BEGIN:VCARD\r\nVERSION:2.1\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCl=\r\nler;J=C3=BCrgen;;;\r\n\
    PHOTO;ENCODING=BASE64;JPEG:/9j/4AAQ\r\n SkZJRg==\r\n\r\nTEL;CELL:1\r\nTEL;HOME;PREF:+49 2\r\nBDAY:19421127\r\nEND:VCARD\r\n\
    BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Reed\\, Ada\r\nitem1.EMAIL;type=INTERNET:ada@exam\r\n ple.com\r\nNOTE:One\\ntwo: 100%\r\n\
    BDAY;X-APPLE-OMIT-YEAR=1604:1604-03-04\r\nADR;LABEL=\"a:b\":;;1 High St;Cork;;;Ireland\r\nEND:VCARD\r\n";

#[test]
fn a_card_s_two_addresses_are_not_mixed() {
    for (kind, expected) in
        [("WORK", ["1 High St", "Cork", "null"]), ("WORK,PREF", ["null", "Lyon", "France"])]
    {
        let book = Book::new();
        let card = format!(
            "BEGIN:VCARD\nFN:Ada\nADR:;;1 High St;Cork;;;\nADR;TYPE={kind}:;;;Lyon;;;France\nEND:VCARD\n"
        );
        book.import("customers", card, &[]).done().says(&["Further address"]);
        assert_eq!(
            ["street", "city", "country"].map(|field| book.column("customers", field).concat()),
            expected
        );
    }
}

#[test]
fn vcards_old_and_new_are_read() {
    let book = Book::new();
    let cards = CARDS.replace("BDAY:", "TEL;FAX:3\r\nBDAY:");
    book.import("artists", cards, &[]).done().says(&["PHOTO", "Fax"]);
    for (field, expected) in [
        ("name", ["Jürgen Müller", "Reed, Ada"]),
        ("phone", ["+49 2", "null"]),
        ("other_phone", ["1", "null"]),
        ("street", ["null", "1 High St"]),
        ("email", ["null", "ada@example.com"]),
        ("notes", ["null", "One\ntwo: 100%"]),
        ("birthday", ["1942-11-27", "--03-04"]),
    ] {
        assert_eq!(book.column("artists", field), expected);
    }
    book.import("customers", CARDS, &[]).done();
    assert_eq!(book.column("customers", "city"), ["null", "Cork"]);
}

#[test]
fn a_fault_is_named_by_its_line_in_the_source() {
    let book = Book::new();
    book.import("artists", CARDS.replace("1604-03-04", "1604-13-04"), &[])
        .refused(&["line 12, Birthday"]);
    book.import("artists", CARDS.trim_end_matches("END:VCARD\r\n"), &[])
        .refused(&["line 12", "cut short"]);
    let json =
        "[\n {\"name\": \"A\",\n  \"balance\": 1.5},\n {\"name\": \"B\", \"balance\": 1.234}\n]";
    book.import("customers", json, &[]).refused(&["line 4, balance", "more than two decimals"]);
    book.import("customers", &json[..30], &[]).refused(&["JSON cannot be read"]);
}

#[test]
fn a_stray_cell_in_the_far_corner_costs_nothing_and_is_reported() {
    let (book, mut workbook) = (Book::new(), Workbook::new());
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["Name", "A"]).unwrap().write(1_048_575, 16_383, "x").unwrap();
    workbook.save(book.path("a.xlsx")).unwrap();
    book.run(&["import", "customers", "a.xlsx"]).done().says(&["line 1048576", "\"x\""]);
}

#[test]
fn a_formula_gives_its_result_and_a_cut_workbook_is_refused() {
    let (book, mut workbook) = (Book::new(), Workbook::new());
    let sheet = workbook.add_worksheet();
    sheet.write_row(2, 1, ["Name", "Balance"]).unwrap().write(3, 1, "A").unwrap();
    sheet.write(3, 2, Formula::new("=0.1+0.2").set_result("0.30000000000000004")).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    book.import("customers", &bytes[..bytes.len() / 2], &[]).refused(&["workbook cannot be read"]);
    book.import("customers", bytes, &[]).done();
    assert_eq!(book.column("customers", "balance"), ["0.30"]);
}

#[test]
fn the_other_kinds_of_workbook_give_the_same_bookings() {
    for kind in ["xls", "ods"] {
        let (book, path) = (
            Book::new(),
            format!("{}/tests/workbooks/bookings.{kind}", env!("CARGO_MANIFEST_DIR")),
        );
        book.import("bookings", fs::read(path).unwrap(), &[]).done();
        let read = ["artist", "start", "fee"].map(|field| book.column("bookings", field).concat());
        assert_eq!(read, ["Größe", "2026-03-04T20:30", "1250.50"], "{kind}");
    }
}

#[test]
fn a_workbooks_cells_are_read_as_they_are_shown() {
    let (book, mut workbook, plain) = (Book::new(), Workbook::new(), Format::new());
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["Name", "Postcode", "City", "Balance"])
        .unwrap()
        .write_column(1, 0, ["A", "B"])
        .unwrap();
    sheet.write_with_format(1, 1, 1067, &Format::new().set_num_format("00000")).unwrap();
    sheet.merge_range(1, 2, 2, 2, "Dresden", &plain).unwrap();
    sheet.write_with_format(1, 3, 100.0 / 3.0, &Format::new().set_num_format("#,##0.00")).unwrap();
    book.import("customers", workbook.save_to_buffer().unwrap(), &[])
        .done()
        .says(&["rounded", "line 2"]);
    assert_eq!(
        book.table("customers", "postcode city balance"),
        ["01067|Dresden|33.33", "|Dresden|0.00"]
    );

    workbook.worksheet_from_index(0).unwrap().write(2, 3, "0.125").unwrap();
    book.import("customers", workbook.save_to_buffer().unwrap(), &[])
        .refused(&["line 3", "two decimals"]);
}

#[test]
fn the_other_kinds_of_workbook_are_read_as_shown_too() {
    for kind in ["xls", "ods"] {
        let (book, path) =
            (Book::new(), format!("{}/tests/workbooks/shown.{kind}", env!("CARGO_MANIFEST_DIR")));
        book.import("customers", fs::read(path).unwrap(), &[]).done().says(&["rounded"]);
        assert_eq!(
            book.table("customers", "postcode city balance"),
            ["01067|Dresden|33.33", "|Dresden|0.00"],
            "{kind}"
        );
    }
}

#[test]
fn formulas_that_were_never_worked_out_are_not_taken_for_blanks() {
    let (book, mut workbook) = (Book::new(), Workbook::new());
    let sheet = workbook.add_worksheet().set_formula_result_default("");
    sheet.write_row(0, 0, ["Name", "Balance"]).unwrap().write(1, 0, "A").unwrap();
    sheet.write(1, 1, Formula::new("=1+2")).unwrap();
    book.import("customers", workbook.save_to_buffer().unwrap(), &[])
        .refused(&["line 2", "no stored results"]);
}

#[test]
fn of_several_sheets_the_only_one_that_fits_is_read_and_named() {
    let (book, mut workbook) = (Book::new(), Workbook::new());
    let mut with = |name: &str, cells: [&str; 2]| {
        workbook.add_worksheet().set_name(name).unwrap().write_column(0, 0, cells).unwrap();
        workbook.save_to_buffer().unwrap()
    };
    with("Read me", ["Exported", "today"]);
    book.import("customers", with("2025", ["Name", "A"]), &[]).done().says(&["only \"2025\""]);
    book.import("customers", with("2026", ["Name", "B"]), &[])
        .refused(&["\"2025\", \"2026\"", "--sheet"]);
    book.import("customers", with("Customers", ["Name", "C"]), &[]).done();
    assert_eq!(book.column("customers", "name"), ["A", "C"]);
}

#[test]
fn one_stray_byte_does_not_turn_unicode_into_a_code_page() {
    let file = ["[{\"name\": \"Dië Dôné Müller".as_bytes(), b"\xff\"}]"].concat();
    Book::new().import("customers", file, &[]).refused(&["line 1", "not UTF-8"]);
}
