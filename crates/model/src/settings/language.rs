//! The languages that an invoice can be written in.

use serde::{Deserialize, Serialize};

use super::{date_format::DateFormat, formats::Formats, locale::Locale};

/// The language that an invoice is written in.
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
    pub const LABELS: [&str; 4] =
        [Self::En.label(), Self::De.label(), Self::Fr.label(), Self::Es.label()];

    /// The language with this tag or label, in any case.
    pub fn named(name: &str) -> Option<Self> {
        let is_named = |own: &Self| {
            [own.tag(), own.label()].iter().any(|word| word.eq_ignore_ascii_case(name.trim()))
        };
        Self::ALL.into_iter().find(is_named)
    }

    pub fn tag(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::De => "de",
            Self::Fr => "fr",
            Self::Es => "es",
        }
    }

    pub const fn label(self) -> &'static str {
        match self {
            Self::En => "English",
            Self::De => "German",
            Self::Fr => "French",
            Self::Es => "Spanish",
        }
    }

    /// How an invoice in this language writes dates and amounts.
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
