//! The window's menu bar.

use std::path::PathBuf;

use dioxus::{
    desktop::{
        icon_from_memory,
        muda::{
            AboutMetadata, Menu, MenuItem, PredefinedMenuItem, Submenu, {self},
        },
        use_muda_event_handler,
    },
    prelude::*,
};

use super::layout::{
    Action, Line, Standard, System, {self},
};

/// The part of the bar that changes.
#[derive(Clone)]
pub struct RecentMenu(Submenu);

impl RecentMenu {
    pub fn show(&self, books: &[PathBuf]) -> muda::Result<()> {
        while self.0.remove_at(0).is_some() {}
        self.0.set_enabled(!books.is_empty());
        books.iter().enumerate().try_for_each(|(place, book)| {
            // One ampersand would mark a key.
            let label = book.display().to_string().replace('&', "&&");
            self.0.append(&MenuItem::with_id(place, label, true, None))
        })
    }
}

pub fn bar() -> muda::Result<(Menu, RecentMenu)> {
    let (bar, recent) = (Menu::new(), Submenu::new("&Recent", false));
    for (title, lines) in layout::menus(System::THIS) {
        let menu = Submenu::new(title, true);
        for line in lines {
            match line {
                Line::Item(label, keys, _) => {
                    let keys = keys.and_then(|keys| format!("CmdOrCtrl+{keys}").parse().ok());
                    menu.append(&MenuItem::with_id(&label, &label, true, keys))
                }
                Line::Standard(item) => menu.append(&standard(item)),
                Line::Recent => menu.append(&recent),
            }?;
        }
        bar.append(&menu)?;
    }
    Ok((bar, RecentMenu(recent)))
}

fn standard(item: Standard) -> PredefinedMenuItem {
    use PredefinedMenuItem as Item;

    match item {
        Standard::Separator => Item::separator(),
        Standard::About => Item::about(
            Some("&About Greenroom"),
            Some(AboutMetadata {
                name: Some("Greenroom".into()),
                version: Some(env!("CARGO_PKG_VERSION").into()),
                comments: Some(env!("CARGO_PKG_DESCRIPTION").into()),
                license: Some(env!("CARGO_PKG_LICENSE").into()),
                icon: icon_from_memory(include_bytes!("../../../assets/web/icon-192.png")).ok(),
                ..AboutMetadata::default()
            }),
        ),
        Standard::Services => Item::services(None),
        Standard::Hide => Item::hide(None),
        Standard::HideOthers => Item::hide_others(None),
        Standard::ShowAll => Item::show_all(None),
        Standard::Close => Item::close_window(None),
        Standard::Minimise => Item::minimize(None),
        Standard::Zoom => Item::maximize(None),
        Standard::FullScreen => Item::fullscreen(None),
        Standard::Undo => Item::undo(None),
        Standard::Redo => Item::redo(None),
        Standard::Cut => Item::cut(None),
        Standard::Copy => Item::copy(None),
        Standard::Paste => Item::paste(None),
        Standard::SelectAll => Item::select_all(None),
    }
}

/// Calls `act` with what is chosen from the bar, or by its keys.
pub fn use_menu(act: Callback<Action>) {
    use_muda_event_handler(move |event| {
        let named = layout::items(System::THIS).find(|(label, ..)| event.id == *label);
        let action = named.map(|(.., action)| action);
        if let Some(action) = action.or_else(|| event.id.0.parse().ok().map(Action::Recent)) {
            act(action);
        }
    });
    use_future(move || async move {
        let keyed =
            || layout::items(System::THIS).filter_map(|(_, keys, action)| Some((keys?, action)));
        let mut page =
            crate::device::start_script(include_str!("../../../assets/window/menu-keys.js"));
        let known = keyed().map(|(keys, _)| keys).filter(|_| System::THIS != System::Mac);
        let _ = page.send(known.collect::<Vec<_>>());
        while let Ok(pressed) = page.recv::<String>().await {
            keyed().filter(|(keys, _)| *keys == pressed).for_each(|(_, action)| act(action));
        }
    });
}
