//! The arguments of the commands for invoices, payments and reports. The doc comments on their
//! fields and variants are their help.

use clap::{ArgGroup, Args, Subcommand, ValueEnum};

use super::{choices::choice_parser, export::OutputOptions};
use crate::model::Language;

#[derive(Args)]
pub struct Agency {
    /// Any of name, street, postcode, city, country, tax_id, iban, currency, tax, terms, bic,
    /// email, phone, pattern, language, paper, footer, next_number, credit_pattern, and logo with a
    /// file
    #[arg(long, value_name = "FIELD=VALUE", value_parser = parse_setting)]
    pub set: Vec<(String, String)>,
}

/// Parses `FIELD=VALUE`.
fn parse_setting(text: &str) -> Result<(String, String), String> {
    let (name, value) =
        text.split_once('=').ok_or("write the field, = and the value, such as city=Cork")?;
    Ok((name.trim().to_lowercase(), value.to_owned()))
}

/// Parses `TEXT=PRICE`. The text may itself have an equals sign.
fn parse_line(line: &str) -> Result<(String, String), String> {
    let (text, price) =
        line.rsplit_once('=').ok_or("write the text, = and the price, such as Travel=120")?;
    Ok((text.trim().to_owned(), price.to_owned()))
}

#[derive(Subcommand)]
pub enum Invoice {
    /// Bill a customer's unbilled bookings, and print the number
    Issue(Issue),
    /// Write an invoice or a credit note as PDF or as EN 16931 XML
    Write {
        /// Its number
        number: String,
        #[command(flatten)]
        output: OutputOptions,
    },
    /// Issue a credit note for an invoice, and print its number
    Credit(Credit),
}

#[derive(Args)]
pub struct Issue {
    /// The customer's name or code
    #[arg(long, value_name = "NAME")]
    pub customer: String,
    /// Such as 2031-03-31 [default: today]
    #[arg(long)]
    pub date: Option<String>,
    /// The day to pay by [default: from the customer's terms, or the agency's]
    #[arg(long, value_name = "DATE")]
    pub due: Option<String>,
    /// Bill only the bookings that start on or before this day
    #[arg(long, value_name = "DATE")]
    pub until: Option<String>,
    /// Add a line with this price, without tax; a price below zero is a discount
    #[arg(long, value_name = "TEXT=PRICE", value_parser = parse_line)]
    pub line: Vec<(String, String)>,
    /// What one unit of the invoice's currency is worth in the book's; they are the same, so 1
    #[arg(long)]
    pub rate: Option<String>,
    /// [default: the deposit's, or the agency's]
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, group = "treatment")]
    pub tax: Option<String>,
    /// Bill only this much of each fee
    #[arg(long, value_name = "PERCENT")]
    pub deposit: Option<String>,
    /// Charge no tax, for this reason
    #[arg(long, value_name = "REASON", group = "treatment")]
    pub exempt: Option<String>,
    /// Charge no tax, since the customer accounts for it
    #[arg(long, group = "treatment")]
    pub reverse_charge: bool,
    /// Charge no tax, since the supply is outside the scope of VAT
    #[arg(long, group = "treatment")]
    pub outside_scope: bool,
    /// [default: the customer's, or the agency's]
    #[arg(long, value_parser = choice_parser::<Language>())]
    pub language: Option<Language>,
    /// The customer's own reference, such as an order's number
    #[arg(long, value_name = "TEXT")]
    pub reference: Option<String>,
    /// Text for the foot of the invoice
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
    /// Set the customer's unused credit against it
    #[arg(long)]
    pub use_credit: bool,
    /// Issue it even if no font has some of its letters
    #[arg(long)]
    pub allow_missing_letters: bool,
}

#[derive(Args)]
pub struct Credit {
    /// The invoice's number
    pub number: String,
    /// Credit only this much, without tax, from the first line on
    #[arg(long, value_name = "NET", allow_hyphen_values = true)]
    pub amount: Option<String>,
    /// Lower the bookings' fees too, so that the amount is not billed again
    #[arg(long)]
    pub reduce: bool,
    /// Such as 2031-03-31 [default: today, or the invoice's date if that is later]
    #[arg(long)]
    pub date: Option<String>,
    /// Text for the foot of the credit note
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
}

#[derive(Args)]
#[command(group(ArgGroup::new("payer").required(true).args(["invoice", "customer"])))]
pub struct Pay {
    /// The number of the invoice that it pays
    #[arg(long, value_name = "NUMBER")]
    pub invoice: Option<String>,
    /// The name or code of the customer whose oldest debts it pays
    #[arg(long, value_name = "NAME")]
    pub customer: Option<String>,
    #[command(flatten)]
    pub details: PaymentDetails,
}

#[derive(Args)]
pub struct Payout {
    /// The artist's name or code
    #[arg(long, value_name = "NAME")]
    pub artist: String,
    #[command(flatten)]
    pub details: PaymentDetails,
}

#[derive(Args)]
pub struct Refund {
    /// The customer's name or code
    #[arg(long, value_name = "NAME")]
    pub customer: String,
    #[command(flatten)]
    pub details: PaymentDetails,
}

#[derive(Args)]
pub struct WriteOff {
    /// The invoice's number
    #[arg(long, value_name = "NUMBER")]
    pub invoice: String,
    /// Such as 2031-03-31 [default: today, or the invoice's date if that is later]
    #[arg(long)]
    pub date: Option<String>,
}

// What a payment, a refund and a payout all take.
#[derive(Args)]
pub struct PaymentDetails {
    /// Such as 1250.50
    #[arg(allow_negative_numbers = true)]
    pub amount: String,
    /// Such as 2031-03-31 [default: today]
    #[arg(long)]
    pub date: Option<String>,
    /// What the ledger says beside it
    #[arg(long, value_name = "TEXT")]
    pub memo: Option<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ReportKind {
    Ageing,
    Tax,
    Statement,
}

#[derive(Args)]
pub struct Report {
    /// Which one to write
    pub kind: ReportKind,
    /// For a statement: the customer's name or code
    #[arg(long, value_name = "NAME", conflicts_with = "artist")]
    pub customer: Option<String>,
    /// For a statement: the artist's name or code
    #[arg(long, value_name = "NAME")]
    pub artist: Option<String>,
    /// For tax or a statement: the first day that counts
    #[arg(long, value_name = "DATE")]
    pub from: Option<String>,
    /// The last day that counts [default: every entry counts]
    #[arg(long, visible_alias = "to", value_name = "DATE")]
    pub on: Option<String>,
    #[command(flatten)]
    pub output: OutputOptions,
}
