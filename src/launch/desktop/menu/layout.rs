//! What the menu bar holds on each operating system. In a label, `&` marks the access key.

use crate::{model::List, pages::MenuRequest};

/// How many lists come before the other pages in the Go menu. The lists that were added later
/// follow those pages, so that each page keeps the digit of its shortcut.
const LISTS_BEFORE_CALENDAR: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Os {
    Linux,
    Mac,
    Windows,
}

impl Os {
    pub const CURRENT: Self = if cfg!(target_os = "macos") {
        Self::Mac
    } else if cfg!(windows) {
        Self::Windows
    } else {
        Self::Linux
    };
}

/// What choosing one of the app's own items does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// Passes a request on to the page.
    Page(MenuRequest),
    NewBook,
    OpenBook,
    /// Opens the recent book with this index.
    OpenRecent(usize),
    OpenLog,
    Quit,
}

/// An item that the operating system itself names, gives a shortcut and carries out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standard {
    Separator,
    About,
    Services,
    Hide,
    HideOthers,
    ShowAll,
    Close,
    Minimise,
    Zoom,
    FullScreen,
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    SelectAll,
}

/// One of the app's own items.
#[derive(Clone, Debug, PartialEq)]
pub struct ActionItem {
    pub label: String,
    /// The keys that go with Ctrl or ⌘, such as `Shift+KeyN`.
    pub shortcut: Option<String>,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub enum MenuEntry {
    Item(ActionItem),
    Standard(Standard),
    RecentBooks,
}

/// A menu's title and entries.
type TitledMenu = (&'static str, Vec<MenuEntry>);

const SEPARATOR: MenuEntry = MenuEntry::Standard(Standard::Separator);
const CLIPBOARD: &[Standard] =
    &[Standard::Cut, Standard::Copy, Standard::Paste, Standard::SelectAll];

/// The menus of the bar, from left to right.
pub fn menus(os: Os) -> Vec<TitledMenu> {
    match os {
        Os::Linux => pc_menus(item("&Quit", Some("KeyQ"), Action::Quit)),
        Os::Windows => pc_menus(item("E&xit", None, Action::Quit)),
        Os::Mac => mac_menus(),
    }
}

/// The app's own items, from all the menus.
pub fn items(os: Os) -> impl Iterator<Item = ActionItem> {
    let entries = menus(os).into_iter().flat_map(|(_, entries)| entries);
    entries.filter_map(|entry| match entry {
        MenuEntry::Item(item) => Some(item),
        _ => None,
    })
}

/// The menus on Linux and Windows, which differ only in their last item under File.
fn pc_menus(quit: MenuEntry) -> Vec<TitledMenu> {
    vec![
        ("&File", [file_entries(), vec![quit]].concat()),
        ("&Edit", [undo_entries(), vec![SEPARATOR], standard(CLIPBOARD)].concat()),
        ("&Go", [go_entries(), vec![settings_item("&Settings")]].concat()),
        ("&Help", vec![log_item(), SEPARATOR, MenuEntry::Standard(Standard::About)]),
    ]
}

fn mac_menus() -> Vec<TitledMenu> {
    use Standard::*;

    let application = [
        standard(&[About, Separator]),
        vec![settings_item("Settings…")],
        standard(&[Separator, Services, Separator, Hide, HideOthers, ShowAll, Separator]),
        // The standard Quit would not ask about unsaved changes.
        vec![item("Quit Greenroom", Some("KeyQ"), Action::Quit)],
    ];
    let edit =
        [standard(&[Undo, Redo, Separator]), standard(CLIPBOARD), vec![SEPARATOR], undo_entries()];
    vec![
        ("Greenroom", application.concat()),
        ("File", [file_entries(), standard(&[Close])].concat()),
        ("Edit", edit.concat()),
        ("Go", go_entries()),
        ("Window", standard(&[Minimise, Zoom, FullScreen])),
        ("Help", vec![log_item()]),
    ]
}

fn file_entries() -> Vec<MenuEntry> {
    let mut entries = vec![
        item("&New book…", Some("Shift+KeyN"), Action::NewBook),
        item("&Open book…", Some("KeyO"), Action::OpenBook),
        MenuEntry::RecentBooks,
        SEPARATOR,
    ];
    for list in List::imported() {
        let label = format!("Import &{}…", list.name());
        entries.push(page_item(&label, None, MenuRequest::Import(list)));
    }
    entries.push(SEPARATOR);
    for list in List::ALL {
        let access_key_mark = if list == List::FIRST { "&" } else { "" };
        let label = format!("{access_key_mark}Export {}…", list.name());
        entries.push(page_item(&label, None, MenuRequest::Export(list)));
    }
    entries.extend([SEPARATOR, page_item("Save a back&up…", None, MenuRequest::BackUp), SEPARATOR]);
    entries
}

/// Undo and Redo for the book. The page handles their shortcuts, which in a field undo typing.
fn undo_entries() -> Vec<MenuEntry> {
    vec![
        page_item("&Undo last change", None, MenuRequest::Undo),
        page_item("&Redo last change", None, MenuRequest::Redo),
    ]
}

fn go_entries() -> Vec<MenuEntry> {
    let mut pages = List::ALL.map(|list| (format!("&{}", list.title()), list.name())).to_vec();
    let later_lists = pages.split_off(LISTS_BEFORE_CALENDAR);
    pages.push(("Ca&lendar".into(), "calendar"));
    pages.push(("&Files".into(), "files"));
    pages.extend(later_lists);
    pages.push(("&Reports".into(), "reports"));

    let mut entries = Vec::new();
    for (digit, (label, page)) in (1..).zip(pages) {
        entries.push(page_item(&label, Some(&format!("Digit{digit}")), MenuRequest::Go(page)));
    }
    entries.extend([SEPARATOR, page_item("&Gallery", None, MenuRequest::Go("gallery"))]);
    entries
}

fn settings_item(label: &str) -> MenuEntry {
    page_item(label, Some("Comma"), MenuRequest::Go("settings"))
}

fn log_item() -> MenuEntry {
    item("Open the &log", None, Action::OpenLog)
}

fn page_item(label: &str, shortcut: Option<&str>, request: MenuRequest) -> MenuEntry {
    item(label, shortcut, Action::Page(request))
}

fn item(label: &str, shortcut: Option<&str>, action: Action) -> MenuEntry {
    let shortcut = shortcut.map(str::to_owned);
    MenuEntry::Item(ActionItem { label: label.to_owned(), shortcut, action })
}

fn standard(items: &[Standard]) -> Vec<MenuEntry> {
    items.iter().copied().map(MenuEntry::Standard).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use dioxus::desktop::muda::accelerator::Accelerator;

    use super::*;

    #[test]
    fn every_system_has_every_action_under_a_label_and_keys_of_its_own() {
        let actions = |os| items(os).map(|item| format!("{:?}", item.action));
        for os in [Os::Linux, Os::Mac, Os::Windows] {
            let all: Vec<_> = items(os).collect();
            assert_eq!(all.iter().map(|item| &item.label).collect::<HashSet<_>>().len(), all.len());
            let keys = all.iter().filter_map(|item| item.shortcut.as_ref());
            let parsed = keys.clone().map(|keys| format!("CmdOrCtrl+{keys}").parse().unwrap());
            assert_eq!(parsed.collect::<HashSet<Accelerator>>().len(), keys.count());
            assert_eq!(actions(os).collect::<HashSet<_>>(), actions(Os::Linux).collect());
        }
    }

    #[test]
    fn a_mac_has_its_application_menu_first_and_the_keys_that_all_its_programs_have() {
        use Standard::*;

        let menus = menus(Os::Mac);
        let titles: Vec<_> = menus.iter().map(|(title, _)| *title).collect();
        assert_eq!(titles, ["Greenroom", "File", "Edit", "Go", "Window", "Help"]);
        assert!(menus[0].1.contains(&item("Quit Greenroom", Some("KeyQ"), Action::Quit)));
        for (menu, wanted) in
            [(0, About), (0, Hide), (1, Close), (2, Undo), (2, Paste), (4, Minimise)]
        {
            assert!(menus[menu].1.contains(&MenuEntry::Standard(wanted)), "{wanted:?}");
        }
    }
}
