//! The frame of a list's page: its title and buttons, its panes, and the dialog that is open.

use dioxus::prelude::*;

use super::{
    commands, delete, details, editor, export, filters, list,
    own::{Slot, use_own},
    state::{Prompt, use_page},
    tabs::OpenTabs,
    totals, views, welcome,
};
use crate::{
    controls::{Command, CommandButton, DockPanel, Tab, Tabs, Wording},
    model::DecimalMark,
    pages::{
        book::use_book,
        glyphs,
        memory::use_memory,
        parts::{Later, PageTitle, Part, use_toaster},
    },
};

/// It needs a [`Page`](super::Page) and a [`ListPage`](super::ListPage) as context.
#[component]
pub fn RecordsPage() -> Element {
    let (book, page, own) = (use_book(), use_page(), use_own());
    let (list, commands) = (page.list, commands::use_commands_provider(page));
    let (open_tabs, toaster) = (use_context::<OpenTabs>(), use_toaster());
    use_book_habits();
    let mut exporting = use_signal(|| false);
    let export = Command::new("Export", move || exporting.set(true))
        .icon(glyphs::EXPORT)
        .enabled_when(move || book.overview.read().count(list) > 0);
    let record_tab = |id| rsx! { details::RecordTab { id } };
    let all = Tab::new(format!("All {}", list.name()), rsx! { Panes {} }).id("").command(export);
    let tabs: Vec<Tab> =
        [all].into_iter().chain(open_tabs.of(list, own, toaster, record_tab)).collect();
    let has_menu = page.tab.read().is_empty();
    let shortcuts = [commands.add.clone(), commands.find.clone()];
    rsx! {
        PageTitle { page: list.title() }
        div { class: "records", "data-list": list.name(), tabindex: -1, onkeydown: move |event| { Command::run_shortcut(&shortcuts, &event); },
            header { class: "page-head",
                h1 { "{list.title()}" }
                div { class: "actions",
                    {own.read().pane(Slot::Actions)}
                    CommandButton { command: commands.delete, class: "shrinks" }
                    if list.is_imported() {
                        CommandButton { command: commands.import, class: "shrinks" }
                    }
                    if let Some(command) = Tab::active_command(&tabs, &page.tab.read()) {
                        CommandButton { command, id: "export", class: "shrinks", aria_haspopup: has_menu.then_some("menu"), aria_expanded: has_menu.then(|| exporting.cloned()) }
                    }
                    export::ExportMenu { open: exporting }
                    CommandButton { command: commands.add, class: "shrinks", "data-variant": "primary" }
                }
            }
            Tabs { label: "Open {list.name()}", tabs, value: page.tab, hide_single: true, on_close: move |tab: String| open_tabs.close(list, &tab) }
        }
        OpenPrompt {}
    }
}

/// Has the page's controls write numbers and dates as the book does.
fn use_book_habits() {
    let book = use_book();
    let habits = move || {
        let (mut wording, mut locale, formats) =
            (Wording::default(), book.locale.cloned(), book.formats.cloned());
        let (decimal, thousands) = formats.marks();
        wording.decimal_mark = if decimal == DecimalMark::Comma { "," } else { "." }.into();
        wording.thousands_mark = thousands.to_string().into();
        wording.block_too_large = "Nothing was changed: that is more than {count} cells. Save them as a file, and use Import.".into();
        locale.date_pattern = formats.date.pattern();
        (wording, locale)
    };
    let habits = use_memo(habits);
    let mut wording = use_context_provider(|| Signal::new(habits.peek().0.clone()));
    let mut locale = use_context_provider(|| Signal::new(habits.peek().1));
    use_effect(move || {
        let now = habits();
        if (&now.0, &now.1) != (&*wording.peek(), &*locale.peek()) {
            wording.set(now.0);
            locale.set(now.1);
        }
    });
}

#[component]
fn Panes() -> Element {
    let (book, list, mut memory) = (use_book(), use_page().list, use_memory());
    let own = use_own();
    let is_empty = use_memo(move || book.overview.read().count(list) == 0);
    let is_wide = own.read().is_wide();
    let place =
        use_signal(|| if is_wide { memory.peek().details_below } else { memory.peek().details });
    rsx! {
        DockPanel {
            title: "Details",
            value: place,
            min: if is_wide { 150.0 } else { 280.0 },
            closed: is_empty(),
            "data-wide": is_wide.then_some(""),
            panel: rsx! { details::Details {} },
            on_change: move |place| if is_wide { memory.write().details_below = place } else { memory.write().details = place },
            div { class: "records-main",
                if is_empty() {
                    welcome::Welcome {}
                } else {
                    filters::Filters {}
                    Pane { is_above: true }
                    list::RecordList {}
                    Pane { is_above: false }
                    totals::Totals {}
                }
            }
        }
    }
}

/// A component, so that what the pane reads draws no other again.
#[component]
fn Pane(is_above: bool) -> Element {
    use_own().read().pane(if is_above { Slot::AboveList } else { Slot::BelowList })
}

#[component]
fn OpenPrompt() -> Element {
    let (page, own) = (use_page(), use_own());
    let on_close = use_callback(move |()| page.close_prompt());
    match page.prompt.cloned() {
        None => rsx! {},
        Some(Prompt::Edit(saved)) => own
            .cloned()
            .editor(saved.clone())
            .unwrap_or_else(|| rsx! { editor::RecordEditor { saved } }),
        Some(Prompt::Delete(filter)) => rsx! { delete::ConfirmDelete { filter } },
        Some(Prompt::Columns) => rsx! { Later { part: Part::Columns } },
        Some(Prompt::Filter(column)) => rsx! { filters::FilterDialog { column } },
        Some(Prompt::SaveView) => rsx! { views::SaveView {} },
        Some(Prompt::Import) => rsx! { Later { part: Part::Import(page.list, on_close) } },
        Some(Prompt::Rules) => {
            rsx! { Later { part: Part::Rules(page.list, page.draft_rules, on_close) } }
        }
        Some(Prompt::Own(draw)) => draw(on_close),
    }
}
