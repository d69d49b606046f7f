//! The list of bookings.

use chrono::{NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};

use super::contact;
use crate::{
    schema::{
        Behaviour, ExportFormat, Field, FieldOrigin, FieldProblem, FormGroup, InvalidValue, List,
        ListSpec, MatchKind, MatchPass, Member, Party, Reference, Ticks, Value,
        field_spec::{flag, moment, money, number, percent, text},
        fields,
    },
    settings::Formats,
    values::{Hundredths, Money},
};

fields! {
    /// An artist's engagement for a customer. Its times are those on the venue's clock.
    /// A booking that is `all_day` lasts from 00:00 on its first day to 23:59 on its last.
    Booking {
        artist: Party => text("Artist").required().own_input().indexed().grouped()
            .headers(ARTIST_HEADERS),
        customer: Party => text("Customer").required().own_input().indexed().grouped()
            .headers(CUSTOMER_HEADERS),
        start: NaiveDateTime => moment("Start").in_column("starts").own_input().indexed()
            .headers(START_HEADERS),
        end: NaiveDateTime => moment("End").in_column("ends").own_input().indexed()
            .headers(END_HEADERS),
        venue: String => text("Venue").indexed().grouped().headers(VENUE_HEADERS),
        fee: Money => money("Fee").keyboard("decimal").indexed().headers(FEE_HEADERS),
        // Fields that follow from the ticks have no index, since one would slow every tick.
        outstanding: Money => money("Outstanding").origin(FieldOrigin::Maintained).not_in_files(),
        steps: Ticks => number("Steps").origin(FieldOrigin::Maintained).internal(),
        artist_id => number("Artist").internal().not_in_files(),
        customer_id => number("Customer").internal().not_in_files(),
        artist_code => text("Artist’s code").origin(FieldOrigin::FileOnly)
            .headers("artistcode artistid artistnumber artistno"),
        customer_code => text("Customer’s code").origin(FieldOrigin::FileOnly)
            .headers(CUSTOMER_CODE_HEADERS),
        start_time => text("Start time").import_only().headers(START_TIME_HEADERS),
        end_time => text("End time").import_only().headers(END_TIME_HEADERS),
        title: String => text("Title").headers(TITLE_HEADERS),
        city: String => contact::CITY.grouped().headers(CITY_HEADERS),
        notes: String => contact::NOTES,
        all_day: bool => flag("All day").own_input()
            .headers("alldayevent ganztagig ganztagigesereignis"),
        cancelled: bool => flag("Cancelled")
            .headers("cancelled canceled abgesagt storniert annule cancelado"),
        day => moment("Day").origin(FieldOrigin::Computed).internal().not_in_files(),
        status => text("Status").import_only()
            .headers("status bookingstatus showstatus statut estado stato"),
        currency => contact::CURRENCY,
        clash: bool => flag("Clash").origin(FieldOrigin::Queried).unsorted().not_in_files(),
        commission_percent: Option<Hundredths> => percent("Commission")
            .hint("In percent, in place of the artist’s."),
        billed: Money => money("Billed").origin(FieldOrigin::Maintained).not_in_files(),
        amount_paid: Money => money("Amount paid").origin(FieldOrigin::Maintained).not_in_files(),
        to_bill => money("To bill").origin(FieldOrigin::Generated).not_in_files(),
        on_invoice: bool => flag("On invoice").origin(FieldOrigin::Maintained).internal()
            .not_in_files(),
        is_history: bool => flag("History").hint(HISTORY_HINT),
    }
}

pub(super) static BOOKINGS: ListSpec = ListSpec {
    name: "bookings",
    noun: "booking",
    title: "Bookings",
    fields: FIELDS,
    primary: Field::ARTIST,
    amount: Some(Field::FEE),
    void: Some(Field::CANCELLED),
    accounts: None,
    references: &[
        Reference {
            list: List::Artists,
            name: Field::ARTIST,
            id: Field::ARTIST_ID,
            code: Field::ARTIST_CODE,
        },
        Reference {
            list: List::Customers,
            name: Field::CUSTOMER,
            id: Field::CUSTOMER_ID,
            code: Field::CUSTOMER_CODE,
        },
    ],
    form: &[
        FormGroup::Open(&[Field::VENUE, Field::FEE]),
        FormGroup::Rest("Title, city and notes"),
        FormGroup::Open(&[Field::CANCELLED]),
    ],
    needed: &[&[Field::ARTIST], &[Field::CUSTOMER, Field::VENUE], &[Field::START]],
    passes: &[
        MatchPass::by(
            &[Field::ARTIST, Field::CUSTOMER, Field::START, Field::VENUE],
            MatchKind::Same,
        ),
        MatchPass::by(&[Field::ARTIST, Field::CUSTOMER, Field::START], MatchKind::Near),
        // A show that has moved within its day. If the venue differs too, it is another show.
        MatchPass::by(
            &[Field::ARTIST, Field::CUSTOMER, Field::DAY, Field::VENUE, Field::TITLE],
            MatchKind::Near,
        ),
        MatchPass::by(&[Field::ARTIST, Field::CUSTOMER, Field::DAY, Field::VENUE], MatchKind::Near),
        MatchPass { row_lacks: &[Field::VENUE], ..MatchPass::by(SAME_DAY, MatchKind::Near) },
        MatchPass { record_lacks: &[Field::VENUE], ..MatchPass::by(SAME_DAY, MatchKind::Near) },
    ],
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json, ExportFormat::Ics],
};

const HISTORY_HINT: &str = "For a show whose money another program kept: its ticks post nothing here. \
    Untick this on an invoiced show, and its fee is charged.";

const SAME_DAY: &[Field] = &[Field::ARTIST, Field::CUSTOMER, Field::DAY];

const ARTIST_HEADERS: &str = "artist artistname act band performer kunstler artiste artista \
    bandname actname headliner talent group groupe artiest";
const CUSTOMER_HEADERS: &str = "customer customername client clientname promoter kunde \
    veranstalter cliente promotername buyer purchaser presenter organiser organizer hirer \
    auftraggeber organisateur promotor klant arrangor";
const CUSTOMER_CODE_HEADERS: &str =
    "customercode customerid customernumber customerno clientcode kundennummer kundennr";
const START_HEADERS: &str = "startdate eventdate date datum fecha startdatum datededebut \
    fechadeinicio start starts begin beginn debut inicio when from von starttime showdate gigdate \
    performancedate concertdate dateofshow datetime termin beginntam data dato";
const START_TIME_HEADERS: &str = "starttime start starts begin beginn startzeit uhrzeit time from \
    von heurededebut debut heure horadeinicio inicio hora showtime settime stagetime onstage \
    eventtime performancetime zeit beginntum ora tijd tid";
const END_HEADERS: &str =
    "enddate enddatum datedefin fechadefin end ends finish ende fin until to bis endtime endetam";
const END_TIME_HEADERS: &str =
    "endtime end ends finish ende endzeit until to bis heuredefin horadefin fin endetum offstage";
const VENUE_HEADERS: &str = "venue location place where veranstaltungsort spielstatte ort lieu \
    salle lugar sala venuename club hall spielort locatie zaal luogo";
const FEE_HEADERS: &str = "fee price amount gage honorar betrag preis cachet montant prix tarifa \
    cache importe precio guarantee artistfee showfee flatfee festgage garantie compenso";
const TITLE_HEADERS: &str =
    "title eventname event show showname subject titel veranstaltung titre titulo eventtitle gig";
const CITY_HEADERS: &str =
    "city town venuecity ort stadt ville ciudad citta plaats stad location market";

impl Booking {
    /// The part of the fee that is still to be charged. The book's column has the same formula.
    pub fn to_bill(&self) -> Money {
        if self.cancelled || self.is_history {
            Money::ZERO
        } else {
            (self.fee - self.billed).max(Money::ZERO)
        }
    }

    /// The part of the fee that the book's own invoices hold.
    pub fn on_invoices(&self) -> Money {
        if self.on_invoice { self.billed } else { Money::ZERO }
    }

    /// Whether any of the fee could go on an invoice.
    pub fn is_billable(&self) -> bool {
        !self.is_history && self.fee > self.on_invoices()
    }

    /// The day on which the booking ends. Midnight ends the day before it.
    pub fn last_day(&self) -> NaiveDate {
        let last_minute = self.end.checked_sub_signed(TimeDelta::minutes(1));
        last_minute.unwrap_or(self.end).max(self.start).date()
    }

    /// A line that says who plays, and what, where or for whom.
    pub fn headline(&self) -> String {
        match (self.title.as_str(), self.venue.as_str()) {
            ("", "") => format!("{} for {}", self.artist.name, self.customer.name),
            ("", venue) => format!("{} at {venue}", self.artist.name),
            (title, _) => format!("{}: {title}", self.artist.name),
        }
    }

    /// The times of the start and the end, or "All day".
    pub fn hours(&self, formats: Formats) -> String {
        if self.all_day {
            return "All day".to_owned();
        }
        format!("{} to {}", formats.time(self.start.time()), formats.time(self.end.time()))
    }

    /// Widens a start and an end to whole days: from 00:00 on the first to 23:59 on the last.
    pub fn whole_days(start: NaiveDateTime, end: NaiveDateTime) -> (NaiveDateTime, NaiveDateTime) {
        let last_minute = NaiveTime::MIN - TimeDelta::minutes(1);
        (start.date().into(), end.date().and_time(last_minute))
    }
}

impl Behaviour for Booking {
    fn name(&self) -> &str {
        &self.artist.name
    }

    fn title(&self) -> String {
        self.headline()
    }

    fn full_title(&self, formats: Formats) -> String {
        format!("{}, {}", self.headline(), formats.date(self.start.date()))
    }

    fn derived(&self, field: Field) -> Option<Value> {
        match field {
            Field::ARTIST_ID => Some(self.artist.id.value()),
            Field::CUSTOMER_ID => Some(self.customer.id.value()),
            Field::DAY => Some(Value::Day(self.start.date())),
            Field::TO_BILL => Some(Value::Money(self.to_bill())),
            Field::Step(step) => Some(Value::Flag(self.steps.has(step))),
            _ => None,
        }
    }

    fn derived_mut(&mut self, field: Field) -> Option<&mut dyn Member> {
        match field {
            Field::ARTIST_ID => Some(&mut self.artist.id),
            Field::CUSTOMER_ID => Some(&mut self.customer.id),
            _ => None,
        }
    }

    fn presented(&self, value: Value) -> Value {
        match value {
            Value::Moment(moment) if self.all_day => Value::Day(moment.date()),
            other => other,
        }
    }

    fn tidy(&mut self) -> Result<(), FieldProblem> {
        let refuse = |field, reason| Err(FieldProblem { field, reason });
        if self.end < self.start {
            return refuse(Field::END, InvalidValue::EndBeforeStart);
        }
        if self.all_day && self.start.time() != NaiveTime::MIN {
            return refuse(Field::ALL_DAY, InvalidValue::AllDayWithTime);
        }
        if self.fee < Money::ZERO {
            return refuse(Field::FEE, InvalidValue::NegativeFee);
        }
        if self.all_day {
            (self.start, self.end) = Self::whole_days(self.start, self.end);
        }
        Ok(())
    }
}
