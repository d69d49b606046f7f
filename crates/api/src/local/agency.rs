//! The agency's details as text, which is how a form and a command give them.

use std::io::Read;

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_exchange::{check_logo, country_code};
use greenroom_model::{
    Agency, Currency, Hundredths, Language, Series,
    text::quoted,
    {self},
};
use iban::{Iban, IbanLike};

use super::{Api, invoices::off_thread};
use crate::{Error, FileToken, Result};

const LARGEST_LOGO: u64 = 1_000_000;

/// The name of a setting that is refused, and why.
type Objection = (String, String);

/// By the names of [`Agency::FIELDS`], and `logo`.
pub async fn details(api: &Api) -> Result<Vec<(String, String)>> {
    let (mut agency, currency) = api.store.agency().await?;
    let names = Agency::FIELDS.map(|(name, _)| name).into_iter().chain(["logo"]);
    let detail = |name: &str| {
        let value = match name {
            "currency" => currency.map(Currency::code).unwrap_or_default().into(),
            "tax" => agency.tax.to_string(),
            "terms" => agency.terms.to_string(),
            "language" => agency.language.tag().into(),
            "paper" => if agency.is_letter { "letter" } else { "a4" }.into(),
            "logo" => if agency.logo.is_some() { "yes" } else { "" }.into(),
            _ => text_of(&mut agency, name).cloned().unwrap_or_default(),
        };
        (name.to_owned(), value)
    };
    Ok(names.map(detail).collect())
}

/// Saves all of them or none. An empty `logo` among them removes the logo.
pub async fn save(
    api: &Api,
    details: Vec<(String, String)>,
    logo: Option<FileToken>,
) -> Result<Option<Objection>> {
    let mut picture = None;
    if let Some(token) = logo {
        let (_, file) = api.open_staged(token).await?;
        let read = off_thread(move || {
            let mut bytes = Vec::new();
            file.take(LARGEST_LOGO + 1)
                .read_to_end(&mut bytes)
                .map_err(|error| error.to_string())?;
            if bytes.len() as u64 > LARGEST_LOGO {
                return Err(Error::too_large("a logo", LARGEST_LOGO).to_string());
            }
            check_logo(&bytes).map(|()| BASE64_STANDARD.encode(bytes))
        });
        match read.await {
            Ok(read) => picture = Some(read),
            Err(reason) => return Ok(Some(("logo".into(), reason))),
        }
    }
    let edit = |agency: &mut Agency, currency: &mut Option<Currency>| {
        details.into_iter().find_map(|(name, value)| {
            set(agency, currency, &name, value.trim()).err().map(|reason| (name, reason))
        })
    };
    Ok(api.store.edit_agency(picture, edit).await?)
}

fn text_of<'a>(agency: &'a mut Agency, name: &str) -> Option<&'a mut String> {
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
        "footer" => &mut agency.footer,
        _ => return None,
    })
}

fn set(
    agency: &mut Agency,
    currency: &mut Option<Currency>,
    name: &str,
    value: &str,
) -> std::result::Result<(), String> {
    let (compact, is_not) =
        (value.split_whitespace().collect::<String>().to_uppercase(), |what: &str| {
            format!("{} is not {what}", quoted(value))
        });
    match name {
        "currency" if value.is_empty() => *currency = None,
        "currency" => {
            let codes: Vec<_> = Currency::ALL.iter().map(|known| known.code()).collect();
            *currency = Some(
                *Currency::ALL
                    .iter()
                    .find(|known| known.code() == compact)
                    .ok_or_else(|| is_not(&format!("one of {}", codes.join(", "))))?,
            );
        }
        "tax" => agency.tax = Hundredths::typed_percent(value)?,
        "terms" => {
            agency.terms = value
                .parse()
                .ok()
                .filter(|days| *days <= 365)
                .ok_or_else(|| is_not("a number of days from 0 to 365"))?
        }
        "language" => {
            agency.language = Language::ALL
                .into_iter()
                .find(|known| known.tag().eq_ignore_ascii_case(value))
                .ok_or_else(|| is_not("en, de, fr or es"))?
        }
        "paper" if compact == "A4" || compact == "LETTER" => agency.is_letter = compact == "LETTER",
        "paper" => return Err(is_not("a4 or letter")),
        "logo" if value.is_empty() => agency.logo = None,
        _ => {
            let text = match name {
                "pattern" => {
                    Series::of(value, greenroom_model::today()).map(|_| value.to_owned())?
                }
                _ if value.is_empty() => String::new(),
                "iban" => compact
                    .parse::<Iban>()
                    .map_err(|_| is_not("a valid IBAN; look for a wrong or missing figure"))?
                    .electronic_str()
                    .to_owned(),
                "bic"
                    if [8, 11].contains(&compact.len())
                        && compact.bytes().all(|byte| byte.is_ascii_alphanumeric()) =>
                {
                    compact
                }
                "bic" => return Err(is_not("a BIC, which has 8 or 11 letters and figures")),
                "country" if country_code(value).is_none() => {
                    return Err(is_not("a known country; give its code, such as DE"));
                }
                _ if value.chars().count() > 300 || value.lines().count() > 4 => {
                    return Err("this may have up to 300 characters, on up to 4 lines".into());
                }
                _ => value.to_owned(),
            };
            let names = Agency::FIELDS.map(|(name, _)| name).join(", ");
            *text_of(agency, name)
                .ok_or_else(|| format!("there is no such setting; they are {names} and logo"))? =
                text;
        }
    }
    Ok(())
}
