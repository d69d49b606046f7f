//! A bar chart.

use dioxus::prelude::*;

use crate::{
    HoverKey, Scale,
    platform::{use_direction, use_id, use_styles},
    wording::use_wording,
};

/// The axis is divided into about this many steps.
const AXIS_STEPS: u32 = 4;

/// A chart with a bar for each item, on an axis of round numbers. The arrow keys go from bar to
/// bar.
///
/// The chart fills the height of its parent, or takes `--gr-chart-height`.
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
/// CSS properties: `--gr-chart-height`, `--gr-bar-colour`, `--gr-bar-radius` and
/// `--gr-link-colour`. Parts: `.gr-chart-bar`, `.gr-chart-label`, `.gr-chart-axis`.
#[component]
pub fn BarChart<T: Clone + PartialEq + 'static>(
    /// The chart's name, for screen readers.
    #[props(into)]
    label: String,
    /// The items to draw, in order.
    items: Vec<T>,
    /// Returns the amount that an item's bar shows. It may be negative.
    amount: Callback<T, f64>,
    /// Returns an item's name.
    text: Callback<T, String>,
    /// Draws the label under a bar. The default is the item's `text`.
    axis_label: Option<Callback<T, Element>>,
    /// Formats an amount, for the axis and for the top of a bar.
    format: Option<Callback<f64, String>>,
    /// Returns whether an item's bar is shown as selected.
    selected: Option<Callback<T, bool>>,
    /// Called when the user has chosen a bar.
    #[props(default)]
    on_select: EventHandler<T>,
    /// Marks a bar while its item is hovered elsewhere, and the reverse. Made by
    /// [`HoverLink::by`](crate::HoverLink::by).
    #[props(into, default)]
    hover: Option<HoverKey<T>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("chart");
    let wording = use_wording();
    let direction = use_direction(&id);
    let mut cursor = use_signal(|| 0);
    let amounts: Vec<f64> = items
        .iter()
        .map(|item| amount(item.clone()))
        .map(|amount| if amount.is_finite() { amount } else { 0.0 })
        .collect();
    let scale = Scale::round(
        amounts.iter().copied().fold(0.0, f64::min),
        amounts.iter().copied().fold(0.0, f64::max),
        AXIS_STEPS,
    );
    let format_amount =
        |amount: f64| format.map_or_else(|| amount.to_string(), |format| format(amount));
    let count = items.len();
    let hover_items = items.clone();
    let link = hover.clone();
    let point_at = use_callback(move |index: Option<usize>| {
        if let Some(link) = &link {
            link.point_at(index.and_then(|index| hover_items.get(index)));
        }
    });
    let selectable_items = items.clone();
    let choose = use_callback(move |index: usize| {
        cursor.set(index);
        point_at(Some(index));
        if let Some(item) = selectable_items.get(index) {
            on_select(item.clone());
        }
    });
    let current = move || cursor().min(count.saturating_sub(1));
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(to) = direction.arrow_target(&event, current(), count) {
            cursor.set(to);
            point_at(Some(to));
        } else if event.key() == Key::Enter || event.key() == Key::Character(" ".into()) {
            event.prevent_default();
            choose(current());
        }
    };
    let bars = items.into_iter().zip(amounts).enumerate().map(|(index, (item, amount))| {
        let name = text(item.clone());
        let formatted = format_amount(amount);
        let start = scale.share_of(amount.min(0.0));
        let end = scale.share_of(amount.max(0.0));
        rsx! {
            div {
                id: "{id}-{index}",
                role: "option",
                aria_label: "{name}: {formatted}",
                aria_selected: selected.is_some_and(|selected| selected(item.clone())),
                style: "--gr-start: {start}; --gr-end: {end}",
                "data-cursor": (index == current()).then_some(""),
                "data-linked": hover
                    .as_ref()
                    .is_some_and(|link| link.is_linked(&item))
                    .then_some(""),
                onmouseenter: move |_| point_at(Some(index)),
                onmouseleave: move |_| point_at(None),
                onclick: move |_| choose(index),
                div { class: "gr-chart-plot", div { class: "gr-chart-bar", bdi { "{formatted}" } } }
                div { class: "gr-chart-label",
                    if let Some(template) = axis_label {
                        {template(item.clone())}
                    } else {
                        "{name}"
                    }
                }
            }
        }
    });
    rsx! {
        div {
            "data-gr": "chart",
            ..attributes,
            if count == 0 {
                p { "{wording.no_rows}" }
            }
            div {
                class: "gr-chart-axis",
                aria_hidden: true,
                hidden: count == 0,
                for mark in scale.steps() {
                    div { style: "--gr-end: {scale.share_of(mark)}", bdi { {format_amount(mark)} } }
                }
            }
            div {
                id: "{id}",
                class: "gr-chart-bars",
                role: "listbox",
                tabindex: 0,
                hidden: count == 0,
                aria_label: label,
                aria_orientation: "horizontal",
                aria_activedescendant: (count > 0).then(|| format!("{id}-{}", current())),
                onkeydown,
                onfocus: move |_| point_at(Some(current())),
                onblur: move |_| point_at(None),
                {bars}
            }
        }
    }
}
