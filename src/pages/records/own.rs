//! What a list's page hands to the page that all lists share.

use std::rc::Rc;

use dioxus::prelude::*;

use crate::{
    controls::{Checks, Column, Command, Glyph, HoverKey, Subrows, Tick},
    model::{Export, Field, Formats, Money, RecordId, Saved, Summary},
    pages::row::Row,
};

/// All that makes one list's page differ from another's. Whatever a method reads is followed.
pub trait ListPage {
    fn glyph(&self) -> Glyph;

    fn search_prompt(&self) -> &'static str;

    /// Its columns. Fields that have none are offered as hidden ones, at the place given.
    fn columns(&self, formats: Formats) -> (Vec<Column<Row<Saved>>>, usize);

    fn checks(&self) -> Checks<Row<Saved>> {
        Checks::default()
    }

    fn on_tick(&self, _: Tick<Row<Saved>>) {}

    /// It is asked for once.
    fn subrows(&self) -> Option<Subrows<Row<Saved>>> {
        None
    }

    fn hover(&self) -> Option<HoverKey<Row<Saved>>> {
        None
    }

    /// How a record is drawn as a tile, if the list has that view.
    fn tile(&self) -> Option<fn(Saved, Formats) -> Element> {
        None
    }

    /// What the slot holds, beside what every list has there.
    fn pane(&self, _: Slot) -> Element {
        rsx! {}
    }

    /// What can be done to one record, besides editing and deleting it.
    fn commands(&self, _: &Saved) -> Vec<Command> {
        Vec::new()
    }

    /// What is shown of a summary, under its labels.
    fn sums(&self, _: Summary) -> Vec<(&'static str, Money)> {
        Vec::new()
    }

    /// What of a summary stands under which column.
    fn totals(&self, _: Summary) -> Vec<(Field, Money)> {
        Vec::new()
    }

    /// Whether its rows need all the width. Its details are then below it, and on a phone its cells are stacked.
    fn is_wide(&self) -> bool {
        false
    }

    /// The label of what a record's tab exports, and that. With none, records do not open in tabs.
    fn tab_export(&self, _: RecordId) -> Option<(&'static str, Export)> {
        None
    }

    /// Whether a record can be neither edited nor deleted.
    fn is_fixed(&self, _: &Saved) -> bool {
        false
    }

    fn delete_verb(&self) -> &'static str {
        "Delete"
    }

    /// What else comes of deleting the records that add up to this.
    fn consequences(&self, _: Summary, _: Formats) -> String {
        String::new()
    }

    /// A form in place of the one that is made from the list's description.
    fn editor(&self, _: Option<Saved>) -> Option<Element> {
        None
    }

    /// What an empty list says in place of the usual, in a book that is not new.
    fn welcome(&self) -> Option<Element> {
        None
    }
}

/// The places where a list can add to the shared page.
pub enum Slot<'a> {
    /// The first of the buttons beside the title.
    Actions,
    /// Beside the search box.
    Filters,
    AboveList,
    BelowList,
    /// Under a record's name.
    CardHead(&'a Saved),
    /// After its fields and files.
    CardFoot {
        saved: &'a Saved,
        is_tab: bool,
    },
}

/// Provides the list's own part of the page. Call it above `RecordsPage`.
pub fn use_own_provider<T: ListPage + 'static>(make: impl FnOnce() -> T) {
    use_context_provider(|| Own::new(Rc::new(make())));
}

/// It is `Copy`, so that handlers can take it.
pub type Own = CopyValue<Rc<dyn ListPage>>;

pub fn use_own() -> Own {
    use_context()
}
