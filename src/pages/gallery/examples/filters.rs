//! A filter for each kind of column, a total, and tick boxes on the groups.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(grouped: bool, printable: bool) -> Element {
    let mut rows = use_signal(|| gigs(300));
    let checks = use_hook(|| {
        let billed = Check::bound("Billed", |gig: &Gig| gig.billed, |gig, on| gig.billed = on);
        Checks::new(vec![billed.only_when(|gig| gig.fee > 0)])
    })?;
    let columns = use_hook(|| {
        let details = vec![
            Column::text("Act", |gig: &Gig| gig.act.clone())
                .sortable()
                .filter_text()
                .width(100.0)
                .grow(1.0),
            Column::text("City", |gig: &Gig| gig.city.to_owned())
                .filter_values(["Cork", "Lyon", "Oslo"])
                .width(80.0),
            Column::number("Fee", |gig: &Gig| gig.fee, |fee| fee.to_string())
                .filter_number(|gig| gig.fee.into())
                .total(|gig| gig.fee, |sum| sum.to_string())
                .width(80.0),
        ];
        [details, checks.columns()].concat()
    });
    let save_tick = move |tick: Tick<Gig>| {
        for gig in rows.write().iter_mut() {
            tick.apply(gig);
        }
    };
    rsx! {
        div { class: "frame",
            ListView {
                label: "Fees by city",
                source: rows,
                columns,
                checks,
                on_tick: save_tick,
                highlight: |gig: &Gig| (gig.fee < 0).then_some(Highlight::RED),
                group_by: grouped.then(|| "City".to_owned()),
                group_checks: true,
                printable,
            }
        }
    }
}
