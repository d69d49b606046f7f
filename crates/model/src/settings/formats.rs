//! How dates, times and amounts are shown and typed.

use std::fmt::Display;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime};

use super::{date_format::DateFormat, locale::Locale};
use crate::{
    parse::{
        DateOrder, DecimalMark, ParseError, ParseErrorKind, WrittenAmount, WrittenDate,
        is_same_currency,
    },
    values::{Birthday, Currency, LEAP_YEAR, Money},
};

/// The settings that decide how values are shown and typed, with the locale's defaults filled in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Formats {
    pub date: DateFormat,
    pub locale: Locale,
    pub twelve_hours: bool,
    pub currency: Option<Currency>,
}

impl Formats {
    /// The forms that any spreadsheet reads alike.
    pub const PLAIN: Self =
        Self { date: DateFormat::Iso, locale: Locale::EnGb, twelve_hours: false, currency: None };

    pub fn date(self, date: NaiveDate) -> String {
        self.format_date(date, self.date.with_year())
    }

    /// Applies a chrono format, with the locale's name of the month for `%b`.
    fn format_date(self, date: NaiveDate, format: &str) -> String {
        let month = self.locale.month_names().get(date.month0() as usize).unwrap_or(&"");
        date.format(&format.replace("%b", month)).to_string()
    }

    pub fn birthday(self, birthday: Birthday) -> String {
        match birthday {
            Birthday::Date(date) => self.date(date),
            Birthday::Year(_) => birthday.to_string(),
            Birthday::Day { month, day } => match NaiveDate::from_ymd_opt(LEAP_YEAR, month, day) {
                Some(date) => self.format_date(date, self.date.without_year()),
                None => birthday.to_string(),
            },
        }
    }

    pub fn time(self, time: NaiveTime) -> String {
        time.format(if self.twelve_hours { "%-I:%M %p" } else { "%H:%M" }).to_string()
    }

    pub fn moment(self, moment: NaiveDateTime) -> String {
        format!("{} {}", self.date(moment.date()), self.time(moment.time()))
    }

    /// A date that shows the format, since its day cannot be taken for a month.
    pub fn example(self) -> String {
        NaiveDate::from_ymd_opt(1942, 11, 27).map(|date| self.date(date)).unwrap_or_default()
    }

    pub fn typed_date(self, text: &str, today: NaiveDate) -> Result<NaiveDate, ParseError> {
        self.read_typed(text, |written, order| written.date(order, today))
    }

    pub fn typed_birthday(self, text: &str, today: NaiveDate) -> Result<Birthday, ParseError> {
        self.read_typed(text, |written, order| written.birthday(order, today))
    }

    /// Parses a typed date, and hands it to `read` with the order of day and month. An error has
    /// an example of the format.
    fn read_typed<T>(
        self,
        text: &str,
        read: impl Fn(WrittenDate<'_>, DateOrder) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let attempt = WrittenDate::parse(text).and_then(|written| {
            let order = match self.date {
                DateFormat::Dotted | DateFormat::DayFirst => DateOrder::DayFirst,
                DateFormat::MonthFirst => DateOrder::MonthFirst,
                _ if written.is_ambiguous() => {
                    return Err(ParseError::new(ParseErrorKind::AmbiguousDate, text));
                }
                _ => written.order().unwrap_or(DateOrder::DayFirst),
            };
            read(written, order)
        });
        attempt.map_err(|error| ParseError { example: Some(self.example()), ..error })
    }

    /// The decimal mark and the thousands mark.
    pub fn marks(self) -> (DecimalMark, char) {
        match self.locale {
            Locale::EnGb | Locale::EnUs => (DecimalMark::Point, ','),
            Locale::DaDk | Locale::DeDe | Locale::EsEs => (DecimalMark::Comma, '.'),
            Locale::FrFr | Locale::NbNo | Locale::PlPl | Locale::SvSe => {
                (DecimalMark::Comma, '\u{202f}')
            }
        }
    }

    fn decimal_mark(self) -> DecimalMark {
        let (decimal, _) = self.marks();
        decimal
    }

    /// An amount for a column or a field.
    pub fn money(self, amount: Money) -> String {
        let (decimal, thousands) = self.marks();
        let localise = |c| match c {
            ',' => thousands,
            '.' if decimal == DecimalMark::Comma => ',',
            other => other,
        };
        amount.grouped().chars().map(localise).collect()
    }

    /// A quantity or a rate with the locale's decimal mark.
    pub fn figure(self, number: impl Display) -> String {
        match self.decimal_mark() {
            DecimalMark::Point => number.to_string(),
            DecimalMark::Comma => number.to_string().replace('.', ","),
        }
    }

    pub fn percent(self, percent: impl Display) -> String {
        let sign = match self.decimal_mark() {
            DecimalMark::Point => "%",
            DecimalMark::Comma => "\u{a0}%",
        };
        self.figure(percent) + sign
    }

    /// An amount with no thousands marks, for the clipboard.
    pub fn ungrouped_money(self, amount: Money) -> String {
        let (_, thousands) = self.marks();
        self.money(amount).replace(thousands, "")
    }

    /// An amount with its currency, for a total or a sentence.
    pub fn price(self, amount: Money) -> String {
        let minus = if amount < Money::ZERO { "-" } else { "" };
        match (self.currency.map(Currency::sign), self.decimal_mark()) {
            (None, _) => self.money(amount),
            (Some(sign), DecimalMark::Point) if !sign.ends_with(char::is_alphabetic) => {
                format!("{minus}{sign}{}", self.money(amount.abs()))
            }
            (Some(sign), _) => format!("{}\u{a0}{sign}", self.money(amount)),
        }
    }

    /// Reads an amount as the app shows it, or with the other decimal mark where that is
    /// unmistakable.
    pub fn typed_money(self, text: &str) -> Result<Money, ParseError> {
        let written = WrittenAmount::parse(text)?;
        if let (Some(typed), Some(own)) = (written.currency(), self.currency)
            && !is_same_currency(typed, own.code())
        {
            return Err(ParseError::new(ParseErrorKind::OtherCurrency(own), text));
        }
        let (decimal, thousands) = self.marks();
        if written.is_ambiguous() && !text.contains(thousands) {
            return Err(ParseError::new(ParseErrorKind::AmbiguousAmount, text));
        }
        written.read(written.mark().unwrap_or(decimal))
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::{any_birthday, day, seeded};
    use proptest::prelude::*;

    use super::*;

    fn with_dates(date: DateFormat) -> Formats {
        Formats { date, ..Formats::default() }
    }

    fn in_locale(locale: Locale) -> Formats {
        Formats { locale, currency: Some(Currency::Eur), ..Formats::default() }
    }

    #[test]
    fn each_format_shows_its_pattern() {
        let examples = ["27 Nov 1942", "27.11.1942", "27/11/1942", "11/27/1942", "1942-11-27"];
        assert_eq!(DateFormat::ALL.map(|date| with_dates(date).example()), examples);
        assert_eq!(in_locale(Locale::DeDe).date(day("2026-03-01")), "1 Mär 2026");
        let debt = Money::from_minor(-125_050);
        assert_eq!(
            [Locale::EnGb, Locale::DeDe].map(|locale| in_locale(locale).price(debt)),
            ["-€1,250.50", "-1.250,50\u{a0}€"]
        );
    }

    #[test]
    fn typing_follows_the_chosen_order_or_is_refused() {
        let typed = |date| with_dates(date).typed_date("03/04/2026", day("2026-06-15"));
        assert_eq!(typed(DateFormat::DayFirst), Ok(day("2026-04-03")));
        assert_eq!(typed(DateFormat::MonthFirst), Ok(day("2026-03-04")));
        assert!(typed(DateFormat::Iso).unwrap_err().to_string().contains("like 1942-11-27"));
    }

    #[test]
    fn a_form_takes_either_decimal_mark_but_does_not_guess() {
        let typed = |locale, text| in_locale(locale).typed_money(text).map(Money::minor).ok();
        assert_eq!(
            ["12,50", "1,250", "1.250"].map(|text| typed(Locale::EnGb, text)),
            [Some(1250), Some(125_000), None]
        );
        assert_eq!(
            ["12.50", "1,250", "1.250"].map(|text| typed(Locale::DeDe, text)),
            [Some(1250), None, Some(125_000)]
        );
    }

    #[test]
    fn an_amount_is_typed_in_the_books_own_currency_or_in_none() {
        let in_euros = in_locale(Locale::EnGb);
        for text in ["£1500", "1500 USD", "$1500"] {
            let refusal = in_euros.typed_money(text).unwrap_err();
            assert_eq!(refusal.kind, ParseErrorKind::OtherCurrency(Currency::Eur));
        }
        for &currency in Currency::ALL {
            let formats = Formats { currency: Some(currency), ..in_euros };
            let amount = Money::from_minor(150_000);
            for text in [formats.price(amount), format!("1500 {}", currency.code()), "1500".into()]
            {
                assert_eq!(formats.typed_money(&text), Ok(amount));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn what_is_shown_can_be_typed_back(
            birthday in any_birthday(),
            minor in -Money::MAX.minor()..=Money::MAX.minor(),
            shift in 0..47,
        ) {
            let amount = Money::from_minor(minor / (1_i64 << shift));
            for locale in Locale::ALL {
                for formats in DateFormat::ALL.map(|date| Formats { date, ..in_locale(locale) }) {
                    let shown = formats.birthday(birthday);
                    let typed = formats.typed_birthday(&shown, day("2026-06-15"));
                    prop_assert_eq!(typed, Ok(birthday));
                    for text in [formats.money(amount), formats.price(amount), amount.to_string()] {
                        prop_assert_eq!(formats.typed_money(&text), Ok(amount));
                    }
                }
            }
        }
    }
}
