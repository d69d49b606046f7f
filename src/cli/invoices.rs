//! `greenroom agency`, `invoice`, `pay`, `payout` and `report`.

use chrono::NaiveDate;

use super::{
    Outcome, export,
    money_arguments::{Agency, Entry, Invoice, Issue, Pay, Payout, Report, ReportKind},
    remark, result,
};
use crate::{
    api::Api,
    model::{
        CustomerId, Days, Debt, EntryKind, Export, ExportFormat, Field, Formats, Hundredths, List,
        Money, NewEntry, Outline, Treatment, Value, {self},
    },
};

type Read<T> = Result<T, String>;

/// Commands read dates and amounts alike in every book.
fn date(text: Option<&str>) -> Read<Option<NaiveDate>> {
    text.map(|text| Formats::PLAIN.typed_date(text, model::today())).transpose()
}

impl Entry {
    fn read(self) -> Read<(Money, NaiveDate, String)> {
        Ok((
            Formats::PLAIN.typed_money(&self.amount)?,
            date(self.date.as_deref())?.unwrap_or_else(model::today),
            self.memo.unwrap_or_default(),
        ))
    }
}

pub async fn agency(api: &Api, Agency { set }: Agency) -> Outcome {
    if !set.is_empty() {
        let (logos, details): (Vec<_>, Vec<_>) =
            set.into_iter().partition(|(name, value)| name == "logo" && !value.is_empty());
        let logo = logos.last().map(|(_, file)| api.stage_path(file.into()));
        if let Some((name, reason)) = api.save_agency(details, logo).await? {
            return Err(format!("{name}: {reason}").into());
        }
    }
    for (name, value) in api.agency().await? {
        result(format!("{name}: {}", value.replace(char::is_control, " ")).trim_end());
    }
    Ok(())
}

pub async fn invoice(api: &Api, command: Invoice) -> Outcome {
    match command {
        Invoice::Issue(arguments) => issue(api, arguments).await,
        Invoice::Write { number, target } => {
            let id = api.invoice_numbered(&number).await?.id;
            export::write(api, target, ExportFormat::Pdf, |format| {
                Export::Document(id, number, format)
            })
            .await
        }
        Invoice::Credit { number, amount, date: day, note } => {
            let id = api.invoice_numbered(&number).await?.id;
            let (invoice, left) = api.creditable(id).await?;
            let day = date(day.as_deref())?.unwrap_or(model::today().max(invoice.draft.date));
            let nets = amount
                .map(|amount| from_the_top(Formats::PLAIN.typed_money(&amount)?, &left))
                .transpose()?;
            result(&api.credit(id, day, nets, note.unwrap_or_default()).await?.1);
            Ok(())
        }
    }
}

fn from_the_top(mut amount: Money, nets: &[Money]) -> Read<Vec<Money>> {
    let most: Money = nets.iter().copied().sum();
    if amount > most {
        return Err(format!(
            "a credit cannot be for more than was billed, of which {} is left without tax",
            most.grouped()
        ));
    }
    let take = |net: &Money| {
        let part = amount.min(*net).max(Money::ZERO);
        amount = amount - part;
        part
    };
    Ok(nets.iter().map(take).collect())
}

async fn issue(api: &Api, arguments: Issue) -> Outcome {
    let customer = api.called(List::Customers, &arguments.customer).await?;
    let mut draft = api.draft(Outline::Customer(customer.id)).await?;
    if draft.lines.is_empty() {
        return Err(format!(
            "{} has no unbilled bookings",
            model::text::quoted(customer.record.name())
        )
        .into());
    }
    draft.date = date(arguments.date.as_deref())?.unwrap_or(draft.date);
    draft.language = arguments.language.unwrap_or(draft.language);
    (draft.reference, draft.note) =
        (arguments.reference.unwrap_or_default(), arguments.note.unwrap_or_default());
    (draft.treatment, draft.reason) = match arguments.exempt {
        Some(reason) => (Treatment::Exempt, reason),
        None => (
            if arguments.reverse_charge { Treatment::ReverseCharge } else { Treatment::Taxed },
            String::new(),
        ),
    };
    if let Some(rate) = arguments.tax {
        let rate = Hundredths::typed_percent(&rate)?;
        draft.lines.iter_mut().for_each(|line| line.rate = rate);
    }
    if let Some(share) = arguments.deposit {
        draft.bill_share(Hundredths::typed_percent(&share)?);
    }
    let proof = api.proof(draft.clone(), arguments.use_credit).await?;
    if let Some(letters) = proof.unprintable.filter(|_| !arguments.allow_missing_letters) {
        return Err(format!("{letters}, or use --allow-missing-letters. Nothing was issued").into());
    }
    result(&api.issue(None, draft, arguments.use_credit).await?.1);
    remark(&format!(
        "The total is {}, due on {}.",
        proof.document.total().grouped(),
        proof.document.due
    ));
    if proof.credit > Money::ZERO && !arguments.use_credit {
        remark(&format!(
            "The customer has unused payments of {}. To set them against it, undo this and add --use-credit.",
            proof.credit.grouped()
        ));
    }
    if let Some(lack) = proof.incomplete {
        remark(&format!(
            "It has only a plain PDF, since {lack}. To have both, undo this, supply that and issue it again."
        ));
    }
    Ok(())
}

pub async fn pay(api: &Api, Pay { invoice, customer, entry }: Pay) -> Outcome {
    let (amount, date, memo) = entry.read()?;
    let (customer, against, memo) = match invoice {
        Some(number) => {
            let saved = api.invoice_numbered(&number).await?;
            let invoice = saved.record.invoice().filter(|invoice| invoice.can_be_credited());
            let invoice = invoice.ok_or_else(|| format!("{number} is a credit note, or has been credited; use --customer for a payment on account"))?;
            (
                invoice.customer.id,
                Some(vec![Debt::Invoice(saved.id)]),
                if memo.is_empty() { saved.record.title() } else { memo },
            )
        }
        None => (api.called(List::Customers, &customer.unwrap_or_default()).await?.id, None, memo),
    };
    let customer = CustomerId(customer);
    api.post(NewEntry { customer, date, kind: EntryKind::Payment, amount, memo, against }).await?;
    result(&format!("Recorded a payment of {}.", amount.grouped()));
    if let Ok(dues) = api.dues(customer).await
        && dues.credit > Money::ZERO
    {
        remark(&format!("{} stays as the customer’s credit.", dues.credit.grouped()));
    }
    Ok(())
}

pub async fn payout(api: &Api, Payout { artist, entry }: Payout) -> Outcome {
    let ((amount, date, memo), artist) = (entry.read()?, api.called(List::Artists, &artist).await?);
    api.pay_out(model::Payout { artist: artist.id, date, amount, memo }).await?;
    result(&format!("Recorded a payout of {}.", amount.grouped()));
    if let Value::Money(balance) = artist.record.get(Field::BALANCE) {
        remark(&format!("The artist’s balance is now {}.", (balance + amount).grouped()));
    }
    Ok(())
}

pub async fn report(
    api: &Api,
    Report { kind, customer, artist, from, on, target }: Report,
) -> Outcome {
    let days = Days { from: date(from.as_deref())?, to: date(on.as_deref())? };
    let report = match (kind, customer, artist) {
        (ReportKind::Ageing, None, None) if days.from.is_none() => model::Report::Ageing(days.to),
        (ReportKind::Tax, None, None) => model::Report::Tax(days),
        (ReportKind::Statement, Some(name), _) => model::Report::Statement(CustomerId(api.called(List::Customers, &name).await?.id), days),
        (ReportKind::Statement, _, Some(name)) => model::Report::ArtistStatement(api.called(List::Artists, &name).await?.id, days),
        _ => return Err("a statement needs --customer or --artist, the others take neither, and ageing takes no --from".into()),
    };
    export::write(api, target, ExportFormat::Csv, |format| Export::Report(report, format)).await
}
