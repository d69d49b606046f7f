//! Recognising the rows of a report that are no records: totals and small print.

use std::collections::VecDeque;

use greenroom_model::{
    WrittenAmount, WrittenTime,
    text::{fold, words},
};

use crate::{
    import::values::{debit_credit::Side, word_lists::is_among},
    read::Row,
};

const TOTALS: &str = "total totals sum summe gesamt gesamtsumme gesamtbetrag gesamtsaldo insgesamt \
    endsumme totale totali totales totaux suma somme totaal eindtotaal totalt summa ialt razem \
    ogolem gesamtergebnis 合計 合计 总计 итого";
const SUBTOTALS: &str =
    "subtotal subtotals zwischensumme ubertrag subtotaal subtotale delsumma 小計";
/// Beside a word for a total, these words say what is added up, and so are no one's name.
const REPORT_WORDS: &str = "grand sub sous net gross report overall general generale geral \
    outstanding due owed owing open balance balances amount amounts receivable receivables aged \
    accounts customers clients debtors fees all of the a r ar ht ttc du des de la offene offener \
    offen posten forderungen betrag debitoren kunden der aller netto brutto pendiente \
    eur gbp usd chf";
/// The first words of what programs print at the foot of a page.
const SMALL_PRINT_STARTS: &str =
    "printed generated exported created page report gedruckt erstellt seite stand imprime pagina";
/// A cell with more bytes than this that are not digits is surely no amount.
const MAX_NON_DIGITS_IN_AMOUNT: usize = 8;
/// The most rows that a subtotal is taken to add up.
const MAX_SUBTOTAL_ROWS: usize = 2_000;

/// What a row's label calls it.
#[derive(Clone, Copy, PartialEq)]
pub enum TotalLabel {
    /// A label such as "Total Sound Hire", which is a total's only if the amount says so.
    Maybe,
    Total,
    Subtotal,
}

/// What the row's label calls it, if it has one text that speaks of a total, and else only amounts.
pub fn total_label(row: &Row) -> Option<TotalLabel> {
    // Most rows have two long texts near their start, which rules them out quickly.
    let is_long_text = |cell: &&str| {
        cell.len() > MAX_NON_DIGITS_IN_AMOUNT
            && cell.bytes().filter(|byte| !byte.is_ascii_digit()).count() > MAX_NON_DIGITS_IN_AMOUNT
    };
    if row.filled().filter(is_long_text).nth(1).is_some() {
        return None;
    }
    let mut texts = row.filled().filter(|cell| !is_part_of_amount(cell));
    let label = texts.next()?;
    if texts.next().is_some() {
        return None;
    }
    let label = fold(label);
    let words: Vec<&str> = words(&label).collect();
    if let ["total", "for", _, ..] = words[..] {
        return Some(TotalLabel::Subtotal);
    }
    let is_total = |word: &&str| is_among(word, TOTALS) || is_among(word, SUBTOTALS);
    let is_report_word = |word: &&str| {
        is_total(word)
            || is_among(word, REPORT_WORDS)
            || word.bytes().all(|byte| byte.is_ascii_digit())
    };
    if !words.iter().all(is_report_word) {
        let has_total_at_edge =
            words.first().is_some_and(is_total) || words.last().is_some_and(is_total);
        return has_total_at_edge.then_some(TotalLabel::Maybe);
    }
    if !words.iter().any(is_total) {
        None
    } else if words.iter().any(|word| is_among(word, SUBTOTALS) || is_among(word, "sub sous")) {
        Some(TotalLabel::Subtotal)
    } else {
        Some(TotalLabel::Total)
    }
}

/// Whether a cell is an amount, a percentage, a mark for debit or credit, or a currency.
fn is_part_of_amount(cell: &str) -> bool {
    WrittenAmount::parse(Side::split(cell).0.trim_end_matches('%')).is_ok()
        || Side::of(cell).is_some()
        || WrittenAmount::parse(&format!("1 {cell}")).is_ok()
}

/// Whether a row's only cell is what programs print at the foot of a page, or the Markdown fence
/// round a pasted table.
pub fn is_small_print(cell: &str) -> bool {
    let folded = fold(cell);
    let is_year =
        |word: &str| word.len() == 4 && word.starts_with("20") && word.parse::<u16>().is_ok();
    let is_time = |word: &str| word.contains(':') && WrittenTime::parse(word).is_some();
    let is_timestamp = cell.split_whitespace().any(is_time) && words(&folded).any(is_year);
    let is_page_footer = cell.contains(|c: char| c.is_ascii_digit())
        && words(&folded).next().is_some_and(|first| is_among(first, SMALL_PRINT_STARTS));
    is_timestamp
        || is_page_footer
        || folded.contains("accrual basis")
        || folded.contains("cash basis")
        || cell.starts_with("```")
}

/// The sum of the amounts so far, to check a total against. All figures are in minor units.
#[derive(Default)]
pub struct RunningSum {
    pub sum: i128,
    /// The most by which rounding may have moved the sum.
    tolerance: i128,
    /// The sum before each of the latest rows.
    earlier_sums: VecDeque<i128>,
    sum_at_last_total: i128,
}

impl RunningSum {
    /// Adds a row's amount, which rounding may have moved by up to `rounding`.
    pub fn add(&mut self, amount: i64, rounding: i128) {
        if self.earlier_sums.len() == MAX_SUBTOTAL_ROWS {
            self.earlier_sums.pop_front();
        }
        self.earlier_sums.push_back(self.sum);
        self.sum += i128::from(amount);
        self.tolerance += rounding;
    }

    /// Starts a new section, below a total.
    pub fn start_section(&mut self) {
        self.sum_at_last_total = self.sum;
    }

    /// Whether an amount is the sum of all rows, or of those since the last total.
    pub fn is_total(&self, amount: i64) -> bool {
        self.has_grown_by(amount, 0) || self.has_grown_by(amount, self.sum_at_last_total)
    }

    /// Whether an amount is the sum of the latest rows, and of at least `min_rows` of them.
    pub fn is_subtotal(&self, amount: i64, min_rows: usize) -> bool {
        if self.earlier_sums.len() < min_rows {
            return false;
        }
        let mut starts = self.earlier_sums.iter().rev().skip(min_rows.saturating_sub(1));
        self.has_grown_by(amount, 0) || starts.any(|start| self.has_grown_by(amount, *start))
    }

    fn has_grown_by(&self, amount: i64, earlier_sum: i128) -> bool {
        (self.sum - earlier_sum - i128::from(amount)).abs() <= self.tolerance
    }
}
