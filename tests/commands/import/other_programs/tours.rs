//! Bookings, as tour lists and calendars write them.

use super::assertions::{each_gives, each_is_refused};
use crate::harness::Book;

const SET_ARTIST: [&str; 2] = ["--set", "artist=Ada"];

#[test]
fn times_are_read_as_tour_lists_write_them() {
    each_gives(
        "bookings",
        "start end all_day",
        &SET_ARTIST,
        &[
            (
                "Date,Time,Venue\n2027-03-12,8-11pm,Hall\n",
                &["2027-03-12T20:00|2027-03-12T23:00|false"],
            ),
            (
                "Date,Time,Venue\n2027-03-12,22:00 – 02:00,Hall\n",
                &["2027-03-12T22:00|2027-03-13T02:00|false"],
            ),
            (
                "Datum;Beginn;Ende;Spielort\n12.03.2027;20 Uhr;22.30 Uhr;Hall\n",
                &["2027-03-12T20:00|2027-03-12T22:30|false"],
            ),
            (
                "Date,Start,End,Venue\n2027-03-12,11:00 PM,1:00,Hall\n",
                &["2027-03-12T23:00|2027-03-13T01:00|false"],
            ),
            (
                "Date,Start,End,Venue\n2027-03-12,23:00,25:30,Hall\n",
                &["2027-03-12T23:00|2027-03-13T01:30|false"],
            ),
            ("Date,Time,Venue\n2027-03-12,TBC,Hall\n", &["2027-03-12T00:00|2027-03-12T23:59|true"]),
            ("Date,Venue\n12–14 March 2027,Hall\n", &["2027-03-12T00:00|2027-03-14T23:59|true"]),
            (
                "Date,Venue\n\"Fri, 12 Mar 2027, 8pm\",Hall\n",
                &["2027-03-12T20:00|2027-03-12T20:00|false"],
            ),
            (
                "Date;Heure;Salle\nvendredi 12 mars 2027;20h30;Hall\n",
                &["2027-03-12T20:30|2027-03-12T20:30|false"],
            ),
            (
                "Date,Venue\nMarch 2027,\n2027-03-12,Hall\n2027-03-13,OFF\n",
                &["2027-03-12T00:00|2027-03-12T23:59|true"],
            ),
        ],
    );
}

#[test]
fn a_tour_list_takes_the_venue_for_its_customer() {
    let file = "Artist Name,Venue*,Country*,City*,\
                Start Date* (yyyy-mm-dd),Start Time* (HH:MM),Ticket Link\n\
                Ada,Hall,Germany,Köln,2027-03-12,20:00,https://example.org/1\n";
    each_gives(
        "bookings",
        "artist customer venue city start",
        &[],
        &[(file, &["Ada|Hall|Hall|Köln|2027-03-12T20:00"])],
    );
    each_is_refused("bookings", &[("Date,Venue\n2027-03-12,Hall\n", &["--set artist="])]);
}

#[test]
fn a_show_that_is_called_off_is_not_charged() {
    for status in ["Cancelled", "abgesagt", "Annulé", "CANCELED (weather)"] {
        let book = Book::new();
        book.import(
            "bookings",
            format!("Date,Venue,Fee,Status\n2027-03-12,Hall,100.00,{status}\n"),
            &SET_ARTIST,
        )
        .done();
        assert_eq!(book.table("bookings", "cancelled"), ["true"], "{status}");
        assert_eq!(book.column("customers", "balance"), ["0.00"]);
    }
}

fn calendar(event: &str) -> String {
    format!(
        "BEGIN:VCALENDAR\r\n\
         VERSION:2.0\r\n\
         BEGIN:VEVENT\r\n\
         UID:1\r\n\
         {event}\r\n\
         END:VEVENT\r\n\
         END:VCALENDAR\r\n"
    )
}

#[test]
fn an_event_keeps_its_wall_time_and_its_last_day() {
    let events = [
        "DTSTART;TZID=Europe/Berlin:20270312T200000\r\nDURATION:PT2H30M\r\nLOCATION:Hall",
        "DTSTART;VALUE=DATE:20270312\r\n\
         DTEND;VALUE=DATE:20270315\r\n\
         LOCATION:Ha\r\n ll\r\n\
         STATUS:CANCELLED",
        "DTSTART:20270312T200000\r\nLOCATION:Hall\r\nBEGIN:VALARM\r\nDURATION:PT5M\r\nEND:VALARM",
    ]
    .map(calendar);
    each_gives(
        "bookings",
        "start end venue cancelled",
        &SET_ARTIST,
        &[
            (&events[0], &["2027-03-12T20:00|2027-03-12T22:30|Hall|false"]),
            (&events[1], &["2027-03-12T00:00|2027-03-14T23:59|Hall|true"]),
            (&events[2], &["2027-03-12T20:00|2027-03-12T20:00|Hall|false"]),
        ],
    );
    let in_utc = calendar("DTSTART:20270712T180000Z\r\nLOCATION:Hall")
        .replace("VERSION:2.0", "X-WR-TIMEZONE:Europe/Berlin");
    each_gives("bookings", "start", &SET_ARTIST, &[(&in_utc, &["2027-07-12T20:00"])]);
}

#[test]
fn our_own_calendar_comes_back_and_changes_nothing() {
    let book = Book::new();
    book.run(&["demo", "--customers", "20"]).done();
    let before = book.export("bookings");
    let exported = book.run(&["export", "bookings", "--format", "ics"]).done().out;
    book.import("bookings", &exported, &[]).done();
    assert_eq!(book.export("bookings"), before);
    let other = Book::new();
    other.import("bookings", &exported, &[]).done();
    let fields = "artist customer start end venue all_day cancelled";
    assert_eq!(other.table("bookings", fields), book.table("bookings", fields));
}
