//! Groups and subrows: loading them, folding them, and keeping the view in place meanwhile.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

use dioxus::{core::Task, prelude::*};

use super::{
    ListRow, SourceError, Subrows, Totals, ViewMode,
    input::Pick,
    outline::{Outline, Place},
    state::{ListCore, Model},
    subrows::Subrow,
};

/// Rows that follow each other and have one value in the column that a list is grouped by.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// What tells it from the others, and names it in the list's `collapsed`.
    pub key: String,
    /// What its header says.
    pub label: String,
    /// How many rows it has.
    pub count: usize,
    /// What stands at the end of its header, such as a total.
    pub note: String,
    /// What stands under the columns in its header.
    pub totals: Totals,
}

impl Group {
    /// A group whose key is its label.
    pub fn new(label: impl Into<String>, count: usize) -> Self {
        let label = label.into();
        Self { key: label.clone(), label, count, ..Self::default() }
    }

    pub(super) fn title<'a>(&'a self, wording: &'a crate::Wording) -> &'a str {
        if self.label.is_empty() { &wording.no_value } else { &self.label }
    }
}

/// An expanded row.
#[derive(Default)]
pub struct Opened {
    /// Unknown until the row has been loaded in this order.
    index: Option<usize>,
    /// The generation of rows for which its subrows were asked.
    asked: Option<(u64, Task)>,
    pub subrows: Option<Result<Vec<Subrow>, SourceError>>,
}

pub struct Folding<T: ListRow> {
    pub outline: Outline,
    pub groups: Vec<Group>,
    pub subrows: Option<Subrows<T>>,
    pub collapsed: HashSet<String>,
    pub opened: HashMap<T::Key, Opened>,
    grouping: Option<(u64, Task)>,
}

impl<T: ListRow> Default for Folding<T> {
    fn default() -> Self {
        let (outline, groups, subrows, collapsed, opened, grouping) = Default::default();
        Self { outline, groups, subrows, collapsed, opened, grouping }
    }
}

impl<T: ListRow> Folding<T> {
    pub fn forget_groups(&mut self) {
        self.grouping.take().inspect(|(_, task)| task.cancel());
        self.groups.clear();
    }

    pub fn forget_places(&mut self) {
        self.opened.values_mut().for_each(|opened| opened.index = None);
    }

    pub fn opened_at(&self, index: usize) -> Option<&Opened> {
        self.opened.values().find(|opened| opened.index == Some(index))
    }

    /// Whether a row is expanded, if it can be.
    pub fn is_expanded(&self, row: &T) -> Option<bool> {
        (self.subrows.as_ref()?.exist)(row).then(|| self.opened.contains_key(&row.key()))
    }

    pub fn rows_of(&self, group: usize) -> Range<usize> {
        let end_of = |groups| self.groups.iter().take(groups).map(|group| group.count).sum();
        end_of(group)..end_of(group + 1)
    }

    fn group_of(&self, index: usize) -> Option<usize> {
        let mut end = 0;
        self.groups.iter().position(|group| {
            end += group.count;
            index < end
        })
    }
}

impl<T: ListRow> Model<T> {
    /// Lays the lines out again. What is at the top of the view stays there.
    pub fn lay_out(&mut self) {
        let Folding { outline, groups, collapsed, opened, .. } = &mut self.folding;
        let top = self.viewport.visible().start;
        let before = outline.at(top).filter(|_| top > 0);
        // One line stands for subrows that are loading, have failed or have turned out to be none.
        let length = |opened: &Opened| opened.subrows.iter().flatten().flatten().count().max(1);
        let mut expanded: Vec<_> =
            opened.values().filter_map(|opened| Some((opened.index?, length(opened)))).collect();
        expanded.sort_unstable();
        expanded.dedup_by_key(|(index, _)| *index);
        let groups: Vec<_> =
            groups.iter().map(|group| (group.count, !collapsed.contains(&group.key))).collect();
        *outline = match self.view_mode {
            ViewMode::Details => Outline::new(self.rows, &groups, &expanded),
            _ => Outline::new(self.rows, &[], &[]),
        };
        let now = before.and_then(|place| outline.line_of(place)).unwrap_or(top);
        self.viewport.move_rows(outline.lines(), now.cast_signed() - top.cast_signed());
        self.cursor.aside = self.cursor.aside.filter(|place| outline.line_of(*place).is_some());
    }

    pub fn set_rows(&mut self, rows: usize) {
        if std::mem::replace(&mut self.rows, rows) != rows {
            self.lay_out();
        }
    }

    pub fn line_of(&self, index: usize) -> Option<usize> {
        self.folding.outline.line_of(Place::Row(index))
    }

    pub fn cursor_line(&self) -> Option<usize> {
        self.folding.outline.line_of(self.cursor.aside.or(self.cursor.index.map(Place::Row))?)
    }

    pub fn drawn_rows(&self) -> Vec<Range<usize>> {
        self.folding.outline.rows_in(self.viewport.drawn())
    }

    /// Both rows and those between, but for any in collapsed groups.
    pub fn rows_between(&self, one: usize, other: usize) -> Vec<Range<usize>> {
        let (start, end) = (one.min(other), one.max(other) + 1);
        let shown = self.folding.outline.rows_in(0..usize::MAX).into_iter();
        shown
            .map(|rows| rows.start.max(start)..rows.end.min(end))
            .filter(|rows| !rows.is_empty())
            .collect()
    }

    /// Finds the expanded rows among those that are loaded, and says whether any has moved.
    fn place_opened(&mut self) -> bool {
        let (cache, Folding { opened, subrows, .. }) = (&self.cache, &mut self.folding);
        let mut moved = false;
        for (key, opened) in opened {
            let is_it = |row: &T| {
                row.key() == *key && subrows.as_ref().is_some_and(|subrows| (subrows.exist)(row))
            };
            let now = cache
                .position(is_it)
                .or(opened.index.filter(|index| cache.fresh(*index).is_none()));
            moved |= std::mem::replace(&mut opened.index, now) != now;
        }
        moved
    }
}

impl<T: ListRow> ListCore<T> {
    /// Takes in what is collapsed and expanded, and asks for the groups and subrows that are missing.
    pub fn follow_folding(self) {
        let (collapsed, expanded) = (self.collapsed.read(), self.expanded.read());
        self.quietly(|model| {
            let folding = &mut model.folding;
            let mut moved = folding.collapsed != *collapsed;
            if moved {
                folding.collapsed.clone_from(&collapsed);
            }
            for (_, closed) in folding.opened.extract_if(|key, _| !expanded.contains(key)) {
                closed.asked.inspect(|(_, task)| task.cancel());
                moved = true;
            }
            for key in expanded.iter() {
                folding.opened.entry(key.clone()).or_default();
            }
            if model.place_opened() || moved {
                model.lay_out();
            }
        });
        if self.with(|model| model.error.is_none() && model.view_mode == ViewMode::Details) {
            self.fetch_groups();
            self.fetch_subrows();
        }
    }

    fn fetch_groups(self) {
        let ((source, order), generation) =
            (self.query(), self.with(|model| model.cache.generation()));
        let is_asked =
            self.with(|model| model.folding.grouping.is_some_and(|(asked, _)| asked == generation));
        if order.group().is_none() || is_asked || source.is_open_ended {
            return;
        }
        let task = self.spawn(async move {
            match source.rows.groups(&order).await {
                Ok(groups) => self.update(|model| {
                    model.folding.groups = groups;
                    model.lay_out();
                }),
                // The rows are still of use without their headers.
                Err(error) => self.notify(|_| error.to_string()),
            }
        });
        self.quietly(|model| model.folding.grouping.replace((generation, task)))
            .inspect(|(_, old)| old.cancel());
    }

    fn fetch_subrows(self) {
        let Some(Subrows { load, .. }) = self.with(|model| model.folding.subrows.clone()) else {
            return;
        };
        let (generation, due) = self.with(|model| {
            let generation = model.cache.generation();
            let opened = model
                .folding
                .opened
                .values()
                .filter(|opened| opened.asked.is_none_or(|(asked, _)| asked != generation));
            (
                generation,
                opened
                    .filter_map(|opened| model.cache.fresh(opened.index?).cloned())
                    .collect::<Vec<_>>(),
            )
        });
        for row in due {
            let (key, loading) = (row.key(), load(T::clone(&row)));
            let task = self.spawn(async move {
                let subrows = Some(loading.await);
                self.update(|model| {
                    model.folding.opened.entry(key).and_modify(|opened| opened.subrows = subrows);
                    model.lay_out();
                });
            });
            let old = self.quietly(|model| {
                model.folding.opened.get_mut(&row.key())?.asked.replace((generation, task))
            });
            old.inspect(|(_, old)| old.cancel());
        }
    }

    /// Opens or closes a group or a row; with `None`, whichever it is not. Says whether it changed.
    pub fn fold(mut self, place: Place, open: Option<bool>) -> bool {
        let changed = match place {
            Place::Group(number) => {
                let key = self.with(|model| Some(model.folding.groups.get(number)?.key.clone()));
                key.is_some_and(|key| set(&mut self.collapsed.write(), key, open.map(|open| !open)))
            }
            Place::Row(index) => {
                let row = self.with(|model| {
                    model
                        .cache
                        .get(index)
                        .filter(|row| model.folding.is_expanded(row).is_some())
                        .cloned()
                });
                row.is_some_and(|row| set(&mut self.expanded.write(), row.key(), open))
            }
            Place::Subrow(..) => false,
        };
        // Keys may come faster than renders.
        self.follow_folding();
        changed
    }

    pub fn fold_all(mut self, open: bool) {
        let keys = self.with(|model| {
            model.folding.groups.iter().filter(|_| !open).map(|group| group.key.clone()).collect()
        });
        self.collapsed.set(keys);
    }

    /// Scrolls to a row that may be far away, or in a collapsed group.
    pub fn jump_to(self, index: usize) {
        if let Some(group) = self
            .with(|model| model.folding.group_of(index).filter(|_| model.line_of(index).is_none()))
        {
            self.fold(Place::Group(group), Some(true));
        }
        self.update(|model| model.line_of(index).map(|line| model.viewport.jump_to(line)));
    }

    pub fn go_to_line(self, line: usize, pick: Pick) {
        match self.with(|model| model.folding.outline.at(line)) {
            Some(Place::Row(index)) => self.go_to(index, pick, None),
            aside => self.update(|model| {
                model.acting.stop();
                model.viewport.reveal(line);
                (model.cursor.aside, model.cursor.index, model.cursor.key) = (aside, None, None);
            }),
        }
    }

    /// Acts on a key that opens or closes, and says whether it did anything.
    pub fn press_fold(self, key: &Key) -> bool {
        let place = self.with(|model| {
            model
                .cursor
                .aside
                .or(model.cursor.index.map(Place::Row))
                .filter(|_| model.view_mode == ViewMode::Details)
        });
        let Some(place) = place else { return false };
        let is_choice = *key == Key::Enter || *key == Key::Character(" ".into());
        let parent = match (key, place) {
            (Key::ArrowRight, _) => return self.fold(place, Some(true)),
            (Key::ArrowLeft, _) if self.fold(place, Some(false)) => return true,
            (Key::ArrowLeft, Place::Subrow(index, _)) => Some(Place::Row(index)),
            (Key::ArrowLeft, Place::Row(index)) => {
                self.with(|model| model.folding.group_of(index)).map(Place::Group)
            }
            (_, Place::Group(_)) if is_choice => return self.fold(place, None),
            _ => None,
        };
        let line = self.with(|model| model.folding.outline.line_of(parent?));
        line.inspect(|line| self.go_to_line(*line, Pick::Replace)).is_some()
    }
}

/// Puts a key in a set or takes it out, and says whether that changed it.
fn set<K: Eq + std::hash::Hash>(keys: &mut HashSet<K>, key: K, wanted: Option<bool>) -> bool {
    if wanted.unwrap_or(!keys.contains(&key)) { keys.insert(key) } else { keys.remove(&key) }
}
