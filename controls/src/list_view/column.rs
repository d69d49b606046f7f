use std::{cmp::Ordering, rc::Rc};

use dioxus::prelude::*;

use super::{CellEffect, check::Link, sort::compare_text};

type Text<T> = Rc<dyn Fn(&T) -> String>;
type Validate<T> = Rc<dyn Fn(&T, &str) -> Result<(), String>>;
type Compare<T> = Rc<dyn Fn(&T, &T) -> Ordering>;

/// What a cell shows: text or a template, never both.
pub(super) enum Content<T> {
    Text(Text<T>),
    Template(Rc<dyn Fn(&T) -> Element>),
    /// The box of the check with this id.
    Check(String),
}

/// One column of a [`ListView`](super::ListView).
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::Column};
/// struct Gig { venue: String, fee: f64, cancelled: bool }
///
/// let columns = vec![
///     Column::text("Venue", |gig: &Gig| gig.venue.clone()).sortable().grow(1.0),
///     Column::number("Fee", |gig: &Gig| gig.fee, |fee| format!("{fee:.2}")).sortable(),
///     // A template may be chosen for each row.
///     Column::cell("State", |gig: &Gig| match gig.cancelled {
///         true => rsx! { del { "Cancelled" } },
///         false => rsx! { "On" },
///     }),
/// ];
/// ```
pub struct Column<T> {
    pub(super) look: Look,
    pub(super) content: Rc<Content<T>>,
    pub(super) links: Vec<Rc<Link<T>>>,
    pub(super) validate: Option<Validate<T>>,
    copy: Option<Text<T>>,
    compare: Option<Compare<T>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Look {
    pub id: String,
    pub header: String,
    pub width: f64,
    pub grow: f64,
    pub hide_below: f64,
    pub hidden: bool,
    pub sortable: bool,
    pub align_end: bool,
    pub numeric: bool,
    pub primary: bool,
    pub class: Option<String>,
}

impl<T: 'static> Column<T> {
    fn new(header: String, content: Content<T>) -> Self {
        let look = Look {
            id: header.clone(),
            header,
            width: 140.0,
            grow: 0.0,
            hide_below: 0.0,
            hidden: false,
            sortable: false,
            align_end: false,
            numeric: false,
            primary: false,
            class: None,
        };
        Self {
            look,
            content: Rc::new(content),
            links: Vec::new(),
            validate: None,
            copy: None,
            compare: None,
        }
    }

    /// A column of text. It sorts without regard to case or accents.
    pub fn text(header: impl Into<String>, text: impl Fn(&T) -> String + 'static) -> Self {
        Self::new(header.into(), Content::Text(Rc::new(text)))
    }

    /// A column of values, such as dates, shown through `format` and sorted as values.
    pub fn formatted<V: PartialOrd>(
        header: impl Into<String>,
        value: impl Fn(&T) -> V + 'static,
        format: impl Fn(V) -> String + 'static,
    ) -> Self {
        let value = Rc::new(value);
        let shown = value.clone();
        let compare = move |a: &T, b: &T| {
            let (a, b) = (value(a), value(b));
            // What is not equal to itself, as NaN is not, goes last: a sort needs a total order.
            a.partial_cmp(&b)
                .unwrap_or_else(|| a.partial_cmp(&a).is_none().cmp(&b.partial_cmp(&b).is_none()))
        };
        Self {
            compare: Some(Rc::new(compare)),
            ..Self::text(header, move |row| format(shown(row)))
        }
    }

    /// Like [`Column::formatted`], aligned to the end and pasted into a spreadsheet as numbers.
    pub fn number<V: PartialOrd>(
        header: impl Into<String>,
        value: impl Fn(&T) -> V + 'static,
        format: impl Fn(V) -> String + 'static,
    ) -> Self {
        let mut column = Self::formatted(header, value, format).align_end().width(110.0);
        column.look.numeric = true;
        column
    }

    /// A column whose cells are drawn by a template.
    pub fn cell(header: impl Into<String>, template: impl Fn(&T) -> Element + 'static) -> Self {
        Self::new(header.into(), Content::Template(Rc::new(template)))
    }

    pub(super) fn check(
        header: String,
        id: String,
        compare: impl Fn(&T, &T) -> Ordering + 'static,
    ) -> Self {
        let width = (header.chars().count() as f64 * 6.4 + 16.0).clamp(62.0, 160.0).round();
        Self { compare: Some(Rc::new(compare)), ..Self::new(header, Content::Check(id.clone())) }
            .id(id)
            .width(width)
    }

    /// Changes this column's cell in the rows where a [check](super::Checks) is ticked.
    pub fn when_ticked(mut self, check: impl Into<String>, effect: CellEffect<T>) -> Self {
        self.links.push(Rc::new(Link { check: check.into(), ticked: true, effect }));
        self
    }

    /// Changes this column's cell in the rows where a check is not ticked.
    pub fn when_unticked(mut self, check: impl Into<String>, effect: CellEffect<T>) -> Self {
        self.links.push(Rc::new(Link { check: check.into(), ticked: false, effect }));
        self
    }

    /// Names the column in sorts and layouts. By default that is its header.
    pub fn id(mut self, id: impl Into<String>) -> Self {
        self.look.id = id.into();
        self
    }

    /// The name that [`Self::id`] gave it, or else its header.
    pub fn identity(&self) -> &str {
        &self.look.id
    }

    /// Lets the user sort by this column.
    pub fn sortable(mut self) -> Self {
        self.look.sortable = true;
        self
    }

    /// Lets the user sort by this column, and says how rows in memory compare.
    pub fn sort_by_key<K: Ord>(mut self, key: impl Fn(&T) -> K + 'static) -> Self {
        self.compare = Some(Rc::new(move |a, b| key(a).cmp(&key(b))));
        self.sortable()
    }

    /// Lets the user edit the cell's text in place, if the list has an `on_edit`.
    pub fn editable(self) -> Self {
        self.editable_if(|_, _| Ok(()))
    }

    /// Like [`Column::editable`], but text that `validate` gives a reason against is refused with it.
    pub fn editable_if(
        mut self,
        validate: impl Fn(&T, &str) -> Result<(), String> + 'static,
    ) -> Self {
        self.validate = Some(Rc::new(validate));
        self
    }

    /// Sets the text for the clipboard and for type-ahead. A template has none otherwise.
    pub fn copy_as(mut self, text: impl Fn(&T) -> String + 'static) -> Self {
        self.copy = Some(Rc::new(text));
        self
    }

    /// Sets the width in CSS pixels; for a column that grows, the least width.
    pub fn width(mut self, pixels: f64) -> Self {
        self.look.width = pixels;
        self
    }

    /// Gives the column this share of the spare width, until the user resizes it.
    pub fn grow(mut self, share: f64) -> Self {
        self.look.grow = share;
        self
    }

    /// Aligns the header and cells to the end: the right, in left-to-right writing.
    pub fn align_end(mut self) -> Self {
        self.look.align_end = true;
        self
    }

    /// Starts hidden. The user can show it from the header's menu.
    pub fn hidden(mut self) -> Self {
        self.look.hidden = true;
        self
    }

    /// Hides the column while the list is narrower than this, unless the user has chosen to show it.
    pub fn hide_below(mut self, pixels: f64) -> Self {
        self.look.hide_below = pixels;
        self
    }

    /// Marks the column that names a row. Type-ahead looks there unless the list is sorted by text.
    pub fn primary(mut self) -> Self {
        self.look.primary = true;
        self
    }

    /// Adds a class to the column's cells.
    pub fn class(mut self, class: impl Into<String>) -> Self {
        self.look.class = Some(class.into());
        self
    }
}

impl<T> Column<T> {
    pub(super) fn check_id(&self) -> Option<&str> {
        if let Content::Check(id) = &*self.content { Some(id) } else { None }
    }

    /// A cell as the user sees it, as far as that is text.
    pub(super) fn shown(&self, row: &T) -> String {
        if let Content::Text(text) = &*self.content { text(row) } else { self.plain(row) }
    }

    /// A cell as plain text.
    pub(super) fn plain(&self, row: &T) -> String {
        match (&self.copy, &*self.content) {
            (Some(text), _) | (None, Content::Text(text)) => text(row),
            (None, _) => String::new(),
        }
    }

    /// Whether it is text in the order of text, so that typing its first letters makes sense.
    pub(super) fn is_text(&self) -> bool {
        self.compare.is_none() && (self.copy.is_some() || matches!(*self.content, Content::Text(_)))
    }

    pub(super) fn compare(&self, a: &T, b: &T) -> Ordering {
        match &self.compare {
            Some(compare) => compare(a, b),
            None => compare_text(&self.plain(a), &self.plain(b)),
        }
    }
}

impl<T> Clone for Column<T> {
    fn clone(&self) -> Self {
        Self {
            look: self.look.clone(),
            content: self.content.clone(),
            links: self.links.clone(),
            validate: self.validate.clone(),
            copy: self.copy.clone(),
            compare: self.compare.clone(),
        }
    }
}

/// A column equals its clones. Build columns once, in a hook, and unchanged rows are not drawn again.
impl<T> PartialEq for Column<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.content, &other.content)
            && self.look == other.look
            && self.validate.is_some() == other.validate.is_some()
            && self.links.iter().map(Rc::as_ptr).eq(other.links.iter().map(Rc::as_ptr))
    }
}
