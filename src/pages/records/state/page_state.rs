//! The signals that the panes of a list's page share.

use dioxus::prelude::*;

use super::{
    prompt::Prompt,
    sort_keys::{to_sort_keys, to_sorts},
};
use crate::{
    controls::{ColumnLayout, Filters, ListState, Selection, SortKey, ViewMode},
    model::{
        Field, Filter, HighlightRule, List, Picked, RecordId, RuleId, SavedRecord, Standing,
        Summary,
    },
    pages::{
        address::view::{Limits, View},
        row::Row,
    },
};

/// How many records matched a filter.
#[derive(Clone)]
pub struct RowCount {
    pub filter: Filter,
    pub count: u64,
}

/// A filter narrowed to a selection.
pub fn picked(filter: Filter, selection: &Selection<RecordId>) -> Filter {
    let mut ids: Vec<RecordId> = selection.keys().copied().collect();
    ids.sort();
    let picked = if selection.is_all() { Picked::Except(ids) } else { Picked::Only(ids) };
    Filter { picked: Some(picked), ..filter }
}

/// The state of a list's page.
#[derive(Clone, Copy, PartialEq)]
pub struct PageState {
    pub list: List,
    pub search: Signal<String>,
    pub standing: Signal<Option<Standing>>,
    /// The highlight rule whose rows alone are shown.
    pub rule: Signal<Option<RuleId>>,
    pub limits: Signal<Limits>,
    /// The filters on columns.
    pub filters: Signal<Filters>,
    pub sort: Signal<Vec<SortKey>>,
    pub group: Signal<Option<Field>>,
    pub mode: Signal<ViewMode>,
    pub layout: Signal<ColumnLayout>,
    /// The id of the active tab. The id of the list's own tab is empty.
    pub tab: Signal<String>,
    pub selection: Signal<Selection<RecordId>>,
    /// The dialog that is open.
    pub prompt: Signal<Option<Prompt>>,
    /// The rules being edited, which colour the list in place of the saved ones.
    pub draft_rules: Signal<Option<Vec<HighlightRule>>>,
    pub search_box: Signal<Option<MountedEvent>>,
    /// The list's saved highlight rules.
    pub rules: Memo<Vec<HighlightRule>>,
    /// The search and all the filters, combined for the book.
    pub filter: Memo<Filter>,
    /// The list's latest count, which may be for an earlier filter.
    pub last_count: Signal<Option<RowCount>>,
    /// The latest sums, with the filter that they are for.
    pub summary: Signal<Option<(Filter, Summary)>>,
    /// The handle of the list view, once that is ready.
    pub list_view: Signal<Option<ListState<Row<SavedRecord>>>>,
}

impl PageState {
    /// Opens a dialog, in place of any that is open.
    pub fn open_prompt(mut self, prompt: Prompt) {
        self.prompt.set(Some(prompt));
    }

    /// Opens a dialog unless one is open. Use this after waiting for the book, so that a dialog
    /// that the user has opened meanwhile stays.
    pub fn open_prompt_if_none(self, prompt: Prompt) {
        if self.prompt.peek().is_none() {
            self.open_prompt(prompt);
        }
    }

    pub fn close_prompt(mut self) {
        self.prompt.set(None);
    }

    pub fn clear_filters(mut self) {
        self.search.set(String::new());
        self.standing.set(None);
        self.rule.set(None);
        self.limits.take();
        self.filters.take();
    }

    /// Selects a record, and clears whatever might hide it.
    pub fn show(mut self, id: RecordId) {
        self.clear_filters();
        self.tab.take();
        self.selection.set(Selection::one(id));
    }

    pub fn deselect(mut self) {
        self.selection.set(Selection::default());
    }

    /// The selected records among those that match: never one that the user cannot see.
    pub fn selected(self) -> Filter {
        picked(self.filter.cloned(), &self.selection.read())
    }

    /// The part of the state that the address holds.
    pub fn view(self) -> View {
        View {
            search: self.search.cloned(),
            sort: to_sorts(self.list, &self.sort.read()),
            standing: self.standing.cloned(),
            rule: self.rule.cloned(),
            limits: self.limits.cloned(),
            filters: self.filters.cloned(),
            group: self.group.cloned(),
            mode: self.mode.cloned(),
        }
    }

    /// Replaces the search, filters, sort, grouping and mode with those of `view`.
    pub fn apply_view(mut self, view: View) {
        self.search.set(view.search);
        self.standing.set(view.standing);
        self.rule.set(view.rule);
        self.limits.set(view.limits);
        self.filters.set(view.filters);
        self.sort.set(to_sort_keys(&view.sort));
        self.group.set(view.group);
        self.mode.set(view.mode);
    }
}

pub fn use_page_state() -> PageState {
    use_context()
}
