//! ISO 3166 codes for the countries that people type.

use greenroom_model::text::fold;
use isocountry::CountryCode;

/// Beside the standard's own names: the usual ones in English, German, French, Spanish and at home.
const NAMES: &str = "AE Vereinigte Arabische Emirate,Émirats arabes unis,Emiratos Árabes Unidos,UAE,الإمارات;AR Argentinien,Argentine;\
    AT Österreich,Oesterreich,Autriche;AU Australien,Australie;BE Belgien,Belgique,Bélgica,België;BG Bulgarien,Bulgarie,България;BO Bolivia;\
    BR Brasilien,Brésil,Brasil;CA Kanada;CH Schweiz,Suisse,Suiza,Svizzera;CL Chili;CN Chine,中国;CY Zypern,Chypre,Chipre;\
    CZ Czech Republic,Tschechien,Tchéquie,République tchèque,Chequia,Česko,Česká republika;DE Deutschland,Allemagne,Alemania;\
    DK Dänemark,Danemark,Dinamarca,Danmark;EE Estland,Estonie,Eesti;EG Ägypten,Égypte,Egipto,مصر;ES Spanien,Espagne,España;\
    FI Finnland,Finlande,Finlandia,Suomi;FR Frankreich,Francia;\
    GB United Kingdom,UK,Great Britain,Britain,England,Scotland,Wales,Northern Ireland,Vereinigtes Königreich,Großbritannien,Royaume-Uni,Reino Unido;\
    GR Griechenland,Grèce,Grecia,Ελλάδα;HR Kroatien,Croatie,Croacia,Hrvatska;HU Ungarn,Hongrie,Hungría,Magyarország;IE Irland,Irlande,Irlanda,Éire;\
    IL ישראל;IN Indien,Inde;IR Iran;IS Island,Islande,Islandia;IT Italien,Italie,Italia;JP Japon,日本;KR South Korea,Südkorea,Corée du Sud,Corea del Sur,대한민국;\
    LT Litauen,Lituanie,Lituania,Lietuva;LU Luxemburg,Luxemburgo;LV Lettland,Lettonie,Letonia,Latvija;MA Marokko,Maroc,Marruecos,المغرب;MD Moldova;\
    MK North Macedonia;MT Malte;MX Mexiko,Mexique;NL The Netherlands,Holland,Niederlande,Pays-Bas,Países Bajos,Nederland;NO Norwegen,Norvège,Noruega,Norge;\
    NZ Neuseeland,Nouvelle-Zélande,Nueva Zelanda;PL Polen,Pologne,Polonia,Polska;RO Rumänien,Roumanie,Rumanía;RS Serbien,Serbie,Srbija;\
    RU Russia,Russland,Russie,Rusia,Россия;SE Schweden,Suède,Suecia,Sverige;SI Slowenien,Slovénie,Eslovenia,Slovenija;SK Slowakei,Slovaquie,Eslovaquia,Slovensko;\
    TR Turkey,Türkiye,Türkei,Turquie,Turquía;TW Taiwan;TZ Tanzania;UA Ucrania,Україна;\
    US United States,Vereinigte Staaten,États-Unis,Estados Unidos;VE Venezuela;VN Vietnam;ZA Südafrika,Afrique du Sud,Sudáfrica";

fn normal(text: &str) -> String {
    fold(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

fn country(text: &str) -> Option<&'static CountryCode> {
    let text = normal(text);
    let known = NAMES
        .split(';')
        .filter_map(|entry| entry.split_once(' '))
        .find(|(_, names)| names.split(',').any(|name| normal(name) == text));
    let text = known.map_or(text, |(code, _)| normal(code));
    CountryCode::iter().find(|country| {
        [country.alpha2(), country.alpha3(), country.name()]
            .into_iter()
            .any(|name| normal(name) == text)
    })
}

/// From a code of two or three letters, or a name.
pub fn country_code(text: &str) -> Option<&'static str> {
    country(text).map(CountryCode::alpha2)
}

/// What an address has for it: a code is spelled out, and anything else stays as it was typed.
pub fn country_name(text: &str) -> &str {
    match country(text).filter(|_| text.len() == 2) {
        Some(CountryCode::GBR) => "United Kingdom",
        Some(country) => country.name(),
        None => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_and_names_in_several_languages_are_known_and_nothing_is_guessed() {
        for (text, code) in [
            ("de", "DE"),
            ("DEU", "DE"),
            ("Germany", "DE"),
            ("ÖSTERREICH", "AT"),
            ("U.K.", "GB"),
            ("USA", "US"),
            ("日本", "JP"),
            ("Portugal", "PT"),
        ] {
            assert_eq!(country_code(text), Some(code), "{text}");
        }
        assert_eq!(["", "XX", "Korea", "Narnia"].map(country_code), [None; 4]);
        for (code, names) in NAMES.split(';').filter_map(|entry| entry.split_once(' ')) {
            assert!(names.split(',').all(|name| country_code(name) == Some(code)), "{code}");
        }
    }
}
