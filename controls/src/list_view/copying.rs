//! Ctrl+C: the selected rows, or the cell cursor's range.

use dioxus::prelude::*;

use super::{Checks, ListRow, clipboard, state::ListCore};
use crate::platform::run_script;

const MOST_ROWS: usize = 50_000;

impl<T: ListRow> ListCore<T> {
    pub fn copy(self) {
        let ((source, order), columns) = (self.query(), self.visible_columns());
        let mut selection = self.selection.peek().clone();
        if selection.is_empty() {
            selection = self.with(|model| model.cursor.key.iter().cloned().collect());
        }
        let selected = selection.count(self.with(|model| model.cache.total()));
        // Rows that were selected in another way, such as Ctrl+A, are copied whole.
        let area = self
            .with(|model| model.area().filter(|_| selected <= 1 || model.cells.corner.is_some()));
        let counted = |text: &str, count: usize| text.replace("{count}", &count.to_string());
        if area.as_ref().map_or(selected, |area| area.rows.len()) > MOST_ROWS {
            return self.notify(|wording| counted(&wording.copy_too_many, MOST_ROWS));
        }
        let (checks, wording) =
            self.with(|model| (model.ticking.checks.clone(), model.wording.clone()));
        let mut page = run_script(include_str!("../../assets/scripts/clipboard.js"), true);
        self.spawn(async move {
            let rows = match &area {
                None => source.rows.selected(&order, &selection, MOST_ROWS).await,
                Some(area) => {
                    let shown =
                        self.with(|model| model.rows_between(area.rows.start, area.rows.end - 1));
                    self.rows_at(shown)
                        .await
                        .map(|rows| rows.into_iter().map(|(_, row)| row).collect())
                }
            };
            let rows = rows.map_err(|error| self.fail(error)).unwrap_or_default();
            let text = if area.is_some() { Checks::seen } else { Checks::copied };
            let columns = area.and_then(|area| columns.get(area.places)).unwrap_or(&columns);
            let table = || {
                clipboard::table(&rows, columns, |column, row| text(&checks, column, row, &wording))
            };
            let _ = page.send((!rows.is_empty()).then(table));
            match page.recv().await {
                _ if rows.is_empty() => {}
                Ok(true) => self.notify(|wording| counted(&wording.copied, rows.len())),
                _ => self.notify(|wording| wording.copy_failed.to_string()),
            }
        });
    }
}
