//! A combo box whose options are check boxes.

use dioxus::prelude::*;

use crate::{
    Glyph, Icon, InputPrompt,
    fields::use_option_list,
    list_view::starts_with,
    platform::{use_id, use_styles},
    wording::use_wording,
};

/// A field that opens a list of check boxes, and shows the texts of those that are ticked.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let days = use_signal(|| vec![6]);
/// let options = vec![(5, "Friday".to_owned()), (6, "Saturday".to_owned())];
/// rsx! {
///     CheckComboBox {
///         label: "Days",
///         options,
///         value: days,
///         prompt: "Any day",
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`InputPrompt`], `--gr-box-size`, `--gr-box-radius` and
/// `--gr-box-colour`.
#[component]
pub fn CheckComboBox<T: Clone + PartialEq + 'static>(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The values that can be ticked, each with its text.
    options: Vec<(T, String)>,
    /// The ticked values (two-way). After a change by the user they are in the order of `options`.
    value: Signal<Vec<T>>,
    /// Draws an option. The default is the option's text.
    option: Option<Callback<T, Element>>,
    /// The prompt that the field shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called with all the ticked values when the user has changed a box.
    #[props(default)]
    on_change: EventHandler<Vec<T>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("checks");
    let wording = use_wording();
    use_option_list(&id);
    // The option that the keys act on, or `None` while the list is closed.
    let mut active = use_signal(|| None::<usize>);
    let (values, texts): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let ticked: Vec<bool> = values.iter().map(|option| value.read().contains(option)).collect();
    let summary: Vec<&str> =
        texts.iter().zip(&ticked).filter(|(_, ticked)| **ticked).map(|(text, _)| &**text).collect();
    let option_values = values.clone();
    let names = texts.clone();
    let count = values.len();
    let toggle = use_callback(move |index: usize| {
        let mut new_value = Vec::new();
        for (at, option) in option_values.iter().enumerate() {
            let was_ticked = value.peek().contains(option);
            let is_ticked = if at == index { !was_ticked } else { was_ticked };
            if is_ticked {
                new_value.push(option.clone());
            }
        }
        value.set(new_value.clone());
        active.set(Some(index));
        on_change(new_value);
    });
    let mut toggle_list = move || {
        let should_open = active().is_none() && count > 0;
        active.set(should_open.then_some(0));
    };
    let onkeydown = move |event: KeyboardEvent| {
        let last = count.saturating_sub(1);
        match (event.key(), active()) {
            _ if event.modifiers().intersects(Modifiers::CONTROL | Modifiers::META) => return,
            (Key::Character(text), Some(at)) if text == " " => toggle(at),
            (Key::Character(text), at) if text != " " => {
                let from = at.map_or(0, |at| at + 1);
                let mut search_order = (from..count).chain(0..from.min(count));
                let found = search_order.find(|index| starts_with(&names[*index], &text));
                active.set(found.or(at));
            }
            (Key::ArrowDown | Key::ArrowUp | Key::Character(_), None)
            | (Key::Escape | Key::Enter, Some(_)) => toggle_list(),
            (Key::ArrowDown, Some(at)) => active.set(Some(last.min(at + 1))),
            (Key::ArrowUp, Some(at)) => active.set(Some(at.saturating_sub(1))),
            (Key::Home, Some(_)) => active.set(Some(0)),
            (Key::End, Some(_)) => active.set(Some(last)),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let prompt = prompt.add_to(Vec::new());
    let rows = values.into_iter().zip(&texts).zip(ticked).enumerate();
    rsx! {
        div {
            "data-gr": "picker",
            ..attributes,
            div {
                id: "{id}",
                class: "gr-picker-box",
                input {
                    "data-gr": "field",
                    role: "combobox",
                    readonly: true,
                    disabled,
                    value: summary.join(&wording.choice_separator),
                    aria_label: label.clone(),
                    aria_expanded: active().is_some(),
                    aria_controls: active().map(|_| format!("{id}-list")),
                    aria_activedescendant: active().map(|index| format!("{id}-{index}")),
                    onclick: move |_| toggle_list(),
                    onblur: move |_| active.set(None),
                    onkeydown,
                    ..prompt,
                }
                button {
                    r#type: "button",
                    tabindex: -1,
                    disabled,
                    aria_label: wording.show_options.replace("{label}", &label),
                    onclick: move |_| toggle_list(),
                    Icon { glyph: Glyph::OPEN }
                }
                if active().is_some() {
                    div {
                        class: "gr-options",
                        popover: "manual",
                        div {
                            id: "{id}-list",
                            role: "listbox",
                            aria_label: label.clone(),
                            aria_multiselectable: true,
                            tabindex: -1,
                            for (index, ((choice, text), ticked)) in rows {
                                div {
                                    id: "{id}-{index}",
                                    role: "option",
                                    aria_checked: ticked,
                                    "data-current": (active() == Some(index)).then_some(""),
                                    onclick: move |_| toggle(index),
                                    span { class: "gr-box",
                                        Icon {
                                            glyph: if ticked { Glyph::CHECK } else { Glyph("") },
                                        }
                                    }
                                    if let Some(template) = option {
                                        {template(choice)}
                                    } else {
                                        "{text}"
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
