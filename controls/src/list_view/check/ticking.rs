//! From a click on a box to its owner, one tick at a time, and back.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use super::{Checks, Obstacle, Tally, Tick, TickRows};
use crate::{
    ListRow, SourceError, ViewMode, Wording,
    list_view::{input::Pick, state::ListCore},
    rows::Refusal,
};

/// A tick that the rows do not show yet by themselves.
struct Pending<T: ListRow> {
    tick: Tick<T>,
    /// Once it is saved: the generation of rows that will have it.
    shown_by: Option<u64>,
}

pub struct Ticking<T: ListRow> {
    pub checks: Checks<T>,
    pub handler: Option<EventHandler<Tick<T>>>,
    /// The check that Space toggles, if the user has chosen one.
    pub active: Option<String>,
    /// The row that a tick with Shift reaches from.
    pub anchor: Option<usize>,
    pending: Vec<Pending<T>>,
    is_saving: bool,
}

impl<T: ListRow> Default for Ticking<T> {
    fn default() -> Self {
        Self {
            checks: Checks::default(),
            handler: None,
            active: None,
            anchor: None,
            pending: Vec::new(),
            is_saving: false,
        }
    }
}

impl<T: ListRow> Ticking<T> {
    /// A row as it will be. A tick of all rows is not shown early: its owner may ask first.
    pub fn shown(&self, row: &Rc<T>) -> Rc<T> {
        if self.pending.is_empty() {
            return row.clone();
        }
        let mut row = T::clone(row);
        self.pending
            .iter()
            .filter(|pending| pending.tick.rows != TickRows::All)
            .for_each(|pending| pending.tick.apply(&mut row));
        Rc::new(row)
    }

    /// Drops the ticks of all rows that are still waiting their turn, when "all" comes to mean others.
    pub fn source_replaced(&mut self) {
        let mut is_waiting = false;
        self.pending.retain(|pending| {
            pending.shown_by.is_some()
                || !std::mem::replace(&mut is_waiting, true)
                || pending.tick.rows != TickRows::All
        });
    }

    /// Forgets the ticks that rows of this generation have.
    pub fn loaded(&mut self, generation: u64) {
        self.pending
            .retain(|pending| pending.shown_by.is_none_or(|shown_by| shown_by > generation));
    }
}

impl Obstacle {
    pub(crate) fn worded(&self, wording: &Wording) -> String {
        match self {
            Self::Off => wording.check_off.to_string(),
            Self::Requires(other) => wording.check_requires.replace("{check}", other),
            Self::HeldBy(other) => wording.check_held.replace("{check}", other),
            Self::Other(reason) => reason.clone(),
        }
    }
}

impl<T: ListRow> ListCore<T> {
    /// Toggles a row's box and selects the row. With `extend`, the rows back to the last box go with it.
    pub(crate) fn toggle(self, check: &str, row: T, index: usize, extend: bool) {
        let (checks, anchor) = self.update(|model| {
            model.ticking.active = Some(check.to_owned());
            (model.ticking.checks.clone(), model.ticking.anchor.replace(index))
        });
        let is_selection = checks.view_ticks(check) == Some(self.selection);
        let is_by_ticks =
            self.selection.peek().is_empty() || self.with(|model| model.picking.is_by_ticks);
        let is_picking = self.with(|model| model.picking.is_on);
        self.go_to(
            index,
            if is_selection || is_picking { Pick::Keep } else { Pick::Replace },
            Some(row.key()),
        );
        self.quietly(|model| model.picking.is_by_ticks = is_by_ticks && !is_selection);
        if checks.get(check).is_some_and(|check| !check.has_box(&row)) {
            return;
        }
        if let Some(obstacle) = checks.obstacle(check, &row) {
            return self.notify(|wording| obstacle.worded(wording));
        }
        let (check, value) = (check.to_owned(), !checks.is_ticked(check, &row));
        match anchor.filter(|anchor| extend && *anchor != index) {
            None => self.tick(check, value, TickRows::One(row)),
            Some(anchor) => {
                self.tick_ranges(check, value, self.with(|model| model.rows_between(anchor, index)))
            }
        }
    }

    /// Sets the box of every row of the source.
    pub(crate) fn toggle_all(self, check: String, value: bool) {
        if self.with(|model| model.ticking.checks.view_ticks(&check).is_none()) {
            return self.tick(check, value, TickRows::All);
        }
        // By key, so that the ticks stay on these rows whatever the filter becomes.
        self.spawn(async move {
            match self.count().await {
                Ok(total) => self.tick_ranges(check, value, Vec::from_iter(Some(0..total))),
                Err(error) => self.fail(error),
            }
        });
    }

    pub(super) fn tick_ranges(self, check: String, value: bool, ranges: Vec<Range<usize>>) {
        self.spawn(async move {
            let mut keys = Vec::new();
            for range in ranges {
                match self.keys_to_tick(&check, range).await {
                    Ok(more) => keys.extend(more),
                    Err(error) => return self.fail(error),
                }
            }
            self.tick(check, value, TickRows::Several(keys.into_iter().collect()));
        });
    }

    /// A bound check's links are for its owner to keep; a view check's are kept here.
    async fn keys_to_tick(
        self,
        check: &str,
        range: Range<usize>,
    ) -> Result<Vec<T::Key>, SourceError> {
        let checks = self.with(|model| model.ticking.checks.clone());
        if checks.view_ticks(check).is_none() || !checks.is_conditional(check) {
            return self.keys(range).await;
        }
        let ((source, order), mut keys) = (self.query(), Vec::new());
        let mut take =
            |row: T| keys.extend(checks.obstacle(check, &row).is_none().then(|| row.key()));
        source.rows.each(&order, range, &mut take).await?;
        Ok(keys)
    }

    fn tick(self, check: String, value: bool, rows: TickRows<T>) {
        let (checks, handler) =
            self.with(|model| (model.ticking.checks.clone(), model.ticking.handler));
        let view_ticks = checks.view_ticks(&check);
        let tick = Tick { checks, check, value, rows, refusal: Refusal::default() };
        if let Some(mut ticks) = view_ticks {
            let mut keys = ticks.peek().clone();
            match &tick.rows {
                TickRows::One(row) => keys.set([row.key()], value),
                TickRows::Several(several) => keys.set(several.keys().cloned(), value),
                TickRows::All => {}
            }
            if ticks == self.selection {
                self.select(keys)
            } else {
                ticks.set(keys)
            }
            return handler.map_or((), |handler| handler(tick));
        }
        let was_saving = self.update(|model| {
            model.ticking.pending.push(Pending { tick, shown_by: None });
            std::mem::replace(&mut model.ticking.is_saving, true)
        });
        if !was_saving {
            self.spawn(self.save_ticks());
        }
    }

    /// In order, since a tick may rest on the one before it.
    async fn save_ticks(self) {
        let unsaved = |pending: &Pending<T>| pending.shown_by.is_none();
        while let Some(tick) = self.with(|model| {
            model
                .ticking
                .pending
                .iter()
                .find(|pending| unsaved(pending))
                .map(|pending| pending.tick.clone())
        }) {
            let (refusal, answer) = Refusal::new();
            let tick = Tick { refusal, ..tick };
            // With no handler the tick is dropped here, which ends the wait.
            self.with(|model| model.ticking.handler)
                .zip(Some(tick))
                .into_iter()
                .for_each(|(handler, tick)| handler(tick));
            let refusal = answer.await;
            self.update(|model| {
                model.reload(false, false);
                let generation = model.cache.generation();
                match refusal {
                    Some(_) => model.ticking.pending.retain(|pending| !unsaved(pending)),
                    None => model
                        .ticking
                        .pending
                        .iter_mut()
                        .filter(|pending| unsaved(pending))
                        .take(1)
                        .for_each(|pending| pending.shown_by = Some(generation)),
                }
            });
            refusal.into_iter().for_each(|reason| self.notify(|_| reason));
        }
        self.quietly(|model| model.ticking.is_saving = false);
    }

    /// Acts on Space in a group's header, which toggles its box if it has any, and says whether it did.
    pub(crate) fn press_group_check(self, group: usize) -> bool {
        let Some(check) = self.active_check() else { return false };
        let ((source, order), checks, rows) = (
            self.query(),
            self.with(|model| model.ticking.checks.clone()),
            self.with(|model| model.folding.rows_of(group)),
        );
        self.spawn(async move {
            let mut tally = Tally::default();
            let counted = source
                .rows
                .each(&order, rows.clone(), &mut |row| checks.count_in(&mut tally, &check, &row))
                .await;
            counted.map_or_else(
                |error| self.fail(error),
                |()| self.tick_ranges(check, tally.open > 0, vec![rows]),
            );
        });
        true
    }

    /// The visible check that Space toggles: the cell cursor's, or with none the one last used, or else the first.
    pub(crate) fn active_check(self) -> Option<String> {
        if let Some((_, place)) = self.with(|model| model.cell()) {
            return self.visible_columns().get(place)?.check_id().map(str::to_owned);
        }
        let visible = if self.with(|model| model.view_mode != ViewMode::Details) {
            Vec::new()
        } else {
            self.visible_checks()
        };
        self.with(|model| model.ticking.active.clone())
            .filter(|active| visible.contains(active))
            .or(visible.into_iter().next())
    }

    fn visible_checks(self) -> Vec<String> {
        self.visible_columns()
            .iter()
            .filter_map(|column| column.check_id().map(str::to_owned))
            .collect()
    }

    /// Acts on a key that chooses or toggles a box, and says whether it was one.
    pub(crate) fn press_check(self, key: &Key, modifiers: Modifiers) -> bool {
        let Some(active) = self.active_check().filter(|_| {
            !modifiers.intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::ALT)
        }) else {
            return false;
        };
        match key {
            Key::Character(text) if text == " " && self.with(|model| model.typed.is_empty()) => {
                self.with_cursor_row(move |row, index| {
                    self.toggle(&active, row, index, modifiers.shift())
                });
            }
            Key::ArrowLeft | Key::ArrowRight if !self.with(|model| model.cells.has_cursor) => {
                let visible = self.visible_checks();
                let step = if *key == Key::ArrowRight { 1 } else { -1 };
                let place = visible
                    .iter()
                    .position(|check| *check == active)
                    .and_then(|place| place.checked_add_signed(step));
                // Beyond the outermost box, the key scrolls sideways as it does in any list.
                let Some(next) = place.and_then(|place| visible.get(place)) else { return false };
                self.update(|model| {
                    model.ticking.active = Some(next.clone());
                    model.placement.place_of(next).inspect(|place| model.draw_column(*place));
                });
            }
            _ => return false,
        }
        true
    }
}
