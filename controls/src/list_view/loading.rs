//! Keeping a list's rows in step with its props and its view.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    ListRow, ListViewProps, Selection, SourceError, ViewMode,
    sort::within_groups,
    state::{ListCore, Model},
};

impl<T: ListRow> ListCore<T> {
    /// Takes in the props, and asks for whatever is now missing. Called on every render.
    pub fn follow(self, props: &ListViewProps<T>) {
        self.follow_columns(props);
        let selection = self.selection.read().clone();
        let set_from_code = self.quietly(|model| {
            (model.mode, model.on_edit, model.on_select) =
                (props.selection_mode, props.on_edit, props.on_select);
            (model.ticking.checks, model.ticking.handler) = (props.checks.clone(), props.on_tick);
            (model.moving.handler, model.highlight) = (props.on_move, props.highlight.clone());
            model.folding.subrows.clone_from(&props.subrows);
            model.cells.follow(props);
            model.picking.follow(selection.is_empty());
            model.show_as(props.view_mode, props.tile_width);
            std::mem::replace(&mut model.selection, selection.clone()) != selection
        });
        if self.follow_source(props) && selection.is_all() && !set_from_code {
            self.select(Selection::default());
        }
        if let Some(key) = selection.single().filter(|_| set_from_code) {
            self.show(key.clone());
        }
        self.follow_folding();
        self.release_keys(&props.commands);
        if self.with(|model| model.error.is_none()) {
            self.fetch_rows();
            self.fetch_count();
            self.follow_totals(props.totals.as_ref());
            self.foresee();
        }
    }

    /// Takes in the source, the sort and the filters, and says whether "all rows" has come to mean others.
    fn follow_source(self, ListViewProps { source, group_by, .. }: &ListViewProps<T>) -> bool {
        let (sort, filters) =
            (within_groups(&self.sort.read(), group_by.as_deref()), self.filters.read());
        self.quietly(|model| {
            let revision = source.live.as_ref().map_or(0, |read| model.changes.count(&**read));
            let regrouped = model.order.group() != group_by.as_deref()
                || group_by.is_some() && model.order.keys.first() != sort.first();
            let (resorted, refiltered) =
                (regrouped || model.order.keys != sort, model.order.filters != *filters);
            let is_other = model.source != *source;
            let changed = is_other || refiltered || model.order.revision != revision;
            let replaced = refiltered || is_other && !model.source.is_same_source(source);
            if replaced {
                model.ticking.source_replaced();
            }
            if resorted || changed {
                let from_the_top = resorted
                    || refiltered
                    || replaced && !(model.source.in_memory && source.in_memory);
                if regrouped || replaced && from_the_top {
                    model.folding.forget_groups();
                }
                // An equal source is not taken over, since the old one may have sorted already.
                if is_other {
                    model.source = source.clone();
                }
                (model.order.keys, model.order.is_grouped) = (sort, group_by.is_some());
                (model.order.filters, model.order.revision) = (filters.clone(), revision);
                if changed { model.reload(from_the_top, false) } else { model.resort() }
            }
            model.order.reach = if source.is_open_ended { model.cache.total() } else { usize::MAX };
            replaced
        })
    }

    /// How many rows there are or, where that cannot be known, how many have been reached.
    pub async fn count(self) -> Result<usize, SourceError> {
        let (source, order) = self.query();
        if source.is_open_ended { Ok(order.reach) } else { source.rows.count(&order).await }
    }

    /// These rows with their indexes: as they are shown where they are loaded, and otherwise from the source.
    pub async fn rows_at(self, ranges: Vec<Range<usize>>) -> Result<Vec<(usize, T)>, SourceError> {
        let ((source, order), mut all) = (self.query(), Vec::new());
        for range in ranges {
            let shown = |model: &Model<T>, index| {
                Some(T::clone(&model.ticking.shown(model.cache.fresh(index)?)))
            };
            let mut rows: Vec<T> =
                self.with(|model| range.clone().map_while(|index| shown(model, index)).collect());
            let rest = range.start + rows.len()..range.end;
            source.rows.each(&order, rest, &mut |row| rows.push(row)).await?;
            all.extend(range.zip(rows));
        }
        Ok(all)
    }

    pub fn retry(self) {
        self.update(|model| model.reload(false, false));
    }

    pub fn fail(self, error: SourceError) {
        self.update(|model| model.error = Some(error));
    }

    fn fetch_count(self) {
        let (generation, needed) = self.with(|model| {
            let generation = model.cache.generation();
            let asked = model.counting.is_some_and(|(asked, _)| asked == generation);
            (generation, !model.cache.is_counted() && !asked && !model.source.is_open_ended)
        });
        if !needed {
            return;
        }
        let task = self.spawn(async move {
            match self.count().await {
                Ok(total) => self.update(|model| {
                    model.cache.accept_count(generation, total);
                    model.after_loading();
                }),
                Err(error) => self.fail(error),
            }
        });
        self.quietly(|model| model.counting = Some((generation, task)));
    }

    pub fn fetch_rows(self) {
        let wanted = self.quietly(|model| {
            let drawn = model.drawn_rows();
            if let Some((_, task)) =
                model.fetching.take_if(|(ticket, _)| !model.cache.is_useful(ticket, &drawn))
            {
                task.cancel();
            }
            model.cache.wanted(&drawn).filter(|_| model.fetching.is_none())
        });
        let Some(ticket) = wanted else { return };
        let ((source, order), asked) = (self.query(), ticket.clone());
        let task = self.spawn(async move {
            let answer = source.rows.rows(&order, asked.range.clone()).await;
            self.quietly(|model| model.fetching = None);
            match answer {
                Ok(rows) => self.update(|model| {
                    if source.is_open_ended && rows.is_empty() {
                        model.cache.accept_count(
                            asked.generation,
                            model.cache.total().min(asked.range.start),
                        );
                    }
                    model.cache.accept(&asked, rows);
                    model.cache.trim(&model.drawn_rows());
                    model.ticking.loaded(asked.generation);
                    model.after_loading();
                }),
                Err(error) => self.fail(error),
            }
        });
        self.quietly(|model| model.fetching = Some((ticket, task)));
    }

    /// Scrolls to a row that was selected from code, and puts the cursor on it.
    fn show(self, key: T::Key) {
        let (source, order) = self.query();
        let loaded = self.with(|model| model.cache.position(|row| row.key() == key));
        self.quietly(|model| {
            (model.cursor.key, model.cells.corner, model.picking) =
                (Some(key.clone()), None, Default::default())
        });
        self.act(async move {
            let index = match loaded {
                Some(index) => index,
                None => {
                    let Some(index) = source.rows.position(&order, &key).await? else {
                        return Ok(());
                    };
                    // The row may be newer than the count that the list has.
                    let total = self.count().await?;
                    self.quietly(|model| model.set_rows(total));
                    index
                }
            };
            self.quietly(|model| {
                (model.cursor.index, model.cursor.anchor, model.cursor.aside) =
                    (Some(index), Some(index), None)
            });
            self.jump_to(index);
            Ok(())
        });
    }
}

impl<T: ListRow> Model<T> {
    pub fn reload(&mut self, from_the_top: bool, same_count: bool) {
        self.error = None;
        self.forget_foreseen();
        self.counting.take().inspect(|(_, task)| task.cancel());
        if from_the_top {
            self.acting.stop();
            self.viewport.go_to_start();
            (self.ticking.anchor, self.cells.corner) = (None, None);
            if self.source.is_open_ended {
                self.cache.forget_total();
                self.rows = 0;
            }
            (self.cursor.index, self.cursor.anchor, self.cursor.aside) = (None, None, None);
            self.folding.forget_places();
            self.lay_out();
        }
        self.cache.invalidate(&self.drawn_rows(), same_count);
    }

    fn show_as(&mut self, view_mode: ViewMode, tile_width: f64) {
        if std::mem::replace(&mut self.view_mode, view_mode) != view_mode {
            self.editing = None;
            self.lay_out();
        }
        let across =
            if self.room.width.is_finite() { self.room.width / tile_width.max(1.0) } else { 4.0 };
        self.viewport.set_across(if view_mode == ViewMode::Tiles { across as usize } else { 1 });
    }

    pub fn after_loading(&mut self) {
        let total = self.cache.total();
        if self.cache.is_counted() || total > self.rows {
            self.set_rows(total);
        }
        if let Some(editing) = &mut self.editing {
            editing.index =
                self.cache.position(|row| row.key() == editing.row.key()).unwrap_or(editing.index);
        }
        let cursor = &mut self.cursor;
        let found =
            cursor.key.as_ref().and_then(|key| self.cache.position(|row| row.key() == *key));
        if found.is_some() && found != cursor.index {
            (cursor.index, cursor.anchor) = (found, found);
        }
        if self.cache.is_counted() && cursor.index.is_some_and(|index| index >= total) {
            (cursor.index, cursor.anchor) = (total.checked_sub(1), None);
        }
    }
}
