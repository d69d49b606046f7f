//! Importing xlsx, xls and ods workbooks.

use std::fs;

use rust_xlsxwriter::{Format, Formula, Workbook};

use crate::harness::Book;

#[test]
fn a_stray_cell_in_the_far_corner_costs_nothing_and_is_reported() {
    let book = Book::new();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["Name", "A"]).unwrap().write(1_048_575, 16_383, "x").unwrap();
    workbook.save(book.path("a.xlsx")).unwrap();
    book.run(&["import", "customers", "a.xlsx"]).done().says(&["line 1048576", "\"x\""]);
}

#[test]
fn a_formula_gives_its_result_and_a_cut_workbook_is_refused() {
    let book = Book::new();
    let mut workbook = Workbook::new();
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
        let book = Book::new();
        let path = format!("{}/tests/workbooks/bookings.{kind}", env!("CARGO_MANIFEST_DIR"));
        book.import("bookings", fs::read(path).unwrap(), &[]).done();
        let read = ["artist", "start", "fee"].map(|field| book.column("bookings", field).concat());
        assert_eq!(read, ["Größe", "2026-03-04T20:30", "1250.50"], "{kind}");
    }
}

#[test]
fn a_workbooks_cells_are_read_as_they_are_shown() {
    let book = Book::new();
    let mut workbook = Workbook::new();
    let plain = Format::new();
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
        let book = Book::new();
        let path = format!("{}/tests/workbooks/shown.{kind}", env!("CARGO_MANIFEST_DIR"));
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
    let book = Book::new();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_formula_result_default("");
    sheet.write_row(0, 0, ["Name", "Balance"]).unwrap().write(1, 0, "A").unwrap();
    sheet.write(1, 1, Formula::new("=1+2")).unwrap();
    book.import("customers", workbook.save_to_buffer().unwrap(), &[])
        .refused(&["line 2", "no stored results"]);
}

#[test]
fn of_several_sheets_the_only_one_that_fits_is_read_and_named() {
    let book = Book::new();
    let mut workbook = Workbook::new();
    let mut add_sheet = |name: &str, cells: [&str; 2]| {
        workbook.add_worksheet().set_name(name).unwrap().write_column(0, 0, cells).unwrap();
        workbook.save_to_buffer().unwrap()
    };
    add_sheet("Read me", ["Exported", "today"]);
    book.import("customers", add_sheet("2025", ["Name", "A"]), &[]).done().says(&["only \"2025\""]);
    book.import("customers", add_sheet("2026", ["Name", "B"]), &[])
        .refused(&["\"2025\", \"2026\"", "--sheet"]);
    book.import("customers", add_sheet("Customers", ["Name", "C"]), &[]).done();
    assert_eq!(book.column("customers", "name"), ["A", "C"]);
}
