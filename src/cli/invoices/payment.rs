//! `greenroom pay` and `greenroom payout`.

use chrono::NaiveDate;

use super::values::parse_date;
use crate::{
    api::Api,
    cli::{
        arguments::{Pay, PaymentDetails, Payout},
        output::{CommandResult, print_message, print_result},
    },
    model::{
        self, CustomerId, Debt, EntryKind, Field, Formats, List, Money, NewEntry, ParseError, Value,
    },
};

/// [`PaymentDetails`] once they are parsed, with their defaults filled in.
struct ParsedDetails {
    amount: Money,
    date: NaiveDate,
    memo: String,
}

fn parse_details(details: PaymentDetails) -> Result<ParsedDetails, ParseError> {
    Ok(ParsedDetails {
        amount: Formats::PLAIN.typed_money(&details.amount)?,
        date: parse_date(details.date.as_deref())?.unwrap_or_else(model::today),
        memo: details.memo.unwrap_or_default(),
    })
}

/// Records a customer's payment, of one invoice or on account.
pub async fn pay(api: &Api, Pay { invoice, customer, details }: Pay) -> CommandResult {
    let ParsedDetails { amount, date, mut memo } = parse_details(details)?;
    let (customer_id, against) = match invoice {
        Some(number) => {
            let saved = api.invoice_numbered(&number).await?;
            let Some(invoice) = saved.record.invoice().filter(|invoice| invoice.can_be_credited())
            else {
                let advice = "use --customer for a payment on account";
                let reason = format!("{number} is a credit note, or has been credited; {advice}");
                return Err(reason.into());
            };
            if memo.is_empty() {
                memo = saved.record.title();
            }
            (invoice.customer.id, Some(vec![Debt::Invoice(saved.id)]))
        }
        None => {
            let customer =
                api.find_by_name_or_code(List::Customers, &customer.unwrap_or_default()).await?;
            (customer.id, None)
        }
    };
    let customer = CustomerId(customer_id);
    api.post(NewEntry { customer, date, kind: EntryKind::Payment, amount, memo, against }).await?;
    print_result(&format!("Recorded a payment of {}.", amount.grouped()));
    if let Ok(open_items) = api.open_items(customer).await
        && open_items.credit > Money::ZERO
    {
        print_message(&format!("{} stays as the customer’s credit.", open_items.credit.grouped()));
    }
    Ok(())
}

/// Records a payout to an artist.
pub async fn pay_out(api: &Api, Payout { artist, details }: Payout) -> CommandResult {
    let ParsedDetails { amount, date, memo } = parse_details(details)?;
    let artist = api.find_by_name_or_code(List::Artists, &artist).await?;
    api.pay_out(model::Payout { artist: artist.id, date, amount, memo }).await?;
    print_result(&format!("Recorded a payout of {}.", amount.grouped()));
    if let Value::Money(old_balance) = artist.record.get(Field::BALANCE)? {
        print_message(&format!(
            "The artist’s balance is now {}.",
            (old_balance + amount).grouped()
        ));
    }
    Ok(())
}
