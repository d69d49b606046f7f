//! The languages and regions whose conventions a book can follow.

use pure_rust_locales::{da_DK, de_DE, en_GB, es_ES, fr_FR, nb_NO, pl_PL, sv_SE};
use serde::{Deserialize, Serialize};

use crate::text::Alphabet;

/// The language and region that give the months' names, the marks in numbers and the order of
/// letters. It is stored as its tag.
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

    /// The abbreviated names of the months, from January.
    pub(super) fn month_names(self) -> &'static [&'static str] {
        match self {
            Self::EnGb | Self::EnUs => en_GB::LC_TIME::ABMON,
            Self::DeDe => de_DE::LC_TIME::ABMON,
            Self::FrFr => fr_FR::LC_TIME::ABMON,
            Self::EsEs => es_ES::LC_TIME::ABMON,
            Self::DaDk => da_DK::LC_TIME::ABMON,
            Self::NbNo => nb_NO::LC_TIME::ABMON,
            Self::PlPl => pl_PL::LC_TIME::ABMON,
            Self::SvSe => sv_SE::LC_TIME::ABMON,
        }
    }

    pub fn tag(self) -> &'static str {
        self.tag_and_label().0
    }

    pub fn label(self) -> &'static str {
        self.tag_and_label().1
    }

    fn tag_and_label(self) -> (&'static str, &'static str) {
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
