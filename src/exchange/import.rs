//! The second pass over a file: rows to checked records, a batch at a time.

use std::fs::File;

use chrono::NaiveDate;

use super::{
    ImportError,
    error::Faults,
    formula::unguard,
    survey::Survey,
    text_table::{Row, TextTable},
};
use crate::model::{
    Field, FieldKind, ImportOptions, List, Money, Record, Value, WrittenAmount, WrittenDate,
    text::{counted, quoted},
};

const BATCH: usize = 1_000;

/// Records, and the line that each came from.
#[derive(Default)]
pub struct Batch {
    pub records: Vec<Record>,
    pub lines: Vec<u64>,
}

/// A file that has been surveyed and is ready to be read.
pub struct Import {
    table: TextTable,
    survey: Survey,
    list: List,
    today: NaiveDate,
}

impl Import {
    pub fn open(
        file: File,
        list: List,
        options: &ImportOptions,
        today: NaiveDate,
    ) -> Result<Self, ImportError> {
        if list == List::Bookings {
            return Err(ImportError::Refused("bookings cannot be imported".into()));
        }
        let mut table = TextTable::open(file, options)?;
        let survey = Survey::of(&mut table, list, options)?;
        Ok(Self { table, survey, list, today })
    }

    /// The most records that the file can give.
    pub fn rows(&self) -> u64 {
        self.survey.rows
    }

    pub fn ignored_columns(&self) -> Vec<String> {
        self.survey.ignored.iter().map(|index| self.survey.columns.label(*index)).collect()
    }

    /// Hands the records to `take` until it returns false, and says what else was decided.
    ///
    /// After a bad value it hands over no more, but reads on to report the others.
    pub fn read(&self, mut take: impl FnMut(Batch) -> bool) -> Result<Vec<String>, ImportError> {
        let Survey { columns, total, .. } = &self.survey;
        let (mut faults, mut batch) = (Faults::default(), Batch::default());
        let (mut sum, mut repeated_headers, mut small_print) = (0_i128, 0, 0);
        let mut rows = self.table.rows()?;
        while let Some(row) = rows.next()? {
            if row.line <= columns.line {
                continue;
            }
            if let Some(total) = total.as_ref().filter(|total| row.line >= total.line) {
                small_print += u64::from(row.line > total.line);
            } else if columns.headers.len() > 1
                && row.cells().eq(columns.headers.iter().map(String::as_str))
            {
                repeated_headers += 1;
            } else if let Some(record) = self.record(row, &mut faults).filter(|_| !faults.any()) {
                if let Value::Money(balance) = record.get(Field::Balance) {
                    sum += i128::from(balance.minor());
                }
                batch.records.push(record);
                batch.lines.push(row.line);
                if batch.records.len() == BATCH && !take(std::mem::take(&mut batch)) {
                    return Ok(Vec::new());
                }
            }
        }
        faults.into_result()?;
        self.check_total(sum)?;
        take(batch);
        Ok(self.notes(repeated_headers, small_print))
    }

    fn record(&self, row: &Row, faults: &mut Faults) -> Option<Record> {
        let columns = &self.survey.columns;
        if let Some(extra) = row.cells().skip(columns.headers.len()).find(|cell| !cell.is_empty()) {
            let separator = char::from(self.table.separator);
            let reason = format!(
                "{} is beyond the last column; put any value that holds {separator:?} in quotation marks",
                quoted(extra)
            );
            faults.add(row.line, None, &reason);
            return None;
        }
        let mut values = Vec::with_capacity(columns.fields.len() + 2);
        for &(field, index) in &columns.fields {
            match self.value(field, unguard(row.cell(index))) {
                Ok(value) if field == Field::Balance => {
                    values.extend([(Field::OpeningBalance, value.clone()), (field, value)])
                }
                Ok(value) => values.push((field, value)),
                Err(reason) => faults.add(row.line, Some(&columns.label(index)), &reason),
            }
        }
        values.push((Field::Name, self.joined_name(row)));
        let checked = Record::from_values(self.list, values).checked(self.today);
        checked
            .inspect_err(|problem| {
                let column = columns.index(problem.field).map(|index| columns.label(index));
                faults.add(row.line, column.as_deref(), &problem.reason);
            })
            .ok()
    }

    fn value(&self, field: Field, cell: &str) -> Result<Value, String> {
        match field.kind() {
            _ if cell.is_empty() => Ok(Value::Empty),
            FieldKind::Money => {
                WrittenAmount::parse(cell)?.read(self.survey.decimal).map(Value::Money)
            }
            // Outlook's way of saying that there is no date.
            FieldKind::Birthday if matches!(cell, "0/0/00" | "0.0.00") => Ok(Value::Empty),
            FieldKind::Birthday => WrittenDate::parse(cell)?
                .birthday(self.survey.date_order, self.today)
                .map(Value::Birthday),
            FieldKind::Flag => Value::flag(cell),
            FieldKind::Text | FieldKind::Number | FieldKind::Moment => Ok(Value::text(cell)),
        }
    }

    /// The name from its parts, or else the company, where the row gives no whole name.
    fn joined_name(&self, row: &Row) -> Value {
        let columns = &self.survey.columns;
        let cell = |index: Option<usize>| {
            index.map(|index| unguard(row.cell(index))).filter(|cell| !cell.is_empty())
        };
        if cell(columns.index(Field::Name)).is_some() {
            return Value::Empty;
        }
        let parts =
            [columns.index(Field::FirstName), columns.middle_name, columns.index(Field::LastName)];
        match parts.into_iter().filter_map(cell).collect::<Vec<_>>().join(" ") {
            name if name.is_empty() => {
                Value::text(cell(columns.index(Field::Company)).unwrap_or_default())
            }
            name => Value::Text(name),
        }
    }

    /// A total that is not the sum may be a customer called Total, or a sign of missing rows.
    fn check_total(&self, sum: i128) -> Result<(), ImportError> {
        let (Some(row), Some(index)) =
            (&self.survey.total, self.survey.columns.index(Field::Balance))
        else {
            return Ok(());
        };
        match self.value(Field::Balance, row.cell(index)) {
            Ok(Value::Money(total)) if i128::from(total.minor()) != sum => {
                let sum = Money::from_minor(i64::try_from(sum).unwrap_or(i64::MAX));
                Err(ImportError::at(
                    row.line,
                    format!(
                        "this looks like a total of {total}, but the rows above add up to {sum}; correct or remove it, or move it up if it is a customer"
                    ),
                ))
            }
            _ => Ok(()),
        }
    }

    fn notes(&self, repeated_headers: u64, small_print: u64) -> Vec<String> {
        let Survey { columns, title_rows, total, .. } = &self.survey;
        let mut notes = Vec::new();
        if self.table.encoding_is_guessed {
            notes.push(format!(
                "The file is not UTF-8 and was read as {}. If accents look wrong, name another with --encoding.",
                self.table.encoding()
            ));
        }
        if *title_rows > 0 {
            notes.push(format!(
                "Skipped {} above the header on line {}.",
                counted(*title_rows as u64, "title row"),
                columns.line
            ));
        }
        if repeated_headers > 0 {
            notes.push(format!("Skipped {}.", counted(repeated_headers, "repeated header")));
        }
        if let Some(total) = total {
            let below = if small_print > 0 {
                format!(" and {} below it", counted(small_print, "row"))
            } else {
                String::new()
            };
            notes.push(format!("Skipped the total on line {}{below}.", total.line));
        }
        notes
    }
}
