//! Writing records out, one at a time.

use std::io::{
    Write, {self},
};

use greenroom_model::{
    ExportFormat, Field, FieldSpec, Heading, HighlightRule, List, Record, Saved, Step, Steps,
    Value, {self},
};

use super::{
    booking_event,
    rows::{Cell, Rows},
    xlsx::Look,
};

/// What an export needs to know of the book besides its records.
pub struct ExportContext {
    pub list: List,
    pub count: u64,
    pub steps: Steps,
    pub rules: Vec<HighlightRule>,
    /// What tells this book from any other.
    pub book: String,
}

/// Writes the records of one list. Nothing is complete until [`Exporter::finish`].
pub struct Exporter<W: Write> {
    context: ExportContext,
    fields: Vec<Field>,
    today: chrono::NaiveDate,
    sink: Sink<W>,
    written: u64,
}

enum Sink<W: Write> {
    Rows(Rows<W>),
    Ics(io::BufWriter<W>),
}

impl<W: Write + Send> Exporter<W> {
    pub fn new(
        context: ExportContext,
        format: ExportFormat,
        mut out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        let (list, fields) = (context.list, context.list.exported());
        let heading = |spec: &FieldSpec| {
            let name =
                spec.export_name.map_or_else(|| spec.field.name().into_owned(), str::to_owned);
            Heading { label: name.clone(), name, kind: spec.kind }
        };
        let sink = if format == ExportFormat::Ics && list.described().formats.contains(&format) {
            out.write_all(booking_event::START.as_bytes())?;
            Sink::Ics(io::BufWriter::new(out))
        } else {
            let headings: Vec<_> =
                list.specs().iter().filter(|spec| spec.is_exported).map(heading).collect();
            Sink::Rows(Rows::new(
                list.title(),
                &headings,
                context.count,
                format,
                out,
                for_spreadsheets,
            )?)
        };
        Ok(Self { context, fields, today: greenroom_model::today(), sink, written: 0 })
    }

    /// `codes` are those of the records that it names, which tell namesakes apart.
    pub fn write(&mut self, saved: &Saved, codes: &[Option<String>]) -> io::Result<()> {
        let (record, ExportContext { list, steps, rules, book, .. }) =
            (&saved.record, &self.context);
        let code = |field| {
            list.described().references.iter().zip(codes).find(|(named, _)| named.code == field)
        };
        let cell = |&field: &Field| match (field, code(field)) {
            (Field::STEPS, _) => Cell::Many(ticked_steps(record, steps)),
            (_, Some((_, code))) => Cell::One(Value::text(code.as_deref().unwrap_or_default())),
            _ => Cell::One(record.get(field)),
        };
        let look = || Look {
            colour: HighlightRule::first_match(rules, record, self.today).map(|rule| rule.colour),
            is_void: record.is_void(),
            name: record.name().to_owned(),
            is_total: false,
        };
        match &mut self.sink {
            Sink::Ics(out) => out.write_all(booking_event::event(saved, steps, book).as_bytes())?,
            Sink::Rows(rows) => rows.write(self.fields.iter().map(cell), look)?,
        }
        self.written += 1;
        Ok(())
    }

    /// Returns how many records were written.
    pub fn finish(self) -> io::Result<u64> {
        match self.sink {
            Sink::Rows(rows) => rows.finish()?,
            Sink::Ics(mut out) => {
                out.write_all(booking_event::END.as_bytes())?;
                out.flush()?;
            }
        }
        Ok(self.written)
    }
}

fn ticked_steps<'a>(record: &Record, steps: &'a Steps) -> Vec<&'a str> {
    let is_ticked = |step: &&Step| record.get(Field::Step(step.id)) == Value::Flag(true);
    steps.0.iter().filter(is_ticked).map(|step| step.name.as_str()).collect()
}
