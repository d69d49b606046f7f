//! A tree's state between renders, and its requests for children.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use dioxus::{core::Task, prelude::*};

use super::{
    handle::TreeHandle,
    outline::Outline,
    source::{TreeNode, TreeSource},
    ticks::TreeTicks,
    tree_drop::{DropPlace, TreeDrop},
};
use crate::{Anchor, SelectionMode, Viewport, list_view::folded, rows::Picking};

/// The props of a tree that its state depends on.
#[derive(Clone)]
pub struct TreeOptions<T: TreeNode> {
    pub mode: SelectionMode,
    pub ticks: Option<Signal<TreeTicks<T::Key>>>,
    pub disabled_when: Option<Callback<T, bool>>,
    pub on_select: EventHandler<T>,
    pub on_activate: Option<EventHandler<T>>,
    pub on_drop: Option<EventHandler<TreeDrop<T>>>,
    pub can_drop: Option<Callback<TreeDrop<T>, bool>>,
}

/// All of a tree's state that is not in its handle.
pub struct TreeModel<T: TreeNode> {
    pub outline: Outline<T>,
    pub viewport: Viewport,
    /// The line that the keys act on.
    pub cursor: Option<usize>,
    /// The key of the last node that the cursor was on, to find it again after a layout.
    pub cursor_key: Option<T::Key>,
    /// Where a range that is selected with Shift starts.
    pub anchor: Option<T::Key>,
    /// The node whose context menu is open, and where the menu is.
    pub menu: Option<(T, Anchor)>,
    /// The prefix typed so far, for type-ahead.
    pub typed: String,
    pub picking: Picking,
    /// The nodes that are dragged or cut, with their paths.
    pub lifted: Vec<(T, Vec<T::Key>)>,
    /// The line under the pointer and the place at it, if the lifted nodes may be dropped there.
    pub drop_target: Option<(usize, DropPlace)>,
    /// The handle's selected node, as last seen.
    pub selected: Option<T::Key>,
    /// Whether the selected node is still to be scrolled to.
    pub must_reveal: bool,
    options: TreeOptions<T>,
    expanded: HashSet<T::Key>,
    filter: String,
    must_filter: bool,
    must_lay_out: bool,
    must_request: bool,
    /// How many times the lines have been laid out.
    layouts: usize,
    /// The running requests for children, by their parent's key.
    requests: HashMap<Option<T::Key>, Task>,
    /// The parents whose loaded children are out of date.
    stale: HashSet<Option<T::Key>>,
}

/// A copyable reference to a tree's state.
pub struct TreeCore<T: TreeNode> {
    model: CopyValue<TreeModel<T>>,
    /// Written to redraw the tree.
    changed: Signal<()>,
    /// Redraws other components after a layout that was made while the tree rendered.
    layouts: Signal<usize>,
    pub handle: TreeHandle<T::Key>,
}

impl<T: TreeNode> Clone for TreeCore<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: TreeNode> Copy for TreeCore<T> {}

impl<T: TreeNode> PartialEq for TreeCore<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.changed, self.handle) == (other.changed, other.handle)
    }
}

pub fn use_tree_core<T: TreeNode, S: TreeSource<T>>(
    source: &S,
    filter: &str,
    handle: TreeHandle<T::Key>,
    options: TreeOptions<T>,
) -> TreeCore<T> {
    let model = use_hook(|| {
        CopyValue::new(TreeModel {
            outline: Outline::default(),
            viewport: Viewport::default(),
            cursor: None,
            cursor_key: None,
            anchor: None,
            menu: None,
            typed: String::new(),
            picking: Picking::default(),
            lifted: Vec::new(),
            drop_target: None,
            selected: None,
            must_reveal: false,
            options: options.clone(),
            expanded: HashSet::new(),
            filter: String::new(),
            must_filter: true,
            must_lay_out: true,
            must_request: true,
            layouts: 0,
            requests: HashMap::new(),
            stale: HashSet::new(),
        })
    });
    let changed = use_signal(|| ());
    let mut layouts = use_signal(|| 0);
    changed.read();
    let state = TreeCore { model, changed, layouts, handle };
    let mut last_source = use_hook(|| CopyValue::new(None));
    state.update_without_redraw(|model| {
        model.options = options;
        if last_source.read().as_ref() != Some(source) {
            last_source.set(Some(source.clone()));
            model.set_source(source.clone());
        }
        model.set_filter(folded(filter.trim().to_owned()));
    });
    use_effect(move || {
        let mut stale = handle.stale;
        if !stale.is_empty() {
            state.update(|model| {
                model.stale.extend(stale.take());
                model.must_request = true;
            });
        }
    });
    // A node that is selected from code replaces the whole selection.
    let mut last_selected = use_hook(|| CopyValue::new(None));
    use_effect(move || {
        let selected = handle.selected.cloned();
        let mut selection = handle.selection;
        let is_new = last_selected.replace(selected.clone()) != selected;
        if is_new && !selected.as_ref().is_some_and(|key| selection.peek().contains(key)) {
            selection.set(selected.into_iter().collect());
        }
    });
    state.follow_handle();
    state.request_children(source);
    use_effect(use_reactive((&state.with(|model| model.layouts),), move |(count,)| {
        layouts.set(count)
    }));
    state
}

impl<T: TreeNode> TreeModel<T> {
    fn set_source(&mut self, source: impl TreeSource<T>) {
        for (_, task) in self.requests.drain() {
            task.cancel();
        }
        if source.children_at_hand(None).is_some() {
            self.outline.loaded.clear();
        }
        self.stale.extend(self.outline.loaded.keys().cloned());
        self.outline.in_memory = Rc::new(move |parent| source.children_at_hand(parent));
        self.must_filter = true;
    }

    fn set_filter(&mut self, filter: String) {
        if self.filter != filter {
            self.filter = filter;
            self.outline.filtered = None;
            self.must_filter = true;
            self.viewport.go_to_start();
            self.must_reveal = self.filter.is_empty();
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
    /// Reads the model, without subscribing the current component to it.
    pub fn with<R>(self, read: impl FnOnce(&TreeModel<T>) -> R) -> R {
        read(&self.model.read())
    }

    /// Reads the model, and redraws the current component when the tree changes.
    pub fn watch<R>(self, read: impl FnOnce(&TreeModel<T>) -> R) -> R {
        self.changed.read();
        self.layouts.read();
        self.with(read)
    }

    pub fn update_without_redraw<R>(mut self, change: impl FnOnce(&mut TreeModel<T>) -> R) -> R {
        change(&mut self.model.write())
    }

    /// Changes the model, and redraws the tree.
    pub fn update<R>(mut self, change: impl FnOnce(&mut TreeModel<T>) -> R) -> R {
        self.changed.set(());
        self.update_without_redraw(change)
    }

    pub fn options(self) -> TreeOptions<T> {
        self.with(|model| model.options.clone())
    }

    pub fn node(self, index: usize) -> Option<T> {
        self.with(|model| model.outline.node(index).map(|node| T::clone(node)))
    }

    pub fn enabled_node(self, index: usize) -> Option<T> {
        self.node(index).filter(|node| {
            !self.options().disabled_when.is_some_and(|is_disabled| is_disabled(node.clone()))
        })
    }

    /// Opens or closes a node. During a filter, this leaves the handle's expansion as it was.
    pub fn set_open(self, node: T::Key, open: bool) {
        let is_filtered = self.update(|model| {
            model.must_lay_out = true;
            let Some(filtered) = &mut model.outline.filtered else { return false };
            filtered.opened.insert(node.clone(), open);
            true
        });
        if !is_filtered {
            self.handle.set_open(node, open);
        }
    }

    /// Opens or closes a line's node, or tries a failed line again.
    pub fn toggle(self, index: usize) {
        let Some(line) = self.with(|model| model.outline.lines.get(index).cloned()) else { return };
        match line.node() {
            Some(node) if node.has_children() => self.set_open(node.key(), !line.is_open),
            Some(_) => {}
            None => self.update(|model| {
                let parent = model.outline.parent_of(index);
                if model.outline.loaded.get(&parent).is_some_and(Result::is_err) {
                    model.outline.loaded.remove(&parent);
                    model.must_lay_out = true;
                }
            }),
        }
    }

    /// Brings the lines and the cursor into step with the expansion and the selection.
    pub fn follow_handle(self) {
        let expanded = self.handle.expanded.read();
        let selected = self.handle.selected.cloned();
        let is_none_selected = self.handle.selection.read().is_empty();
        self.update_without_redraw(|model| {
            model.picking.follow(is_none_selected);
            if std::mem::take(&mut model.must_filter) {
                model.outline.apply_filter(&model.filter);
                model.must_lay_out = true;
            }
            if model.expanded != *expanded {
                model.expanded.clone_from(&expanded);
                model.must_lay_out = true;
            }
            let is_laid_out_again = std::mem::take(&mut model.must_lay_out);
            if is_laid_out_again {
                model.outline.lay_out(&expanded);
                model.viewport.set_rows(model.outline.lines.len());
                model.layouts = model.layouts.wrapping_add(1);
                model.must_request = true;
            }
            let is_new = model.selected != selected;
            if is_new {
                model.cursor_key = selected.clone();
                model.anchor = selected.clone();
                model.selected = selected;
                model.must_reveal = true;
            }
            if is_laid_out_again || is_new {
                model.cursor =
                    model.cursor_key.as_ref().and_then(|key| model.outline.position(key));
            }
            if model.must_reveal
                && let Some(index) = model.cursor
            {
                model.must_reveal = false;
                model.viewport.jump_to(index);
            }
        });
    }

    /// Requests each open node's children in a task of its own, and cancels the requests of closed
    /// nodes.
    fn request_children(self, source: &impl TreeSource<T>) {
        if !self.update_without_redraw(|model| std::mem::take(&mut model.must_request)) {
            return;
        }
        let key_of = |node: &Option<Rc<T>>| node.as_ref().map(|node| node.key());
        let wanted: Vec<_> = self.update_without_redraw(|model| {
            if !model.requests.is_empty() {
                let open: HashSet<_> = model.outline.open.iter().map(key_of).collect();
                for (_, task) in model.requests.extract_if(|key, _| !open.contains(key)) {
                    task.cancel();
                }
            }
            model.stale.retain(|key| {
                model.outline.loaded.contains_key(key) || model.requests.contains_key(key)
            });
            let is_due = |key| {
                !model.requests.contains_key(&key)
                    && (model.stale.contains(&key) || !model.outline.loaded.contains_key(&key))
            };
            model.outline.open.iter().filter(|node| is_due(key_of(node))).cloned().collect()
        });
        for node in wanted {
            let source = source.clone();
            let key = key_of(&node);
            let task = spawn(async move {
                let children = source
                    .children(node.as_deref())
                    .await
                    .map(|nodes| nodes.into_iter().map(Rc::new).collect());
                self.update(|model| {
                    model.requests.remove(&key_of(&node));
                    model.outline.loaded.insert(key_of(&node), children);
                    model.must_filter = true;
                });
            });
            self.update_without_redraw(|model| {
                model.stale.remove(&key);
                model.requests.insert(key, task);
            });
        }
    }
}
