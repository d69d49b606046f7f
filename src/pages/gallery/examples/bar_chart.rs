//! A chart and a list of the same gigs, which mark the same one under the pointer.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(by_city: bool) -> Element {
    let link = use_hover_link::<u32>();
    let mut chosen = use_signal(|| None);
    let axis_label = move |gig: Gig| {
        if by_city {
            rsx! { b { "{gig.city}" } }
        } else {
            rsx! { "No. {gig.number}" }
        }
    };
    rsx! {
        BarChart {
            label: "Fees",
            items: gigs(7),
            amount: |gig: Gig| f64::from(gig.fee),
            text: |gig: Gig| gig.act,
            axis_label,
            hover: link.by(Gig::key),
            selected: move |gig: Gig| chosen() == Some(gig.key()),
            on_select: move |gig: Gig| chosen.set(Some(gig.key())),
            height: "200px",
        }
        div { class: "frame",
            ListView {
                label: "The same gigs",
                source: gigs(7),
                columns: vec![Column::text("Act", |gig: &Gig| gig.act.clone()).grow(1.0)],
                hover: link.by(Gig::key),
            }
        }
    }
}
