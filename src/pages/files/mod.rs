//! The file explorer. Its panes know nothing of each other: they talk only in [`messages`].

mod bar;
mod bin;
mod details;
mod entries;
mod finding;
mod links;
mod messages;
mod naming;
mod preview;
mod source;
mod tree;
mod watch;

use dioxus::prelude::*;
use messages::{Chosen, Go, ToggleTree};

use super::{
    book::use_book,
    glyphs,
    parts::{Blank, PageTitle, sentence},
    route::Route,
};
use crate::{
    controls::{Command, Shortcut, Splitter, use_mediator_provider, use_subscription},
    model::{FileName, FilePath},
};

#[component]
pub fn FilesPage(folder: FilePath, #[props(!optional)] entry: Option<FileName>) -> Element {
    let book = use_book();
    let roots = use_resource(move || async move {
        book.revision.read();
        book.api().file_roots().await
    });
    let mut known = use_signal(Vec::new);
    use_effect(move || {
        roots
            .cloned()
            .and_then(Result::ok)
            .filter(|roots| *roots != *known.peek())
            .into_iter()
            .for_each(|roots| known.set(roots))
    });
    let head = rsx! { header { class: "page-head", h1 { "Files" } } };
    rsx! {
        PageTitle { page: "Files" }
        match (known.first().map(|root| root.clone()), roots.cloned()) {
            (Some(root), _) => rsx! { Explorer { place: Go { folder: if folder.0.is_empty() { FilePath(vec![root]) } else { folder }, entry } } },
            (None, Some(Ok(roots))) if roots.is_empty() => rsx! {
                {head}
                Blank { glyph: glyphs::FOLDER, title: "No folder is shared", text: "Start the server with a folder to browse. Nothing outside it can be reached.",
                    code { "scripts/run web --files ~/Contracts" }
                }
            },
            (None, Some(Err(error))) => rsx! { {head} Blank { glyph: glyphs::WARNING, title: "The folders could not be listed", text: sentence(&error) } },
            (None, _) => head,
        }
    }
}

#[component]
fn Explorer(place: Go) -> Element {
    let mediator = use_mediator_provider();
    use_address(place);
    let width = use_signal(|| 220.0);
    // On a narrow screen the tree takes the list's place while it is asked for.
    let mut tree_first = use_signal(|| false);
    use_subscription(move |ToggleTree| tree_first.toggle());
    let shortcuts = [Command::new("Type a path", move || mediator.publish(messages::TypePath))
        .shortcut(Shortcut::letter('l').ctrl())];
    rsx! {
        div { class: "explorer", tabindex: -1, "data-tree-first": tree_first(), onkeydown: move |event| { Command::run_shortcut(&shortcuts, &event); },
            bar::Bar {}
            div { class: "explorer-panes",
                div { class: "explorer-tree", style: "--width: {width}px", tree::FolderTree {} }
                Splitter { label: "Width of the folder tree", value: width, max: 480.0 }
                finding::OrFound { entries::EntryList {} }
                details::FileDetails {}
            }
        }
        naming::Dialogs {}
        watch::Watch {}
    }
}

/// Tells the panes what the address says, and the address what they say.
fn use_address(place: Go) {
    let (mediator, navigator) = (crate::controls::use_mediator(), use_navigator());
    let mut known = use_hook(|| CopyValue::new(None::<Go>));
    let mut record = move |now: Go| match known.replace(Some(now.clone())) {
        Some(before) if before.folder != now.folder => {
            drop(navigator.push(Route::Files(now.folder, now.entry)))
        }
        Some(before) if before != now => {
            drop(navigator.replace(Route::Files(now.folder, now.entry)))
        }
        _ => {}
    };
    use_subscription(record);
    use_subscription(move |Chosen(path)| {
        let folder = known.peek().as_ref().map(|known| known.folder.clone()).unwrap_or_default();
        record(Go { folder, entry: path.and_then(|mut path| path.0.pop()) });
    });
    use_effect(use_reactive((&place,), move |(place,)| {
        // A render may lag behind the keys, so it is the history that is asked.
        let now = match dioxus::history::history().current_route().parse() {
            Ok(Route::Files(folder, entry)) if !folder.0.is_empty() => Go { folder, entry },
            _ => place,
        };
        if known.replace(Some(now.clone())).as_ref() != Some(&now) {
            spawn(async move { mediator.publish(now) });
        }
    }));
}
