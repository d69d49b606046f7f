//! What a tree knows between renders, and its requests for children.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use dioxus::{core::Task, prelude::*};

use super::{TreeHandle, TreeNode, TreeSource, outline::Outline};
use crate::{Anchor, Viewport};

pub struct Model<T: TreeNode> {
    pub outline: Outline<T>,
    pub viewport: Viewport,
    /// The line that the keys act on. It is the selected node's, unless it is a status line.
    pub cursor: Option<usize>,
    pub menu: Option<(T, Anchor)>,
    pub typed: String,
    /// The selection as last seen, and whether it is still to be scrolled to.
    pub selected: (Option<T::Key>, bool),
    expanded: HashSet<T::Key>,
    must_lay_out: bool,
    requests: HashMap<Option<T::Key>, Task>,
    stale: HashSet<Option<T::Key>>,
}

pub struct TreeState<T: TreeNode> {
    model: CopyValue<Model<T>>,
    changed: Signal<()>,
    pub handle: TreeHandle<T::Key>,
    pub on_select: EventHandler<T>,
}

impl<T: TreeNode> Clone for TreeState<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: TreeNode> Copy for TreeState<T> {}

impl<T: TreeNode> PartialEq for TreeState<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.changed, self.handle) == (other.changed, other.handle)
    }
}

pub fn use_tree_state<T: TreeNode, S: TreeSource<T>>(
    source: &S,
    handle: TreeHandle<T::Key>,
    on_select: EventHandler<T>,
) -> TreeState<T> {
    let model = use_hook(|| {
        CopyValue::new(Model {
            outline: Outline::default(),
            viewport: Viewport::default(),
            cursor: None,
            menu: None,
            typed: String::new(),
            selected: (None, false),
            expanded: HashSet::new(),
            must_lay_out: true,
            requests: HashMap::new(),
            stale: HashSet::new(),
        })
    });
    let changed = use_signal(|| ());
    changed.read();
    let state =
        TreeState { model, changed, handle, on_select: use_callback(on_select.into_closure()) };
    let mut last_source = use_hook(|| CopyValue::new(source.clone()));
    if *last_source.read() != *source {
        last_source.set(source.clone());
        state.quietly(|model| {
            model.requests.drain().for_each(|(_, task)| task.cancel());
            model.stale.extend(model.outline.loaded.keys().cloned());
        });
    }
    use_effect(move || {
        let mut stale = handle.stale;
        if !stale.is_empty() {
            state.update(|model| model.stale.extend(stale.take()));
        }
    });
    state.follow_handle();
    state.request(source);
    state
}

impl<T: TreeNode> TreeState<T> {
    pub fn with<R>(self, read: impl FnOnce(&Model<T>) -> R) -> R {
        read(&self.model.read())
    }

    pub fn quietly<R>(mut self, change: impl FnOnce(&mut Model<T>) -> R) -> R {
        change(&mut self.model.write())
    }

    pub fn update<R>(mut self, change: impl FnOnce(&mut Model<T>) -> R) -> R {
        self.changed.set(());
        self.quietly(change)
    }

    pub fn retry(self, parent: Option<T::Key>) {
        self.update(|model| {
            model.outline.loaded.remove(&parent);
            model.must_lay_out = true;
        });
    }

    /// Brings the lines and the cursor into step with the expansion and the selection.
    pub fn follow_handle(self) {
        let (expanded, selected) = (self.handle.expanded.read(), self.handle.selected.cloned());
        self.quietly(|model| {
            let moved = std::mem::take(&mut model.must_lay_out) || model.expanded != *expanded;
            if moved {
                model.expanded.clone_from(&expanded);
                model.outline.lay_out(&expanded);
                model.viewport.set_rows(model.outline.lines.len());
            }
            let is_new = model.selected.0 != selected;
            if moved || is_new {
                model.cursor = selected.as_ref().and_then(|key| model.outline.position(key));
                model.selected = (selected, is_new || model.selected.1);
            }
            if let Some(index) = model.cursor.filter(|_| model.selected.1) {
                model.selected.1 = false;
                model.viewport.jump_to(index);
            }
        });
    }

    /// Asks for each open node's children on its own, and drops the requests of closed ones.
    fn request(self, source: &impl TreeSource<T>) {
        let key_of = |node: &Option<Rc<T>>| node.as_ref().map(|node| node.key());
        let wanted: Vec<_> = self.quietly(|model| {
            let open: HashSet<_> = model.outline.open.iter().map(key_of).collect();
            model
                .requests
                .extract_if(|key, _| !open.contains(key))
                .for_each(|(_, task)| task.cancel());
            model.stale.retain(|key| open.contains(key));
            let is_due = |key| {
                !model.requests.contains_key(&key)
                    && (model.stale.contains(&key) || !model.outline.loaded.contains_key(&key))
            };
            model.outline.open.iter().filter(|node| is_due(key_of(node))).cloned().collect()
        });
        for node in wanted {
            let (source, key) = (source.clone(), key_of(&node));
            let task = spawn(async move {
                let children = source
                    .children(node.as_deref())
                    .await
                    .map(|nodes| nodes.into_iter().map(Rc::new).collect());
                self.update(|model| {
                    model.requests.remove(&key_of(&node));
                    model.outline.loaded.insert(key_of(&node), children);
                    model.must_lay_out = true;
                });
            });
            self.quietly(|model| {
                model.stale.remove(&key);
                model.requests.insert(key, task);
            });
        }
    }
}
