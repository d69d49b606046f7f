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

const MODES: [(ViewMode, &str); 2] = [(ViewMode::List, "list"), (ViewMode::Tiles, "tiles")];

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
    /// Of the balance.
    pub min: Option<Money>,
    pub max: Option<Money>,
    /// The first day of the month in which bookings start.
    pub month: Option<NaiveDate>,
}

impl Limits {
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
    /// Passes over what it does not know, so that an old bookmark still opens.
    pub fn parse(list: List, query: &str) -> Self {
        let mut view = Self::default();
        for (name, value) in form_urlencoded::parse(query.trim_start_matches('?').as_bytes()) {
            match &*name {
                "q" => view.search = value.into_owned(),
                "show" if list.has_accounts() => {
                    view.standing = Standing::ALL.into_iter().find(|known| known.name() == value)
                }
                "rule" => view.rule = value.parse().ok().map(RuleId),
                "min" if list.has_accounts() => {
                    view.limits.min = Formats::PLAIN.typed_money(&value).ok()
                }
                "max" if list.has_accounts() => {
                    view.limits.max = Formats::PLAIN.typed_money(&value).ok()
                }
                "month" if list.has(Field::START) => {
                    view.limits.month = format!("{value}-01").parse().ok()
                }
                "group" => {
                    view.group = list.groupings().into_iter().find(|field| field.name() == value)
                }
                "as" => {
                    view.mode = MODES
                        .iter()
                        .find(|(_, name)| *name == value)
                        .map(|(mode, _)| *mode)
                        .unwrap_or_default()
                }
                "sort" => {
                    for key in value.split(',') {
                        let field = Field::named(list, key.trim_start_matches('-'));
                        let field = field.filter(|field| {
                            list.is_sortable_by(*field)
                                && view.sort.iter().all(|sort| sort.field != *field)
                        });
                        view.sort.extend(
                            field.map(|field| Sort { field, descending: key.starts_with('-') }),
                        );
                    }
                }
                other => {
                    let field = other.strip_prefix("f.").and_then(|name| Field::named(list, name));
                    let field = field.filter(|field| !field.spec().is_internal);
                    view.filters.extend(field.and_then(|field| {
                        Some((field.name().into_owned(), column_filters::parse(field, &value)?))
                    }));
                }
            }
        }
        view
    }
}

impl fmt::Display for View {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sort = self
            .sort
            .iter()
            .map(|sort| format!("{}{}", if sort.descending { "-" } else { "" }, sort.field.name()));
        let parts = [
            ("q", form_urlencoded::byte_serialize(self.search.as_bytes()).collect()),
            ("show", self.standing.map(|standing| standing.name().to_owned()).unwrap_or_default()),
            ("rule", self.rule.map(|RuleId(id)| id.to_string()).unwrap_or_default()),
            ("min", self.limits.min.map(|amount| amount.to_string()).unwrap_or_default()),
            ("max", self.limits.max.map(|amount| amount.to_string()).unwrap_or_default()),
            (
                "month",
                self.limits.month.map(|day| day.format("%Y-%m").to_string()).unwrap_or_default(),
            ),
            ("sort", sort.collect::<Vec<_>>().join(",")),
            ("group", self.group.map(|field| field.name().into_owned()).unwrap_or_default()),
            (
                "as",
                MODES
                    .iter()
                    .filter(|(mode, _)| *mode == self.mode)
                    .map(|(_, name)| *name)
                    .collect(),
            ),
        ];
        let filters = self.filters.iter().map(|(name, filter)| {
            (
                format!("f.{name}"),
                form_urlencoded::byte_serialize(column_filters::written(filter).as_bytes())
                    .collect(),
            )
        });
        let parts = parts.into_iter().map(|(name, value)| (name.to_owned(), value)).chain(filters);
        for (index, (name, value)) in parts.filter(|(_, value)| !value.is_empty()).enumerate() {
            write!(f, "{}{name}={value}", if index == 0 { '?' } else { '&' })?;
        }
        Ok(())
    }
}
