//! One account's postings, by day.

use std::sync::LazyLock;

use chrono::NaiveDate;
use smallvec::SmallVec;

use crate::values::Money;

/// What was posted to an account on each day, in the order of the days. No amount is zero.
#[derive(Clone, Debug, Default)]
pub struct Timeline(SmallVec<[(NaiveDate, Money); 1]>);

impl Timeline {
    pub fn empty() -> &'static Self {
        static EMPTY: LazyLock<Timeline> = LazyLock::new(Timeline::default);
        &EMPTY
    }

    pub fn add(&mut self, date: NaiveDate, amount: Money) {
        match self.0.binary_search_by_key(&date, |(day, _)| *day) {
            Ok(index) if self.0[index].1 == -amount => drop(self.0.remove(index)),
            Ok(index) => self.0[index].1 += amount,
            Err(_) if amount == Money::ZERO => {}
            Err(index) => self.0.insert(index, (date, amount)),
        }
    }

    pub fn days(&self) -> &[(NaiveDate, Money)] {
        &self.0
    }

    pub fn total(&self) -> Money {
        self.0.iter().map(|(_, amount)| *amount).sum()
    }

    pub fn balance_on(&self, date: NaiveDate) -> Money {
        self.0.iter().filter(|(day, _)| *day <= date).map(|(_, amount)| *amount).sum()
    }

    /// Whether the balance is below zero on any day.
    pub fn is_ever_negative(&self) -> bool {
        self.0.iter().any(|(day, _)| self.balance_on(*day) < Money::ZERO)
    }

    pub fn first_day(&self) -> NaiveDate {
        self.0.first().map_or(NaiveDate::MIN, |(day, _)| *day)
    }

    /// The days after one on which anything was posted.
    pub fn days_after(&self, date: NaiveDate) -> impl Iterator<Item = NaiveDate> {
        self.0.iter().map(|(day, _)| *day).filter(move |day| *day > date)
    }

    /// The last day on which the balance went up.
    pub fn last_debit(&self) -> NaiveDate {
        let debit = self.0.iter().rfind(|(_, amount)| *amount > Money::ZERO);
        debit.map_or(NaiveDate::MIN, |(day, _)| *day)
    }

    /// The last day on which the balance went down.
    pub fn last_credit(&self) -> NaiveDate {
        let credit = self.0.iter().rfind(|(_, amount)| *amount < Money::ZERO);
        credit.map_or(NaiveDate::MIN, |(day, _)| *day)
    }
}
