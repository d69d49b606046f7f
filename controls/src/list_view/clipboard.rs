//! Cells as the tab-separated text that spreadsheets copy and paste.

use super::Column;

const FORMULA: [char; 4] = ['=', '+', '-', '@'];

pub fn table<T>(
    rows: &[T],
    columns: &[Column<T>],
    text: impl Fn(&Column<T>, &T) -> String,
) -> String {
    let line = |row| {
        columns
            .iter()
            .map(|column| cell(text(column, row), column.look.numeric))
            .collect::<Vec<_>>()
    };
    rows.iter().map(|row| line(row).join("\t") + "\n").collect()
}

fn cell(text: String, numeric: bool) -> String {
    let is_number = numeric
        && text
            .trim_start_matches(['-', '+'])
            .chars()
            .all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,%$€£¥".contains(c));
    let is_formula = !is_number && text.trim_start().starts_with(FORMULA);
    let text = if is_formula { format!("'{text}") } else { text };
    if text.contains(['\t', '\n', '\r', '"']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// The rows of cells in pasted text.
pub fn cells(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut rows, mut row, mut rest) = (Vec::new(), Vec::new(), text.as_str());
    while !rest.is_empty() || !row.is_empty() {
        let (cell, after) = quoted(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
            (cell.to_owned(), after)
        });
        let unguarded = cell.strip_prefix('\'').filter(|own| own.trim_start().starts_with(FORMULA));
        row.push(unguarded.unwrap_or(&cell).to_owned());
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        rest = after.get(1..).unwrap_or_default();
    }
    rows
}

/// A cell in quotes, and what follows. Spreadsheets leave one unquoted that only begins with a quote.
fn quoted(text: &str) -> Option<(String, &str)> {
    let (mut cell, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        cell.push_str(part);
        let Some(more) = after.strip_prefix('"') else {
            let is_whole = after.is_empty() || after.starts_with(['\t', '\n']);
            return is_whole.then_some((cell, after));
        };
        cell.push('"');
        rest = more;
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;

    #[test]
    fn text_stays_text_in_one_cell_and_numbers_stay_numbers() {
        let columns = [
            Column::text("Name", |row: &(&str, i32)| row.0.to_owned()),
            Column::number("Balance", |row: &(&str, i32)| row.1, |number| number.to_string()),
        ];
        let rows = [("=1+1", -209), ("two\nlines\tand \"more\"", 0), ("-5", 5)];
        assert_eq!(
            table(&rows, &columns, Column::plain),
            "'=1+1\t-209\n\"two\nlines\tand \"\"more\"\"\"\t0\n'-5\t5\n"
        );
    }

    #[test]
    fn what_spreadsheets_copy_is_read_cell_by_cell() {
        assert_eq!(
            cells("a\t\r\n\"Big\" Al\t12\" single\r\n"),
            [["a", ""], ["\"Big\" Al", "12\" single"]]
        );
        assert_eq!(cells("\"open\t'tis"), [["\"open", "'tis"]]);
        assert_eq!((cells("\n"), cells("").len()), (vec![vec![String::new()]], 0));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn what_is_copied_pastes_as_it_was(rows in vec(vec("[a=+\"\t\n é]{0,4}", 2), 1..4)) {
            let columns = [0, 1].map(|at| Column::text("", move |row: &Vec<String>| row[at].clone()));
            prop_assert_eq!(cells(&table(&rows, &columns, Column::plain)), rows);
        }
    }
}
