//! The final invoice, which follows deposits. It brings the tax to what one invoice would have had.

use std::collections::{BTreeMap, HashMap};

use super::{
    document::{Deposit, Document},
    draft::{Correction, Draft, Line},
    tax::{TaxGroup, TaxSubtotal},
};
use crate::values::{Hundredths, Money};

/// A deposit invoice, with those of its lines that no final invoice has followed yet.
pub struct BilledDeposit {
    pub invoice: Document,
    /// The index of each such line, and its net less what has been credited.
    pub lines: Vec<(usize, Money)>,
}

impl BilledDeposit {
    /// Each line that is still to be followed, with its net and its part of the invoice's tax.
    fn taxed_lines(&self) -> Vec<(&Line, Money, Money)> {
        let draft = &self.invoice.draft;
        // Rounding the running total, and not each line, makes the parts add up to the printed tax.
        let mut nets_so_far = BTreeMap::<TaxGroup, Money>::new();
        let mut line_taxes = Vec::new();
        for line in &draft.lines {
            let rate = draft.rate_of(line);
            let net_so_far = nets_so_far.entry(draft.tax_group_of(line)).or_default();
            line_taxes.push(rate.tax_on(*net_so_far + line.net()) - rate.tax_on(*net_so_far));
            *net_so_far += line.net();
        }
        let mut taxed = Vec::new();
        for &(index, net) in &self.lines {
            let Some((line, &billed_tax)) = draft.lines.get(index).zip(line_taxes.get(index))
            else {
                continue;
            };
            let tax = billed_tax - draft.rate_of(line).tax_on(line.net() - net);
            taxed.push((line, net, tax));
        }
        taxed
    }
}

impl Document {
    /// Names the deposits in a final invoice, and sets its tax to the whole fees' less theirs.
    pub fn follow_deposits(&mut self, deposits: &[BilledDeposit]) {
        let line_of_booking: HashMap<_, _> = self
            .draft
            .lines
            .iter()
            .enumerate()
            .map(|(index, line)| (line.booking, index))
            .collect();
        // What the deposits have billed, and this invoice leaves standing or takes off.
        let mut standing = Vec::new();
        for deposit in deposits {
            let old = &deposit.invoice.draft;
            let mut shown = Vec::new();
            for (line, net, tax) in deposit.taxed_lines() {
                let Some(&index) = line_of_booking.get(&line.booking) else { continue };
                let treatment = Some(old.treatment).filter(|old| *old != self.draft.treatment);
                let billed = TaxSubtotal { rate: old.rate_of(line), net, tax, treatment };
                add_to(&mut shown, billed);
                add_to(&mut standing, billed);
                correct_if_taxed_otherwise(&mut self.draft, index, &deposit.invoice, billed);
            }
            let number = deposit.invoice.number.clone();
            self.earlier.push((number.clone(), old.date));
            self.deposits.push(Deposit { number, date: old.date, taxes: shown });
        }

        self.taxes = self.draft.taxes();
        for own in &mut self.taxes {
            if let Some(billed) = standing.iter().find(|billed| billed.group() == own.group()) {
                own.tax = own.rate.tax_on(billed.net + own.net) - billed.tax;
            }
        }
    }
}

fn add_to(subtotals: &mut Vec<TaxSubtotal>, part: TaxSubtotal) {
    match subtotals.iter_mut().find(|subtotal| subtotal.group() == part.group()) {
        Some(subtotal) => {
            subtotal.net += part.net;
            subtotal.tax += part.tax;
        }
        None => subtotals.push(part),
    }
}

/// Adds the pair of lines that taxes a deposit as the line at `index` is, unless it is already.
fn correct_if_taxed_otherwise(
    draft: &mut Draft,
    index: usize,
    deposit: &Document,
    billed: TaxSubtotal,
) {
    let Some(rest) = draft.lines.get(index) else { return };
    if draft.tax_group_of(rest) == billed.group() {
        return;
    }
    let billed_anew = Line {
        text: deposit.number.clone(),
        quantity: Hundredths::ONE,
        price: billed.net,
        rate: rest.rate,
        correction: Some(Correction { line: index, treatment: draft.treatment }),
        ..Line::default()
    };
    let taken_off = Line {
        price: -billed.net,
        rate: billed.rate,
        correction: Some(Correction { line: index, treatment: deposit.draft.treatment }),
        ..billed_anew.clone()
    };
    draft.lines.extend([billed_anew, taken_off]);
}
