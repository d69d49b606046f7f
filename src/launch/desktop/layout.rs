//! What the menu bar holds on each system.

use crate::{model::List, pages::Request};

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Linux,
    Mac,
    Windows,
}

impl System {
    pub const THIS: Self = match (cfg!(target_os = "macos"), cfg!(windows)) {
        (true, _) => Self::Mac,
        (_, true) => Self::Windows,
        _ => Self::Linux,
    };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Page(Request),
    NewBook,
    OpenBook,
    /// By its place in the list.
    Recent(usize),
    OpenLog,
    Quit,
}

/// What the system itself names, gives keys and carries out.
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

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    /// With the keys that go with Ctrl or ⌘, such as `Shift+KeyN`.
    Item(String, Option<String>, Action),
    Standard(Standard),
    Recent,
}

fn item(label: &str, keys: &str, action: Action) -> Line {
    Line::Item(label.to_owned(), (!keys.is_empty()).then(|| keys.to_owned()), action)
}

fn ask(label: &str, keys: &str, request: Request) -> Line {
    item(label, keys, Action::Page(request))
}

/// Each menu's title and lines.
pub fn menus(system: System) -> Vec<(&'static str, Vec<Line>)> {
    use Standard::*;

    let standard =
        |items: &[Standard]| items.iter().copied().map(Line::Standard).collect::<Vec<_>>();
    let (line, clipboard) = (|| standard(&[Separator]), standard(&[Cut, Copy, Paste, SelectAll]));
    let books = vec![
        item("&New book…", "Shift+KeyN", Action::NewBook),
        item("&Open book…", "KeyO", Action::OpenBook),
        Line::Recent,
    ];
    let imports = List::imported()
        .map(|list| ask(&format!("Import &{}…", list.name()), "", Request::Import(list)));
    let exports = List::ALL.map(|list| {
        let key = if list == List::FIRST { "&" } else { "" };
        ask(&format!("{key}Export {}…", list.name()), "", Request::Export(list))
    });
    let back_up = vec![ask("Save a back&up…", "", Request::BackUp)];
    let file = [books, line(), imports.collect(), line(), exports.into(), line(), back_up, line()]
        .concat();
    // The page has their keys, since in a field those undo typing.
    let changes = vec![
        ask("&Undo last change", "", Request::Undo),
        ask("&Redo last change", "", Request::Redo),
    ];
    let lists = List::ALL.map(|list| (format!("&{}", list.title()), list.name()));
    // Later pages come last, so that each keeps its digit.
    let mut pages = lists.to_vec();
    pages.splice(3..3, [("Ca&lendar".into(), "calendar"), ("&Files".into(), "files")]);
    pages.push(("&Reports".into(), "reports"));
    let mut go: Vec<_> = (pages.into_iter().zip(1..))
        .map(|((label, page), digit)| ask(&label, &format!("Digit{digit}"), Request::Go(page)))
        .collect();
    go.extend([Line::Standard(Separator), ask("&Gallery", "", Request::Go("gallery"))]);
    let settings = |label| vec![ask(label, "Comma", Request::Go("settings"))];
    let log = vec![item("Open the &log", "", Action::OpenLog)];
    if system == System::Mac {
        // The first menu is the application's. Quit is ours, because the standard one would not ask.
        let own = [
            standard(&[About, Separator]),
            settings("Settings…"),
            standard(&[Separator, Services, Separator, Hide, HideOthers, ShowAll, Separator]),
            vec![item("Quit Greenroom", "KeyQ", Action::Quit)],
        ];
        return vec![
            ("Greenroom", own.concat()),
            ("File", [file, standard(&[Close])].concat()),
            ("Edit", [standard(&[Undo, Redo, Separator]), clipboard, line(), changes].concat()),
            ("Go", go),
            ("Window", standard(&[Minimise, Zoom, FullScreen])),
            ("Help", log),
        ];
    }
    let quit = match system {
        System::Windows => item("E&xit", "", Action::Quit),
        _ => item("&Quit", "KeyQ", Action::Quit),
    };
    vec![
        ("&File", [file, vec![quit]].concat()),
        ("&Edit", [changes, line(), clipboard].concat()),
        ("&Go", [go, settings("&Settings")].concat()),
        ("&Help", [log, standard(&[Separator, About])].concat()),
    ]
}

/// Each item's label, keys and action.
pub fn items(system: System) -> impl Iterator<Item = (String, Option<String>, Action)> {
    menus(system).into_iter().flat_map(|(_, lines)| lines).filter_map(|line| match line {
        Line::Item(label, keys, action) => Some((label, keys, action)),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use dioxus::desktop::muda::accelerator::Accelerator;

    use super::*;

    #[test]
    fn every_system_has_every_action_under_a_label_and_keys_of_its_own() {
        let actions = |system| items(system).map(|(.., action)| format!("{action:?}"));
        for system in [System::Linux, System::Mac, System::Windows] {
            let all: Vec<_> = items(system).collect();
            assert_eq!(
                all.iter().map(|(label, ..)| label).collect::<HashSet<_>>().len(),
                all.len()
            );
            let keys = all.iter().filter_map(|(_, keys, _)| keys.as_ref());
            let parsed = keys.clone().map(|keys| format!("CmdOrCtrl+{keys}").parse().unwrap());
            assert_eq!(parsed.collect::<HashSet<Accelerator>>().len(), keys.count());
            assert_eq!(actions(system).collect::<HashSet<_>>(), actions(System::Linux).collect());
        }
    }

    #[test]
    fn a_mac_has_its_application_menu_first_and_the_keys_that_all_its_programs_have() {
        use Standard::*;

        let menus = menus(System::Mac);
        let titles: Vec<_> = menus.iter().map(|(title, _)| *title).collect();
        assert_eq!(titles, ["Greenroom", "File", "Edit", "Go", "Window", "Help"]);
        assert!(menus[0].1.contains(&item("Quit Greenroom", "KeyQ", Action::Quit)));
        for (menu, wanted) in
            [(0, About), (0, Hide), (1, Close), (2, Undo), (2, Paste), (4, Minimise)]
        {
            assert!(menus[menu].1.contains(&Line::Standard(wanted)), "{wanted:?}");
        }
    }
}
