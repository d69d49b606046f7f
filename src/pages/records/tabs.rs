//! Records that are open in tabs beside their list.

use dioxus::prelude::*;

use super::{own::Own, state::Page};
use crate::{
    controls::{Command, Tab},
    model::{List, RecordId, Saved},
    pages::{glyphs, parts::Toaster},
};

#[derive(Clone, PartialEq)]
struct Open {
    list: List,
    id: RecordId,
    name: String,
}

/// They are kept outside the pages, and so outlast a visit to another.
#[derive(Clone, Copy, Default)]
pub struct OpenTabs(Signal<Vec<Open>>);

impl OpenTabs {
    pub fn of(
        self,
        list: List,
        own: Own,
        toaster: Toaster,
        draw: fn(RecordId) -> Element,
    ) -> Vec<Tab> {
        let tab = |open: &Open| {
            let (label, export) = own.read().tab_export(open.id)?;
            let export = Command::new(label, move || {
                spawn(toaster.deliver(export.clone()));
            });
            let tab = Tab::new(&open.name, draw(open.id)).id(open.id.0.to_string());
            Some(tab.closable().command(export.icon(glyphs::EXPORT)))
        };
        self.0.read().iter().filter(|open| open.list == list).filter_map(tab).collect()
    }

    /// Gives a record's tab the name that the record now has.
    pub fn rename(mut self, saved: &Saved) {
        let is_its = |open: &&mut Open| (open.list, open.id) == (saved.record.list(), saved.id);
        if let Some(open) = self.0.write().iter_mut().find(is_its) {
            saved.record.name().clone_into(&mut open.name);
        }
    }

    pub fn close(mut self, list: List, tab: &str) {
        self.0.retain(|open| open.list != list || open.id.0.to_string() != tab);
    }
}

pub fn open_command(
    OpenTabs(mut tabs): OpenTabs,
    mut page: Page,
    own: Own,
    saved: &Saved,
) -> Option<Command> {
    let open = Open { list: page.list, id: saved.id, name: saved.record.name().to_owned() };
    let action = move || {
        if !tabs.iter().any(|other| (other.list, other.id) == (open.list, open.id)) {
            tabs.push(open.clone());
        }
        page.tab.set(open.id.0.to_string());
    };
    own.read().tab_export(saved.id).map(|_| Command::new("Open in a tab", action).icon(glyphs::TAB))
}
