//! Amounts as people and their programs write them.

use super::{
    decimal_mark::DecimalMark,
    error::{ParseError, ParseErrorKind},
};
use crate::values::Money;

const CURRENCY_SIGNS: &[char] =
    &['$', '€', '£', '¥', '₹', '₩', '₽', '₺', '₪', '₦', '₫', '₱', '฿', '₴'];
/// The words that may stand beside an amount. No other letters may, because they can change the
/// value, as in "5k" and "10 CR".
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
    digits: &'a str,
    currency: Option<&'a str>,
    /// Set where a dash stands for the hundredths, as in `1.200,-`. Such an amount is whole, and
    /// the dash is no minus.
    mark_before_dash: Option<char>,
}

impl<'a> WrittenAmount<'a> {
    /// Takes off a currency and a minus, which may lead, trail or be written as brackets.
    pub fn parse(source: &'a str) -> Result<Self, ParseError> {
        let mut amount = Self {
            source,
            negative: false,
            digits: source.trim(),
            currency: None,
            mark_before_dash: None,
        };
        let mut has_sign = false;
        loop {
            if let Some((currency, rest)) = take_currency(amount.digits)
                && amount.currency.is_none()
            {
                amount.currency = Some(currency);
                amount.digits = rest.trim();
            } else if let Some((mark, rest)) = take_hundredths_dash(amount.digits)
                && amount.mark_before_dash.is_none()
            {
                amount.mark_before_dash = Some(mark);
                amount.digits = rest;
            } else if let Some((negative, rest)) = take_sign(amount.digits)
                && !has_sign
            {
                has_sign = true;
                amount.negative = negative;
                amount.digits = rest.trim();
            } else {
                break;
            }
        }
        // Accounting formats show zero as a lone dash.
        if amount.digits.is_empty() && amount.negative && !source.contains('(') {
            amount.digits = "0";
        }
        match (amount.split(DecimalMark::Point), amount.split(DecimalMark::Comma)) {
            // A spreadsheet shortens a wide number to the form 1.2E+11, and has rounded it by then.
            (None, None) if source.contains(['e', 'E']) && source.trim().parse::<f64>().is_ok() => {
                Err(ParseError::new(ParseErrorKind::MayBeRounded, source))
            }
            (None, None) => Err(ParseError::new(ParseErrorKind::NotAnAmount, source)),
            _ => Ok(amount),
        }
    }

    pub fn currency(&self) -> Option<&'a str> {
        self.currency
    }

    /// The decimal mark, if the amount can be read with only one of them.
    pub fn mark(&self) -> Option<DecimalMark> {
        match self.mark_before_dash {
            Some(_) if self.digits.contains('.') => return Some(DecimalMark::Comma),
            Some(_) if self.digits.contains(',') => return Some(DecimalMark::Point),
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
        self.digits.contains(['.', ',']) && self.mark().is_none()
    }

    /// The exact value under this decimal mark. An amount that would need rounding is refused.
    pub fn read(&self, mark: DecimalMark) -> Result<Money, ParseError> {
        let error = |kind| ParseError::new(kind, self.source);
        let (whole, fraction) =
            self.split(mark).ok_or_else(|| error(ParseErrorKind::WrongDecimalMark(mark)))?;
        if fraction.trim_end_matches('0').len() > 2 {
            return Err(error(ParseErrorKind::TooManyDecimals));
        }
        let hundredths = fraction.bytes().chain(*b"00").take(2);
        let mut digits = whole.bytes().filter(u8::is_ascii_digit).chain(hundredths);
        let minor = digits
            .try_fold(0_i64, |sum, digit| sum.checked_mul(10)?.checked_add(i64::from(digit - b'0')))
            .filter(|minor| *minor <= Money::MAX.minor())
            .ok_or_else(|| error(ParseErrorKind::AmountTooLarge))?;
        Ok(Money::from_minor(if self.negative { -minor } else { minor }))
    }

    /// The digits before and after this decimal mark, if they are well formed.
    fn split(&self, mark: DecimalMark) -> Option<(&'a str, &'a str)> {
        if self.mark_before_dash.is_some() {
            let whole = self.digits;
            let is_whole =
                all_digits(whole) || is_well_grouped(whole, '.') || is_well_grouped(whole, ',');
            return is_whole.then_some((whole, ""));
        }
        let (decimal, thousands) = match mark {
            DecimalMark::Point => ('.', ','),
            DecimalMark::Comma => (',', '.'),
        };
        let (whole, fraction) = self.digits.split_once(decimal).unwrap_or((self.digits, ""));
        let is_well_formed = all_digits(fraction)
            && whole.len() + fraction.len() > 0
            && (all_digits(whole) || is_well_grouped(whole, thousands));
        is_well_formed.then_some((whole, fraction))
    }
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the digits are in groups of three, or in the Indian pattern of twos before a last three.
fn is_well_grouped(whole: &str, thousands: char) -> bool {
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

/// Takes off a dash that stands for no hundredths: the German, Dutch, Swiss and Czech `,-` and
/// `.-`, the Swedish `:-` or the Indian `/-`. Returns the mark before the dash, and the rest.
fn take_hundredths_dash(text: &str) -> Option<(char, &str)> {
    let before_dash = text.trim_end_matches(['-', '−', '–', '—', '=']);
    if before_dash.len() == text.len() {
        return None;
    }
    let mark = before_dash.chars().next_back()?;
    let rest = before_dash.strip_suffix([',', '.', ':', '/'])?;
    rest.ends_with(|c: char| c.is_ascii_digit()).then_some((mark, rest))
}

/// Takes off a plus, a minus or brackets. Returns whether the amount is negative, and the rest.
fn take_sign(text: &str) -> Option<(bool, &str)> {
    const MINUS: [char; 3] = ['-', '−', '–'];
    let in_brackets = text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
    let negated =
        in_brackets.or_else(|| text.strip_prefix(MINUS)).or_else(|| text.strip_suffix(MINUS));
    match negated {
        Some(rest) => Some((true, rest)),
        None => text.strip_prefix('+').map(|rest| (false, rest)),
    }
}

/// Takes a currency off the start or else the end. Returns the currency and the rest.
fn take_currency(text: &str) -> Option<(&str, &str)> {
    if !text.contains(|c: char| c.is_alphabetic() || CURRENCY_SIGNS.contains(&c)) {
        return None;
    }
    let after_word = CURRENCY_WORDS.iter().find_map(|word| text.strip_prefix(word));
    if let Some(rest) = after_word.or_else(|| text.strip_prefix(CURRENCY_SIGNS)) {
        return Some((&text[..text.len() - rest.len()], rest));
    }
    let before_word = CURRENCY_WORDS.iter().find_map(|word| text.strip_suffix(word));
    let rest = before_word.or_else(|| text.strip_suffix(CURRENCY_SIGNS))?;
    Some((&text[rest.len()..], rest))
}

#[cfg(test)]
mod tests {
    use super::{DecimalMark::*, *};

    fn read(text: &str, mark: DecimalMark) -> Result<i64, String> {
        let amount = WrittenAmount::parse(text).and_then(|written| written.read(mark));
        amount.map(Money::minor).map_err(|error| error.to_string())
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

    /// Pairs of a thousands mark and a decimal mark.
    const MARKS: &[(&str, &str)] =
        &[("", "."), ("", ","), (",", "."), (".", ","), ("\u{202f}", ","), ("'", ".")];

    fn significant_digits(text: &str) -> String {
        text.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned()
    }

    proptest! {
        #![proptest_config(greenroom_testing::seeded(1_000))]

        #[test]
        fn an_amount_reads_back_however_it_is_written(
            minor in prop_oneof![-200_000..200_000_i64, -Money::MAX.minor()..=Money::MAX.minor()],
            (thousands, decimal) in select(MARKS),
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
            for mark in [DecimalMark::Point, DecimalMark::Comma] {
                let read = WrittenAmount::parse(&text).and_then(|amount| amount.read(mark));
                if let Ok(amount) = read {
                    let written = amount.to_string();
                    prop_assert_eq!(significant_digits(&written), significant_digits(&text));
                    prop_assert!(!text.contains(['k', 'E']));
                }
            }
        }
    }
}
