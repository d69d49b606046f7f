//! The file explorer's page. Its panes know nothing of each other: they talk only in [`messages`].

mod commands;
mod dialogs;
mod explorer;
mod messages;
mod panes;
mod sources;
mod watch;

use dioxus::prelude::*;
use explorer::Explorer;
use messages::GoTo;

use super::{
    book::use_book,
    glyphs,
    parts::{Blank, PageTitle, sentence},
};
use crate::model::{FileName, FilePath};

/// Shows `folder` with `entry` selected. An empty `folder` stands for the first root.
#[component]
pub fn FilesPage(folder: FilePath, #[props(!optional)] entry: Option<FileName>) -> Element {
    let book = use_book();
    let roots = use_resource(move || async move {
        book.revision.read();
        book.api().file_roots().await
    });
    // The roots as they were last listed, so that a failure to list them again closes nothing.
    let mut last_roots = use_signal(Vec::new);
    use_effect(move || {
        if let Some(Ok(roots)) = roots.cloned()
            && roots != *last_roots.peek()
        {
            last_roots.set(roots);
        }
    });
    let head = rsx! {
        header { class: "page-head",
            h1 { "Files" }
        }
    };
    rsx! {
        PageTitle { page: "Files" }
        match (last_roots.first().map(|root| root.clone()), roots.cloned()) {
            (Some(root), _) => {
                let folder = if folder.0.is_empty() { FilePath(vec![root]) } else { folder };
                rsx! { Explorer { location: GoTo { folder, entry } } }
            }
            (None, Some(Ok(roots))) if roots.is_empty() => rsx! {
                {head}
                Blank {
                    glyph: glyphs::FOLDER,
                    title: "No folder is shared",
                    text: "Start the server with a folder to browse. \
                           Nothing outside it can be reached.",
                    code { "scripts/run web --files ~/Contracts" }
                }
            },
            (None, Some(Err(error))) => rsx! {
                {head}
                Blank {
                    glyph: glyphs::WARNING,
                    title: "The folders could not be listed",
                    text: sentence(&error),
                }
            },
            (None, _) => head,
        }
    }
}
