//! The part of a list page that is in the query string.

use std::fmt;

use chrono::{Months, NaiveDate};

use super::column_filters;
use crate::{
    controls::{Filters, ViewMode},
    model::{
        Comparison, Condition, Field, Formats, List, Money, RuleId, Sort, Standing, Test, Value,
    },
};

/// The values of the parameter `as`. The default mode has none.
const MODE_NAMES: [(ViewMode, &str); 2] = [(ViewMode::List, "list"), (ViewMode::Tiles, "tiles")];

/// A list's search, filters, sort and grouping. It displays as a query string.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct View {
    pub search: String,
    pub sort: Vec<Sort>,
    pub standing: Option<Standing>,
    pub rule: Option<RuleId>,
    pub limits: Limits,
    pub filters: Filters,
    pub group: Option<Field>,
    pub mode: ViewMode,
}

/// The filters that a slider or a chart sets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    /// The lowest balance.
    pub min: Option<Money>,
    /// The highest balance.
    pub max: Option<Money>,
    /// The first day of the month in which bookings start.
    pub month: Option<NaiveDate>,
}

impl Limits {
    /// The conditions that make the book apply these limits.
    pub fn conditions(self) -> Vec<Condition> {
        let last_day =
            self.month.and_then(|day| day.checked_add_months(Months::new(1))?.pred_opt());
        let limits = [
            (Field::BALANCE, Comparison::AtLeast, self.min.map(Value::Money)),
            (Field::BALANCE, Comparison::AtMost, self.max.map(Value::Money)),
            (Field::START, Comparison::AtLeast, self.month.map(Value::Day)),
            (Field::START, Comparison::AtMost, last_day.map(Value::Day)),
        ];
        limits
            .into_iter()
            .filter_map(|(field, comparison, value)| {
                Some(Condition { field, test: Test::Compare(comparison, value?) })
            })
            .collect()
    }
}

impl View {
    /// Reads a query string. What is not understood is ignored, so an old bookmark still opens.
    pub fn parse(list: List, query: &str) -> Self {
        let mut view = Self::default();
        for (name, value) in form_urlencoded::parse(query.trim_start_matches('?').as_bytes()) {
            view.set_parameter(list, &name, &value);
        }
        view
    }

    fn set_parameter(&mut self, list: List, name: &str, value: &str) {
        match name {
            "q" => self.search = value.to_owned(),
            "show" if list.has_accounts() => {
                self.standing = Standing::ALL.into_iter().find(|standing| standing.name() == value);
            }
            "rule" => self.rule = value.parse().ok().map(RuleId),
            "min" if list.has_accounts() => {
                self.limits.min = Formats::PLAIN.typed_money(value).ok();
            }
            "max" if list.has_accounts() => {
                self.limits.max = Formats::PLAIN.typed_money(value).ok();
            }
            "month" if list.has(Field::START) => {
                self.limits.month = format!("{value}-01").parse().ok();
            }
            "group" => {
                self.group = list.groupings().into_iter().find(|field| field.name() == value);
            }
            "as" => {
                let found = MODE_NAMES.iter().find(|(_, name)| *name == value);
                self.mode = found.map(|(mode, _)| *mode).unwrap_or_default();
            }
            "sort" => {
                for key in value.split(',') {
                    self.add_sort(list, key);
                }
            }
            _ => {
                if let Some(column) = name.strip_prefix("f.") {
                    self.add_column_filter(list, column, value);
                }
            }
        }
    }

    /// Adds a sort key such as `name`, or `-balance` for descending. A repeated field is ignored.
    fn add_sort(&mut self, list: List, key: &str) {
        if let Some(field) = Field::named(list, key.trim_start_matches('-'))
            && list.is_sortable_by(field)
            && self.sort.iter().all(|sort| sort.field != field)
        {
            self.sort.push(Sort { field, descending: key.starts_with('-') });
        }
    }

    fn add_column_filter(&mut self, list: List, column: &str, text: &str) {
        if let Some(field) = Field::named(list, column)
            && !field.spec().is_internal
            && let Some(filter) = column_filters::parse(field, text)
        {
            self.filters.insert(field.name().into_owned(), filter);
        }
    }

    /// The names and encoded values of the query string's parameters. None has an empty value.
    fn parameters(&self) -> Vec<(String, String)> {
        let encode = |text: &str| form_urlencoded::byte_serialize(text.as_bytes()).collect();
        let sort_key = |sort: &Sort| {
            let sign = if sort.descending { "-" } else { "" };
            format!("{sign}{}", sort.field.name())
        };
        let sort_keys: Vec<String> = self.sort.iter().map(sort_key).collect();
        let mode = MODE_NAMES.iter().find(|(mode, _)| *mode == self.mode);

        let mut parameters = Vec::new();
        let mut add = |name: &str, value: Option<String>| {
            if let Some(value) = value
                && !value.is_empty()
            {
                parameters.push((name.to_owned(), value));
            }
        };
        add("q", Some(encode(&self.search)));
        add("show", self.standing.map(|standing| standing.name().to_owned()));
        add("rule", self.rule.map(|RuleId(id)| id.to_string()));
        add("min", self.limits.min.map(|amount| amount.to_string()));
        add("max", self.limits.max.map(|amount| amount.to_string()));
        add("month", self.limits.month.map(|day| day.format("%Y-%m").to_string()));
        add("sort", Some(sort_keys.join(",")));
        add("group", self.group.map(|field| field.name().into_owned()));
        add("as", mode.map(|(_, name)| (*name).to_owned()));
        for (column, filter) in &self.filters {
            add(&format!("f.{column}"), Some(encode(&column_filters::written(filter))));
        }
        parameters
    }
}

impl fmt::Display for View {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (name, value)) in self.parameters().into_iter().enumerate() {
            let separator = if index == 0 { '?' } else { '&' };
            write!(f, "{separator}{name}={value}")?;
        }
        Ok(())
    }
}
