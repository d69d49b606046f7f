//! Three ways to choose: one of many, several of a few, and yes or no.

use std::rc::Rc;

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

const WEEKDAYS: [(u32, &str); 4] = [(4, "Thursday"), (5, "Friday"), (6, "Saturday"), (7, "Sunday")];

#[component]
pub fn Example(disabled: bool) -> Element {
    let gig = use_signal(|| None::<Gig>);
    let days = use_signal(|| vec![5]);
    let catering = use_signal(|| false);
    let all_gigs = use_hook(|| Rc::new(gigs(10_000)));
    let search = move |typed: String| -> Source<Gig> {
        let typed = typed.to_lowercase();
        let matching = all_gigs.iter().filter(|gig| gig.act.to_lowercase().contains(&typed));
        Source::from(matching.cloned().collect::<Vec<_>>())
    };
    rsx! {
        ComboBox {
            label: "Gig",
            value: gig,
            search,
            text: |gig: Gig| gig.act,
            prompt: "Search 10,000 gigs",
            disabled,
        }
        CheckComboBox {
            label: "Days",
            options: WEEKDAYS.map(|(number, name)| (number, name.to_owned())).to_vec(),
            value: days,
            prompt: "Any day",
            disabled,
        }
        div { class: "row",
            "Catering"
            YesNo {
                label: "Catering",
                value: catering,
                disabled,
            }
        }
        output { "{gig().map(|gig| gig.number):?}, {days:?}, {catering}" }
    }
}
