//! What must hold of any state of the book. The [parent module](super) numbers the rules.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use greenroom_model::{Debt, EntryId, EntryKind, Holder, RecordId, StepId};

use super::{
    books::{Books, Line, Origin, portion, total_of},
    seen::{Posting, Seen},
    verdict::ROUNDING,
};

/// One hundred percent, as a commission.
const WHOLE_COMMISSION: i64 = 10_000;

pub fn check(books: &Books, seen: &Seen) {
    balances_are_sums_of_balanced_entries(books, seen);
    money_that_moved_stays(books, seen);
    charges_are_the_models(books, seen);
    nothing_is_overdrawn_on_any_day(seen);
    credit_does_not_wait_where_it_is_due(books, seen);
    documents_stay_and_are_numbered_in_turn(books, seen);
    bookings_show_what_is_billed_and_paid(books, seen);
    lines_are_charged_with_their_own_tax(books, seen);
    artists_earn_their_shares(books, seen);
    artists_never_earn_more_than_came_in(seen);
}

/// The sums of the postings that have a key, by that key. Sums of zero are left out.
fn sums_by<K: Ord>(seen: &Seen, key: impl Fn(&Posting) -> Option<K>) -> BTreeMap<K, i64> {
    let mut sums = BTreeMap::new();
    for posting in &seen.postings {
        if let Some(key) = key(posting) {
            *sums.entry(key).or_default() += posting.amount;
        }
    }
    sums.retain(|_, sum| *sum != 0);
    sums
}

fn days(seen: &Seen) -> BTreeSet<NaiveDate> {
    seen.postings.iter().map(|posting| posting.date).collect()
}

fn balances_are_sums_of_balanced_entries(books: &Books, seen: &Seen) {
    assert_eq!(sums_by(seen, |own| Some(own.entry)), BTreeMap::new(), "rule 1: unbalanced");
    assert!(books.openings.keys().eq(seen.holders.keys()), "the customers or the artists differ");
    for (&holder, &opening) in &books.openings {
        let posted = seen.sum(|own| own.holder() == Some(holder));
        assert_eq!(seen.balances(holder), (opening, opening + posted), "rule 1: {holder:?}");
        let shares = seen.sum(|own| own.holder() == Some(holder) && own.kind == EntryKind::Share);
        assert_eq!(opening + posted - shares, books.balance(holder), "rule 1: {holder:?}");
    }
}

fn money_that_moved_stays(books: &Books, seen: &Seen) {
    let follows_from_a_rule = |own: &Posting| match own.kind {
        EntryKind::Share | EntryKind::Allocation | EntryKind::CreditNote => true,
        EntryKind::Charge => own.booking.is_some() || own.invoice.is_some(),
        _ => false,
    };
    let posted = sums_by(seen, |own| {
        let holder = own.holder().filter(|_| !follows_from_a_rule(own))?;
        Some((own.entry, holder, own.kind, own.date))
    });
    let entries = books.entries.iter();
    let kept = entries.map(|(id, own)| ((*id, own.holder, own.kind, own.date), own.change));
    assert_eq!(posted, kept.collect(), "rule 4: the entries");
    assert_eq!(seen.sum(|own| own.account == "bank"), books.bank(), "rule 4: the bank");
}

fn charges_are_the_models(books: &Books, seen: &Seen) {
    let charged = sums_by(seen, |own| {
        let (customer, debt, _) = own.item().filter(|_| own.is_charge())?;
        Some((customer, debt))
    });
    let mut expected = books.charges();
    expected.retain(|(_, debt), _| *debt != Debt::Opening);
    assert_eq!(charged, expected, "rules 5 and 7: what is charged");

    for (&id, saved) in &seen.invoices {
        let shown = saved.record.invoice().unwrap().outstanding.minor();
        assert_eq!(shown, seen.sum(|own| own.invoice == Some(id)), "rule 5: invoice {id:?}");
    }
}

/// No debt has more set against it than it is for, and no credit gives more than it holds. An
/// ageing could otherwise show an amount below zero.
fn nothing_is_overdrawn_on_any_day(seen: &Seen) {
    for day in days(seen) {
        // An opening balance counts from before any day, even if it is lowered later.
        let outstanding = sums_by(seen, |own| {
            own.item().filter(|(_, debt, _)| own.date <= day && *debt != Debt::Opening)
        });
        for (item, amount) in outstanding {
            assert!(amount > 0, "rule 5: {amount} is outstanding on {item:?} on {day}");
        }
        let credits =
            sums_by(seen, |own| Some((own.credit.filter(|_| own.date <= day)?, own.item())));
        for (credit, amount) in credits {
            assert!(amount < 0, "rule 5: {credit:?} is overdrawn by {amount} on {day}");
        }
    }
    for (item, amount) in seen.outstanding() {
        assert!(amount >= 0, "rule 5: {amount} is outstanding on {item:?}");
    }
}

fn credit_does_not_wait_where_it_is_due(books: &Books, seen: &Seen) {
    for &holder in books.openings.keys() {
        let Holder::Customer(id) = holder else { continue };
        let credit = seen.unused_credit(id);
        let balance = books.balance(holder);
        assert!(credit >= 0, "rule 5: {holder:?} has used more credit than they have");
        assert_eq!(seen.outstanding_on(id, |_| true) - credit, balance, "rule 5: {holder:?}");
        let on_invoices = seen.outstanding_on(id, |debt| matches!(debt, Debt::Invoice(_)));
        assert!(balance != 0 || on_invoices == 0, "rule 5: {holder:?} is at zero, yet owes");
        let sundry = seen.outstanding_on(id, |debt| matches!(debt, Debt::Opening | Debt::Entry(_)));
        assert!(credit == 0 || sundry == 0, "rule 5: the credit of {holder:?} has not been used");
    }
    let unused_write_offs: BTreeMap<EntryId, i64> = sums_by(seen, |own| {
        own.credit
            .filter(|_| own.is_unused_credit() && own.credit_kind == Some(EntryKind::WriteOff))
    });
    assert_eq!(unused_write_offs, BTreeMap::new(), "a write-off has become credit");
}

fn documents_stay_and_are_numbered_in_turn(books: &Books, seen: &Seen) {
    assert!(books.documents.keys().eq(seen.documents.keys()), "rule 6: the documents differ");
    assert_eq!(seen.currency.as_deref(), books.currency);
    let mut serials = Vec::new();
    for (id, document) in &books.documents {
        assert_eq!(seen.documents[id], document.text, "rule 6: a document has changed");
        assert!(document.currency.is_none() || document.currency == books.currency, "rule 6");
        let shown = seen.invoices[id].record.invoice().unwrap();
        assert_eq!(shown.number, format!("R{}", document.serial), "rule 6");
        assert_eq!((shown.date, shown.total.minor()), (document.date, document.total), "rule 6");
        serials.push(document.serial);
    }
    serials.sort();
    assert!(serials.windows(2).all(|pair| pair[0] + 1 == pair[1]), "rule 6: {serials:?}");

    let imported =
        books.entries.values().filter(|own| matches!(own.origin, Origin::ImportedInvoice(_)));
    assert_eq!(seen.invoices.len(), books.documents.len() + imported.count());
    let lines = books.documents.values().flat_map(|document| &document.lines);
    let totals: i64 = books.documents.values().map(|document| document.total).sum();
    let tax = totals - lines.map(|line| line.net).sum::<i64>();
    assert_eq!(-seen.sum(|own| own.account == "tax"), tax, "the tax");
}

fn bookings_show_what_is_billed_and_paid(books: &Books, seen: &Seen) {
    assert!(books.bookings.keys().eq(seen.bookings.keys()), "the bookings differ");
    for (&id, booking) in &books.bookings {
        let shown = seen.booking(id);
        assert_eq!(
            (shown.steps.has(StepId::INVOICED), shown.steps.has(StepId::PAID)),
            (booking.is_invoiced, booking.is_paid),
            "rule 7: the ticks of {id:?}"
        );
        assert_eq!(
            [shown.fee, shown.billed, shown.amount_paid, shown.outstanding].map(|own| own.minor()),
            [booking.terms.fee, books.billed(id), seen.came_in_for(id), seen.outstanding_for(id)],
            "rule 7: the fee of {id:?}, and what is billed, paid and outstanding"
        );
    }
    for (id, invoice) in books.invoices() {
        for line in books.standing_lines(id).iter().filter(|line| line.net != 0) {
            let Some(booking) = line.booking else { continue };
            let terms = books.bookings.get(&booking).map(|booking| booking.terms);
            let is_billable =
                terms.is_some_and(|own| own.customer == invoice.customer && !own.is_history);
            assert!(is_billable, "rule 7: {id:?} bills {booking:?}, which has {terms:?}");
        }
    }
}

/// A discount spreads tax over all the lines, and so does a line that gives back more of a
/// deposit's tax than it bills. Such an invoice is held only to its total.
fn lines_are_charged_with_their_own_tax(books: &Books, seen: &Seen) {
    for (id, invoice) in books.invoices() {
        let standing = books.standing_lines(id);
        let is_below_zero = |line: &Line| line.net < 0 || total_of(&[*line]) < 0;
        if invoice.lines.iter().chain(&standing).any(is_below_zero) {
            continue;
        }
        let rounding = ROUNDING + invoice.lines.len() as i64;
        for (index, line) in standing.into_iter().enumerate() {
            let gross =
                seen.sum(|own| own.invoice == Some(id) && own.line == index && own.is_charge());
            assert!((gross - total_of(&[line])).abs() <= rounding, "{line:?} is charged {gross}");
        }
    }
}

/// The money that has come in for a booking, without tax, and how many cents that may be out.
fn net_received(books: &Books, seen: &Seen, booking: RecordId) -> (i64, i64) {
    let mut received =
        -seen.sum(|own| own.booking == Some(booking) && own.invoice.is_none() && own.is_receipt());
    let mut rounding = 0;
    for (id, _) in books.invoices() {
        let lines = books.standing_lines(id);
        let Some(index) = lines.iter().position(|line| line.booking == Some(booking)) else {
            continue;
        };
        let is_its_line = |own: &Posting| own.invoice == Some(id) && own.line == index;
        let gross = seen.sum(|own| is_its_line(own) && own.is_charge());
        let came_in = -seen.sum(|own| is_its_line(own) && own.is_receipt());
        let (net, steps) = books.discounted_net(id, index);
        received += portion(net, came_in, gross);
        rounding += 2 * steps;
    }
    (received.min(seen.came_in_for(booking)), rounding)
}

fn artists_earn_their_shares(books: &Books, seen: &Seen) {
    let mut shares =
        sums_by(seen, |own| own.booking.zip(own.holder()).filter(|_| own.kind == EntryKind::Share));
    for (&id, booking) in &books.bookings {
        let artist = booking.terms.artist;
        let artists = booking.kept_commission.unwrap_or(books.commissions[&artist]);
        let (received, rounding) = net_received(books, seen, id);
        // With no commission, the agency does not keep the artist's money.
        let expected = (booking.terms.commission.or(artists))
            .map_or(0, |percent| received - portion(received, percent, WHOLE_COMMISSION));
        let earned = -shares.remove(&(id, Holder::Artist(artist))).unwrap_or(0);
        assert!(
            (earned - expected).abs() <= rounding,
            "rule 8: {id:?} earns {earned}, not {expected}"
        );
    }
    assert_eq!(shares, BTreeMap::new(), "rule 8: shares of bookings that are not the artists’");
}

fn artists_never_earn_more_than_came_in(seen: &Seen) {
    for day in days(seen) {
        let shares = sums_by(seen, |own| {
            let is_share = own.kind == EntryKind::Share && own.date <= day;
            own.booking.zip(own.holder()).filter(|_| is_share)
        });
        let mut left =
            sums_by(seen, |own| own.booking.filter(|_| own.is_receipt() && own.date <= day));
        for ((booking, artist), share) in shares {
            assert!(share < 0, "rule 8: {artist:?} owes {share} for {booking:?} on {day}");
            let left = left.entry(booking).or_default();
            *left -= share;
            assert!(
                *left <= 0,
                "rule 8: {left} more is owed for {booking:?} than came in, on {day}"
            );
        }
    }
}
