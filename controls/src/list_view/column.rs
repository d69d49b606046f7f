use std::{any::TypeId, cmp::Ordering, ops::Add, rc::Rc};

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    CellEditor, CellEffect, ColumnFilter,
    check::Link,
    filter::FilterKind,
    look::{Look, Pinned},
    text,
    totals::{Summing, summing},
};
use crate::Wording;

type Text<T> = Rc<dyn Fn(&T) -> String>;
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
    pub(crate) look: Look,
    pub(super) content: Rc<Content<T>>,
    pub(super) links: Vec<Rc<Link<T>>>,
    pub(super) editor: Option<CellEditor<T>>,
    pub(super) copy: Option<Text<T>>,
    pub(super) compare: Option<Compare<T>>,
    pub(super) filter: Option<Rc<FilterKind<T>>>,
    pub(super) total: Option<Summing<T>>,
    pub(super) title: Option<Rc<dyn Fn() -> Element>>,
}

impl<T: 'static> Column<T> {
    pub(super) fn new(look: Look, content: Content<T>) -> Self {
        let (links, editor, copy, compare, filter, total, title) = Default::default();
        Self { look, content: Rc::new(content), links, editor, copy, compare, filter, total, title }
    }

    /// A column of text. It sorts without regard to case or accents, and 2 before 10.
    pub fn text(header: impl Into<String>, text: impl Fn(&T) -> String + 'static) -> Self {
        Self::new(Look::new(header.into(), Some(code_of(&text))), Content::Text(Rc::new(text)))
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
        Self::new(
            Look::new(header.into(), Some(code_of(&template))),
            Content::Template(Rc::new(template)),
        )
    }

    pub(super) fn check(
        header: String,
        id: String,
        compare: impl Fn(&T, &T) -> Ordering + 'static,
    ) -> Self {
        let width = (header.chars().count() as f64 * 6.4 + 16.0).clamp(62.0, 160.0).round();
        Self {
            compare: Some(Rc::new(compare)),
            ..Self::new(Look::new(header, None), Content::Check(id.clone()))
        }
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

    /// Names the column in sorts and layouts. By default that is its header, and when the header is
    /// translated, the list renames it in its sort, layout and filters. What is stored needs an id.
    pub fn id(mut self, id: impl Into<String>) -> Self {
        (self.look.id, self.look.code) = (id.into(), None);
        self
    }

    /// The name that [`Self::id`] gave it, or else its header.
    pub fn identity(&self) -> &str {
        &self.look.id
    }

    /// Its header, as text.
    pub fn label(&self) -> &str {
        &self.look.header
    }

    /// Draws the header. Its text still names the column for screen readers, and in menus.
    pub fn header(mut self, template: impl Fn() -> Element + 'static) -> Self {
        self.title = Some(Rc::new(template));
        self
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
    pub fn editable_if(self, validate: impl Fn(&T, &str) -> Result<(), String> + 'static) -> Self {
        let editor = CellEditor::new(
            |_| String::new(),
            move |row, text| validate(row, text).map(|()| text.to_owned()),
        );
        self.edit_with(CellEditor { write: None, ..editor })
    }

    /// Lets the user edit the cell's value in place, if the list has an `on_edit`.
    pub fn edit_with(mut self, editor: CellEditor<T>) -> Self {
        self.editor = Some(editor);
        self
    }

    /// Lets the user filter by a part of the text.
    pub fn filter_text(self) -> Self {
        self.filtered(FilterKind::Text)
    }

    /// Lets the user filter by a range of numbers.
    pub fn filter_number(self, value: impl Fn(&T) -> f64 + 'static) -> Self {
        self.filtered(FilterKind::Number(Rc::new(move |row| Some(value(row)))))
    }

    /// Lets the user filter by a range of dates.
    pub fn filter_date(self, value: impl Fn(&T) -> Option<NaiveDate> + 'static) -> Self {
        self.filtered(FilterKind::Date(Rc::new(value)))
    }

    /// Lets the user filter by any of these texts. Those of a check column are `Yes` and `No`, in any language.
    pub fn filter_values(self, values: impl IntoIterator<Item: Into<String>>) -> Self {
        self.filtered(FilterKind::Values(values.into_iter().map(Into::into).collect()))
    }

    fn filtered(mut self, kind: FilterKind<T>) -> Self {
        self.filter = Some(Rc::new(kind));
        self
    }

    /// Whether the user can filter by it.
    pub fn has_filter(&self) -> bool {
        self.filter.is_some()
    }

    /// Adds `value` up for the rows that match, under the column and in the header of each group.
    pub fn total<V: Default + Add<Output = V> + 'static>(
        mut self,
        value: impl Fn(&T) -> V + 'static,
        format: impl Fn(V) -> String + 'static,
    ) -> Self {
        self.total = Some(summing(value, format));
        self
    }

    /// Keeps the column in view at that side, while the pinned ones leave room for the others.
    pub fn pinned(mut self, side: Pinned) -> Self {
        self.look.pinned = side;
        self
    }

    /// Widens the column to the widest cell that has been in view, until the user resizes it.
    pub fn fit(mut self) -> Self {
        self.look.fits = true;
        self
    }

    /// Lets its text take several lines. Each row of the list is then as tall as it needs to be.
    pub fn wrap(mut self) -> Self {
        self.look.wraps = true;
        self
    }

    /// Says that no row has anything in it. It then shows only where all the others have room.
    pub fn vacant(mut self, is_vacant: bool) -> Self {
        self.look.is_vacant = is_vacant;
        self
    }

    /// Marks the column that numbers the rows, so that they can be moved while they are sorted by it.
    pub fn position(mut self) -> Self {
        self.look.is_position = true;
        self
    }

    /// Sets the text for the clipboard and for type-ahead. A template has none otherwise.
    pub fn copy_as(mut self, text: impl Fn(&T) -> String + 'static) -> Self {
        self.copy = Some(Rc::new(text));
        self
    }

    /// Sets the width in CSS pixels; for a column that grows, the least width. It follows a larger font size.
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

fn code_of<F: 'static>(_: &F) -> TypeId {
    TypeId::of::<F>()
}

impl<T> Column<T> {
    pub(super) fn passes(&self, row: &T, prepared: &ColumnFilter) -> bool {
        self.filter.as_ref().is_none_or(|kind| kind.passes(row, || self.shown(row), prepared))
    }

    /// A cell's text in the user's language, which matters for a check.
    pub(super) fn worded(&self, text: String, wording: &Wording) -> String {
        match self.check_id().map(|_| text.as_str()) {
            Some("Yes") => wording.yes.to_string(),
            Some("No") => wording.no.to_string(),
            _ => text,
        }
    }

    pub(super) fn check_id(&self) -> Option<&str> {
        if let Content::Check(id) = &*self.content { Some(id) } else { None }
    }

    /// A cell as the user sees it, as far as that is text.
    pub(super) fn shown(&self, row: &T) -> String {
        if let Content::Text(text) = &*self.content { text(row) } else { self.plain(row) }
    }

    /// The text that its editor starts from.
    pub(super) fn draft(&self, row: &T) -> String {
        self.editor
            .as_ref()
            .and_then(|editor| editor.write.as_ref())
            .map_or_else(|| self.shown(row), |write| write(row))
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
            None => text::key(self.plain(a)).cmp(&text::key(self.plain(b))),
        }
    }
}

impl<T> Clone for Column<T> {
    fn clone(&self) -> Self {
        Self {
            look: self.look.clone(),
            content: self.content.clone(),
            links: self.links.clone(),
            editor: self.editor.clone(),
            filter: self.filter.clone(),
            total: self.total.clone(),
            title: self.title.clone(),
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
            && self.editor.is_some() == other.editor.is_some()
            && is_same(&self.filter, &other.filter)
            && is_same(&self.total, &other.total)
            && is_same(&self.title, &other.title)
            && self.links.iter().map(Rc::as_ptr).eq(other.links.iter().map(Rc::as_ptr))
    }
}

fn is_same<P: ?Sized>(one: &Option<Rc<P>>, other: &Option<Rc<P>>) -> bool {
    let address = |part: &Option<Rc<P>>| part.as_ref().map(|part| Rc::as_ptr(part).cast::<()>());
    address(one) == address(other)
}
