//! Queries that must read an index, or stored totals, and no record.

use sqlx::{AssertSqlSafe, Execute, Row};

use super::*;
use crate::{
    query::totals::used_fields_sql,
    query_cache::{ColumnSource, ranks::ranks_sql},
    sql::{Sql, select::ids_sql},
};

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
        let plan = plan(&store, used_fields_sql(list)).await;
        let searches = plan
            .lines()
            .filter(|line| line.starts_with("SEARCH") && line.contains("COVERING INDEX"));
        assert_eq!(
            searches.count(),
            list.fields_where(FieldSpec::is_hidden_when_unused).len(),
            "{plan}"
        );
    }
    store.add(&customer("Mill", 0)).await.unwrap();
    let mut empty_fields = store.empty_fields(List::Customers).await.unwrap();
    assert!(empty_fields.contains(&Field::POSTCODE) && empty_fields.contains(&Field::COMPANY));
    store
        .add(&customer("Quay", 0).with(Field::POSTCODE, Value::text("12")).unwrap())
        .await
        .unwrap();
    empty_fields.retain(|field| *field != Field::POSTCODE);
    assert_eq!(store.empty_fields(List::Customers).await.unwrap(), empty_fields);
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
            for sql in first.into_iter().chain([ranks_sql(&ColumnSource::order(list, field), None)])
            {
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
async fn rows_at_hand_come_only_from_an_index() {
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
