//! The list of artists.

use super::contact;
use crate::{
    schema::{
        Behaviour, ExportFormat, Field, FieldOrigin, FieldProblem, FormGroup, ListSpec,
        field_spec::{birthday, flag, money, number, percent, text},
        fields,
    },
    values::{Birthday, Hundredths, Money},
};

fields! {
    /// Someone we represent. The position is their place on the roster, from 1 and without gaps.
    Artist {
        code: String => text("Code").indexed().headers(CODE_HEADERS),
        name: String => text("Name").required().indexed().headers(NAME_HEADERS).hint(NAME_HINT),
        first_name: String => contact::FIRST_NAME.indexed(),
        last_name: String => contact::LAST_NAME.indexed(),
        birthday: Option<Birthday> => birthday("Birthday").indexed().headers(BIRTHDAY_HEADERS)
            .hint(BIRTHDAY_HINT),
        email: String => contact::EMAIL.indexed(),
        phone: String => contact::PHONE.indexed(),
        notes: String => contact::NOTES,
        active: bool = true => flag("Active").indexed()
            .headers("active isactive aktiv actif activo"),
        position: i64 => number("Position").origin(FieldOrigin::Maintained).indexed().not_imported(),
        other_phone: String => contact::OTHER_PHONE,
        website: String => contact::WEBSITE,
        street: String => contact::STREET,
        postcode: String => contact::POSTCODE,
        city: String => contact::CITY,
        region: String => contact::REGION,
        country: String => contact::COUNTRY,
        tax_id: String => contact::TAX_ID,
        commission: Option<Hundredths> => percent("Commission")
            .headers("commission commissionpercent commissionrate provision comision")
            .hint(COMMISSION_HINT),
        balance: Money => money("Balance").origin(FieldOrigin::Maintained),
        opening_balance: Money => money("Opening balance").unsorted().not_in_files()
            .hint(OPENING_HINT),
        middle_name => contact::MIDDLE_NAME,
        company => contact::COMPANY.import_only(),
        street_lines => contact::STREET_LINES,
        house_number => contact::HOUSE_NUMBER,
        status => text("Status").import_only().headers("status statut estado stato"),
    }
}

pub(super) static ARTISTS: ListSpec = ListSpec {
    name: "artists",
    noun: "artist",
    title: "Artists",
    fields: FIELDS,
    primary: Field::NAME,
    amount: Some(Field::BALANCE),
    void: None,
    accounts: None,
    references: &[],
    form: &[
        FormGroup::Open(&[
            Field::NAME,
            Field::FIRST_NAME,
            Field::LAST_NAME,
            Field::BIRTHDAY,
            Field::CODE,
            Field::EMAIL,
            Field::PHONE,
            Field::COMMISSION,
        ]),
        contact::ADDRESS,
        FormGroup::Rest("More details"),
        FormGroup::Open(&[Field::NOTES, Field::ACTIVE]),
    ],
    needed: contact::NEEDED,
    passes: contact::PASSES,
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json],
};

const CODE_HEADERS: &str = "code artistcode artistid artistnumber artistno codigo id reference \
    ref number no nr nummer numero";
const NAME_HEADERS: &str = "name artistname artist stagename displayname fullname act band \
    performer kunstler kunstlername artiste nomcomplet artista nombrecompleto nom nombre bandname \
    actname group groupe artiest nome naam namn navn";
const BIRTHDAY_HEADERS: &str = "birthday dateofbirth birthdate dob born geburtstag geburtsdatum \
    geboren datedenaissance naissance fechadenacimiento nacimiento cumpleanos yearofbirth \
    birthyear geburtsjahr datadinascita geboortedatum fodelsedag dataurodzenia datadenascimento";

const NAME_HINT: &str = "As billed. Left blank, it is joined from the first and last name.";
const COMMISSION_HINT: &str = "In percent. With none, nothing becomes owed to them.";
const OPENING_HINT: &str = "{credit} if we owed them that before the first entry.";
const BIRTHDAY_HINT: &str = "Such as {date}, or a year or a day alone.";

impl Behaviour for Artist {
    fn name(&self) -> &str {
        &self.name
    }

    fn tidy(&mut self) -> Result<(), FieldProblem> {
        if self.name.trim().is_empty() {
            self.name = format!("{} {}", self.first_name, self.last_name).trim().to_owned();
        }
        Ok(())
    }
}
