//! The path of the folder that is shown, as buttons or as a field to type another into.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Shortcut, TextBox, use_mediator, use_subscription},
    model::FilePath,
    pages::{
        book::use_book,
        files::messages::{GoTo, TypePath},
        glyphs,
        parts::sentence,
    },
};

#[component]
pub fn Breadcrumb(folder: ReadSignal<FilePath>) -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut is_typing = use_signal(|| false);
    let mut text = use_signal(String::new);
    let mut problem = use_signal(|| None::<String>);
    // The button takes the focus back from the field, unless the user has moved it on.
    let mut should_refocus = use_signal(|| false);
    use_subscription(move |TypePath| {
        text.set(folder().to_string());
        problem.set(None);
        is_typing.set(true);
    });
    let mut stop_typing = move || {
        should_refocus.set(true);
        is_typing.set(false);
    };
    let go_to_typed = move || async move {
        match book.api().locate(text()).await {
            Ok(entry) => {
                stop_typing();
                mediator.publish(GoTo::entry(&entry));
            }
            Err(error) => problem.set(Some(sentence(&error))),
        }
    };
    let type_path = Command::new("Type a path", move || mediator.publish(TypePath))
        .icon(glyphs::EDIT)
        .shortcut(Shortcut::letter('l').ctrl());
    let crumb = move |path: FilePath| {
        let name = path.name();
        let is_current = path == folder();
        rsx! {
            li {
                button {
                    r#type: "button",
                    aria_current: is_current.then_some("location"),
                    onclick: move |_| mediator.publish(GoTo::folder(path.clone())),
                    "{name}"
                }
            }
        }
    };
    rsx! {
        nav { class: "breadcrumb", aria_label: "Breadcrumb",
            if is_typing() {
                TextBox {
                    value: text,
                    aria_label: "Path",
                    aria_invalid: problem.read().is_some(),
                    "spellcheck": "false",
                    on_mounted: move |field: MountedEvent| async move {
                        let _ = field.set_focus(true).await;
                    },
                    on_blur: move |()| is_typing.set(false),
                    on_key: move |event: KeyboardEvent| match event.key() {
                        Key::Enter => {
                            spawn(go_to_typed());
                        }
                        Key::Escape => stop_typing(),
                        _ => {}
                    },
                }
                if let Some(problem) = problem() {
                    p { class: "problem", role: "alert", "{problem}" }
                }
            } else {
                ol {
                    for path in folder().ancestors_from_root() {
                        {crumb(path)}
                    }
                }
                CommandButton {
                    command: type_path,
                    icon_only: true,
                    "data-variant": "quiet",
                    on_mounted: move |button: MountedEvent| async move {
                        if should_refocus.replace(false) {
                            let _ = button.set_focus(true).await;
                        }
                    },
                }
            }
        }
    }
}
