//! Invented records, in the forms in which other programs and other people write them.

mod contacts;
mod money;
mod names;
mod report;
mod tours;

use crate::book::Book;

/// Imports each file into an empty book, and compares these fields of its records.
#[track_caller]
fn each_gives(list: &str, fields: &str, options: &[&str], cases: &[(&str, &[&str])]) {
    let wrong = cases.iter().filter_map(|(file, expected)| {
        let book = Book::new();
        let (run, records) = (book.import(list, file, options), book.table(list, fields));
        (run.status != 0 || records != *expected)
            .then(|| format!("{file}\ngave {records:?}\n{}", run.err))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn each_is_refused(list: &str, cases: &[(&str, &[&str])]) {
    for (file, naming) in cases {
        let book = Book::new();
        book.import(list, file, &[]).refused(naming);
        assert!(book.export(list).is_empty());
    }
}
