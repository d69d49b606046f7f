//! Measures the real window on a small book and a large one, in one run.
//!
//! `scripts/bench [CUSTOMERS]` measures the customer list, and `ticks` or `files` the others.
//! The program starts itself again for each
//! window, with probe.js in the page. See docs/performance.md for the method.

mod files;
mod memory;

use std::{
    collections::BTreeMap,
    env,
    error::Error,
    io::{BufRead, BufReader},
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use dioxus::prelude::*;
use greenroom::{api::Api, launch::desktop, pages::App};
use tokio::runtime::Runtime;

type Outcome<T> = Result<T, Box<dyn Error>>;
/// Every measurement of each thing, by its name.
type Samples = BTreeMap<String, Vec<f64>>;

const BOOK: &str = "GREENROOM_BENCH_BOOK";
const SHARED: &str = "GREENROOM_BENCH_FILES";
const SMALL: u64 = 1_000;
const OPENINGS: usize = 7;
const SESSIONS: usize = 3;

fn main() -> Outcome<()> {
    desktop::choose_renderer();
    let runtime = Runtime::new()?;
    if let Some(book) = env::var_os(BOOK) {
        return desktop::show(
            &runtime,
            Path::new(&book),
            &Vec::from_iter(env::var_os(SHARED).map(Into::into)),
            Probed,
        );
    }
    let (bookings, large, rounds) = match env::args().any(|argument| argument == "ticks") {
        true => (100_000, 100_000, SESSIONS),
        false => (0, 1_000_000, OPENINGS),
    };
    let large = env::args().find_map(|argument| argument.parse().ok()).unwrap_or(large);
    let (folder, of_files) =
        (tempfile::tempdir()?, env::args().any(|argument| argument == "files"));
    let books =
        [SMALL, large].map(|customers| (customers, folder.path().join(format!("{customers}.db"))));
    for (customers, path) in books.iter().take(if of_files { 1 } else { 2 }) {
        eprintln!("Making a book of {customers} customers");
        runtime.block_on(async {
            let api = Api::open(path).await?;
            api.add_sample(*customers, bookings).await?;
            // So that the window does not make it while it is being timed.
            api.back_up_daily().await?;
            api.close().await;
            Outcome::Ok(())
        })?;
    }
    if of_files {
        return files::run(folder.path());
    }
    let mut samples = [Samples::new(), Samples::new()];
    // In turns, so that whatever else the machine is doing falls on both alike.
    for round in 0..rounds {
        for ((_, path), samples) in books.iter().zip(&mut samples) {
            measure(path, None, round < SESSIONS, samples)?;
        }
    }
    report(large, samples);
    Ok(())
}

#[component]
fn Probed() -> Element {
    use_future(|| async {
        let mut probe = document::eval(concat!(include_str!("probe.js"), "\nawait main(dioxus);"));
        let _ = probe.send(env::var_os(SHARED).is_some());
        while let Ok(line) = probe.recv::<String>().await {
            println!("{line}");
        }
    });
    rsx! { App {} }
}

/// Opens one window, and with `interact` lets the probe go through all that it does.
fn measure(
    book: &Path,
    shared: Option<&Path>,
    interact: bool,
    samples: &mut Samples,
) -> Outcome<()> {
    let (state, start) = (tempfile::tempdir()?, Instant::now());
    let mut window = Command::new(env::current_exe()?)
        .env(BOOK, book)
        // So that no window starts with the sort and columns of the last.
        .env("XDG_STATE_HOME", state.path())
        .envs(shared.map(|folder| (SHARED, folder)))
        .stdout(Stdio::piped())
        .spawn()?;
    let lines = BufReader::new(window.stdout.take().ok_or("the window has no output")?).lines();
    let mut record = |name: &str, value| samples.entry(name.to_owned()).or_default().push(value);
    let mut outcome = Err("the window closed early".to_owned());
    for line in lines {
        match line?.split_once('\t').unwrap_or_default() {
            ("opened", _) => record("open to first rows, ms", start.elapsed().as_secs_f64() * 1e3),
            ("rested", _) if interact => {
                record("memory when open, MB", memory::of_tree(window.id()))
            }
            (last @ ("rested" | "done"), _) => {
                let name =
                    if last == "done" { "memory after use, MB" } else { "memory when open, MB" };
                record(name, memory::of_tree(window.id()));
                outcome = Ok(());
                break;
            }
            ("failed", reason) => {
                outcome = Err(reason.to_owned());
                break;
            }
            (name, value) => record(name, value.parse()?),
        }
    }
    window.kill()?;
    window.wait()?;
    Ok(outcome?)
}

fn report(large: u64, [small_samples, large_samples]: [Samples; 2]) {
    println!("| median (worst) | {SMALL} | {large} | ratio |\n| --- | ---: | ---: | ---: |");
    for ((name, small), large) in small_samples.iter().zip(large_samples.values()) {
        let ((small, small_worst), (large, large_worst)) = (spread(small), spread(large));
        println!(
            "| {name} | {small:.0} ({small_worst:.0}) | {large:.0} ({large_worst:.0}) | {:.2} |",
            large / small
        );
    }
}

/// The median and the worst.
fn spread(values: &[f64]) -> (f64, f64) {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    (values[values.len() / 2], values[values.len() - 1])
}
