//! Columns of tick boxes that depend on each other, and change the look of other cells.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(paid_is_on: bool, stars: bool) -> Element {
    let mut rows = use_signal(|| gigs(500));
    let starred = use_signal(|| Selection::one(2));
    // A view check keeps its ticks in a selection, and a bound one keeps them in the rows.
    let mut pick = Check::view("Pick", starred).highlight(Highlight::AMBER);
    if stars {
        pick = pick.template(|star| rsx! { span { if star.ticked { "★" } else { "☆" } } });
    }
    let checks = Checks::new(vec![
        pick,
        Check::bound("Billed", |gig: &Gig| gig.billed, |gig, on| gig.billed = on),
        Check::bound("Paid", |gig: &Gig| gig.paid, |gig, on| gig.paid = on)
            .requires("Billed")
            .enabled(paid_is_on),
        Check::bound("Void", |gig: &Gig| gig.void, |gig, on| gig.void = on).excludes("Billed"),
    ])?;
    let act = Column::text("Act", |gig: &Gig| gig.act.clone())
        .width(90.0)
        .grow(1.0)
        .when_ticked("Void", CellEffect::disabled());
    let due = Column::number("Due", |gig: &Gig| gig.fee, |due| due.to_string())
        .width(70.0)
        .when_ticked("Billed", CellEffect::colour(Highlight::RED))
        .when_ticked("Paid", CellEffect::colour(Highlight::GREEN))
        .when_ticked("Paid", CellEffect::text(|_| "0".to_owned()));
    let save_tick = move |tick: Tick<Gig>| {
        for gig in rows.write().iter_mut() {
            tick.apply(gig);
        }
    };
    rsx! {
        div { class: "frame",
            ListView {
                label: "Jobs",
                source: rows,
                columns: [vec![act, due], checks.columns()].concat(),
                checks,
                on_tick: save_tick,
            }
        }
    }
}
