//! The form that adds or edits a booking.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use dioxus::prelude::*;

use super::party::{PartyField, stand_in};
use crate::{
    api::{Api, Error},
    controls::{CalendarLook, DateTimePicker, Month},
    model::{
        Booking, Field, Filter, List, Money, Party, Period, Picked, Query, Record, RecordId, Saved,
        Sort, StepId,
    },
    pages::{
        book::{Book, use_book},
        files::LinkedFiles,
        parts::{FormDialog, TextField, submission, use_toaster},
    },
};

#[derive(Clone, Copy, PartialEq)]
struct Form {
    book: Book,
    /// The booking that the edit starts from; `None` for a new one.
    base: Signal<Option<Saved>>,
    artist: Signal<Option<Saved>>,
    customer: Signal<Option<Saved>>,
    start: Signal<Option<NaiveDateTime>>,
    end: Signal<Option<NaiveDateTime>>,
    /// What the end keeps from the start when that moves.
    length: Signal<Option<TimeDelta>>,
    venue: Signal<String>,
    fee: Signal<String>,
}

impl Form {
    fn fee(self) -> Result<Money, String> {
        match self.fee.read().trim() {
            "" => Ok(Money::ZERO),
            text => self.book.formats.read().typed_money(text),
        }
    }

    fn read(self) -> Option<Booking> {
        let party = |chosen: Signal<Option<Saved>>| {
            chosen().map(|saved| Party { id: saved.id, name: saved.record.name().to_owned() })
        };
        Some(Booking {
            artist: party(self.artist)?,
            customer: party(self.customer)?,
            start: self.start.cloned()?,
            end: self.end.cloned()?,
            venue: self.venue.read().trim().to_owned(),
            fee: self.fee().ok()?,
            steps: self.first().map(|first| first.steps).unwrap_or_default(),
        })
    }

    fn first(self) -> Option<Booking> {
        self.base.read().as_ref()?.record.booking().cloned()
    }

    fn fill(mut self, booking: &Booking) {
        self.artist.set(Some(stand_in(List::Artists, &booking.artist)));
        self.customer.set(Some(stand_in(List::Customers, &booking.customer)));
        self.start.set(Some(booking.start));
        self.end.set(Some(booking.end));
        self.length.set(Some(booking.end - booking.start));
        self.venue.set(booking.venue.clone());
        self.fee.set(self.book.formats.peek().money(booking.fee));
    }

    /// Starts from someone else's newer version, keeps our changes on top, and says what theirs were.
    fn rebase(mut self, mine: Booking, newer: Saved) -> String {
        let (first, mine) =
            (Record::Booking(self.first().unwrap_or_default()), Record::Booking(mine));
        let fields = List::Bookings.fields().iter().copied();
        let theirs = fields.clone().filter(|field| {
            !field.is_internal()
                && !field.is_derived()
                && newer.record.get(*field) != first.get(*field)
        });
        let theirs = theirs.map(|field| {
            format!(
                "{}: {}",
                field.label(),
                newer.record.get(field).shown(*self.book.formats.peek())
            )
        });
        let steps = self.book.overview.peek().steps.clone();
        let has =
            |record: &Record, step| record.booking().is_some_and(|booking| booking.steps.has(step));
        let ticked = [StepId::INVOICED, StepId::PAID]
            .into_iter()
            .filter(|step| has(&newer.record, *step) != has(&first, *step))
            .map(|step| {
                format!("{}: {}", steps.name(step), if has(&first, step) { "no" } else { "yes" })
            });
        let said = format!(
            "{}, so nothing is saved yet. They saved:\n{}\nSave again to put your changes on top",
            Error::Conflict,
            theirs.chain(ticked).collect::<Vec<_>>().join("\n")
        );
        let merged = fields.map(|field| {
            (
                field,
                if mine.get(field) == first.get(field) {
                    newer.record.get(field)
                } else {
                    mine.get(field)
                },
            )
        });
        Record::from_values(List::Bookings, merged)
            .booking()
            .into_iter()
            .for_each(|merged| self.fill(merged));
        self.base.set(Some(newer));
        said
    }

    /// The first few of the artist's other bookings that overlap this one.
    async fn clashes(self) -> Option<Vec<Saved>> {
        let filter = Filter {
            during: Some(Period::new(self.start.cloned()?, self.end.cloned()?)),
            ..self.others()?
        };
        self.book
            .api()
            .rows(
                Query { filter, sort: vec![Sort { field: Field::Start, descending: false }] },
                0..3,
            )
            .await
            .ok()
    }

    /// The chosen artist's other bookings.
    fn others(self) -> Option<Filter> {
        let artist = Filter::only(List::Artists, vec![self.artist.read().as_ref()?.id]);
        Some(Filter {
            picked: Some(Picked::Except(self.base.read().iter().map(|saved| saved.id).collect())),
            ..Filter::bookings_of(artist)
        })
    }
}

/// With no `saved` booking it adds one, on the evening of `day`.
#[component]
pub fn BookingForm(
    #[props(!optional)] saved: Option<Saved>,
    day: NaiveDate,
    on_added: EventHandler<RecordId>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let evening = (day.and_hms_opt(20, 0, 0), day.and_hms_opt(22, 0, 0));
    let mut form = use_hook(|| {
        let (artist, customer, venue, fee) = Default::default();

        let form = Form {
            book,
            base: Signal::new(saved.clone()),
            artist,
            customer,
            start: Signal::new(evening.0),
            end: Signal::new(evening.1),
            length: Signal::new(evening.0.zip(evening.1).map(|(start, end)| end - start)),
            venue,
            fee,
        };
        saved
            .iter()
            .filter_map(|saved| saved.record.booking())
            .for_each(|booking| form.fill(booking));
        form
    });
    let mut tried = use_signal(|| false);
    let span = move || Some(form.end.cloned()? - form.start.cloned()?);

    let look = use_taken_days(form);
    let clashes = use_clashes(form);

    let is_warned = !clashes.is_empty();
    let save = move |api: Api| {
        submission(async move {
            tried.set(true);
            let Some(booking) = form.read() else { return Ok(()) };
            // Enter can come before the warning, which is then about to show.
            if !is_warned && form.clashes().await.is_some_and(|clashes| !clashes.is_empty()) {
                return Ok(());
            }
            let record = Record::Booking(booking.clone());
            match form.base.cloned() {
                None => on_added(api.add(record).await.map_err(|error| error.to_string())?),
                Some(base) => match api.update(Saved { record, ..base }).await {
                    Err(Error::Conflict) => {
                        let newer = api
                            .record(List::Bookings, base.id)
                            .await
                            .map_err(|error| error.to_string())?;
                        return Err(newer.map_or(Error::Conflict.to_string(), |newer| {
                            form.rebase(booking, newer)
                        }));
                    }
                    other => other.map_err(|error| error.to_string())?,
                },
            }
            toaster.changed(format!("Saved {}.", booking.title()));
            on_close(());
            Ok(())
        })
    };
    let needed = move |value: Signal<Option<NaiveDateTime>>| {
        (tried() && value().is_none()).then(|| "A date and a time are needed.".to_owned())
    };
    let (first, pattern) = (form.first(), book.formats.read().date.pattern());
    let moves_money = first.as_ref().zip(form.read()).is_some_and(|(first, now)| {
        first.steps.has(StepId::INVOICED)
            && (first.fee, first.customer.id) != (now.fee, now.customer.id)
    });
    let is_begun = (form.start.cloned(), form.end.cloned()) != evening
        || form.artist.read().is_some()
        || form.customer.read().is_some()
        || !form.venue.read().is_empty()
        || !form.fee.read().is_empty();
    rsx! {
        FormDialog {
            title: if saved.is_some() { "Edit booking" } else { "Add booking" },
            action: if clashes.is_empty() { "Save" } else { "Save anyway" },
            class: "record-form booking-form",
            changed: if first.is_some() { form.read() != first } else { is_begun },
            on_submit: save,
            on_close,
            PartyField { list: List::Artists, value: form.artist, tried: tried() }
            PartyField { list: List::Customers, value: form.customer, tried: tried() }
            div { class: "field",
                span { "Start" }
                DateTimePicker { label: "Start", value: form.start, pattern, look: look.0.clone(), on_month: look.1, problem: needed(form.start),
                    // The end moves along, so that the booking keeps its length.
                    on_change: move |start: Option<NaiveDateTime>| if let Some((start, length)) = start.zip(form.length.cloned()) { form.end.set(start.checked_add_signed(length)) },
                }
            }
            div { class: "field",
                span { "End" }
                DateTimePicker { label: "End", value: form.end, min: form.start.cloned(), pattern, look: look.0, on_month: look.1, problem: needed(form.end),
                    on_change: move |_| form.length.set(span()),
                }
            }
            if !clashes.is_empty() {
                div { class: "warning", role: "alert", "data-colour": "amber",
                    strong { "This artist is already booked then." }
                    for clash in &clashes { p { "{clash}" } }
                }
            }
            TextField { label: "Venue", value: form.venue }
            TextField { label: "Fee", value: form.fee, keyboard: "decimal", problem: form.fee().err().filter(|_| tried()),
                hint: moves_money.then(|| "Its entries in the ledger will change to match.".to_owned()),
            }
            if let Some(saved) = &saved {
                LinkedFiles { list: List::Bookings, id: saved.id, frozen: form.read() != first }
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
        let days = form.book.api().agenda(form.others()?, first).await.ok()?;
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
            "{} to {}: {}",
            formats.moment(booking.start),
            formats.time(booking.end.time()),
            booking.title()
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
