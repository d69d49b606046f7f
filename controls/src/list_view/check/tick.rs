use super::Checks;
use crate::{ListRow, Selection, rows::Refusal};

/// The rows that a [`Tick`] is for.
#[derive(Clone, PartialEq)]
pub enum TickRows<T: ListRow> {
    /// One row, as it was before the tick.
    One(T),
    /// A range, ticked with Shift. Some of its rows may be so already, or be held by a link.
    Several(Selection<T::Key>),
    /// All rows of the source, loaded or not, from the box in the header.
    All,
}

/// A change to a check column, for the list's owner to save.
///
/// The list shows the change while any clone of this is alive, and holds back the next. Then it
/// loads its rows again, so a change that was not saved goes away by itself.
#[derive(Clone)]
pub struct Tick<T: ListRow> {
    pub(super) checks: Checks<T>,
    pub(super) check: String,
    pub(super) value: bool,
    pub(super) rows: TickRows<T>,
    pub(super) refusal: Refusal,
}

impl<T: ListRow> Tick<T> {
    /// The check's [id](super::Check::id).
    pub fn check(&self) -> &str {
        &self.check
    }

    /// Whether the box is now ticked.
    pub fn value(&self) -> bool {
        self.value
    }

    /// The rows that it is for.
    pub fn rows(&self) -> &TickRows<T> {
        &self.rows
    }

    /// Makes the change in a row, if the tick is for that row and the links allow it.
    pub fn apply(&self, row: &mut T) {
        let is_meant = match &self.rows {
            TickRows::One(own) => own.key() == row.key(),
            TickRows::Several(keys) => keys.contains(&row.key()),
            TickRows::All => true,
        };
        if is_meant {
            self.checks.set(&self.check, row, self.value);
        }
    }

    /// Puts the box back, and tells the user why.
    pub fn refuse(&self, reason: impl Into<String>) {
        self.refusal.refuse(reason.into());
    }
}

impl<T: ListRow> PartialEq for Tick<T> {
    fn eq(&self, other: &Self) -> bool {
        self.refusal == other.refusal
    }
}
