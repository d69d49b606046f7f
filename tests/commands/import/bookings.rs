//! Importing bookings.

use serde_json::json;

use crate::harness::Book;

#[test]
fn dates_and_times_may_share_a_column_or_not() {
    for file in [
        "Artist,Customer,Start,End,Fee\nA,B,2026-05-13T22:00,2026-05-14T01:30,1250.5\n",
        "Act,Client,Date,Start,End,Fee\n\
         A,B,5/13/2026,10pm,1:30 AM,\"$1,250.50\"\n\
         Total,,,,,1250.50\n",
        "Artist,Customer,Start Date,Start Time,End Date,End Time,Fee\n\
         A,B,13/5/26,22:00:00,14/5/26,01:30:00,1250.50\n",
        "Künstler;Kunde;Datum;Beginn;Ende;Gage\nA;B;13.05.2026;22.00 Uhr;01:30;1.250,50 €\n",
        "Artiste;Client;Début;Fin;Cachet\nA;B;13 mai 2026 22:00;1h30;1 250,50\n",
    ] {
        let book = Book::new();
        book.import("bookings", file, &[]).done().says(&["1 artist and 1 customer"]);
        let read = ["start", "end", "fee"].map(|field| book.column("bookings", field).concat());
        assert_eq!(read, ["2026-05-13T22:00", "2026-05-14T01:30", "1250.50"], "{file}");
    }
}

#[test]
fn ticks_post_their_money_once_and_follow_the_file() {
    let book = Book::new();
    let file = |fee, paid| {
        format!("Artist,Customer,Date,Fee,Invoiced,Paid\nA,B,2026-05-01,{fee},yes,{paid}\n")
    };
    book.import("bookings", file(100, "no"), &[]).done().says(&["change the balances by 100.00"]);
    for (fee, paid, balance) in [(100, "no", "100.00"), (150, "", "150.00"), (150, "yes", "0.00")] {
        book.import("bookings", file(fee, paid), &[]).done();
        assert_eq!(book.column("customers", "balance"), [balance]);
    }
    assert_eq!(book.export("bookings")[0]["steps"], json!(["Invoiced", "Paid"]));
    book.run(&["check"]).done();
}

#[test]
fn what_is_uncertain_is_refused_with_its_cause() {
    let book = Book::new();
    book.import("customers", "Code,Name\n1,Twin\n2,Twin\n", &[]).done();
    for (headers, cells, cause) in [
        ("Date", "B,03/04/2026", "--date-order"),
        ("Date", "B,13 May", "neither a whole date"),
        ("Date", "Twin,2026-05-01", "customer_code"),
        ("Date", ",2026-05-01", "a name is needed"),
        ("Date,Start", "B,2026-01-01,2026-05-01 20:00", "--map start="),
        ("Date,Time", "B,2026-05-01,8:00/10:00", "line 2, Time"),
        ("Start,End", "B,2026-05-02,2026-05-01", "before the start"),
        ("Date,Steps", "B,2026-05-01,Confirmed; Catering", "no step \"catering\""),
        ("Date,Invoiced,Paid", "B,2026-05-01,no,yes", "must be invoiced"),
        ("Venue", "B,Hall", "--map start=HEADER"),
    ] {
        book.import("bookings", format!("Artist,Customer,{headers}\nA,{cells}\n"), &[])
            .refused(&[cause]);
    }
    assert_eq!((book.export("artists").len(), book.export("customers").len()), (0, 2));
}

#[test]
fn a_booking_for_all_day_takes_its_whole_days_and_no_time() {
    let book = Book::new();
    let file = |start, all_day| format!("Artist,Customer,Start,All day\nA,B,{start},{all_day}\n");
    book.import("bookings", file("2031-05-01 20:00", "yes"), &[])
        .refused(&["line 2, All day", "no time"]);
    book.import("bookings", file("2031-05-01", "no"), &[]).done();
    assert_eq!(book.column("bookings", "end"), ["2031-05-01T00:00"]);
    book.import("bookings", file("2031-05-01", "yes"), &[]).done();
    assert_eq!(book.column("bookings", "end"), ["2031-05-01T23:59"]);
    let calendar = book.run(&["export", "bookings", "--format", "ics"]).done().out;
    for line in ["DTSTART;VALUE=DATE:20310501", "DTEND;VALUE=DATE:20310502"] {
        assert!(calendar.lines().any(|found| found == line), "{calendar}");
    }
}

#[test]
fn cancelling_moves_no_money() {
    let book = Book::new();
    for cancelled in ["no", "yes"] {
        let file = format!(
            "Artist,Customer,Date,Fee,Invoiced,Cancelled\nA,B,2031-05-01,100,yes,{cancelled}\n"
        );
        book.import("bookings", file, &[]).done();
        assert_eq!(book.export("bookings")[0]["cancelled"], cancelled == "yes");
        assert_eq!(book.column("customers", "balance"), ["100.00"]);
    }
    assert!(
        book.run(&["export", "bookings", "--format", "ics"])
            .done()
            .out
            .contains("STATUS:CANCELLED")
    );
    book.run(&["check"]).done();
}
