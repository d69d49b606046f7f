//! What clicks and keys do to a list.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use super::{
    ListRow, Selection, SelectionMode, SourceError, ViewMode,
    state::{ListCore, Model},
};
use crate::Shortcut;

/// Up to this many rows are selected by key. Beyond it, a selection is of all that match.
const MOST_NAMED: usize = 50_000;

/// What a move does to the selection.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Replace,
    Toggle,
    /// From the anchor, in place of the selection or, with `true`, as well as it.
    Range(bool),
    Keep,
}

impl Pick {
    /// `with_ctrl` is what Ctrl alone means: a click toggles, an arrow key only moves.
    pub fn of(modifiers: Modifiers, with_ctrl: Self) -> Self {
        match (modifiers.shift(), modifiers.ctrl() || modifiers.meta()) {
            (true, ctrl) => Self::Range(ctrl),
            (false, true) => with_ctrl,
            (false, false) => Self::Replace,
        }
    }
}

impl<T: ListRow> ListCore<T> {
    /// Moves the cursor at once, and the selection as soon as the rows' keys are known.
    pub fn go_to(self, index: usize, pick: Pick, clicked: Option<T::Key>) {
        let (pick, anchor, key) = self.update(|model| {
            let pick = match (model.mode, pick) {
                (SelectionMode::None, _) => Pick::Keep,
                (SelectionMode::Single, Pick::Range(_)) => Pick::Replace,
                _ => pick,
            };
            let key = clicked.or_else(|| model.cache.fresh(index).map(|row| row.key()));
            let anchor = model
                .cursor
                .anchor
                .or(model.cursor.index)
                .filter(|_| matches!(pick, Pick::Range(_)));
            model.acting.stop();
            model.picking.is_by_ticks &= pick == Pick::Keep;
            model.reveal(index);
            (model.cursor.index, model.cursor.key, model.cursor.aside) =
                (Some(index), key.clone(), None);
            (pick, *model.cursor.anchor.insert(anchor.unwrap_or(index)), key)
        });
        match (pick, key) {
            (Pick::Keep, _) => {}
            (Pick::Range(add), _) => {
                let ranges = self.with(|model| model.rows_between(anchor, index));
                self.act(async move {
                    for (number, range) in ranges.into_iter().enumerate() {
                        self.select_range(range, add || number > 0).await?;
                    }
                    Ok(())
                });
            }
            (_, Some(key)) => self.select_row(key, pick),
            (_, None) => self.act(async move {
                if let Some(key) = self.keys(index..index + 1).await?.pop() {
                    self.quietly(|model| model.cursor.key = Some(key.clone()));
                    self.select_row(key, pick);
                }
                Ok(())
            }),
        }
    }

    fn select_row(self, key: T::Key, pick: Pick) {
        let mut selection = self.selection.peek().clone();
        let is_multiple = self.with(|model| model.mode == SelectionMode::Multiple);
        if pick == Pick::Toggle && (is_multiple || selection.contains(&key)) {
            selection.toggle(key);
            self.select(selection);
        } else {
            self.select(Selection::one(key));
        }
    }

    async fn select_range(self, range: Range<usize>, add: bool) -> Result<(), SourceError> {
        let (source, _) = self.query();
        let total = if range.len() > MOST_NAMED { self.count().await? } else { usize::MAX };
        let mut selection = if add { self.selection.peek().clone() } else { Selection::default() };
        if !add && !source.in_memory && range.len() > total / 2 {
            selection = Selection::all();
            selection.set(self.keys(0..range.start).await?, false);
            selection.set(self.keys(range.end..total).await?, false);
        } else {
            selection.set(self.keys(range).await?, true);
        }
        self.select(selection);
        Ok(())
    }

    pub async fn keys(self, range: Range<usize>) -> Result<Vec<T::Key>, SourceError> {
        let loaded = self.with(|model| {
            range.clone().map(|index| Some(model.cache.fresh(index)?.key())).collect()
        });
        if let Some(keys) = loaded {
            return Ok(keys);
        }
        let ((source, order), mut keys) = (self.query(), Vec::new());
        for start in range.clone().step_by(MOST_NAMED) {
            keys.extend(source.rows.keys(&order, start..range.end.min(start + MOST_NAMED)).await?);
        }
        Ok(keys)
    }

    /// Scrolls to the cursor's row, and hands it over.
    pub fn with_cursor_row(self, take: impl FnOnce(T, usize) + 'static) {
        self.update(|model| model.cursor.index.map(|index| model.reveal(index)));
        self.take_cursor_row(take);
    }

    /// Hands over the cursor's row, once a move that is under way has arrived.
    pub fn take_cursor_row(self, take: impl FnOnce(T, usize) + 'static) {
        let Some(index) = self.with(|model| model.cursor.index) else { return };
        if let Some(row) = self.with(|model| {
            model
                .cache
                .get(index)
                .filter(|row| model.is_cursor(index, row))
                .map(|row| model.ticking.shown(row))
        }) {
            return take(Rc::unwrap_or_clone(row), index);
        }
        let (source, order) = self.query();
        self.spawn(async move {
            match source.rows.rows(&order, index..index + 1).await {
                Ok(rows) => rows.into_iter().next().map_or((), |row| take(row, index)),
                Err(error) => self.fail(error),
            }
        });
    }

    /// Acts on a key that moves, selects or copies, and says whether it was one.
    pub fn press(self, key: &Key, modifiers: Modifiers) -> bool {
        let with_ctrl = |letter| Shortcut::letter(letter).ctrl().matches(key, modifiers);
        // Windows reports AltGr, which types letters, as Ctrl and Alt together.
        let is_typing = !modifiers.meta() && modifiers.ctrl() == modifiers.alt();
        let (cursor, mode, typed) =
            self.with(|model| (model.cursor.index, model.mode, !model.typed.is_empty()));
        self.quietly(|model| model.picking.is_touch = false);
        match key {
            _ if self.press_cell(key, modifiers) || self.press_move(key, modifiers) => {}
            _ if with_ctrl('d') && self.fill_down() => {}
            _ if self.with(|model| model.cursor.aside.is_none())
                && self.press_check(key, modifiers) => {}
            _ if !modifiers.intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::ALT)
                && self.press_fold(key) => {}
            _ if with_ctrl('c') => self.when_settled(&[], move |_| self.copy()),
            _ if with_ctrl('a') && mode == SelectionMode::Multiple => self.act(async move {
                let total = self.count().await?;
                self.select_range(0..total, false).await
            }),
            Key::Escape if !self.selection.peek().is_empty() => self.select(Selection::default()),
            Key::Character(text) if text == " " && !typed => {
                cursor.inspect(|index| {
                    self.go_to(*index, Pick::of(modifiers | Modifiers::CONTROL, Pick::Toggle), None)
                });
            }
            // Rows can arrive before their count, and the end is then not where it seems.
            Key::End if !self.with(|model| model.cache.is_counted()) => self.act(async move {
                let total = self.count().await?;
                self.quietly(|model| {
                    model.acting.arrive();
                    model.set_rows(total);
                });
                self.with(|model| model.destination(&Key::End))
                    .inspect(|last| self.go_to_line(*last, Pick::of(modifiers, Pick::Keep)));
                Ok(())
            }),
            Key::Character(text) if is_typing => self.type_ahead(text),
            _ => match self.with(|model| model.destination(key)).filter(|_| !modifiers.alt()) {
                Some(line) => self.go_to_line(line, Pick::of(modifiers, Pick::Keep)),
                None => return false,
            },
        }
        true
    }

    fn type_ahead(self, text: &str) {
        let visible = self.visible_columns();
        let (source, order) = self.query();
        let sorted = order
            .keys()
            .get(usize::from(order.is_grouped))
            .and_then(|key| order.column(&key.column));
        let named = visible.iter().filter(|column| column.look.primary);
        let Some(column) =
            sorted.into_iter().chain(named).chain(&*visible).find(|column| column.is_text())
        else {
            return;
        };
        let column = column.look.id.clone();
        let (prefix, from) = self.quietly(|model| {
            model.typed.push_str(text);
            model.cells.corner = None;
            // One letter, or the same one again, goes on to the next row that starts with it.
            let is_repeat =
                text.chars().all(char::is_alphabetic) && model.typed.replace(text, "").is_empty();
            let prefix = if is_repeat { text.to_owned() } else { model.typed.clone() };
            (
                prefix,
                model
                    .cursor
                    .index
                    .map_or(0, |index| index + usize::from(is_repeat || model.typed == text)),
            )
        });
        self.act(async move {
            if let Some(index) = source.rows.find(&order, &column, &prefix, from).await? {
                self.quietly(|model| model.acting.arrive());
                self.jump_to(index);
                self.go_to(index, Pick::Replace, None);
            }
            Ok(())
        });
    }
}

impl<T: ListRow> Model<T> {
    /// Whether a row that is loaded can stand for the cursor's, even while it is being loaded again.
    fn is_cursor(&self, index: usize, row: &T) -> bool {
        self.cache.fresh(index).is_some() || self.cursor.key == Some(row.key())
    }

    pub fn reveal(&mut self, index: usize) {
        self.line_of(index).inspect(|line| self.viewport.reveal(*line));
    }

    /// The line that a key leads to.
    fn destination(&self, key: &Key) -> Option<usize> {
        let last = self.viewport.rows().checked_sub(1)?;
        let step = |by: isize| {
            self.cursor_line()
                .map_or(self.viewport.visible().start, |at| at.saturating_add_signed(by))
        };
        let page = self.viewport.page().cast_signed();
        let index = match key {
            Key::ArrowDown => step(self.viewport.across().cast_signed()),
            Key::ArrowUp => step(-self.viewport.across().cast_signed()),
            Key::ArrowRight if self.view_mode == ViewMode::Tiles => step(1),
            Key::ArrowLeft if self.view_mode == ViewMode::Tiles => step(-1),
            Key::PageDown => step(page),
            Key::PageUp => step(-page),
            Key::Home => 0,
            Key::End => last,
            _ => return None,
        };
        Some(index.min(last))
    }
}
