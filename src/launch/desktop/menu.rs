//! The window's menu bar.

use dioxus::desktop::{
    muda::{self, AboutMetadata, Menu, MenuItem, PredefinedMenuItem, Submenu},
    use_muda_event_handler, use_window,
};

use crate::{controls::use_mediator, model::List, pages::Request};

const QUIT: &str = "&Quit";

/// An item's label is its id. `None` is a line.
type Item = Option<(String, Request)>;

fn item(label: &str, request: Request) -> Item {
    Some((label.to_owned(), request))
}

/// File, Edit and Go.
fn items() -> [Vec<Item>; 3] {
    let imports =
        List::ALL.map(|list| item(&format!("Import &{}…", list.name()), Request::Import(list)));
    let exports = List::ALL.map(|list| {
        let key = if list == List::FIRST { "&" } else { "" };
        item(&format!("{key}Export {}…", list.name()), Request::Export(list))
    });
    let lists = List::ALL.map(|list| item(&format!("&{}", list.title()), Request::Go(list.name())));
    let pages = [
        item("Ca&lendar", Request::Go("calendar")),
        item("&Files", Request::Go("files")),
        None,
        item("&Gallery", Request::Go("gallery")),
        item("&Settings", Request::Go("settings")),
    ];
    [
        [&imports[..], &[None], &exports, &[None, item("Save a back&up…", Request::BackUp), None]]
            .concat(),
        // The page has their keys, since in a field those undo typing.
        vec![item("&Undo last change", Request::Undo), item("&Redo", Request::Redo), None],
        [&lists[..], &pages].concat(),
    ]
}

fn submenu(title: &str, items: &[Item]) -> muda::Result<Submenu> {
    let menu = Submenu::new(title, true);
    for item in items {
        match item {
            Some((label, _)) => menu.append(&MenuItem::with_id(label, label, true, None))?,
            None => menu.append(&PredefinedMenuItem::separator())?,
        }
    }
    Ok(menu)
}

pub fn bar() -> muda::Result<Menu> {
    let [file, edit, go] = items();
    let (file, edit, help) =
        (submenu("&File", &file)?, submenu("&Edit", &edit)?, submenu("&Help", &[])?);
    file.append(&MenuItem::with_id(QUIT, QUIT, true, None))?;
    // A Mac's copy and paste keys work only through these.
    edit.append_items(&[
        &PredefinedMenuItem::cut(None),
        &PredefinedMenuItem::copy(None),
        &PredefinedMenuItem::paste(None),
        &PredefinedMenuItem::select_all(None),
    ])?;
    let about = AboutMetadata {
        name: Some("Greenroom".into()),
        version: Some(env!("CARGO_PKG_VERSION").into()),
        comments: Some("The back office of a small booking agency".into()),
        license: Some(env!("CARGO_PKG_LICENSE").into()),
        ..AboutMetadata::default()
    };
    help.append(&PredefinedMenuItem::about(Some("&About Greenroom"), Some(about)))?;
    Menu::with_items(&[&file, &edit, &submenu("&Go", &go)?, &help])
}

pub fn use_menu() {
    let (mediator, window) = (use_mediator(), use_window());
    use_muda_event_handler(move |event| {
        match items().concat().into_iter().flatten().find(|(label, _)| event.id == *label) {
            Some((_, request)) => mediator.publish(request),
            None if event.id == QUIT => window.close(),
            None => {}
        }
    });
}
