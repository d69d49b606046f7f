use chrono::Weekday;
use serde::{Deserialize, Serialize};

use super::{Alphabet, DateFormat, Formats};

/// The choices that a book remembers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub locale: Locale,
    pub date_format: DateFormat,
    /// With none, the locale's.
    pub first_weekday: Option<Weekday>,
    /// With none, the locale's.
    pub twelve_hours: Option<bool>,
    /// Only how amounts are labelled: changing it converts nothing.
    pub currency: Option<Currency>,
    pub theme: Theme,
}

impl Settings {
    pub fn formats(&self) -> Formats {
        let twelve_hours = self.twelve_hours.unwrap_or(self.locale == Locale::EnUs);
        Formats {
            date: self.date_format,
            locale: self.locale,
            twelve_hours,
            currency: self.currency,
        }
    }
}

/// Whose names for months, marks in numbers and order of letters. It is stored as its tag.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Locale {
    #[default]
    #[serde(rename = "en-GB")]
    EnGb,
    #[serde(rename = "en-US")]
    EnUs,
    #[serde(rename = "de-DE")]
    DeDe,
    #[serde(rename = "fr-FR")]
    FrFr,
    #[serde(rename = "es-ES")]
    EsEs,
    #[serde(rename = "da-DK")]
    DaDk,
    #[serde(rename = "nb-NO")]
    NbNo,
    #[serde(rename = "pl-PL")]
    PlPl,
    #[serde(rename = "sv-SE")]
    SvSe,
}

impl Locale {
    pub const ALL: [Self; 9] = [
        Self::EnGb,
        Self::EnUs,
        Self::DaDk,
        Self::FrFr,
        Self::DeDe,
        Self::NbNo,
        Self::PlPl,
        Self::EsEs,
        Self::SvSe,
    ];

    pub fn alphabet(self) -> Alphabet {
        match self {
            Self::EnGb | Self::EnUs | Self::DeDe | Self::FrFr => Alphabet::Plain,
            Self::DaDk | Self::NbNo => Alphabet::Danish,
            Self::EsEs => Alphabet::Spanish,
            Self::PlPl => Alphabet::Polish,
            Self::SvSe => Alphabet::Swedish,
        }
    }

    pub fn tag(self) -> &'static str {
        self.names().0
    }

    pub fn label(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::EnGb => ("en-GB", "English (United Kingdom)"),
            Self::EnUs => ("en-US", "English (United States)"),
            Self::DeDe => ("de-DE", "German"),
            Self::FrFr => ("fr-FR", "French"),
            Self::EsEs => ("es-ES", "Spanish"),
            Self::DaDk => ("da-DK", "Danish"),
            Self::NbNo => ("nb-NO", "Norwegian"),
            Self::PlPl => ("pl-PL", "Polish"),
            Self::SvSe => ("sv-SE", "Swedish"),
        }
    }
}

macro_rules! currencies {
    ($($name:ident $code:literal $sign:literal,)*) => {
        /// Stored as its ISO 4217 code.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Currency {
            $(#[serde(rename = $code)] $name,)*
        }

        impl Currency {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn code(self) -> &'static str {
                match self { $(Self::$name => $code,)* }
            }

            pub fn sign(self) -> &'static str {
                match self { $(Self::$name => $sign,)* }
            }
        }
    };
}

currencies! {
    Eur "EUR" "€",
    Gbp "GBP" "£",
    Usd "USD" "$",
    Aud "AUD" "$",
    Brl "BRL" "R$",
    Cad "CAD" "$",
    Chf "CHF" "CHF",
    Czk "CZK" "Kč",
    Dkk "DKK" "kr",
    Inr "INR" "₹",
    Mxn "MXN" "$",
    Nok "NOK" "kr",
    Nzd "NZD" "$",
    Pln "PLN" "zł",
    Sek "SEK" "kr",
    Zar "ZAR" "ZAR",
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Theme {
    pub fn name(self) -> &'static str {
        match self {
            Self::System => "system",
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}
