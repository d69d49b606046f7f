//! A text field with a list of options under it, following the WAI-ARIA combobox pattern.

use std::rc::Rc;

use dioxus::prelude::*;

use super::{prompt::InputPrompt, text_box::TextBox};
use crate::{
    Glyph, Icon,
    platform::{use_id, use_script, use_styles},
    wording::use_wording,
};

/// Positions the `.gr-options` list within the element that has this id.
pub fn use_option_list(id: &str) {
    use_script(
        concat!(
            include_str!("../../assets/scripts/place.js"),
            include_str!("../../assets/scripts/suggest.js")
        ),
        id.to_owned(),
        |()| {},
    );
}

/// The field and option list that the combo box and the time picker share.
#[component]
pub fn SuggestBox(
    label: String,
    text: Signal<String>,
    #[props(default)] prompt: InputPrompt,
    options: Vec<Element>,
    /// The option to scroll to, and to start the arrow keys from.
    #[props(!optional)]
    nearest: Option<usize>,
    /// Whether typing opens the list, and Enter takes `nearest` without an arrow key first.
    #[props(default)]
    eager: bool,
    /// A message to show under the options, such as that there are none.
    #[props(!optional, default)]
    note: Option<String>,
    #[props(!optional)] problem: Option<String>,
    #[props(!optional, default)] field_id: Option<String>,
    disabled: bool,
    #[props(default)] read_only: bool,
    /// The id of the box around the field, if the parent component needs to know it.
    id: Option<Rc<str>>,
    on_input: EventHandler<String>,
    on_commit: EventHandler,
    on_pick: EventHandler<usize>,
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = id.unwrap_or(use_id("combo"));
    let wording = use_wording();
    use_option_list(&id);
    let mut open = use_signal(|| false);
    // The option that the arrow keys have moved to since the list opened or the text changed.
    let mut moved_to = use_signal(|| None::<usize>);
    let count = options.len();
    let active = move || {
        let default = if eager { nearest } else { None };
        moved_to().or(default).filter(|index| open() && (eager || *index < count))
    };
    let mut set_open = move |is_open| {
        open.set(is_open);
        moved_to.set(None);
    };
    let mut pick = move |index| {
        on_pick(index);
        set_open(false);
    };
    let on_key = move |event: KeyboardEvent| {
        let from = active().or(nearest);
        match (event.key(), active()) {
            _ if read_only => return,
            (Key::ArrowDown | Key::ArrowUp, None) => {
                open.set(true);
                moved_to.set(from.or(Some(0)));
            }
            (Key::ArrowDown, Some(at)) => moved_to.set(Some((at + 1).min(count.saturating_sub(1)))),
            (Key::ArrowUp, Some(at)) => moved_to.set(Some(at.saturating_sub(1))),
            (Key::Enter, Some(at)) => pick(at),
            (Key::Tab, Some(at)) => return pick(at),
            (Key::Escape, _) if open() => set_open(false),
            (Key::Enter, None) => {
                set_open(false);
                return on_commit(());
            }
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let is_listing = open() && count > 0;
    rsx! {
        div {
            "data-gr": "picker",
            ..attributes,
            div {
                id: "{id}",
                class: "gr-picker-box",
                TextBox {
                    id: field_id,
                    value: text,
                    prompt,
                    disabled,
                    readonly: read_only,
                    role: "combobox",
                    aria_label: label.clone(),
                    aria_autocomplete: "list",
                    aria_expanded: is_listing,
                    aria_controls: is_listing.then(|| format!("{id}-list")),
                    aria_activedescendant: active()
                        .filter(|index| *index < count)
                        .map(|index| format!("{id}-{index}")),
                    aria_invalid: problem.is_some(),
                    aria_describedby: problem.is_some().then(|| format!("{id}-problem")),
                    on_input: move |text| {
                        set_open(eager || open());
                        on_input(text);
                    },
                    on_blur: move |()| {
                        set_open(false);
                        on_commit(());
                    },
                    on_key,
                }
                button {
                    r#type: "button",
                    tabindex: -1,
                    disabled: disabled || read_only,
                    aria_label: wording.show_options.replace("{label}", &label),
                    onclick: move |_| set_open(!open()),
                    Icon { glyph: Glyph::OPEN }
                }
                if open() {
                    div {
                        class: "gr-options",
                        popover: "manual",
                        if is_listing {
                            div {
                                id: "{id}-list",
                                role: "listbox",
                                aria_label: label.clone(),
                                tabindex: -1,
                                for (index, option) in options.into_iter().enumerate() {
                                    div {
                                        id: "{id}-{index}",
                                        role: "option",
                                        aria_selected: active() == Some(index),
                                        "data-current": (active().or(nearest) == Some(index))
                                            .then_some(""),
                                        onclick: move |_| pick(index),
                                        {option}
                                    }
                                }
                            }
                        }
                        if let Some(note) = note {
                            p { role: "status", "{note}" }
                        }
                    }
                }
            }
            if let Some(problem) = problem {
                p {
                    id: "{id}-problem",
                    class: "gr-problem",
                    role: "alert",
                    "{problem}"
                }
            }
        }
    }
}
