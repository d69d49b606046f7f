//! Rows as the tab-separated text that spreadsheets paste.

use super::Column;

pub const MOST_ROWS: usize = 50_000;

pub fn table<T>(rows: &[T], columns: &[Column<T>]) -> String {
    let line = |row| {
        columns
            .iter()
            .map(|column| cell(column.plain(row), column.look.numeric))
            .collect::<Vec<_>>()
    };
    rows.iter().map(|row| line(row).join("\t") + "\n").collect()
}

fn cell(text: String, numeric: bool) -> String {
    let is_number = numeric
        && text
            .trim_start_matches(['-', '+'])
            .chars()
            .all(|c| c.is_ascii_digit() || ".,% ".contains(c));
    let is_formula = !is_number && text.trim_start().starts_with(['=', '+', '-', '@']);
    let text = if is_formula { format!("'{text}") } else { text };
    if text.contains(['\t', '\n', '\r', '"']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_in_one_cell_and_numbers_stay_numbers() {
        let columns = [
            Column::text("Name", |row: &(&str, i32)| row.0.to_owned()),
            Column::number("Balance", |row: &(&str, i32)| row.1, |number| number.to_string()),
        ];
        let rows = [("=1+1", -209), ("two\nlines\tand \"more\"", 0), ("-5", 5)];
        assert_eq!(
            table(&rows, &columns),
            "'=1+1\t-209\n\"two\nlines\tand \"\"more\"\"\"\t0\n'-5\t5\n"
        );
    }
}
