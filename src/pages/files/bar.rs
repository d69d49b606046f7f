//! Above the panes: the breadcrumb, the filter and the switches.

use dioxus::prelude::*;

use super::messages::{
    Ask, Find, Go, Held, Options, Paste, Refresh, ToggleTree, TypePath, Watching,
};
use crate::{
    controls::{Command, CommandButton, Icon, Shortcut, TextBox, use_mediator, use_subscription},
    model::{Bin, FileName, FilePath},
    pages::{
        book::use_book,
        glyphs,
        parts::{AddFiles, Goal, Segments, Thing, sentence, use_transfers},
    },
};

#[component]
pub fn Bar() -> Element {
    let (book, mediator, transfers) = (use_book(), use_mediator(), use_transfers());
    let (mut folder, mut held) = (use_signal(FilePath::default), use_signal(Held::default));
    use_subscription(move |now: Held| held.set(now));
    use_subscription(move |Paste(into)| {
        let Held(paths, is_cut) = if held.read().1 { held.take() } else { held() };
        transfers.add(
            paths.into_iter().map(if is_cut { Thing::Move } else { Thing::Copy }).collect(),
            Goal::Folder(into),
        );
    });
    let (mut filter, mut hidden, mut tiles) =
        (use_signal(String::new), use_signal(|| false), use_signal(|| false));
    let mut watching = use_signal(|| true);
    let announce = move || {
        mediator.publish(Options {
            filter: filter().trim().to_owned(),
            hidden: hidden(),
            tiles: tiles(),
        })
    };
    use_subscription(move |go: Go| {
        // Whatever is gone to must be in sight.
        let is_hidden = go.folder.0.iter().skip(1).chain(&go.entry).any(FileName::is_hidden);
        if is_hidden && !hidden() || !filter.read().is_empty() {
            hidden.set(hidden() || is_hidden);
            filter.set(String::new());
            announce();
        }
        folder.set(go.folder);
    });
    use_subscription(move |Watching(all)| watching.set(all));
    let find = move || mediator.publish(Find(folder(), filter().trim().to_owned(), hidden()));
    rsx! {
        header { class: "page-head",
            h1 { "Files" }
            div { class: "actions",
                CommandButton { command: Command::new("Folders", move || mediator.publish(ToggleTree)).icon(glyphs::DRIVE), class: "narrow-only shrinks" }
                CommandButton { command: Command::new("Refresh", move || mediator.publish(Refresh)).icon(glyphs::REFRESH), icon_only: true }
                if book.overview.read().bin == Some(Bin::Own) {
                    CommandButton { command: Command::new("Deleted files", move || mediator.publish(Ask::Bin)).icon(glyphs::UNDO), class: "shrinks" }
                }
                AddFiles { goal: Goal::Folder(folder()), class: "shrinks" }
                CommandButton { command: Command::new("New folder", move || mediator.publish(Ask::NewFolder(folder()))).icon(glyphs::ADD), class: "shrinks", "data-variant": "primary" }
            }
        }
        div { class: "filters",
            Breadcrumb { folder: folder() }
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox { value: filter, r#type: "search", role: "searchbox", aria_label: "Filter by name", prompt: "Filter", on_input: move |_| announce(),
                    on_key: move |event: KeyboardEvent| if event.key() == Key::Enter { find() },
                }
            }
            if !filter.read().trim().is_empty() {
                CommandButton { command: Command::new("Find below", find) }
            }
            if !held.read().0.is_empty() {
                CommandButton { command: Command::new(format!("Paste {}", held.read().0.len()), move || mediator.publish(Paste(folder()))).icon(glyphs::PASTE) }
            }
            label { class: "check",
                input { r#type: "checkbox", checked: hidden(), onchange: move |event| { hidden.set(event.checked()); announce(); } }
                "Hidden"
            }
            Segments { label: "View", options: vec![(false, "Details".into()), (true, "Tiles".into())], value: tiles(), on_change: move |chosen| { tiles.set(chosen); announce(); } }
            if !watching() {
                p { class: "warning", role: "status", "data-colour": "amber", "Not every open folder can be watched for changes. Use Refresh to see them." }
            }
        }
    }
}

#[component]
fn Breadcrumb(folder: ReadSignal<FilePath>) -> Element {
    let (book, mediator) = (use_book(), use_mediator());
    let mut typing = use_signal(|| false);
    let mut text = use_signal(String::new);
    let mut problem = use_signal(|| None::<String>);
    // The button takes the focus back from the field, unless the user has moved it on.
    let mut returning = use_signal(|| false);
    use_subscription(move |TypePath| {
        text.set(folder().to_string());
        problem.set(None);
        typing.set(true);
    });
    let mut finish = move || {
        returning.set(true);
        typing.set(false);
    };
    let go = move || async move {
        match book.api().locate(text()).await {
            Ok(entry) => {
                finish();
                mediator.publish(Go::to(&entry));
            }
            Err(error) => problem.set(Some(sentence(&error))),
        }
    };
    let edit = Command::new("Type a path", move || mediator.publish(TypePath))
        .icon(glyphs::EDIT)
        .shortcut(Shortcut::letter('l').ctrl());
    rsx! {
        nav { class: "breadcrumb", aria_label: "Breadcrumb",
            if typing() {
                TextBox {
                    value: text,
                    aria_label: "Path",
                    aria_invalid: problem.read().is_some(),
                    "spellcheck": "false",
                    on_mounted: move |field: MountedEvent| async move { drop(field.set_focus(true).await) },
                    on_blur: move |()| typing.set(false),
                    on_key: move |event: KeyboardEvent| match event.key() {
                        Key::Enter => drop(spawn(go())),
                        Key::Escape => finish(),
                        _ => {}
                    },
                }
                if let Some(problem) = problem() {
                    p { class: "problem", role: "alert", "{problem}" }
                }
            } else {
                ol {
                    for path in folder().trail() {
                        li {
                            button { r#type: "button", aria_current: (path == folder()).then_some("location"), onclick: { let path = path.clone(); move |_| mediator.publish(Go::folder(path.clone())) }, "{path.name()}" }
                        }
                    }
                }
                CommandButton {
                    command: edit,
                    icon_only: true,
                    "data-variant": "quiet",
                    on_mounted: move |button: MountedEvent| async move { if returning.replace(false) { drop(button.set_focus(true).await) } },
                }
            }
        }
    }
}
