//! Writing records out, one at a time.

use std::io::{self, Write};

use greenroom_model::{
    ExportFormat, Field, FieldSpec, Heading, HighlightRule, List, Record, SavedRecord, Step, Steps,
    Value,
};

use super::{
    booking_events,
    row_writer::{ExportCell, RowWriter},
    xlsx::RowStyle,
};

/// What an export needs to know of the book besides its records.
pub struct ExportContext {
    pub list: List,
    pub count: u64,
    pub steps: Steps,
    pub rules: Vec<HighlightRule>,
    /// An id that tells this book from any other, for the ids of calendar events.
    pub book: String,
}

/// Writes the records of one list. The file is not complete until [`Exporter::finish`].
pub struct Exporter<W: Write> {
    context: ExportContext,
    fields: Vec<Field>,
    today: chrono::NaiveDate,
    output: Output<W>,
    written: u64,
}

enum Output<W: Write> {
    Rows(RowWriter<W>),
    Ics(io::BufWriter<W>),
}

impl<W: Write + Send> Exporter<W> {
    pub fn new(
        context: ExportContext,
        format: ExportFormat,
        mut out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        let list = context.list;
        let fields = list.exported();
        let heading = |spec: &FieldSpec| {
            let name =
                spec.export_name.map_or_else(|| spec.field.name().into_owned(), str::to_owned);
            Heading { label: name.clone(), name, kind: spec.kind }
        };
        let output = if format == ExportFormat::Ics && list.description().formats.contains(&format)
        {
            out.write_all(booking_events::START.as_bytes())?;
            Output::Ics(io::BufWriter::new(out))
        } else {
            let headings: Vec<_> =
                list.specs().iter().filter(|spec| spec.is_exported).map(heading).collect();
            Output::Rows(RowWriter::new(
                list.title(),
                &headings,
                context.count,
                format,
                out,
                for_spreadsheets,
            )?)
        };
        Ok(Self { context, fields, today: greenroom_model::today(), output, written: 0 })
    }

    /// Writes a record. `codes` are those of the records that it names, to tell namesakes apart.
    pub fn write(&mut self, saved: &SavedRecord, codes: &[Option<String>]) -> io::Result<()> {
        let record = &saved.record;
        let ExportContext { list, steps, rules, book, .. } = &self.context;
        let references = list.description().references;
        let cell = |&field: &Field| {
            if field == Field::STEPS {
                return Ok(ExportCell::Many(ticked_steps(record, steps)));
            }
            match references.iter().position(|reference| reference.code == field) {
                Some(index) => {
                    let code = codes.get(index).and_then(Option::as_deref);
                    Ok(ExportCell::One(Value::text(code.unwrap_or_default())))
                }
                None => record.get(field).map(ExportCell::One).map_err(io::Error::other),
            }
        };
        let style = || RowStyle {
            colour: HighlightRule::first_match(rules, record, self.today).map(|rule| rule.colour),
            is_void: record.is_void(),
            record_name: record.name().to_owned(),
            is_total: false,
        };
        match &mut self.output {
            Output::Ics(out) => {
                out.write_all(booking_events::event(saved, steps, book).as_bytes())?
            }
            Output::Rows(rows) => {
                let cells: io::Result<Vec<_>> = self.fields.iter().map(cell).collect();
                rows.write(cells?.into_iter(), style)?
            }
        }
        self.written += 1;
        Ok(())
    }

    /// Completes the file, and returns how many records were written.
    pub fn finish(self) -> io::Result<u64> {
        match self.output {
            Output::Rows(rows) => rows.finish()?,
            Output::Ics(mut out) => {
                out.write_all(booking_events::END.as_bytes())?;
                out.flush()?;
            }
        }
        Ok(self.written)
    }
}

fn ticked_steps<'a>(record: &Record, steps: &'a Steps) -> Vec<&'a str> {
    let is_ticked = |step: &&Step| record.get(Field::Step(step.id)) == Ok(Value::Flag(true));
    steps.0.iter().filter(is_ticked).map(|step| step.name.as_str()).collect()
}
