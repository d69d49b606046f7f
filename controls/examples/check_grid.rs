//! Check columns that depend on each other, and colour another cell.
use dioxus::prelude::*;
use greenroom_controls::{CellEffect, Check, Checks, Column, Highlight, ListRow, ListView, Tick};

#[derive(Clone, Default, PartialEq)]
struct Job {
    number: u32,
    billed: bool,
    paid: bool,
}

impl ListRow for Job {
    type Key = u32;
    fn key(&self) -> u32 {
        self.number
    }
}

#[component]
fn Jobs() -> Element {
    let mut jobs =
        use_signal(|| Vec::from_iter((1..=100).map(|number| Job { number, ..Job::default() })));
    let checks = use_hook(|| {
        Checks::new(vec![
            Check::bound("Billed", |job: &Job| job.billed, |job, on| job.billed = on),
            Check::bound("Paid", |job: &Job| job.paid, |job, on| job.paid = on).requires("Billed"),
        ])
    })?;
    let name = Column::text("Job", |job: &Job| format!("Job {}", job.number))
        .when_ticked("Paid", CellEffect::colour(Highlight::GREEN));
    rsx! {
        ListView {
            label: "Jobs",
            source: jobs,
            columns: [vec![name], checks.columns()].concat(),
            checks,
            on_tick: move |tick: Tick<Job>| {
                for job in jobs.write().iter_mut() {
                    tick.apply(job);
                }
            },
            height: "300px",
        }
    }
}

fn main() {
    dioxus::launch(Jobs);
}
