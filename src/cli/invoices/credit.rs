//! `greenroom invoice credit`.

use super::values::{parse_date, plain_formats};
use crate::{
    api::Api,
    cli::{
        arguments::Credit,
        output::{CommandResult, print_message, print_result},
    },
    model::{self, CreditRequest, Document, Money},
};

pub async fn credit(api: &Api, arguments: Credit) -> CommandResult {
    let Credit { number, amount, reduce, date, note } = arguments;
    let id = api.invoice_numbered(&number).await?.id;
    let (invoice, uncredited_nets) = api.creditable(id).await?;
    let date = parse_date(date.as_deref())?.unwrap_or(model::today().max(invoice.draft.date));
    let mut nets = None;
    if let Some(text) = amount {
        let amount = plain_formats(api).await?.typed_money(&text)?;
        nets = Some(spread_over_lines(amount, &invoice, &uncredited_nets)?);
    }
    let request =
        CreditRequest { date, nets, note: note.unwrap_or_default(), reduces_fees: reduce };
    let (_id, credit_note_number) = api.credit(id, request).await?;
    print_result(&credit_note_number);
    if !reduce && !invoice.draft.booking_ids().is_empty() {
        print_message(
            "The next invoice will bill what was credited of a fee again. \
             To lower the fee instead, undo this and add --reduce.",
        );
    }
    Ok(())
}

/// Spreads an amount to credit over an invoice's lines, filling each from the first line on.
fn spread_over_lines(
    amount: Money,
    invoice: &Document,
    uncredited_nets: &[Money],
) -> Result<Vec<Money>, String> {
    let creditable: Money = uncredited_nets.iter().copied().sum();
    if amount > creditable {
        return Err(format!(
            "a credit cannot be for more than was billed, of which {} is left without tax",
            creditable.grouped()
        ));
    }
    if amount == creditable {
        return Ok(uncredited_nets.to_vec());
    }
    let mut remaining = amount;
    let mut parts = Vec::new();
    for (line, &net) in invoice.draft.lines.iter().zip(uncredited_nets) {
        let room = if line.correction.is_some() { Money::ZERO } else { net };
        let part = remaining.min(room).max(Money::ZERO);
        remaining -= part;
        parts.push(part);
    }
    Ok(parts)
}
