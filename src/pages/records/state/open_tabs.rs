//! Records that are open in tabs beside their list.

use dioxus::prelude::*;

use super::{list_page::ListPageHandle, page_state::PageState};
use crate::{
    controls::{Command, Tab},
    model::{List, RecordId, SavedRecord},
    pages::{glyphs, parts::Toaster},
};

#[derive(Clone, PartialEq)]
struct OpenRecord {
    list: List,
    id: RecordId,
    name: String,
}

impl OpenRecord {
    fn is(&self, list: List, id: RecordId) -> bool {
        self.list == list && self.id == id
    }

    fn tab_id(&self) -> String {
        self.id.0.to_string()
    }
}

/// The records that are open in tabs, in all lists. The shell provides this as context, so the tabs
/// outlast a visit to another page.
#[derive(Clone, Copy, Default)]
pub struct OpenTabs(Signal<Vec<OpenRecord>>);

impl OpenTabs {
    /// The tabs of one list's open records. `draw` gives the content of each.
    pub fn tabs(
        self,
        list: List,
        list_page: ListPageHandle,
        toaster: Toaster,
        draw: fn(RecordId) -> Element,
    ) -> Vec<Tab> {
        let tab = |record: &OpenRecord| {
            let (label, export) = list_page.read().tab_export(record.id)?;
            let export = Command::new(label, move || {
                spawn(toaster.save_export(export.clone()));
            });
            let tab = Tab::new(&record.name, draw(record.id)).id(record.tab_id());
            Some(tab.closable().command(export.icon(glyphs::EXPORT)))
        };
        self.0.read().iter().filter(|record| record.list == list).filter_map(tab).collect()
    }

    /// The command that opens a record in a tab, if its list has tabs.
    pub fn open_command(
        mut self,
        mut page: PageState,
        list_page: ListPageHandle,
        saved: &SavedRecord,
    ) -> Option<Command> {
        list_page.read().tab_export(saved.id)?;
        let name = saved.record.name().to_owned();
        let record = OpenRecord { list: page.list, id: saved.id, name };
        let open = move || {
            let is_open = self.0.iter().any(|other| other.is(record.list, record.id));
            if !is_open {
                self.0.push(record.clone());
            }
            page.tab.set(record.tab_id());
        };
        Some(Command::new("Open in a tab", open).icon(glyphs::TAB))
    }

    /// Gives a record's tab the name that the record now has.
    pub fn rename(mut self, saved: &SavedRecord) {
        let list = saved.record.list();
        if let Some(record) = self.0.write().iter_mut().find(|record| record.is(list, saved.id)) {
            saved.record.name().clone_into(&mut record.name);
        }
    }

    pub fn close(mut self, list: List, tab_id: &str) {
        self.0.retain(|record| record.list != list || record.tab_id() != tab_id);
    }
}
