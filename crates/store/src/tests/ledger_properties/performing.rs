//! Asking the store to carry out an action, as the app would.

use chrono::Days;
use greenroom_model::*;

use super::{
    action::{self, Action, Consent, NewCreditNote, NewInvoice, Row, Terms},
    seen::Seen,
};
use crate::{
    Store,
    error::Result,
    tests::support::{
        agency::{free_line, gig},
        book::customer,
    },
};

fn money(cents: i64) -> Money {
    Money::from_minor(cents)
}

fn party(id: RecordId) -> Party {
    Party { id, name: format!("Party {}", id.0) }
}

pub async fn perform(store: &Store, seen: &Seen, action: &Action) -> Result<()> {
    match action {
        Action::UndoOrRedo(change) => store.undo_or_redo(*change).await,
        Action::AddCustomer { opening } => {
            store.add(&customer(&format!("Club {}", seen.revision), *opening)).await.map(drop)
        }
        Action::SetOpening(holder, opening) => {
            let value = Value::Money(money(*opening));
            store.update(&with(&seen.holders[holder], Field::OPENING_BALANCE, value)).await
        }
        Action::SetCommission(artist, percent) => {
            let value = percent.map_or(Value::Empty, |own| Value::Percent(Hundredths(own)));
            let saved = &seen.holders[&Holder::Artist(*artist)];
            store.update(&with(saved, Field::COMMISSION, value)).await
        }
        Action::DeleteHolder(holder) => {
            store.delete(&Filter::only(holder.list(), vec![holder.id()]), 1).await
        }
        Action::AddBooking(row) => store.add(&record_of(row)).await.map(drop),
        Action::EditBooking(id, terms) => {
            let record = booking(*terms, seen.booking(*id).steps);
            store.update(&SavedRecord { record, ..seen.bookings[id].clone() }).await
        }
        Action::DeleteBooking(id) => {
            store.delete(&Filter::only(List::Bookings, vec![*id]), 1).await
        }
        Action::Tick(own) => tick(store, own).await,
        Action::ImportBookings(rows) => {
            let records: Vec<Record> = rows.iter().map(record_of).collect();
            import(store, &records, rows.iter().map(|row| row.dates)).await
        }
        Action::ImportUpdate(id, row) => {
            import_update(store, &seen.bookings[id], &record_of(row), row.dates).await
        }
        Action::ImportInvoice { customer, date, total, outstanding } => {
            let invoice = Invoice {
                number: format!("X{}", seen.revision),
                customer: party(*customer),
                date: *date,
                due: *date + Days::new(7),
                net: money(*total),
                total: money(*total),
                outstanding: money(*outstanding),
                stage: Invoice::OPEN.into(),
                imported: true,
                ..Invoice::default()
            };
            import(store, &[Record::Invoice(invoice)], []).await
        }
        Action::ImportBalance(holder, balance) => {
            let old = &seen.holders[holder];
            let new = with(old, Field::BALANCE, Value::Money(money(*balance)));
            import_update(store, old, &new.record, TickDates::default()).await
        }
        Action::Record(new) => {
            let entry = NewEntry::new(new.holder, new.date, new.kind, money(new.amount));
            store.post(&NewEntry { against: new.against.clone(), ..entry }).await
        }
        Action::Reverse(id, date) => store.reverse(*id, *date).await,
        Action::UseCredit(customer, debts) => store.use_credit(*customer, debts).await.map(drop),
        Action::Issue(new) => store.issue(None, &draft(seen, new), new.with_credit).await.map(drop),
        Action::Credit(new) => credit(store, new).await,
        Action::SetNextNumber(number) => {
            let edit = |agency: &mut Agency, _: &mut _| {
                agency.next_number = Some(*number);
                None::<()>
            };
            store.edit_agency(None, edit).await.map(drop)
        }
        Action::SetCurrency(code) => {
            let edit = |_: &mut _, currency: &mut Option<Currency>| {
                *currency = serde_json::from_value((*code).into()).unwrap();
                None::<()>
            };
            store.edit_agency(None, edit).await.map(drop)
        }
        Action::Close(until) => store.close_period(*until).await,
    }
}

fn with(saved: &SavedRecord, field: Field, value: Value) -> SavedRecord {
    SavedRecord { record: saved.record.clone().with(field, value).unwrap(), ..saved.clone() }
}

fn booking(terms: Terms, steps: Ticks) -> Record {
    Record::Booking(Booking {
        artist: party(terms.artist),
        customer: party(terms.customer),
        commission_percent: terms.commission.map(Hundredths),
        is_history: terms.is_history,
        cancelled: terms.is_cancelled,
        steps,
        ..gig(terms.customer.0, terms.fee).booking().unwrap().clone()
    })
}

fn record_of(row: &Row) -> Record {
    let ticks = Ticks::default().with(StepId::INVOICED, row.is_invoiced);
    booking(row.terms, ticks.with(StepId::PAID, row.is_paid))
}

async fn tick(store: &Store, tick: &action::Tick) -> Result<()> {
    let filter = Filter::only(List::Bookings, tick.bookings.clone());
    let step = if tick.step == action::Step::Paid { StepId::PAID } else { StepId::INVOICED };
    let mut agreed = None;
    if tick.consent != Consent::NotAsked {
        let mut plan = store.tick_plan(&filter, step, tick.value).await?;
        if tick.consent == Consent::WithoutCredit {
            plan.fees += std::mem::take(&mut plan.credit);
        }
        agreed = Some(plan);
    }
    store.tick(&filter, step, tick.value, agreed).await.map(drop)
}

async fn import(
    store: &Store,
    records: &[Record],
    dates: impl IntoIterator<Item = TickDates>,
) -> Result<()> {
    let list = records[0].list();
    let mut bulk = store.bulk_add().await?;
    bulk.prepare(list, records.len() as u64).await?;
    for (id, dates) in bulk.add(list, records).await?.into_iter().zip(dates) {
        bulk.date_ticks(id, dates);
    }
    bulk.commit("Import".into(), ()).await
}

async fn import_update(
    store: &Store,
    old: &SavedRecord,
    new: &Record,
    dates: TickDates,
) -> Result<()> {
    let mut bulk = store.bulk_add().await?;
    bulk.update(old, new, "Imported", dates).await?;
    bulk.commit("Import".into(), ()).await
}

fn draft(seen: &Seen, new: &NewInvoice) -> Draft {
    let mut lines = Vec::new();
    for own in &new.lines {
        let mut line = Line { rate: TaxRate(own.rate), ..free_line(own.price, 0) };
        if let Some(id) = own.booking {
            line.booking = Some(id);
            line.fee = seen.booking(id).fee;
            line.billed_before = seen.booking(id).on_invoices();
        }
        lines.push(line);
    }
    Draft {
        customer: party(new.customer),
        date: new.date,
        is_deposit: new.is_deposit,
        treatment: if new.is_reverse_charge {
            TaxTreatment::ReverseCharge
        } else {
            TaxTreatment::Taxed
        },
        lines,
        ..Draft::default()
    }
}

async fn credit(store: &Store, new: &NewCreditNote) -> Result<()> {
    let (_, standing) = store.creditable(new.invoice).await?;
    let nets = new.nets.as_ref().map(|nets| {
        let mut nets: Vec<Money> = nets.iter().copied().map(money).collect();
        // The store's own lines, which tax a deposit anew, come last.
        nets.resize(standing.len(), Money::ZERO);
        nets
    });
    let request =
        CreditRequest { date: new.date, nets, note: String::new(), reduces_fees: new.reduces_fees };
    store.credit(new.invoice, &request).await.map(drop)
}
