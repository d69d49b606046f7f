//! The rows of a report that are not records: totals, headings and small print.

use std::collections::VecDeque;

use greenroom_model::{
    WrittenAmount, WrittenTime,
    text::{fold, words},
};

use super::{amounts::Side, headers::is_among, text_table::Row};

const TOTALS: &str = "total totals sum summe gesamt gesamtsumme gesamtbetrag gesamtsaldo insgesamt endsumme totale totali \
    totales totaux suma somme totaal eindtotaal totalt summa ialt razem ogolem gesamtergebnis 合計 合计 总计 итого";
const SUBTOTALS: &str =
    "subtotal subtotals zwischensumme ubertrag subtotaal subtotale delsumma 小計";
/// Beside such a word, these say what is added up, and so are no one's name.
const OF_REPORTS: &str = "grand sub sous net gross report overall general generale geral outstanding due owed owing open \
    balance balances amount amounts receivable receivables aged accounts customers clients debtors fees all of the a r ar \
    ht ttc du des de la offene offener offen posten forderungen betrag debitoren kunden der aller netto brutto pendiente \
    eur gbp usd chf";
/// So many rows back, a subtotal is looked for.
const LONGEST_RUN: usize = 2_000;

/// How sure it is that a row's label calls it a total.
#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    /// "Total Sound Hire" is one only if its amount says so.
    Maybe,
    Total,
    Subtotal,
}

/// The label of a row that has nothing else but figures.
pub fn label(row: &Row) -> Option<Label> {
    let is_figure = |cell: &str| {
        WrittenAmount::parse(Side::split(cell).0.trim_end_matches('%')).is_ok()
            || Side::of(cell).is_some()
            || WrittenAmount::parse(&format!("1 {cell}")).is_ok()
    };
    // Most rows have two words of their own near their start, and are done with here.
    let is_wordy = |cell: &&str| {
        cell.len() > 5 && cell.bytes().filter(|byte| !byte.is_ascii_digit()).count() > 8
    };
    if row.filled().filter(is_wordy).nth(1).is_some() {
        return None;
    }
    let mut texts = row.filled().filter(|cell| !is_figure(cell));
    let folded = fold(texts.next().filter(|_| texts.next().is_none())?);
    let all: Vec<&str> = words(&folded).collect();
    let is_total = |word: &&str| is_among(word, TOTALS) || is_among(word, SUBTOTALS);
    let is_of_report = |word: &&str| {
        is_total(word)
            || is_among(word, OF_REPORTS)
            || word.bytes().all(|byte| byte.is_ascii_digit())
    };
    match all[..] {
        ["total", "for", _, ..] => Some(Label::Subtotal),
        _ if !all.first().is_some_and(is_total)
            && !all.last().is_some_and(is_total)
            && !all.iter().all(is_of_report) =>
        {
            None
        }
        _ if !all.iter().any(is_total) => None,
        _ if !all.iter().all(is_of_report) => Some(Label::Maybe),
        _ if all.iter().any(|word| is_among(word, SUBTOTALS) || is_among(word, "sub sous")) => {
            Some(Label::Subtotal)
        }
        _ => Some(Label::Total),
    }
}

/// Whether a row's one cell is what programs print at the foot of a page, or the fence round a pasted table.
pub fn is_small_print(cell: &str) -> bool {
    const STARTS: &str = "printed generated exported created page report gedruckt erstellt seite stand imprime pagina";
    let folded = fold(cell);
    let is_year =
        |word: &str| word.len() == 4 && word.starts_with("20") && word.parse::<u16>().is_ok();
    let has_time = cell
        .split_whitespace()
        .any(|word| word.contains(':') && WrittenTime::parse(word).is_some());
    let has_figure = cell.contains(|c: char| c.is_ascii_digit());
    has_time && words(&folded).any(is_year)
        || has_figure && words(&folded).next().is_some_and(|first| is_among(first, STARTS))
        || folded.contains("accrual basis")
        || folded.contains("cash basis")
        || cell.starts_with("```")
}

/// The amounts so far, to hold a total against.
#[derive(Default)]
pub struct Running {
    pub sum: i128,
    /// By how many hundredths, at most, rounding has moved it.
    drift: i128,
    /// What the sum was before each of the last rows.
    earlier: VecDeque<i128>,
    /// What it was at the last total.
    pub section: i128,
}

impl Running {
    pub fn add(&mut self, minor: i64, drift: i128) {
        if self.earlier.len() == LONGEST_RUN {
            self.earlier.pop_front();
        }
        self.earlier.push_back(self.sum);
        (self.sum, self.drift) = (self.sum + i128::from(minor), self.drift + drift);
    }

    pub fn is_total(&self, minor: i64) -> bool {
        (self.sum - i128::from(minor)).abs() <= self.drift
    }

    /// Whether it is the sum of the rows since the last total.
    pub fn is_section(&self, minor: i64) -> bool {
        (self.sum - self.section - i128::from(minor)).abs() <= self.drift
    }

    /// Whether it is the sum of at least so many of the last rows.
    pub fn is_subtotal(&self, minor: i64, fewest: usize) -> bool {
        let is_sum = |before: &i128| (self.sum - before - i128::from(minor)).abs() <= self.drift;
        self.earlier.len() >= fewest
            && (self.is_total(minor)
                || self.earlier.iter().rev().skip(fewest.saturating_sub(1)).any(is_sum))
    }
}
