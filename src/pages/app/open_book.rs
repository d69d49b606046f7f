//! Reads the book's overview, keeps it up to date, and provides it to the pages.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::sign_in::SignIn;
use crate::{
    api::{Error, FirstRows, FirstScreen, Overview},
    controls::{Icon, Locale},
    device::Device,
    model,
    pages::{
        book::Book,
        glyphs,
        parts::{Blank, sentence, use_unsaved},
    },
};

/// The book as it was last read.
#[derive(Clone, PartialEq)]
struct Snapshot {
    overview: Overview,
    today: NaiveDate,
    /// A counter that rises with each change to the book, and after an outage, so that failed
    /// requests are made again. Pages read it as `Book::revision`.
    generation: u64,
}

/// Shows its children once the book has been read, and reads it again after each change.
#[component]
pub fn OpenBook(children: Element) -> Element {
    let mut latest = use_signal(|| None::<Snapshot>);
    let mut failure = use_signal(|| None::<Error>);
    let mut first_rows = use_hook(|| CopyValue::new(None));
    // Stores the outcome of a read. Returns the book's revision, if the read succeeded.
    let mut store_outcome = move |outcome: Result<Overview, Error>| {
        let had_failed = failure.peek().is_some();
        let error = outcome.as_ref().err().cloned();
        if *failure.peek() != error {
            failure.set(error);
        }
        let overview = outcome.ok()?;
        let revision = overview.revision;
        let previous = latest.peek().clone();
        let generation = match &previous {
            None => 0,
            Some(previous) if had_failed || previous.overview.revision != revision => {
                previous.generation + 1
            }
            Some(previous) => previous.generation,
        };
        let snapshot = Some(Snapshot { overview, today: model::today(), generation });
        if snapshot != previous {
            latest.set(snapshot);
        }
        Some(revision)
    };
    let read_book = move || async move {
        let outcome = consume_context::<Device>().api().overview().await;
        store_outcome(outcome)
    };
    use_hook(move || {
        spawn(async move {
            let device = consume_context::<Device>();
            let mut changes = device.changes();
            if let Some(FirstScreen { overview, first_rows: rows }) = device.prefetched().await {
                first_rows.set(rows);
                changes.next(store_outcome(Ok(overview))).await;
            }
            loop {
                changes.next(read_book().await).await;
            }
        });
    });
    let forget = use_callback(move |()| {
        latest.set(None);
        first_rows.set(None);
        failure.set(Some(Error::SignedOut));
    });
    let unsaved = use_unsaved();
    use_effect(move || {
        if failure() == Some(Error::Outdated) && !unsaved.is_any() {
            consume_context::<Device>().reload();
        }
    });
    let is_stale = latest.read().is_some() && failure.read().is_some();
    let theme = latest.read().as_ref().map(|snapshot| snapshot.overview.settings.theme.name());
    rsx! {
        div {
            class: "app",
            "data-theme": theme,
            "data-stale": is_stale.then_some(""),
            match (latest(), failure()) {
                (Some(snapshot), _) => rsx! {
                    BookProvider {
                        snapshot,
                        first_rows,
                        forget,
                        {children}
                    }
                },
                (None, None | Some(Error::SignedOut | Error::Outdated)) => opening_screen(),
                (None, Some(error)) => rsx! {
                    CannotOpen { reason: error.to_string() }
                },
            }
            match failure() {
                Some(Error::SignedOut) => rsx! {
                    SignIn { on_done: move |()| async move { read_book().await; } }
                },
                Some(Error::Outdated) if unsaved.is_any() => outdated_banner(),
                Some(Error::Outdated) => reloading_banner(),
                Some(error) if latest.read().is_some() => retrying_banner(&error),
                _ => rsx! {},
            }
        }
    }
}

fn opening_screen() -> Element {
    rsx! {
        main { class: "alone",
            p {
                class: "opening",
                role: "status",
                "Opening the book…"
            }
        }
    }
}

/// Says that the server has a newer release, while an unsaved form holds back the reload.
fn outdated_banner() -> Element {
    rsx! {
        div {
            class: "banner",
            role: "alert",
            Icon { glyph: glyphs::WARNING }
            {sentence(&Error::Outdated)}
        }
    }
}

fn reloading_banner() -> Element {
    rsx! {
        div {
            class: "banner",
            role: "status",
            "Loading the new version…"
        }
    }
}

fn retrying_banner(error: &Error) -> Element {
    rsx! {
        div {
            class: "banner",
            role: "alert",
            Icon { glyph: glyphs::WARNING }
            "{sentence(error)} Trying again… What you see may be out of date."
        }
    }
}

/// Says why the book could not be opened. The children are what the user can do about that.
#[component]
pub fn CannotOpen(reason: String, children: Element) -> Element {
    rsx! {
        main {
            class: "alone",
            role: "alert",
            Blank {
                glyph: glyphs::WARNING,
                title: "The book could not be opened",
                text: sentence(&reason),
                {children}
            }
        }
    }
}

/// Provides the [`Book`] to the pages, and its locale to the controls.
#[component]
fn BookProvider(
    snapshot: ReadSignal<Snapshot>,
    first_rows: CopyValue<Option<FirstRows>>,
    forget: Callback,
    children: Element,
) -> Element {
    let device: Device = use_context();
    let overview = use_memo(move || snapshot.read().overview.clone());
    let revision = use_memo(move || snapshot.read().generation);
    let formats = use_memo(move || overview.read().settings.formats());
    let locale = use_memo(move || {
        let settings = overview.read().settings;
        // `Locale::for_tag` would add every locale's names to the first load.
        let mut locale = Locale::ALL
            .iter()
            .copied()
            .find(|locale| locale.tag == settings.locale.tag())
            .unwrap_or_default();
        locale.first_weekday = settings.first_weekday.unwrap_or(locale.first_weekday);
        locale.twelve_hours = formats().twelve_hours;
        locale
    });
    let mut controls_locale = use_context_provider(|| Signal::new(*locale.peek()));
    use_effect(move || controls_locale.set(locale()));
    let today = use_memo(move || snapshot.read().today);
    use_context_provider(|| Book {
        device: CopyValue::new(device),
        first_rows,
        overview,
        revision,
        formats,
        locale,
        today,
        forget,
    });
    children
}
