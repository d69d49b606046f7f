//! Amounts as people and their programs write them.

use serde::{Deserialize, Serialize};

use super::{Money, text::quoted};

/// The sign between whole units and hundredths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

const SIGNS: &[char] = &['$', '€', '£', '¥', '₹', '₩', '₽', '₺', '₪', '₦', '₫', '₱', '฿', '₴'];
/// A closed list, because other letters change the value: "5k", "10 CR".
const CURRENCY_WORDS: &[&str] = &[
    "AED", "ARS", "AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "EUR", "GBP", "HKD", "HUF",
    "ILS", "INR", "JPY", "KRW", "MXN", "NOK", "NZD", "PLN", "RON", "SEK", "SGD", "TRY", "USD",
    "ZAR", "US$", "AU$", "CA$", "NZ$", "HK$", "A$", "C$", "R$", "kr.", "kr", "Fr.", "zł", "Kč",
    "Euro", "euros", "euro", "eur", "SFr.", "Rs.", "Rs", "Ft", "円",
];

/// An amount taken apart, before it is known which mark is the decimal one.
#[derive(Clone, Debug)]
pub struct WrittenAmount<'a> {
    source: &'a str,
    negative: bool,
    figures: &'a str,
    currency: Option<&'a str>,
    /// Set where a dash stands for the hundredths, as in `1.200,-`, which has none and is not negative.
    dash_follows: Option<char>,
}

impl<'a> WrittenAmount<'a> {
    /// Takes off a currency and a minus: leading, trailing or as brackets.
    pub fn parse(source: &'a str) -> Result<Self, String> {
        let mut amount = Self {
            source,
            negative: false,
            figures: source.trim(),
            currency: None,
            dash_follows: None,
        };
        let mut signed = false;
        loop {
            if let Some((currency, rest)) = take_currency(amount.figures)
                && amount.currency.is_none()
            {
                (amount.currency, amount.figures) = (Some(currency), rest.trim());
            } else if let Some((mark, rest)) = take_dash(amount.figures)
                && amount.dash_follows.is_none()
            {
                (amount.dash_follows, amount.figures) = (Some(mark), rest);
            } else if let Some((negative, rest)) = take_sign(amount.figures)
                && !signed
            {
                (signed, amount.negative, amount.figures) = (true, negative, rest.trim());
            } else {
                break;
            }
        }
        // Accounting formats show zero as a lone dash.
        if amount.figures.is_empty() && amount.negative && !source.contains('(') {
            amount.figures = "0";
        }
        match (amount.split(DecimalMark::Point), amount.split(DecimalMark::Comma)) {
            // A spreadsheet shortens a wide number to this form, and has rounded it by then.
            (None, None) if source.contains(['e', 'E']) && source.trim().parse::<f64>().is_ok() => {
                Err(format!(
                    "{} may have been rounded; write the amount out in full",
                    quoted(source)
                ))
            }
            (None, None) => Err(format!("{} is not an amount", quoted(source))),
            _ => Ok(amount),
        }
    }

    pub fn currency(&self) -> Option<&'a str> {
        self.currency
    }

    /// The decimal mark, if the amount can be read with only one of them.
    pub fn mark(&self) -> Option<DecimalMark> {
        match self.dash_follows {
            Some(_) if self.figures.contains('.') => return Some(DecimalMark::Comma),
            Some(_) if self.figures.contains(',') => return Some(DecimalMark::Point),
            Some(',') => return Some(DecimalMark::Comma),
            _ => {}
        }
        match (self.split(DecimalMark::Point), self.split(DecimalMark::Comma)) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// Whether the two marks give different values, as for `1.234`.
    pub fn is_ambiguous(&self) -> bool {
        self.figures.contains(['.', ',']) && self.mark().is_none()
    }

    /// The exact value. It is never rounded.
    pub fn read(&self, mark: DecimalMark) -> Result<Money, String> {
        let source = || quoted(self.source);
        let (whole, fraction) = self.split(mark).ok_or_else(|| {
            let name = if mark == DecimalMark::Point { "point" } else { "comma" };
            format!("{} is not an amount with a decimal {name}", source())
        })?;
        if fraction.trim_end_matches('0').len() > 2 {
            return Err(format!("{} has more than two decimals", source()));
        }
        let hundredths = fraction.bytes().chain(*b"00").take(2);
        let minor = (whole.bytes().filter(u8::is_ascii_digit).chain(hundredths))
            .try_fold(0_i64, |sum, digit| sum.checked_mul(10)?.checked_add(i64::from(digit - b'0')))
            .filter(|minor| *minor <= Money::MAX.minor())
            .ok_or_else(|| format!("{} is more than {}", source(), Money::MAX.grouped()))?;
        Ok(Money::from_minor(if self.negative { -minor } else { minor }))
    }

    /// The whole and fractional figures, if they are well formed under this mark.
    fn split(&self, mark: DecimalMark) -> Option<(&'a str, &'a str)> {
        if self.dash_follows.is_some() {
            let whole = self.figures;
            let is_whole =
                all_digits(whole) || well_grouped(whole, '.') || well_grouped(whole, ',');
            return is_whole.then_some((whole, ""));
        }
        let (decimal, thousands) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = self.figures.split_once(decimal).unwrap_or((self.figures, ""));
        let well_formed = all_digits(fraction)
            && whole.len() + fraction.len() > 0
            && (all_digits(whole) || well_grouped(whole, thousands));
        well_formed.then_some((whole, fraction))
    }
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Groups of three, or the Indian pattern of twos before a last three.
fn well_grouped(whole: &str, thousands: char) -> bool {
    let groups: Vec<&str> = whole
        .split(|c: char| c == thousands || c == '\'' || c == '’' || c.is_whitespace())
        .collect();
    let [first, middle @ .., last] = groups.as_slice() else { return false };
    groups.iter().all(|group| all_digits(group))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && [2, 3].iter().any(|size| middle.iter().all(|group| group.len() == *size))
}

/// German, Dutch, Swiss and Czech `,-` and `.-`, Swedish `:-` and Indian `/-`.
fn take_dash(text: &str) -> Option<(char, &str)> {
    let before = text.trim_end_matches(['-', '−', '–', '—', '=']);
    let rest = before.strip_suffix([',', '.', ':', '/']).filter(|_| before.len() < text.len())?;
    Some((before.chars().next_back()?, rest))
        .filter(|_| rest.ends_with(|c: char| c.is_ascii_digit()))
}

fn take_sign(text: &str) -> Option<(bool, &str)> {
    const MINUS: [char; 3] = ['-', '−', '–'];
    (text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')))
        .or_else(|| text.strip_prefix(MINUS))
        .or_else(|| text.strip_suffix(MINUS))
        .map(|rest| (true, rest))
        .or_else(|| text.strip_prefix('+').map(|rest| (false, rest)))
}

fn take_currency(text: &str) -> Option<(&str, &str)> {
    if !text.contains(|c: char| c.is_alphabetic() || SIGNS.contains(&c)) {
        return None;
    }
    let leading = (CURRENCY_WORDS.iter().find_map(|word| text.strip_prefix(word)))
        .or_else(|| text.strip_prefix(SIGNS))
        .map(|rest| (&text[..text.len() - rest.len()], rest));
    leading.or_else(|| {
        (CURRENCY_WORDS.iter().find_map(|word| text.strip_suffix(word)))
            .or_else(|| text.strip_suffix(SIGNS))
            .map(|rest| (&text[rest.len()..], rest))
    })
}

#[cfg(test)]
mod tests {
    use super::{DecimalMark::*, *};

    fn read(text: &str, mark: DecimalMark) -> Result<i64, String> {
        WrittenAmount::parse(text)?.read(mark).map(Money::minor)
    }

    #[test]
    fn usual_forms_give_their_exact_value() {
        for (text, mark, minor) in [
            ("$1,250.00", Point, 125_000),
            ("($30.00)", Point, -3000),
            ("$ (30.00)", Point, -3000),
            ("-£0.5", Point, -50),
            ("£-.05", Point, -5),
            ("1.200,50-", Comma, -120_050),
            ("−1\u{202f}200,5 €", Comma, -120_050),
            ("CHF 1'200.50", Point, 120_050),
            ("12,34,567.00", Point, 123_456_700),
            ("+7.2500", Point, 725),
            ("$ -", Point, 0),
            ("1.200,- €", Comma, 120_000),
            ("€ 800,–", Point, 80_000),
            ("-1.200,--", Comma, -120_000),
            ("Fr. 1'200.—", Point, 120_000),
            ("1.200.- Kč", Comma, 120_000),
            ("1 200:-", Comma, 120_000),
            ("Rs. 1,50,000/-", Point, 15_000_000),
            ("25,=", Comma, 2_500),
        ] {
            assert_eq!(read(text, mark), Ok(minor), "{text}");
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "ten", "12,3,4", "5k", "10 CR", "--5", "(-5)", "1e3", "$", ".", "()", "1 2", "5%",
            "12,50,-", ",-",
        ] {
            assert!(WrittenAmount::parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn nothing_is_rounded_or_wrapped() {
        assert!(read("0.005", Point).unwrap_err().contains("two decimals"));
        assert!(read("99999999999999999999", Point).unwrap_err().contains("more than"));
    }

    #[test]
    fn only_some_amounts_show_their_decimal_mark() {
        let mark = |text| WrittenAmount::parse(text).unwrap().mark();
        assert_eq!(mark("1.234.567"), Some(Comma));
        assert_eq!(mark("0.125"), Some(Point));
        assert_eq!(mark("1.234"), None);
        assert!(!WrittenAmount::parse("1234").unwrap().is_ambiguous());
    }
}

#[cfg(test)]
mod properties {
    use proptest::{prelude::*, sample::select};

    use super::*;

    proptest! {
        #![proptest_config(greenroom_testing::seeded(1_000))]

        #[test]
        fn an_amount_reads_back_however_it_is_written(
            minor in prop_oneof![-200_000..200_000_i64, -Money::MAX.minor()..=Money::MAX.minor()],
            (thousands, decimal) in select(&[("", "."), ("", ","), (",", "."), (".", ","), ("\u{202f}", ","), ("'", ".")][..]),
            currency in select(&["#", "$#", "# €", "EUR #", "£ #"][..]),
            minus in select(&["-#", "(#)", "#-", "−#"][..]),
        ) {
            let whole = crate::text::grouped(minor.unsigned_abs() / 100).replace(',', thousands);
            let text = currency.replace('#', &format!("{whole}{decimal}{:02}", minor.abs() % 100));
            let text = if minor < 0 { minus.replace('#', &text) } else { text };
            let amount = WrittenAmount::parse(&text).unwrap();
            prop_assert_eq!(amount.read(amount.mark().unwrap()), Ok(Money::from_minor(minor)));
        }

        #[test]
        fn no_figure_of_any_text_is_dropped(text in "[0-9.,()$ kE-]{0,9}") {
            let figures = |text: &str| text.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned();
            for mark in [DecimalMark::Point, DecimalMark::Comma] {
                if let Ok(amount) = WrittenAmount::parse(&text).and_then(|amount| amount.read(mark)) {
                    prop_assert_eq!(figures(&amount.to_string()), figures(&text));
                    prop_assert!(!text.contains(['k', 'E']));
                }
            }
        }
    }
}
