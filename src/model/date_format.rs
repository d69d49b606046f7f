use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Birthday, DateOrder, WrittenDate, text::quoted};

/// How dates are shown and typed. It is stored as its pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateFormat {
    #[default]
    #[serde(rename = "d MMM yyyy")]
    MonthName,
    #[serde(rename = "dd.MM.yyyy")]
    Dotted,
    #[serde(rename = "dd/MM/yyyy")]
    DayFirst,
    #[serde(rename = "MM/dd/yyyy")]
    MonthFirst,
    #[serde(rename = "yyyy-MM-dd")]
    Iso,
}

impl DateFormat {
    pub const ALL: [Self; 5] =
        [Self::MonthName, Self::Dotted, Self::DayFirst, Self::MonthFirst, Self::Iso];

    pub fn pattern(self) -> &'static str {
        self.spellings().0
    }

    /// The pattern, then chrono's for a whole date and for a day without a year.
    fn spellings(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::MonthName => ("d MMM yyyy", "%-d %b %Y", "%-d %b"),
            Self::Dotted => ("dd.MM.yyyy", "%d.%m.%Y", "%d.%m."),
            Self::DayFirst => ("dd/MM/yyyy", "%d/%m/%Y", "%d/%m"),
            Self::MonthFirst => ("MM/dd/yyyy", "%m/%d/%Y", "%m/%d"),
            Self::Iso => ("yyyy-MM-dd", "%Y-%m-%d", "--%m-%d"),
        }
    }

    pub fn date(self, date: NaiveDate) -> String {
        date.format(self.spellings().1).to_string()
    }

    pub fn birthday(self, birthday: Birthday) -> String {
        match birthday {
            Birthday::Date(date) => self.date(date),
            Birthday::Year(_) => birthday.to_string(),
            Birthday::Day { month, day } => NaiveDate::from_ymd_opt(2000, month, day).map_or_else(
                || birthday.to_string(),
                |date| date.format(self.spellings().2).to_string(),
            ),
        }
    }

    pub fn typed_date(self, text: &str, today: NaiveDate) -> Result<NaiveDate, String> {
        self.typed(text, |written, order| written.date(order, today))
    }

    pub fn typed_birthday(self, text: &str, today: NaiveDate) -> Result<Birthday, String> {
        self.typed(text, |written, order| written.birthday(order, today))
    }

    fn typed<T>(
        self,
        text: &str,
        read: impl Fn(WrittenDate<'_>, DateOrder) -> Result<T, String>,
    ) -> Result<T, String> {
        let attempt = WrittenDate::parse(text).and_then(|written| {
            let order = match self {
                Self::Dotted | Self::DayFirst => DateOrder::DayFirst,
                Self::MonthFirst => DateOrder::MonthFirst,
                _ if written.is_ambiguous() => {
                    return Err(format!("{} could be read two ways", quoted(text)));
                }
                _ => written.order().unwrap_or(DateOrder::DayFirst),
            };
            read(written, order)
        });
        attempt.map_err(|reason| format!("{reason}; write it like {}", self.example()))
    }

    /// A date whose day cannot be taken for a month.
    pub fn example(self) -> String {
        NaiveDate::from_ymd_opt(1942, 11, 27).map(|date| self.date(date)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{any_birthday, day, seeded};

    #[test]
    fn each_format_shows_its_pattern() {
        let examples = ["27 Nov 1942", "27.11.1942", "27/11/1942", "11/27/1942", "1942-11-27"];
        assert_eq!(DateFormat::ALL.map(DateFormat::example), examples);
    }

    #[test]
    fn typing_follows_the_chosen_order_or_is_refused() {
        let typed = |format: DateFormat| format.typed_date("03/04/2026", day("2026-06-15"));
        assert_eq!(typed(DateFormat::DayFirst), Ok(day("2026-04-03")));
        assert_eq!(typed(DateFormat::MonthFirst), Ok(day("2026-03-04")));
        assert!(typed(DateFormat::Iso).unwrap_err().contains("like 1942-11-27"));
    }

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn what_is_shown_can_be_typed_back(birthday in any_birthday()) {
            for format in DateFormat::ALL {
                let typed = format.typed_birthday(&format.birthday(birthday), day("2026-06-15"));
                prop_assert_eq!(typed, Ok(birthday));
            }
        }
    }
}
