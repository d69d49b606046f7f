//! Reading the book, and following it.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::sign_in::SignIn;
use crate::{
    api::{Error, FirstRows, Opening, Overview},
    controls::{Icon, Locale},
    device::Device,
    model,
    pages::{
        book::Book,
        glyphs,
        parts::{Blank, sentence, use_unsaved},
    },
};

/// The book as last read.
#[derive(Clone, PartialEq)]
struct Reading {
    overview: Overview,
    today: NaiveDate,
    /// Rises with each change, and after an outage, when what failed should be tried again.
    number: u64,
}

/// Shows its children once the book has been read, and keeps following it.
#[component]
pub fn OpenBook(children: Element) -> Element {
    let mut latest = use_signal(|| None::<Reading>);
    let mut failure = use_signal(|| None::<Error>);
    let mut first_rows = use_hook(|| CopyValue::new(None));
    let mut take = move |outcome: Result<Overview, Error>| {
        let recovered = failure.peek().is_some();
        if *failure.peek() != outcome.as_ref().err().cloned() {
            failure.set(outcome.as_ref().err().cloned());
        }
        let overview = outcome.ok()?;
        let (revision, last) = (overview.revision, latest.peek().clone());
        let number = last.as_ref().map_or(0, |last| {
            last.number + u64::from(recovered || last.overview.revision != revision)
        });
        let reading = Some(Reading { overview, today: model::today(), number });
        if reading != last {
            latest.set(reading);
        }
        Some(revision)
    };
    let read = move || async move { take(consume_context::<Device>().api().overview().await) };
    use_hook(move || {
        spawn(async move {
            let device = consume_context::<Device>();
            let mut changes = device.changes();
            if let Some(Opening { overview, first_rows: rows }) = device.fetched_ahead().await {
                first_rows.set(rows);
                changes.next(take(Ok(overview))).await;
            }
            loop {
                changes.next(read().await).await;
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
    let theme = latest.read().as_ref().map(|reading| reading.overview.settings.theme.name());
    rsx! {
        div { class: "app", "data-theme": theme, "data-stale": is_stale.then_some(""),
            match (latest(), failure()) {
                (Some(reading), _) => rsx! { Provide { reading, first_rows, forget, {children} } },
                (None, None | Some(Error::SignedOut | Error::Outdated)) => rsx! { main { class: "alone", p { class: "opening", role: "status", "Opening the book…" } } },
                (None, Some(error)) => rsx! { Unopened { reason: error.to_string() } },
            }
            match failure() {
                Some(Error::SignedOut) => rsx! { SignIn { on_done: move |()| async move { read().await; } } },
                Some(Error::Outdated) if unsaved.is_any() => rsx! {
                    div { class: "banner", role: "alert", Icon { glyph: glyphs::WARNING } {sentence(&Error::Outdated)} }
                },
                Some(Error::Outdated) => rsx! { div { class: "banner", role: "status", "Loading the new version…" } },
                Some(error) if latest.read().is_some() => rsx! {
                    div { class: "banner", role: "alert", Icon { glyph: glyphs::WARNING } "{sentence(&error)} Trying again… What you see may be out of date." }
                },
                _ => rsx! {},
            }
        }
    }
}

#[component]
pub fn Unopened(reason: String, children: Element) -> Element {
    rsx! {
        main { class: "alone", role: "alert",
            Blank { glyph: glyphs::WARNING, title: "The book could not be opened", text: sentence(&reason), {children} }
        }
    }
}

#[component]
fn Provide(
    reading: ReadSignal<Reading>,
    first_rows: CopyValue<Option<FirstRows>>,
    forget: Callback,
    children: Element,
) -> Element {
    let device: Device = use_context();
    let overview = use_memo(move || reading.read().overview.clone());
    let revision = use_memo(move || reading.read().number);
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
    let mut for_controls = use_context_provider(|| Signal::new(*locale.peek()));
    use_effect(move || for_controls.set(locale()));
    let today = use_memo(move || reading.read().today);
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
