//! Two lists side by side: the options that are left, and those that are chosen.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(ordered: bool) -> Element {
    let band = use_signal(|| vec!["Bass"]);
    let options =
        ["Bass", "Drums", "Fiddle", "Keys", "Voice"].map(|name| (name, name.to_owned())).to_vec();
    rsx! {
        TransferList {
            label: "Line-up",
            options,
            value: band,
            ordered,
        }
        output { {band.read().join(", ")} }
    }
}
