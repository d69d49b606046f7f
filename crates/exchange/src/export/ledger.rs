//! The whole ledger: as rows, or as double-entry text for hledger.

use std::{
    collections::{HashMap, HashSet},
    io::{
        Write, {self},
    },
};

use greenroom_model::{
    Currency, ExportFormat,
    FieldKind::{Moment, Money as Amount, Text},
    Heading, LedgerLine, Money, RecordId, Value,
};

use super::{
    rows::{Cell, Rows},
    xlsx::Look,
};

pub enum LedgerWriter<W: Write> {
    Rows(Rows<W>),
    Journal(Journal<W>),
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
            let commodity =
                currency.map(|currency| format!(" {}", currency.code())).unwrap_or_default();
            return Ok(Self::Journal(Journal {
                out: io::BufWriter::new(out),
                commodity,
                accounts: HashMap::new(),
                taken: HashSet::new(),
            }));
        }
        let columns = [
            ("date", Moment),
            ("customer", Text),
            ("artist", Text),
            ("code", Text),
            ("kind", Text),
            ("invoice", Text),
            ("memo", Text),
            ("amount", Amount),
            ("tax", Amount),
        ];
        Rows::new(
            "Ledger",
            &Heading::all(&columns.map(|(name, kind)| (name, name, kind))),
            count,
            format,
            out,
            for_spreadsheets,
        )
        .map(Self::Rows)
    }

    pub fn write(&mut self, line: &LedgerLine) -> io::Result<()> {
        match self {
            Self::Journal(journal) => journal.write(line),
            Self::Rows(rows) => {
                let (customer, artist) =
                    if line.is_artist { ("", &*line.party.name) } else { (&*line.party.name, "") };
                let texts = [customer, artist, &line.code, &line.kind, &line.invoice, &line.memo]
                    .map(Value::text);
                let values = [Value::Day(line.date)]
                    .into_iter()
                    .chain(texts)
                    .chain([line.amount, line.tax].map(Value::Money));
                rows.write(values.map(Cell::One), Look::default)
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Rows(rows) => rows.finish(),
            Self::Journal(mut journal) => journal.out.flush(),
        }
    }
}

pub struct Journal<W: Write> {
    out: io::BufWriter<W>,
    commodity: String,
    accounts: HashMap<(bool, RecordId), String>,
    taken: HashSet<String>,
}

/// Two spaces would end an account's name, a semicolon starts a comment, and a colon a subaccount.
fn plain(text: &str) -> String {
    let words =
        text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").replace(';', ",").replace([':', '|'], "-")
}

impl<W: Write> Journal<W> {
    fn write(
        &mut self,
        LedgerLine { date, is_artist, party, kind, memo, amount, tax, .. }: &LedgerLine,
    ) -> io::Result<()> {
        let account = self.accounts.entry((*is_artist, party.id)).or_insert_with(|| {
            let mut account = format!(
                "{}:{}",
                if *is_artist { "liabilities:artists" } else { "assets:receivable" },
                plain(&party.name)
            );
            // Namesakes are kept apart.
            while !self.taken.insert(account.clone()) {
                account += &format!(" no. {}", party.id.0);
            }
            account
        });
        let other = match (kind.as_str(), is_artist) {
            ("opening balance", _) => "equity:opening balances",
            ("payment" | "payout", _) => "assets:bank",
            (_, true) => "expenses:artists",
            ("adjustment", false) => "income:adjustments",
            _ => "income:fees",
        };
        // The kind comes first, so that no text is taken for a status or a code.
        writeln!(
            self.out,
            "{date} {kind}{}{}",
            if memo.is_empty() { "" } else { ", " },
            plain(memo)
        )?;
        for (account, amount) in
            [(&**account, *amount), (other, *tax - *amount), ("liabilities:tax", -*tax)]
        {
            if amount != Money::ZERO {
                writeln!(self.out, "    {account}  {amount}{}", self.commodity)?;
            }
        }
        writeln!(self.out)
    }
}
