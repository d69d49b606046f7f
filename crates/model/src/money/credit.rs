//! Working out a credit note for all or part of an invoice.

use chrono::NaiveDate;

use super::{
    document::{Document, DocumentKind},
    draft::{Draft, Line, TaxSubtotal},
    invoice_error::{InvoiceError, LineError},
};
use crate::values::{Hundredths, Money};

/// A credit note, and what it leaves of its invoice.
pub struct Credit {
    /// The credit note, still without its number.
    pub document: Document,
    /// The net, and the charge with tax, that remain of each of the invoice's lines.
    pub left: Vec<(Money, Money)>,
}

impl Credit {
    /// Credits `nets` of the invoice's lines, or with `None` all that remains of them.
    ///
    /// `receivable_lines` has the net, and the charge with tax, that earlier credits have left of
    /// each line.
    pub fn of(
        invoice: &Document,
        receivable_lines: &[(Money, Money)],
        nets: Option<&[Money]>,
        date: NaiveDate,
        note: &str,
    ) -> Result<Self, InvoiceError> {
        let receivable_nets: Vec<Money> = receivable_lines.iter().map(|(net, _)| *net).collect();
        let charged: Money = receivable_lines.iter().map(|(_, charge)| *charge).sum();
        let nets = nets.unwrap_or(&receivable_nets);
        if charged == Money::ZERO {
            return Err(InvoiceError::FullyCredited { number: invoice.number.clone() });
        }
        if date < invoice.draft.date {
            return Err(InvoiceError::CreditBeforeInvoice { invoice_date: invoice.draft.date });
        }
        check_nets(nets, &receivable_nets)?;

        let draft = Draft {
            date,
            note: note.trim().into(),
            lines: lines_with_nets(invoice, nets),
            ..invoice.draft.clone()
        };
        draft.check()?;
        let document = Document {
            taxes: credited_taxes(invoice, &draft, &receivable_nets),
            draft,
            kind: DocumentKind::CreditNote,
            number: String::new(),
            due: date,
            prepaid: Money::ZERO,
            earlier: vec![(invoice.number.clone(), invoice.draft.date)],
            ..invoice.clone()
        };

        let total = document.total();
        if total <= Money::ZERO {
            return Err(InvoiceError::CreditNotPositive);
        }
        if total > charged {
            return Err(InvoiceError::CreditTooLarge { left: charged });
        }
        Ok(Self { left: remaining_lines(receivable_lines, nets, charged - total), document })
    }
}

/// Refuses a net that is not between zero and what is left of its line, which may be a discount.
fn check_nets(nets: &[Money], receivable_nets: &[Money]) -> Result<(), InvoiceError> {
    if nets.len() != receivable_nets.len() {
        return Err(InvoiceError::CreditLacksLines);
    }
    for (number, (net, &limit)) in (1..).zip(nets.iter().zip(receivable_nets)) {
        let allowed = limit.min(Money::ZERO)..=limit.max(Money::ZERO);
        if !allowed.contains(net) {
            let error = LineError::CreditTooLarge { left: limit };
            return Err(InvoiceError::Line { number, error });
        }
    }
    Ok(())
}

/// The invoice's lines with these nets. A line whose net is zero is left out.
fn lines_with_nets(invoice: &Document, nets: &[Money]) -> Vec<Line> {
    let mut lines = Vec::new();
    for (line, &net) in invoice.draft.lines.iter().zip(nets) {
        if net == Money::ZERO {
            continue;
        }
        let mut credited = Line { booking: None, ..line.clone() };
        if line.net() != net {
            credited.quantity = Hundredths::ONE;
            credited.price = net;
        }
        lines.push(credited);
    }
    lines
}

/// The credit note's taxes. They follow the sum of all the invoice's credits, so that the last
/// credit cancels the invoice to the cent.
fn credited_taxes(
    invoice: &Document,
    credit: &Draft,
    receivable_nets: &[Money],
) -> Vec<TaxSubtotal> {
    let receivable = Draft { lines: lines_with_nets(invoice, receivable_nets), ..credit.clone() };
    let receivable_taxes = receivable.taxes();
    let mut taxes = credit.taxes();
    for TaxSubtotal { rate, net, tax } in &mut taxes {
        let credited_before = net_at(*rate, &invoice.taxes) - net_at(*rate, &receivable_taxes);
        *tax = rate.percent_of(credited_before + *net) - rate.percent_of(credited_before);
    }
    taxes
}

fn net_at(rate: Hundredths, parts: &[TaxSubtotal]) -> Money {
    parts.iter().filter(|part| part.rate == rate).map(|part| part.net).sum()
}

/// The net and the charge of each line after the credit, with charges that add up to `total`.
///
/// Each line's charge shrinks with its net. What rounding or a discount leaves over goes first to
/// the lines that still have a net, and among those first to the lines that were credited.
fn remaining_lines(
    receivable_lines: &[(Money, Money)],
    credited_nets: &[Money],
    total: Money,
) -> Vec<(Money, Money)> {
    let mut remaining = Vec::new();
    for (&(net, charge), &credited) in receivable_lines.iter().zip(credited_nets) {
        let net_left = net - credited;
        remaining.push((net_left, charge.scaled(net_left.minor(), net.minor())));
    }

    let mut leftover = total - remaining.iter().map(|(_, charge)| *charge).sum();
    let mut by_priority: Vec<_> = remaining.iter_mut().zip(credited_nets).collect();
    by_priority
        .sort_by_key(|((net, _), credited)| (*net <= Money::ZERO, **credited == Money::ZERO));
    for ((_, charge), _) in by_priority {
        // No charge goes below zero.
        let adjustment = leftover.max(-*charge);
        *charge = *charge + adjustment;
        leftover = leftover - adjustment;
    }
    remaining
}
