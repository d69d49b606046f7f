//! All that an import passed over or decided for the user, for its report.

use std::collections::BTreeMap;

use greenroom_model::{
    Unused,
    text::{counted, grouped, quoted},
};

use super::{columns::Columns, text_table::Row};

const MOST_NAMED: usize = 100;
const LINES_NAMED: usize = 10;

struct Decision {
    what: String,
    rows: u64,
    lines: Vec<u64>,
    example: String,
}

#[derive(Default)]
pub struct Tally {
    decisions: Vec<Decision>,
    left_out: Vec<String>,
    /// Those beyond the ones that are named, by their reason.
    more_left_out: BTreeMap<String, u64>,
    /// By column, how many values no field took.
    unused: BTreeMap<usize, u64>,
}

impl Tally {
    /// `what` is a sentence without its end.
    pub fn decide(&mut self, what: &str, line: u64, example: &str) {
        let Some(known) = self.decisions.iter_mut().find(|known| known.what == what) else {
            let example = if example.is_empty() {
                String::new()
            } else {
                format!(", such as {}", quoted(example))
            };
            return self.decisions.push(Decision {
                what: what.to_owned(),
                rows: 1,
                lines: vec![line],
                example,
            });
        };
        known.rows += 1;
        if known.lines.len() < LINES_NAMED && known.lines.last() != Some(&line) {
            known.lines.push(line);
        }
    }

    /// `reason` says what the row is, such as "a total".
    pub fn leave_out(&mut self, row: &Row, reason: &str) {
        if self.left_out.len() < MOST_NAMED {
            let text = row.filled().take(4).collect::<Vec<_>>().join(", ");
            let text = if text.is_empty() { text } else { format!(": {}", quoted(&text)) };
            self.left_out.push(format!("Skipped line {}, {reason}{text}.", row.line));
        } else {
            *self.more_left_out.entry(reason.to_owned()).or_default() += 1;
        }
    }

    pub fn leave_unused(&mut self, index: usize) {
        *self.unused.entry(index).or_default() += 1;
    }

    pub fn notes(self, columns: &Columns, fate: Unused) -> Vec<String> {
        let named = |index: &usize| quoted(&columns.label(*index));
        let unused = |is_read: bool| -> Vec<String> {
            let own = self.unused.iter().filter(|(index, _)| columns.is_used(**index) == is_read);
            own.map(|(index, count)| format!("{} ({})", named(index), counted(*count, "value")))
                .collect()
        };
        let is_empty = |index: &usize| {
            !columns.headers[*index].is_empty()
                && !columns.is_used(*index)
                && !self.unused.contains_key(index)
        };
        let empty =
            (0..columns.headers.len()).filter(is_empty).map(|index| named(&index)).collect();
        let titles = match fate {
            Unused::Ignore => ["Ignored columns", "Values left over in columns that were read"],
            Unused::Notes => {
                ["Columns kept in the notes", "Values left over, and kept in the notes"]
            }
        };
        let lists = [
            (titles[0], unused(false)),
            (titles[1], unused(true)),
            ("Unused columns with no values", empty),
        ];
        let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
        let mut notes: Vec<String> =
            lists.map(|(title, names)| format!("{title}: {}.", names.join(", "))).collect();
        if fate == Unused::Ignore && !self.unused.is_empty() {
            notes.push("--unused notes would keep those values in the notes.".to_owned());
        }
        notes.extend(self.left_out);
        notes.extend(
            self.more_left_out
                .iter()
                .map(|(reason, count)| format!("Skipped {} more, each {reason}.", grouped(*count))),
        );
        notes.extend(self.decisions.into_iter().map(|Decision { what, rows, lines, example }| {
            let noun = if lines.len() > 1 { "lines" } else { "line" };
            let more = if lines.len() == LINES_NAMED && rows > LINES_NAMED as u64 {
                format!(" and on, {} in all", grouped(rows))
            } else {
                String::new()
            };
            format!(
                "{what}: {noun} {}{more}{example}.",
                lines.iter().map(u64::to_string).collect::<Vec<_>>().join(", ")
            )
        }));
        notes
    }
}
