//! The window's root component, which carries out the menu's actions around the page.

use std::path::PathBuf;

use dioxus::{
    desktop::{WindowCloseBehaviour, use_window},
    prelude::*,
};

use super::{
    book_dialogs,
    close_guard::use_close_guard,
    menu::{Action, RecentMenu, use_menu_actions},
    recent_books,
    window_size::use_remembered_size,
};
use crate::{
    controls::{Command, use_mediator},
    device::{DeviceMemory, start_script},
    launch::{
        book_view::{BookView, use_open_attempt},
        opener::{OpenAttempt, OpenMode, OpenState, Opener},
    },
    pages::{MenuRequest, use_unsaved},
    system::log,
};

/// What follows when the user leaves the open book.
#[derive(Default)]
enum AfterLeaving {
    #[default]
    CloseWindow,
    Open(PathBuf, OpenMode),
}

#[component]
pub fn Window() -> Element {
    let opener: Opener = use_context();
    let memory: DeviceMemory = use_context();
    let recent_menu: RecentMenu = use_context();
    let attempt = use_open_attempt();
    let mediator = use_mediator();
    let unsaved = use_unsaved();
    use_remembered_size();
    use_mac_printing();
    let recent = use_recent_books(attempt, memory, recent_menu);

    let mut pending = use_hook(|| CopyValue::new(AfterLeaving::default()));
    let window = use_window();
    let leave = use_callback(move |()| {
        let after = std::mem::take(&mut *pending.write());
        match after {
            AfterLeaving::Open(path, mode) => opener.open(path, mode),
            AfterLeaving::CloseWindow => {
                window.set_close_behavior(WindowCloseBehaviour::WindowCloses);
                window.close();
            }
        }
    });
    let ask_to_leave = use_callback(move |after| {
        pending.set(after);
        if unsaved.is_any() { mediator.publish(MenuRequest::Leave(leave)) } else { leave(()) }
    });
    use_close_guard(move || ask_to_leave(AfterLeaving::CloseWindow));

    let on_action = use_callback(move |action| {
        let book_folder = attempt.peek().path.parent().map(PathBuf::from).unwrap_or_default();
        spawn(async move {
            match action {
                Action::Page(request) => mediator.publish(request),
                Action::OpenLog => open_log(),
                Action::Quit => ask_to_leave(AfterLeaving::CloseWindow),
                Action::OpenRecent(index) => {
                    let book = recent.read().get(index).cloned();
                    if let Some(book) = book {
                        ask_to_leave(AfterLeaving::Open(book, OpenMode::MustExist));
                    }
                }
                Action::OpenBook => {
                    if let Some(book) = book_dialogs::choose_existing(book_folder).await {
                        ask_to_leave(AfterLeaving::Open(book, OpenMode::MustExist));
                    }
                }
                Action::NewBook => {
                    if let Some(book) = book_dialogs::choose_new(book_folder).await {
                        ask_to_leave(AfterLeaving::Open(book, OpenMode::CreateIfMissing));
                    }
                }
            }
        });
    });
    use_menu_actions(on_action);

    let alternatives = vec![
        Command::new("Open another book…", move || on_action(Action::OpenBook)),
        Command::new("New book…", move || on_action(Action::NewBook)),
    ];
    rsx! { BookView { attempt, alternatives } }
}

/// The books in the Recent menu, to which each book is added as it opens.
fn use_recent_books(
    attempt: Signal<OpenAttempt>,
    memory: DeviceMemory,
    menu: RecentMenu,
) -> CopyValue<Vec<PathBuf>> {
    let mut books = use_hook(|| CopyValue::new(Vec::new()));
    use_effect(move || {
        let attempt = attempt.read();
        books.set(match attempt.state {
            OpenState::Open(_) => recent_books::add(&memory, &attempt.path),
            _ => recent_books::recall(&memory),
        });
        if menu.set_books(&books.read()).is_err() {
            tracing::error!("the recent books could not be listed");
        }
    });
    books
}

/// On macOS, has the window print whenever the page asks to.
fn use_mac_printing() {
    use_future(|| async {
        if cfg!(target_os = "macos") {
            let mut script = start_script(include_str!("../../../assets/window/print.js"));
            while script.recv::<()>().await.is_ok() {
                dioxus::desktop::window().print();
            }
        }
    });
}

fn open_log() {
    if let Some(path) = log::path()
        && let Err(error) = open::that_detached(path)
    {
        tracing::error!("the log could not be opened: {}", error.kind());
    }
}
