//! Filters and highlight rules as SQL conditions.

use chrono::{Days, NaiveDate};
use greenroom_model::{
    Birthday, Combine, Comparison, Condition, Field, Filter, HighlightRule, Origin, Picked,
    RecordId, Standing, Test, Value, text,
};

use super::{
    Result, Sql, StoreError,
    columns::{column, key_column, plain_order, push_value},
};

const MOST_SEARCH_WORDS: usize = 32;

/// Adds `FROM` the search index alone if that answers the filter, and says whether it does.
pub fn push_search_alone(sql: &mut Sql, filter: &Filter) -> Result<bool> {
    let is_alone = *filter == filter.search_alone();
    let Some(pattern) = search_pattern(&filter.search)?.filter(|_| is_alone) else {
        return Ok(false);
    };
    sql.push(format_args!(" FROM {0}_search WHERE {0}_search MATCH ", filter.list.name()))
        .push_bind(pattern);
    Ok(true)
}

/// Adds `FROM list WHERE …`, ready for more conditions after `AND`.
pub fn push_source(sql: &mut Sql, filter: &Filter) -> Result<()> {
    let table = filter.list.name();
    sql.push(format_args!(" FROM {table} WHERE 1"));
    if let Some(pattern) = search_pattern(&filter.search)? {
        sql.push(format_args!(
            " AND id IN (SELECT rowid FROM {table}_search WHERE {table}_search MATCH "
        ));
        sql.push_bind(pattern).push(")");
    }
    match filter.standing.filter(|_| filter.list.has_accounts()) {
        Some(Standing::Owes) => sql.push(" AND balance > 0"),
        Some(Standing::Owed) => sql.push(" AND balance < 0"),
        Some(Standing::Settled) => sql.push(" AND balance = 0"),
        None => sql,
    };
    if let Some(coloured) = &filter.rule {
        for (rule, wanted) in
            coloured.earlier.iter().map(|rule| (rule, "NOT TRUE")).chain([(&coloured.rule, "TRUE")])
        {
            rule.check(filter.list).map_err(StoreError::Refused)?;
            sql.push(" AND (");
            push_rule(sql, rule, coloured.today);
            sql.push(format_args!(") IS {wanted}"));
        }
    }
    for condition in &filter.conditions {
        condition.check(filter.list).map_err(StoreError::Refused)?;
        push_condition(sql.push(" AND ("), condition, greenroom_model::today());
        sql.push(")");
    }
    if let Some(named) = &filter.of
        && let Some(reference) = filter.list.reference_to(named.list)
    {
        push_source(sql.push(format_args!(" AND {} IN (SELECT id", column(reference.id))), named)?;
        sql.push(")");
    }
    if let Some(period) = filter.during.filter(|_| filter.list.has(Field::START)) {
        push_value(sql.push(" AND starts < "), Value::Moment(period.end));
        push_value(sql.push(" AND ends >= "), Value::Moment(period.start));
        // One that ends as the period starts is outside it, unless it has no length.
        push_value(sql.push(" AND (ends = starts OR ends != "), Value::Moment(period.start));
        sql.push(")");
    }
    match &filter.picked {
        Some(Picked::Only(ids)) => push_ids(sql.push(" AND id IN "), ids),
        Some(Picked::Except(ids)) => push_ids(sql.push(" AND id NOT IN "), ids),
        None => Ok(()),
    }
}

/// Adds a set of ids as one parameter, however many there are.
pub fn push_ids(sql: &mut Sql, ids: &[RecordId]) -> Result<()> {
    sql.push("(SELECT value FROM json_each(").push_bind(serde_json::to_string(ids)?).push("))");
    Ok(())
}

/// Whether a change to one record can make another match.
pub fn looks_at_others(filter: &Filter) -> bool {
    let rules =
        filter.rule.iter().flat_map(|coloured| coloured.earlier.iter().chain([&coloured.rule]));
    let mut conditions = rules.flat_map(|rule| &rule.conditions).chain(&filter.conditions);
    filter.of.is_some()
        || conditions.any(|condition| condition.field.spec().origin == Origin::Queried)
}

pub fn is_searching(filter: &Filter) -> bool {
    text::words(&text::fold(&filter.search)).next().is_some()
}

/// Words hold only letters and digits, so nothing that the user types is taken as FTS5 syntax.
fn search_pattern(search: &str) -> Result<Option<String>> {
    let words: Vec<String> =
        text::words(&text::fold(search)).map(|word| format!("\"{word}\"*")).collect();
    if words.len() > MOST_SEARCH_WORDS {
        return Err(StoreError::Refused(format!(
            "a search may have up to {MOST_SEARCH_WORDS} words"
        )));
    }
    Ok((!words.is_empty()).then(|| words.join(" ")))
}

fn push_rule(sql: &mut Sql, rule: &HighlightRule, today: NaiveDate) {
    for (index, condition) in rule.conditions.iter().enumerate() {
        if index > 0 {
            sql.push(if rule.combine == Combine::All { " AND " } else { " OR " });
        }
        sql.push("(");
        push_condition(sql, condition, today);
        sql.push(")");
    }
}

fn push_condition(sql: &mut Sql, Condition { field, test }: &Condition, today: NaiveDate) {
    match test {
        Test::Compare(comparison, value) => push_comparison(sql, *field, *comparison, value),
        Test::Between(low, high) => {
            push_comparison(sql, *field, Comparison::AtLeast, low);
            push_comparison(sql.push(" AND "), *field, Comparison::AtMost, high);
        }
        Test::Contains(part) => {
            sql.push(format_args!("instr({}, ", key_column(*field)))
                .push_bind(text::fold(part))
                .push(") > 0");
        }
        Test::Empty => {
            sql.push(format_args!("{} IS NULL", column(*field)));
        }
        Test::NotEmpty => {
            sql.push(format_args!("{} IS NOT NULL", column(*field)));
        }
        Test::Past => push_comparison(sql, *field, Comparison::Less, &Value::Day(today)),
        Test::Within(days) if *field != Field::BIRTHDAY => {
            let last = today.checked_add_days(Days::new((*days).into())).unwrap_or(today);
            push_condition(
                sql,
                &Condition {
                    field: *field,
                    test: Test::Between(Value::Day(today), Value::Day(last)),
                },
                today,
            );
        }
        Test::Within(days) => {
            sql.push("length(birthday) > 4 AND instr(").push_bind(days_within(*days, today));
            sql.push(", substr(birthday, -5)) > 0");
        }
    }
}

/// Every `MM-DD` that is celebrated in the coming days, separated by spaces.
fn days_within(days: u16, today: NaiveDate) -> String {
    let year = (1..=12).flat_map(|month| (1..=31).map(move |day| (month, day)));
    year.filter(|&(month, day)| {
        Birthday::day(month, day).is_some_and(|born| born.is_within(days, today))
    })
    .map(|(month, day)| format!("{month:02}-{day:02} "))
    .collect()
}

fn push_comparison(sql: &mut Sql, field: Field, comparison: Comparison, value: &Value) {
    let (operator, outcome) = match comparison {
        Comparison::Equal => ("=", "TRUE"),
        Comparison::NotEqual => ("=", "NOT TRUE"),
        Comparison::Less => ("<", "TRUE"),
        Comparison::AtMost => ("<=", "TRUE"),
        Comparison::Greater => (">", "TRUE"),
        Comparison::AtLeast => (">=", "TRUE"),
    };
    sql.push("(");
    match value {
        Value::Birthday(birthday) => push_birthday_comparison(sql, operator, *birthday),
        Value::Day(_) => push_value(
            sql.push(format_args!("substr({}, 1, 10) {operator} ", column(field))),
            value.clone(),
        ),
        Value::Text(text) => {
            sql.push(format_args!("{} {operator} ", plain_order(field)))
                .push_bind(field.order_key(text));
        }
        _ => push_value(sql.push(format_args!("{} {operator} ", column(field))), value.clone()),
    }
    sql.push(format_args!(") IS {outcome}"));
}

/// Mirrors [`Birthday::compare`]. The length of a stored birthday tells which parts it has.
fn push_birthday_comparison(sql: &mut Sql, operator: &str, other: Birthday) {
    let text = other.to_string();
    match other {
        Birthday::Day { .. } => sql
            .push(format_args!("length(birthday) > 4 AND substr(birthday, -5) {operator} substr("))
            .push_bind(text)
            .push(", -5)"),
        Birthday::Year(_) => sql
            .push(format_args!("length(birthday) != 7 AND substr(birthday, 1, 4) {operator} "))
            .push_bind(text),
        Birthday::Date(_) => sql
            .push(format_args!("length(birthday) != 7 AND birthday {operator} substr("))
            .push_bind(text)
            .push(", 1, length(birthday))"),
    };
}
