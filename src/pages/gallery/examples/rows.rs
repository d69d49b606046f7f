//! Rows as tall as their text needs, which the user can put in another order.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(wrap: bool, stacked: bool) -> Element {
    let mut rows = use_signal(|| gigs(1_000));
    let mut rider = Column::text("Rider", |gig: &Gig| {
        "Water, towels and a quiet room. ".repeat(1 + gig.number as usize % 4)
    });
    if wrap {
        rider = rider.wrap();
    }
    let columns = vec![
        Column::text("Act", |gig: &Gig| gig.act.clone()).primary().sortable().width(100.0),
        rider.grow(1.0),
    ];
    rsx! {
        div { class: "frame",
            ListView {
                label: "Running order",
                source: rows,
                columns,
                stack_below: if stacked { f64::INFINITY } else { 0.0 },
                on_move: move |moved: RowMove<Gig>| moved.apply(&mut rows.write()),
            }
        }
    }
}
