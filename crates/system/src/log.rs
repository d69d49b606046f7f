//! The log that goes with a bug report.
//!
//! It holds nothing from a book. Our own events name kinds of error and never their messages, which
//! quote names, amounts and paths. Of other crates' events, and of panics, only the place is kept.

use std::{
    collections::VecDeque,
    fmt::{
        Write as _, {self},
    },
    fs,
    io::{
        Write as _, {self},
    },
    path::PathBuf,
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use tracing::{Event, Level, Metadata, Subscriber, field::Field, level_filters::LevelFilter, span};

/// A full log becomes the one older log.
const LARGEST: u64 = 500_000;
/// What fails at every poll must not push the rest out.
const NO_REPEAT_FOR: Duration = Duration::from_secs(60);
const REMEMBERED: usize = 16;

pub fn path() -> Option<PathBuf> {
    Some(super::state_folder()?.join("greenroom.log"))
}

/// Sends `tracing`'s events and all panics to the log. The file is made when there is something to say.
pub fn start() {
    let Some(path) = path() else { return };
    if tracing::subscriber::set_global_default(Log::new(path)).is_ok() {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            record_panic(panic.location(), panic.payload());
            usual(panic);
        }));
    }
}

/// Notes that the window or the server has started, and on what.
pub fn started(what: &str) {
    let (system, processor) = (std::env::consts::OS, std::env::consts::ARCH);
    tracing::info!("{what} started: version {} on {system} {processor}", env!("CARGO_PKG_VERSION"));
}

fn record_panic(place: Option<&std::panic::Location>, payload: &dyn std::any::Any) {
    // A message that was put together may hold values.
    let message = payload.downcast_ref::<&'static str>().unwrap_or(&"(message left out)");
    let place = place.map(|place| format!("{}:{}", within_crate(place.file()), place.line()));
    tracing::error!("panic at {}: {message}", place.unwrap_or_default());
}

/// Leaves out the folders above a crate, which name whoever built the program.
fn within_crate(file: &str) -> &str {
    let source = file.rfind("/src/").or_else(|| file.rfind(r"\src\")).unwrap_or(0);
    &file[file[..source].rfind(['/', '\\']).map_or(0, |slash| slash + 1)..]
}

struct Log {
    path: PathBuf,
    recent: Mutex<VecDeque<(Instant, String)>>,
}

impl Log {
    fn new(path: PathBuf) -> Self {
        Self { path, recent: Mutex::default() }
    }

    /// The file is opened for each line, since several programs share it.
    fn write(&self, line: String) -> io::Result<()> {
        let mut recent = self.recent.lock().unwrap_or_else(PoisonError::into_inner);
        if recent.iter().any(|(time, other)| *other == line && time.elapsed() < NO_REPEAT_FOR) {
            return Ok(());
        }
        let time = chrono::Local::now().format("%Y-%m-%dT%H:%M:%S%:z");
        let whole = format!("{time} [{}] {line}\n", std::process::id());
        recent.push_front((Instant::now(), line));
        recent.truncate(REMEMBERED);
        if fs::metadata(&self.path).is_ok_and(|file| file.len() + whole.len() as u64 > LARGEST) {
            fs::rename(&self.path, self.path.with_extension("old.log"))?;
        }
        self.path.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::File::options().append(true).create(true).open(&self.path)?.write_all(whole.as_bytes())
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
        let least = if is_ours(metadata) { Level::INFO } else { Level::ERROR };
        metadata.is_event() && *metadata.level() <= least
    }

    fn max_level_hint(&self) -> Option<LevelFilter> {
        Some(LevelFilter::INFO)
    }

    fn event(&self, event: &Event) {
        let about = event.metadata();
        let mut line = format!("{} {}:", about.level(), about.target());
        if is_ours(about) {
            event.record(&mut |_: &Field, value: &dyn fmt::Debug| {
                let _ = write!(line, " {value:?}");
            });
        } else {
            let _ = write!(line, " at line {}", about.line().unwrap_or(0));
        }
        // There is nowhere left to say that this failed.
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
            let place = Some(std::panic::Location::caller());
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
        assert!(files.iter().all(|text| text.len() as u64 <= LARGEST));
        assert!(files.iter().any(|text| text.ends_with(" 1499\n")));
    }
}
