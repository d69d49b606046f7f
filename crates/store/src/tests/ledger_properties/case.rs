//! One random sequence of actions, with every check after each of them.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{Days, NaiveDate};
use greenroom_model::{Artist, Holder, Hundredths, Money, Record};
use greenroom_testing::day;
use rand::{Rng, SeedableRng, distr::weighted::WeightedIndex, rngs::StdRng};

use super::{
    Tally,
    action::Action,
    always,
    bookkeeping::books_after,
    books::Books,
    choosing::{Chooser, weights},
    past::{Past, check_ageing, first_changed_day},
    performing::perform,
    seen::Seen,
    settling::{Settling, check_write_offs_taken_over},
    verdict::{Done, Situation, Verdict},
};
use crate::{
    Store, StoreError,
    tests::support::{
        agency::set_agency,
        book::{customer, new_book},
    },
};

pub const STEPS: u64 = 80;

pub struct Case {
    seed: u64,
    random: StdRng,
    weights: WeightedIndex<u32>,
    store: Store,
    today: NaiveDate,
    books: Books,
    seen: Seen,
    done: BTreeMap<i64, Done>,
    /// What has been done so far, to be printed if a check fails.
    log: Vec<String>,
}

impl Case {
    pub async fn run(seed: u64, tally: &mut Tally) {
        let (_folder, store) = new_book().await;
        let books = set_up(&store).await;
        let mut random = StdRng::seed_from_u64(seed);
        let mut case = Self {
            seed,
            weights: weights(&mut random),
            random,
            seen: Seen::of(&store).await,
            store,
            today: day("2026-03-02"),
            books,
            done: BTreeMap::new(),
            log: Vec::new(),
        };
        for _ in 0..STEPS {
            if case.random.random_ratio(1, 4) {
                case.today = case.today + Days::new(case.random.random_range(1..10));
            }
            if let Some(kind) = case.step().await {
                *tally.entry(kind).or_default() += 1;
            }
        }
        case.store.close().await;
    }

    /// Tries one action, and returns its kind if it was accepted.
    async fn step(&mut self) -> Option<&'static str> {
        // Ben does less, so that much has been built on what he undoes.
        let author = if self.random.random_ratio(1, 4) { "Ben" } else { "Ann" };
        let store = Store { fixed_day: Some(self.today), ..self.store.for_author(author) };
        let now =
            Situation { books: &self.books, seen: &self.seen, today: self.today, done: &self.done };
        let undoable = store.undoable().await.unwrap();
        let (kind, action) =
            Chooser { weights: &self.weights, random: &mut self.random, now, undoable }.choose();
        let revision = self.seen.revision + 1;
        self.log.push(format!("{revision} {} {author}, {kind}: {action:?}", self.today));

        let verdict = now.verdict(&action);
        let settling = Settling::of(&action, &store, now.seen).await;
        let day_before = now.first_day(&action) - Days::new(1);
        let last_fixed_day = day_before.max(now.books.closed_until.unwrap_or(NaiveDate::MIN));
        let earlier = last_fixed_day - Days::new(self.random.random_range(1..30));
        // Someone with no postings on those days may be deleted, and then has no statement.
        let fixed_postings = now.seen.postings.iter().filter(|own| own.date <= last_fixed_day);
        let holders: BTreeSet<Holder> = fixed_postings.filter_map(|own| own.holder()).collect();
        let past = Past::of(&store, &holders, earlier, last_fixed_day).await;

        let outcome = perform(&store, now.seen, &action).await;
        let after = Seen::of(&store).await;
        if let Err(error) = outcome {
            self.log.push(format!("    refused: {error}"));
            assert!(matches!(error, StoreError::Refused(_)), "{error:?}");
            assert_ne!(verdict, Verdict::Accept, "this must be accepted");
            assert_eq!(after, self.seen, "a refused action has changed the book");
            return None;
        }
        assert_ne!(verdict, Verdict::Refuse, "this must be refused");

        let first_day = first_changed_day(now.seen, &after);
        assert!(
            first_day > last_fixed_day,
            "rules 2 and 3: the postings of {first_day} have changed"
        );
        if !now.moves_opening(&action) {
            let past_now = Past::of(&store, &holders, earlier, last_fixed_day).await;
            assert_eq!(past_now, past, "rules 2 and 3: up to {last_fixed_day}");
        }
        let books = books_after(now, &action, &after);
        always::check(&books, &after);
        if let Some(settling) = settling {
            settling.check(now.seen, &after);
        }
        if let Action::Issue(invoice) = &action {
            check_write_offs_taken_over(invoice, now.seen, &after);
        }
        check_ageing(&store, &after, last_fixed_day + Days::new(self.random.random_range(1..20)))
            .await;
        assert_eq!(store.check().await.unwrap(), [""; 0]);

        let before = std::mem::replace(&mut self.books, books.clone());
        self.done.insert(after.revision, Done { before, after: books, first_day });
        self.seen = after;
        Some(kind)
    }
}

impl Drop for Case {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!(
                "{}\nTo replay these steps: GREENROOM_LEDGER_SEED={}",
                self.log.join("\n"),
                self.seed
            );
        }
    }
}

/// Gives a new book two artists and three customers, with opening balances of both signs.
async fn set_up(store: &Store) -> Books {
    set_agency(store).await;
    let mut books = Books::default();
    for (name, opening, commission) in [("Ada", -3_000, 1_000), ("Bix", 700, 1_750)] {
        let artist = Artist {
            name: name.into(),
            opening_balance: Money::from_minor(opening),
            commission: Some(Hundredths(commission)),
            ..Artist::default()
        };
        let id = store.add(&Record::Artist(artist)).await.unwrap();
        books.openings.insert(Holder::Artist(id), opening);
        books.commissions.insert(id, Some(commission));
    }
    for (name, opening) in [("Arena", 5_000), ("Barn", -10_000), ("Cellar", 0)] {
        let id = store.add(&customer(name, opening)).await.unwrap();
        books.openings.insert(Holder::Customer(id), opening);
    }
    books
}
