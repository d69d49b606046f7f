//! What a list knows between renders.

use std::rc::Rc;

use dioxus::{core::Task, prelude::*};

use super::{
    Column, ColumnLayout, ListRow, Order, Selection, SelectionMode, SortKey, Source, SourceError,
    cache::{RowCache, Ticket},
    check::Ticking,
};
use crate::controls::{Anchor, Viewport, Wording, wording::use_wording};

/// The row that the keys act on. Its key finds it again when the rows move.
pub struct Cursor<K> {
    pub index: Option<usize>,
    pub key: Option<K>,
    /// Where a Shift selection reaches from.
    pub anchor: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub enum OpenMenu<T> {
    Row(T, Anchor),
    Column(String, Anchor),
}

pub struct Model<T: ListRow> {
    pub source: Source<T>,
    pub order: Order<T>,
    pub mode: SelectionMode,
    pub cache: RowCache<T>,
    pub viewport: Viewport,
    pub width: f64,
    pub tiles: bool,
    pub cursor: Cursor<T::Key>,
    pub error: Option<SourceError>,
    pub menu: Option<OpenMenu<T>>,
    /// What the user has just been told, and a number that tells one telling from the next.
    pub notice: Option<(u32, String)>,
    pub wording: Rc<Wording>,
    pub ticking: Ticking<T>,
    pub typed: String,
    /// The selection as the list last saw it; any other was set from code.
    pub selection: Selection<T::Key>,
    pub fetching: Option<(Ticket, Task)>,
    pub counting: Option<(u64, Task)>,
    /// A move of the selection that is waiting for rows.
    pub acting: Option<Task>,
}

/// A handle on one list. The model is changed silently while rendering, and with notice otherwise.
pub struct ListState<T: ListRow> {
    model: CopyValue<Model<T>>,
    changed: Signal<()>,
    scope: ScopeId,
    pub selection: Signal<Selection<T::Key>>,
    pub sort: Signal<Vec<SortKey>>,
    pub layout: Signal<ColumnLayout>,
}

impl<T: ListRow> Clone for ListState<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ListRow> Copy for ListState<T> {}

impl<T: ListRow> PartialEq for ListState<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.changed, self.selection, self.sort, self.layout)
            == (other.changed, other.selection, other.sort, other.layout)
    }
}

/// The owner's signal if there is one, and otherwise one of the list's own.
fn use_two_way<V: Default + 'static>(given: Option<Signal<V>>) -> Signal<V> {
    let own = use_signal(V::default);
    given.unwrap_or(own)
}

pub fn use_list_state<T: ListRow>(
    source: &Source<T>,
    selection: Option<Signal<Selection<T::Key>>>,
    sort: Option<Signal<Vec<SortKey>>>,
    layout: Option<Signal<ColumnLayout>>,
) -> ListState<T> {
    let (sort, wording) = (use_two_way(sort), use_wording());
    let model = use_hook(|| {
        CopyValue::new(Model {
            source: source.clone(),
            order: Order { keys: sort.peek().clone(), columns: Rc::new([]) },
            mode: SelectionMode::None,
            cache: RowCache::default(),
            viewport: Viewport::default(),
            width: f64::INFINITY,
            tiles: false,
            cursor: Cursor { index: None, key: None, anchor: None },
            error: None,
            menu: None,
            notice: None,
            wording,
            ticking: Ticking::default(),
            typed: String::new(),
            selection: Selection::default(),
            fetching: None,
            counting: None,
            acting: None,
        })
    });
    let changed = use_signal(|| ());
    changed.read();
    let scope = dioxus::core::current_scope_id();
    ListState {
        model,
        changed,
        scope,
        selection: use_two_way(selection),
        sort,
        layout: use_two_way(layout),
    }
}

impl<T: ListRow> ListState<T> {
    pub fn with<R>(self, read: impl FnOnce(&Model<T>) -> R) -> R {
        read(&self.model.read())
    }

    /// Changes the model without a new render.
    pub fn quietly<R>(mut self, change: impl FnOnce(&mut Model<T>) -> R) -> R {
        change(&mut self.model.write())
    }

    pub fn update<R>(mut self, change: impl FnOnce(&mut Model<T>) -> R) -> R {
        self.changed.set(());
        self.quietly(change)
    }

    /// Spawns a task that lives with the list, not with the row whose event began it.
    pub fn spawn(self, task: impl Future<Output = ()> + 'static) -> Task {
        dioxus::core::Runtime::current().in_scope(self.scope, || spawn(task))
    }

    /// Tells the user something for a few seconds.
    pub fn notify(self, text: impl FnOnce(&Wording) -> String) {
        self.update(|model| {
            let number = model.notice.as_ref().map_or(0, |(number, _)| number.wrapping_add(1));
            model.notice = Some((number, text(&model.wording)));
        });
    }

    pub fn query(self) -> (Source<T>, Order<T>) {
        self.with(|model| (model.source.clone(), model.order.clone()))
    }

    pub fn select(mut self, selection: Selection<T::Key>) {
        self.quietly(|model| model.selection = selection.clone());
        if *self.selection.peek() != selection {
            self.selection.set(selection);
        }
    }

    /// The columns in the user's order, without the hidden ones.
    pub fn visible_columns(self) -> Rc<[Column<T>]> {
        self.with(|model| {
            let columns = &model.order.columns;
            let looks: Vec<_> = columns.iter().map(|column| &column.look).collect();
            self.layout
                .read()
                .visible(&looks, model.width)
                .into_iter()
                .map(|index| columns[index].clone())
                .collect()
        })
    }

    pub fn move_column(mut self, column: &str, target: &str) {
        let columns = self.with(|model| model.order.columns.clone());
        let looks: Vec<_> = columns.iter().map(|column| &column.look).collect();
        self.layout.write().move_to(&looks, column, target);
    }
}
