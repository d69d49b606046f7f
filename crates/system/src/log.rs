//! The log that goes with a bug report.
//!
//! The log holds nothing from a book. Our own events name kinds of error and never their messages,
//! which quote names, amounts and paths. Of other crates' events, and of panics, only the place in
//! the source is kept.

use std::{
    any::Any,
    collections::VecDeque,
    env::consts::{ARCH, OS},
    fmt::{self, Write as _},
    fs,
    io::{self, Write as _},
    panic::Location,
    path::PathBuf,
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use tracing::{Event, Level, Metadata, Subscriber, field::Field, level_filters::LevelFilter, span};

use crate::state_folder::state_folder;

/// A log that would grow past this size replaces the one older log, and a new one is started.
const MAX_BYTES: u64 = 500_000;
/// How long a line is not repeated, so that what fails at every poll does not push the rest out.
const NO_REPEAT_FOR: Duration = Duration::from_secs(60);
/// How many of the latest lines a new one is compared with, to see if it is a repeat.
const RECENT_LINES: usize = 16;

/// The log's file, which need not exist.
pub fn path() -> Option<PathBuf> {
    Some(state_folder()?.join("greenroom.log"))
}

/// Sends `tracing`'s events and all panics to the log. The file is made for its first line.
pub fn start() {
    let Some(path) = path() else { return };
    if tracing::subscriber::set_global_default(Log::new(path)).is_ok() {
        let previous_hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            record_panic(panic.location(), panic.payload());
            previous_hook(panic);
        }));
    }
}

/// Logs that the window or the server has started, with its version and the platform.
pub fn started(what: &str) {
    tracing::info!("{what} started: version {} on {OS} {ARCH}", env!("CARGO_PKG_VERSION"));
}

fn record_panic(location: Option<&Location>, payload: &dyn Any) {
    // Only a literal message is logged: a formatted one may hold values from the book.
    let message = payload.downcast_ref::<&'static str>().unwrap_or(&"(message left out)");
    let location = match location {
        Some(location) => format!("{}:{}", within_crate(location.file()), location.line()),
        None => String::new(),
    };
    tracing::error!("panic at {location}: {message}");
}

/// A source file's path without the folders above its crate, which name whoever built the program.
fn within_crate(file: &str) -> &str {
    let crate_end = file.rfind("/src/").or_else(|| file.rfind(r"\src\")).unwrap_or(0);
    let crate_start = file[..crate_end].rfind(['/', '\\']).map_or(0, |slash| slash + 1);
    &file[crate_start..]
}

/// A `tracing` subscriber that appends events to a file, and ignores spans.
struct Log {
    path: PathBuf,
    /// The latest lines, newest first, each with the time when it was written.
    recent: Mutex<VecDeque<(Instant, String)>>,
}

impl Log {
    fn new(path: PathBuf) -> Self {
        Self { path, recent: Mutex::default() }
    }

    /// Appends a line. The file is opened each time, since several programs share it.
    fn write(&self, line: String) -> io::Result<()> {
        let mut recent = self.recent.lock().unwrap_or_else(PoisonError::into_inner);
        if recent.iter().any(|(time, other)| *other == line && time.elapsed() < NO_REPEAT_FOR) {
            return Ok(());
        }
        let time = chrono::Local::now().format("%Y-%m-%dT%H:%M:%S%:z");
        let entry = format!("{time} [{}] {line}\n", std::process::id());
        recent.push_front((Instant::now(), line));
        recent.truncate(RECENT_LINES);
        if fs::metadata(&self.path).is_ok_and(|file| file.len() + entry.len() as u64 > MAX_BYTES) {
            fs::rename(&self.path, self.path.with_extension("old.log"))?;
        }
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder)?;
        }
        let mut file = fs::File::options().append(true).create(true).open(&self.path)?;
        file.write_all(entry.as_bytes())
    }
}

/// Whether an event comes from the app or from one of the book's crates, which log no values.
fn is_ours(metadata: &Metadata) -> bool {
    let crate_name = metadata.target().split("::").next().unwrap_or_default();
    match crate_name.strip_prefix("greenroom") {
        // The controls are a library, which makes no such promise.
        None | Some("_controls") => false,
        Some(suffix) => suffix.is_empty() || suffix.starts_with('_'),
    }
}

impl Subscriber for Log {
    fn enabled(&self, metadata: &Metadata) -> bool {
        let most_verbose = if is_ours(metadata) { Level::INFO } else { Level::ERROR };
        metadata.is_event() && *metadata.level() <= most_verbose
    }

    fn max_level_hint(&self) -> Option<LevelFilter> {
        Some(LevelFilter::INFO)
    }

    fn event(&self, event: &Event) {
        let metadata = event.metadata();
        let mut line = format!("{} {}:", metadata.level(), metadata.target());
        if is_ours(metadata) {
            event.record(&mut |_: &Field, value: &dyn fmt::Debug| {
                let _ = write!(line, " {value:?}");
            });
        } else {
            let _ = write!(line, " at line {}", metadata.line().unwrap_or(0));
        }
        // There is nowhere left to report a failure to write the log.
        let _ = self.write(line);
    }

    fn new_span(&self, _: &span::Attributes) -> span::Id {
        span::Id::from_u64(1)
    }

    fn record(&self, _: &span::Id, _: &span::Record) {}

    fn record_follows_from(&self, _: &span::Id, _: &span::Id) {}

    fn enter(&self, _: &span::Id) {}

    fn exit(&self, _: &span::Id) {}
}

#[cfg(test)]
mod tests {
    use super::*;

    fn logged(work: impl FnOnce()) -> Vec<String> {
        let folder = tempfile::tempdir().unwrap();
        tracing::subscriber::with_default(Log::new(folder.path().join("a.log")), work);
        let files = fs::read_dir(folder.path()).unwrap();
        files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap()).collect()
    }

    #[test]
    fn panics_and_other_crates_errors_are_logged_once_and_without_their_values() {
        let text = logged(|| {
            let place = Some(Location::caller());
            for _ in 0..3 {
                record_panic(place, &"no rows");
                record_panic(place, &String::from("cannot slice Harbour Jazz"));
                tracing::error!(target: "other::part", name = "Harbour Jazz", "Harbour Jazz");
            }
        })
        .concat();
        assert_eq!(text.lines().count(), 3, "{text}");
        assert!(text.contains("log.rs:") && text.contains("no rows"), "{text}");
        assert!(text.contains("ERROR other::part") && !text.contains("Harbour"), "{text}");
        assert_eq!(within_crate("/home/ada/src/tao-1.0/src/a/b.rs"), "tao-1.0/src/a/b.rs");
    }

    #[test]
    fn the_app_and_each_of_the_books_crates_are_logged_with_their_messages() {
        let text = logged(|| {
            tracing::info!(target: "greenroom::server", "server stopped");
            tracing::warn!(target: "greenroom_api::local", "import was not done");
            tracing::error!(target: "greenroom_store::error", "Damaged");
        })
        .concat();
        for message in ["server stopped", "import was not done", "Damaged"] {
            assert!(text.contains(message), "{text}");
        }
    }

    #[test]
    fn the_log_never_outgrows_two_files_and_keeps_the_newest_lines() {
        let files = logged(|| (0..1_500).for_each(|line| tracing::error!("{line:>1000}")));
        assert_eq!(files.len(), 2);
        assert!(files.iter().all(|text| text.len() as u64 <= MAX_BYTES));
        assert!(files.iter().any(|text| text.ends_with(" 1499\n")));
    }
}
