//! Assertions over a table of files, each imported into an empty book.

use crate::harness::Book;

/// Asserts that each file imports, and gives its records. Those are written as by [`Book::table`].
#[track_caller]
pub fn each_gives(list: &str, fields: &str, options: &[&str], cases: &[(&str, &[&str])]) {
    let mut failures = Vec::new();
    for (file, expected) in cases {
        let book = Book::new();
        let run = book.import(list, file, options);
        let records = book.table(list, fields);
        if run.status != 0 || records != *expected {
            failures.push(format!("{file}\ngave {records:?}\n{}", run.err));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Asserts that each file is refused with a message that has its parts, and adds nothing.
#[track_caller]
pub fn each_is_refused(list: &str, cases: &[(&str, &[&str])]) {
    for (file, message_parts) in cases {
        let book = Book::new();
        book.import(list, file, &[]).refused(message_parts);
        assert!(book.export(list).is_empty());
    }
}
