//! Invoices, payments and reports from the commands. `tests/documents` checks the files with other
//! programs.

use std::{collections::BTreeMap, fs, process::Stdio};

use serde_json::{Value, json};

use crate::harness::{Book, Run};

/// Runs a command line whose arguments have no spaces in them.
fn run(book: &Book, line: &str) -> Run {
    book.run(&line.split(' ').collect::<Vec<_>>())
}

/// A book with the agency's details, an artist, and two customers with a booking each. The
/// customer Bare has no address.
fn agency_book() -> Book {
    let book = Book::new();
    let details = [
        "name=Tide",
        "street=1 Quay",
        "city=Köln",
        "country=DE",
        "tax_id=DE123456789",
        "iban=de89 3704 0044 0532 0130 00",
        "currency=eur",
        "tax=19",
        "terms=14",
    ];
    let mut arguments = vec!["agency"];
    for detail in details {
        arguments.extend(["--set", detail]);
    }
    book.run(&arguments).done();
    book.import("customers", "Name,Street,City,Country\nMill,2 Lane,Cork,Ireland\nBare,,,\n", &[])
        .done();
    book.import("artists", "Name,Commission\nAda,15%\n", &[]).done();
    book.import(
        "bookings",
        "Artist,Customer,Date,Fee\nAda,Mill,2031-05-01,1000\nAda,Bare,2031-05-02,200\n",
        &[],
    )
    .done();
    book
}

fn report(book: &Book, line: &str) -> Value {
    serde_json::from_str(&run(book, &format!("report {line} --format json")).done().out).unwrap()
}

#[test]
fn a_month_from_a_booking_to_the_payout() {
    let book = agency_book();
    assert_eq!(
        run(&book, "invoice issue --customer mill --date 2031-05-02").done().out,
        "2031-0001\n"
    );
    run(&book, "pay --invoice 2031-0001 595 --date 2031-05-20").done();
    let invoice = json!({
        "number": "2031-0001", "customer": "Mill", "date": "2031-05-02", "due": "2031-05-16",
        "net": "1000.00", "tax": "190.00", "total": "1190.00", "outstanding": "595.00",
        "status": "Part paid",
    });
    assert_eq!(book.export("invoices"), [invoice]);
    assert_eq!(book.table("artists", "commission balance"), ["15|-425.00"]);
    assert_eq!(report(&book, "ageing --on 2031-05-31")[0]["days_1_30"], "595.00");
    run(&book, "pay --invoice 2031-0001 600 --date 2031-06-01")
        .done()
        .says(&["5.00 stays as the customer’s credit"]);
    assert_eq!(book.export("bookings")[0]["steps"], json!(["Invoiced", "Paid"]));
    run(&book, "payout --artist Ada 850 --date 2031-06-02").done();
    let balances = |line| {
        report(&book, line)
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row["balance"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(balances("statement --artist Ada"), ["0.00", "-425.00", "-850.00", "0.00"]);
    assert_eq!(balances("statement --customer Mill --from 2031-06-01"), ["595.00", "-5.00"]);
    assert_eq!(
        run(&book, "invoice credit 2031-0001 --amount 100 --date 2031-06-03").done().out,
        "2031-0002\n"
    );
    for (days, tax) in [("--on 2031-05-31", "190.00"), ("--from 2031-06-01", "-19.00")] {
        assert_eq!(report(&book, &format!("tax {days}"))[0]["tax"], tax);
    }
    run(&book, "check").done();
}

/// What the journal posts to each account in all, in hundredths.
fn journal_sums(book: &Book) -> BTreeMap<String, i64> {
    let mut sums = BTreeMap::new();
    for line in run(book, "export ledger --format journal").done().out.lines() {
        if let Some((account, amount)) =
            line.strip_prefix("    ").and_then(|own| own.split_once("  "))
        {
            let minor: i64 = amount.trim_end_matches(" EUR").replace('.', "").parse().unwrap();
            *sums.entry(account.to_owned()).or_default() += minor;
        }
    }
    sums
}

#[test]
fn a_discount_goodwill_a_refund_and_a_write_off_each_go_to_their_account() {
    let book = agency_book();
    run(&book, "agency --set next_number=188").done();
    let issued = run(
        &book,
        "invoice issue --customer Mill --date 2031-05-02 --line Discount=-200 --due 2031-05-09",
    )
    .done();
    assert_eq!(issued.out, "2031-0188\n");
    issued.says(&[
        "2031-05-01 Ada (not confirmed): 1,000.00",
        "Discount: -200.00",
        "952.00, due on 2031-05-09",
    ]);
    run(&book, "pay --invoice 2031-0188 952 --date 2031-05-03").done();
    run(&book, "invoice credit 2031-0188 --amount 100 --reduce --date 2031-05-04").done();
    run(&book, "invoice issue --customer Mill").refused(&["no unbilled bookings"]);
    run(&book, "refund --customer Mill 119 --date 2031-05-05").done();

    run(&book, "invoice issue --customer Bare --date 2031-05-06")
        .done()
        .says(&["customer’s address is missing"]);
    run(&book, "pay --customer Bare 119 --date 2031-05-07").done();
    assert_eq!(run(&book, "write-off --invoice 2031-0190").done().out, "Wrote off 119.00.\n");
    run(&book, "write-off --invoice 2031-0190").refused(&["nothing is outstanding"]);

    // Ada earns 85% of the 700 that stayed of one fee, and of the 100 that came in of the other.
    let expected = [
        ("assets:bank", 95_200),
        ("assets:receivable:Bare", 0),
        ("assets:receivable:Mill", 0),
        ("expenses:artists", 68_000),
        ("expenses:write-offs", 11_900),
        ("income:fees", -90_000),
        ("liabilities:artists:Ada", -68_000),
        ("liabilities:tax", -17_100),
    ];
    assert_eq!(
        journal_sums(&book),
        expected.map(|(account, sum)| (account.to_owned(), sum)).into()
    );
    assert_eq!(report(&book, "ageing --on 2031-12-31"), json!([]));
    run(&book, "check").done();
}

#[test]
fn a_closed_period_says_how_to_reopen_it() {
    let book = agency_book();
    run(&book, "close 2020-03-31").done();
    run(&book, "pay --customer Mill 5 --date 2020-03-31")
        .refused(&["closed up to 2020-03-31", "`greenroom close`"]);
    run(&book, "pay --customer Mill 5 --date 2020-04-01").done();
    run(&book, "close 2020-02-29").done().says(&["up to 2020-03-31, are open again"]);
    run(&book, "pay --customer Mill 5 --date 2020-03-31").done();
}

#[test]
fn the_same_payout_twice_is_remarked_on() {
    let book = agency_book();
    assert!(!run(&book, "payout --artist Ada 10 --date 2031-05-01").done().err.contains("already"));
    run(&book, "payout --artist Ada 10 --date 2031-05-01")
        .done()
        .says(&["already recorded for 2031-05-01", "more than they were owed"]);
}

#[test]
fn bad_input_is_named_and_changes_nothing() {
    let book = agency_book();
    run(&book, "invoice issue --customer Bare --date 2031-05-02")
        .done()
        .says(&["the country in the customer’s address"]);
    fs::write(book.path("logo.png"), b"\x89PNG and no more").unwrap();
    let before = book.sql("SELECT revision || '' FROM book");
    for (line, cause) in [
        ("agency --set city=Bonn --set iban=DE89370400440532013001", "not a valid IBAN"),
        ("agency --set country=Narnia", "known country"),
        ("agency --set pattern=R", "one counter"),
        ("agency --set colour=red", "no such setting"),
        ("agency --set logo=logo.png", "PNG or JPEG"),
        ("invoice issue --customer Nobody", "no customer"),
        ("invoice issue --customer Bare", "no unbilled bookings"),
        ("invoice issue --customer Mill --tax 101", "from 0 to 100"),
        ("invoice issue --customer Mill --date 2031-02-30", "write it like"),
        ("invoice issue --customer Mill --note \u{10fffd}", "U+10FFFD"),
        ("invoice issue --customer Mill --exempt=", "its reason"),
        ("invoice credit 2031-0001 --amount 200.01", "more than was billed"),
        ("invoice credit 2031-0009", "no invoice"),
        ("invoice write 2031-0001 -o a.xml", "the country in the customer’s address"),
        ("pay --invoice 2031-0001 -5", "more than zero"),
        ("pay --invoice 2031-0001 £5", "not in the book’s currency, EUR"),
        ("payout --artist Ada 0", "more than zero"),
        ("refund --customer Bare 1", "unused credit, which is 0.00"),
        ("write-off --invoice 2031-0001 --date 2031-05-01", "before its date"),
        ("close 2031-13-01", "write it like"),
        ("agency --set next_number=7", "the next number is 2"),
        ("agency --set next_number=R7", "not a counter"),
        ("invoice issue --customer Mill --deposit 0", "more than zero percent"),
        ("invoice issue --customer Mill --rate 1.2", "book’s currency"),
        ("invoice issue --customer Mill --until 2031-04-30", "no unbilled bookings"),
        ("invoice issue --customer Mill --date 2031-05-02 --due 2031-05-01", "due date"),
        ("invoice credit 2031-0001 --amount -1", "more than zero"),
        ("report statement", "--customer"),
        ("export customers --format pdf", "cannot be written as pdf"),
    ] {
        run(&book, line).refused(&[cause]);
    }
    assert_eq!(
        (book.sql("SELECT revision || '' FROM book"), book.path("a.xml").exists()),
        (before, false)
    );
    run(&book, "invoice write 2031-0001 -o a.pdf").done();
    run(&book, "agency --set street=").done();
    run(&book, "invoice issue --customer Mill").refused(&["missing: street"]);
    run(&book, "invoice issue --customer Mill")
        .refused(&["Settings, or with `greenroom agency --set`"]);
}

#[test]
fn an_issued_invoice_stays_as_it_is_when_both_sides_move_house() {
    let book = agency_book();
    run(&book, "invoice issue --customer Mill --date 2031-05-02").done();
    let written = || {
        ["a.pdf", "a.xml"].map(|file| {
            run(&book, &format!("invoice write 2031-0001 -o {file}")).done();
            fs::read(book.path(file)).unwrap()
        })
    };
    let before = written();
    book.import("customers", "Name,Street\nMill,9 Hill\n", &[]).done();
    book.import("bookings", "Artist,Customer,Date,Fee\nAda,Mill,2031-05-01,1200\n", &[]).done();
    run(&book, "agency --set city=Bonn --set tax=7").done();
    run(&book, "agency --set currency=GBP").refused(&["issued in EUR"]);
    run(&book, "pay --invoice 2031-0001 5").done();
    assert!(written() == before);
}

#[test]
fn numbers_have_no_twins_or_gaps_when_many_issue_at_once_and_some_are_killed() {
    let book = agency_book();
    let rows: String = (0..12).map(|number| format!("Ada,Hall {number},2031-06-01,10\n")).collect();
    book.import("bookings", format!("Artist,Customer,Date,Fee\n{rows}"), &[]).done();
    let start = |number| {
        let mut command = book.command(&[
            "invoice",
            "issue",
            "--date",
            "2031-06-02",
            "--customer",
            &format!("Hall {number}"),
        ]);
        command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
    };
    let mut programs: Vec<_> = (0..12).map(start).collect();
    // As each program ends, another is killed, wherever that one has got to.
    for pair in programs.chunks_mut(2) {
        assert!(pair[0].wait().unwrap().success());
        pair[1].kill().unwrap();
        pair[1].wait().unwrap();
    }
    for number in 0..12 {
        let _ = start(number).wait();
    }
    assert_eq!(
        book.column("invoices", "number"),
        (1..=12).map(|serial| format!("2031-{serial:04}")).collect::<Vec<_>>()
    );
    run(&book, "check").done();
}

#[test]
fn an_import_says_what_money_it_moves_and_an_older_file_keeps_a_payment() {
    let book = Book::new();
    let import = |columns: &str, cells: &str, options: &[&str]| {
        book.import(
            "bookings",
            format!("Artist,Customer,Date,Fee,{columns}\nA,B,2031-05-01,{cells}\n"),
            options,
        )
        .done()
    };
    import("Steps", "1000,Invoiced; Paid", &[])
        .says(&["Charges of 1,000.00 are posted", "Payments of 1,000.00 are posted"]);
    for (columns, cells, says, balance) in [
        ("Steps", "1000,Confirmed", "with fees of 1,000.00. Those payments stay", "0.00"),
        ("Steps", "1200,Invoiced; Paid", "Charges of 200.00 are posted", "200.00"),
        ("Paid", "1200,yes", "Payments of 200.00 are posted", "0.00"),
        ("Paid", "1200,no", "Payments of 200.00 are taken out", "200.00"),
    ] {
        let before = book.column("customers", "balance");
        import(columns, cells, &["--dry-run"]).says(&[says]);
        assert_eq!(book.column("customers", "balance"), before);
        import(columns, cells, &[]).says(&[says]);
        assert_eq!(book.column("customers", "balance"), [balance]);
    }
    run(&book, "check").done();
}

#[test]
fn the_sample_has_invoices_in_every_state() {
    let book = Book::new();
    run(&book, "demo").done();
    let states = book.column("invoices", "status");
    for state in ["Draft", "Open", "Part paid", "Paid", "Credited", "Credit note"] {
        assert!(states.contains(&state.to_owned()), "{state}");
    }
    run(&book, "check").done();
}
