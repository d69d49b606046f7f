//! Crashes, full disks, read-only and locked books, and many writers at once.
#![cfg(unix)]

use std::{
    fs,
    process::{Command, Stdio},
    thread,
    time::Instant,
};

use rand::{Rng, SeedableRng, rngs::StdRng};

use crate::harness::{Book, Run};

/// Where an SQLite file's header has the version of the format that is needed to write to it.
const WRITE_VERSION_OFFSET: usize = 18;

/// A CSV file of this many customers, who all have this balance.
fn customers_csv(count: usize, balance: usize) -> String {
    let mut file = "Code,Name,Balance\n".to_owned();
    for code in 0..count {
        file += &format!("{code},Customer {code},{balance}\n");
    }
    file
}

#[test]
fn an_import_killed_at_any_moment_leaves_all_of_itself_or_nothing() {
    let book = Book::new();
    let mut random = StdRng::seed_from_u64(6);
    let state = || {
        let query = "SELECT concat_ws(' ', count(*), min(balance) / 100, max(balance) / 100) \
                     FROM customers";
        book.sql(query).concat()
    };
    book.import("customers", customers_csv(500, 0), &[]).done();
    // An import is timed only to spread the kills over one, however fast the machine is.
    let start = Instant::now();
    book.import("customers", customers_csv(600, 1), &[]).done();
    let duration = start.elapsed();
    let mut killed = 0;
    for round in 2..14 {
        let before = state();
        let count = 500 + round * 100;
        fs::write(book.path("file.csv"), customers_csv(count, round)).unwrap();
        let mut import = book
            .command(&["import", "customers", "file.csv"])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        thread::sleep(duration.mul_f64(random.random_range(0.0..1.6)));
        import.kill().unwrap();
        let is_acknowledged = import.wait().unwrap().success();
        killed += usize::from(!is_acknowledged);
        book.run(&["check"]).done();
        assert!(
            state() == format!("{count} {round} {round}") || !is_acknowledged && state() == before,
            "{}",
            state()
        );
    }
    assert!(killed > 0);
}

#[test]
fn a_full_disk_changes_nothing_and_spoils_no_older_file() {
    let book = Book::new();
    book.import("customers", customers_csv(3_000, 1), &[]).done();
    fs::write(book.path("file.csv"), customers_csv(9_000, 2)).unwrap();
    for (arguments, kept) in [
        ("import customers file.csv", "other"),
        ("backup old.db", "old.db"),
        ("export customers -o old.json", "old.json"),
        ("export customers -o old.xlsx", "old.xlsx"),
    ] {
        fs::write(book.path(kept), "old").unwrap();
        // No file may grow past 100 blocks, as under a quota.
        let script = format!("trap '' XFSZ; ulimit -f 100; exec \"$0\" --db book.db {arguments}");
        let mut limited = Command::new("sh");
        let run = Run::of(
            limited
                .args(["-c", &script, env!("CARGO_BIN_EXE_greenroom")])
                .current_dir(book.path("")),
        );
        assert!(!run.err.contains("panicked"), "{run:?}");
        let cause =
            if arguments.starts_with("export") { "could not be written" } else { "may be full" };
        run.refused(&[cause]);
        assert_eq!(fs::read(book.path(kept)).unwrap(), b"old");
    }
    assert_eq!(book.column("customers", "balance"), ["1.00"; 3_000]);
    book.run(&["check"]).done();
}

#[test]
fn a_read_only_book_is_read_and_backed_up_but_not_changed() {
    let book = Book::new();
    book.import("customers", customers_csv(2, 1), &[]).done();
    // Permissions do not bind root. A write version that SQLite does not know binds everyone.
    let mut bytes = fs::read(book.path("book.db")).unwrap();
    bytes[WRITE_VERSION_OFFSET] = 3;
    fs::write(book.path("book.db"), &bytes).unwrap();
    book.import("customers", customers_csv(3, 1), &[]).refused(&["read-only"]);
    assert_eq!(book.export("customers").len(), 2);
    book.run(&["backup", "copy.db"]).done();
    assert!(fs::read(book.path("book.db")).unwrap() == bytes);
}

#[tokio::test]
async fn a_locked_book_is_read_and_backed_up_without_the_unfinished_change() {
    let book = Book::new();
    book.import("customers", customers_csv(2, 1), &[]).done();
    let mut other = book.connect().await;
    sqlx::query("BEGIN IMMEDIATE; DELETE FROM customers").execute(&mut other).await.unwrap();
    book.run(&["backup", "copy.db"]).done();
    assert_eq!(book.run(&["--db", "copy.db", "export", "customers"]).done().out.lines().count(), 3);
    book.import("customers", customers_csv(3, 1), &[]).refused(&["busy"]);
    assert_eq!(book.export("customers").len(), 2);
}

#[test]
fn eight_writers_at_once_lose_no_update() {
    let book = Book::new();
    thread::scope(|scope| {
        for writer in 0..8 {
            let book = &book;
            scope.spawn(move || {
                for day in 1..=5 {
                    let name = format!("{writer}.csv");
                    let file = format!(
                        "Artist,Customer,Start,Fee,Invoiced\n\
                         Act {writer},Shared,2026-05-0{day},{day},yes\n"
                    );
                    fs::write(book.path(&name), file).unwrap();
                    book.run(&["import", "bookings", &name]).done();
                }
            });
        }
    });
    assert_eq!(
        (book.column("customers", "balance"), book.export("bookings").len()),
        (vec!["120.00".into()], 40)
    );
    book.run(&["check"]).done();
}
