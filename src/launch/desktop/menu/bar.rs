//! Building the native menu bar from its layout.

use std::path::PathBuf;

use dioxus::desktop::{
    icon_from_memory,
    muda::{self, AboutMetadata, Menu, MenuItem, PredefinedMenuItem, Submenu},
};

use super::layout::{self, ActionItem, MenuEntry, Os, Standard};

const ABOUT_ICON: &[u8] = include_bytes!("../../../../assets/web/icon-192.png");

/// The submenu of recent books, which is the only part of the bar that changes.
#[derive(Clone)]
pub struct RecentMenu(Submenu);

impl RecentMenu {
    pub fn set_books(&self, books: &[PathBuf]) -> muda::Result<()> {
        while self.0.remove_at(0).is_some() {}
        self.0.set_enabled(!books.is_empty());
        for (index, book) in books.iter().enumerate() {
            // A single ampersand would mark an access key.
            let label = book.display().to_string().replace('&', "&&");
            self.0.append(&MenuItem::with_id(index, label, true, None))?;
        }
        Ok(())
    }
}

/// The menu bar for this operating system, and its submenu of recent books, which is still empty.
pub fn build_bar() -> muda::Result<(Menu, RecentMenu)> {
    let bar = Menu::new();
    let recent = Submenu::new("&Recent", false);
    for (title, entries) in layout::menus(Os::CURRENT) {
        let menu = Submenu::new(title, true);
        for entry in entries {
            match entry {
                MenuEntry::Item(item) => menu.append(&action_item(item))?,
                MenuEntry::Standard(item) => menu.append(&standard_item(item))?,
                MenuEntry::RecentBooks => menu.append(&recent)?,
            }
        }
        bar.append(&menu)?;
    }
    Ok((bar, RecentMenu(recent)))
}

fn action_item(item: ActionItem) -> MenuItem {
    let accelerator = item.shortcut.and_then(|keys| format!("CmdOrCtrl+{keys}").parse().ok());
    MenuItem::with_id(&item.label, &item.label, true, accelerator)
}

fn standard_item(item: Standard) -> PredefinedMenuItem {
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
                icon: icon_from_memory(ABOUT_ICON).ok(),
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
