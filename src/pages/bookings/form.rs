//! The form that adds or edits a booking.

use chrono::{NaiveDate, NaiveDateTime};
use dioxus::prelude::*;

use super::times::{AllDayBox, Times, TimesFields};
use crate::{
    api::{Api, Error},
    controls::{CalendarLook, Month},
    model::{
        Booking, Comparison, Condition, Field, Filter, List, Money, Origin, Period, Picked, Query,
        Record, RecordId, Saved, Sort, StepId, Test, Value,
    },
    pages::{
        book::{Book, use_book},
        parts::{FormDialog, submission, use_toaster},
        records::{Entries, Inputs, LinkedFiles, PartyField, stand_in, use_entries},
        row::Row,
    },
};

/// What the form of a new booking starts with.
#[derive(Clone, Default, PartialEq)]
pub struct Outset {
    pub span: Option<(NaiveDateTime, NaiveDateTime)>,
    pub all_day: bool,
    pub artist: Option<Row<Saved>>,
}

impl Outset {
    /// The evening of a day.
    pub fn on(day: NaiveDate) -> Self {
        Self { span: Times::evening(day), ..Self::default() }
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Form {
    book: Book,
    artist: Signal<Option<Row<Saved>>>,
    customer: Signal<Option<Row<Saved>>>,
    times: Times,
    plain: Entries,
}

impl Form {
    /// What the form's own inputs hold, once they are all filled.
    fn own_values(self) -> Option<Vec<(Field, Value)>> {
        let ((artist, customer), (start, end)) =
            (self.artist.cloned().zip(self.customer.cloned())?, self.times.span()?);
        Some(vec![
            (Field::ARTIST, Value::text(artist.record.name())),
            (Field::ARTIST_ID, Value::Number(artist.id.0)),
            (Field::CUSTOMER, Value::text(customer.record.name())),
            (Field::CUSTOMER_ID, Value::Number(customer.id.0)),
            (Field::START, Value::Moment(start)),
            (Field::END, Value::Moment(end)),
            (Field::ALL_DAY, Value::Flag(self.times.all_day.cloned())),
            (Field::STEPS, self.first().map_or(Value::Empty, |first| first.get(Field::STEPS))),
        ])
    }

    /// The booking that the edit starts from.
    fn first(self) -> Option<Record> {
        Some(self.plain.base.read().as_ref()?.record.clone())
    }

    fn is_changed(self, outset: &Outset) -> bool {
        let is_own_changed = match self.first() {
            Some(first) => self
                .own_values()
                .is_none_or(|own| own.iter().any(|(field, value)| first.get(*field) != *value)),
            None => {
                self.times.span() != outset.span
                    || *self.artist.read() != outset.artist
                    || self.customer.read().is_some()
            }
        };
        is_own_changed || self.plain.is_changed()
    }

    /// What saving would do to the ledger, or would leave in it, where that may surprise.
    fn money_note(self) -> Option<(Field, String)> {
        let first =
            self.first()?.booking().filter(|first| first.steps.has(StepId::INVOICED))?.clone();
        let fee = match self.plain.value(Field::FEE)? {
            Value::Money(fee) => fee,
            _ => Money::ZERO,
        };
        let (field, note) =
            if (first.fee, first.customer.id) != (fee, self.customer.read().as_ref()?.id) {
                (
                    Field::FEE,
                    if first.billed > Money::ZERO {
                        "Its invoices stay as they are."
                    } else {
                        "Its charge will change to match. Payments stay as they are."
                    },
                )
            } else if self.is_cancelled() {
                (Field::CANCELLED, "Its charge stays in the ledger while it is invoiced.")
            } else {
                return None;
            };
        Some((field, note.to_owned()))
    }

    fn is_cancelled(self) -> bool {
        self.plain.value(Field::CANCELLED) == Some(Value::Flag(true))
    }

    fn fill_own(mut self, record: &Record) {
        let Some(booking) = record.booking() else { return };
        self.artist.set(Some(stand_in(List::Artists, &booking.artist)));
        self.customer.set(Some(stand_in(List::Customers, &booking.customer)));
        self.times.fill((booking.start, booking.end), booking.all_day);
    }

    /// Starts from someone else's newer version, keeps our changes on top, and says what theirs were.
    fn rebase(mut self, first: &Record, mine: &Record, newer: Saved) -> String {
        let list = first.list();
        let theirs = list.stored().filter(|spec| {
            spec.origin == Origin::Entered
                && !spec.is_internal
                && newer.record.get(spec.field) != first.get(spec.field)
        });
        let formats = *self.book.formats.peek();
        let theirs = theirs
            .map(|spec| format!("{}: {}", spec.label, newer.record.shown(spec.field, formats)));
        let steps = self.book.overview.peek().steps.clone();
        let has =
            |record: &Record, step| record.booking().is_some_and(|booking| booking.steps.has(step));
        let ticked = [StepId::INVOICED, StepId::PAID]
            .into_iter()
            .filter(|step| has(&newer.record, *step) != has(first, *step))
            .map(|step| {
                format!("{}: {}", steps.name(step), if has(first, step) { "no" } else { "yes" })
            });
        let said = format!(
            "{}, so nothing is saved yet. They saved:\n{}\nSave again to put your changes on top",
            Error::Conflict,
            theirs.chain(ticked).collect::<Vec<_>>().join("\n")
        );
        let merged = list.fields().into_iter().map(|field| {
            let is_mine = mine.get(field) != first.get(field);
            (field, if is_mine { mine } else { &newer.record }.get(field))
        });
        let merged = Record::from_values(list, merged);
        self.fill_own(&merged);
        self.plain.fill(&merged);
        self.plain.base.set(Some(newer));
        said
    }

    /// The first few of the artist's other bookings that overlap this one.
    async fn clashes(self) -> Option<Vec<Saved>> {
        let (start, end) = self.times.span().filter(|_| !self.is_cancelled())?;
        let filter = Filter { during: Some(Period::new(start, end)), ..self.others()? };
        self.book
            .api()
            .rows(
                Query { filter, sort: vec![Sort { field: Field::START, descending: false }] },
                0..3,
            )
            .await
            .ok()
    }

    /// The chosen artist's other bookings. A cancelled one takes no date.
    fn others(self) -> Option<Filter> {
        let artist = Filter::only(List::Artists, vec![self.artist.read().as_ref()?.id]);
        Some(Filter {
            picked: Some(Picked::Except(
                self.plain.base.read().iter().map(|saved| saved.id).collect(),
            )),
            conditions: vec![Condition {
                field: Field::CANCELLED,
                test: Test::Compare(Comparison::Equal, Value::Flag(false)),
            }],
            ..Filter::bookings_of(artist)
        })
    }
}

/// With no `saved` booking it adds one.
#[component]
pub fn BookingForm(
    #[props(!optional)] saved: Option<Saved>,
    outset: Outset,
    on_added: EventHandler<RecordId>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let plain = use_entries(List::Bookings, saved.clone());
    let form = use_hook(|| {
        let (artist, customer) = (Signal::new(outset.artist.clone()), Signal::default());
        let form = Form { book, artist, customer, times: Times::default(), plain };
        outset.span.into_iter().for_each(|span| form.times.fill(span, outset.all_day));
        saved.iter().for_each(|saved| form.fill_own(&saved.record));
        form
    });
    let mut tried = use_signal(|| false);
    let (look, on_month) = use_taken_days(form);
    let clashes = use_clashes(form);

    let is_warned = !clashes.is_empty();
    let save = move |api: Api| {
        submission(async move {
            tried.set(true);
            let own = form.own_values();
            let record = plain.record(own.clone().unwrap_or_default());
            let Some(record) = record.filter(|_| own.is_some()) else { return Ok(()) };
            // Enter can come before the warning, which is then about to show.
            if !is_warned && form.clashes().await.is_some_and(|clashes| !clashes.is_empty()) {
                return Ok(());
            }
            match plain.base.cloned() {
                None => on_added(api.add(record.clone()).await.map_err(|error| error.to_string())?),
                Some(base) => match api.update(Saved { record: record.clone(), ..base }).await {
                    Err(Error::Conflict) => {
                        let newer = api
                            .record(List::Bookings, base.id)
                            .await
                            .map_err(|error| error.to_string())?;
                        return Err(newer.map_or(Error::Conflict.to_string(), |newer| {
                            form.rebase(&base.record, &record, newer)
                        }));
                    }
                    other => other.map_err(|error| error.to_string())?,
                },
            }
            toaster.changed(format!("Saved {}.", record.title()));
            on_close(());
            Ok(())
        })
    };
    let changed = form.is_changed(&outset);
    rsx! {
        FormDialog {
            title: if saved.is_some() { "Edit booking" } else { "Add booking" },
            action: if clashes.is_empty() { "Save" } else { "Save anyway" },
            class: "record-form booking-form",
            changed,
            on_submit: save,
            on_close,
            PartyField { list: List::Artists, value: form.artist, tried: tried(), autofocus: true }
            PartyField { list: List::Customers, value: form.customer, tried: tried() }
            TimesFields { times: form.times, look, on_month, tried: tried() }
            if !clashes.is_empty() {
                div { class: "warning", role: "alert", "data-colour": "amber",
                    strong { "This artist is already booked then." }
                    for clash in &clashes { p { "{clash}" } }
                }
            }
            // After the fee, so that the usual way through the form by keyboard passes no box.
            Inputs { entries: plain, note: form.money_note(), AllDayBox { times: form.times } }
            if let Some(saved) = &saved {
                LinkedFiles { list: List::Bookings, id: saved.id, frozen: changed }
            }
        }
    }
}

/// A day template that marks the artist's other bookings, and what tells it the month to look up.
fn use_taken_days(form: Form) -> (CalendarLook, Callback<Month>) {
    let mut month = use_signal(|| None::<Month>);
    let taken = use_resource(move || async move {
        form.book.revision.read();
        let first = month()?.weeks(form.book.locale.read().first_weekday)[0].days[0];
        let days = form.book.api().agenda(form.others()?, first, 42, 0).await.ok()?;
        Some(
            days.into_iter().filter(|day| day.bookings > 0).map(|day| day.date).collect::<Vec<_>>(),
        )
    });
    let look = use_hook(|| {
        CalendarLook::default().day(move |day| {
            let is_taken = taken.cloned().flatten().is_some_and(|days| days.contains(&day.date));
            rsx! {
                span { aria_hidden: true, "{day.day}" }
                if is_taken {
                    span { class: "taken", "data-colour": "amber", role: "img", aria_label: "already booked" }
                }
            }
        })
    });
    (look, use_callback(move |shown| month.set(Some(shown))))
}

/// The clashes, in words.
fn use_clashes(form: Form) -> Vec<String> {
    let clashes = use_resource(move || async move {
        form.book.revision.read();
        form.clashes().await
    });
    let formats = form.book.formats.cloned();
    let describe = |booking: &Booking| {
        format!(
            "{} {}: {}",
            formats.date(booking.start.date()),
            booking.hours(formats),
            booking.headline()
        )
    };
    clashes
        .cloned()
        .flatten()
        .unwrap_or_default()
        .iter()
        .filter_map(|saved| saved.record.booking())
        .map(describe)
        .collect()
}
