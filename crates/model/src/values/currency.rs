//! The currencies that a book can be kept in.

use serde::{Deserialize, Serialize};

/// Defines `Currency` from a line for each: its variant, its code and its sign.
macro_rules! currencies {
    ($($name:ident $code:literal $sign:literal,)*) => {
        /// A book's currency. It is stored as its ISO 4217 code.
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
