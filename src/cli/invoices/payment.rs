//! `greenroom pay`, `payout`, `refund` and `write-off`.

use super::values::{parse_date, plain_formats};
use crate::{
    api::Api,
    cli::{
        arguments::{Pay, PaymentDetails, Payout, Refund, WriteOff},
        output::{CommandResult, print_message, print_result},
    },
    model::{self, Debt, EntryKind, Field, Holder, List, Money, NewEntry, Value},
};

/// How many of a history's latest lines are searched for the same entry.
const LINES_SEARCHED: u64 = 200;

/// Records a customer's payment, of one invoice or on account.
pub async fn pay(api: &Api, Pay { invoice, customer, details }: Pay) -> CommandResult {
    let entry = match invoice {
        Some(number) => {
            let saved = api.invoice_numbered(&number).await?;
            let Some(invoice) = saved.record.invoice().filter(|invoice| invoice.stands()) else {
                let advice = "use --customer for a payment on account";
                let reason = format!("{number} is a credit note, or has been credited; {advice}");
                return Err(reason.into());
            };
            let holder = Holder::Customer(invoice.customer.id);
            let mut entry = parse_entry(api, holder, EntryKind::Payment, details).await?;
            if entry.memo.is_empty() {
                entry.memo = saved.record.title();
            }
            NewEntry { against: Some(vec![Debt::Invoice(saved.id)]), ..entry }
        }
        None => {
            let name = customer.unwrap_or_default();
            let customer = api.find_by_name_or_code(List::Customers, &name).await?;
            parse_entry(api, Holder::Customer(customer.id), EntryKind::Payment, details).await?
        }
    };
    record(api, &entry).await?;
    print_credit(api, entry.holder).await;
    Ok(())
}

/// Records that some of a customer's credit has been paid back.
pub async fn refund(api: &Api, Refund { customer, details }: Refund) -> CommandResult {
    let customer = api.find_by_name_or_code(List::Customers, &customer).await?;
    let entry = parse_entry(api, Holder::Customer(customer.id), EntryKind::Refund, details).await?;
    record(api, &entry).await?;
    print_credit(api, entry.holder).await;
    Ok(())
}

/// Records a payout to an artist.
pub async fn pay_out(api: &Api, Payout { artist, details }: Payout) -> CommandResult {
    let artist = api.find_by_name_or_code(List::Artists, &artist).await?;
    let entry = parse_entry(api, Holder::Artist(artist.id), EntryKind::Payout, details).await?;
    record(api, &entry).await?;
    if let Value::Money(old_balance) = artist.record.get(Field::BALANCE)? {
        let balance = old_balance + entry.amount;
        print_message(&format!("The artist’s balance is now {}.", balance.grouped()));
        if balance > Money::ZERO {
            print_message("That is more than they were owed. If it is a mistake, undo it.");
        }
    }
    Ok(())
}

/// Gives up what is outstanding on an invoice.
pub async fn write_off(api: &Api, WriteOff { invoice: number, date }: WriteOff) -> CommandResult {
    let saved = api.invoice_numbered(&number).await?;
    let Some(invoice) = saved.record.invoice().filter(|own| own.outstanding > Money::ZERO) else {
        return Err(format!("nothing is outstanding on {number}").into());
    };
    let date = parse_date(date.as_deref())?.unwrap_or(model::today().max(invoice.date));
    if date < invoice.date {
        return Err(
            format!("{number} cannot be written off before its date, {}", invoice.date).into()
        );
    }
    let holder = Holder::Customer(invoice.customer.id);
    let entry = NewEntry {
        memo: saved.record.title(),
        against: Some(vec![Debt::Invoice(saved.id)]),
        ..NewEntry::new(holder, date, EntryKind::WriteOff, invoice.outstanding)
    };
    api.post(entry).await?;
    print_result(&format!("Wrote off {}.", invoice.outstanding.grouped()));
    Ok(())
}

async fn parse_entry(
    api: &Api,
    holder: Holder,
    kind: EntryKind,
    details: PaymentDetails,
) -> CommandResult<NewEntry> {
    let amount = plain_formats(api).await?.typed_money(&details.amount)?;
    let date = parse_date(details.date.as_deref())?.unwrap_or_else(model::today);
    Ok(NewEntry {
        memo: details.memo.unwrap_or_default(),
        ..NewEntry::new(holder, date, kind, amount)
    })
}

/// Posts an entry, and says so if the history has the same already.
async fn record(api: &Api, entry: &NewEntry) -> CommandResult {
    let history = api.history(entry.holder, false, 0..LINES_SEARCHED).await?;
    api.post(entry.clone()).await?;
    let kind = entry.kind.name();
    print_result(&format!("Recorded a {kind} of {}.", entry.amount.grouped()));
    if history.iter().any(|line| line.is_like(entry)) {
        print_message(&format!(
            "A {kind} of that amount was already recorded for {}. If this is the same one, undo it.",
            entry.date
        ));
    }
    Ok(())
}

async fn print_credit(api: &Api, customer: Holder) {
    if let Ok(open_items) = api.open_items(customer.id()).await
        && open_items.credit > Money::ZERO
    {
        print_message(&format!("{} stays as the customer’s credit.", open_items.credit.grouped()));
    }
}
