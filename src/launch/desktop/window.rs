//! What the window does round its page: changing books, and closing.

use std::path::PathBuf;

use dioxus::{
    desktop::{
        WindowCloseBehaviour, WindowEvent,
        tao::{dpi::PhysicalPosition, event::Event},
        use_window, use_wry_event_handler,
    },
    prelude::*,
};

use super::{
    layout::Action,
    menu::{
        RecentMenu, {self},
    },
    recent, size,
};
use crate::{
    controls::{Command, use_mediator},
    device::DeviceMemory,
    launch::opening::{Opener, State, WhenOpen, Wish, use_opening},
    pages::{Request, use_unsaved},
    system::log,
};

#[component]
pub fn Window() -> Element {
    let (opener, memory, recent_menu): (Opener, DeviceMemory, RecentMenu) =
        (use_context(), use_context(), use_context());
    let (opening, mediator, unsaved) = (use_opening(), use_mediator(), use_unsaved());
    size::use_remembered_size();
    use_printing();
    let mut books = use_hook(|| CopyValue::new(Vec::new()));
    use_effect(move || {
        let now = opening.read();
        books.set(match now.state {
            State::Open(_) => recent::note(&memory, &now.path),
            _ => recent::recall(&memory),
        });
        if recent_menu.show(&books.read()).is_err() {
            tracing::error!("the recent books could not be listed");
        }
    });

    // What is to be opened next; with none, the window closes.
    let mut next = use_hook(|| CopyValue::new(None::<(PathBuf, Wish)>));
    let window = use_window();
    let leave = use_callback(move |()| match next.take() {
        Some((path, wish)) => opener.open(path, wish),
        None => {
            window.set_close_behavior(WindowCloseBehaviour::WindowCloses);
            window.close();
        }
    });
    let ask = use_callback(move |wanted| {
        next.set(wanted);
        if unsaved.is_any() { mediator.publish(Request::Leave(leave)) } else { leave(()) }
    });
    use_close_guard(ask);

    let act = use_callback(move |action| {
        let beside = opening.peek().path.parent().map(PathBuf::from).unwrap_or_default();
        spawn(async move {
            let wanted = match action {
                Action::Page(request) => return mediator.publish(request),
                Action::OpenLog => return open_log(),
                Action::Quit => return ask(None),
                Action::Recent(place) => {
                    books.read().get(place).map(|book| (book.clone(), Wish::Existing))
                }
                Action::OpenBook => choose_book(beside).await.map(|book| (book, Wish::Existing)),
                Action::NewBook => name_book(beside).await.map(|book| (book, Wish::Start)),
            };
            if wanted.is_some() {
                ask(wanted);
            }
        });
    });
    menu::use_menu(act);
    let others = [("Open another book…", Action::OpenBook), ("New book…", Action::NewBook)]
        .map(|(label, action)| Command::new(label, move || act(action)));
    rsx! { WhenOpen { opening, others: others.to_vec() } }
}

fn use_printing() {
    use_future(|| async {
        if cfg!(target_os = "macos") {
            let mut page =
                crate::device::start_script(include_str!("../../../assets/window/print.js"));
            while page.recv::<()>().await.is_ok() {
                dioxus::desktop::window().print();
            }
        }
    });
}

/// Dioxus cannot refuse to close a window, only hide it instead; so it is hidden and shown again.
fn use_close_guard(ask: Callback<Option<(PathBuf, Wish)>>) {
    let (window, unsaved, scope) = (use_window(), use_unsaved(), dioxus::core::current_scope_id());
    let runtime = dioxus::core::Runtime::current();
    let mut hidden_at = None;
    use_wry_event_handler(move |event, _| {
        // Not in a task: tasks wait for the page's next frame, and a hidden page draws none.
        if let Some(place) = hidden_at.take() {
            window.set_visible(true);
            if let Ok(place) = place {
                window.set_outer_position::<PhysicalPosition<i32>>(place);
            }
            window.set_focus();
            runtime.spawn(scope, async move { ask(None) });
        }
        let Event::WindowEvent { event: WindowEvent::CloseRequested, .. } = event else { return };
        if !unsaved.is_any() {
            return window.set_close_behavior(WindowCloseBehaviour::WindowCloses);
        }
        window.set_close_behavior(WindowCloseBehaviour::WindowHides);
        hidden_at = Some(window.outer_position());
    });
}

fn chooser(title: &str, folder: PathBuf) -> rfd::AsyncFileDialog {
    let folder = std::path::absolute(folder.join(".")).unwrap_or(folder);
    rfd::AsyncFileDialog::new().set_title(title).set_directory(folder)
}

async fn choose_book(folder: PathBuf) -> Option<PathBuf> {
    // With no filter, since a book may have any name.
    Some(chooser("Open a book", folder).pick_file().await?.path().to_owned())
}

/// A file that is there already is opened, never replaced.
async fn name_book(folder: PathBuf) -> Option<PathBuf> {
    let chosen = chooser("New book", folder).set_file_name("book.db").save_file().await?;
    let path = chosen.path();
    Some(if path.extension().is_none() { path.with_extension("db") } else { path.to_owned() })
}

fn open_log() {
    if let Some(Err(error)) = log::path().map(open::that_detached) {
        tracing::error!("the log could not be opened: {}", error.kind());
    }
}
