//! Invented records for trying the app. The same count on the same day gives the same book.

use chrono::{Datelike, Days, NaiveDate, NaiveDateTime, TimeDelta};
use greenroom_model::{
    Address, Agency, Artist, Birthday, Booking, Customer, EntryKind, Holder, Hundredths, Money,
    NewEntry, Party, Record, RecordId, TaxRate, Ticks, text,
};
use rand::{Rng, SeedableRng, rngs::StdRng};

const SEED: u64 = 1942;
const ARTISTS_PER_BAND: u64 = 6;
/// The number of a new book's steps that come before the payment.
const STEPS_BEFORE_PAID: i32 = 3;

const PLACE_NAMES: &[&str] = &[
    "Harbour",
    "Mill Lane",
    "Northside",
    "Old Quay",
    "Lantern",
    "Blue Heron",
    "Foundry",
    "Orchard",
    "Château Vert",
    "Riverside",
    "Copper Kettle",
    "Juniper",
    "Étoile",
    "Tin Roof",
    "Salt Marsh",
    "Westgate",
    "Amber Room",
    "Kestrel",
    "Ölmühle",
    "Granary",
    "Paper Moon",
    "Larkspur",
    "Driftwood",
];
const TRADES: &[&str] = &[
    "Jazz Club",
    "Theatre",
    "Weddings",
    "Festival",
    "Arts Centre",
    "Hotel",
    "Ballroom",
    "Studios",
    "Brewery",
    "Events",
    "Concert Hall",
];
const FIRST_NAMES: &[&str] = &[
    "Amara", "Bastien", "Carys", "Dario", "Émilie", "Finn", "Greta", "Hamid", "Ilse", "Joaquín",
    "Keiko", "Lorcan", "Maëlle", "Nils", "Oona", "Pilar", "Rafał", "Sunniva", "Tobias", "Yara",
];
const NAME_STARTS: &[&str] = &[
    "Ash", "Bell", "Carn", "Dün", "Elm", "Fal", "Gor", "Hæl", "Kin", "Lor", "Mer", "Ost", "Quen",
    "Ros", "Tav", "Win",
];
const NAME_ENDS: &[&str] = &[
    "avey", "brook", "combe", "dahl", "etti", "holt", "ière", "lund", "mere", "ovic", "strand",
    "wyn",
];
const BANDS: &[&str] = &[
    "The Paper Lanterns",
    "Quartet Meridian",
    "Low Tide Choir",
    "The Attic Radios",
    "Brass & Bramble",
    "Duo Fåglar",
];
const CITIES: &[(&str, &str)] = &[
    ("Bristol", "United Kingdom"),
    ("Glasgow", "United Kingdom"),
    ("Cork", "Ireland"),
    ("Lyon", "France"),
    ("Köln", "Germany"),
    ("Leipzig", "Germany"),
    ("Zürich", "Switzerland"),
    ("Porto", "Portugal"),
    ("Málaga", "Spain"),
    ("Göteborg", "Sweden"),
    ("Kraków", "Poland"),
    ("Utrecht", "Netherlands"),
];
const OCCASIONS: &[&str] =
    &["Friday set", "Matinee", "Wedding band", "Studio day", "Late show", "Festival slot"];

/// Invents records. The order in which it draws random numbers decides what they hold.
pub struct Sample {
    rng: StdRng,
    today: NaiveDate,
}

impl Sample {
    pub const ARTISTS: u64 = 36;
    /// The customers up to this number have a ledger; the rest have only an opening balance.
    pub const WITH_HISTORY: u64 = 200;

    pub fn new(today: NaiveDate) -> Self {
        Self { rng: StdRng::seed_from_u64(SEED), today }
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.rng.random_range(0..items.len())]
    }

    /// A first and a last name.
    fn person(&mut self) -> (String, String) {
        (
            self.pick(FIRST_NAMES).to_owned(),
            format!("{}{}", self.pick(NAME_STARTS), self.pick(NAME_ENDS)),
        )
    }

    /// A number from the range that Ofcom keeps for drama, which is nobody's.
    fn phone(&mut self) -> String {
        format!("+44 7700 900{:03}", self.rng.random_range(0..1000))
    }

    /// The customer of this number, counted from 1.
    pub fn customer(&mut self, number: u64) -> Record {
        let (first, last) = self.person();
        let (city, country) = self.pick(CITIES);
        let has_balance = number > Self::WITH_HISTORY && self.rng.random_bool(0.7);
        let opening = if has_balance { self.rng.random_range(-90_000..400_000) } else { 0 };
        Record::Customer(Customer {
            code: format!("C{number:04}"),
            name: format!("{first} {last}"),
            company: format!("{} {}", self.pick(PLACE_NAMES), self.pick(TRADES)),
            email: email(&first, &last),
            phone: self.phone(),
            city: city.to_owned(),
            country: country.to_owned(),
            favourite: self.rng.random_bool(0.1),
            opening_balance: Money::from_minor(opening),
            ..Customer::default()
        })
    }

    /// A few charges, most of them paid, and now and then a deposit.
    pub fn history(&mut self, customer: RecordId) -> Vec<NewEntry> {
        let today = self.today;
        let entry = |days_ago, kind, units: i64, memo: &str| NewEntry {
            holder: Holder::Customer(customer),
            seen_balance: None,
            date: today.checked_sub_days(Days::new(days_ago)).unwrap_or(today),
            kind,
            amount: Money::from_minor(units * 100),
            memo: memo.to_owned(),
            against: None,
        };
        let mut entries = Vec::new();
        for job in (1..=self.rng.random_range(1..5)).rev() {
            let days_ago = job * 45 - self.rng.random_range(0..20);
            let fee = self.rng.random_range(8..140) * 25;
            entries.push(entry(days_ago, EntryKind::Charge, fee, self.pick(OCCASIONS)));
            if job > 1 || self.rng.random_bool(0.65) {
                entries.push(entry(days_ago - 14, EntryKind::Payment, fee, "Bank transfer"));
            }
        }
        if self.rng.random_bool(0.22) {
            entries.push(entry(
                3,
                EntryKind::Payment,
                self.rng.random_range(2..12) * 50,
                "Deposit",
            ));
        }
        entries
    }

    pub fn agency() -> Agency {
        let address = Address {
            name: "Example Artists Agency".into(),
            street: "1 Example Street".into(),
            postcode: "BS1 1AA".into(),
            city: "Bristol".into(),
            country: "United Kingdom".into(),
            tax_id: "GB000000000".into(),
            email: "accounts@example.com".into(),
            ..Address::default()
        };
        Agency { address, tax: TaxRate::percent(20), terms: 14, ..Agency::default() }
    }

    /// Whether the artist of this number, counted from 1, is a band. Only bands have a commission.
    pub fn is_band(number: u64) -> bool {
        number % ARTISTS_PER_BAND == ARTISTS_PER_BAND / 2
    }

    /// A booking in the months round today. The earlier it is, the further along its steps.
    pub fn booking(&mut self, artists: &[Party], customers: &[Party]) -> Option<Record> {
        let mut party =
            |all: &[Party]| all.get(self.rng.random_range(0..all.len().max(1))).cloned();
        let artist = party(artists)?;
        let customer = party(customers)?;
        let days = self.rng.random_range(-45..75);
        let start = NaiveDateTime::from(self.today)
            + TimeDelta::days(days)
            + TimeDelta::minutes(self.rng.random_range(28..42) * 30);
        let steps_done =
            if days < 0 { self.pick(&[3, 4, 4, 4]) } else { self.pick(&[0, 1, 1, 2, 2, 3]) };
        // No band's booking is paid: importing its export would earn the band's share again, and
        // so change the balances.
        let is_band =
            artists.iter().zip(1..).any(|(one, number)| *one == artist && Self::is_band(number));
        let steps_done = if is_band { STEPS_BEFORE_PAID.min(steps_done) } else { steps_done };
        Some(Record::Booking(Booking {
            artist,
            customer,
            start,
            end: start + TimeDelta::minutes(self.rng.random_range(3..7) * 30),
            venue: format!("{} {}", self.pick(PLACE_NAMES), self.pick(&["Hall", "Stage", "Room"])),
            fee: Money::from_minor(self.rng.random_range(8..140) * 2_500),
            steps: Ticks((1 << steps_done) - 1),
            ..Booking::default()
        }))
    }

    /// The artist of this number, counted from 1. Some have a birthday in the coming weeks.
    pub fn artist(&mut self, number: u64) -> Record {
        let code = format!("A{number:03}");
        let phone = self.phone();
        if Self::is_band(number)
            && let Some(band) = BANDS.get((number / ARTISTS_PER_BAND) as usize)
        {
            let email = email("booking", band);
            return Record::Artist(Artist {
                code,
                name: (*band).to_owned(),
                commission: Some(Hundredths(1_500)),
                email,
                phone,
                ..Artist::default()
            });
        }
        let (first_name, last_name) = self.person();
        let ahead = if number % 7 == 2 { number / 2 } else { self.rng.random_range(35..360) };
        let day = self.today.checked_add_days(Days::new(ahead)).unwrap_or(self.today);
        let year = self.today.year() - self.rng.random_range(21..70);
        Record::Artist(Artist {
            code,
            name: format!("{first_name} {last_name}"),
            birthday: Birthday::date(year, day.month(), day.day()),
            email: email(&first_name, &last_name),
            active: !number.is_multiple_of(11),
            first_name,
            last_name,
            phone,
            ..Artist::default()
        })
    }
}

fn email(first: &str, last: &str) -> String {
    let folded = text::fold(&format!("{first} {last}"));
    format!("{}@example.com", text::words(&folded).collect::<Vec<_>>().join("."))
}
