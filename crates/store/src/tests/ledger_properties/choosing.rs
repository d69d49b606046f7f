//! Picking an action at random, on things that exist, so that most actions succeed.

use chrono::{NaiveDate, TimeDelta};
use greenroom_model::{Debt, EntryKind, Holder, RecordId, TickDates, UndoState};
use rand::{Rng, distr::weighted::WeightedIndex, rngs::StdRng, seq::IndexedRandom};

use super::{
    action::{Action, ByHand, Consent, NewCreditNote, NewInvoice, NewLine, Row, Step, Terms, Tick},
    verdict::Situation,
};

/// Makes an action of one kind, if the book has anything to do it to.
type Recipe = fn(&mut Chooser) -> Option<Action>;

/// Each kind of action, with how often it is tried.
const KINDS: &[(&str, u32, Recipe)] = &[
    ("undo", 10, |own| Some(Action::UndoOrRedo(own.undoable.undo.as_ref()?.id))),
    ("redo", 25, |own| Some(Action::UndoOrRedo(own.undoable.redo.as_ref()?.id))),
    ("add customer", 2, |own| Some(Action::AddCustomer { opening: own.balance() })),
    ("set opening", 2, |own| Some(Action::SetOpening(own.holder()?, own.balance()))),
    ("set commission", 4, |own| Some(Action::SetCommission(own.artist()?, own.commission()))),
    ("delete holder", 3, |own| own.delete_holder()),
    ("add booking", 5, |own| own.add_booking()),
    ("new fee", 4, |own| own.edit(|own, old| Some(Terms { fee: own.fee(), ..old }))),
    ("new customer", 2, |own| {
        own.edit(|own, old| Some(Terms { customer: own.customer()?, ..old }))
    }),
    ("new artist", 3, |own| own.edit(|own, old| Some(Terms { artist: own.artist()?, ..old }))),
    ("own commission", 2, |own| {
        own.edit(|own, old| Some(Terms { commission: own.commission(), ..old }))
    }),
    ("cancel", 2, |own| own.edit(|_, old| Some(Terms { is_cancelled: !old.is_cancelled, ..old }))),
    ("history", 2, |own| own.edit(|_, old| Some(Terms { is_history: !old.is_history, ..old }))),
    ("delete booking", 2, |own| Some(Action::DeleteBooking(own.booking()?))),
    ("tick Invoiced", 3, |own| own.tick_one(Step::Invoiced, true)),
    ("untick Invoiced", 3, |own| own.tick_one(Step::Invoiced, false)),
    ("tick Paid", 5, |own| own.tick_one(Step::Paid, true)),
    ("untick Paid", 4, |own| own.tick_one(Step::Paid, false)),
    ("tick many", 4, |own| own.tick_many()),
    ("import bookings", 2, |own| own.import_bookings()),
    ("import update", 4, |own| own.import_update()),
    ("import invoice", 2, |own| own.import_invoice()),
    ("import balance", 2, |own| Some(Action::ImportBalance(own.holder()?, own.balance()))),
    ("pay chosen", 7, |own| own.settle_chosen(EntryKind::Payment)),
    ("pay oldest", 5, |own| own.pay(None)),
    ("pay on account", 5, |own| own.pay(Some(Vec::new()))),
    ("write off", 4, |own| own.settle_chosen(EntryKind::WriteOff)),
    ("charge", 2, |own| own.charge()),
    ("adjust", 3, |own| own.adjust()),
    ("refund", 3, |own| own.refund()),
    ("pay out", 2, |own| own.pay_out()),
    ("reverse", 8, |own| own.reverse()),
    ("use credit", 5, |own| own.use_credit()),
    ("invoice", 9, |own| own.issue(false)),
    ("deposit", 5, |own| own.issue(true)),
    ("credit part", 6, |own| own.credit(true)),
    ("credit whole", 4, |own| own.credit(false)),
    ("next number", 2, |own| own.next_number()),
    ("currency", 2, |own| Some(Action::SetCurrency(own.pick(["EUR", "GBP"])?))),
    ("close", 3, |own| Some(Action::Close(Some(own.days_from_today(-10, 1))))),
    ("reopen", 5, |own| own.now.books.closed_until.map(|_| Action::Close(None))),
];

pub fn kinds() -> impl Iterator<Item = &'static str> {
    KINDS.iter().map(|(name, ..)| *name)
}

/// How often one sequence tries each kind. It dwells on a few, so that rare meetings come about.
pub fn weights(random: &mut StdRng) -> WeightedIndex<u32> {
    let weigh = |weight: u32| if random.random_ratio(1, 5) { 4 * weight } else { weight };
    WeightedIndex::new(KINDS.iter().map(|(_, weight, _)| *weight).map(weigh)).unwrap()
}

pub struct Chooser<'a> {
    pub weights: &'a WeightedIndex<u32>,
    pub random: &'a mut StdRng,
    pub now: Situation<'a>,
    pub undoable: UndoState,
}

/// Things to pick.
impl Chooser<'_> {
    /// An action, and the name of its kind.
    pub fn choose(&mut self) -> (&'static str, Action) {
        loop {
            // Most actions need bookings to work on.
            if self.now.books.bookings.len() < 3
                && self.chance(50)
                && let Some(action) = self.import_bookings()
            {
                return ("import bookings", action);
            }
            let (name, _, recipe) = KINDS[self.random.sample(self.weights)];
            if let Some(action) = recipe(self) {
                return (name, action);
            }
        }
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.random.random_ratio(percent, 100)
    }

    fn pick<T: Clone>(&mut self, options: impl IntoIterator<Item = T>) -> Option<T> {
        Vec::from_iter(options).choose(self.random).cloned()
    }

    fn days_from_today(&mut self, least: i64, most: i64) -> NaiveDate {
        self.now.today + TimeDelta::days(self.random.random_range(least..=most))
    }

    fn date(&mut self) -> NaiveDate {
        // The last closed day and the first open one are where a guard would be wrong.
        if let Some(until) = self.now.books.closed_until
            && self.chance(25)
        {
            return until + TimeDelta::days(self.random.random_range(-1..=1));
        }
        if self.chance(45) { self.now.today } else { self.days_from_today(-20, 15) }
    }

    /// Round amounts often cancel each other, and odd ones are rounded.
    fn amount(&mut self) -> i64 {
        if self.chance(60) {
            self.random.random_range(1..=4) * 5_000
        } else {
            self.random.random_range(1..30_000)
        }
    }

    /// Mostly all of an amount or a part of it, and now and then any other amount.
    fn amount_near(&mut self, whole: i64) -> i64 {
        match self.random.random_range(0..10) {
            0..5 if whole > 0 => whole,
            5..8 if whole > 0 => self.random.random_range(1..=whole),
            _ => self.amount(),
        }
    }

    fn balance(&mut self) -> i64 {
        self.amount() * self.random.random_range(-1..=1)
    }

    fn fee(&mut self) -> i64 {
        if self.chance(7) { 0 } else { self.amount() }
    }

    fn commission(&mut self) -> Option<i64> {
        self.pick([None, Some(0), Some(1_000), Some(1_250), Some(3_333)]).flatten()
    }

    fn rate(&mut self) -> i64 {
        self.pick([0, 7_000, 9_975, 19_000, 19_000, 19_000]).unwrap()
    }

    fn holder(&mut self) -> Option<Holder> {
        self.pick(self.now.books.openings.keys().copied())
    }

    fn customer_where(&mut self, fits: impl Fn(RecordId) -> bool) -> Option<RecordId> {
        let holders = self.now.books.openings.keys();
        let customers = holders.filter(|holder| matches!(holder, Holder::Customer(_)));
        // The first two get most of the business, so that actions meet.
        let most = if self.chance(80) { 2 } else { usize::MAX };
        self.pick(customers.map(|holder| holder.id()).filter(|id| fits(*id)).take(most))
    }

    fn customer(&mut self) -> Option<RecordId> {
        self.customer_where(|_| true)
    }

    fn artist(&mut self) -> Option<RecordId> {
        let holders = self.now.books.openings.keys();
        self.pick(holders.filter(|holder| matches!(holder, Holder::Artist(_)))).map(|own| own.id())
    }

    fn booking(&mut self) -> Option<RecordId> {
        self.pick(self.now.books.bookings.keys().copied())
    }

    /// One or two of a customer's open debts.
    fn debts(&mut self, customer: RecordId) -> Option<Vec<Debt>> {
        let mut open = self.now.seen.outstanding();
        open.retain(|(own, ..), amount| *own == customer && *amount > 0);
        let mut debts = Vec::new();
        for _ in 0..self.random.random_range(1..=2) {
            debts.push(self.pick(open.keys())?.1);
        }
        debts.dedup();
        Some(debts)
    }
}

/// Actions on records.
impl Chooser<'_> {
    fn delete_holder(&mut self) -> Option<Action> {
        let mut holders = self.now.books.openings.keys().copied();
        let newest_customer = holders.rfind(|holder| matches!(holder, Holder::Customer(_)));
        Some(Action::DeleteHolder(if self.chance(70) { newest_customer? } else { self.holder()? }))
    }

    fn new_row(&mut self) -> Option<Row> {
        let terms = Terms {
            customer: self.customer()?,
            artist: self.artist()?,
            fee: self.fee(),
            commission: if self.chance(15) { self.commission() } else { None },
            is_history: self.chance(10),
            is_cancelled: self.chance(10),
        };
        Some(self.row_with(terms))
    }

    fn row_with(&mut self, terms: Terms) -> Row {
        let is_invoiced = self.chance(65);
        let is_paid = is_invoiced && self.chance(50);
        let invoiced = (is_invoiced && self.chance(60)).then(|| self.days_from_today(-30, 5));
        let paid = (is_paid && self.chance(60)).then(|| self.days_from_today(-20, 10));
        Row { terms, is_invoiced, is_paid, dates: TickDates { invoiced, paid } }
    }

    fn add_booking(&mut self) -> Option<Action> {
        Some(Action::AddBooking(Row { dates: TickDates::default(), ..self.new_row()? }))
    }

    fn import_bookings(&mut self) -> Option<Action> {
        Some(Action::ImportBookings(vec![self.new_row()?, self.new_row()?]))
    }

    fn edit(&mut self, change: fn(&mut Self, Terms) -> Option<Terms>) -> Option<Action> {
        let id = self.booking()?;
        let old = self.now.books.bookings[&id].terms;
        Some(Action::EditBooking(id, change(self, old).filter(|new| *new != old)?))
    }

    /// A file finds a booking by its artist and its customer, so it changes neither.
    fn import_update(&mut self) -> Option<Action> {
        let id = self.booking()?;
        let mut terms = self.now.books.bookings[&id].terms;
        if self.chance(40) {
            terms.fee = self.fee();
        }
        terms.is_history ^= self.chance(10);
        Some(Action::ImportUpdate(id, self.row_with(terms)))
    }

    fn import_invoice(&mut self) -> Option<Action> {
        let outstanding = self.amount();
        let total = outstanding + self.pick([0, 2_500])?;
        let date = self.days_from_today(-100, 3);
        Some(Action::ImportInvoice { customer: self.customer()?, date, total, outstanding })
    }

    fn tick_one(&mut self, step: Step, value: bool) -> Option<Action> {
        let consent =
            self.pick([Consent::NotAsked, Consent::WithCredit, Consent::WithoutCredit])?;
        let mut tick = Tick { bookings: Vec::new(), step, value, consent };
        let now = self.now;
        let may_be_held = consent == Consent::NotAsked && self.chance(50);
        let differing = now.books.bookings.iter().filter(|(id, booking)| {
            let old = if step == Step::Paid { booking.is_paid } else { booking.is_invoiced };
            old != value && (may_be_held || !now.is_held(**id, &tick))
        });
        let (&id, _) = self.pick(differing)?;
        tick.bookings.push(id);
        Some(Action::Tick(tick))
    }

    fn tick_many(&mut self) -> Option<Action> {
        let all = self.now.books.bookings.keys().copied();
        let tick = Tick {
            bookings: all.filter(|_| self.chance(80)).collect(),
            step: self.pick([Step::Invoiced, Step::Paid])?,
            value: self.chance(65),
            consent: self.pick([Consent::WithCredit, Consent::WithoutCredit])?,
        };
        (!self.now.reached_by(&tick).is_empty()).then_some(Action::Tick(tick))
    }
}

/// Entries by hand.
impl Chooser<'_> {
    fn record(
        &mut self,
        holder: Holder,
        kind: EntryKind,
        amount: i64,
        against: Option<Vec<Debt>>,
    ) -> Action {
        Action::Record(ByHand { holder, kind, date: self.date(), amount, against })
    }

    fn settle_chosen(&mut self, kind: EntryKind) -> Option<Action> {
        let customer = self.customer()?;
        let debts = self.debts(customer)?;
        let outstanding = self.now.seen.outstanding_on(customer, |debt| debts.contains(&debt));
        let amount = self.amount_near(outstanding);
        Some(self.record(Holder::Customer(customer), kind, amount, Some(debts)))
    }

    fn pay(&mut self, against: Option<Vec<Debt>>) -> Option<Action> {
        let holder = Holder::Customer(self.customer()?);
        let amount = self.amount_near(self.now.books.balance(holder));
        Some(self.record(holder, EntryKind::Payment, amount, against))
    }

    fn charge(&mut self) -> Option<Action> {
        let holder = Holder::Customer(self.customer()?);
        let amount = self.amount_near(-self.now.books.balance(holder));
        Some(self.record(holder, EntryKind::Charge, amount, None))
    }

    fn adjust(&mut self) -> Option<Action> {
        let holder = self.holder()?;
        let amount = self.amount() * self.pick([-1, -1, 1])?;
        Some(self.record(holder, EntryKind::Adjustment, amount, None))
    }

    fn refund(&mut self) -> Option<Action> {
        let seen = self.now.seen;
        let customer = self.customer_where(|id| seen.unused_credit(id) > 0)?;
        let amount = self.amount_near(seen.unused_credit(customer));
        Some(self.record(Holder::Customer(customer), EntryKind::Refund, amount, None))
    }

    fn pay_out(&mut self) -> Option<Action> {
        let holder = Holder::Artist(self.artist()?);
        let amount = self.amount_near(-self.now.seen.balances(holder).1);
        Some(self.record(holder, EntryKind::Payout, amount, None))
    }

    fn reverse(&mut self) -> Option<Action> {
        // Most is built on payments, so reversing one has the most to put right.
        let any_kind = self.chance(50);
        let entries = self.now.books.entries.iter();
        let (&id, _) =
            self.pick(entries.filter(|(_, own)| any_kind || own.kind == EntryKind::Payment))?;
        Some(Action::Reverse(id, self.date()))
    }

    fn use_credit(&mut self) -> Option<Action> {
        let seen = self.now.seen;
        let needs_credit = self.chance(90);
        let customer = self.customer_where(|id| !needs_credit || seen.unused_credit(id) > 0)?;
        Some(Action::UseCredit(customer, self.debts(customer)?))
    }
}

/// Invoices and credit notes.
impl Chooser<'_> {
    fn issue(&mut self, is_deposit: bool) -> Option<Action> {
        let books = self.now.books;
        let customer = self.customer()?;
        let mut lines = Vec::new();
        for (&id, booking) in &books.bookings {
            let terms = booking.terms;
            let unbilled = terms.fee - books.on_invoices(id);
            if terms.customer != customer || terms.is_history || unbilled <= 0 || self.chance(25) {
                continue;
            }
            let price = match self.random.random_range(0..100) {
                0..2 => unbilled + 1,
                2..20 => self.random.random_range(1..=unbilled),
                _ if is_deposit => (unbilled * 3 / 10).max(1),
                _ => unbilled,
            };
            lines.push(NewLine { booking: Some(id), price, rate: self.rate() });
        }
        if lines.is_empty() && (is_deposit || self.chance(70)) {
            return None;
        }
        if lines.is_empty() || self.chance(20) {
            lines.push(NewLine { booking: None, price: self.amount(), rate: self.rate() });
        }
        if self.chance(35) {
            let discount =
                NewLine { booking: None, price: -1 - self.amount() / 6, rate: self.rate() };
            lines.insert(self.random.random_range(0..=lines.len()), discount);
        }
        Some(Action::Issue(NewInvoice {
            customer,
            date: self.date(),
            lines,
            is_deposit,
            is_reverse_charge: self.chance(10),
            with_credit: self.chance(50),
        }))
    }

    fn credit(&mut self, is_part: bool) -> Option<Action> {
        let books = self.now.books;
        let may_be_credited = self.chance(5);
        let invoices = books.invoices().map(|(id, _)| id);
        let invoice =
            self.pick(invoices.filter(|id| may_be_credited || books.standing_total(*id) > 0))?;
        let mut nets = Vec::new();
        for line in books.standing_lines(invoice) {
            nets.push(line.net * self.pick([0, 37, 50, 100])? / 100);
        }
        let earliest =
            if self.chance(90) { books.documents[&invoice].date } else { NaiveDate::MIN };
        Some(Action::Credit(NewCreditNote {
            invoice,
            date: self.date().max(earliest),
            nets: is_part.then_some(nets),
            reduces_fees: self.chance(50),
        }))
    }

    fn next_number(&mut self) -> Option<Action> {
        Some(Action::SetNextNumber(self.now.books.next_serial() + self.pick([0, 187])?))
    }
}
