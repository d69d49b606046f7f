use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(by_city: bool) -> Element {
    let link = use_hover_link::<u32>();
    rsx! {
        BarChart {
            label: "Fees",
            items: gigs(7),
            amount: |gig: Gig| f64::from(gig.fee),
            text: |gig: Gig| gig.act,
            axis_label: move |gig: Gig| if by_city { rsx! { b { "{gig.city}" } } } else { rsx! { "No. {gig.number}" } },
            hover: link.by(Gig::key),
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
