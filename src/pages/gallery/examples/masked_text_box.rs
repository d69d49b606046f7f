//! Text boxes with a mask, in which 0 is a digit, L is a letter and > makes capitals.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(read_only: bool) -> Element {
    let phone = use_signal(String::new);
    let seat = use_signal(|| "B-12".to_owned());
    let mask = Mask::new("(000) 000-0000");
    let state = if mask.is_complete(&phone.read()) { "Complete" } else { "Incomplete" };
    rsx! {
        MaskedTextBox {
            label: "Phone",
            mask: mask.clone(),
            value: phone,
            read_only,
        }
        MaskedTextBox {
            label: "Seat",
            mask: ">L-00",
            value: seat,
            prompt: "Row and seat",
            read_only,
        }
        output { "{state}: {mask.entered(&phone.read())}" }
    }
}
