//! Working out a credit note for all or part of an invoice.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{
    document::{Document, DocumentKind},
    draft::{Draft, Line},
    invoice_error::{InvoiceError, LineError},
    line_shares::{LineShare, weight},
    tax::{TaxGroup, TaxSubtotal},
};
use crate::values::{Hundredths, Money};

/// What the user says of a credit note.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CreditRequest {
    pub date: NaiveDate,
    /// The net to credit of each of the invoice's lines. `None` credits all that is left.
    pub nets: Option<Vec<Money>>,
    pub note: String,
    /// Whether the bookings' fees are lowered too. If not, what is credited can be billed again.
    pub reduces_fees: bool,
}

/// A credit note, and what it leaves of its invoice.
pub struct CreditNote {
    /// The credit note, still without its number.
    pub document: Document,
    /// What stands of each of the invoice's lines afterwards.
    pub left: Vec<LineShare>,
}

impl CreditNote {
    /// `standing` is what earlier credit notes have left of each of the invoice's lines.
    pub fn of(
        invoice: &Document,
        standing: &[LineShare],
        request: &CreditRequest,
    ) -> Result<Self, InvoiceError> {
        let standing_nets: Vec<Money> = standing.iter().map(|line| line.printed).collect();
        let charged: Money = standing.iter().map(|line| line.gross).sum();
        if charged == Money::ZERO {
            return Err(InvoiceError::FullyCredited { number: invoice.number.clone() });
        }
        if request.date < invoice.draft.date {
            return Err(InvoiceError::CreditBeforeInvoice { invoice_date: invoice.draft.date });
        }
        let mut nets = request.nets.clone().unwrap_or_else(|| standing_nets.clone());
        check_nets(&nets, &standing_nets)?;
        credit_corrections_with_their_lines(invoice, &mut nets, &standing_nets);

        let mut document = credit_note(invoice, &nets, &standing_nets, request)?;
        // A credit of the whole total ends the invoice, and so takes its discounts back too.
        if document.total() == charged {
            nets.clone_from(&standing_nets);
            document = credit_note(invoice, &nets, &standing_nets, request)?;
        }
        let total = document.total();
        if total <= Money::ZERO {
            return Err(InvoiceError::CreditNotPositive);
        }
        if total > charged {
            return Err(InvoiceError::CreditTooLarge { left: charged });
        }
        let left = remaining_lines(invoice, standing, &nets, charged - total);
        Ok(Self { document, left })
    }
}

/// Refuses a net that is not between zero and what is left of its line, which may be a discount.
fn check_nets(nets: &[Money], standing_nets: &[Money]) -> Result<(), InvoiceError> {
    if nets.len() != standing_nets.len() {
        return Err(InvoiceError::CreditLacksLines);
    }
    for (number, (&net, &left)) in (1..).zip(nets.iter().zip(standing_nets)) {
        let error = if net.minor().signum() * left.minor().signum() < 0 {
            LineError::CreditHasWrongSign { left }
        } else if net.abs() > left.abs() {
            LineError::CreditTooLarge { left }
        } else {
            continue;
        };
        return Err(InvoiceError::Line { number, error });
    }
    Ok(())
}

/// A deposit's correction is credited when the last of its booking's line is, and only then.
fn credit_corrections_with_their_lines(invoice: &Document, nets: &mut [Money], standing: &[Money]) {
    for (index, (line, &left)) in invoice.draft.lines.iter().zip(standing).enumerate() {
        if let Some(correction) = line.correction {
            let is_ended = nets.get(correction.line) == standing.get(correction.line);
            nets[index] = if is_ended { left } else { Money::ZERO };
        }
    }
}

fn credit_note(
    invoice: &Document,
    nets: &[Money],
    standing_nets: &[Money],
    request: &CreditRequest,
) -> Result<Document, InvoiceError> {
    let draft = Draft {
        date: request.date,
        due: None,
        is_deposit: false,
        note: request.note.trim().into(),
        lines: lines_with_nets(invoice, nets),
        ..invoice.draft.clone()
    };
    draft.check()?;
    Ok(Document {
        taxes: credited_taxes(invoice, &draft, standing_nets),
        draft,
        kind: DocumentKind::CreditNote,
        number: String::new(),
        due: request.date,
        prepaid: Money::ZERO,
        earlier: vec![(invoice.number.clone(), invoice.draft.date)],
        deposits: Vec::new(),
        ..invoice.clone()
    })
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
fn credited_taxes(invoice: &Document, credit: &Draft, standing_nets: &[Money]) -> Vec<TaxSubtotal> {
    let standing = Draft { lines: lines_with_nets(invoice, standing_nets), ..credit.clone() };
    let standing_taxes = standing.taxes();
    let mut taxes = credit.taxes();
    for own in &mut taxes {
        let (billed_net, billed_tax) = net_and_tax(own.group(), &invoice.taxes);
        let (standing_net, _) = net_and_tax(own.group(), &standing_taxes);
        // A final invoice's tax may be a cent from its rate.
        let tax_on = |net| if net == billed_net { billed_tax } else { own.rate.tax_on(net) };
        let credited_before = billed_net - standing_net;
        own.tax = tax_on(credited_before + own.net) - tax_on(credited_before);
    }
    taxes
}

fn net_and_tax(group: TaxGroup, parts: &[TaxSubtotal]) -> (Money, Money) {
    let found = parts.iter().find(|part| part.group() == group);
    found.map(|part| (part.net, part.tax)).unwrap_or_default()
}

/// What stands of each line after the credit, with grosses that add up to `total`.
fn remaining_lines(
    invoice: &Document,
    standing: &[LineShare],
    credited_nets: &[Money],
    total: Money,
) -> Vec<LineShare> {
    let printed: Vec<Money> =
        standing.iter().zip(credited_nets).map(|(line, net)| line.printed - *net).collect();
    let weights: Vec<Money> =
        invoice.draft.lines.iter().zip(&printed).map(|(line, net)| weight(line, *net)).collect();
    let whole_net = printed.iter().copied().sum::<Money>().max(Money::ZERO);
    let nets = remaining_nets(standing, credited_nets, &weights, whole_net);

    // Each gross moves with its net, so that a line which the credit leaves alone stays paid.
    let mut remaining = Vec::new();
    let lines = invoice.draft.lines.iter().zip(standing);
    for (((line, old), printed), net) in lines.zip(printed).zip(nets) {
        let change = net - old.net;
        let moved = old.gross + change + invoice.draft.rate_of(line).tax_on(change);
        let gross = if net == Money::ZERO { Money::ZERO } else { moved.max(Money::ZERO) };
        remaining.push(LineShare { printed, net, gross });
    }

    // What rounding leaves over goes first to the lines that still have a net, and among those
    // first to the lines that were credited.
    let mut leftover = total - remaining.iter().map(|line| line.gross).sum();
    let mut by_priority: Vec<_> = remaining.iter_mut().zip(weights).zip(credited_nets).collect();
    by_priority
        .sort_by_key(|((_, weight), credited)| (*weight == Money::ZERO, **credited == Money::ZERO));
    for ((line, _), _) in by_priority {
        // No gross goes below zero.
        let adjustment = leftover.max(-line.gross);
        line.gross += adjustment;
        leftover -= adjustment;
    }
    remaining
}

/// Each line's net after the credit, between zero and its `prices`, and adding up to `whole_net`.
/// A line bears its own credit, so another artist's share stays as it is. Only a discount that is
/// taken back, or one that its line can no longer bear, is shared anew.
fn remaining_nets(
    standing: &[LineShare],
    credited_nets: &[Money],
    prices: &[Money],
    whole_net: Money,
) -> Vec<Money> {
    let mut nets = Vec::new();
    let mut discounts = Vec::new();
    for ((line, credited), price) in standing.iter().zip(credited_nets).zip(prices) {
        let net = (line.net - *credited).max(Money::ZERO).min(*price);
        nets.push(net);
        discounts.push(*price - net);
    }
    let difference = whole_net - nets.iter().copied().sum();
    let parts = difference.split(if difference > Money::ZERO { &discounts } else { &nets });
    nets.into_iter().zip(parts).map(|(net, part)| net + part).collect()
}
