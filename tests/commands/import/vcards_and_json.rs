//! Importing vCards and JSON.

use crate::harness::Book;

const CARDS: &str = "BEGIN:VCARD\r\nVERSION:2.1\r\n\
    N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCl=\r\nler;J=C3=BCrgen;;;\r\n\
    PHOTO;ENCODING=BASE64;JPEG:/9j/4AAQ\r\n SkZJRg==\r\n\r\n\
    TEL;CELL:1\r\nTEL;HOME;PREF:+49 2\r\nBDAY:19421127\r\n\
    END:VCARD\r\n\
    BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Reed\\, Ada\r\n\
    item1.EMAIL;type=INTERNET:ada@exam\r\n ple.com\r\n\
    NOTE:One\\ntwo: 100%\r\n\
    BDAY;X-APPLE-OMIT-YEAR=1604:1604-03-04\r\n\
    ADR;LABEL=\"a:b\":;;1 High St;Cork;;;Ireland\r\n\
    END:VCARD\r\n";

#[test]
fn a_card_s_two_addresses_are_not_mixed() {
    for (kind, expected) in
        [("WORK", ["1 High St", "Cork", "null"]), ("WORK,PREF", ["null", "Lyon", "France"])]
    {
        let book = Book::new();
        let card = format!(
            "BEGIN:VCARD\n\
             FN:Ada\n\
             ADR:;;1 High St;Cork;;;\n\
             ADR;TYPE={kind}:;;;Lyon;;;France\n\
             END:VCARD\n"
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
fn one_stray_byte_does_not_turn_unicode_into_a_code_page() {
    let file = ["[{\"name\": \"Dië Dôné Müller".as_bytes(), b"\xff\"}]"].concat();
    Book::new().import("customers", file, &[]).refused(&["line 1", "not UTF-8"]);
}
