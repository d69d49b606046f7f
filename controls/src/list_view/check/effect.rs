//! What a tick does to the other cells of its row.

use std::rc::Rc;

use super::Checks;
use crate::{Column, Highlight, ListRow, Wording};

/// A change to a cell, which a column declares with
/// [`when_ticked`](crate::Column::when_ticked).
pub struct CellEffect<T>(Rc<Kind<T>>);

enum Kind<T> {
    Colour(Highlight),
    Text(Box<dyn Fn(&T) -> String>),
    Class(String),
    Disabled,
}

impl<T> CellEffect<T> {
    /// Colours the cell's text. The cell carries the colour's name as `data-colour`.
    pub fn colour(colour: Highlight) -> Self {
        Self(Rc::new(Kind::Colour(colour)))
    }

    /// Shows this text or value in place of the cell's own.
    pub fn text(text: impl Fn(&T) -> String + 'static) -> Self {
        Self(Rc::new(Kind::Text(Box::new(text))))
    }

    /// Adds a class to the cell.
    pub fn class(class: impl Into<String>) -> Self {
        Self(Rc::new(Kind::Class(class.into())))
    }

    /// Dims the cell, and keeps the user from its editor and from whatever its template holds.
    pub fn disabled() -> Self {
        Self(Rc::new(Kind::Disabled))
    }
}

/// An effect that holds while a check is, or is not, ticked.
pub struct Link<T> {
    pub check: String,
    pub ticked: bool,
    pub effect: CellEffect<T>,
}

/// What a cell's links come to in one row. Of two that set the same thing, the later wins.
#[derive(Default)]
pub struct Linked {
    pub colour: Option<Highlight>,
    pub text: Option<String>,
    pub classes: Vec<String>,
    pub disabled: bool,
}

impl Linked {
    pub fn of<T>(links: &[Rc<Link<T>>], row: &T, is_ticked: impl Fn(&str) -> bool) -> Self {
        let mut linked = Self::default();
        for link in links.iter().filter(|link| is_ticked(&link.check) == link.ticked) {
            match &*link.effect.0 {
                Kind::Colour(colour) => linked.colour = Some(colour.clone()),
                Kind::Text(text) => linked.text = Some(text(row)),
                Kind::Class(class) => linked.classes.push(class.clone()),
                Kind::Disabled => linked.disabled = true,
            }
        }
        linked
    }
}

impl<T: ListRow> Checks<T> {
    pub(crate) fn linked(&self, column: &Column<T>, row: &T) -> Linked {
        Linked::of(&column.links, row, |check| self.is_ticked(check, row))
    }

    /// A cell's text as it is shown.
    pub(crate) fn seen(&self, column: &Column<T>, row: &T, wording: &Wording) -> String {
        self.linked(column, row).text.unwrap_or_else(|| column.worded(column.shown(row), wording))
    }

    /// The same in its form for the clipboard, if it has one.
    pub(crate) fn copied(&self, column: &Column<T>, row: &T, wording: &Wording) -> String {
        self.linked(column, row).text.unwrap_or_else(|| column.worded(column.plain(row), wording))
    }
}
