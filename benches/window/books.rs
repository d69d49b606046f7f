//! The window on books of several sizes, beside a window that shows one word.

use std::{
    env,
    error::Error,
    path::{Path, PathBuf},
};

use greenroom::api::Api;
use tokio::runtime::Runtime;

use crate::{
    child::ONE_WORD,
    measure::{Extent, measure_window},
    samples::{Samples, print_table},
};

/// How many customers the smallest book has.
pub const SMALL: u64 = 1_000;
/// How many customers each of the books has that `scripts/bench` keeps.
const KEPT_SIZES: [u64; 3] = [SMALL, 1_000_000, 10_000_000];
/// How many times each kept book is opened.
const OPENINGS: usize = 7;
/// In how many of a book's openings the probe goes on to use the window.
const SESSIONS: usize = 3;

pub struct SampleBook {
    customers: u64,
    pub path: PathBuf,
}

/// Makes a book of invented data in `folder`.
pub fn create(
    runtime: &Runtime,
    folder: &Path,
    customers: u64,
    bookings: u64,
) -> Result<SampleBook, Box<dyn Error>> {
    let path = folder.join(format!("{customers}.db"));
    runtime.block_on(async {
        let api = Api::open(&path, None, |_| {}).await?;
        api.add_sample(customers, bookings).await?;
        // Otherwise the window would make the daily backup while it is being timed.
        api.back_up_daily().await?;
        api.close().await;
        Ok(SampleBook { customers, path })
    })
}

/// Measures two new books with 100,000 bookings each.
pub fn run_with_many_bookings(runtime: &Runtime, folder: &Path) -> Result<(), Box<dyn Error>> {
    let books =
        [create(runtime, folder, SMALL, 100_000)?, create(runtime, folder, 100_000, 100_000)?];
    compare(&books, SESSIONS)
}

/// Measures the books that `scripts/bench` keeps, up to the size in `GREENROOM_BENCH_ROWS`.
pub fn run_on_kept_books() -> Result<(), Box<dyn Error>> {
    let folder = env::var_os("GREENROOM_BENCH").ok_or("start this with scripts/bench")?;
    let largest = match env::var("GREENROOM_BENCH_ROWS") {
        Ok(rows) => rows.parse()?,
        Err(_) => u64::MAX,
    };
    let mut books = Vec::new();
    for customers in KEPT_SIZES {
        if customers <= largest {
            let path = Path::new(&folder).join(format!("{customers}.db"));
            books.push(SampleBook { customers, path });
        }
    }
    compare(&books, OPENINGS)
}

fn compare(books: &[SampleBook], rounds: usize) -> Result<(), Box<dyn Error>> {
    let mut columns: Vec<_> =
        books.iter().map(|book| (book.customers.to_string(), Samples::default())).collect();
    let mut baseline = Samples::default();
    // The books take turns, so that whatever else the machine is doing falls on all alike.
    for round in 0..rounds {
        let extent = if round < SESSIONS { Extent::WholeSession } else { Extent::Opening };
        for (book, (_, samples)) in books.iter().zip(&mut columns) {
            measure_window(&book.path, None, extent, samples)?;
        }
        measure_window(Path::new(ONE_WORD), None, Extent::Opening, &mut baseline)?;
    }
    columns.push((ONE_WORD.to_owned(), baseline));
    print_table(&columns);
    Ok(())
}
