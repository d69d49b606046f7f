//! The frame of a list's page: its title, its buttons and its tabs.

use dioxus::prelude::*;

use super::{
    book_locale::use_book_locale_provider,
    details::RecordTab,
    open_prompt::OpenPrompt,
    panes::Panes,
    state::{OpenTabs, PageSlot, use_commands_provider, use_list_page, use_page_state},
    toolbar::ExportMenu,
};
use crate::{
    controls::{Command, CommandButton, Tab, Tabs},
    pages::{
        book::use_book,
        glyphs,
        parts::{PageTitle, use_toaster},
    },
};

/// The page of any list. It needs a `PageState` and a `ListPage` as context, which
/// `use_page_state_provider` and `use_list_page_provider` provide.
#[component]
pub fn RecordsPage() -> Element {
    let book = use_book();
    let page = use_page_state();
    let list_page = use_list_page();
    let commands = use_commands_provider(page);
    let open_tabs = use_context::<OpenTabs>();
    let toaster = use_toaster();
    use_book_locale_provider();
    let mut is_export_open = use_signal(|| false);

    let list = page.list;
    let export = Command::new("Export", move || is_export_open.set(true))
        .icon(glyphs::EXPORT)
        .enabled_when(move || book.overview.read().count(list) > 0);
    let list_tab = Tab::new(format!("All {}", list.name()), rsx! { Panes {} });
    let mut tabs = vec![list_tab.id("").command(export)];
    tabs.extend(open_tabs.tabs(list, list_page, toaster, |id| rsx! { RecordTab { id } }));
    // In the list's tab the export button opens a menu. In a record's tab it exports at once.
    let export_has_menu = page.tab.read().is_empty();
    let shortcuts = [commands.add.clone(), commands.find.clone()];
    rsx! {
        PageTitle { page: list.title() }
        div {
            class: "records",
            "data-list": list.name(),
            tabindex: -1,
            onkeydown: move |event| {
                Command::run_shortcut(&shortcuts, &event);
            },
            header { class: "page-head",
                h1 { "{list.title()}" }
                div { class: "actions",
                    {list_page.read().pane(PageSlot::Actions)}
                    CommandButton {
                        command: commands.delete,
                        class: "shrinks",
                    }
                    if list.is_imported() {
                        CommandButton {
                            command: commands.import,
                            class: "shrinks",
                        }
                    }
                    if let Some(command) = Tab::active_command(&tabs, &page.tab.read()) {
                        CommandButton {
                            command,
                            id: "export",
                            class: "shrinks",
                            aria_haspopup: export_has_menu.then_some("menu"),
                            aria_expanded: export_has_menu.then(|| is_export_open.cloned()),
                        }
                    }
                    ExportMenu { open: is_export_open }
                    CommandButton {
                        command: commands.add,
                        class: "shrinks",
                        "data-variant": "primary",
                    }
                }
            }
            Tabs {
                label: "Open {list.name()}",
                tabs,
                value: page.tab,
                hide_single: true,
                on_close: move |tab: String| open_tabs.close(list, &tab),
            }
        }
        OpenPrompt {}
    }
}
