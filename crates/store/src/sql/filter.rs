//! A filter as the `FROM` and `WHERE` of a statement.

use greenroom_model::{Field, FieldOrigin, Filter, Picked, Standing, Value, errors::Refusal, text};

use super::{
    columns::column,
    conditions::{push_condition, push_rule},
    rows::push_value,
    statement::{Sql, push_ids},
};
use crate::error::Result;

const MOST_SEARCH_WORDS: usize = 32;

/// If the search index alone answers the filter, adds `FROM index WHERE …` and returns true.
pub fn push_search_alone(sql: &mut Sql, filter: &Filter) -> Result<bool> {
    let Some(pattern) = search_pattern(&filter.search)? else { return Ok(false) };
    if *filter != filter.search_only() {
        return Ok(false);
    }
    let table = filter.list.name();
    sql.push(format_args!(" FROM {table}_search WHERE {table}_search MATCH ")).push_bind(pattern);
    Ok(true)
}

/// Adds `FROM list WHERE …`, ready for more conditions after `AND`.
pub fn push_from_where(sql: &mut Sql, filter: &Filter) -> Result<()> {
    let list = filter.list;
    let table = list.name();
    sql.push(format_args!(" FROM {table} WHERE 1"));
    if let Some(pattern) = search_pattern(&filter.search)? {
        sql.push(format_args!(
            " AND id IN (SELECT rowid FROM {table}_search WHERE {table}_search MATCH "
        ));
        sql.push_bind(pattern).push(")");
    }
    if let Some(standing) = filter.standing
        && list.has_accounts()
    {
        sql.push(match standing {
            Standing::Owes => " AND balance > 0",
            Standing::Owed => " AND balance < 0",
            Standing::Settled => " AND balance = 0",
        });
    }
    if let Some(by_rule) = &filter.rule {
        // A row takes the colour of the first rule that it matches.
        let earlier = by_rule.earlier.iter().map(|rule| (rule, "NOT TRUE"));
        for (rule, outcome) in earlier.chain([(&by_rule.rule, "TRUE")]) {
            rule.check(list).map_err(Refusal::Rule)?;
            sql.push(" AND (");
            push_rule(sql, list, rule, by_rule.today);
            sql.push(format_args!(") IS {outcome}"));
        }
    }
    for condition in &filter.conditions {
        condition.check(list).map_err(Refusal::Rule)?;
        sql.push(" AND (");
        push_condition(sql, list, condition, greenroom_model::today());
        sql.push(")");
    }
    if let Some(referenced) = &filter.of
        && let Some(reference) = list.reference_to(referenced.list)
    {
        sql.push(format_args!(" AND {} IN (SELECT id", column(list, reference.id)));
        push_from_where(sql, referenced)?;
        sql.push(")");
    }
    if let Some(period) = filter.during
        && list.has(Field::START)
    {
        push_value(sql.push(" AND starts < "), Value::Moment(period.end));
        push_value(sql.push(" AND ends >= "), Value::Moment(period.start));
        // A booking that ends as the period starts is outside it, unless it has no duration.
        push_value(sql.push(" AND (ends = starts OR ends != "), Value::Moment(period.start));
        sql.push(")");
    }
    match &filter.picked {
        Some(Picked::Only(ids)) => push_ids(sql.push(" AND id IN "), ids),
        Some(Picked::Except(ids)) => push_ids(sql.push(" AND id NOT IN "), ids),
        None => Ok(()),
    }
}

/// Whether a change to one record can decide if another record matches the filter.
pub fn depends_on_other_records(filter: &Filter) -> bool {
    let rules =
        filter.rule.iter().flat_map(|by_rule| by_rule.earlier.iter().chain([&by_rule.rule]));
    let mut conditions = rules.flat_map(|rule| &rule.conditions).chain(&filter.conditions);
    filter.of.is_some()
        || conditions.any(|condition| condition.field.spec().origin == FieldOrigin::Queried)
}

pub fn is_searching(filter: &Filter) -> bool {
    text::words(&text::fold(&filter.search)).next().is_some()
}

/// The FTS5 query for a search, if it has any words.
///
/// Words hold only letters and digits, so nothing that the user types is taken as FTS5 syntax.
fn search_pattern(search: &str) -> Result<Option<String>> {
    let words: Vec<String> =
        text::words(&text::fold(search)).map(|word| format!("\"{word}\"*")).collect();
    if words.len() > MOST_SEARCH_WORDS {
        return Err(Refusal::TooManySearchWords { most: MOST_SEARCH_WORDS as u64 }.into());
    }
    if words.is_empty() {
        return Ok(None);
    }
    Ok(Some(words.join(" ")))
}
