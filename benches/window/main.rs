//! Measures the real window on books of several sizes, in one run. `scripts/bench` starts it.
//!
//! The program starts itself again for each window, with probe.js in the page.

mod files;
mod memory;

use std::{
    collections::BTreeMap,
    env,
    error::Error,
    io::{BufRead, BufReader},
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder},
    prelude::*,
};
use greenroom::{api::Api, launch::desktop, pages::App};
use tokio::runtime::Runtime;

type Outcome<T> = Result<T, Box<dyn Error>>;
/// Every measurement of each thing, by its name.
type Samples = BTreeMap<String, Vec<f64>>;

const BOOK: &str = "GREENROOM_BENCH_BOOK";
const SHARED: &str = "GREENROOM_BENCH_FILES";
/// In place of a book: a window that shows one word, and nothing of ours.
const ONE_WORD: &str = "one word";
const SMALL: u64 = 1_000;
const OPENINGS: usize = 7;
const SESSIONS: usize = 3;

fn main() -> Outcome<()> {
    desktop::choose_renderer();
    if env::var_os(BOOK).is_some_and(|book| book == ONE_WORD) {
        dioxus::LaunchBuilder::desktop().with_cfg(one_word_window()).launch(OneWord);
        return Ok(());
    }
    let runtime = Runtime::new()?;
    if let Some(book) = env::var_os(BOOK) {
        return desktop::show(
            &runtime,
            Some(Path::new(&book)),
            &Vec::from_iter(env::var_os(SHARED).map(Into::into)),
            Probed,
        );
    }
    let (folder, is_asked) =
        (tempfile::tempdir()?, |part| env::args().any(|argument| argument == part));
    let sample = |customers: u64, bookings| -> Outcome<(u64, PathBuf)> {
        let path = folder.path().join(format!("{customers}.db"));
        runtime.block_on(async {
            let api = Api::open(&path, None, |_| {}).await?;
            api.add_sample(customers, bookings).await?;
            // So that the window does not make it while it is being timed.
            api.back_up_daily().await?;
            api.close().await;
            Ok((customers, path))
        })
    };
    let (books, rounds) = if is_asked("files") {
        return sample(SMALL, 0).and_then(|_| files::run(folder.path()));
    } else if is_asked("ticks") {
        (vec![sample(SMALL, 100_000)?, sample(100_000, 100_000)?], SESSIONS)
    } else {
        let kept =
            PathBuf::from(env::var_os("GREENROOM_BENCH").ok_or("start this with scripts/bench")?);
        let largest = env::var("GREENROOM_BENCH_ROWS").map_or(Ok(u64::MAX), |rows| rows.parse())?;
        let sizes = [SMALL, 1_000_000, 10_000_000].into_iter().filter(|rows| *rows <= largest);
        (sizes.map(|rows| (rows, kept.join(format!("{rows}.db")))).collect(), OPENINGS)
    };
    let (mut samples, mut bare) = (vec![Samples::new(); books.len()], Samples::new());
    // In turns, so that whatever else the machine is doing falls on all alike.
    for round in 0..rounds {
        for ((_, path), samples) in books.iter().zip(&mut samples) {
            measure(path, None, round < SESSIONS, samples)?;
        }
        measure(Path::new(ONE_WORD), None, false, &mut bare)?;
    }
    samples.push(bare);
    let titles = books.iter().map(|(customers, _)| customers.to_string());
    report(titles.chain([ONE_WORD.to_owned()]).collect(), &samples);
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

/// Of the size that ours starts with.
fn one_word_window() -> Config {
    Config::new().with_window(WindowBuilder::new().with_inner_size(LogicalSize::new(1280, 830)))
}

#[component]
fn OneWord() -> Element {
    use_future(|| async {
        for (name, wait) in [("opened", 0), ("rested", 1000)] {
            let script =
                format!("await new Promise((done) => setTimeout(done, {wait})); return 0;");
            let _ = document::eval(&script).await;
            println!("{name}\t");
        }
    });
    rsx! { "Greenroom" }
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

fn report(titles: Vec<String>, samples: &[Samples]) {
    println!(
        "| median (least–most) | {} |\n| --- |{}",
        titles.join(" | "),
        " ---: |".repeat(titles.len())
    );
    for name in samples.iter().take(1).flat_map(Samples::keys) {
        let cells: Vec<_> = samples
            .iter()
            .map(|samples| samples.get(name).cloned().map(spread).unwrap_or_default())
            .collect();
        println!("| {name} | {} |", cells.join(" | "));
    }
}

fn spread(mut values: Vec<f64>) -> String {
    values.sort_by(f64::total_cmp);
    format!("{:.0} ({:.0}–{:.0})", values[values.len() / 2], values[0], values[values.len() - 1])
}
