use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(disabled: bool) -> Element {
    let (gig, days, catering) =
        (use_signal(|| None::<Gig>), use_signal(|| vec![5]), use_signal(|| false));
    let all = use_hook(|| std::rc::Rc::new(gigs(10_000)));
    let search = move |typed: String| -> Source<Gig> {
        let matches = |gig: &&Gig| gig.act.to_lowercase().contains(&typed.to_lowercase());
        all.iter().filter(matches).cloned().collect::<Vec<_>>().into()
    };
    let options: Vec<_> =
        (4..).zip(["Thursday", "Friday", "Saturday", "Sunday"].map(String::from)).collect();
    rsx! {
        ComboBox { label: "Gig", value: gig, search, text: |gig: Gig| gig.act, prompt: "Search 10,000 gigs", disabled }
        CheckComboBox { label: "Days", options, value: days, prompt: "Any day", disabled }
        div { class: "row", "Catering" YesNo { label: "Catering", value: catering, disabled } }
        output { "{gig().map(|gig| gig.number):?}, {days:?}, {catering}" }
    }
}
