//! The many ways of writing a currency.

use crate::values::Currency;

/// Whether two ways of writing a currency can mean the same one, as `$` and `CAD` can.
pub fn is_same_currency(one: &str, other: &str) -> bool {
    let one = currency_code(one);
    let other = currency_code(other);
    one == other || sign(&one) == Some(&other) || sign(&other) == Some(&one)
}

/// The sign of the currency with this code, in capitals as [`currency_code`] leaves it.
fn sign(code: &str) -> Option<&str> {
    match code {
        "ARS" | "HKD" | "SGD" => Some("$"),
        "CNY" | "JPY" => Some("¥"),
        "ISK" => Some("KR"),
        _ => match Currency::ALL.iter().find(|known| known.code() == code)?.sign() {
            "kr" => Some("KR"),
            sign => Some(sign),
        },
    }
}

/// The code of a currency whose name or sign leaves no doubt. Any other text is put in capitals.
fn currency_code(written: &str) -> String {
    const NAMES: [(&str, &str); 15] = [
        ("EUR", "€|euro|euros"),
        ("GBP", "£|british pound|pound sterling"),
        ("USD", "us$|us dollar"),
        ("AUD", "a$|au$|australian dollar"),
        ("CAD", "c$|ca$|canadian dollar"),
        ("NZD", "nz$"),
        ("HKD", "hk$"),
        ("BRL", "r$"),
        ("CHF", "fr|sfr|swiss franc"),
        ("INR", "₹|rs"),
        ("JPY", "円|￥|yen|japanese yen"),
        ("PLN", "zł"),
        ("CZK", "kč"),
        ("HUF", "ft"),
        ("KRW", "₩"),
    ];
    // A name may follow the code, as in "EUR - Euro".
    let written =
        written.split(" - ").next().unwrap_or(written).trim_end_matches('.').to_lowercase();
    let known = NAMES.iter().find(|(_, names)| names.split('|').any(|name| name == written));
    known.map_or_else(|| written.to_uppercase(), |(code, _)| (*code).to_owned())
}
