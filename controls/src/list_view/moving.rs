//! Moving a row to another place, by a drag or by keys.

use std::{collections::VecDeque, rc::Rc};

use dioxus::prelude::*;

use super::{
    ListRow, SourceError, ViewMode,
    input::Pick,
    outline::Place,
    state::{ListCore, Model},
};
use crate::{platform::use_script, rows::Refusal};

/// A row that is to take another's place, for the list's owner to save. The next waits until this is dropped.
#[derive(Clone)]
pub struct RowMove<T> {
    row: T,
    target: T,
    places: (usize, usize),
    refusal: Refusal,
}

impl<T: ListRow> RowMove<T> {
    /// The row that is moved.
    pub fn row(&self) -> &T {
        &self.row
    }

    /// The row whose place it takes. That one and those between make way.
    pub fn target(&self) -> &T {
        &self.target
    }

    /// Where it is and where it goes, among the rows that are shown.
    pub fn places(&self) -> (usize, usize) {
        self.places
    }

    /// Makes the move in the rows, whatever filters hide some of them.
    pub fn apply(&self, rows: &mut Vec<T>) {
        let place = |wanted: &T| rows.iter().position(|row| row.key() == wanted.key());
        if let (Some(from), Some(to)) = (place(&self.row), place(&self.target)) {
            let row = rows.remove(from);
            rows.insert(to, row);
        }
    }

    /// Tells the user why the row stays where it is.
    pub fn refuse(&self, reason: impl Into<String>) {
        self.refusal.refuse(reason.into());
    }
}

#[derive(Clone, Copy)]
pub enum Goal {
    By(isize),
    To(usize),
}

pub struct Moving<T> {
    pub handler: Option<EventHandler<RowMove<T>>>,
    /// The first is under way.
    waiting: VecDeque<(T, Goal)>,
}

impl<T> Default for Moving<T> {
    fn default() -> Self {
        Self { handler: None, waiting: VecDeque::new() }
    }
}

impl<T: ListRow> Model<T> {
    pub fn offers_moves(&self) -> bool {
        self.moving.handler.is_some() && self.view_mode != ViewMode::Tiles
    }

    /// In any other order a row would not stay where it is put.
    pub fn is_in_own_order(&self) -> bool {
        let is_position = |id| self.order.column(id).is_some_and(|column| column.look.is_position);
        !self.order.is_grouped && self.order.keys.first().is_none_or(|key| is_position(&key.column))
    }
}

impl<T: ListRow> ListCore<T> {
    /// Acts on Alt with an arrow, and says whether it was that.
    pub fn press_move(self, key: &Key, modifiers: Modifiers) -> bool {
        match key {
            _ if !modifiers.alt() || !self.with(Model::offers_moves) => return false,
            Key::ArrowUp => self.move_cursor_row(Goal::By(-1)),
            Key::ArrowDown => self.move_cursor_row(Goal::By(1)),
            _ => return false,
        }
        true
    }

    pub fn move_cursor_row(self, goal: Goal) {
        if !self.with(Model::is_in_own_order) {
            return self.notify(|wording| wording.move_sorted.to_string());
        }
        self.take_cursor_row(move |row, _| {
            self.quietly(|model| model.moving.waiting.push_back((row, goal)));
            if self.with(|model| model.moving.waiting.len() == 1) {
                self.spawn(self.save_moves());
            }
        });
    }

    /// One at a time, since each starts where the last has left its row.
    async fn save_moves(self) {
        while let Some((row, goal)) = self.with(|model| model.moving.waiting.front().cloned()) {
            if let Err(error) = self.save_move(row, goal).await {
                self.quietly(|model| model.moving.waiting.clear());
                return self.notify(|_| error.to_string());
            }
            self.quietly(|model| model.moving.waiting.pop_front());
        }
    }

    async fn save_move(self, row: T, goal: Goal) -> Result<(), SourceError> {
        let ((source, order), key) = (self.query(), row.key());
        let Some(from) = source.rows.position(&order, &key).await? else { return Ok(()) };
        let to = match goal {
            Goal::By(step) => from.saturating_add_signed(step),
            Goal::To(to) => to,
        };
        let Some(target) = source.rows.rows(&order, to..to + 1).await?.pop().filter(|_| to != from)
        else {
            return Ok(());
        };
        let (refusal, answer) = Refusal::new();
        let moved = RowMove { row, target, places: (from, to), refusal };
        self.with(|model| model.moving.handler)
            .zip(Some(moved))
            .into_iter()
            .for_each(|(handler, moved)| handler(moved));
        if let Some(reason) = answer.await {
            return Err(SourceError::new(reason));
        }
        self.update(|model| {
            model.reload(false, true);
            model.reveal(to);
        });
        self.notify(|wording| wording.moved.replace("{row}", &wording.number(to + 1)));
        Ok(())
    }
}

/// Follows the dragging of rows, for as long as it is rendered.
#[component]
pub fn DragWatcher<T: ListRow>(state: ListCore<T>, id: Rc<str>) -> Element {
    use_script(
        concat!(
            include_str!("../../assets/scripts/drag.js"),
            include_str!("../../assets/scripts/list-moving.js")
        ),
        id.to_string(),
        move |(line, is_dropped): (usize, bool)| match state
            .with(|model| model.folding.outline.at(line))
        {
            Some(Place::Row(index) | Place::Subrow(index, _)) if is_dropped => {
                state.move_cursor_row(Goal::To(index))
            }
            Some(Place::Row(index)) => state.go_to(index, Pick::Replace, None),
            _ => {}
        },
    );
    rsx! {}
}
