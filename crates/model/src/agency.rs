//! Who sends the invoices, and how.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{DateFormat, Formats, Hundredths, Locale};

/// The sender or the receiver of an invoice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Address {
    pub name: String,
    pub company: String,
    pub contact: String,
    pub street: String,
    pub postcode: String,
    pub city: String,
    pub region: String,
    /// As it was typed.
    pub country: String,
    pub tax_id: String,
    pub email: String,
    pub phone: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Agency {
    pub address: Address,
    /// Without spaces.
    pub iban: String,
    pub bic: String,
    /// What stands at the foot of each page, such as a registration or an account that has no IBAN.
    pub footer: String,
    pub tax: Hundredths,
    /// In days.
    pub terms: u16,
    pub pattern: String,
    pub language: Language,
    pub is_letter: bool,
    pub logo: Option<i64>,
}

impl Default for Agency {
    fn default() -> Self {
        let (address, iban, bic, footer, tax, language, is_letter, logo) = Default::default();
        Self {
            address,
            iban,
            bic,
            footer,
            tax,
            terms: 30,
            pattern: "{YYYY}-{NNNN}".into(),
            language,
            is_letter,
            logo,
        }
    }
}

impl Agency {
    /// The name of each setting in commands, and its label.
    pub const FIELDS: [(&str, &str); 17] = [
        ("name", "Name"),
        ("street", "Street"),
        ("postcode", "Postcode"),
        ("city", "City"),
        ("country", "Country"),
        ("tax_id", "Tax ID"),
        ("iban", "IBAN"),
        ("currency", "Currency"),
        ("tax", "Tax rate in percent"),
        ("terms", "Days to pay"),
        ("bic", "BIC"),
        ("email", "Email"),
        ("phone", "Phone"),
        ("pattern", "Number pattern"),
        ("language", "Language"),
        ("paper", "Paper"),
        ("footer", "Footer"),
    ];

    /// Those without which no invoice is issued.
    pub fn lacking(&self) -> Vec<&'static str> {
        let Address { name, street, city, .. } = &self.address;
        let needed = [("name", name), ("street", street), ("city", city)];
        needed.into_iter().filter(|(_, text)| text.is_empty()).map(|(field, _)| field).collect()
    }
}

/// The numbers that a pattern gives on one day.
pub struct Series {
    before: String,
    figures: usize,
    after: String,
}

impl Series {
    pub fn of(pattern: &str, date: NaiveDate) -> Result<Self, String> {
        let dated = (pattern.replace("{YYYY}", &format!("{:04}", date.year())))
            .replace("{YY}", &format!("{:02}", date.year() % 100))
            .replace("{MM}", &format!("{:02}", date.month()));
        let is_plain =
            |text: &str| text.chars().all(|c| c.is_ascii_alphanumeric() || "-/._ ".contains(c));
        let parts =
            dated.split_once('{').and_then(|(before, rest)| Some((before, rest.split_once('}')?)));
        match parts {
            Some((before, (counter, after)))
                if is_plain(before) && is_plain(after) && dated.len() <= 32 && !counter.is_empty() && counter.bytes().all(|letter| letter == b'N') =>
            {
                Ok(Self { before: before.into(), figures: counter.len(), after: after.into() })
            }
            _ => Err("write it like {YYYY}-{NNNN}: one counter of N’s in braces, with {YYYY}, {YY}, {MM}, letters, figures or - / . _ round it, up to 30 in all".into()),
        }
    }

    pub fn name(&self) -> String {
        format!("{}#{}", self.before, self.after)
    }

    pub fn number(&self, serial: i64) -> String {
        format!("{}{serial:0figures$}{}", self.before, self.after, figures = self.figures)
    }
}

/// What an invoice is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    #[default]
    En,
    De,
    Fr,
    Es,
}

impl Language {
    pub const ALL: [Self; 4] = [Self::En, Self::De, Self::Fr, Self::Es];

    pub fn tag(self) -> &'static str {
        ["en", "de", "fr", "es"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["English", "German", "French", "Spanish"][self as usize]
    }

    pub fn formats(self) -> Formats {
        let (locale, date) = match self {
            Self::En => (Locale::EnGb, DateFormat::MonthName),
            Self::De => (Locale::DeDe, DateFormat::Dotted),
            Self::Fr => (Locale::FrFr, DateFormat::DayFirst),
            Self::Es => (Locale::EsEs, DateFormat::DayFirst),
        };
        Formats { locale, date, ..Formats::default() }
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;

    #[test]
    fn a_pattern_has_one_counter_whose_width_makes_no_other_series() {
        let of = |pattern| Series::of(pattern, day("2031-03-04"));
        assert_eq!(of("R{YY}{MM}/{NNN}a").unwrap().number(7), "R3103/007a");
        assert_eq!(of("{N}").unwrap().number(1234), "1234");
        assert_eq!(of("A{N}").unwrap().name(), of("A{NNN}").unwrap().name());
        for pattern in ["", "{YYYY}", "{N}{N}", "{}", "={N}", "{N}\n", "{X}"] {
            assert!(of(pattern).is_err(), "{pattern}");
        }
    }
}
