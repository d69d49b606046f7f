//! Writing the ledger as double-entry text for hledger.

use std::{
    collections::{HashMap, HashSet},
    io::{self, Write},
};

use greenroom_model::{Currency, LedgerLine, Money, RecordId};

pub struct JournalWriter<W: Write> {
    out: io::BufWriter<W>,
    /// What follows each amount: a space and the currency's code, or nothing.
    commodity: String,
    /// The name of each party's account, by whether the party is an artist, and its id.
    accounts: HashMap<(bool, RecordId), String>,
    names_in_use: HashSet<String>,
}

impl<W: Write> JournalWriter<W> {
    pub fn new(out: W, currency: Option<Currency>) -> Self {
        Self {
            out: io::BufWriter::new(out),
            commodity: currency.map(|currency| format!(" {}", currency.code())).unwrap_or_default(),
            accounts: HashMap::new(),
            names_in_use: HashSet::new(),
        }
    }

    pub fn write(&mut self, line: &LedgerLine) -> io::Result<()> {
        let LedgerLine { date, is_artist, party, kind, memo, amount, tax, .. } = line;
        let account = self.accounts.entry((*is_artist, party.id)).or_insert_with(|| {
            let parent = if *is_artist { "liabilities:artists" } else { "assets:receivable" };
            let mut account = format!("{parent}:{}", sanitised(&party.name));
            // Namesakes are kept apart.
            while !self.names_in_use.insert(account.clone()) {
                account += &format!(" no. {}", party.id.0);
            }
            account
        });
        let counter_account = match (kind.as_str(), is_artist) {
            ("opening balance", _) => "equity:opening balances",
            ("payment" | "payout", _) => "assets:bank",
            (_, true) => "expenses:artists",
            ("adjustment", false) => "income:adjustments",
            _ => "income:fees",
        };
        // The kind comes before the memo, so that no memo is taken for a status or a code.
        let comma = if memo.is_empty() { "" } else { ", " };
        writeln!(self.out, "{date} {kind}{comma}{}", sanitised(memo))?;
        let postings = [
            (account.as_str(), *amount),
            (counter_account, *tax - *amount),
            ("liabilities:tax", -*tax),
        ];
        for (account, amount) in postings {
            if amount != Money::ZERO {
                writeln!(self.out, "    {account}  {amount}{}", self.commodity)?;
            }
        }
        writeln!(self.out)
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Text without what hledger would act on: two spaces end an account's name, a semicolon starts a
/// comment, a colon a subaccount, and a bar a note.
fn sanitised(text: &str) -> String {
    let words =
        text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").replace(';', ",").replace([':', '|'], "-")
}
