//! Bookings: their ticks, their totals, the agenda and clashes.

use greenroom_testing::day;

use super::{support::agency::*, *};

#[tokio::test]
async fn invoiced_charges_the_fee_and_paid_settles_it() {
    let (_folder, store) = agency().await;
    store.add(&gig(1, 5_000)).await.unwrap();
    assert!(store.tick(&one(1), PAID, true, None).await.is_err());
    for (step, value, balance) in
        [(INVOICED, true, 5_000), (INVOICED, true, 5_000), (PAID, true, 0), (PAID, false, 5_000)]
    {
        store.tick(&one(1), step, value, None).await.unwrap();
        assert_eq!(balances(&store).await, [balance, 100, 200]);
    }
    assert_eq!(
        store.history(Holder::Customer(RecordId(1)), false, 0..9).await.unwrap()[0].memo,
        "Ada"
    );
    let unaware =
        SavedRecord { id: RecordId(1), version: 1, has_history: false, record: gig(3, 7_000) };
    assert!(matches!(store.update(&unaware).await, Err(StoreError::Conflict)));
    store.update(&edited(matching(&store, one(1)).await.remove(0), 3, 7_000)).await.unwrap();
    assert_eq!(balances(&store).await, [0, 100, 7_200]);
    store.delete(&one(1), 1).await.unwrap();
    assert_eq!(balances(&store).await, [0, 100, 200]);
}

#[tokio::test]
async fn a_bulk_tick_posts_only_what_was_agreed_and_is_all_or_nothing() {
    let (_folder, store) = agency().await;
    let all = Filter::all(List::Bookings);
    store.add(&gig(1, 10)).await.unwrap();
    let agreed = TickPlan { changed: 1, fees: Money::from_minor(10), ..TickPlan::default() };
    store.add(&gig(2, Money::MAX.minor())).await.unwrap();
    assert!(matches!(
        store.tick(&all, INVOICED, true, Some(agreed)).await,
        Err(StoreError::Conflict)
    ));
    assert!(matches!(
        store.tick(&all, INVOICED, true, None).await,
        Err(StoreError::BalanceOutOfRange)
    ));
    assert_eq!(
        (balances(&store).await, store.tick_groups(&all).await.unwrap()[0].count),
        (vec![0, 100, 200], 2)
    );
}

#[tokio::test]
async fn those_with_bookings_are_not_deleted_and_their_new_names_follow() {
    let (_folder, store) = agency().await;
    store.add(&gig(1, 10)).await.unwrap();
    for (list, count) in [(List::Customers, 3), (List::Artists, 1)] {
        let refusal = store.delete(&Filter::all(list), count).await.unwrap_err();
        assert!(refusal.to_string().contains("still have 1 booking"));
    }
    store
        .update(&SavedRecord {
            id: RecordId(1),
            version: 1,
            has_history: false,
            record: customer("Ölmühle", 0),
        })
        .await
        .unwrap();
    let found =
        matching(&store, Filter { search: "olm ada".into(), ..Filter::all(List::Bookings) }).await;
    assert_eq!(found[0].record.get(Field::CUSTOMER).unwrap(), Value::text("Ölmühle"));
}

#[tokio::test]
async fn a_step_of_ones_own_holds_others_back_and_takes_its_ticks_when_removed() {
    let (_folder, store) = agency().await;
    store.add(&gig(1, 10)).await.unwrap();
    let usual = store.steps().await.unwrap();
    let rider = StepId::try_from(9).unwrap();
    let mut own = usual.clone();
    own.0.push(Step { id: rider, name: "Rider".into(), requires: Ticks::default() });
    own.0[2].requires = [rider].into_iter().collect();
    store.save_steps(&usual, &own).await.unwrap();
    assert!(store.tick(&one(1), INVOICED, true, None).await.is_err());
    store.tick(&one(1), rider, true, None).await.unwrap();

    let mut circular = own.clone();
    circular.0[4].requires = [PAID].into_iter().collect();
    assert!(
        store.save_steps(&own, &circular).await.unwrap_err().to_string().contains("require itself")
    );
    assert!(store.save_steps(&own, &Steps(usual.0[..3].to_vec())).await.is_err());
    store.save_steps(&own, &usual).await.unwrap();
    assert_eq!(store.tick_groups(&one(1)).await.unwrap()[0].ticks, Ticks::default());
}

#[tokio::test]
async fn the_agenda_has_a_booking_on_each_day_that_it_touches() {
    let (_folder, store) = agency().await;
    for (start, end) in
        [("2026-04-30T22:00", "2026-05-02T00:00"), ("2026-05-03T00:00", "2026-05-03T00:00")]
    {
        store.add(&booking(1, 0, start, end)).await.unwrap();
    }
    let days = store.agenda(&Filter::all(List::Bookings), day("2026-05-01"), 42, 3).await.unwrap();
    let counts: Vec<_> = days[..4]
        .iter()
        .map(|day| (day.bookings, day.first_bookings.len(), day.birthdays))
        .collect();
    assert_eq!(counts, [(1, 1, 0), (0, 0, 1), (1, 1, 0), (0, 0, 0)]);
}

#[tokio::test]
async fn by_default_past_and_unpaid_is_red_in_rust_and_in_sql() {
    let (_folder, store) = agency().await;
    for _ in 0..2 {
        store.add(&gig(1, 10)).await.unwrap();
    }
    for step in [INVOICED, PAID] {
        store.tick(&one(2), step, true, None).await.unwrap();
    }
    let rules = store.rules(List::Bookings).await.unwrap();
    let all = matching(&store, Filter::all(List::Bookings)).await;
    assert_eq!(rules[0].colour, Colour::Red);
    for (today, red) in [(day("2026-05-01"), &all[..0]), (day("2026-05-02"), &all[..1])] {
        assert_eq!(
            matching(
                &store,
                Filter { rule: RuleFilter::at(&rules, 0, today), ..Filter::all(List::Bookings) }
            )
            .await,
            red
        );
        assert!(all.iter().filter(|saved| rules[0].matches(&saved.record, today)).eq(red));
    }
}

#[tokio::test]
async fn a_tick_that_moves_most_customers_has_one_index_of_theirs_to_keep_up() {
    let (_folder, store) = agency().await;
    for customer in 1..=3 {
        store.add(&gig(customer, 1_000)).await.unwrap();
    }
    let sql = "SELECT group_concat(list.name) FROM pragma_index_list('customers') AS list,
                   pragma_index_info(list.name) AS info
               WHERE info.name = 'balance'";
    let holding: String =
        sqlx::query_scalar(sql).fetch_one(&store.connections().writer).await.unwrap();
    assert_eq!(holding, "customers_by_balance");
    store.tick(&Filter::all(List::Bookings), INVOICED, true, None).await.unwrap();
    store.tick(&one(1), PAID, true, None).await.unwrap();
    assert_eq!(balances(&store).await, [0, 1_100, 1_200]);
    assert_eq!(store.check().await.unwrap(), [""; 0]);
}

#[tokio::test]
async fn a_cancelled_booking_is_listed_and_counts_in_no_total_of_fees() {
    let (_folder, store) = agency().await;
    store.add(&gig(1, 100)).await.unwrap();
    store.add(&gig(1, 20).with(Field::CANCELLED, Value::Flag(true)).unwrap()).await.unwrap();
    let all = Filter::all(List::Bookings);
    let fees = Money::from_minor(100);
    let summary = store.summary(&all).await.unwrap();
    assert_eq!((summary.count, summary.fees), (2, fees));
    assert_eq!(store.fees_by_month(&all).await.unwrap()[0].fees, fees);
    let group =
        &store.groups(&all, Sort { field: Field::ARTIST, descending: false }).await.unwrap()[0];
    assert_eq!((group.count, group.amount), (2, fees));
}

#[tokio::test]
async fn by_default_a_cancelled_booking_is_not_past_and_unpaid() {
    let (_folder, store) = agency().await;
    let rules = store.rules(List::Bookings).await.unwrap();
    let is_red = |cancelled| {
        let booking = gig(1, 100).with(Field::CANCELLED, Value::Flag(cancelled)).unwrap();
        HighlightRule::first_match(&rules, &booking, day("2026-06-01")).is_some()
    };
    assert_eq!([false, true].map(is_red), [true, false]);
}

#[tokio::test]
async fn a_clash_is_what_a_look_at_every_pair_finds_and_a_filter_can_test_it() {
    use rand::{Rng, SeedableRng};

    let (_folder, store) = agency().await;
    let mut random = rand::rngs::StdRng::seed_from_u64(7);
    for _ in 0..120 {
        let start = chrono::NaiveDateTime::from(day("2026-03-01"))
            + chrono::TimeDelta::hours(6 * random.random_range(0..600));
        let hours =
            if random.random_ratio(1, 40) { 300 } else { [0, 6, 12][random.random_range(0..3)] };
        let record = gig(1, 0)
            .with(Field::START, Value::Moment(start))
            .unwrap()
            .with(Field::END, Value::Moment(start + chrono::TimeDelta::hours(hours)))
            .unwrap();
        store
            .add(&record.with(Field::CANCELLED, Value::Flag(random.random_ratio(1, 6))).unwrap())
            .await
            .unwrap();
    }
    let all = store.rows(&Query::all(List::Bookings), 0..200).await.unwrap();
    let live = |saved: &SavedRecord| {
        saved
            .record
            .booking()
            .filter(|own| !own.cancelled)
            .map(|own| greenroom_model::Period::new(own.start, own.end))
    };
    let clashes = |own: &&SavedRecord| {
        all.iter().any(|other| {
            other.id != own.id && live(own).zip(live(other)).is_some_and(|(a, b)| a.overlaps(b))
        })
    };
    let expected: Vec<_> = all.iter().filter(clashes).map(|saved| saved.id).collect();
    assert!((10..100).contains(&expected.len()));
    let marked: Vec<_> = all
        .iter()
        .filter(|saved| saved.record.get(Field::CLASH).unwrap() == Value::Flag(true))
        .map(|saved| saved.id)
        .collect();
    let test =
        greenroom_model::Test::Compare(greenroom_model::Comparison::Equal, Value::Flag(true));
    let filter = Filter {
        conditions: vec![greenroom_model::Condition { field: Field::CLASH, test }],
        ..Filter::all(List::Bookings)
    };
    assert_eq!(marked, expected);
    assert_eq!(store.ids(&Query { filter, sort: Vec::new() }, 0..200).await.unwrap(), expected);
}
