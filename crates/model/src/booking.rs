use chrono::{NaiveDateTime, NaiveTime, TimeDelta};

use super::{
    ExportFormat, Field, Filter, FormGroup, Formats, Hundredths, Likeness, List, ListSpec, Money,
    Origin, Party, Pass, Problem, Record, RecordId, Reference, StepId, Ticks, Value, contact,
    field_spec::{flag, moment, money, number, percent, text},
    list_spec::{Behaviour, fields},
};

fields! {
    /// An artist's engagement for a customer. Its times are those on the venue's clock.
    /// One that is `all_day` lasts from 00:00 on its first day to 23:59 on its last.
    Booking {
        artist: Party => text("Artist").required().own_input().indexed().grouped().headed(ARTIST_HEADERS),
        customer: Party => text("Customer").required().own_input().indexed().grouped().headed(CUSTOMER_HEADERS),
        start: NaiveDateTime => moment("Start").in_column("starts").own_input().indexed().headed(START_HEADERS),
        end: NaiveDateTime => moment("End").in_column("ends").own_input().indexed().headed(END_HEADERS),
        venue: String => text("Venue").indexed().grouped().headed(VENUE_HEADERS),
        fee: Money => money("Fee").keyboard("decimal").indexed().headed(FEE_HEADERS),
        // What follows from the ticks has no index, which would slow every tick.
        outstanding => money("Outstanding").origin(Origin::Generated).not_in_files(),
        steps: Ticks => number("Steps").origin(Origin::Kept).internal(),
        artist_id => number("Artist").internal().not_in_files(),
        customer_id => number("Customer").internal().not_in_files(),
        artist_code => text("Artist’s code").origin(Origin::File).headed("artistcode artistid artistnumber artistno"),
        customer_code => text("Customer’s code").origin(Origin::File).headed(CUSTOMER_CODE_HEADERS),
        start_time => text("Start time").only_read().headed(START_TIME_HEADERS),
        end_time => text("End time").only_read().headed(END_TIME_HEADERS),
        title: String => text("Title").headed("title eventname event show showname subject titel veranstaltung titre titulo eventtitle gig"),
        city: String => contact::CITY.grouped().headed("city town venuecity ort stadt ville ciudad citta plaats stad location market"),
        notes: String => contact::NOTES,
        all_day: bool => flag("All day").own_input().headed("alldayevent ganztagig ganztagigesereignis"),
        cancelled: bool => flag("Cancelled").headed("cancelled canceled abgesagt storniert annule cancelado"),
        day => moment("Day").origin(Origin::Computed).internal().not_in_files(),
        status => text("Status").only_read().headed("status bookingstatus showstatus statut estado stato"),
        currency => contact::CURRENCY,
        clash: bool => flag("Clash").origin(Origin::Queried).unsorted().not_in_files(),
        commission_percent: Option<Hundredths> => percent("Commission").hint("In percent, in place of the artist’s."),
        billed: Money => money("Billed").origin(Origin::Kept).not_in_files(),
        // By how much less than the fee is outstanding. Tax takes it below zero.
        relief: Money => money("Relief").origin(Origin::Kept).internal().not_in_files(),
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
        FormGroup::Open(&["venue", "fee"]),
        FormGroup::Rest("Title, city and notes"),
        FormGroup::Open(&["cancelled"]),
    ],
    needed: &[&[Field::ARTIST], &[Field::CUSTOMER, Field::VENUE], &[Field::START]],
    passes: &[
        Pass::by(&[Field::ARTIST, Field::CUSTOMER, Field::START, Field::VENUE], Likeness::Same),
        Pass::by(&[Field::ARTIST, Field::CUSTOMER, Field::START], Likeness::Near),
        // A show that has moved within its day. One at another venue too is another show.
        Pass::by(
            &[Field::ARTIST, Field::CUSTOMER, Field::DAY, Field::VENUE, Field::TITLE],
            Likeness::Near,
        ),
        Pass::by(&[Field::ARTIST, Field::CUSTOMER, Field::DAY, Field::VENUE], Likeness::Near),
        Pass { row_lacks: &[Field::VENUE], ..Pass::by(SAME_DAY, Likeness::Near) },
        Pass { record_lacks: &[Field::VENUE], ..Pass::by(SAME_DAY, Likeness::Near) },
    ],
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json, ExportFormat::Ics],
};

const SAME_DAY: &[Field] = &[Field::ARTIST, Field::CUSTOMER, Field::DAY];

const ARTIST_HEADERS: &str = "artist artistname act band performer kunstler artiste artista bandname actname \
    headliner talent group groupe artiest";
const CUSTOMER_HEADERS: &str = "customer customername client clientname promoter kunde veranstalter cliente \
    promotername buyer purchaser presenter organiser organizer hirer auftraggeber organisateur promotor klant arrangor";
const CUSTOMER_CODE_HEADERS: &str =
    "customercode customerid customernumber customerno clientcode kundennummer kundennr";
const START_HEADERS: &str = "startdate eventdate date datum fecha startdatum datededebut fechadeinicio start \
    starts begin beginn debut inicio when from von starttime showdate gigdate performancedate concertdate dateofshow \
    datetime termin beginntam data dato";
const START_TIME_HEADERS: &str = "starttime start starts begin beginn startzeit uhrzeit time from von \
    heurededebut debut heure horadeinicio inicio hora showtime settime stagetime onstage eventtime performancetime zeit beginntum ora tijd tid";
const END_HEADERS: &str =
    "enddate enddatum datedefin fechadefin end ends finish ende fin until to bis endtime endetam";
const END_TIME_HEADERS: &str =
    "endtime end ends finish ende endzeit until to bis heuredefin horadefin fin endetum offstage";
const VENUE_HEADERS: &str = "venue location place where veranstaltungsort spielstatte ort lieu salle lugar sala venuename club hall spielort locatie zaal luogo";
const FEE_HEADERS: &str = "fee price amount gage honorar betrag preis cachet montant prix tarifa cache importe precio guarantee artistfee showfee flatfee festgage garantie compenso";

impl Booking {
    /// What has been invoiced and not paid.
    pub fn outstanding(&self) -> Money {
        if self.steps.has(StepId::INVOICED) && !self.steps.has(StepId::PAID) {
            self.fee - self.relief
        } else {
            Money::ZERO
        }
    }

    /// What of its fee no invoice holds.
    pub fn unbilled(&self) -> Money {
        (self.fee - self.billed).max(Money::ZERO)
    }

    /// Who plays, and what or where.
    pub fn headline(&self) -> String {
        match (self.title.as_str(), self.venue.as_str()) {
            ("", "") => format!("{} for {}", self.artist.name, self.customer.name),
            ("", venue) => format!("{} at {venue}", self.artist.name),
            (title, _) => format!("{}: {title}", self.artist.name),
        }
    }

    /// Its times on the clock.
    pub fn hours(&self, formats: Formats) -> String {
        match self.all_day {
            true => "All day".to_owned(),
            false => {
                format!("{} to {}", formats.time(self.start.time()), formats.time(self.end.time()))
            }
        }
    }

    /// The start and the end of a booking that takes the whole of these moments' days.
    pub fn whole_days(start: NaiveDateTime, end: NaiveDateTime) -> (NaiveDateTime, NaiveDateTime) {
        (start.date().into(), end.date().and_time(NaiveTime::MIN - TimeDelta::minutes(1)))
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

    fn derived(&self, field: Field) -> Value {
        match field {
            Field::ARTIST_ID => Value::Number(self.artist.id.0),
            Field::CUSTOMER_ID => Value::Number(self.customer.id.0),
            Field::DAY => Value::Day(self.start.date()),
            Field::OUTSTANDING => Value::Money(self.outstanding()),
            Field::Step(step) => Value::Flag(self.steps.has(step)),
            _ => Value::Empty,
        }
    }

    fn set_derived(&mut self, field: Field, value: Value) {
        match (field, value) {
            (Field::ARTIST_ID, Value::Number(id)) => self.artist.id = RecordId(id),
            (Field::CUSTOMER_ID, Value::Number(id)) => self.customer.id = RecordId(id),
            _ => {}
        }
    }

    fn presented(&self, value: Value) -> Value {
        match value {
            Value::Moment(moment) if self.all_day => Value::Day(moment.date()),
            other => other,
        }
    }

    fn tidy(&mut self) -> Result<(), Problem> {
        let (field, reason) = if self.end < self.start {
            (Field::END, "the end cannot be before the start")
        } else if self.all_day && self.start.time() != NaiveTime::MIN {
            (Field::ALL_DAY, "a booking that takes all day has no time; leave out one or the other")
        } else if self.fee < Money::ZERO {
            (Field::FEE, "a fee cannot be below zero")
        } else {
            if self.all_day {
                (self.start, self.end) = Self::whole_days(self.start, self.end);
            }
            return Ok(());
        };
        Err(Problem { field, reason: reason.to_owned() })
    }
}

impl Record {
    pub fn booking(&self) -> Option<&Booking> {
        if let Self::Booking(booking) = self { Some(booking) } else { None }
    }
}

impl Filter {
    pub fn bookings_of(people: Self) -> Self {
        Self::naming(List::Bookings, people)
    }
}
