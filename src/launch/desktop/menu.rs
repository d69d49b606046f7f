//! The window's menu bar.

use dioxus::desktop::{
    muda::{self, AboutMetadata, Menu, MenuItem, PredefinedMenuItem, Submenu},
    use_muda_event_handler, use_window,
};

use crate::{controls::use_mediator, model::List, pages::Request};

const QUIT: &str = "&Quit";

/// An item's label is its id. `None` is a line.
const FILE: &[Option<(&str, Request)>] = &[
    Some(("Import &customers…", Request::Import(List::Customers))),
    Some(("Import &artists…", Request::Import(List::Artists))),
    Some(("Import &bookings…", Request::Import(List::Bookings))),
    None,
    Some(("&Export customers…", Request::Export(List::Customers))),
    Some(("Export artists…", Request::Export(List::Artists))),
    Some(("Export bookings…", Request::Export(List::Bookings))),
    None,
    Some(("Save a back&up…", Request::BackUp)),
    None,
];
// The page has their keys, since in a field those undo typing.
const EDIT: &[Option<(&str, Request)>] =
    &[Some(("&Undo last change", Request::Undo)), Some(("&Redo", Request::Redo)), None];
const GO: &[Option<(&str, Request)>] = &[
    Some(("&Customers", Request::Go("/customers"))),
    Some(("&Artists", Request::Go("/artists"))),
    Some(("&Bookings", Request::Go("/bookings"))),
    Some(("Ca&lendar", Request::Go("/calendar"))),
    Some(("&Files", Request::Go("/files"))),
    None,
    Some(("&Gallery", Request::Go("/gallery"))),
    Some(("&Settings", Request::Go("/settings"))),
];

fn submenu(title: &str, items: &[Option<(&str, Request)>]) -> muda::Result<Submenu> {
    let menu = Submenu::new(title, true);
    for item in items {
        match item {
            Some((label, _)) => menu.append(&MenuItem::with_id(*label, label, true, None))?,
            None => menu.append(&PredefinedMenuItem::separator())?,
        }
    }
    Ok(menu)
}

pub fn bar() -> muda::Result<Menu> {
    let (file, edit, help) =
        (submenu("&File", FILE)?, submenu("&Edit", EDIT)?, submenu("&Help", &[])?);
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
    Menu::with_items(&[&file, &edit, &submenu("&Go", GO)?, &help])
}

pub fn use_menu() {
    let (mediator, window) = (use_mediator(), use_window());
    use_muda_event_handler(move |event| {
        match [FILE, EDIT, GO].concat().into_iter().flatten().find(|(label, _)| event.id == *label)
        {
            Some((_, request)) => mediator.publish(request),
            None if event.id == QUIT => window.close(),
            None => {}
        }
    });
}
