//! What the panes of a list page share, and its mirror in the address.

use std::rc::Rc;

use dioxus::prelude::*;

use super::columns::{sort_keys, sorts};
use crate::{
    api,
    controls::{ColumnLayout, Filters, ListState, Selection, SortKey, ViewMode},
    model::{
        Field, Filter, HighlightRule, List, Picked, RecordId, RuleFilter, RuleId, Saved, Standing,
        Summary,
    },
    pages::{
        book::use_book,
        column_filters,
        memory::use_memory,
        parts::{Later, Part},
        route::Route,
        row::Row,
        view::{Limits, View},
    },
};

/// The dialog that is open.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a page has only one")]
pub enum Prompt {
    /// With no record, a new one.
    Edit(Option<Saved>),
    Delete(Filter),
    Import,
    Rules,
    Columns,
    /// The filter of this column, or of any.
    Filter(Option<String>),
    SaveView,
    /// One of the list's own.
    Own(Rc<dyn Fn(Callback) -> Element>),
}

impl Prompt {
    /// `draw` is given what closes the dialog.
    pub fn own(draw: impl Fn(Callback) -> Element + 'static) -> Self {
        Self::Own(Rc::new(draw))
    }

    /// The same for one whose code a browser fetches when it is first opened.
    pub fn later(part: impl Fn(Callback) -> Part + 'static) -> Self {
        Self::own(move |on_close| rsx! { Later { part: part(on_close) } })
    }
}

/// A filter, and how many records match it.
pub type Counted = (Filter, u64);

/// A filter narrowed to a selection.
pub fn picked(filter: Filter, selection: &Selection<RecordId>) -> Filter {
    let mut ids: Vec<RecordId> = selection.keys().copied().collect();
    ids.sort();
    Filter {
        picked: Some(if selection.is_all() { Picked::Except(ids) } else { Picked::Only(ids) }),
        ..filter
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Page {
    pub list: List,
    pub search: Signal<String>,
    pub standing: Signal<Option<Standing>>,
    pub rule: Signal<Option<RuleId>>,
    pub limits: Signal<Limits>,
    pub filters: Signal<Filters>,
    pub sort: Signal<Vec<SortKey>>,
    pub group: Signal<Option<Field>>,
    pub mode: Signal<ViewMode>,
    pub layout: Signal<ColumnLayout>,
    /// The id of the tab that shows. The list's is empty.
    pub tab: Signal<String>,
    pub selection: Signal<Selection<RecordId>>,
    pub prompt: Signal<Option<Prompt>>,
    /// The rules being edited, which colour the list in place of the saved ones.
    pub draft_rules: Signal<Option<Vec<HighlightRule>>>,
    pub search_box: Signal<Option<MountedEvent>>,
    pub rules: Memo<Vec<HighlightRule>>,
    /// What the search and the filters come to.
    pub filter: Memo<Filter>,
    /// What the list last counted.
    pub counted: Signal<Option<Counted>>,
    /// What a filter's records last came to.
    pub summary: Signal<Option<(Filter, Summary)>>,
    pub grid: Signal<Option<ListState<Row<Saved>>>>,
}

impl Page {
    pub fn ask(mut self, prompt: Prompt) {
        self.prompt.set(Some(prompt));
    }

    /// For a prompt that had to wait for the book: one that the user has opened meanwhile stays.
    pub fn ask_unless_busy(self, prompt: Prompt) {
        if self.prompt.peek().is_none() {
            self.ask(prompt);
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

    pub fn view(self) -> View {
        View {
            search: self.search.cloned(),
            sort: sorts(self.list, &self.sort.read()),
            standing: self.standing.cloned(),
            rule: self.rule.cloned(),
            limits: self.limits.cloned(),
            filters: self.filters.cloned(),
            group: self.group.cloned(),
            mode: self.mode.cloned(),
        }
    }

    pub fn look_through(mut self, view: View) {
        self.search.set(view.search);
        self.standing.set(view.standing);
        self.rule.set(view.rule);
        self.limits.set(view.limits);
        self.filters.set(view.filters);
        self.sort.set(sort_keys(&view.sort));
        self.group.set(view.group);
        self.mode.set(view.mode);
    }
}

pub fn use_page() -> Page {
    use_context()
}

pub fn use_page_provider(list: List, open: Option<RecordId>, view: View) -> Page {
    let (book, mut memory, address) = (use_book(), use_memory(), (open, view));
    // A bare address stands for however the list was last looked at.
    let view = use_hook(|| match &address {
        (None, view) if *view == View::default() => {
            View::parse(list, &memory.peek().list(list).query)
        }
        (_, view) => view.clone(),
    });
    let (search, limits) = (use_signal(|| view.search.clone()), use_signal(|| view.limits));
    let (standing, filters) = (use_signal(|| view.standing), use_signal(|| view.filters.clone()));
    let rule = use_signal(|| view.rule);
    let rules = use_memo(move || book.overview.read().rules(list).to_vec());
    let filter = use_memo(move || {
        let rules = rules.read();
        let chosen = rules.iter().position(|known| known.id == rule());
        let rule = chosen.and_then(|index| RuleFilter::at(&rules, index, book.today.cloned()));
        let mut conditions = limits().conditions();
        conditions.extend(
            filters
                .read()
                .iter()
                .flat_map(|(column, filter)| column_filters::conditions(list, column, filter)),
        );
        Filter {
            search: search.read().trim().to_owned(),
            standing: standing(),
            rule,
            conditions,
            ..Filter::all(list)
        }
    });
    let page = use_context_provider(|| Page {
        list,
        search,
        standing,
        rule,
        limits,
        filters,
        sort: Signal::new(sort_keys(&view.sort)),
        group: Signal::new(view.group),
        mode: Signal::new(view.mode),
        layout: Signal::new(memory.peek().list(list).layout),
        tab: Signal::default(),
        selection: Signal::new(open.into_iter().collect()),
        prompt: Signal::new(None),
        draft_rules: Signal::new(None),
        search_box: Signal::new(None),
        rules,
        filter,
        counted: Signal::new(None),
        summary: Signal::new(None),
        grid: Signal::new(None),
    });
    use_address(page, address);
    let mut last = use_hook(|| CopyValue::new(View { search: String::new(), ..view }));
    use_effect(move || {
        let (view, layout) = (View { search: String::new(), ..page.view() }, page.layout.cloned());
        let mut memory = memory.write();
        let remembered = memory.list_mut(list);
        remembered.layout = layout;
        // Following a link to one record is no choice of view.
        if last.replace(view.clone()) != view {
            remembered.query = view.to_string();
        }
    });
    page
}

/// Keeps the page and the address alike, whichever changes.
fn use_address(mut page: Page, address: (Option<RecordId>, View)) {
    // What both last agreed on, so that the echo of one change cannot undo the next.
    let mut agreed = use_hook(|| CopyValue::new(address.clone()));
    let (navigator, mut is_first) = (use_navigator(), use_hook(|| CopyValue::new(true)));
    use_effect(use_reactive((&address,), move |_| {
        let current = dioxus::history::history().current_route().parse();
        if let Ok(Route::Records(list, open, view)) = current
            && list == page.list
            && *agreed.peek() != (open, view.clone())
        {
            agreed.set((open, view.clone()));
            page.tab.take();
            page.look_through(view);
            page.selection.set(open.into_iter().collect());
        }
    }));
    let shown = move || (page.selection.read().single().copied(), page.view());
    let write = use_callback(move |()| {
        let (open, view) = shown();
        let (was_open, old) = std::mem::replace(&mut *agreed.write(), (open, view.clone()));
        // Back undoes a whole step, not each key of a search, move of a slider or row passed on the way down.
        let is_step = was_open.is_some() != open.is_some()
            || old.search.is_empty() != view.search.is_empty()
            || !old.filters.keys().eq(view.filters.keys())
            || View {
                search: view.search.clone(),
                filters: view.filters.clone(),
                limits: Limits { month: old.limits.month, ..view.limits },
                ..old.clone()
            } != view;
        if !is_first.replace(false) && is_step {
            navigator.push(Route::Records(page.list, open, view));
        } else if (was_open, &old) != (open, &view) {
            navigator.replace(Route::Records(page.list, open, view));
        }
    });
    // A browser is busy for some 20 ms after a change of address, so the rows go first.
    let _writing = use_resource(move || async move {
        let (_, view) = shown();
        let is_filtering =
            page.counted.read().as_ref().is_some_and(|(of, _)| *of != *page.filter.read());
        if view != agreed.peek().1 {
            let is_sorting = view.sort != agreed.peek().1.sort;
            api::pause(if is_filtering || is_sorting { 150 } else { 0 }).await;
        }
        write(());
    });
}
