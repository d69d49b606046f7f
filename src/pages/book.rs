//! The open book, as context for every page.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    glyphs,
    parts::{Blank, sentence},
};
use crate::{
    api::{Api, Overview},
    controls::{Command, CommandButton},
    model::{self, DateFormat},
};

/// Reading any part of it subscribes the reader to changes in that part, whoever makes them.
#[derive(Clone, Copy, PartialEq)]
pub struct Book {
    api: CopyValue<Api>,
    pub overview: ReadSignal<Overview>,
    pub revision: Memo<u64>,
    pub date_format: Memo<DateFormat>,
    pub today: Memo<NaiveDate>,
}

impl Book {
    pub fn api(&self) -> Api {
        self.api.cloned()
    }
}

pub fn use_book() -> Book {
    use_context()
}

/// Shows its children once the book has been read, and keeps following it.
#[component]
pub fn OpenBook(children: Element) -> Element {
    let api: Api = use_context();
    let mut latest = use_signal(|| None::<(Overview, NaiveDate)>);
    let mut failure = use_signal(|| None);
    let mut following = use_future(move || {
        let api = api.clone();
        async move {
            let mut known = None;
            loop {
                let overview = match api.overview(known).await {
                    Ok(overview) => overview,
                    Err(error) => return failure.set(Some(sentence(&error))),
                };
                known = Some(overview.revision);
                failure.set(None);
                latest.set(Some((overview, model::today())));
            }
        }
    });
    let retry =
        rsx! { CommandButton { command: Command::new("Try again", move || following.restart()) } };
    match (latest(), failure()) {
        (Some((overview, today)), failure) => rsx! {
            Provide { overview, today,
                {children}
                if let Some(failure) = failure {
                    div { class: "banner", role: "alert", "{failure}" {retry} }
                }
            }
        },
        (None, Some(failure)) => rsx! {
            main { class: "app alone", Blank { glyph: glyphs::WARNING, title: "The book could not be read", text: failure, {retry} } }
        },
        (None, None) => {
            rsx! { main { class: "app alone", p { class: "opening", role: "status", "Opening the book…" } } }
        }
    }
}

#[component]
fn Provide(
    overview: ReadSignal<Overview>,
    today: ReadSignal<NaiveDate>,
    children: Element,
) -> Element {
    let api: Api = use_context();
    let revision = use_memo(move || overview.read().revision.unsigned_abs());
    let date_format = use_memo(move || overview.read().settings.date_format);
    let today = use_memo(move || today.cloned());
    use_context_provider(|| Book {
        api: CopyValue::new(api),
        overview,
        revision,
        date_format,
        today,
    });
    rsx! {
        div { class: "app", "data-theme": overview.read().settings.theme.name(), {children} }
    }
}
