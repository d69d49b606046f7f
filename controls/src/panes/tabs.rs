//! Pages of which one shows at a time.

use dioxus::prelude::*;

use super::tab::{Tab, active_index};
use crate::{
    Glyph, Icon,
    platform::{use_direction, use_id, use_script, use_styles},
    wording::use_wording,
};

/// Tabs, after the WAI-ARIA pattern. Those that do not show keep their state and scroll position.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let active = use_signal(String::new);
/// let tabs = vec![
///     Tab::new("Rider", rsx! { "Two towels." }).command(Command::new("Print", || println!("printed"))),
///     Tab::new("Notes", rsx! { "None yet." }),
/// ];
/// rsx! {
///     if let Some(command) = Tab::active_command(&tabs, &active.read()) {
///         CommandButton { command }
///     }
///     Tabs { label: "Papers", tabs, value: active }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-tab-colour`, `--gr-tab-width` and `--gr-control-height`. Parts:
/// `.gr-tab-list`, `.gr-tab`, `.gr-tab-panel`.
#[component]
pub fn Tabs(
    /// Their name, for screen readers.
    #[props(into)]
    label: String,
    /// The tabs, in order.
    tabs: Vec<Tab>,
    /// The id of the active tab, both ways. While no tab has it, the first shows.
    value: Signal<String>,
    /// Draws a header, given its tab's id; by default its icon and title.
    header: Option<Callback<String, Element>>,
    /// Shows a tab that is the only one without its header.
    #[props(default)]
    hide_single: bool,
    /// Called when the user has switched to another tab.
    #[props(default)]
    on_change: EventHandler<String>,
    /// Called with a tab's id when the user asks to close it. Leave it out of `tabs` to do so.
    #[props(default)]
    on_close: EventHandler<String>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let (id, wording) = (use_id("tabs"), use_wording());
    let direction = use_direction(&id);
    use_script(include_str!("../../assets/tabs.js"), id.to_string(), |()| {});
    let (active, count) = (active_index(&tabs, &value.read()), tabs.len());
    // The tabs as last drawn, to find the neighbour of one that has gone.
    let mut known = use_hook(|| CopyValue::new(Vec::<String>::new()));
    let ids: Vec<String> = tabs.iter().map(|tab| tab.id.clone()).collect();
    use_effect(use_reactive((&ids,), move |(ids,)| {
        let place = known
            .replace(ids.clone())
            .iter()
            .position(|id| *id == *value.peek() && !ids.contains(id));
        place
            .and_then(|place| ids.get(place).or(ids.last()))
            .into_iter()
            .for_each(|id| value.set(id.clone()));
    }));
    let all = tabs.clone();
    let press = use_callback(move |index: usize| match all.get(index) {
        Some(tab) if index == active_index(&all, &value.peek()) => {
            tab.header_command.iter().for_each(|command| command.run())
        }
        Some(tab) => {
            value.set(tab.id.clone());
            on_change(tab.id.clone());
        }
        None => {}
    });
    let all = tabs.clone();
    let close = use_callback(move |index: usize| {
        all.get(index).filter(|tab| tab.closable).map_or((), |tab| on_close(tab.id.clone()))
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
    let is_bare = count < 1 + usize::from(hide_single);
    rsx! {
        div { "data-gr": "tabs", ..attributes,
            div { id: "{id}", class: "gr-tab-list", role: "tablist", aria_label: label, hidden: is_bare, onkeydown,
                for (index, tab) in tabs.iter().enumerate().filter(|_| !is_bare) {
                    div { key: "{tab.id}", id: "{id}-tab-{index}", class: "gr-tab", role: "tab", tabindex: if index == active { 0 } else { -1 },
                        aria_selected: index == active, aria_controls: "{id}-panel-{index}", aria_keyshortcuts: tab.closable.then_some("Delete"),
                        onclick: move |_| press(index),
                        onmouseup: move |event| if event.trigger_button() == Some(dioxus::html::input_data::MouseButton::Auxiliary) { close(index) },
                        if let Some(header) = header {
                            {header(tab.id.clone())}
                        } else {
                            if let Some(glyph) = tab.glyph { Icon { glyph } }
                            span { class: "gr-list-title", "{tab.title}" }
                        }
                        // Not a button, since a tab may hold none; Delete does the same.
                        if tab.closable {
                            span { class: "gr-tab-close", aria_hidden: true, title: wording.close_named.replace("{label}", &tab.title),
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
                div { key: "{tab.id}", id: "{id}-panel-{index}", class: "gr-tab-panel", role: (!is_bare).then_some("tabpanel"),
                    aria_labelledby: (!is_bare).then(|| format!("{id}-tab-{index}")),
                    "data-behind": (index != active).then_some(""),
                    {tab.content}
                }
            }
        }
    }
}
