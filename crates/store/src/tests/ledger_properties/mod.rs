//! Holds what must always be true of the ledger, after every step of random sequences.
//!
//! 1. Every entry balances, and every balance is the sum of its postings.
//! 2. An earlier day changes only when someone dates something on or before it, or undoes that.
//! 3. Nothing in a closed period changes.
//! 4. No edit or deletion removes money that has moved.
//! 5. What is outstanding is what was charged less what was set against it. A customer with a
//!    balance of zero has nothing overdue.
//! 6. An issued document never changes, nor does its currency. Numbers have no gaps and no twins.
//! 7. A booking is charged once. Paid means that its whole fee is billed and nothing is outstanding.
//! 8. An artist is never owed more for a booking than came in for it. Lines share their discounts.
//!
//! The model keeps its own books in plain integers, and calls none of the rules. Which credit pays
//! which debt it mostly leaves to the store, and checks that the choice is a possible one.
//!
//! | File | Its job |
//! | --- | --- |
//! | `action`, `choosing`, `performing` | What people do, picking it at random, and asking the store |
//! | `seen` | What the store holds |
//! | `books`, `bookkeeping` | The model's books, and what each action does to them |
//! | `verdict` | Whether an action must be accepted or refused |
//! | `always`, `settling`, `past` | The checks: of any state, of what a step settles, and of earlier days |
//! | `case` | One sequence |
//!
//! `GREENROOM_LEDGER_MINUTES=10` tries new seeds for that long. `GREENROOM_LEDGER_SEED` replays one.

mod action;
mod always;
mod bookkeeping;
mod books;
mod case;
mod choosing;
mod past;
mod performing;
mod seen;
mod settling;
mod verdict;

use std::{
    collections::BTreeMap,
    env,
    time::{Duration, Instant},
};

use case::{Case, STEPS};

const FIXED_SEEDS: std::ops::Range<u64> = 0..12;

/// How often each kind of action has been accepted.
type Tally = BTreeMap<&'static str, u64>;

fn setting(name: &str) -> Option<u64> {
    let text = env::var(name).ok()?;
    Some(text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number")))
}

#[tokio::test]
async fn the_eight_rules_hold_after_every_step() {
    let mut tally = Tally::new();
    if let Some(seed) = setting("GREENROOM_LEDGER_SEED") {
        return Case::run(seed, &mut tally).await;
    }
    let mut cases = 0;
    if let Some(minutes) = setting("GREENROOM_LEDGER_MINUTES") {
        let end = Instant::now() + Duration::from_secs(60 * minutes);
        while Instant::now() < end {
            Case::run(rand::random(), &mut tally).await;
            cases += 1;
        }
    } else {
        for seed in FIXED_SEEDS {
            Case::run(seed, &mut tally).await;
            cases += 1;
        }
    }
    let accepted: u64 = tally.values().sum();
    println!("{cases} cases, {} steps, {accepted} accepted: {tally:?}", cases * STEPS);
    let missing: Vec<_> = choosing::kinds().filter(|kind| !tally.contains_key(kind)).collect();
    assert!(missing.is_empty(), "these actions never succeeded: {missing:?}");
}
