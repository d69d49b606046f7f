//! Links between files and records, seen from either end.

use dioxus::prelude::*;

use super::{kind_glyph, messages::Go};
use crate::{
    api::Api,
    controls::{ComboBox, Command, CommandButton, Glyph, Icon},
    model::{FilePath, Filter, LinkId, LinkTarget, List, RecordId, Saved},
    pages::{
        book::use_book,
        glyphs,
        parts::{FormDialog, Segments, submission, use_toaster},
        records::Records,
        route::Route,
        shell::list_glyph,
        view::View,
    },
};

/// A record's files. While `frozen`, a form has changes that leaving it would lose.
#[component]
pub fn LinkedFiles(
    list: List,
    id: ReadSignal<RecordId>,
    #[props(default)] frozen: bool,
) -> Element {
    let book = use_book();
    let files = use_resource(move || async move {
        book.revision.read();
        book.api().linked_files(list, id()).await.unwrap_or_default()
    });
    let Some(files) = files.cloned().filter(|files| !files.is_empty()) else { return rsx! {} };
    rsx! {
        section { class: "links", aria_label: "Files",
            h3 { "Files" }
            for file in files {
                match file.target {
                    LinkTarget::Found(entry) => {
                        let Go { folder, entry: name } = Go::to(&entry);
                        rsx! { Linked { link: file.link, glyph: kind_glyph(entry.kind), name: file.name, to: (!frozen).then_some(Route::Files(folder, name)) } }
                    }
                    LinkTarget::Missing => rsx! { Linked { link: file.link, glyph: glyphs::WARNING, name: file.name, note: "Missing" } },
                    LinkTarget::NotShared => rsx! { Linked { link: file.link, glyph: glyphs::FILE, name: file.name, note: "Not shared here" } },
                }
            }
        }
    }
}

#[component]
pub fn LinkedRecords(path: ReadSignal<FilePath>) -> Element {
    let book = use_book();
    let records = use_resource(move || async move {
        book.revision.read();
        book.api().linked_records(path()).await.unwrap_or_default()
    });
    let Some(records) = records.cloned().filter(|records| !records.is_empty()) else {
        return rsx! {};
    };
    rsx! {
        section { class: "links", aria_label: "Linked to",
            h3 { "Linked to" }
            for record in records {
                Linked { link: record.link, glyph: list_glyph(record.list), name: record.title, to: Some(Route::Records(record.list, Some(record.id), View::default())) }
            }
        }
    }
}

#[component]
fn Linked(
    link: LinkId,
    glyph: Glyph,
    name: String,
    #[props(!optional, default)] to: Option<Route>,
    #[props(default)] note: &'static str,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let unlink = move || {
        spawn(
            async move { book.api().unlink(link).await.unwrap_or_else(|error| toaster.fail(&error)) },
        );
    };
    rsx! {
        div { class: "linked",
            Icon { glyph }
            match to {
                Some(to) => rsx! { Link { to, "{name}" } },
                None => rsx! { span { "{name} " em { "{note}" } } },
            }
            CommandButton { command: Command::new(format!("Unlink {name}"), unlink).icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
        }
    }
}

#[component]
pub fn LinkDialog(path: ReadSignal<FilePath>, on_close: EventHandler) -> Element {
    let book = use_book();
    let mut list = use_signal(|| List::Customers);
    let mut record = use_signal(|| None::<Saved>);
    let link = move |api: Api| {
        submission(async move {
            let id =
                record().ok_or_else(|| format!("choose the {} from the list", list().noun()))?.id;
            api.link(path(), list(), id)
                .await
                .map(|()| on_close(()))
                .map_err(|error| error.to_string())
        })
    };
    let text = move |saved: Saved| {
        let day = saved
            .record
            .booking()
            .map(|booking| format!(", {}", book.formats.read().date(booking.start.date())));
        saved.record.title() + &day.unwrap_or_default()
    };
    rsx! {
        FormDialog { title: format!("Link {}", path().name()), action: "Link", on_submit: link, on_close,
            Segments {
                label: "Kind of record",
                options: List::ALL.map(|list| (list, list.title().to_owned())).to_vec(),
                value: list(),
                on_change: move |chosen| {
                    record.set(None);
                    list.set(chosen);
                },
            }
            ComboBox { label: "Record", value: record, search: move |search| Records::source(book, Filter { search, ..Filter::all(list()) }), text, "data-autofocus": "" }
        }
    }
}
