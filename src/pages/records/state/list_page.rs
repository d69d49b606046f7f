//! What a list's page hands to the page that all lists share.

use std::rc::Rc;

use dioxus::prelude::*;

use crate::{
    controls::{Checks, Column, Command, Glyph, HoverKey, Subrows, Tick},
    model::{Export, Field, Formats, Money, RecordId, SavedRecord, Summary},
    pages::row::Row,
};

/// Everything that makes one list's page differ from another's.
///
/// When a signal that a method has read changes, the part of the page that called it is redrawn.
pub trait ListPage {
    /// The icon of the list's empty states.
    fn glyph(&self) -> Glyph;

    /// The placeholder of the search box.
    fn search_prompt(&self) -> &'static str;

    /// The list's columns, and the index at which a hidden column is inserted for each field that
    /// has none.
    fn columns(&self, formats: Formats) -> (Vec<Column<Row<SavedRecord>>>, usize);

    /// The list's columns of check boxes.
    fn checks(&self) -> Checks<Row<SavedRecord>> {
        Checks::default()
    }

    /// Called when the user ticks or unticks a box in one of the [`checks`](Self::checks).
    fn on_tick(&self, _tick: Tick<Row<SavedRecord>>) {}

    /// The child rows that a record expands to. This is called only once.
    fn subrows(&self) -> Option<Subrows<Row<SavedRecord>>> {
        None
    }

    /// Links the row under the pointer to another control, such as a chart.
    fn hover(&self) -> Option<HoverKey<Row<SavedRecord>>> {
        None
    }

    /// How a record is drawn as a tile, if the list has that view.
    fn tile(&self) -> Option<fn(SavedRecord, Formats) -> Element> {
        None
    }

    /// The list's own content for a slot, beside what every list has there.
    fn pane(&self, _slot: PageSlot) -> Element {
        rsx! {}
    }

    /// Whether the list's own part of a record's card shows a field, so that the rest need not.
    fn shows_in_card(&self, _field: Field) -> bool {
        false
    }

    /// What can be done to one record, besides editing and deleting it.
    fn commands(&self, _saved: &SavedRecord) -> Vec<Command> {
        Vec::new()
    }

    /// The amounts of a summary to show for the list or a selection, each with its label.
    fn sums(&self, _summary: Summary) -> Vec<(&'static str, Money)> {
        Vec::new()
    }

    /// The amounts of a summary to show in the list's footer, each under its field's column.
    fn totals(&self, _summary: Summary) -> Vec<(Field, Money)> {
        Vec::new()
    }

    /// Whether the rows need the whole width. The details are then below the list, and on a phone
    /// a row's cells are stacked.
    fn is_wide(&self) -> bool {
        false
    }

    /// The label and the export of the button in a record's tab. With `None`, records do not open
    /// in tabs.
    fn tab_export(&self, _id: RecordId) -> Option<(&'static str, Export)> {
        None
    }

    /// Whether a record can be neither edited nor deleted.
    fn is_fixed(&self, _saved: &SavedRecord) -> bool {
        false
    }

    /// The label of the command that deletes records. Adding "d" must make its past tense.
    fn delete_verb(&self) -> &'static str {
        "Delete"
    }

    /// A warning of what else is lost by deleting the records that have this summary.
    fn delete_warning(&self, _summary: Summary, _formats: Formats) -> String {
        String::new()
    }

    /// A form in place of the one that is made from the list's description.
    fn editor(&self, _saved: Option<SavedRecord>) -> Option<Element> {
        None
    }

    /// What an empty list shows in place of the offer to import. In a new book, a list that can be
    /// imported makes the usual offer all the same.
    fn welcome(&self) -> Option<Element> {
        None
    }
}

/// The places where a list can add to the shared page.
pub enum PageSlot<'a> {
    /// The first of the buttons beside the title.
    Actions,
    /// Beside the search box.
    Filters,
    AboveList,
    BelowList,
    /// Under a record's name.
    CardHead(&'a SavedRecord),
    /// After a record's fields and files.
    CardFoot {
        saved: &'a SavedRecord,
        is_tab: bool,
    },
}

/// Provides a [`ListPage`] as context. Call this in the component that draws `RecordsPage`.
pub fn use_list_page_provider<T: ListPage + 'static>(make: impl FnOnce() -> T) {
    use_context_provider(|| ListPageHandle::new(Rc::new(make())));
}

/// A handle on the [`ListPage`]. It is `Copy`, so that event handlers can capture it.
pub type ListPageHandle = CopyValue<Rc<dyn ListPage>>;

pub fn use_list_page() -> ListPageHandle {
    use_context()
}
