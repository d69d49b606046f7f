//! Pasting and filling down: many cells as one edit, or none.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;
use serde::Deserialize;

use super::{Column, Edit, ListRow, cells::Area, clipboard, state::ListCore};
use crate::{platform::use_script, rows::Refusal};

impl<T: ListRow> ListCore<T> {
    /// The cursor's range. With no cell cursor, the rows that Shift has reached, in the column last pressed.
    fn block_area(self) -> Option<Area> {
        let first = self.column_to_edit();
        self.with(|model| {
            model.cells.on_block?;
            model.area().or_else(|| {
                let (index, place) = (
                    model.cursor.index?,
                    model.pointed_place().or_else(|| model.placement.place_of(&first?.look.id))?,
                );
                Some(Area::between((index, place), (model.cursor.anchor.unwrap_or(index), place)))
            })
        })
    }

    /// One value fills the whole range. A block starts at its first corner, and passes over collapsed groups.
    fn paste(self, text: &str) {
        let (Some(Area { rows, places }), block) = (self.block_area(), clipboard::cells(text))
        else {
            return;
        };
        let (height, width) = (block.len(), block.iter().map(Vec::len).max().unwrap_or_default());
        if height * width <= 1 {
            let Some(only) = block.concat().pop() else { return };
            let rows = self.with(|model| model.rows_between(rows.start, rows.end - 1));
            return self.change_block(rows, places, move |_, _, _| Some(only.clone()));
        }
        let (shown, mut left) =
            (self.with(|model| model.rows_between(rows.start, usize::MAX - 1)), height);
        let take = |rows: Range<usize>| {
            let count = rows.len().min(left);
            left -= count;
            rows.start..rows.start + count
        };
        let rows = shown.into_iter().map(take).collect();
        if self.is_too_large(height * width) {
            return;
        }
        if left > 0 || places.start + width > self.visible_columns().len() {
            return self.notify(|wording| wording.block_overhangs.to_string());
        }
        self.change_block(rows, places.start..places.start + width, move |_, _, (row, column)| {
            block.get(row)?.get(column).cloned()
        });
    }

    /// Copies the first row of the range into the others or, into a single row, the one above it.
    pub fn fill_down(self) -> bool {
        let Some(Area { rows, places }) = self.block_area() else { return false };
        let first = if rows.len() == 1 { rows.start.saturating_sub(1) } else { rows.start };
        let rows = self.with(|model| model.rows_between(first, rows.end - 1));
        self.change_block(rows, places, |top, column, (row, _)| {
            (row > 0).then(|| column.draft(top))
        });
        true
    }

    fn is_too_large(self, cells: usize) -> bool {
        let limit = self.with(|model| model.cells.limit);
        if cells > limit {
            self.notify(|wording| wording.counted(&wording.block_too_large, limit));
        }
        cells > limit
    }

    /// `text` is given the first row, a column, and a cell's place within the block.
    fn change_block(
        self,
        rows: Vec<Range<usize>>,
        places: Range<usize>,
        text: impl Fn(&T, &Column<T>, (usize, usize)) -> Option<String> + 'static,
    ) {
        if self.is_too_large(rows.iter().map(Range::len).sum::<usize>() * places.len()) {
            return;
        }
        let (columns, (refusal, answer)) = (self.visible_columns(), Refusal::new());
        let (checks, wording, handler) = self.with(|model| {
            (model.ticking.checks.clone(), model.wording.clone(), model.cells.on_block)
        });
        let change = async move {
            let (rows, mut edits) =
                (self.rows_at(rows).await.map_err(|error| error.to_string())?, Vec::new());
            for (down, (index, row)) in rows.iter().enumerate() {
                for (across, column) in
                    columns.get(places.clone()).unwrap_or_default().iter().enumerate()
                {
                    let is_new = |text: &String| {
                        ![
                            column.draft(row),
                            checks.seen(column, row, &wording),
                            checks.copied(column, row, &wording),
                        ]
                        .contains(text)
                    };
                    let Some(text) = text(&rows[0].1, column, (down, across)).filter(is_new) else {
                        continue;
                    };
                    let frame = wording
                        .block_refused
                        .replace("{row}", &wording.number(index + 1))
                        .replace("{label}", &column.look.header);
                    let read = match &column.editor {
                        Some(editor) if !checks.linked(column, row).disabled => {
                            (editor.read)(row, &text)
                        }
                        _ => Err(wording.not_editable.to_string()),
                    };
                    let value = read.map_err(|reason| frame.replace("{reason}", &reason))?;
                    edits.push(Edit {
                        row: row.clone(),
                        column: column.look.id.clone(),
                        text,
                        value,
                        refusal: refusal.clone(),
                        frame: Some(frame),
                    });
                }
            }
            drop(refusal);
            handler
                .zip(Some(edits).filter(|edits| !edits.is_empty()))
                .into_iter()
                .for_each(|(handler, edits)| handler(edits));
            answer.await.map_or(Ok(()), Err)
        };
        self.spawn(
            async move { change.await.unwrap_or_else(|reason: String| self.notify(|_| reason)) },
        );
    }
}

/// What list-cells.js reports.
#[derive(Deserialize)]
enum Message {
    /// A line, a column's place, and whether the range is extended to there.
    Reached(usize, usize, bool),
    Pasted(String),
}

/// Follows the pointer among the cells, and the clipboard, for as long as it is rendered.
#[component]
pub fn CellWatcher<T: ListRow>(state: ListCore<T>, id: Rc<str>) -> Element {
    use_script(
        include_str!("../../assets/scripts/list-cells.js"),
        id.to_string(),
        move |message| match message {
            Message::Reached(line, place, is_extending) => {
                state.reach_cell(line, place, is_extending)
            }
            Message::Pasted(text) => state.paste(&text),
        },
    );
    rsx! {}
}
