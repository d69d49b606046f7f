//! The second pass over a file: rows to checked records, a batch at a time.

use std::fs::File;

use chrono::NaiveDate;

use super::{
    ImportError, Incoming, Progress,
    booking_row::{BookingRow, Decided},
    error::Faults,
    headers::Columns,
    survey::{Survey, find_header},
    text_table::{Row, TextTable},
};
use crate::model::{
    Field, FieldKind, FieldSpec, ImportOptions, Layout, List, Money, Record, Steps, Ticks, Value,
    WrittenAmount, WrittenDate,
    text::{counted, quoted},
};

const BATCH: usize = 1_000;

/// A file that has been surveyed and is ready to be read.
pub struct Import {
    table: TextTable,
    survey: Survey,
    list: List,
    /// The columns that hold a value each.
    plain: Vec<(&'static FieldSpec, usize)>,
    /// The column of amounts.
    money: Option<(Field, usize)>,
    steps: Steps,
    today: NaiveDate,
    progress: Progress,
}

/// A file whose header has been found, whether or not that is enough to import it.
pub struct Headed {
    table: TextTable,
    /// With the number of title rows above it.
    header: (Columns, usize),
    list: List,
    steps: Steps,
    progress: Progress,
}

impl Headed {
    pub fn open(
        file: File,
        list: List,
        steps: Steps,
        options: &ImportOptions,
        progress: Progress,
    ) -> Result<Self, ImportError> {
        let mut table = TextTable::open(file, options, &progress, list, |sheet| {
            find_header(sheet, list, &steps, options)
                .is_ok_and(|(columns, _)| columns.check(list, &steps, &options.map).is_ok())
        })?;
        let header = find_header(&mut table, list, &steps, options)?;
        Ok(Self { table, header, list, steps, progress })
    }

    /// How its columns would be taken.
    pub fn layout(&self) -> Layout {
        let (columns, _) = &self.header;
        Layout { headers: columns.headers.clone(), fields: columns.fields.clone() }
    }

    pub fn survey(self, options: &ImportOptions, today: NaiveDate) -> Result<Import, ImportError> {
        let Self { table, header, list, steps, progress } = self;
        header.0.check(list, &steps, &options.map)?;
        let survey = Survey::of(&table, header, list, options, &progress)?;
        let (columns, is_step) = (&survey.columns, |field| matches!(field, Field::Step(_)));
        let plain = columns.fields.iter().filter(|(field, _)| !is_step(*field));
        let plain = plain.filter_map(|(field, index)| Some((list.spec(*field)?, *index))).collect();
        let money = columns.money();
        Ok(Import { table, survey, list, plain, money, steps, today, progress })
    }
}

impl Import {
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
    pub fn read(
        &self,
        mut take: impl FnMut(Vec<Incoming>) -> bool,
    ) -> Result<Vec<String>, ImportError> {
        let Survey { columns, total, .. } = &self.survey;
        let (mut faults, mut decided, mut batch) =
            (Faults::default(), Decided::default(), Vec::new());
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
            } else if let Some(incoming) =
                self.incoming(row, &mut faults, &mut decided).filter(|_| !faults.any())
            {
                if let Some(Value::Money(amount)) =
                    self.money.map(|(field, _)| incoming.record.get(field))
                {
                    sum += i128::from(amount.minor());
                }
                batch.push(incoming);
                if batch.len() == BATCH && !take(std::mem::take(&mut batch)) {
                    return Ok(Vec::new());
                }
            }
            self.progress.check()?;
        }
        faults.into_result()?;
        self.check_total(sum)?;
        take(batch);
        Ok(self.notes(repeated_headers, small_print).into_iter().chain(decided.notes()).collect())
    }

    fn incoming(&self, row: &Row, faults: &mut Faults, decided: &mut Decided) -> Option<Incoming> {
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
        let mut fault = |field, reason: &str| {
            faults.add(
                row.line,
                columns.index(field).map(|index| columns.label(index)).as_deref(),
                reason,
            );
        };
        let mut values = Vec::with_capacity(columns.fields.len() + 2);
        for &(spec @ &FieldSpec { field, .. }, index) in &self.plain {
            match self.value(spec.kind, row.cell(index)) {
                Ok(value) if field == Field::BALANCE => {
                    values.extend([(Field::OPENING_BALANCE, value.clone()), (field, value)])
                }
                Ok(value) => values.push((field, value)),
                Err(reason) => fault(field, &reason),
            }
        }
        values.push((Field::NAME, self.joined_name(row)));
        let (mut defaults, mut given_steps) = (None, Ticks::default());
        if self.list.has(Field::START) {
            let booking =
                BookingRow { row, survey: &self.survey, steps: &self.steps, today: self.today };
            let read =
                booking.times(decided).and_then(|times| Ok((times, booking.ticks(decided)?)));
            let ((start, end), (ticks, given)) =
                read.inspect_err(|(field, reason)| fault(*field, reason)).ok()?;
            (defaults, given_steps) = (Some((Field::END, start.clone())), given);
            values.extend([
                (Field::START, start),
                (Field::END, end),
                (Field::STEPS, Value::Number(ticks.0.into())),
            ]);
        }
        values.retain(|(_, value)| *value != Value::Empty);
        let given = values.iter().map(|(field, _)| *field).collect();
        let record =
            Record::from_values(self.list, defaults.into_iter().chain(values)).checked(self.today);
        let record = record.inspect_err(|problem| fault(problem.field, &problem.reason)).ok()?;
        let references = self.list.described().references.iter();
        let codes =
            references.map(|named| Some(row.cell(columns.index(named.code)?).to_owned())).collect();
        Some(Incoming { line: row.line, record, given, given_steps, codes })
    }

    fn value(&self, kind: FieldKind, cell: &str) -> Result<Value, String> {
        match kind {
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
            FieldKind::Text => Ok(Value::text(cell)),
            // A booking's times and steps are read together.
            FieldKind::Number | FieldKind::Moment => Ok(Value::Empty),
        }
    }

    /// The name from its parts, or else the company, where the row gives no whole name.
    fn joined_name(&self, row: &Row) -> Value {
        let columns = &self.survey.columns;
        let cell = |index: Option<usize>| {
            index.map(|index| row.cell(index)).filter(|cell| !cell.is_empty())
        };
        if cell(columns.index(Field::NAME)).is_some() {
            return Value::Empty;
        }
        let parts = [
            columns.index(Field::FIRST_NAME),
            columns.middle_name,
            columns.index(Field::LAST_NAME),
        ];
        match parts.into_iter().filter_map(cell).collect::<Vec<_>>().join(" ") {
            name if name.is_empty() => {
                Value::text(cell(columns.index(Field::COMPANY)).unwrap_or_default())
            }
            name => Value::Text(name),
        }
    }

    /// A total that is not the sum may be a customer called Total, or a sign of missing rows.
    fn check_total(&self, sum: i128) -> Result<(), ImportError> {
        let (Some(row), Some((_, index))) = (&self.survey.total, self.money) else {
            return Ok(());
        };
        match self.value(FieldKind::Money, row.cell(index)) {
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
        if let Some(sheet) = &self.table.sheet {
            notes.push(format!(
                "Of the sheets, only {} was read; --sheet names another.",
                quoted(sheet)
            ));
        }
        if self.table.encoding_is_guessed {
            notes.push(format!(
                "The file is not UTF-8 and was read as {}. If accents look wrong, name another with --encoding.",
                self.table.source_encoding.name()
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
