//! Which names count as the same one, in several scripts.

use crate::harness::Book;

#[test]
fn names_that_differ_by_more_than_an_accent_are_different_people() {
    for (one, other) in [
        ("राम", "रीमा"),
        ("মিতা", "মাতা"),
        ("மாலா", "மீலா"),
        ("มาลี", "มาลา"),
        ("かな", "がな"),
        ("Андрей", "Андреи"),
    ] {
        let book = Book::new();
        book.import("customers", format!("Name,Balance\n{one},1.00\n"), &[]).done();
        book.import("customers", format!("Name,Balance\n{other},2.00\n"), &[]).done();
        assert_eq!(
            book.table("customers", "name balance"),
            [format!("{one}|1.00"), format!("{other}|2.00")]
        );
    }
}

#[test]
fn accents_and_optional_vowel_points_still_do_not_count() {
    for (one, other) in [("Renée", "RENEE"), ("Νίκος", "ΝΙΚΟΣ"), ("مُحَمَّد", "محمد"), ("דָּוִד", "דוד")]
    {
        let book = Book::new();
        for name in [one, other] {
            book.import("customers", format!("Name\n{name}\n"), &[]).done();
        }
        assert_eq!(book.export("customers").len(), 1, "{one}");
    }
}
