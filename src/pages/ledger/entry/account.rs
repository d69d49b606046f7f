//! What the entry dialog knows of a customer or an artist, and what it suggests and warns of.

use crate::{
    api::Api,
    model::{
        Debt, EntryKind, Field, Formats, HistoryLine, Holder, Money, NewEntry, OpenItems, Value,
    },
    pages::parts::ErrorMessage,
};

/// How many of a history's latest lines are searched for the same entry.
const LINES_SEARCHED: u64 = 200;

#[derive(Clone, PartialEq)]
pub struct HolderAccount {
    pub holder: Holder,
    pub name: String,
    pub balance: Money,
    /// An artist has none.
    pub open_items: OpenItems,
    latest_lines: Vec<HistoryLine>,
}

impl HolderAccount {
    pub async fn load(api: Api, holder: Holder) -> Result<Self, ErrorMessage> {
        let Some(saved) = api.record(holder.list(), holder.id()).await? else {
            let noun = holder.list().noun();
            return Err(ErrorMessage::new(format!("this {noun} is no longer in the book")));
        };
        let balance = match saved.record.get(Field::BALANCE)? {
            Value::Money(balance) => balance,
            _ => Money::ZERO,
        };
        let open_items = match holder {
            Holder::Customer(id) => api.open_items(id).await?,
            Holder::Artist(_) => OpenItems::default(),
        };
        let latest_lines = api.history(holder, false, 0..LINES_SEARCHED).await?;
        Ok(Self { holder, name: saved.record.title(), balance, open_items, latest_lines })
    }

    pub fn all_debts(&self) -> Vec<Debt> {
        self.open_items.debts.iter().map(|open| open.debt).collect()
    }

    /// The debts that an entry starts with. `None` stands for all of them, the oldest first.
    pub fn first_choice(&self, kind: EntryKind, meant_for: Option<Debt>) -> Option<Vec<Debt>> {
        match (kind, meant_for) {
            (EntryKind::Payment | EntryKind::WriteOff, Some(debt)) => Some(vec![debt]),
            // Giving up every debt at once is seldom meant, so the user has to choose.
            (EntryKind::WriteOff, None) if self.open_items.debts.len() > 1 => Some(Vec::new()),
            (EntryKind::WriteOff, None) => Some(self.all_debts()),
            _ => None,
        }
    }

    /// The amount that an entry most likely has, if there is one.
    pub fn suggested_amount(&self, kind: EntryKind, chosen: Option<&[Debt]>) -> Option<Money> {
        let amount = match (kind, chosen) {
            (EntryKind::Payment | EntryKind::WriteOff, Some(chosen)) => {
                let debts = self.open_items.debts.iter().filter(|open| chosen.contains(&open.debt));
                debts.map(|open| open.outstanding).sum()
            }
            (EntryKind::Payment, None) => self.balance,
            (EntryKind::Refund, _) => self.open_items.credit,
            (EntryKind::Payout, _) => -self.balance,
            _ => Money::ZERO,
        };
        (amount > Money::ZERO).then_some(amount)
    }

    /// Sentences on why an entry that can be recorded may be a mistake.
    pub fn warnings(&self, entry: &NewEntry, formats: Formats) -> Vec<String> {
        let mut warnings = Vec::new();
        if self.latest_lines.iter().any(|line| line.is_like(entry)) {
            warnings.push(format!(
                "The history already has the same {}: {} on {}.",
                entry.kind.name(),
                formats.price(entry.amount),
                formats.date(entry.date)
            ));
        }
        let owed = -self.balance;
        if entry.kind == EntryKind::Payout && owed <= Money::ZERO {
            warnings.push("We owe them nothing.".to_owned());
        } else if entry.kind == EntryKind::Payout && entry.amount > owed {
            warnings
                .push(format!("That is more than the {} that we owe them.", formats.price(owed)));
        }
        warnings
    }
}
