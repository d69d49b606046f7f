use dioxus::prelude::*;

use crate::{
    HoverKey, Scale,
    platform::{use_direction, use_id, use_styles},
    wording::use_wording,
};

/// A bar for each item, on an axis of round numbers. The arrow keys go from bar to bar.
///
/// It fills the height of its parent, or takes `--gr-chart-height`.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// rsx! {
///     BarChart {
///         label: "Tickets",
///         items: vec![("Friday", 120.0), ("Saturday", 310.0)],
///         amount: |(_, sold)| sold,
///         text: |(day, _): (&str, f64)| day.to_owned(),
///         axis_label: |(day, _): (&str, f64)| rsx! { b { {&day[..3]} } },
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-chart-height`, `--gr-bar-colour`, `--gr-bar-radius` and `--gr-link-colour`.
/// Parts: `.gr-chart-bar`, `.gr-chart-label`, `.gr-chart-axis`.
#[component]
pub fn BarChart<T: Clone + PartialEq + 'static>(
    /// Its name, for screen readers.
    #[props(into)]
    label: String,
    /// The data, in order.
    items: Vec<T>,
    /// Gives an item's height, which may be below zero.
    amount: Callback<T, f64>,
    /// Gives an item's name.
    text: Callback<T, String>,
    /// Draws the label under a bar; by default its text.
    axis_label: Option<Callback<T, Element>>,
    /// Writes an amount, on the axis and over a bar.
    format: Option<Callback<f64, String>>,
    /// Says which bars to show as selected.
    selected: Option<Callback<T, bool>>,
    /// Called when the user has chosen a bar.
    #[props(default)]
    on_select: EventHandler<T>,
    /// Links the bars to their twins elsewhere; from [`HoverLink::by`](crate::HoverLink::by).
    #[props(into, default)]
    hover: Option<HoverKey<T>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let (id, wording) = (use_id("chart"), use_wording());
    let direction = use_direction(&id);
    let mut cursor = use_signal(|| 0);
    let amounts: Vec<f64> = items
        .iter()
        .map(|item| Some(amount(item.clone())).filter(|amount| amount.is_finite()).unwrap_or(0.0))
        .collect();
    let scale = Scale::round(
        amounts.iter().copied().fold(0.0, f64::min),
        amounts.iter().copied().fold(0.0, f64::max),
        4,
    );
    let write = |amount: f64| format.map_or_else(|| amount.to_string(), |format| format(amount));
    let (count, all, link) = (items.len(), items.clone(), hover.clone());
    let point_at = use_callback(move |index: Option<usize>| {
        link.iter().for_each(|link| link.point_at(index.and_then(|index| all.get(index))))
    });
    let all = items.clone();
    let choose = use_callback(move |index: usize| {
        cursor.set(index);
        point_at(Some(index));
        all.get(index).cloned().into_iter().for_each(on_select.into_closure());
    });
    let at = move || cursor().min(count.saturating_sub(1));
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(to) = direction.arrow_target(&event, at(), count) {
            cursor.set(to);
            point_at(Some(to));
        } else if event.key() == Key::Enter || event.key() == Key::Character(" ".into()) {
            event.prevent_default();
            choose(at());
        }
    };
    let bars = items.into_iter().zip(amounts).enumerate().map(|(index, (item, amount))| {
        let (name, written) = (text(item.clone()), write(amount));
        rsx! {
            div { id: "{id}-{index}", role: "option", aria_label: "{name}: {written}", aria_selected: selected.is_some_and(|selected| selected(item.clone())),
                style: "--gr-start: {scale.share_of(amount.min(0.0))}; --gr-end: {scale.share_of(amount.max(0.0))}",
                "data-cursor": (index == at()).then_some(""),
                "data-linked": hover.as_ref().is_some_and(|link| link.is_linked(&item)).then_some(""),
                onmouseenter: move |_| point_at(Some(index)),
                onmouseleave: move |_| point_at(None),
                onclick: move |_| choose(index),
                div { class: "gr-chart-plot", div { class: "gr-chart-bar", bdi { "{written}" } } }
                div { class: "gr-chart-label", {axis_label.map_or_else(|| rsx! { "{name}" }, |template| template(item.clone()))} }
            }
        }
    });
    rsx! {
        div { "data-gr": "chart", ..attributes,
            if count == 0 {
                p { "{wording.no_rows}" }
            }
            div { class: "gr-chart-axis", aria_hidden: true, hidden: count == 0,
                for mark in scale.steps() {
                    div { style: "--gr-end: {scale.share_of(mark)}", bdi { {write(mark)} } }
                }
            }
            div { id: "{id}", class: "gr-chart-bars", role: "listbox", tabindex: 0, hidden: count == 0, aria_label: label, aria_orientation: "horizontal",
                aria_activedescendant: (count > 0).then(|| format!("{id}-{}", at())),
                onkeydown,
                onfocus: move |_| point_at(Some(at())),
                onblur: move |_| point_at(None),
                {bars}
            }
        }
    }
}
