//! The agency's details as text, which is how a form and a command give them.

use std::{fs::File, io::Read};

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_exchange::{check_logo, country_code};
use greenroom_model::{
    Agency, Currency, Excerpt, Language, MOST_DAYS_TO_PAY, NumberSeries, TaxRate, today,
};
use iban::{Iban, IbanLike};
use tokio::task::spawn_blocking;

use super::api::Api;
use crate::{AgencyError, FileToken, Limit, Result};

const MAX_LOGO_BYTES: u64 = 1_000_000;
const MAX_NEXT_NUMBER: i64 = 999_999_999;
const MAX_TEXT_CHARACTERS: usize = 300;
const MAX_TEXT_LINES: usize = 4;
const BIC_LENGTHS: [usize; 2] = [8, 11];

/// The name of a detail that is refused, and why.
type Objection = (String, AgencyError);
type Checked<T> = std::result::Result<T, AgencyError>;

/// Each detail's name and text. The names are those of [`Agency::FIELDS`], and `logo`.
pub async fn details(api: &Api) -> Result<Vec<(String, String)>> {
    let (mut agency, currency) = api.store.agency().await?;
    let next_serial = api.store.next_serial().await?;
    let names = Agency::FIELDS.map(|(name, _)| name).into_iter().chain(["logo"]);
    let detail = |name: &str| {
        let value = match name {
            "currency" => currency.map(Currency::code).unwrap_or_default().into(),
            "tax" => agency.tax.to_string(),
            "terms" => agency.terms.to_string(),
            "next_number" => next_serial.to_string(),
            "language" => agency.language.tag().into(),
            "paper" if agency.is_letter => "letter".into(),
            "paper" => "a4".into(),
            "logo" if agency.logo.is_some() => "yes".into(),
            "logo" => String::new(),
            _ => text_field(&mut agency, name).cloned().unwrap_or_default(),
        };
        (name.to_owned(), value)
    };
    Ok(names.map(detail).collect())
}

/// Saves all of the details or none. An empty detail named `logo` removes the logo.
pub async fn save(
    api: &Api,
    details: Vec<(String, String)>,
    logo: Option<FileToken>,
) -> Result<Option<Objection>> {
    let mut encoded_logo = None;
    if let Some(token) = logo {
        let (_, file) = api.open_staged(token).await?;
        match spawn_blocking(move || read_logo(file)).await? {
            Ok(encoded) => encoded_logo = Some(encoded),
            Err(error) => return Ok(Some(("logo".into(), error))),
        }
    }
    let edit = |agency: &mut Agency, currency: &mut Option<Currency>| {
        for (name, value) in details {
            if let Err(reason) = set_detail(agency, currency, &name, value.trim()) {
                return Some((name, reason));
            }
        }
        None
    };
    Ok(api.store.edit_agency(encoded_logo, edit).await?)
}

/// Checks a picture, and gives it in base64, as the book keeps it.
fn read_logo(file: File) -> Checked<String> {
    let mut bytes = Vec::new();
    let read = file.take(MAX_LOGO_BYTES + 1).read_to_end(&mut bytes);
    read.map_err(|error| AgencyError::LogoUnreadable(error.to_string()))?;
    if bytes.len() as u64 > MAX_LOGO_BYTES {
        let limit = Limit::Bytes { what: "a logo".to_owned(), most: MAX_LOGO_BYTES };
        return Err(AgencyError::LogoTooLarge(limit));
    }
    check_logo(&bytes).map_err(AgencyError::Logo)?;
    Ok(BASE64_STANDARD.encode(bytes))
}

fn set_detail(
    agency: &mut Agency,
    currency: &mut Option<Currency>,
    name: &str,
    value: &str,
) -> Checked<()> {
    match name {
        "currency" => *currency = parse_currency(value)?,
        "tax" => agency.tax = TaxRate::typed(value).map_err(AgencyError::TaxRate)?,
        "terms" => match value.parse() {
            Ok(days) if days <= MOST_DAYS_TO_PAY => agency.terms = days,
            _ => {
                return Err(AgencyError::Terms {
                    text: Excerpt::of(value),
                    most: MOST_DAYS_TO_PAY,
                });
            }
        },
        "next_number" => match value.parse() {
            Ok(number) if (1..=MAX_NEXT_NUMBER).contains(&number) => {
                agency.next_number = Some(number)
            }
            _ => return Err(AgencyError::NextNumber(Excerpt::of(value))),
        },
        "language" => {
            let language = Language::named(value);
            agency.language = language.ok_or_else(|| AgencyError::Language(Excerpt::of(value)))?;
        }
        "paper" => match compact(value).as_str() {
            "A4" => agency.is_letter = false,
            "LETTER" => agency.is_letter = true,
            _ => return Err(AgencyError::Paper(Excerpt::of(value))),
        },
        "logo" if value.is_empty() => agency.logo = None,
        _ => {
            let text = checked_text(name, value)?;
            let field = text_field(agency, name).ok_or(AgencyError::UnknownSetting)?;
            *field = text;
        }
    }
    Ok(())
}

/// The agency's field with this name, if it is one that holds text.
fn text_field<'a>(agency: &'a mut Agency, name: &str) -> Option<&'a mut String> {
    let address = &mut agency.address;
    Some(match name {
        "name" => &mut address.name,
        "street" => &mut address.street,
        "postcode" => &mut address.postcode,
        "city" => &mut address.city,
        "country" => &mut address.country,
        "tax_id" => &mut address.tax_id,
        "email" => &mut address.email,
        "phone" => &mut address.phone,
        "iban" => &mut agency.iban,
        "bic" => &mut agency.bic,
        "pattern" => &mut agency.pattern,
        "credit_pattern" => &mut agency.credit_pattern,
        "footer" => &mut agency.footer,
        _ => return None,
    })
}

/// The text to keep in the field with this name, for what the user typed.
fn checked_text(name: &str, value: &str) -> Checked<String> {
    match name {
        "credit_pattern" if value.is_empty() => Ok(String::new()),
        "pattern" | "credit_pattern" => {
            NumberSeries::of(value, today()).map_err(AgencyError::Pattern)?;
            Ok(value.to_owned())
        }
        _ if value.is_empty() => Ok(String::new()),
        "iban" => parse_iban(value),
        "bic" => parse_bic(value),
        "country" if country_code(value).is_none() => Err(AgencyError::Country(Excerpt::of(value))),
        _ if is_too_long(value) => {
            Err(AgencyError::TooLong { characters: MAX_TEXT_CHARACTERS, lines: MAX_TEXT_LINES })
        }
        _ => Ok(value.to_owned()),
    }
}

fn is_too_long(text: &str) -> bool {
    text.chars().count() > MAX_TEXT_CHARACTERS || text.lines().count() > MAX_TEXT_LINES
}

fn parse_currency(value: &str) -> Checked<Option<Currency>> {
    if value.is_empty() {
        return Ok(None);
    }
    let code = compact(value);
    match Currency::ALL.iter().find(|known| known.code() == code) {
        Some(currency) => Ok(Some(*currency)),
        None => Err(AgencyError::Currency(Excerpt::of(value))),
    }
}

fn parse_iban(value: &str) -> Checked<String> {
    match compact(value).parse::<Iban>() {
        Ok(iban) => Ok(iban.electronic_str().to_owned()),
        Err(_) => Err(AgencyError::Iban(Excerpt::of(value))),
    }
}

fn parse_bic(value: &str) -> Checked<String> {
    let bic = compact(value);
    if BIC_LENGTHS.contains(&bic.len()) && bic.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        Ok(bic)
    } else {
        Err(AgencyError::Bic(Excerpt::of(value)))
    }
}

/// A code in upper case, and without its spaces.
fn compact(value: &str) -> String {
    value.split_whitespace().collect::<String>().to_uppercase()
}
