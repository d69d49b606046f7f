//! Rows grouped by a column, and rows that load rows of their own when they open.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(grouped: bool, subrows: bool) -> Element {
    let columns = use_hook(|| {
        vec![
            Column::text("Act", |gig: &Gig| gig.act.clone()).sortable().grow(1.0),
            Column::text("City", |gig: &Gig| gig.city.to_owned()).sortable().width(90.0),
        ]
    });
    // Only a gig that is billed has instalments, and so an expander.
    let instalments = use_hook(|| {
        Subrows::new(
            |gig: &Gig| gig.billed,
            |gig| async move {
                let deposit = gig.fee / 5;
                Ok(vec![("Deposit", deposit), ("Rest", gig.fee - deposit)])
            },
            |(name, amount)| rsx! { "{name}: {amount}" },
        )
    });
    rsx! {
        div { class: "frame",
            ListView {
                label: "Tour",
                source: gigs(12),
                columns,
                selection_mode: SelectionMode::Multiple,
                group_by: grouped.then(|| "City".to_owned()),
                subrows: subrows.then_some(instalments),
            }
        }
    }
}
