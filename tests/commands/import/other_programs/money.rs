//! Balances, totals and fees, as accounting programs write them.

use super::assertions::{each_gives, each_is_refused};
use crate::harness::Book;

#[test]
fn an_amount_keeps_its_sign_however_it_is_written() {
    each_gives(
        "customers",
        "balance",
        &[],
        &[
            (
                "Name;Saldo\nA;1.200,-- EUR\nB;-35,–\nC;€ 7,—\nD;12,50-\n",
                &["1200.00", "-35.00", "7.00", "-12.50"],
            ),
            ("Name;Saldo\nA;Fr. 1'200.–\nB;CHF 80.-\n", &["1200.00", "80.00"]),
            ("Namn;Saldo\nA;1 200:-\nB;−40,50 kr\n", &["1200.00", "-40.50"]),
            (
                "Name,Balance\nA,\"1,200.00 CR\"\nB,40.00Dr\nC,Cr 5.00\n",
                &["-1200.00", "40.00", "-5.00"],
            ),
            ("Name;Saldo\nA;250,00H\nB;10,00 S\n", &["-250.00", "10.00"]),
            ("Name;Saldo;S/H\nA;250,00;H\nB;10,00;S\nC;0,00;\n", &["-250.00", "10.00", "0.00"]),
            ("Name;Saldo;Kz\nA;250,00;H\nB;10,00;S\n", &["-250.00", "10.00"]),
            ("Name,Balance,Dr/Cr\nA,250.00,Cr\nB,10.00,Dr\n", &["-250.00", "10.00"]),
            ("Nom;Débit;Crédit\nA;100,00;30,50\nB;;20,00\n", &["69.50", "-20.00"]),
            ("Nombre;Debe;Haber\nA;100,00;30,50\n", &["69.50"]),
            ("Name,Balance,Credit\nA,100.00,5000.00\n", &["100.00"]),
            ("Name,Balance\nA,\"₹1,20,000.00\"\n", &["120000.00"]),
            (
                "Client Name,Client Balance,Client Paid to Date,Client Currency\n\
                 A,10.00,99.00,EUR\n",
                &["10.00"],
            ),
            (
                "Display Name,Currency Code,Receivables (BCY),Unused Credits\nA,USD,10.00,3.00\n",
                &["10.00"],
            ),
            (
                "Contact,Current,1 - 30,31 - 60,61 - 90,Older,Total\n\
                 A,1.00,2.00,0,0,4.00,7.00\n\
                 Total,1.00,2.00,0,0,4.00,7.00\n",
                &["7.00"],
            ),
        ],
    );
}

#[test]
fn a_reports_totals_are_no_customers_and_a_firm_called_total_is_one() {
    each_gives(
        "customers",
        "name balance",
        &[],
        &[
            ("Name,Balance\nA,1.00\nB,2.00\nGrand Total:,3.00\n", &["A|1.00", "B|2.00"]),
            (
                "Name,Balance\nA,1.00\nB,2.00\nTotal Accounts Receivable,3.00\nAccrual basis\n",
                &["A|1.00", "B|2.00"],
            ),
            (
                "Name;Saldo\nA;1,00\nB;2,00\nSumme offene Posten;3,00\nSeite 1 von 1\n",
                &["A|1.00", "B|2.00"],
            ),
            ("Nom;Solde\nA;1,00\nB;2,00\nTotal général;3,00\n", &["A|1.00", "B|2.00"]),
            ("Name,Balance\nA,1.00\nB,2.00\n,3.00\n", &["A|1.00", "B|2.00"]),
            ("```csv\nName,Balance\nA,1.00\nB,2.00\n```\n", &["A|1.00", "B|2.00"]),
            (
                "Name,Balance\nA,1.00\nB,2.00\nSubtotal,3.00\nC,4.00\nSubtotal,4.00\nTotal,7.00\n",
                &["A|1.00", "B|2.00", "C|4.00"],
            ),
            ("Name,Balance\nA,1.00\nTotal Sound Hire,9.00\n", &["A|1.00", "Total Sound Hire|9.00"]),
        ],
    );
}

#[test]
fn money_that_can_be_read_two_ways_stops_the_import() {
    each_is_refused(
        "customers",
        &[
            ("Name,Balance,Currency\nA,10.00,USD\nB,20.00,CAD\n", &["line 3", "--currency"]),
            ("Name;Saldo;Währung\nA;10,00;EUR\nB;20,00;CHF\n", &["line 3", "--currency"]),
            ("Name,Balance,X\nA,10.00,EUR\nB,2000,JPY\n", &["line 3", "--currency"]),
            ("Name;Saldo;S/H\nA;-10,00;S\n", &["line 2", "marked as a debit"]),
            ("Name,Balance\nA,#REF!\n", &["line 2", "formula"]),
            ("Name,Balance\nA,1.00\nTotal due,2.00\n", &["line 3", "add up to 1.00"]),
            ("Kunde;Rechnungsnr;Offen\nA;R1;10,00\nA;R2;5,00\n", &["line 3", "--repeats sum"]),
        ],
    );
}

#[test]
fn the_options_that_a_refusal_names_settle_it() {
    let currencies = "Name,Balance,Currency\nA,10.00,USD\nB,20.00,CAD\nC,0.00,CAD\n";
    each_gives(
        "customers",
        "name balance",
        &["--currency", "usd"],
        &[(currencies, &["A|10.00", "C|0.00"])],
    );
    let invoices = "Code,Name,Invoice,Balance\n1,A,R1,10.00\n2,B,R2,1.00\n1,A,R3,-2.50\n";
    each_gives(
        "customers",
        "name balance",
        &["--repeats", "sum"],
        &[(invoices, &["A|7.50", "B|1.00"])],
    );
}

#[test]
fn a_show_that_moves_within_its_day_is_charged_once_and_two_shows_stay_two() {
    let book = Book::new();
    let file = |times: &[&str]| {
        let rows: String =
            times.iter().map(|time| format!("Ada,Hall,2027-03-12 {time},100.00,yes\n")).collect();
        format!("Artist,Customer,Start,Fee,Invoiced\n{rows}")
    };
    for (times, balance) in [
        (&["20:00"][..], "100.00"),
        (&["15:00", "20:00"], "200.00"),
        (&["21:00", "14:00"], "200.00"),
    ] {
        book.import("bookings", file(times), &[]).done();
        assert_eq!(book.column("customers", "balance"), [balance], "{times:?}");
    }
    assert_eq!(book.column("bookings", "start"), ["2027-03-12T21:00", "2027-03-12T14:00"]);
    book.run(&["check"]).done();
}
