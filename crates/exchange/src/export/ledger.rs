//! Writing the whole ledger, as rows or as a journal.

use std::io::{self, Write};

use greenroom_model::{Currency, ExportFormat, FieldKind, Heading, Holder, LedgerLine, Value};

use super::{
    journal::JournalWriter,
    row_writer::{ExportCell, RowWriter},
    xlsx::RowStyle,
};

const COLUMNS: [(&str, FieldKind); 9] = [
    ("date", FieldKind::Moment),
    ("customer", FieldKind::Text),
    ("artist", FieldKind::Text),
    ("code", FieldKind::Text),
    ("kind", FieldKind::Text),
    ("invoice", FieldKind::Text),
    ("memo", FieldKind::Text),
    ("amount", FieldKind::Money),
    ("tax", FieldKind::Money),
];

/// Writes the ledger's lines. The file is not complete until [`LedgerWriter::finish`].
pub enum LedgerWriter<W: Write> {
    Rows(RowWriter<W>),
    Journal(JournalWriter<W>),
}

impl<W: Write + Send> LedgerWriter<W> {
    pub fn new(
        format: ExportFormat,
        currency: Option<Currency>,
        count: u64,
        out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        if format == ExportFormat::Journal {
            return Ok(Self::Journal(JournalWriter::new(out, currency)));
        }
        let headings = Heading::all(&COLUMNS.map(|(name, kind)| (name, name, kind)));
        RowWriter::new("Ledger", &headings, count, format, out, for_spreadsheets).map(Self::Rows)
    }

    pub fn write(&mut self, line: &LedgerLine) -> io::Result<()> {
        match self {
            Self::Journal(journal) => journal.write(line),
            Self::Rows(rows) => {
                let (customer, artist) = match line.holder {
                    Holder::Customer(_) => (line.name.as_str(), ""),
                    Holder::Artist(_) => ("", line.name.as_str()),
                };
                let values = [
                    Value::Day(line.date),
                    Value::text(customer),
                    Value::text(artist),
                    Value::text(&line.code),
                    Value::text(line.kind.name()),
                    Value::text(&line.invoice),
                    Value::text(&line.memo),
                    Value::Money(line.amount),
                    Value::Money(line.tax()),
                ];
                rows.write(values.into_iter().map(ExportCell::One), RowStyle::default)
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Rows(rows) => rows.finish(),
            Self::Journal(journal) => journal.finish(),
        }
    }
}
