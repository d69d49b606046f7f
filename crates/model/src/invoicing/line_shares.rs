//! Sharing an invoice's discounts and tax among its lines.

use super::{document::Document, draft::Line};
use crate::values::Money;

/// What stands of one line of an issued invoice, after any credit notes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LineShare {
    /// The net as it is printed. A discount's is below zero.
    pub printed: Money,
    /// The net less the line's part of the discounts. An artist's share is worked out from this.
    pub net: Money,
    /// What the customer is charged for the line: that net, with its part of the tax. It is less than
    /// the net where the line gives a deposit's tax back.
    pub gross: Money,
}

impl Document {
    /// Each line's part of the net and of the total. The other lines bear the discounts.
    pub fn line_shares(&self) -> Vec<LineShare> {
        let lines = &self.draft.lines;
        let mut weights: Vec<Money> = lines.iter().map(|line| weight(line, line.net())).collect();
        if weights.iter().all(|weight| *weight == Money::ZERO) {
            weights.fill(Money::from_minor(1));
        }
        let nets = self.net().max(Money::ZERO).split(&weights);
        let grosses = self.grosses(&nets).unwrap_or_else(|| self.total().split(&weights));
        let mut shares = Vec::new();
        for ((line, net), gross) in lines.iter().zip(nets).zip(grosses) {
            shares.push(LineShare { printed: line.net(), net, gross });
        }
        shares
    }

    /// Each net with its part of the tax. `None` if that would leave a line below zero, as when it
    /// gives back more of its deposit's tax than it bills.
    fn grosses(&self, nets: &[Money]) -> Option<Vec<Money>> {
        let lines = self.draft.lines.iter().zip(nets);
        let own_taxes: Vec<Money> =
            lines.map(|(line, net)| self.draft.rate_of(line).tax_on(*net)).collect();
        let corrections = self.tax_corrections();
        let shared_tax = self.tax() - corrections.iter().copied().sum();
        // With no line taxed, there may still be a discount's tax or a correction's rounding.
        let is_taxed = own_taxes.iter().any(|tax| *tax != Money::ZERO);
        let taxes = shared_tax.split(if is_taxed { &own_taxes } else { nets });

        let mut grosses = Vec::new();
        for ((net, tax), correction) in nets.iter().zip(taxes).zip(corrections) {
            grosses.push(*net + tax + correction);
        }
        let is_whole = grosses.iter().copied().sum::<Money>() == self.total();
        (is_whole && grosses.iter().all(|gross| *gross >= Money::ZERO)).then_some(grosses)
    }

    /// For each line, the tax that is added or taken off by taxing its booking's deposits anew.
    fn tax_corrections(&self) -> Vec<Money> {
        let mut taxes = vec![Money::ZERO; self.draft.lines.len()];
        for line in &self.draft.lines {
            if let Some(tax) = line.correction.and_then(|own| taxes.get_mut(own.line)) {
                *tax += self.draft.rate_of(line).tax_on(line.net());
            }
        }
        taxes
    }
}

/// How much of the discounts and the tax a line with this net bears. A discount bears none, and
/// nor does a correction.
pub(super) fn weight(line: &Line, net: Money) -> Money {
    if line.correction.is_some() { Money::ZERO } else { net.max(Money::ZERO) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        invoicing::draft::Draft,
        values::{Hundredths, TaxRate},
    };

    /// The net and the gross of each line, for lines of a price and a rate.
    fn shares(lines: &[(i64, i64)]) -> Vec<(i64, i64)> {
        let line = |&(price, rate)| Line {
            quantity: Hundredths::ONE,
            price: Money::from_minor(price),
            rate: TaxRate::percent(rate),
            ..Line::default()
        };
        let draft = Draft { lines: lines.iter().map(line).collect(), ..Draft::default() };
        let document = Document { taxes: draft.taxes(), draft, ..Document::default() };
        document
            .line_shares()
            .iter()
            .map(|share| (share.net.minor(), share.gross.minor()))
            .collect()
    }

    #[test]
    fn a_discount_is_shared_by_net_and_tax_stays_with_the_taxed_lines() {
        assert_eq!(
            shares(&[(1_000, 0), (1_000, 19), (-200, 19)]),
            [(900, 900), (900, 1_052), (0, 0)]
        );
    }

    #[test]
    fn a_discounts_tax_comes_off_lines_that_have_none() {
        assert_eq!(shares(&[(1_000, 0), (-200, 19)]), [(800, 762), (0, 0)]);
    }
}
