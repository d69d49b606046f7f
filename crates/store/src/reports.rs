//! The reports, and the whole ledger for an accountant.

use chrono::NaiveDate;
use futures_util::TryStreamExt;
use greenroom_model::{
    Days,
    FieldKind::{Moment, Money as Amount, Percent, Text},
    Formats, Heading, Hundredths, LedgerLine, Money, Party, RecordId, Report, Table, Value, {self},
};
use sqlx::{AssertSqlSafe, Row, SqliteConnection};

use super::{Result, Store, StoreError, columns::day, money::MEMO};

const FIRST_DAY: &str = "0000-00-00";
const LAST_DAY: &str = "9999-99-99";

fn or(day: Option<NaiveDate>, open: &str) -> String {
    day.map_or(open.to_owned(), |day| day.to_string())
}

fn money(minor: i64) -> Value {
    Value::Money(Money::from_minor(minor))
}

fn in_words(Days { from, to }: Days, formats: Formats) -> String {
    match [from, to].map(|day| day.map(|day| formats.date(day))) {
        [Some(from), Some(to)] => format!("{from} to {to}"),
        [Some(from), None] => format!("From {from}"),
        [None, Some(to)] => format!("Up to {to}"),
        [None, None] => "All dates".to_owned(),
    }
}

/// With each column of amounts added up.
fn summed(title: &str, scope: String, headings: Vec<Heading>, rows: Vec<Vec<Value>>) -> Table {
    let total = |(index, heading): (usize, &Heading)| match heading.kind {
        Amount => Value::Money(
            rows.iter()
                .filter_map(|row| {
                    if let Some(Value::Money(amount)) = row.get(index) {
                        Some(*amount)
                    } else {
                        None
                    }
                })
                .sum(),
        ),
        _ if index == 0 => Value::text("Total"),
        _ => Value::Empty,
    };
    Table {
        title: title.into(),
        scope,
        totals: headings.iter().enumerate().map(total).collect(),
        headings,
        count: rows.len() as u64,
        rows,
    }
}

impl Store {
    pub async fn report(&self, report: Report) -> Result<Table> {
        if let Report::Tax(days) | Report::Statement(_, days) | Report::ArtistStatement(_, days) =
            report
            && days.from.zip(days.to).is_some_and(|(from, to)| from > to)
        {
            return Err(StoreError::Refused("the period ends before it starts".into()));
        }
        let (formats, mut reading) = (self.settings().await?.formats(), self.read().await?);
        match report {
            Report::Ageing(on) => ageing(&mut reading.tx, on, formats).await,
            Report::Tax(days) => tax(&mut reading.tx, days, formats).await,
            Report::Statement(customer, days) => {
                let entries = format!(
                    "SELECT ledger.id, date, iif(invoice_id AND amount < 0, 'credit note', kind) AS kind, coalesce(memo, {MEMO}) AS memo, amount
                     FROM ledger LEFT JOIN bookings ON bookings.id = booking_id WHERE ledger.customer_id = ?1"
                );
                statement(&mut reading.tx, ("customers", customer.0), &entries, days, formats).await
            }
            Report::ArtistStatement(artist, days) => {
                statement(
                    &mut reading.tx,
                    ("artists", artist),
                    "SELECT * FROM artist_ledger WHERE artist_id = ?1",
                    days,
                    formats,
                )
                .await
            }
        }
    }

    /// How many [`Self::for_each_entry`] hands over.
    pub async fn entries(&self) -> Result<u64> {
        let sql = "SELECT (SELECT count(*) FROM ledger) + (SELECT count(*) FROM artist_ledger)
                        + (SELECT count(*) FROM customers WHERE opening_balance) + (SELECT count(*) FROM artists WHERE opening_balance)";
        Ok(sqlx::query_scalar(sql).fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Hands over the opening balances and then every entry by date, all from one revision.
    pub async fn for_each_entry<E: From<StoreError>>(
        &self,
        mut take: impl FnMut(LedgerLine) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let sql = format!(
            "WITH first AS (SELECT min(?1, ifnull((SELECT min(date) FROM ledger), ?1), ifnull((SELECT min(date) FROM artist_ledger), ?1)) AS date)
             SELECT date, 0, id, name, ifnull(code, ''), 'opening balance', '', '', opening_balance, 0, 0 FROM first, customers WHERE opening_balance
             UNION ALL SELECT date, 1, id, name, ifnull(code, ''), 'opening balance', '', '', opening_balance, 0, 0 FROM first, artists WHERE opening_balance
             UNION ALL
             SELECT ledger.date, 0, customers.id, name, ifnull(code, ''), iif(credits_id, 'credit note', kind), ifnull(number, ''),
                    coalesce(memo, {MEMO}, ''), amount, ifnull(tax, 0), ledger.id
             FROM ledger JOIN customers ON customers.id = ledger.customer_id
                 LEFT JOIN invoices ON invoices.id = invoice_id LEFT JOIN bookings ON bookings.id = booking_id
             UNION ALL
             SELECT date, 1, artists.id, name, ifnull(code, ''), kind, '', ifnull(memo, ''), amount, 0, artist_ledger.id
             FROM artist_ledger JOIN artists ON artists.id = artist_id
             ORDER BY 1, 2, 11, 3"
        );
        type Fields = (String, bool, i64, String, String, String, String, String, i64, i64);
        let mut reading = self.read().await?;
        let mut rows = sqlx::query_as::<_, Fields>(AssertSqlSafe(sql))
            .bind(greenroom_model::today().to_string())
            .fetch(&mut *reading.tx);
        while let Some((date, is_artist, id, name, code, kind, invoice, memo, amount, tax)) =
            rows.try_next().await.map_err(StoreError::from)?
        {
            let (party, amount, tax) = (
                Party { id: RecordId(id), name },
                Money::from_minor(amount),
                Money::from_minor(tax),
            );
            take(LedgerLine {
                date: day(&date)?,
                is_artist,
                party,
                code,
                kind,
                invoice,
                memo,
                amount,
                tax,
            })?;
        }
        Ok(())
    }
}

async fn ageing(
    connection: &mut SqliteConnection,
    on: Option<NaiveDate>,
    formats: Formats,
) -> Result<Table> {
    // On an earlier day, what has been paid or credited since was still open.
    let (since, balance) = match on {
        None => ("", "balance"),
        Some(_) => (
            "UNION ALL SELECT invoices.customer_id, due, allocations.amount
             FROM ledger CROSS JOIN allocations ON entry_id = ledger.id CROSS JOIN claims ON claims.id = claim_id CROSS JOIN invoices ON invoices.id = claims.invoice_id
             WHERE ledger.date > ?2 AND invoices.date <= ?2
             UNION ALL SELECT invoices.customer_id, invoices.due, -notes.total FROM invoices AS notes CROSS JOIN invoices ON invoices.id = notes.credits_id
             WHERE notes.credits_id NOTNULL AND notes.date > ?2 AND invoices.date <= ?2",
            "balance - (SELECT ifnull(sum(amount), 0) FROM ledger WHERE ledger.customer_id = customers.id AND date > ?2)",
        ),
    };
    // They come as one string, since sqlx passes each row between threads.
    let sql = format!(
        "WITH open AS (SELECT customer_id, due, outstanding FROM invoices INDEXED BY invoices_open WHERE outstanding > 0 AND date <= ?2 {since}),
         sums AS (SELECT customer_id, sum(outstanding) AS every, sum(outstanding * (due < ?1)) AS late,
                         sum(outstanding * (due < date(?1, '-30 days'))) AS over_30, sum(outstanding * (due < date(?1, '-60 days'))) AS over_60,
                         sum(outstanding * (due < date(?1, '-90 days'))) AS over_90
                  FROM open GROUP BY customer_id)
         SELECT json_group_array(json_array(name, json_array(every - late, late - over_30, over_30 - over_60, over_60 - over_90, over_90, owed - every, owed)))
         FROM (SELECT name, {balance} AS owed, ifnull(every, 0) AS every, ifnull(late, 0) AS late,
                      ifnull(over_30, 0) AS over_30, ifnull(over_60, 0) AS over_60, ifnull(over_90, 0) AS over_90
               FROM customers LEFT JOIN sums ON sums.customer_id = customers.id WHERE owed OR every ORDER BY name_key, id)"
    );
    let day = on.unwrap_or_else(greenroom_model::today);
    let found = sqlx::query(AssertSqlSafe(sql))
        .bind(day.to_string())
        .bind(or(on, LAST_DAY))
        .fetch_one(connection)
        .await?;
    let rows: Vec<(String, [i64; 7])> = serde_json::from_str(found.try_get(0)?)?;
    let rows = rows
        .into_iter()
        .map(|(name, amounts)| [Value::Text(name)].into_iter().chain(amounts.map(money)).collect());
    let headings = Heading::all(&[
        ("customer", "Customer", Text),
        ("not_due", "Not due", Amount),
        ("days_1_30", "1–30 days", Amount),
        ("days_31_60", "31–60 days", Amount),
        ("days_61_90", "61–90 days", Amount),
        ("over_90", "Over 90 days", Amount),
        ("no_invoice", "No invoice", Amount),
        ("total", "Total", Amount),
    ]);
    Ok(summed("Ageing", format!("On {}", formats.date(day)), headings, rows.collect()))
}

async fn tax(connection: &mut SqliteConnection, days: Days, formats: Formats) -> Result<Table> {
    let rows: Vec<(String, i64, i64, i64)> = sqlx::query_as(
        "SELECT replace(content ->> '$.draft.treatment', '_', ' ') AS kind, value ->> 'rate' AS rate,
                sum(sign(total) * (value ->> 'net')), sum(sign(total) * (value ->> 'tax'))
         FROM invoices JOIN documents USING (id), json_each(content, '$.taxes')
         WHERE NOT draft AND date BETWEEN ? AND ? GROUP BY kind, rate ORDER BY rate DESC, kind DESC",
    )
    .bind(or(days.from, FIRST_DAY))
    .bind(or(days.to, LAST_DAY))
    .fetch_all(connection)
    .await?;
    let rows = rows.into_iter().map(|(kind, rate, net, tax)| {
        vec![
            Value::Text(kind),
            Value::Percent(Hundredths(rate)),
            money(net),
            money(tax),
            money(net.saturating_add(tax)),
        ]
    });
    let headings = Heading::all(&[
        ("kind", "Kind", Text),
        ("rate", "Rate", Percent),
        ("net", "Net", Amount),
        ("tax", "Tax", Amount),
        ("total", "Total", Amount),
    ]);
    Ok(summed("Tax by rate", in_words(days, formats), headings, rows.collect()))
}

/// `entries` selects those of the party `?1`.
async fn statement(
    connection: &mut SqliteConnection,
    (table, id): (&str, RecordId),
    entries: &str,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let start = format!(
        "SELECT name, opening_balance + (SELECT ifnull(sum(amount), 0) FROM ({entries}) WHERE date < ?2) FROM {table} WHERE id = ?1"
    );
    let start = sqlx::query_as(AssertSqlSafe(start)).bind(id.0).bind(or(days.from, FIRST_DAY));
    let (name, opening): (String, i64) =
        start.fetch_optional(&mut *connection).await?.ok_or(StoreError::Gone)?;
    let within = format!(
        "SELECT date, kind, ifnull(memo, ''), amount FROM ({entries}) WHERE date BETWEEN ?2 AND ?3 ORDER BY date, id"
    );
    let within = sqlx::query_as(AssertSqlSafe(within))
        .bind(id.0)
        .bind(or(days.from, FIRST_DAY))
        .bind(or(days.to, LAST_DAY));
    let entries: Vec<(String, String, String, i64)> = within.fetch_all(connection).await?;
    let (mut rows, mut balance) = (
        vec![vec![
            Value::Empty,
            Value::text("opening balance"),
            Value::Empty,
            Value::Empty,
            money(opening),
        ]],
        opening,
    );
    for (date, kind, memo, amount) in &entries {
        balance = balance.saturating_add(*amount);
        rows.push(vec![
            Value::Day(day(date)?),
            Value::text(kind),
            Value::text(memo),
            money(*amount),
            money(balance),
        ]);
    }
    let side = if balance < 0 {
        "We owe"
    } else if balance > 0 {
        "Owed to us"
    } else {
        "Settled"
    };
    Ok(Table {
        title: format!("Statement for {name}"),
        scope: in_words(days, formats),
        headings: Heading::all(&[
            ("date", "Date", Moment),
            ("kind", "Kind", Text),
            ("memo", "Memo", Text),
            ("amount", "Amount", Amount),
            ("balance", "Balance", Amount),
        ]),
        totals: vec![
            Value::Empty,
            Value::text("closing balance"),
            Value::text(side),
            Value::Empty,
            money(balance),
        ],
        count: entries.len() as u64,
        rows,
    })
}
