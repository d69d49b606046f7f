//! `greenroom invoice issue`, `invoice write` and `invoice credit`.

use super::dates::parse_date;
use crate::{
    api::Api,
    cli::{
        arguments::{Credit, Invoice, Issue, OutputOptions},
        export,
        output::{CommandResult, print_message, print_result},
    },
    model::{
        self, Draft, DraftSource, Export, ExportFormat, Formats, Hundredths, List, Money,
        TaxTreatment, text::quoted,
    },
};

pub async fn run(api: &Api, command: Invoice) -> CommandResult {
    match command {
        Invoice::Issue(arguments) => issue(api, arguments).await,
        Invoice::Write { number, output } => write(api, number, output).await,
        Invoice::Credit(arguments) => credit(api, arguments).await,
    }
}

async fn issue(api: &Api, arguments: Issue) -> CommandResult {
    let Issue { use_credit, allow_missing_letters, .. } = arguments;
    let customer = api.find_by_name_or_code(List::Customers, &arguments.customer).await?;
    let mut draft = api.draft(DraftSource::Customer(customer.id)).await?;
    if draft.lines.is_empty() {
        return Err(format!("{} has no unbilled bookings", quoted(customer.record.name())).into());
    }
    apply_options(&mut draft, arguments)?;
    let preview = api.preview_invoice(draft.clone(), use_credit).await?;
    if !allow_missing_letters && let Some(letters) = preview.missing_letters {
        return Err(format!("{letters}, or use --allow-missing-letters. Nothing was issued").into());
    }
    let (_id, number) = api.issue(None, draft, use_credit).await?;
    print_result(&number);

    let total = preview.document.total().grouped();
    print_message(&format!("The total is {total}, due on {}.", preview.document.due));
    if preview.credit > Money::ZERO && !use_credit {
        print_message(&format!(
            "The customer has unused payments of {}. \
             To set them against it, undo this and add --use-credit.",
            preview.credit.grouped()
        ));
    }
    if let Some(missing) = preview.missing_for_xml {
        print_message(&format!(
            "It has only a plain PDF, since {missing}. \
             To have both, undo this, supply that and issue it again."
        ));
    }
    Ok(())
}

fn apply_options(draft: &mut Draft, options: Issue) -> CommandResult {
    draft.date = parse_date(options.date.as_deref())?.unwrap_or(draft.date);
    draft.language = options.language.unwrap_or(draft.language);
    draft.reference = options.reference.unwrap_or_default();
    draft.note = options.note.unwrap_or_default();
    draft.treatment = if options.exempt.is_some() {
        TaxTreatment::Exempt
    } else if options.reverse_charge {
        TaxTreatment::ReverseCharge
    } else {
        TaxTreatment::Taxed
    };
    draft.reason = options.exempt.unwrap_or_default();
    if let Some(rate) = options.tax {
        let rate = Hundredths::typed_percent(&rate)?;
        for line in &mut draft.lines {
            line.rate = rate;
        }
    }
    if let Some(share) = options.deposit {
        draft.bill_share(Hundredths::typed_percent(&share)?);
    }
    Ok(())
}

async fn write(api: &Api, number: String, output: OutputOptions) -> CommandResult {
    let id = api.invoice_numbered(&number).await?.id;
    let export_as = |format| Export::Document(id, number, format);
    export::write(api, output, ExportFormat::Pdf, export_as).await
}

async fn credit(api: &Api, Credit { number, amount, date, note }: Credit) -> CommandResult {
    let id = api.invoice_numbered(&number).await?.id;
    let (invoice, uncredited_nets) = api.creditable(id).await?;
    let date = parse_date(date.as_deref())?.unwrap_or(model::today().max(invoice.draft.date));
    let nets = match amount {
        Some(text) => {
            Some(spread_over_lines(Formats::PLAIN.typed_money(&text)?, &uncredited_nets)?)
        }
        None => None,
    };
    let (_id, credit_note_number) = api.credit(id, date, nets, note.unwrap_or_default()).await?;
    print_result(&credit_note_number);
    Ok(())
}

/// Spreads an amount to credit over an invoice's lines, filling each from the first line on.
fn spread_over_lines(amount: Money, uncredited_nets: &[Money]) -> Result<Vec<Money>, String> {
    let creditable: Money = uncredited_nets.iter().copied().sum();
    if amount > creditable {
        return Err(format!(
            "a credit cannot be for more than was billed, of which {} is left without tax",
            creditable.grouped()
        ));
    }
    let mut remaining = amount;
    let mut parts = Vec::new();
    for &net in uncredited_nets {
        let part = remaining.min(net).max(Money::ZERO);
        remaining = remaining - part;
        parts.push(part);
    }
    Ok(parts)
}
