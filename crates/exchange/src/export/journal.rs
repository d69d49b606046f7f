//! Writing the ledger as double-entry text for hledger.

use std::{
    collections::{HashMap, HashSet},
    io::{self, Write},
};

use greenroom_model::{Currency, GeneralAccount, Holder, LedgerLine, Money};

pub struct JournalWriter<W: Write> {
    out: io::BufWriter<W>,
    /// What follows each amount: a space and the currency's code, or nothing.
    commodity: String,
    /// The name of each customer's and each artist's account.
    accounts: HashMap<Holder, String>,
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
        let LedgerLine { date, holder, name, kind, memo, amount, counterparts, .. } = line;
        let account = self.accounts.entry(*holder).or_insert_with(|| {
            let parent = match holder {
                Holder::Customer(_) => "assets:receivable",
                Holder::Artist(_) => "liabilities:artists",
            };
            let mut account = format!("{parent}:{}", sanitised(name));
            // Namesakes are kept apart.
            while !self.names_in_use.insert(account.clone()) {
                account += &format!(" no. {}", holder.id().0);
            }
            account
        });
        // The kind comes before the memo, so that no memo is taken for a status or a code.
        let comma = if memo.is_empty() { "" } else { ", " };
        writeln!(self.out, "{date} {}{comma}{}", kind.name(), sanitised(memo))?;
        let others = counterparts.iter().map(|(account, amount)| (account_name(*account), *amount));
        for (account, amount) in [(account.as_str(), *amount)].into_iter().chain(others) {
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

fn account_name(account: GeneralAccount) -> &'static str {
    match account {
        GeneralAccount::Bank => "assets:bank",
        GeneralAccount::Fees => "income:fees",
        GeneralAccount::Tax => "liabilities:tax",
        GeneralAccount::Adjustments => "income:adjustments",
        GeneralAccount::WriteOffs => "expenses:write-offs",
        GeneralAccount::Shares => "expenses:artists",
        GeneralAccount::Opening => "equity:opening balances",
    }
}

/// Text without what hledger would act on: two spaces end an account's name, a semicolon starts a
/// comment, a colon a subaccount, and a bar a note.
fn sanitised(text: &str) -> String {
    let words =
        text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").replace(';', ",").replace([':', '|'], "-")
}
