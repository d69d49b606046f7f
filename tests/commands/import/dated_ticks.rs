//! What the ticks of imported bookings post, on which days, and what the report says of it.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::harness::Book;

const HEADERS: &str = "Artist,Customer,Date,Fee,Invoiced,Paid";

/// A file of one show for 1,000, with these cells for its two ticks.
fn show(ticks: &str) -> String {
    format!("{HEADERS}\nAda,Mill,2020-03-01,1000,{ticks}\n")
}

fn book_with_roster() -> Book {
    let book = Book::new();
    book.import("artists", "Name,Commission\nAda,10\n", &[]).done();
    book
}

/// The date and the amount of each of the customers' entries.
fn entries(book: &Book) -> Vec<String> {
    let rows = book.table("ledger", "customer date amount");
    rows.iter().filter_map(|row| row.strip_prefix("Mill|")).map(str::to_owned).collect()
}

#[test]
fn a_date_dates_the_entry_in_the_files_order() {
    for (ticks, options) in [
        ("2020-03-02,2020-04-05", &[][..]),
        ("2.3.2020,5.4.2020", &[]),
        ("02/03/2020,05/04/2020", &["--date-order", "dmy"]),
        ("03/02/20,04/05/20", &["--date-order", "mdy"]),
        ("2 Mar 2020,2020-04-05 14:30", &[]),
    ] {
        let book = book_with_roster();
        book.import("bookings", show(ticks), options).done();
        assert_eq!(entries(&book), ["2020-03-02|1000.00", "2020-04-05|-1000.00"], "{ticks}");
        book.run(&["check"]).done();
    }
}

#[test]
fn any_date_column_may_show_the_order_and_none_is_guessed() {
    let book = book_with_roster();
    book.import("bookings", show("yes,04/05/2020"), &[]).refused(&["line 2, Paid", "--date-order"]);
    book.import("bookings", show("0026-03-02,no"), &[])
        .refused(&["line 2, Invoiced", "not a date"]);
    book.import("bookings", show("yes,31.02.2020"), &[]).refused(&["line 2, Paid"]);
    book.import("bookings", format!("{HEADERS}\nAda,Mill,3/13/2020,1000,yes,4/5/2020\n"), &[])
        .done();
    // What was paid on a day had been charged by then.
    assert_eq!(entries(&book), ["2020-04-05|1000.00", "2020-04-05|-1000.00"]);
}

#[test]
fn a_workbooks_dates_date_the_ticks_of_a_matched_booking() {
    let book = book_with_roster();
    book.import("bookings", show("no,no"), &[]).done();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, HEADERS.split(',')).unwrap();
    sheet.write_row(1, 0, ["Ada", "Mill", "2020-03-01", "1000"]).unwrap();
    let format = Format::new().set_num_format("mm/dd/yy");
    for (column, date) in [(4, "2020-03-02"), (5, "2020-04-05")] {
        let date = ExcelDateTime::parse_from_str(date).unwrap();
        sheet.write_with_format(1, column, date, &format).unwrap();
    }
    book.import("bookings", workbook.save_to_buffer().unwrap(), &[]).done();
    assert_eq!(entries(&book), ["2020-03-02|1000.00", "2020-04-05|-1000.00"]);
    book.run(&["check"]).done();
}

#[test]
fn the_preview_says_what_is_posted_and_what_we_then_owe_the_artists() {
    let book = book_with_roster();
    let file = format!("{}Ada,Mill,2020-04-01,500,2020-04-02,\n", show("2020-03-02,2020-04-05"));
    let preview = book.import("bookings", &file, &["--dry-run"]).done();
    assert!(book.export("ledger").is_empty() && book.export("customers").is_empty());
    let run = book.import("bookings", &file, &[]).done();
    assert_eq!(preview.err, run.err);
    run.says(&[
        "Charges of 1,500.00",
        "Payments of 1,000.00",
        "owe the artists 900.00 more",
        "--history",
        "change the balances by 500.00",
    ]);
    assert_eq!(book.column("artists", "balance"), ["-900.00"]);
}

#[test]
fn a_closed_period_refuses_the_preview_as_it_does_the_import() {
    let book = book_with_roster();
    book.import("bookings", show("no,no"), &[]).done();
    book.run(&["close", "2020-03-31"]).done();
    let new =
        format!("{HEADERS}\nAda,Mill,2020-02-01,1,no,no\nAda,Mill,2020-02-02,1,yes,2020-03-31\n");
    for options in [&["--dry-run"][..], &[]] {
        for (list, file, line) in [
            ("bookings", new.as_str(), "line 3"),
            ("bookings", &show("2020-03-31,no"), "line 2"),
            ("customers", "Name,Balance\nBare,0\nOwing,5\n", "line 3"),
            ("invoices", "Number,Customer,Date,Total\n7,Mill,2020-03-31,5\n", "line 2"),
        ] {
            book.import(list, file, options).refused(&[
                line,
                "closed up to 2020-03-31",
                "greenroom close",
            ]);
        }
    }
    book.import("bookings", show("2020-04-01,no"), &[]).done();
    assert_eq!(entries(&book), ["2020-04-01|1000.00"]);
}

#[test]
fn paid_is_held_back_while_only_a_deposit_is_billed() {
    let book = book_with_roster();
    book.import(
        "bookings",
        "Artist,Customer,Date,Fee,Confirmed\nAda,Mill,2020-03-01,1000,x\n",
        &[],
    )
    .done();
    for detail in ["name=Tide", "street=Quay", "city=Cork", "currency=eur", "tax=0"] {
        book.run(&["agency", "--set", detail]).done();
    }
    book.run(&["invoice", "issue", "--customer", "Mill", "--deposit", "30"]).done();
    let run = book.import("bookings", show("yes,yes"), &[]).done();
    assert_eq!(run.out, "Imported 0 bookings.\n");
    run.says(&["still to bill: 1 booking, from line 2"]);
    assert_eq!(book.column("customers", "balance"), ["300.00"]);
}

#[test]
fn reversing_an_earlier_days_payment_is_reported() {
    let book = book_with_roster();
    book.import("bookings", show("2020-03-02,2020-04-05"), &[]).done();
    book.sql("UPDATE entries SET recorded = date");
    book.import("bookings", show("yes,no"), &[]).done().says(&[
        "Payments of 1,000.00 are taken out",
        "now reversed by a new entry: 1 payment",
        "owe the artists 900.00 less",
    ]);
    assert_eq!(book.column("customers", "balance"), ["1000.00"]);
    book.run(&["check"]).done();
}
