//! Importing the invoices that another program has issued.

use serde_json::Value;

use crate::harness::{Book, Run};

const HEADERS: &str = "Number,Customer,Date,Due,Total,Outstanding";
const INVOICES: &str = "Number,Customer,Date,Due,Total,Outstanding\n\
    R-1,Mill,2020-01-10,2020-01-24,1190.00,\n\
    R-2,Mill,2020-03-01,,500.00,200.00\n\
    R-3,Hall,2020-03-05,2020-04-04,80.00,0\n";

/// Runs a command line whose arguments have no spaces in them.
fn run(book: &Book, line: &str) -> Run {
    book.run(&line.split(' ').collect::<Vec<_>>())
}

fn report(book: &Book, line: &str) -> Value {
    serde_json::from_str(&run(book, &format!("report {line} --format json")).done().out).unwrap()
}

fn book_with_invoices() -> Book {
    let book = Book::new();
    book.import("invoices", INVOICES, &[]).done();
    book
}

#[test]
fn they_come_in_with_what_is_outstanding_and_age_but_are_not_taxed() {
    let book = Book::new();
    book.import("customers", "Name\nMill\n", &[]).done();
    let preview = book.import("invoices", INVOICES, &["--dry-run"]).done();
    assert!(book.export("invoices").is_empty());
    let done = book.import("invoices", INVOICES, &[]).done();
    assert_eq!((&*done.out, &done.err), ("Imported 3 invoices.\n", &preview.err));
    assert!(!done.err.contains("opening balance"));
    done.says(&["add up to 1,770.00", "1,390.00 is outstanding", "1 customer", "next_number="]);
    assert_eq!(
        book.table("invoices", "number customer date due net tax total outstanding status"),
        [
            "R-1|Mill|2020-01-10|2020-01-24|1190.00|0.00|1190.00|1190.00|Open",
            "R-2|Mill|2020-03-01|2020-03-01|500.00|0.00|500.00|200.00|Part paid",
            "R-3|Hall|2020-03-05|2020-04-04|80.00|0.00|80.00|0.00|Paid",
        ]
    );
    assert_eq!(book.table("customers", "name balance"), ["Mill|1390.00", "Hall|0.00"]);
    // On that day R-1 is 51 days late, and R-2 is 14.
    let ageing = &report(&book, "ageing --on 2020-03-15")[0];
    assert_eq!([&ageing["days_31_60"], &ageing["days_1_30"]], ["1190.00", "200.00"]);
    assert!(!report(&book, "tax --from 2020-01-01").to_string().contains("1190"));
    run(&book, "check").done();
}

#[test]
fn they_are_paid_written_off_and_undone_like_ours() {
    let book = book_with_invoices();
    let states = || book.table("invoices", "outstanding status");
    run(&book, "pay --invoice R-1 190 --date 2020-04-01").done();
    run(&book, "write-off --invoice R-2 --date 2020-04-02").done();
    assert_eq!(states(), ["1000.00|Part paid", "0.00|Written off", "0.00|Paid"]);
    run(&book, "pay --invoice R-1 1000 --date 2020-04-03").done();
    assert_eq!(states()[0], "0.00|Paid");
    run(&book, "check").done();
    for _ in 0..3 {
        run(&book, "undo").done();
    }
    let as_imported = ["1190.00|Open", "200.00|Part paid", "0.00|Paid"];
    assert_eq!(states(), as_imported);
    run(&book, "undo").done();
    for list in ["invoices", "customers", "ledger"] {
        assert!(book.export(list).is_empty(), "{list}");
    }
    run(&book, "redo").done();
    assert_eq!(states(), as_imported);
    assert_eq!(book.column("customers", "balance"), ["1390.00", "0.00"]);
    run(&book, "check").done();
}

#[test]
fn no_file_changes_an_invoice_in_the_book() {
    let book = book_with_invoices();
    run(&book, "pay --invoice R-2 50").done();
    let before = book.export("invoices");
    let again = book.import("invoices", INVOICES, &["--on-match", "update"]).done();
    assert_eq!(again.out, "Imported 0 invoices.\n");
    again.says(&["nothing to change: 3 rows", "stays so: 1 invoice, from line 3"]);
    let only_the_rest = "Number,Customer,Date,Outstanding\nr-2,MILL,2020-03-01,150\n";
    book.import("invoices", only_the_rest, &[]).done().says(&["nothing to change: 1 row"]);
    for (row, cause) in [
        ("R-1,Hall,2020-01-10,,1190,", "another customer, \"Mill\""),
        ("R-1,Mill,2020-01-11,,1190,", "another date, \"2020-01-10\""),
        ("R-1,Mill,2020-01-10,,1000,", "another total, \"1190.00\""),
    ] {
        for choice in ["update", "add", "skip"] {
            book.import("invoices", format!("{HEADERS}\n{row}\n"), &["--on-match", choice])
                .refused(&["line 2", cause]);
        }
    }
    assert_eq!(book.export("invoices"), before);
}

#[test]
fn a_code_tells_namesakes_apart() {
    let book = Book::new();
    book.import("customers", "Code,Name\n1,Twin\n2,Twin\n", &[]).done();
    let file =
        |code| format!("Number,Customer,Customer code,Date,Total\n7,Twin,{code},2020-01-10,5\n");
    book.import("invoices", file(2), &[]).done();
    book.import("invoices", file(2), &[]).done().says(&["nothing to change"]);
    book.import("invoices", file(1), &[]).refused(&["another customer"]);
    assert_eq!(book.column("customers", "balance"), ["0.00", "5.00"]);
}

#[test]
fn a_bad_row_is_named_and_nothing_comes_in() {
    let book = Book::new();
    run(&book, "demo --customers 0").done();
    run(&book, "agency --set currency=eur").done();
    for (rows, cause) in [
        (",Mill,2020-01-10,,5,", "line 2, Number: a number is needed"),
        ("7,,2020-01-10,,5,", "line 2, Customer: a name is needed"),
        ("7,Mill,,,5,", "line 2, Date: a date is needed"),
        ("7,Mill,2020-01-10,soon,5,", "line 2, Due"),
        ("7,Mill,0026-01-10,,5,", "line 2, Date: \"0026-01-10\" is not a date"),
        ("7,Mill,03/04/2020,,5,", "--date-order"),
        ("7,Mill,2020-01-10,,,", "line 2, Total: a total is needed"),
        ("7,Mill,2020-01-10,,5,6", "6.00 is outstanding, which is more than the total of 5.00"),
        ("7,Mill,2020-01-10,,-5,", "line 2, Total: \"-5\" makes this a credit note"),
        ("7,Mill,2020-01-10,,5,(1.00)", "line 2, Outstanding: \"(1.00)\" makes this a credit note"),
        ("7,Mill,2020-01-10,,5,$5", "the book’s currency is EUR"),
        (
            "a7,Mill,2020-01-10,,5,\nA7,Hall,2020-01-11,,6,",
            "line 3, Number: the number \"A7\" is on line 2",
        ),
    ] {
        book.import("invoices", format!("{HEADERS}\n{rows}\n"), &[]).refused(&[cause]);
    }
    book.import("invoices", "Number,Customer,Date,Net\n7,Mill,2020-01-10,€5.00\n", &[])
        .refused(&["no column holds the total"]);
    book.import("invoices", INVOICES, &["--set", "tax=5"]).refused(&["tax cannot be imported"]);
    assert!(book.export("invoices").is_empty());
}

#[test]
fn an_opening_balance_that_may_hold_them_is_named() {
    let book = Book::new();
    book.import("customers", "Name,Balance\nMill,1390\nHall,7\nOther,9\n", &[]).done();
    // Hall's invoice is paid, so it adds nothing to the balance.
    book.import("invoices", INVOICES, &[])
        .done()
        .says(&["count twice: 1 customer with 1,390.00 in all, such as \"Mill\""]);
}

#[test]
fn the_books_own_export_reads_as_unchanged() {
    let book = book_with_invoices();
    run(&book, "agency --set name=Tide --set street=Quay --set city=Cork --set currency=eur")
        .done();
    let show = "Artist,Customer,Date,Fee,Confirmed\nAda,Mill,2020-05-01,1000,yes\n";
    book.import("bookings", show, &[]).done();
    run(&book, "invoice issue --customer Mill --date 2020-05-02").done();
    run(&book, "invoice credit 2020-0001 --amount 100 --date 2020-05-03").done();
    for format in ["csv", "json", "xlsx"] {
        run(&book, &format!("export invoices -o all.{format}")).done();
        let again = run(&book, &format!("import invoices all.{format}")).done();
        assert_eq!(again.out, "Imported 0 invoices.\n");
        again.says(&["nothing to change: 4 rows", "a credit note"]);
    }
    let draft = "number,customer,date,due,net,tax,total,outstanding,status\n\
        ,Mill,2020-06-01,2020-06-15,10.00,1.90,11.90,0.00,Draft\n";
    book.import("invoices", draft, &[]).done().says(&["Skipped line 2, a draft"]);
    assert_eq!(book.export("invoices").len(), 5);
}
