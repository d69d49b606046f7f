//! Yes and no as people and spreadsheets write them.

use super::error::{ParseError, ParseErrorKind};
use crate::text::fold;

/// Reads a word or a mark for yes or no, in any of the languages of western Europe or Polish.
pub fn parse_flag(input: &str) -> Result<bool, ParseError> {
    match fold(input).as_str() {
        "yes" | "y" | "true" | "t" | "1" | "x" | "ja" | "j" | "wahr" | "oui" | "vrai" | "si"
        | "sim" | "tak" | "verdadero" | "vero" | "waar" | "sant" | "ein" | "on" | "ok"
        | "checked" | "active" | "aktiv" | "actif" | "activo" | "✓" | "✔" | "☑" | "✅" | "√" => {
            Ok(true)
        }
        "no" | "n" | "false" | "f" | "0" | "nein" | "falsch" | "non" | "faux" | "falso" | "nee"
        | "nej" | "nei" | "nao" | "nie" | "onwaar" | "falskt" | "aus" | "off" | "unchecked"
        | "inactive" | "inaktiv" | "inactif" | "inactivo" | "✗" | "✘" | "☐" | "❌" => {
            Ok(false)
        }
        _ => Err(ParseError::new(ParseErrorKind::NotAFlag, input)),
    }
}
