//! What a list knows between renders.

use std::{collections::HashSet, rc::Rc};

use dioxus::{core::Task, prelude::*};

use super::{
    Column, ColumnLayout, Edit, Filters, Highlighter, ListRow, ListViewProps, Order, Selection,
    SelectionMode, SortKey, Source, SourceError, ViewMode,
    acting::Acting,
    cache::{RowCache, Ticket},
    cells::Cells,
    check::Ticking,
    edit::Editing,
    folding::Folding,
    foresight::Foreseen,
    moving::Moving,
    outline::Place,
    placement::{Placement, Room},
    print::Sheet,
    totals::Totalling,
    vec_source::Changes,
};
use crate::{
    Anchor, Viewport, Wording,
    platform::Script,
    rows::{Picking, TallRows},
    wording::use_wording,
};

/// The row that the keys act on. Its key finds it again when the rows move.
pub struct Cursor<K> {
    pub index: Option<usize>,
    pub key: Option<K>,
    /// Where a Shift selection reaches from.
    pub anchor: Option<usize>,
    /// The group header or subrow that it is on, while it is on no row.
    pub aside: Option<Place>,
}

#[derive(Clone, PartialEq)]
pub enum OpenMenu<T> {
    Row(T, usize, Anchor),
    Groups(Anchor),
    Column(String, Anchor),
    /// The fields of a column's filter.
    Filter(String),
}

pub struct Model<T: ListRow> {
    pub source: Source<T>,
    pub order: Order<T>,
    pub mode: SelectionMode,
    pub cache: RowCache<T>,
    pub changes: Changes,
    pub viewport: Viewport<TallRows>,
    pub room: Room,
    /// How far it is scrolled sideways.
    pub left: f64,
    pub placement: Placement<T>,
    pub highlight: Highlighter<T>,
    pub totalling: Totalling,
    pub cells: Cells<T>,
    pub moving: Moving<T>,
    pub picking: Picking,
    pub sheet: Option<Sheet<T>>,
    pub script: Script,
    pub on_select: Option<EventHandler<T>>,
    pub view_mode: ViewMode,
    /// How many rows there are thought to be. The viewport counts lines.
    pub rows: usize,
    pub folding: Folding<T>,
    pub editing: Option<Editing<T>>,
    pub editors: u32,
    pub on_edit: Option<EventHandler<Edit<T>>>,
    /// The column of the cell cursor, or of the cell that was last pressed.
    pub pointed: Option<String>,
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
    /// The column whose header is pointed at.
    pub aim: Option<String>,
    pub foreseen: Option<Foreseen<T>>,
    pub acting: Acting,
}

/// A handle on one list. The model is changed silently while rendering, and with notice otherwise.
pub struct ListCore<T: ListRow> {
    model: CopyValue<Model<T>>,
    changed: Signal<()>,
    scope: ScopeId,
    pub selection: Signal<Selection<T::Key>>,
    pub sort: Signal<Vec<SortKey>>,
    pub filters: Signal<Filters>,
    pub layout: Signal<ColumnLayout>,
    pub collapsed: Signal<HashSet<String>>,
    pub expanded: Signal<HashSet<T::Key>>,
}

impl<T: ListRow> Clone for ListCore<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ListRow> Copy for ListCore<T> {}

impl<T: ListRow> PartialEq for ListCore<T> {
    fn eq(&self, other: &Self) -> bool {
        self.filters == other.filters
            && (self.changed, self.selection, self.sort, self.layout, self.collapsed, self.expanded)
                == (
                    other.changed,
                    other.selection,
                    other.sort,
                    other.layout,
                    other.collapsed,
                    other.expanded,
                )
    }
}

/// The owner's signal if there is one, and otherwise one of the list's own.
fn use_two_way<V: Default + 'static>(given: Option<Signal<V>>) -> Signal<V> {
    let own = use_signal(V::default);
    given.unwrap_or(own)
}

pub fn use_list_core<T: ListRow>(props: &ListViewProps<T>) -> ListCore<T> {
    let wording = use_wording();
    let mut model = use_hook(|| {
        CopyValue::new(Model {
            source: props.source.clone(),
            order: Order::of(Vec::new()),
            mode: SelectionMode::None,
            cache: RowCache::default(),
            changes: Changes::default(),
            viewport: Viewport::new(TallRows::default()),
            room: Room::default(),
            left: 0.0,
            placement: Placement::new(&[], &Room::default()),
            highlight: Highlighter::default(),
            totalling: Totalling::default(),
            cells: Cells::default(),
            moving: Moving::default(),
            picking: Picking::default(),
            sheet: None,
            script: Script::default(),
            on_select: None,
            view_mode: ViewMode::Details,
            rows: 0,
            folding: Folding::default(),
            editing: None,
            editors: 0,
            on_edit: None,
            pointed: None,
            cursor: Cursor { index: None, key: None, anchor: None, aside: None },
            error: None,
            menu: None,
            notice: None,
            wording: wording.clone(),
            ticking: Ticking::default(),
            typed: String::new(),
            selection: Selection::default(),
            fetching: None,
            counting: None,
            aim: None,
            foreseen: None,
            acting: Acting::default(),
        })
    });
    model.write().wording = wording;
    let changed = use_signal(|| ());
    changed.read();
    let scope = dioxus::core::current_scope_id();
    ListCore {
        model,
        changed,
        scope,
        selection: use_two_way(props.selection),
        sort: use_two_way(props.sort),
        filters: use_two_way(props.filters),
        layout: use_two_way(props.layout),
        collapsed: use_two_way(props.collapsed),
        expanded: use_two_way(props.expanded),
    }
}

impl<T: ListRow> ListCore<T> {
    pub fn with<R>(self, read: impl FnOnce(&Model<T>) -> R) -> R {
        read(&self.model.read())
    }

    /// The same, for a component that is to be drawn again when the model changes.
    pub fn watch<R>(self, read: impl FnOnce(&Model<T>) -> R) -> R {
        self.changed.read();
        self.with(read)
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
        let handler = self.quietly(|model| {
            model.selection = selection.clone();
            let has_cursor = model.cursor.key.as_ref().is_none_or(|key| selection.contains(key));
            model.on_select.filter(|_| has_cursor && !selection.is_empty())
        });
        if *self.selection.peek() != selection {
            self.selection.set(selection);
            handler.inspect(|&handler| self.take_cursor_row(move |row, _| handler(row)));
        }
    }

    /// The columns in the user's order, without the hidden ones.
    pub fn visible_columns(self) -> Rc<[Column<T>]> {
        self.with(|model| model.placement.visible.clone())
    }

    pub fn move_column(mut self, column: &str, target: &str) {
        let columns = self.with(|model| model.order.columns.clone());
        let looks: Vec<_> = columns.iter().map(|column| &column.look).collect();
        self.layout.write().move_to(&looks, column, target);
    }
}
