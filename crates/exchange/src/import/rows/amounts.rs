//! A row's amount, which a file may give with a mark for its side, or as a debit and a credit.

use greenroom_model::{
    Currency, DecimalMark, Field, FieldKind, Money, WrittenAmount,
    text::{fold, quoted},
};

use super::{cells::Cells, columns::Columns, looks, text_table::Row};

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Debit,
    Credit,
}

impl Side {
    pub fn of(mark: &str) -> Option<Self> {
        match fold(mark).trim_end_matches('.') {
            "s" | "soll" | "d" | "dr" | "db" | "debit" | "debe" | "debet" => Some(Self::Debit),
            "h" | "haben" | "c" | "cr" | "credit" | "haber" | "kredit" => Some(Self::Credit),
            _ => None,
        }
    }

    /// Takes the mark off `250,00 H`, `1,200.00CR` or `Dr 40`.
    pub fn split(cell: &str) -> (&str, Option<Self>) {
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let (before, after) =
            (cell.trim_end_matches(is_letter), cell.trim_start_matches(is_letter));
        if before.len() < cell.len()
            && let Some(side) = Self::of(&cell[before.len()..])
        {
            return (before.trim_end(), Some(side));
        }
        // The space tells it from the C of C$.
        match after.strip_prefix(' ').and_then(|_| Self::of(&cell[..cell.len() - after.len()])) {
            Some(side) => (after.trim_start(), Some(side)),
            None => (cell, None),
        }
    }
}

pub fn is_amount(field: Field) -> bool {
    matches!(field, Field::BALANCE | Field::FEE | Field::DEBIT | Field::CREDIT)
        || field.kind() == FieldKind::Money
}

pub fn is_nonzero(cell: &str) -> bool {
    cell.bytes().any(|byte| matches!(byte, b'1'..=b'9'))
}

/// Whether two ways of writing a currency can mean the same one, as `$` and `CAD` can.
pub fn is_same_currency(one: &str, other: &str) -> bool {
    let (one, other) = (currency_code(one), currency_code(other));
    let sign = |code: &str| match code {
        "ARS" | "HKD" | "SGD" => Some("$"),
        "CNY" | "JPY" => Some("¥"),
        "ISK" => Some("KR"),
        _ => Currency::ALL.iter().find(|known| known.code() == code).map(|known| {
            match known.sign() {
                "kr" => "KR",
                sign => sign,
            }
        }),
    };
    one == other || sign(&one) == Some(&other) || sign(&other) == Some(&one)
}

fn currency_code(written: &str) -> String {
    const NAMES: [(&str, &str); 15] = [
        ("EUR", "€|euro|euros"),
        ("GBP", "£|british pound|pound sterling"),
        ("USD", "us$|us dollar"),
        ("AUD", "a$|au$|australian dollar"),
        ("CAD", "c$|ca$|canadian dollar"),
        ("NZD", "nz$"),
        ("HKD", "hk$"),
        ("BRL", "r$"),
        ("CHF", "fr|sfr|swiss franc"),
        ("INR", "₹|rs"),
        ("JPY", "円|￥|yen|japanese yen"),
        ("PLN", "zł"),
        ("CZK", "kč"),
        ("HUF", "ft"),
        ("KRW", "₩"),
    ];
    // Such as "EUR - Euro".
    let written =
        written.split(" - ").next().unwrap_or(written).trim_end_matches('.').to_lowercase();
    let known = NAMES.iter().find(|(_, names)| names.split('|').any(|name| name == written));
    known.map_or_else(|| written.to_uppercase(), |(code, _)| (*code).to_owned())
}

/// Where a file has its amounts.
pub struct Amounts {
    /// Each column with its field, and the currency that its header names.
    sources: Vec<(Field, usize, Option<String>)>,
    currency: Option<usize>,
}

impl Amounts {
    pub fn of(columns: &Columns) -> Self {
        let in_header = |index: usize| {
            let header = columns.headers.get(index)?;
            let is_currency = |word: &&str| {
                word.len() > 1
                    && WrittenAmount::parse(&format!("1 {word}"))
                        .is_ok_and(|one| one.currency() == Some(word))
                    || matches!(*word, "$")
            };
            header.split([' ', '(', ')', '[', ']', '_']).find(is_currency).map(str::to_owned)
        };
        let sources = columns.sources.iter().filter(|source| is_amount(source.field));
        let sources =
            sources.map(|source| (source.field, source.index, in_header(source.index))).collect();
        Self { sources, currency: columns.index(Field::CURRENCY) }
    }

    pub fn first_column(&self) -> Option<usize> {
        self.sources.first().map(|(_, index, _)| *index)
    }

    /// A row's amounts as they are written, each with the currency that it is said to be in.
    pub fn written<'a>(
        &'a self,
        columns: &'a Columns,
        row: &'a Row,
    ) -> impl Iterator<Item = (&'a str, WrittenAmount<'a>, Option<&'a str>)> {
        let stated =
            self.currency.map(|index| columns.cell(row, index)).filter(|cell| !cell.is_empty());
        self.sources.iter().filter_map(move |(_, index, headed)| {
            let cell = columns.cell(row, *index);
            let amount =
                WrittenAmount::parse(Some(Side::split(cell).0).filter(|text| !text.is_empty())?)
                    .ok()?;
            // The column of currencies says which dollar, unless the amount gainsays it.
            let own = amount
                .currency()
                .filter(|own| stated.is_none_or(|stated| !is_same_currency(own, stated)));
            Some((cell, amount, own.or(headed.as_deref().filter(|_| stated.is_none())).or(stated)))
        })
    }

    /// Positive where the customer owes. A fault comes with its field.
    pub fn read(&self, cells: &Cells, mark: DecimalMark) -> Result<Option<Money>, (Field, String)> {
        let (mut sum, mut last) = (None, None);
        for &(field, ..) in &self.sources {
            let cell = if last.replace(field) == Some(field) { "" } else { cells.take(field) };
            if !cell.is_empty() {
                let amount = signed(cells, field, cell, mark).map_err(|reason| (field, reason))?;
                sum = Some(sum.unwrap_or(0) + amount);
            }
        }
        if self.currency.is_some() {
            cells.take(Field::CURRENCY);
        }
        Ok(sum.map(Money::from_minor))
    }
}

fn signed(cells: &Cells, field: Field, cell: &str, mark: DecimalMark) -> Result<i64, String> {
    if looks::is_error(cell) {
        return Err(format!(
            "{} is a spreadsheet’s error, so the amount is not known; correct its formula",
            quoted(cell)
        ));
    }
    let (figures, own) = if field == Field::BALANCE { Side::split(cell) } else { (cell, None) };
    let amount = WrittenAmount::parse(figures)
        .map_err(|reason| reason.replace(&quoted(figures), &quoted(cell)))?;
    let amount = amount.read(mark)?.minor();
    let side = match cells.take(Field::SIDE) {
        _ if field == Field::CREDIT && amount < 0 => {
            return Err(format!("{} is a credit below zero, which can be read two ways; write credits without a minus", quoted(cell)));
        }
        _ if field == Field::CREDIT => Some(Side::Credit),
        text if text.is_empty() || amount == 0 || field == Field::DEBIT => own,
        text => Some(Side::of(text).ok_or_else(|| {
            format!("{} beside it is neither debit nor credit; if that column says something else, use --map side=", quoted(text))
        })?),
    };
    match side {
        Some(side) if own.is_some_and(|own| own != side) => {
            Err(format!("{} is marked as both debit and credit", quoted(cell)))
        }
        Some(Side::Debit) if amount < 0 => {
            Err(format!("{} is below zero but marked as a debit", quoted(cell)))
        }
        Some(Side::Credit) => Ok(-amount.abs()),
        _ => Ok(amount),
    }
}
