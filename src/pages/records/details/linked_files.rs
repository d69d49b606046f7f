//! The files that are linked to a record.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Glyph, Icon},
    model::{LinkId, LinkTarget, List, RecordId},
    pages::{
        address::route::Route,
        book::use_book,
        glyphs,
        parts::{AddFiles, Destination, use_toaster, use_transfers},
    },
};

/// A record's files. While `frozen` they are not links, since following one would leave a form that
/// has unsaved changes.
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
    let files = files.cloned().unwrap_or_default();
    let transfers = use_transfers();
    if files.is_empty() && !transfers.are_allowed() {
        return rsx! {};
    }
    rsx! {
        section {
            class: "links",
            aria_label: "Files",
            h3 { "Files" }
            for file in files {
                match file.target {
                    LinkTarget::Found(entry) => {
                        let (folder, name) = entry.reveal_target();
                        rsx! {
                            LinkRow {
                                link: file.link,
                                glyph: glyphs::of_file(entry.kind),
                                name: file.name,
                                to: (!frozen).then_some(Route::Files(folder, name)),
                            }
                        }
                    }
                    LinkTarget::Missing => rsx! {
                        LinkRow {
                            link: file.link,
                            glyph: glyphs::WARNING,
                            name: file.name,
                            note: "Missing",
                        }
                    },
                    LinkTarget::NotShared => rsx! {
                        LinkRow {
                            link: file.link,
                            glyph: glyphs::FILE,
                            name: file.name,
                            note: "Not shared here",
                        }
                    },
                }
            }
            AddFiles { destination: Destination::Record(list, id()) }
        }
    }
}

/// A linked file or record, with the button that unlinks it. The `note` is shown only where there
/// is no route to go `to`.
#[component]
pub fn LinkRow(
    link: LinkId,
    glyph: Glyph,
    name: String,
    #[props(!optional, default)] to: Option<Route>,
    #[props(default)] note: &'static str,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let unlink = move || {
        spawn(async move {
            if let Err(error) = book.api().unlink(link).await {
                toaster.fail(&error);
            }
        });
    };
    rsx! {
        div { class: "linked",
            Icon { glyph }
            match to {
                Some(to) => rsx! {
                    Link { to, "{name}" }
                },
                None => rsx! {
                    span {
                        "{name} "
                        em { "{note}" }
                    }
                },
            }
            CommandButton {
                command: Command::new(format!("Unlink {name}"), unlink).icon(glyphs::CLOSE),
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    }
}
