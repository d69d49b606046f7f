//! A slider with two thumbs, on a scale with steps.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(buttons: bool, disabled: bool) -> Element {
    let value = use_signal(|| NumberRange { start: 200.0, end: 500.0 });
    let scale = Scale::new(0.0, 1_000.0).step(10.0);
    rsx! {
        RangeSlider {
            label: "Fee",
            value,
            scale,
            buttons,
            disabled,
        }
        output { "{value().start} to {value().end}" }
    }
}
