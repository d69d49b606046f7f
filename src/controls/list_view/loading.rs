//! Keeping a list's rows in step with its props and its view.

use dioxus::prelude::*;

use super::{
    Column, ListRow, Selection, SelectionMode, Source, SourceError,
    cache::PAGE,
    state::{ListState, Model},
};

impl<T: ListRow> ListState<T> {
    /// Takes in the props, and asks for whatever is now missing. Called on every render.
    pub fn follow(self, source: &Source<T>, columns: &[Column<T>], mode: SelectionMode) {
        let (sort, selection) = (self.sort.read().clone(), self.selection.read().clone());
        let (replaced, set_from_code) = self.quietly(|model| {
            model.mode = mode;
            if *model.order.columns != *columns {
                model.order.columns = columns.into();
            }
            let (resorted, changed) = (model.order.keys != sort, model.source != *source);
            let replaced = changed && !model.source.is_same_source(source);
            if replaced {
                model.ticking.source_replaced();
            }
            if resorted || changed {
                let from_the_top =
                    resorted || replaced && !(model.source.in_memory && source.in_memory);
                (model.source, model.order.keys) = (source.clone(), sort);
                model.reload(from_the_top, !changed);
            }
            (replaced, std::mem::replace(&mut model.selection, selection.clone()) != selection)
        });
        if replaced && selection.is_all() && !set_from_code {
            self.select(Selection::default());
        }
        if let Some(key) = selection.single().filter(|_| set_from_code) {
            self.show(key.clone());
        }
        if self.with(|model| model.error.is_none()) {
            self.fetch_count();
            self.fetch_rows();
        }
    }

    pub fn retry(self) {
        self.update(|model| model.reload(false, false));
    }

    pub fn fail(self, error: SourceError) {
        self.update(|model| model.error = Some(error));
    }

    fn fetch_count(self) {
        let (source, generation, needed) = self.with(|model| {
            let generation = model.cache.generation();
            let asked = model.counting.is_some_and(|(asked, _)| asked == generation);
            (model.source.clone(), generation, !model.cache.is_counted() && !asked)
        });
        if !needed {
            return;
        }
        let task = self.spawn(async move {
            match source.rows.count().await {
                Ok(total) => self.update(|model| {
                    model.cache.accept_count(generation, total);
                    model.after_loading();
                }),
                Err(error) => self.fail(error),
            }
        });
        self.quietly(|model| model.counting = Some((generation, task)));
    }

    fn fetch_rows(self) {
        let wanted = self.quietly(|model| {
            let drawn = model.viewport.drawn();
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
                    model.cache.accept(&asked, rows);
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
        self.quietly(|model| model.cursor.key = Some(key.clone()));
        self.act(async move {
            let index = match loaded {
                Some(index) => index,
                None => {
                    let Some(index) = source.rows.position(&order, &key).await? else {
                        return Ok(());
                    };
                    // The row may be newer than the count that the list has.
                    let total = source.rows.count().await?;
                    self.quietly(|model| model.viewport.set_rows(total));
                    index
                }
            };
            self.update(|model| {
                (model.cursor.index, model.cursor.anchor) = (Some(index), Some(index));
                model.viewport.jump_to(index);
            });
            Ok(())
        });
    }

    /// Runs a move of the selection that needs the source, in place of any that is still waiting.
    pub fn act(self, action: impl Future<Output = Result<(), SourceError>> + 'static) {
        self.quietly(Model::stop_acting);
        let task = self.spawn(async move {
            let outcome = action.await;
            self.quietly(|model| model.acting = None);
            outcome.unwrap_or_else(|error| self.fail(error));
        });
        self.quietly(|model| model.acting = Some(task));
    }
}

impl<T: ListRow> Model<T> {
    pub fn stop_acting(&mut self) {
        self.acting.take().inspect(|task| task.cancel());
    }

    pub fn reload(&mut self, from_the_top: bool, same_count: bool) {
        self.error = None;
        self.counting.take().inspect(|(_, task)| task.cancel());
        if from_the_top {
            self.stop_acting();
            self.viewport.go_to_start();
            self.ticking.anchor = None;
            (self.cursor.index, self.cursor.anchor) = (None, None);
        }
        let drawn = self.viewport.drawn();
        self.cache.invalidate(drawn.start..drawn.end.max(PAGE), same_count);
    }

    fn after_loading(&mut self) {
        let (cursor, total) = (&mut self.cursor, self.cache.total());
        if self.cache.is_counted() || total > self.viewport.rows() {
            self.viewport.set_rows(total);
        }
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
