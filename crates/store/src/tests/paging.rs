use std::cmp::Ordering;

use greenroom_testing::{any_birthday, day, seeded};
use proptest::{collection::vec, option, prelude::*, sample::select};
use sqlx::{AssertSqlSafe, Execute, Row};

use super::*;
use crate::{
    known::{Source, ranks_sql},
    select::ids_sql,
    totals::used_sql,
};

const TEXTS: &[&str] = &[
    "",
    "",
    "Émile",
    "emil",
    "EMIL Zola",
    "Zoë",
    "Øst",
    "ost",
    "c2",
    "c10",
    "007",
    "100%_off",
    "O’Neill",
    "京都",
];

pub(super) fn any_value(kind: FieldKind) -> BoxedStrategy<Value> {
    match kind {
        FieldKind::Text => select(TEXTS).prop_map(Value::text).boxed(),
        FieldKind::Money => {
            (-2_i64..3).prop_map(|units| Value::Money(Money::from_minor(units * 150))).boxed()
        }
        FieldKind::Flag => any::<bool>().prop_map(Value::Flag).boxed(),
        FieldKind::Moment => (0_i64..9)
            .prop_map(|hours| {
                Value::Moment(
                    chrono::NaiveDateTime::from(day("2027-02-27"))
                        + chrono::TimeDelta::hours(hours * 12),
                )
            })
            .boxed(),
        FieldKind::Percent => option::of(0_i64..4)
            .prop_map(|some| {
                some.map_or(Value::Empty, |units| Value::Percent(Hundredths(units * 750)))
            })
            .boxed(),
        FieldKind::Number => (0_i64..30).prop_map(Value::Number).boxed(),
        FieldKind::Birthday => {
            let near = select(&["1942", "1942-11-27", "--11-27", "--02-29", "1943-02-28"][..]);
            prop_oneof![
                Just(Value::Empty),
                near.prop_map(|text| Value::Birthday(text.parse().unwrap())),
                any_birthday().prop_map(Value::Birthday)
            ]
            .boxed()
        }
    }
}

pub(super) fn any_record(list: List) -> impl Strategy<Value = Record> {
    let values: Vec<_> =
        list.fields().into_iter().map(|field| (Just(field), any_value(field.kind()))).collect();
    values.prop_map(move |values| {
        let named = [Field::NAME, Field::ARTIST, Field::CUSTOMER, Field::STAGE]
            .map(|field| (field, Value::text("Anon")));
        let dated = |(field, value): (Field, Value)| {
            (field, value.day().filter(|_| list == List::Invoices).map_or(value, Value::Day))
        };
        let mut record =
            Record::from_values(list, named.into_iter().chain(values.into_iter().map(dated)));
        if let Record::Invoice(invoice) = &mut record {
            (invoice.customer.id, invoice.outstanding) = (RecordId(1), invoice.outstanding.abs());
        }
        if let Record::Booking(booking) = &mut record {
            (booking.billed, booking.relief) = Default::default();
            (booking.artist.id, booking.customer.id) = (RecordId(1), RecordId(1));
            (booking.end, booking.fee) = (booking.end.max(booking.start), booking.fee.abs());
            booking.steps = booking.steps.with(
                StepId::INVOICED,
                booking.steps.has(StepId::INVOICED) || booking.steps.has(StepId::PAID),
            );
        }
        record
    })
}

fn any_rule(list: List) -> impl Strategy<Value = HighlightRule> {
    let telling = match list {
        List::Customers => Field::BALANCE,
        List::Artists => Field::BIRTHDAY,
        List::Bookings => Field::Step(StepId::PAID),
        List::Invoices => Field::DUE,
    };
    let condition = prop_oneof![select(list.fields()), Just(telling)]
        .prop_flat_map(|field| {
            let value = || any_value(field.kind()).prop_map(|value| if let Value::Moment(at) = value { Value::Day(at.date()) } else { value });
            let test = prop_oneof![
                4 => (select(&Comparison::ALL[..]), value()).prop_map(|(how, value)| Test::Compare(how, value)),
                2 => (value(), value()).prop_map(|(low, high)| Test::Between(low, high)),
                2 => select(&["MIL", "o", "%", "'n", "0"][..]).prop_map(|part| Test::Contains(part.into())),
                1 => select(vec![Test::Empty, Test::NotEmpty, Test::Past]),
                2 => (0_u16..367).prop_map(Test::Within),
            ];
            test.prop_map(move |test| Condition { field, test })
        })
        .prop_filter("must suit its field", move |condition| condition.check(list).is_ok());
    (vec(condition, 1..3), select(vec![Combine::All, Combine::Any])).prop_map(
        |(conditions, combine)| HighlightRule {
            id: None,
            name: "Rule".into(),
            colour: Colour::Blue,
            combine,
            conditions,
        },
    )
}

pub(super) fn any_query(list: List) -> impl Strategy<Value = Query> {
    let sortable: Vec<_> = list
        .fields()
        .into_iter()
        .chain([Field::Step(StepId::PAID), Field::STATUS, Field::STATUS])
        .filter(|field| list.is_sortable_by(*field))
        .collect();
    let sort = (select(sortable), any::<bool>())
        .prop_map(|(field, descending)| Sort { field, descending });
    let search =
        select(&["", "", "", "", "", "e", "EMIL z", "mil", "øs", "o'nei", "\"*", "京"][..]);
    let today =
        select(vec![day("2027-02-28"), day("2027-03-01"), day("2028-02-20"), day("2026-12-20")]);
    let rule = (any_rule(list), vec(any_rule(list), 0..2), today)
        .prop_map(|(rule, earlier, today)| RuleFilter { rule, earlier, today });
    let ids = || vec((1_i64..40).prop_map(RecordId), 0..20);
    let picked = prop_oneof![ids().prop_map(Picked::Only), ids().prop_map(Picked::Except)];
    let standing = option::weighted(0.3, select(&Standing::ALL[..]));
    (vec(sort, 0..4), search, standing, option::weighted(0.4, rule), option::weighted(0.1, picked))
        .prop_map(move |(sort, search, standing, rule, picked)| Query {
            filter: Filter {
                list,
                search: search.into(),
                standing,
                rule,
                picked,
                ..Filter::all(list)
            },
            sort,
        })
}

fn balance(saved: &Saved) -> Option<Money> {
    match &saved.record {
        Record::Customer(customer) => Some(customer.balance),
        Record::Booking(booking) => Some(booking.outstanding()),
        Record::Artist(artist) => Some(artist.balance),
        Record::Invoice(invoice) => Some(invoice.outstanding),
    }
}

fn is_match(filter: &Filter, saved: &Saved) -> bool {
    let all_text: String = (filter.list.fields().iter())
        .filter_map(|&field| {
            if let Value::Text(text) = saved.record.get(field) { Some(text + " ") } else { None }
        })
        .collect();
    let all_text = text::fold(&all_text);
    text::words(&text::fold(&filter.search))
        .all(|start| text::words(&all_text).any(|word| word.starts_with(start)))
        && filter
            .standing
            .filter(|_| filter.list == List::Customers)
            .zip(balance(saved))
            .is_none_or(|(standing, amount)| standing == Standing::of(amount))
        && filter.rule.as_ref().is_none_or(|RuleFilter { rule, earlier, today }| {
            rule.matches(&saved.record, *today)
                && HighlightRule::first_match(earlier, &saved.record, *today).is_none()
        })
        && match &filter.picked {
            Some(Picked::Only(ids)) => ids.contains(&saved.id),
            Some(Picked::Except(ids)) => !ids.contains(&saved.id),
            None => true,
        }
}

fn in_order(sorts: &[Sort], a: &Saved, b: &Saved) -> Ordering {
    let turned =
        |ordering: Ordering, descending| if descending { ordering.reverse() } else { ordering };
    let by_field = |sort: &Sort| match (a.record.get(sort.field), b.record.get(sort.field)) {
        (Value::Empty, Value::Empty) => Ordering::Equal,
        (Value::Empty, _) => Ordering::Greater,
        (_, Value::Empty) => Ordering::Less,
        (Value::Birthday(a), Value::Birthday(b)) => {
            turned(a.to_string().cmp(&b.to_string()), sort.descending)
        }
        (a, b) => turned(a.compare(&b, sort.field).unwrap(), sort.descending),
    };
    let by_age = turned(
        a.id.cmp(&b.id),
        sorts.iter().find(|sort| sort.field != Field::STATUS).is_some_and(|sort| sort.descending),
    );
    sorts.iter().map(by_field).find(|ordering| ordering.is_ne()).unwrap_or(by_age)
}

async fn check_against_memory(list: List, records: Vec<Record>, queries: Vec<Query>, page: u64) {
    let (_folder, store) = new_book().await;
    let mut bulk = store.bulk_add().await.unwrap();
    // Numbers have no twins.
    let mut numbers = std::collections::HashSet::new();
    let records: Vec<_> = records
        .into_iter()
        .map(|record| match record.invoice() {
            Some(invoice) if !numbers.insert(invoice.number.clone()) => {
                record.with(Field::NUMBER, Value::Empty)
            }
            _ => record,
        })
        .collect();
    if !list.described().references.is_empty() {
        bulk.add(List::Customers, &[customer("Hall", 0)]).await.unwrap();
        bulk.add(
            List::Artists,
            &[Record::Artist(Artist { name: "Ada".into(), ..Artist::default() })],
        )
        .await
        .unwrap();
    }
    bulk.prepare(list, 40).await.unwrap();
    let ids = bulk.add(list, &records).await.unwrap();
    bulk.commit("Import".into(), ()).await.unwrap();
    let live = |record: &Record| {
        record.booking().filter(|own| !own.cancelled).map(|own| Period::new(own.start, own.end))
    };
    let periods: Vec<_> = records.iter().filter_map(live).collect();
    let table: Vec<Saved> = (1..)
        .zip(ids.into_iter().zip(records))
        .map(|(position, (id, mut record))| {
            let overlaps = live(&record)
                .map(|own| periods.iter().filter(|other| own.overlaps(**other)).count());
            record.set(Field::CLASH, Value::Flag(overlaps > Some(1)));
            match &mut record {
                Record::Customer(customer) => customer.balance = customer.opening_balance,
                Record::Artist(artist) => {
                    (artist.position, artist.balance) = (position, artist.opening_balance)
                }
                Record::Booking(_) | Record::Invoice(_) => {}
            }
            Saved { id, version: 1, has_history: false, record }
        })
        .collect();

    for query in queries {
        let mut expected: Vec<Saved> =
            table.iter().filter(|saved| is_match(&query.filter, saved)).cloned().collect();
        expected.sort_by(|a, b| in_order(&query.sort, a, b));
        let mut paged = Vec::new();
        for start in (0..expected.len() as u64 + page).step_by(page as usize) {
            paged.extend(store.rows(&query, start..start + page).await.unwrap());
        }
        assert_eq!(paged, expected, "{query:?}");
        if let Some(first) = store.rows_at_hand(&query, page).await.unwrap() {
            assert_eq!(first, expected[..expected.len().min(page as usize)], "{query:?}");
        }

        // The first rows came from an index, and must be the same from the whole order.
        for start in 0..expected.len() {
            let end = expected.len().min(start + page as usize);
            let ids = store.ids(&query, start as u64..start as u64 + page).await.unwrap();
            assert!(
                ids.iter().eq(expected[start..end].iter().map(|saved| &saved.id)),
                "{query:?} from {start}"
            );
        }
        assert_eq!(store.count(&query.filter).await.unwrap(), expected.len() as u64);
        let summary = store.summary(&query.filter).await.unwrap();
        let balances = || expected.iter().filter_map(balance).map(Money::minor);
        assert_eq!(summary.count, expected.len() as u64);
        assert_eq!(summary.owed_to_us.minor(), balances().filter(|minor| *minor > 0).sum::<i64>());
        assert_eq!(summary.net().minor(), balances().sum::<i64>());

        let place = |found: Option<usize>| found.map(|index| index as u64);
        let third = place(expected.iter().position(|saved| saved.id == RecordId(3)));
        assert_eq!(store.position(&query, RecordId(3)).await.unwrap(), third);
        let from = expected.len() / 2;
        let emil = (from..expected.len())
            .chain(0..from)
            .find(|&at| text::fold(expected[at].record.name()).starts_with("emi"));
        assert_eq!(
            store.find(&query, list.described().primary, "ÉMI", from as u64).await.unwrap(),
            place(emil)
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn sql_paging_equals_a_plain_sort_in_memory(
        (list, records, queries) in select(&List::ALL[..])
            .prop_flat_map(|list| (Just(list), vec(any_record(list), 0..40), vec(any_query(list), 25))),
        page in 2_u64..9,
    ) {
        tokio::runtime::Runtime::new().unwrap().block_on(check_against_memory(list, records, queries, page));
    }
}

#[tokio::test]
async fn search_ignores_case_and_accents_and_matches_the_start_of_any_word() {
    let (_folder, store) = new_book().await;
    for name in ["Luís Gonçalves", "Søren Größe", "Jean-Luc O’Neill"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    assert_eq!(search(&store, "GONCA").await, ["Luís Gonçalves"]);
    assert_eq!(search(&store, "gross sor").await, ["Søren Größe"]);
    assert_eq!(search(&store, "lü").await, ["Luís Gonçalves", "Jean-Luc O’Neill"]);
    assert!(search(&store, "alves").await.is_empty());
    assert!(search(&store, "luis\" OR \"soren").await.is_empty());
}

#[tokio::test]
async fn names_sort_as_people_expect() {
    let (_folder, store) = new_book().await;
    for name in ["zoe", "Émile", "Fay", "Emil", "adam", "Øst"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    let query = Query {
        filter: Filter::all(List::Customers),
        sort: vec![Sort { field: Field::NAME, descending: false }],
    };
    let rows = store.rows(&query, 0..10).await.unwrap();
    let names: Vec<_> = rows.iter().map(|saved| saved.record.name()).collect();
    assert_eq!(names, ["adam", "Emil", "Émile", "Fay", "Øst", "zoe"]);
}

async fn plan(store: &Store, mut sql: Sql) -> String {
    let arguments = sql.build().take_arguments().unwrap().unwrap();
    let explain = AssertSqlSafe(format!("EXPLAIN QUERY PLAN {}", sql.sql().as_str()));
    let steps =
        sqlx::query_with(explain, arguments).fetch_all(&store.connections().readers).await.unwrap();
    steps.iter().map(|step| step.get::<String, _>("detail") + "\n").collect()
}

#[tokio::test]
async fn whether_a_field_is_vacant_is_read_from_an_index() {
    let (_folder, store) = new_book().await;
    for list in List::ALL {
        let plan = plan(&store, used_sql(list)).await;
        let searches = plan
            .lines()
            .filter(|line| line.starts_with("SEARCH") && line.contains("COVERING INDEX"));
        assert_eq!(searches.count(), list.fields_where(FieldSpec::may_be_vacant).len(), "{plan}");
    }
    store.add(&customer("Mill", 0)).await.unwrap();
    let mut vacant = store.vacant(List::Customers).await.unwrap();
    assert!(vacant.contains(&Field::POSTCODE) && vacant.contains(&Field::COMPANY));
    store.add(&customer("Quay", 0).with(Field::POSTCODE, Value::text("12"))).await.unwrap();
    vacant.retain(|field| *field != Field::POSTCODE);
    assert_eq!(store.vacant(List::Customers).await.unwrap(), vacant);
}

#[tokio::test]
async fn the_first_rows_and_the_ranks_of_an_indexed_field_are_read_from_its_index_alone() {
    let (_folder, store) = new_book().await;
    for list in List::ALL {
        for field in list.fields_where(|spec| spec.is_indexed) {
            let by = |descending| Query {
                filter: Filter::all(list),
                sort: vec![Sort { field, descending }],
            };
            let first = [false, true].map(|descending| ids_sql(&by(descending), 0..64));
            for sql in first.into_iter().chain([ranks_sql(&Source::order(list, field), None)]) {
                let plan = plan(&store, sql.unwrap()).await;
                assert!(
                    plan.contains("COVERING INDEX") && !plan.contains("TEMP B-TREE"),
                    "{field:?}\n{plan}"
                );
            }
        }
    }
}

#[tokio::test]
async fn a_guess_is_answered_only_from_an_index() {
    let (_folder, store) = new_book().await;
    for number in 0..9 {
        store.add(&customer(&format!("N{number}"), 0)).await.unwrap();
    }
    let by = |fields: &[Field]| Query {
        filter: Filter::all(List::Customers),
        sort: fields.iter().map(|&field| Sort { field, descending: true }).collect(),
    };
    let rows = store.rows_at_hand(&by(&[Field::NAME]), 1).await.unwrap().unwrap();
    assert_eq!(rows[0].record.name(), "N8");
    assert_eq!(store.rows_at_hand(&by(&[Field::CITY, Field::NAME]), 1).await.unwrap(), None);
}

#[tokio::test]
async fn the_totals_of_a_whole_book_read_no_customer() {
    let (_folder, store) = new_book().await;
    store.add(&customer("Mill", 5)).await.unwrap();
    let sql = "UPDATE customer_totals SET customers = 7, balance = 70 WHERE sign = 1";
    sqlx::query(sql).execute(&store.connections().writer).await.unwrap();
    let all = Filter::all(List::Customers);
    let summary = store.summary(&all).await.unwrap();
    assert_eq!(
        (store.count(&all).await.unwrap(), summary.count, summary.owed_to_us.minor()),
        (7, 7, 70)
    );
}

#[tokio::test]
async fn the_first_rows_of_a_search_are_read_from_its_index_alone() {
    let (_folder, store) = new_book().await;
    let filter = Filter { search: "a".into(), ..Filter::all(List::Customers) };
    let plan = plan(&store, ids_sql(&Query { filter, sort: Vec::new() }, 0..64).unwrap()).await;
    assert!(
        plan.contains("customers_search") && !plan.contains("customers ") && !plan.contains("TEMP"),
        "{plan}"
    );
}
