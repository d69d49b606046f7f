//! `greenroom invoice issue`.

use std::collections::HashMap;

use super::values::{parse_date, plain_formats};
use crate::{
    api::Api,
    cli::{
        arguments::Issue,
        output::{CommandResult, print_message, print_result},
    },
    model::{
        Billable, Draft, DraftSource, Formats, Hundredths, InvoicePreview, Line, List, Money,
        Proposal, TaxRate, TaxTreatment, text::quoted,
    },
};

pub async fn issue(api: &Api, arguments: Issue) -> CommandResult {
    let Issue { use_credit, allow_missing_letters, .. } = arguments;
    if arguments.rate.as_deref().is_some_and(|rate| rate.trim().parse() != Ok(1.0)) {
        return Err("this invoice is in the book’s currency, so its rate can only be 1".into());
    }
    let customer = api.find_by_name_or_code(List::Customers, &arguments.customer).await?;
    let until = parse_date(arguments.until.as_deref())?;
    let Proposal { mut draft, billable, tax_rate } =
        api.propose(DraftSource::Unbilled { customer: customer.id, until }).await?;
    let formats = plain_formats(api).await?;
    for (text, price) in &arguments.line {
        draft.lines.push(Line {
            text: text.clone(),
            quantity: Hundredths::ONE,
            price: formats.typed_money(price)?,
            rate: draft.lines.first().map_or(tax_rate, |first| first.rate),
            ..Line::default()
        });
    }
    if draft.lines.is_empty() {
        return Err(format!("{} has no unbilled bookings", quoted(customer.record.name())).into());
    }
    apply_options(&mut draft, arguments)?;

    let preview = api.preview_invoice(draft.clone(), use_credit).await?;
    if !allow_missing_letters && let Some(letters) = preview.missing_letters {
        return Err(format!("{letters}, or use --allow-missing-letters. Nothing was issued").into());
    }
    let (_id, number) = api.issue(None, draft.clone(), use_credit).await?;
    print_result(&number);
    print_lines(&draft, &billable);
    print_remarks(&preview, use_credit);
    Ok(())
}

fn apply_options(draft: &mut Draft, options: Issue) -> CommandResult {
    draft.date = parse_date(options.date.as_deref())?.unwrap_or(draft.date);
    draft.due = parse_date(options.due.as_deref())?;
    draft.language = options.language.unwrap_or(draft.language);
    draft.reference = options.reference.unwrap_or_default();
    draft.note = options.note.unwrap_or_default();
    let treatments = [
        (TaxTreatment::Taxed, options.tax.is_some()),
        (TaxTreatment::Exempt, options.exempt.is_some()),
        (TaxTreatment::ReverseCharge, options.reverse_charge),
        (TaxTreatment::OutsideScope, options.outside_scope),
    ];
    if let Some((treatment, _)) = treatments.into_iter().find(|(_, is_given)| *is_given) {
        draft.treatment = treatment;
        draft.reason = options.exempt.unwrap_or_default();
    }
    if let Some(rate) = options.tax {
        let rate = TaxRate::typed(&rate)?;
        for line in &mut draft.lines {
            line.rate = rate;
        }
    }
    if let Some(share) = options.deposit {
        let share = Hundredths::typed_percent(&share)?;
        if share.0 == 0 {
            return Err("a deposit must be more than zero percent".into());
        }
        draft.bill_deposit(share);
    }
    Ok(())
}

/// Lists what was billed, and says of each booking why it might not have been meant.
fn print_lines(draft: &Draft, billable: &[Billable]) {
    let reservations: HashMap<_, _> =
        billable.iter().map(|booking| (booking.line.booking, booking.reservation)).collect();
    for line in &draft.lines {
        let mut text = line.text.replace(char::is_control, " ");
        if let Some(day) = line.day {
            text = format!("{day} {text}");
        }
        if let Some(Some(reservation)) = reservations.get(&line.booking) {
            text = format!("{text} ({})", reservation.label());
        }
        print_message(&format!("  {text}: {}", line.net().grouped()));
    }
}

fn print_remarks(preview: &InvoicePreview, use_credit: bool) {
    let InvoicePreview { document, credit, warnings, missing_for_xml, .. } = preview;
    print_message(&format!(
        "The total is {}, due on {}.",
        document.total().grouped(),
        document.due
    ));
    if document.prepaid > Money::ZERO {
        print_message(&format!("Of that, {} is paid already.", document.prepaid.grouped()));
    }
    if *credit > Money::ZERO && !use_credit && document.payable() > Money::ZERO {
        print_message(&format!(
            "The customer has unused credit of {}. \
             To set it against this invoice, undo this and add --use-credit.",
            credit.grouped()
        ));
    }
    for warning in warnings {
        print_message(&warning.message(Formats::PLAIN));
    }
    if let Some(missing) = missing_for_xml {
        print_message(&format!(
            "It has only a plain PDF, since {missing}. \
             To have both, undo this, supply that and issue it again."
        ));
    }
}
