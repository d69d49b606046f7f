use dioxus::prelude::*;

use crate::{
    testing::{Node, TestPage},
    *,
};

#[derive(Clone, Debug, PartialEq)]
struct Job {
    id: usize,
    billed: bool,
    paid: bool,
    void: bool,
}

impl ListRow for Job {
    type Key = usize;

    fn key(&self) -> usize {
        self.id
    }
}

fn jobs(count: usize) -> Vec<Job> {
    (0..count).map(|id| Job { id, billed: id == 1, paid: id == 1, void: false }).collect()
}

fn billed() -> Check<Job> {
    Check::bound("Billed", |job: &Job| job.billed, |job, on| job.billed = on)
}

fn paid() -> Check<Job> {
    Check::bound("Paid", |job: &Job| job.paid, |job, on| job.paid = on).requires("Billed")
}

fn void() -> Check<Job> {
    Check::bound("Void", |job: &Job| job.void, |job, on| job.void = on).excludes("Billed")
}

#[derive(Clone, Copy)]
struct Owner {
    jobs: Signal<Vec<Job>>,
    even_only: Signal<bool>,
    pins: Signal<Selection<usize>>,
    pins_on: Signal<bool>,
    selection: Signal<Selection<usize>>,
    /// The ticks of bound checks, which are saved only when a test says so.
    unsaved: Signal<Vec<Tick<Job>>>,
}

struct Grid(TestPage);

impl Grid {
    fn new(count: usize) -> Self {
        Self(TestPage::new(move || {
            let mut owner = use_context_provider(|| Owner {
                jobs: Signal::new(jobs(count)),
                even_only: Signal::new(false),
                pins: Signal::new(Selection::one(2)),
                pins_on: Signal::new(true),
                selection: Signal::default(),
                unsaved: Signal::default(),
            });
            let checks = use_memo(move || {
                let pin = Check::view("Pin", owner.pins)
                    .enabled(owner.pins_on.cloned())
                    .highlight(Highlight::BLUE);
                let pin = pin.template(|look| rsx! { if look.ticked { "*" } });
                Checks::new(vec![pin, billed(), paid(), void()]).unwrap()
            });
            let columns = use_memo(move || {
                let state = Column::text("State", |job: &Job| format!("#{} open", job.id))
                    .sort_by_key(|job| std::cmp::Reverse(job.id))
                    .when_ticked(
                        "Billed",
                        CellEffect::text(|job: &Job| format!("#{} billed", job.id)),
                    )
                    .when_ticked("Paid", CellEffect::colour(Highlight::GREEN))
                    .when_ticked("Pin", CellEffect::disabled());
                [vec![state], checks.read().columns()].concat()
            });
            let shown = owner
                .jobs
                .iter()
                .filter(|job| !owner.even_only.cloned() || job.id % 2 == 0)
                .map(|job| job.clone());
            rsx! {
                ListView {
                    label: "Jobs",
                    source: shown.collect::<Vec<_>>(),
                    columns: columns(),
                    checks: checks(),
                    selection: owner.selection,
                    on_tick: move |tick: Tick<Job>| if tick.check() != "Pin" { owner.unsaved.push(tick) },
                }
            }
        }))
    }

    fn owner<R>(&mut self, action: impl FnOnce(Owner) -> R) -> R {
        self.0.act(|| action(consume_context()))
    }

    fn row(&self, id: usize) -> Node {
        self.0.named("row", &format!("#{id} "))
    }

    fn the_box(&self, id: usize, check: &str) -> Node {
        self.row(id).all("aria-label", check).remove(0)
    }

    fn click(&mut self, id: usize, check: &str, modifiers: Modifiers) {
        self.0.mouse("click", &self.the_box(id, check), modifiers);
    }

    fn header(&self, check: &str) -> Node {
        self.0.one("aria-label", &format!("{check}, for all rows"))
    }

    fn save(&mut self) {
        self.owner(|mut owner| {
            let tick = owner.unsaved.remove(0);
            owner.jobs.write().iter_mut().for_each(|job| tick.apply(job));
        });
    }

    fn ticked(&mut self, test: fn(&Job) -> bool) -> Vec<usize> {
        self.owner(|owner| owner.jobs.iter().filter(|job| test(job)).map(|job| job.id).collect())
    }
}

const PLAIN: Modifiers = Modifiers::empty();

#[test]
fn links_that_cannot_be_met_are_an_error_at_construction() {
    let error = |checks| Checks::new(checks).err();
    assert_eq!(
        error(vec![billed().requires("Paid"), paid()]),
        Some(ChecksError::Cycle("Billed".into()))
    );
    assert_eq!(error(vec![paid()]), Some(ChecksError::Unknown("Billed".into())));
    assert_eq!(error(vec![billed(), billed()]), Some(ChecksError::Duplicate("Billed".into())));
    assert_eq!(
        error(vec![billed(), paid(), void().requires("Paid")]),
        Some(ChecksError::Impossible("Void".into()))
    );
}

#[test]
fn values_that_start_ticked_reach_what_depends_on_them() {
    let grid = Grid::new(3);
    let (paid, pinned) = (grid.row(1), grid.row(2));
    assert_eq!(
        (paid.children[0].text().as_str(), paid.children[0].get("data-colour")),
        ("#1 billed", Some("green"))
    );
    assert_eq!(
        (pinned.get("data-highlight"), pinned.children[0].get("aria-disabled")),
        (Some("blue"), Some("true"))
    );
    assert_eq!(grid.the_box(2, "Pin").text(), "*");
}

#[test]
fn a_tick_changes_its_row_at_once_selects_it_and_tells_the_owner() {
    let mut grid = Grid::new(3);
    grid.click(0, "Billed", PLAIN);
    assert_eq!(
        (grid.row(0).text().as_str(), grid.the_box(0, "Paid").get("aria-disabled")),
        ("#0 billed", Some("false"))
    );
    let (tick, selection) =
        grid.owner(|owner| (owner.unsaved.read()[0].clone(), owner.selection.cloned()));
    assert_eq!((tick.check(), tick.value(), selection.single()), ("Billed", true, Some(&0)));
    assert!(*tick.rows() == TickRows::One(jobs(1).remove(0)));
}

#[test]
fn a_disabled_box_says_why() {
    let mut grid = Grid::new(3);
    grid.owner(|mut owner| owner.pins_on.set(false));
    for (id, check, reason) in [
        (0, "Paid", "Tick Billed first"),
        (1, "Billed", "Untick Paid first"),
        (1, "Void", "Untick Billed first"),
        (0, "Pin", "This column is turned off"),
    ] {
        grid.click(id, check, PLAIN);
        assert_eq!(
            (grid.the_box(id, check).get("title"), grid.0.one("role", "status").text().as_str()),
            (Some(reason), reason)
        );
    }
    assert!(grid.owner(|owner| owner.unsaved.is_empty() && owner.pins.read().single() == Some(&2)));
}

#[test]
fn ticks_reach_the_owner_one_at_a_time() {
    let mut grid = Grid::new(3);
    grid.click(0, "Billed", PLAIN);
    grid.click(0, "Paid", PLAIN);
    assert_eq!(
        (grid.owner(|owner| owner.unsaved.len()), grid.the_box(0, "Paid").get("aria-checked")),
        (1, Some("true"))
    );
    grid.save();
    assert_eq!(grid.the_box(0, "Paid").get("aria-checked"), Some("true"));
    grid.save();
    assert_eq!(grid.ticked(|job| job.paid), [0, 1]);
}

#[test]
fn a_save_that_fails_puts_the_box_back_and_says_why() {
    let mut grid = Grid::new(3);
    grid.click(0, "Billed", PLAIN);
    grid.click(0, "Paid", PLAIN);
    grid.owner(|mut owner| owner.unsaved.remove(0).refuse("The disk is full."));
    assert_eq!(grid.row(0).all("aria-checked", "true").len(), 0);
    assert_eq!(
        (grid.0.one("role", "status").text().as_str(), grid.owner(|owner| owner.unsaved.len())),
        ("The disk is full.", 0)
    );
}

#[test]
fn the_header_box_has_three_states_and_covers_rows_that_are_not_loaded() {
    let mut grid = Grid::new(3_000);
    let state = |grid: &Grid| {
        ["Void", "Billed"].map(|check| grid.header(check).get("aria-checked").unwrap().to_owned())
    };
    assert_eq!(state(&grid), ["false", "mixed"]);
    grid.0.click(&grid.header("Billed"));
    grid.save();
    assert_eq!(
        (state(&grid), grid.ticked(|job| job.billed).len()),
        (["false", "true"].map(String::from), 3_000)
    );
    grid.0.click(&grid.header("Billed"));
    grid.save();
    assert_eq!(grid.ticked(|job| job.billed), [1]);
}

#[test]
fn view_ticks_cover_only_what_matches_and_survive_sorting_and_filtering() {
    let mut grid = Grid::new(3_000);
    grid.owner(|mut owner| owner.even_only.set(true));
    grid.0.click(&grid.header("Pin"));
    assert_eq!(grid.header("Pin").get("aria-checked"), Some("true"));
    grid.owner(|mut owner| owner.even_only.set(false));
    grid.0.click(&grid.0.named("columnheader", "State"));
    assert_eq!([2999, 2998].map(|id| grid.the_box(id, "Pin").text()), ["", "*"]);
    assert_eq!(
        (grid.header("Pin").get("aria-checked"), grid.owner(|owner| owner.pins.read().count(0))),
        (Some("mixed"), 1_500)
    );
}

#[test]
fn shift_ticks_a_range_and_space_toggles_the_box_that_the_arrows_chose() {
    let mut grid = Grid::new(8);
    grid.click(0, "Void", PLAIN);
    grid.save();
    grid.click(3, "Void", Modifiers::SHIFT);
    grid.save();
    assert_eq!(grid.ticked(|job| job.void), [0, 2, 3]);
    for key in ["ArrowDown", "ArrowLeft", "ArrowLeft", " "] {
        grid.0.press(&grid.0.one("role", "grid"), key, PLAIN);
    }
    assert_eq!(
        grid.0.one("role", "grid").get("aria-activedescendant"),
        grid.the_box(4, "Billed").get("id")
    );
    grid.save();
    assert_eq!(grid.ticked(|job| job.billed), [1, 4]);
}

#[test]
fn a_tick_draws_only_its_own_row_again_even_when_all_are_reloaded() {
    let drawn = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
    let log = drawn.clone();
    let mut page = TestPage::new(move || {
        let mut rows = use_signal(|| jobs(1_000));
        let (checks, columns) = use_hook(|| {
            let (checks, log) = (Checks::new(vec![billed()]).unwrap(), log.clone());
            let name = Column::cell("Job", move |job: &Job| {
                log.borrow_mut().push(job.id);
                rsx! { "{job.id}" }
            });
            (checks.clone(), [vec![name], checks.columns()].concat())
        });
        rsx! {
            ListView {
                label: "Jobs",
                source: rows,
                columns,
                checks,
                on_tick: move |tick: Tick<Job>| {
                    rows.write().iter_mut().for_each(|job| tick.apply(job))
                },
            }
        }
    });
    drawn.take();
    page.click(&page.all("aria-label", "Billed")[4]);
    assert_eq!(page.all("aria-label", "Billed")[4].get("aria-checked"), Some("true"));
    assert_eq!(drawn.take(), [3]);
}
