//! Pages of which one shows at a time.

use dioxus::{html::input_data::MouseButton, prelude::*};

use super::tab::{Tab, active_index};
use crate::{
    Glyph, Icon,
    platform::{use_direction, use_id, use_script, use_styles},
    wording::use_wording,
};

/// A set of tabs, following the WAI-ARIA pattern. Inactive tabs keep their state and scroll
/// position.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let active = use_signal(String::new);
/// let print = Command::new("Print", || println!("printed"));
/// let tabs = vec![
///     Tab::new("Rider", rsx! { "Two towels." }).command(print),
///     Tab::new("Notes", rsx! { "None yet." }),
/// ];
/// rsx! {
///     if let Some(command) = Tab::active_command(&tabs, &active.read()) {
///         CommandButton { command }
///     }
///     Tabs {
///         label: "Papers",
///         tabs,
///         value: active,
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-tab-colour`, `--gr-tab-width` and `--gr-control-height`. Parts:
/// `.gr-tab-list`, `.gr-tab`, `.gr-tab-panel`.
#[component]
pub fn Tabs(
    /// The tab list's name, for screen readers.
    #[props(into)]
    label: String,
    /// The tabs, in order.
    tabs: Vec<Tab>,
    /// The id of the active tab (two-way). While no tab has this id, the first is shown.
    value: Signal<String>,
    /// Draws a header, given its tab's id. The default is the tab's icon and title.
    header: Option<Callback<String, Element>>,
    /// Hides the header while there is only one tab.
    #[props(default)]
    hide_single: bool,
    /// Called when the user has switched to another tab.
    #[props(default)]
    on_change: EventHandler<String>,
    /// Called with a tab's id when the user asks to close it. Remove the tab from `tabs` to close
    /// it.
    #[props(default)]
    on_close: EventHandler<String>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("tabs");
    let wording = use_wording();
    let direction = use_direction(&id);
    use_script(include_str!("../../assets/scripts/tabs.js"), id.to_string(), |()| {});
    let active = active_index(&tabs, &value.read());
    let count = tabs.len();
    // The ids as last drawn, to activate a neighbour when the active tab is removed.
    let mut previous_ids = use_hook(|| CopyValue::new(Vec::<String>::new()));
    let ids: Vec<String> = tabs.iter().map(|tab| tab.id.clone()).collect();
    use_effect(use_reactive((&ids,), move |(ids,)| {
        let previous = previous_ids.replace(ids.clone());
        let removed_at = previous.iter().position(|id| *id == *value.peek() && !ids.contains(id));
        if let Some(index) = removed_at
            && let Some(neighbour) = ids.get(index).or(ids.last())
        {
            value.set(neighbour.clone());
        }
    }));
    let pressable_tabs = tabs.clone();
    let press = use_callback(move |index: usize| {
        let Some(tab) = pressable_tabs.get(index) else { return };
        if index != active_index(&pressable_tabs, &value.peek()) {
            value.set(tab.id.clone());
            on_change(tab.id.clone());
        } else if let Some(command) = &tab.header_command {
            command.run();
        }
    });
    let closable_tabs = tabs.clone();
    let close = use_callback(move |index: usize| {
        if let Some(tab) = closable_tabs.get(index)
            && tab.closable
        {
            on_close(tab.id.clone());
        }
    });
    let onkeydown = move |event: KeyboardEvent| {
        let active = ids.iter().position(|id| *id == *value.peek()).unwrap_or(0);
        match (direction.arrow_target(&event, active, count), event.key()) {
            (Some(to), _) if to != active => press(to),
            (_, Key::Delete) => close(active),
            (_, Key::Enter) => press(active),
            (_, Key::Character(text)) if text == " " => press(active),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let hides_headers = count == 0 || (hide_single && count == 1);
    let headed_tabs = if hides_headers { &[] } else { &tabs[..] };
    rsx! {
        div {
            "data-gr": "tabs",
            ..attributes,
            div {
                id: "{id}",
                class: "gr-tab-list",
                role: "tablist",
                aria_label: label,
                hidden: hides_headers,
                onkeydown,
                for (index, tab) in headed_tabs.iter().enumerate() {
                    div {
                        key: "{tab.id}",
                        id: "{id}-tab-{index}",
                        class: "gr-tab",
                        role: "tab",
                        tabindex: if index == active { 0 } else { -1 },
                        aria_selected: index == active,
                        aria_controls: "{id}-panel-{index}",
                        aria_keyshortcuts: tab.closable.then_some("Delete"),
                        onclick: move |_| press(index),
                        onmouseup: move |event| {
                            if event.trigger_button() == Some(MouseButton::Auxiliary) {
                                close(index)
                            }
                        },
                        if let Some(header) = header {
                            {header(tab.id.clone())}
                        } else {
                            if let Some(glyph) = tab.glyph {
                                Icon { glyph }
                            }
                            span { class: "gr-list-title", "{tab.title}" }
                        }
                        // The cross is not a button, since ARIA allows none inside a tab. By
                        // keyboard, Delete closes the tab.
                        if tab.closable {
                            span {
                                class: "gr-tab-close",
                                aria_hidden: true,
                                title: wording.close_named.replace("{label}", &tab.title),
                                onclick: move |event| {
                                    event.stop_propagation();
                                    close(index);
                                },
                                Icon { glyph: Glyph::CLOSE }
                            }
                        }
                    }
                }
            }
            for (index, tab) in tabs.into_iter().enumerate() {
                div {
                    key: "{tab.id}",
                    id: "{id}-panel-{index}",
                    class: "gr-tab-panel",
                    role: (!hides_headers).then_some("tabpanel"),
                    aria_labelledby: (!hides_headers).then(|| format!("{id}-tab-{index}")),
                    "data-behind": (index != active).then_some(""),
                    {tab.content}
                }
            }
        }
    }
}
