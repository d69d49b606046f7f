//! The prompt that an empty text box shows, with a style of its own.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(styled: bool) -> Element {
    let name = use_signal(String::new);
    let mut prompt = InputPrompt::new("Who is playing?");
    if styled {
        prompt = prompt
            .colour("light-dark(#5b2a86, #dcc0ff)")
            .background("light-dark(#f6efff, #2a1f38)")
            .font_family("serif")
            .font_size("16px")
            .font_stretch("condensed")
            .font_style("italic")
            .font_weight("700");
    }
    rsx! {
        TextBox {
            aria_label: "Who is playing",
            value: name,
            prompt,
        }
    }
}
