use dioxus::prelude::*;

use crate::{
    Glyph, Icon, InputPrompt,
    fields::use_option_list,
    list_view::starts_with,
    platform::{use_id, use_styles},
    wording::use_wording,
};

/// A field that opens a list of boxes, and names those that are ticked.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let days = use_signal(|| vec![6]);
/// let options = vec![(5, "Friday".to_owned()), (6, "Saturday".to_owned())];
/// rsx! { CheckComboBox { label: "Days", options, value: days, prompt: "Any day" } }
/// # }
/// ```
///
/// CSS properties: those of [`InputPrompt`], `--gr-box-size`, `--gr-box-radius` and `--gr-box-colour`.
#[component]
pub fn CheckComboBox<T: Clone + PartialEq + 'static>(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// What can be ticked, each with its text.
    options: Vec<(T, String)>,
    /// What is ticked, both ways. The user's ticks come in the order of the options.
    value: Signal<Vec<T>>,
    /// Draws an option; by default its text.
    option: Option<Callback<T, Element>>,
    /// What it shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Keeps the user from changing it.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed a box.
    #[props(default)]
    on_change: EventHandler<Vec<T>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let (id, wording) = (use_id("checks"), use_wording());
    use_option_list(&id);
    let mut active = use_signal(|| None::<usize>);
    let (values, texts): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let ticked: Vec<bool> = values.iter().map(|option| value.read().contains(option)).collect();
    let summary: Vec<&str> =
        texts.iter().zip(&ticked).filter(|(_, ticked)| **ticked).map(|(text, _)| &**text).collect();
    let (all, names, count) = (values.clone(), texts.clone(), values.len());
    let toggle = use_callback(move |index: usize| {
        let now = all
            .iter()
            .enumerate()
            .filter(|(at, option)| value.peek().contains(option) != (*at == index));
        let now: Vec<T> = now.map(|(_, option)| option.clone()).collect();
        value.set(now.clone());
        active.set(Some(index));
        on_change(now);
    });
    let mut flip = move || active.set(active().xor(Some(0)).filter(|_| count > 0));
    let onkeydown = move |event: KeyboardEvent| {
        let last = count.saturating_sub(1);
        match (event.key(), active()) {
            _ if event.modifiers().intersects(Modifiers::CONTROL | Modifiers::META) => return,
            (Key::Character(text), Some(at)) if text == " " => toggle(at),
            (Key::Character(text), at) if text != " " => {
                let from = at.map_or(0, |at| at + 1);
                active.set(
                    (from..count)
                        .chain(0..from.min(count))
                        .find(|index| starts_with(&names[*index], &text))
                        .or(at),
                );
            }
            (Key::ArrowDown | Key::ArrowUp | Key::Character(_), None)
            | (Key::Escape | Key::Enter, Some(_)) => flip(),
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
    rsx! {
        div { "data-gr": "picker", ..attributes,
            div { id: "{id}", class: "gr-picker-box",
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
                    onclick: move |_| flip(),
                    onblur: move |_| active.set(None),
                    onkeydown,
                    ..prompt,
                }
                button { r#type: "button", tabindex: -1, disabled, aria_label: wording.show_options.replace("{label}", &label), onclick: move |_| flip(),
                    Icon { glyph: Glyph::OPEN }
                }
                if active().is_some() {
                    div { class: "gr-options", popover: "manual",
                        div { id: "{id}-list", role: "listbox", aria_label: label.clone(), aria_multiselectable: true, tabindex: -1,
                            for (index, ((choice, text), ticked)) in values.into_iter().zip(&texts).zip(ticked).enumerate() {
                                div { id: "{id}-{index}", role: "option", aria_checked: ticked, "data-current": (active() == Some(index)).then_some(""), onclick: move |_| toggle(index),
                                    span { class: "gr-box", Icon { glyph: if ticked { Glyph::CHECK } else { Glyph("") } } }
                                    {option.map_or_else(|| rsx! { "{text}" }, |option| option(choice))}
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
