//! Check columns: what they are bound to, and how they depend on each other.

mod alone;
mod cell;
mod effect;
#[cfg(test)]
mod tests;
mod tick;
mod ticking;

use std::{fmt, rc::Rc};

pub use alone::{CheckBox, CheckBoxProps};
pub(crate) use cell::plain_box;
pub(super) use cell::{CheckCell, HeaderBox};
use dioxus::prelude::*;
pub use effect::CellEffect;
pub(super) use effect::{Link, Linked};
pub use tick::{Tick, TickRows};
pub(super) use ticking::Ticking;

use super::{Column, Highlight, ListRow, Selection};

type Getter<T> = Rc<dyn Fn(&T) -> bool>;
type Setter<T> = Rc<dyn Fn(&mut T, bool)>;
type Objection<T> = Rc<dyn Fn(&T) -> Option<String>>;

#[derive(Clone)]
enum Binding<T: ListRow> {
    Field(Getter<T>, Setter<T>),
    View(Signal<Selection<T::Key>>),
}

/// What a box's template is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BoxState {
    /// Whether it is ticked.
    pub ticked: bool,
    /// Whether the user can change it.
    pub enabled: bool,
}

/// Why a box cannot be changed. The checks are named by their labels.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// The whole column is turned off.
    Off,
    /// This other box must be ticked first.
    Requires(String),
    /// This other box must be unticked first, because it requires or excludes this one.
    HeldBy(String),
    /// The reason that [`Check::disabled_when`] gave.
    Other(String),
}

/// How many of a source's rows have a box ticked, for the box in the header.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Rows whose box is ticked.
    pub ticked: usize,
    /// Rows whose box is not ticked, and could be.
    pub open: usize,
}

/// One check column. See [`Checks`].
#[derive(Clone)]
pub struct Check<T: ListRow> {
    id: String,
    label: String,
    binding: Binding<T>,
    requires: Vec<String>,
    excludes: Vec<String>,
    enabled: bool,
    objection: Option<Objection<T>>,
    applies: Option<Getter<T>>,
    highlight: Option<Highlight>,
    template: Option<Rc<dyn Fn(BoxState) -> Element>>,
}

impl<T: ListRow> Check<T> {
    fn new(label: String, binding: Binding<T>) -> Self {
        let (requires, excludes) = (Vec::new(), Vec::new());
        Self {
            id: label.clone(),
            label,
            binding,
            requires,
            excludes,
            enabled: true,
            objection: None,
            applies: None,
            highlight: None,
            template: None,
        }
    }

    /// A box for a field of the row. The list's `on_tick` saves it; meanwhile the list shows the
    /// row as `set` leaves it, so whatever `set` changes is seen at once.
    pub fn bound(
        label: impl Into<String>,
        get: impl Fn(&T) -> bool + 'static,
        set: impl Fn(&mut T, bool) + 'static,
    ) -> Self {
        Self::new(label.into(), Binding::Field(Rc::new(get), Rc::new(set)))
    }

    /// A box that the row knows nothing of. Its ticks are kept by key in `ticks`, both ways; start
    /// that as [`Selection::all`] for boxes that start ticked. Given the list's own `selection`, the
    /// boxes are the selection.
    pub fn view(label: impl Into<String>, ticks: Signal<Selection<T::Key>>) -> Self {
        Self::new(label.into(), Binding::View(ticks))
    }

    /// Names the check in links and ticks, and its column in sorts. By default that is its label.
    pub fn id(self, id: impl Into<String>) -> Self {
        Self { id: id.into(), ..self }
    }

    /// It can be ticked only while the other is, and the other cannot be unticked while it is.
    pub fn requires(mut self, other: impl Into<String>) -> Self {
        self.requires.push(other.into());
        self
    }

    /// Neither can be ticked while the other is.
    pub fn excludes(mut self, other: impl Into<String>) -> Self {
        self.excludes.push(other.into());
        self
    }

    /// Turns the whole column on or off. Its ticks still show, and still count in links.
    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    /// Disables a row's box when `reason` gives one, which the user is then told.
    pub fn disabled_when(self, reason: impl Fn(&T) -> Option<String> + 'static) -> Self {
        Self { objection: Some(Rc::new(reason)), ..self }
    }

    /// Gives a box only to the rows that pass `test`. The others count as not ticked.
    pub fn only_when(self, test: impl Fn(&T) -> bool + 'static) -> Self {
        Self { applies: Some(Rc::new(test)), ..self }
    }

    /// Colours ticked rows, before the list's own highlight.
    pub fn highlight(self, highlight: Highlight) -> Self {
        Self { highlight: Some(highlight), ..self }
    }

    /// Draws the box another way, such as a pin or a star. It is still a checkbox to screen readers.
    pub fn template(self, template: impl Fn(BoxState) -> Element + 'static) -> Self {
        Self { template: Some(Rc::new(template)), ..self }
    }

    fn has_box(&self, row: &T) -> bool {
        self.applies.as_ref().is_none_or(|test| test(row))
    }

    fn is_ticked(&self, row: &T) -> bool {
        self.has_box(row)
            && match &self.binding {
                Binding::Field(get, _) => get(row),
                Binding::View(ticks) => ticks.read().contains(&row.key()),
            }
    }

    fn clashes_with(&self, other: &Self) -> bool {
        self.excludes.contains(&other.id) || other.excludes.contains(&self.id)
    }
}

/// Why checks do not go together.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChecksError {
    /// Two have this id.
    Duplicate(String),
    /// A link names this id, and none has it.
    Unknown(String),
    /// This one requires itself, directly or through others.
    Cycle(String),
    /// This one needs two boxes that exclude each other, so it could never be ticked.
    Impossible(String),
}

impl fmt::Display for ChecksError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Duplicate(id) => write!(f, "two checks are called {id:?}"),
            Self::Unknown(id) => write!(f, "there is no check called {id:?}"),
            Self::Cycle(id) => write!(f, "the check {id:?} requires itself"),
            Self::Impossible(id) => {
                write!(f, "the check {id:?} needs boxes that exclude each other")
            }
        }
    }
}

impl std::error::Error for ChecksError {}

/// A list's check columns, with the links between them.
///
/// ```
/// use dioxus::prelude::*;
/// use greenroom_controls::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Job { id: u32, fee: u32, billed: bool, paid: bool }
/// # impl ListRow for Job { type Key = u32; fn key(&self) -> u32 { self.id } }
///
/// #[component]
/// fn Jobs(jobs: Signal<Vec<Job>>) -> Element {
///     let checks = use_hook(|| Checks::new(vec![
///         Check::bound("Billed", |job: &Job| job.billed, |job, on| job.billed = on),
///         Check::bound("Paid", |job: &Job| job.paid, |job, on| job.paid = on).requires("Billed"),
///     ]))?;
///     let fee = Column::number("Fee", |job: &Job| job.fee, |fee| fee.to_string())
///         .when_ticked("Paid", CellEffect::colour(Highlight::GREEN));
///     rsx! {
///         ListView {
///             label: "Jobs",
///             source: jobs,
///             columns: [vec![fee], checks.columns()].concat(),
///             checks,
///             on_tick: move |tick: Tick<Job>| jobs.write().iter_mut().for_each(|job| tick.apply(job)),
///         }
///     }
/// }
/// ```
#[derive(Clone)]
pub struct Checks<T: ListRow>(Rc<[Check<T>]>);

impl<T: ListRow> Checks<T> {
    /// Checks that the links can be met.
    pub fn new(checks: Vec<Check<T>>) -> Result<Self, ChecksError> {
        let checks = Self(checks.into());
        for (index, check) in checks.0.iter().enumerate() {
            if checks.index(&check.id) != Some(index) {
                return Err(ChecksError::Duplicate(check.id.clone()));
            }
            if let Some(unknown) =
                check.requires.iter().chain(&check.excludes).find(|id| checks.get(id).is_none())
            {
                return Err(ChecksError::Unknown(unknown.clone()));
            }
            let mut needed = checks.needed_by(check);
            if needed.iter().any(|other| other.id == check.id) {
                return Err(ChecksError::Cycle(check.id.clone()));
            }
            needed.push(check);
            if needed.iter().any(|one| needed.iter().any(|other| one.clashes_with(other))) {
                return Err(ChecksError::Impossible(check.id.clone()));
            }
        }
        Ok(checks)
    }

    /// All that a check requires, directly or not.
    fn needed_by<'a>(&'a self, check: &'a Check<T>) -> Vec<&'a Check<T>> {
        let (mut needed, mut unread): (Vec<&Check<T>>, _) = (Vec::new(), vec![check]);
        while let Some(next) = unread.pop() {
            for other in next.requires.iter().filter_map(|id| self.get(id)) {
                if needed.iter().all(|known| known.id != other.id) {
                    needed.push(other);
                    unread.push(other);
                }
            }
        }
        needed
    }

    /// A column for each check, in order, to place among the list's others.
    pub fn columns(&self) -> Vec<Column<T>> {
        let column = |check: &Check<T>| {
            let (ticked, copied) = (check.clone(), check.clone());
            let column = Column::check(check.label.clone(), check.id.clone(), move |a, b| {
                ticked.is_ticked(a).cmp(&ticked.is_ticked(b))
            });
            column.copy_as(move |row| match copied.is_ticked(row) {
                true => "Yes".to_owned(),
                false if copied.has_box(row) => "No".to_owned(),
                false => String::new(),
            })
        };
        self.0.iter().map(column).collect()
    }

    /// Whether a row has this box ticked.
    pub fn is_ticked(&self, check: &str, row: &T) -> bool {
        self.get(check).is_some_and(|check| check.is_ticked(row))
    }

    /// The ticks of a [view](Check::view) check.
    pub fn ticks(&self, check: &str) -> Option<Selection<T::Key>> {
        self.view_ticks(check).map(|ticks| ticks.cloned())
    }

    /// What keeps a row's box from being changed, if anything.
    pub fn obstacle(&self, check: &str, row: &T) -> Option<Obstacle> {
        let Some(check) = self.get(check).filter(|check| check.enabled && check.has_box(row))
        else {
            return Some(Obstacle::Off);
        };
        let ticked = check.is_ticked(row);
        let linked = self.0.iter().find_map(|other| match (ticked, other.is_ticked(row)) {
            (false, false) if check.requires.contains(&other.id) => {
                Some(Obstacle::Requires(other.label.clone()))
            }
            (false, true) if check.clashes_with(other) => {
                Some(Obstacle::HeldBy(other.label.clone()))
            }
            (true, true) if other.requires.contains(&check.id) => {
                Some(Obstacle::HeldBy(other.label.clone()))
            }
            _ => None,
        });
        linked.or_else(|| check.objection.as_ref()?(row).map(Obstacle::Other))
    }

    pub(super) fn count_in(&self, tally: &mut Tally, check: &str, row: &T) {
        let is_ticked = self.is_ticked(check, row);
        tally.ticked += usize::from(is_ticked);
        tally.open += usize::from(!is_ticked && self.obstacle(check, row).is_none());
    }

    /// Sets a bound box in a row, if the links allow that.
    fn set(&self, check: &str, row: &mut T, value: bool) {
        if let Some(Check { binding: Binding::Field(get, set), .. }) = self.get(check)
            && get(row) != value
            && self.obstacle(check, row).is_none()
        {
            set(row, value);
        }
    }

    /// Whether a box can depend on anything in its row.
    fn is_conditional(&self, check: &str) -> bool {
        self.get(check).is_some_and(|check| {
            let is_linked =
                |other: &Check<T>| other.requires.contains(&check.id) || check.clashes_with(other);
            check.objection.is_some()
                || check.applies.is_some()
                || !check.requires.is_empty()
                || self.0.iter().any(is_linked)
        })
    }

    /// Each check's state in a row: whether it is ticked, and what is in its way.
    pub(super) fn states(&self, row: &T) -> Vec<(bool, Option<Obstacle>)> {
        self.0.iter().map(|check| (check.is_ticked(row), self.obstacle(&check.id, row))).collect()
    }

    pub(super) fn highlight_of(&self, row: &T) -> Option<Highlight> {
        self.0
            .iter()
            .find(|check| check.highlight.is_some() && check.is_ticked(row))?
            .highlight
            .clone()
    }

    pub(super) fn index(&self, check: &str) -> Option<usize> {
        self.0.iter().position(|other| other.id == check)
    }

    fn view_ticks(&self, check: &str) -> Option<Signal<Selection<T::Key>>> {
        match self.get(check)?.binding {
            Binding::View(ticks) => Some(ticks),
            Binding::Field(..) => None,
        }
    }

    fn get(&self, check: &str) -> Option<&Check<T>> {
        self.0.iter().find(|other| other.id == check)
    }
}

impl<T: ListRow> Default for Checks<T> {
    fn default() -> Self {
        Self(Rc::new([]))
    }
}

impl<T: ListRow> PartialEq for Checks<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.is_empty() && other.0.is_empty()
    }
}
