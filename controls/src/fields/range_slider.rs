//! Choosing a range of numbers with two thumbs.

use dioxus::prelude::*;

use super::scale::{NumberRange, Scale};
use crate::{
    Command, CommandButton, Glyph,
    platform::{use_direction, use_id, use_script, use_styles},
    wording::use_wording,
};

/// Page Up and Page Down move a thumb by this many steps.
const STEPS_PER_PAGE: f64 = 10.0;

/// Thumbs that are closer than this fraction of the track cover each other.
const THUMB_OVERLAP: f64 = 0.03;

/// The part of the slider that was pressed.
#[derive(Clone, Copy, PartialEq, serde::Deserialize)]
enum SliderPart {
    Start,
    End,
    Span,
    Track,
}

/// What range-slider.js reports. Positions are fractions of the track's length.
#[derive(serde::Deserialize)]
enum SliderMessage {
    Press(SliderPart, f64),
    Drag(f64),
    Release,
}

/// The commands that move a range along its scale, keeping its length.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RangeCommands {
    /// Moves the range to the start of the scale.
    pub to_start: Command,
    /// Moves the range back by its own length.
    pub back: Command,
    /// Moves the range forward by its own length.
    pub forward: Command,
    /// Moves the range to the end of the scale.
    pub to_end: Command,
}

/// Makes the commands of a [`RangeSlider`], for buttons, menus or keys of your own.
pub fn use_range_commands(
    mut value: Signal<NumberRange>,
    scale: Scale,
    mut on_change: impl FnMut(NumberRange) + 'static,
) -> RangeCommands {
    let wording = use_wording();
    let set = use_callback(move |range| {
        value.set(range);
        on_change(range);
    });
    let command = |label: &str, glyph, lengths: f64| {
        let moved = move || {
            scale.shifted(value(), lengths * (value().end - value().start).max(scale.step_size()))
        };
        Command::new(label, move || set(moved()))
            .icon(glyph)
            .enabled_when(move || moved() != scale.fit(value()))
    };
    RangeCommands {
        to_start: command(&wording.to_start, Glyph::FIRST, f64::NEG_INFINITY),
        back: command(&wording.back, Glyph::BACK, -1.0),
        forward: command(&wording.forward, Glyph::FORWARD, 1.0),
        to_end: command(&wording.to_end, Glyph::LAST, f64::INFINITY),
    }
}

/// A slider with two thumbs. Dragging the span between them, or Shift with a key, moves both.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let fees = use_signal(|| NumberRange { start: 200.0, end: 800.0 });
/// rsx! {
///     RangeSlider {
///         label: "Fee",
///         value: fees,
///         scale: Scale::new(0.0, 2000.0).step(50.0),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-slider-colour`, `--gr-thumb-size` and `--gr-track-height`. Parts:
/// `.gr-slider-track`, `.gr-slider-span`, `.gr-slider-thumb`.
#[component]
pub fn RangeSlider(
    /// The slider's name for screen readers, from which each thumb's name is made.
    #[props(into)]
    label: String,
    /// The chosen range (two-way).
    value: Signal<NumberRange>,
    /// The numbers that can be chosen.
    scale: Scale,
    /// Formats a number for screen readers.
    format: Option<Callback<f64, String>>,
    /// Shows a button for each of the slider's [commands](RangeCommands) beside it.
    #[props(default)]
    buttons: bool,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called with each change by the user, including those during a drag.
    #[props(default)]
    on_change: EventHandler<NumberRange>,
    /// Called when a drag has ended, and after each key or button.
    #[props(default)]
    on_commit: EventHandler<NumberRange>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("slider");
    let wording = use_wording();
    let direction = use_direction(&id);
    let whole = scale.whole();
    let mut set = move |range| {
        if *value.peek() != range {
            value.set(range);
            on_change(range);
        }
    };
    // During a drag: the pressed part, the number under the press, and the range before it.
    let mut drag = use_hook(|| CopyValue::new(None));
    let number_at = move |share: f64| whole.start + share * (whole.end - whole.start);
    use_script(
        include_str!("../../assets/scripts/range-slider.js"),
        id.to_string(),
        move |message| {
            let to = match message {
                _ if disabled => return,
                SliderMessage::Press(part, share) => {
                    drag.set(Some((part, number_at(share), scale.fit(value()))));
                    number_at(share)
                }
                SliderMessage::Drag(share) => number_at(share),
                SliderMessage::Release => {
                    if drag.take().is_some() {
                        on_commit(value());
                    }
                    return;
                }
            };
            if let Some((part, from, before)) = drag.cloned() {
                set(dragged(scale, before, part, from, to));
            }
        },
    );
    let RangeCommands { to_start, back, forward, to_end } =
        use_range_commands(value, scale, move |range| {
            on_change(range);
            on_commit(range);
        });
    let range = scale.fit(value());
    let start_share = scale.share_of(range.start);
    let end_share = scale.share_of(range.end);
    let thumb = |part, label: String, number: f64, limits: NumberRange| {
        let onkeydown = move |event: KeyboardEvent| {
            let steps = match direction.key(&event) {
                _ if disabled => return,
                Key::ArrowRight | Key::ArrowUp => 1.0,
                Key::ArrowLeft | Key::ArrowDown => -1.0,
                Key::PageUp => STEPS_PER_PAGE,
                Key::PageDown => -STEPS_PER_PAGE,
                Key::End => f64::INFINITY,
                Key::Home => f64::NEG_INFINITY,
                _ => return,
            };
            event.prevent_default();
            let range = scale.fit(value());
            let by = steps * scale.step_size();
            set(match part {
                _ if event.modifiers().shift() => scale.shifted(range, by),
                SliderPart::Start => scale.with_start(range, range.start + by),
                _ => scale.with_end(range, range.end + by),
            });
            on_commit(value());
        };
        rsx! {
            div {
                class: "gr-slider-thumb",
                role: "slider",
                tabindex: if disabled { -1 } else { 0 },
                "data-part": if part == SliderPart::Start { "Start" } else { "End" },
                aria_label: label,
                aria_valuenow: number,
                aria_valuemin: limits.start,
                aria_valuemax: limits.end,
                aria_valuetext: format.map(|format| format(number)),
                aria_disabled: disabled,
                onkeydown,
            }
        }
    };
    let button_pair = |commands: [Command; 2]| {
        rsx! {
            if buttons {
                for command in commands {
                    CommandButton {
                        command: if disabled { command.enabled_when(|| false) } else { command },
                        icon_only: true,
                        "data-variant": "quiet",
                    }
                }
            }
        }
    };
    rsx! {
        div {
            "data-gr": "slider",
            "data-disabled": disabled.then_some(""),
            role: "group",
            aria_label: label.clone(),
            ..attributes,
            {button_pair([to_start, back])}
            div {
                id: "{id}",
                class: "gr-slider-track",
                style: "--gr-start: {start_share}; --gr-end: {end_share}",
                div { class: "gr-slider-span", "data-part": "Span" }
                {thumb(
                    SliderPart::Start,
                    wording.range_start.replace("{label}", &label),
                    range.start,
                    NumberRange { end: range.end, ..whole },
                )}
                {thumb(
                    SliderPart::End,
                    wording.range_end.replace("{label}", &label),
                    range.end,
                    NumberRange { start: range.start, ..whole },
                )}
            }
            {button_pair([forward, to_end])}
        }
    }
}

/// The range that results when a part of the slider is pressed at `from` and dragged to `to`.
fn dragged(scale: Scale, before: NumberRange, part: SliderPart, from: f64, to: f64) -> NumberRange {
    let by = to - from;
    match part {
        SliderPart::Track if from < before.start => scale.with_start(before, to),
        SliderPart::Track => scale.with_end(before, to),
        _ if by == 0.0 => before,
        SliderPart::Span => scale.shifted(before, by),
        // Where one thumb covers the other, the drag moves whichever thumb can follow it.
        SliderPart::End
            if before.end + by < before.start
                && scale.share_of(before.end) - scale.share_of(before.start) < THUMB_OVERLAP =>
        {
            scale.with_start(before, before.start + by)
        }
        SliderPart::Start => scale.with_start(before, before.start + by),
        SliderPart::End => scale.with_end(before, before.end + by),
    }
}
