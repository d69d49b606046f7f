use dioxus::prelude::*;

use crate::controls::{
    CellEffect, Check, Checks, Column, Highlight, ListRow, ListView, Selection, Tick,
};

#[derive(Clone, PartialEq)]
struct Job {
    number: u32,
    billed: bool,
    paid: bool,
    void: bool,
}

impl ListRow for Job {
    type Key = u32;

    fn key(&self) -> u32 {
        self.number
    }
}

#[component]
pub fn CheckGrid() -> Element {
    let job = |number| Job { number, billed: number % 3 == 0, paid: number % 6 == 0, void: false };
    let mut jobs = use_signal(|| (1..=500).map(job).collect::<Vec<_>>());
    let stars = use_signal(|| Selection::one(2));
    let checks = use_hook(|| {
        Checks::new(vec![
            Check::view("Star", stars)
                .highlight(Highlight::AMBER)
                .template(|star| rsx! { span { if star.ticked { "★" } else { "☆" } } }),
            Check::bound("Billed", |job: &Job| job.billed, |job, on| job.billed = on),
            Check::bound("Paid", |job: &Job| job.paid, |job, on| job.paid = on).requires("Billed"),
            Check::bound("Void", |job: &Job| job.void, |job, on| job.void = on).excludes("Billed"),
        ])
    })?;
    let columns = use_hook(|| {
        let name =
            Column::text("Job", |job: &Job| format!("Job {}", job.number)).width(90.0).grow(1.0);
        let due = Column::number("Due", |job: &Job| job.number * 25, |due| due.to_string())
            .width(70.0)
            .when_ticked("Billed", CellEffect::colour(Highlight::RED))
            .when_ticked("Paid", CellEffect::colour(Highlight::GREEN))
            .when_ticked("Paid", CellEffect::text(|_| "0".to_owned()));
        [vec![name.when_ticked("Void", CellEffect::disabled()), due], checks.columns()].concat()
    });
    rsx! {
        div { class: "exhibit list",
            ListView { label: "Jobs", source: jobs, columns, checks, on_tick: move |tick: Tick<Job>| jobs.write().iter_mut().for_each(|job| tick.apply(job)) }
        }
    }
}
