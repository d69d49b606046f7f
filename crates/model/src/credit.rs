//! What crediting an invoice comes to.

use chrono::NaiveDate;

use super::{Document, DocumentKind, Draft, Hundredths, Line, Money, TaxPart};

pub struct Credit {
    /// The credit note, still without its number.
    pub document: Document,
    /// The net and the charge that stay of each of the invoice's lines.
    pub left: Vec<(Money, Money)>,
}

impl Credit {
    /// `claims` is the net and the charge that each line has now. With no `nets`, all of that is credited.
    pub fn of(
        invoice: &Document,
        claims: &[(Money, Money)],
        nets: Option<&[Money]>,
        date: NaiveDate,
        note: &str,
    ) -> Result<Self, String> {
        let whole: Vec<Money> = claims.iter().map(|(net, _)| *net).collect();
        let (nets, charged) =
            (nets.unwrap_or(&whole), claims.iter().map(|(_, charged)| *charged).sum::<Money>());
        if charged == Money::ZERO {
            return Err(format!("{} has been credited in full already", invoice.number));
        } else if date < invoice.draft.date {
            return Err(format!(
                "a credit note cannot be dated before its invoice, which is of {}",
                invoice.draft.date
            ));
        } else if nets.len() != whole.len() {
            return Err("give an amount for each of the invoice’s lines".into());
        }
        for (number, (net, most)) in (1..).zip(nets.iter().zip(&whole)) {
            if !(*most.min(&Money::ZERO)..=*most.max(&Money::ZERO)).contains(net) {
                return Err(format!(
                    "line {number}: a credit cannot be for more than was billed, of which {} is left",
                    most.grouped()
                ));
            }
        }
        let draft = Draft {
            date,
            note: note.trim().into(),
            lines: lines(invoice, nets),
            ..invoice.draft.clone()
        };
        draft.check()?;
        // Tax follows the sum of all the credits, so that the last one cancels the invoice to the cent.
        let billed = Draft { lines: lines(invoice, &whole), ..draft.clone() }.taxes();
        let net_at = |parts: &[TaxPart], rate| {
            parts.iter().filter(|part| part.rate == rate).map(|part| part.net).sum::<Money>()
        };
        let tax = |part: TaxPart| {
            let before = net_at(&invoice.taxes, part.rate) - net_at(&billed, part.rate);
            TaxPart {
                tax: part.rate.percent_of(before + part.net) - part.rate.percent_of(before),
                ..part
            }
        };
        let document = Document {
            taxes: draft.taxes().into_iter().map(tax).collect(),
            draft,
            kind: DocumentKind::CreditNote,
            number: String::new(),
            due: date,
            prepaid: Money::ZERO,
            earlier: vec![(invoice.number.clone(), invoice.draft.date)],
            ..invoice.clone()
        };
        match document.total() {
            total if total <= Money::ZERO => Err("the credit must be more than zero".into()),
            total if total > charged => Err(format!(
                "a credit cannot be for more than was billed, of which {} is left with tax",
                charged.grouped()
            )),
            total => Ok(Self { left: left(claims, nets, charged - total), document }),
        }
    }
}

/// The invoice's lines with these nets, but for those that have none.
fn lines(invoice: &Document, nets: &[Money]) -> Vec<Line> {
    let line = |(line, net): (&Line, &Money)| {
        let (quantity, price) =
            if line.net() == *net { (line.quantity, line.price) } else { (Hundredths::ONE, *net) };
        Line { booking: None, quantity, price, ..line.clone() }
    };
    invoice.draft.lines.iter().zip(nets).filter(|(_, net)| **net != Money::ZERO).map(line).collect()
}

/// Each line's charge shrinks with its net. What rounding or a discount leaves over goes to those that stay.
fn left(claims: &[(Money, Money)], nets: &[Money], total: Money) -> Vec<(Money, Money)> {
    let shrunk = |(&(net, charged), &credited): (&(Money, Money), &Money)| {
        (net - credited, charged.scaled((net - credited).minor(), net.minor()))
    };
    let mut left: Vec<_> = claims.iter().zip(nets).map(shrunk).collect();
    let mut over = total - left.iter().map(|(_, charged)| *charged).sum();
    let mut order: Vec<_> = left.iter_mut().zip(nets).collect();
    order.sort_by_key(|((net, _), credited)| (*net <= Money::ZERO, **credited == Money::ZERO));
    for ((_, charged), _) in order {
        let change = over.max(-*charged);
        (*charged, over) = (*charged + change, over - change);
    }
    left
}
