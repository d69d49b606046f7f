//! Which column holds which field.

use super::{ImportError, text_table::Row};
use crate::model::{
    Field, List, StepId, Steps,
    text::{fold, quoted},
};

/// Usual headers, the most telling first, as [`normal`] leaves them.
fn usual_names(list: List, field: Field) -> &'static str {
    match (list, field) {
        (List::Customers, Field::Code) => {
            "code customercode customerid customernumber customerno accountnumber accountno accountcode \
             clientid clientcode clientnumber kundennummer kundennr kdnr codeclient numeroclient noclient \
             codigocliente codigo id reference ref number no nr nummer numero"
        }
        (_, Field::Code) => {
            "code artistcode artistid artistnumber artistno codigo id reference ref number no nr nummer numero"
        }
        (List::Customers, Field::Name) => {
            "name customername customerfullname customer displayname contactname fullname clientname client \
             accountname kunde kundenname nomcomplet nomduclient nombrecompleto cliente nom nombre"
        }
        (_, Field::Name) => {
            "name artistname artist stagename displayname fullname act band performer kunstler kunstlername \
             artiste nomcomplet artista nombrecompleto nom nombre"
        }
        (_, Field::FirstName) => "firstname givenname forename first vorname prenom",
        (_, Field::LastName) => {
            "lastname surname familyname last nachname familienname nomdefamille apellidos apellido"
        }
        (_, Field::Company) => {
            "company companyname organization organisation organizationname organization1name business firma \
             unternehmen societe entreprise empresa compania"
        }
        (_, Field::Email) => {
            "email emailaddress email1value mainemail primaryemail mail emailadresse courriel adresseemail \
             correo correoelectronico"
        }
        (_, Field::Phone) => {
            "phone phonenumber phone1value mainphone primaryphone telephone tel telefon telefonnummer telefono \
             phonenumbers businessphone mobilephone mobile mobilenumber homephone"
        }
        (_, Field::City) => {
            "city billingcity pocity town businesscity address1city homecity ort stadt wohnort ville ciudad poblacion"
        }
        (_, Field::Country) => {
            "country billingcountry pocountry countryregion businesscountryregion address1country land pays pais"
        }
        (_, Field::Notes) => {
            "notes note comments comment remarks memo notizen bemerkung bemerkungen remarques commentaire notas comentarios"
        }
        (_, Field::Favourite) => "favourite favorite starred favorit favori favorito",
        (_, Field::Active) => "active isactive aktiv actif activo",
        (_, Field::Balance) => {
            "balance openbalance currentbalance balancedue balancetotal accountbalance outstandingbalance \
             outstanding amountdue amountowed saldo kontostand offenerbetrag solde openingbalance"
        }
        (_, Field::Birthday) => {
            "birthday dateofbirth birthdate dob born geburtstag geburtsdatum geboren datedenaissance naissance \
             fechadenacimiento nacimiento cumpleanos yearofbirth birthyear geburtsjahr"
        }
        (_, Field::Artist) => "artist artistname act band performer kunstler artiste artista",
        (_, Field::Customer) => {
            "customer customername client clientname promoter kunde veranstalter cliente"
        }
        (_, Field::ArtistCode) => "artistcode artistid artistnumber artistno",
        (_, Field::CustomerCode) => {
            "customercode customerid customernumber customerno clientcode kundennummer kundennr"
        }
        (_, Field::Start) => {
            "startdate eventdate date datum fecha startdatum datededebut fechadeinicio start starts begin beginn \
             debut inicio when from von starttime"
        }
        (_, Field::StartTime) => {
            "starttime start starts begin beginn startzeit uhrzeit time from von heurededebut debut heure \
             horadeinicio inicio hora"
        }
        (_, Field::End) => {
            "enddate enddatum datedefin fechadefin end ends finish ende fin until to bis endtime"
        }
        (_, Field::EndTime) => {
            "endtime end ends finish ende endzeit until to bis heuredefin horadefin fin"
        }
        (_, Field::Venue) => {
            "venue location place where veranstaltungsort spielstatte ort lieu salle lugar sala"
        }
        (_, Field::Fee) => {
            "fee price amount gage honorar betrag preis cachet montant prix tarifa cache importe precio"
        }
        (_, Field::Steps) => "steps",
        (_, Field::Step(StepId::INVOICED)) => "billed berechnet facture facturado",
        (_, Field::Step(StepId::PAID)) => "bezahlt paye pagado",
        _ => "",
    }
}

const MIDDLE_NAMES: &str = "middlename additionalname weiterevornamen";

/// A header without case, accents, spacing, punctuation or a unit in brackets.
fn normal(header: &str) -> String {
    let name = header.split(['(', '[']).find(|part| !part.trim().is_empty()).unwrap_or_default();
    fold(name).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// A header row, and the fields found in it.
#[derive(Clone)]
pub struct Columns {
    pub line: u64,
    pub headers: Vec<String>,
    pub fields: Vec<(Field, usize)>,
    pub middle_name: Option<usize>,
}

impl Columns {
    /// Reads a row as headers. What the user mapped comes before the usual names.
    pub fn read(row: &Row, list: List, steps: &Steps, map: &[(Field, String)]) -> Self {
        let headers: Vec<String> = row.cells().map(str::to_owned).collect();
        let mut columns = Self { line: row.line, headers, fields: Vec::new(), middle_name: None };
        for (field, header) in map {
            let exact = columns.headers.iter().position(|other| other == header.trim());
            let index = exact
                .or_else(|| columns.headers.iter().position(|other| fold(other) == fold(header)));
            columns
                .fields
                .extend(index.filter(|_| !header.is_empty()).map(|index| (*field, index)));
        }
        for field in steps.importable(list) {
            if !map.iter().any(|(mapped, _)| *mapped == field) {
                let own = if let Field::Step(step) = field {
                    normal(steps.name(step))
                } else {
                    String::new()
                };
                let found =
                    columns.unused(&own).or_else(|| columns.unused(usual_names(list, field)));
                columns.fields.extend(found.map(|index| (field, index)));
            }
        }
        if !map.iter().any(|(field, _)| *field == Field::Name) {
            columns.settle_name_parts();
        }
        columns.middle_name =
            columns.index(Field::FirstName).and_then(|_| columns.unused(MIDDLE_NAMES));
        columns
    }

    /// Beside a first name, "Nom" is the last name; beside a last name, "Nombre" is the first.
    fn settle_name_parts(&mut self) {
        let header = |field| self.index(field).map(|index| normal(&self.headers[index]));
        let (name, first, last) =
            (header(Field::Name), header(Field::FirstName), header(Field::LastName));
        let part = match (name.as_deref(), first.as_deref(), last) {
            (Some("nom"), Some(_), None) | (Some("name"), Some("vorname"), None) => Field::LastName,
            (Some("nombre"), None, Some(_)) => Field::FirstName,
            _ => return,
        };
        self.fields
            .iter_mut()
            .filter(|(field, _)| *field == Field::Name)
            .for_each(|(field, _)| *field = part);
    }

    fn unused(&self, names: &str) -> Option<usize> {
        let headers: Vec<String> = self.headers.iter().map(|header| normal(header)).collect();
        names.split_whitespace().find_map(|name| {
            (0..headers.len()).find(|&index| headers[index] == name && !self.is_used(index))
        })
    }

    pub fn index(&self, field: Field) -> Option<usize> {
        self.fields.iter().find(|(other, _)| *other == field).map(|(_, index)| *index)
    }

    pub fn is_used(&self, index: usize) -> bool {
        self.middle_name == Some(index) || self.fields.iter().any(|(_, other)| *other == index)
    }

    /// How a message names a column.
    pub fn label(&self, index: usize) -> String {
        match self.headers.get(index).map(|header| quoted(header)) {
            Some(header) if header != "\"\"" => header[1..header.len() - 1].to_owned(),
            _ => format!("column {}", index + 1),
        }
    }

    /// Refuses headers that leave the name unknown, or that the user's mapping does not fit.
    pub fn check(
        &self,
        list: List,
        steps: &Steps,
        map: &[(Field, String)],
    ) -> Result<(), ImportError> {
        let found = || {
            self.headers.iter().take(30).map(|header| quoted(header)).collect::<Vec<_>>().join(", ")
        };
        for (field, header) in map {
            if !steps.importable(list).contains(field) {
                return Err(ImportError::Refused(format!(
                    "{} cannot be imported into {}",
                    field.name(),
                    list.name()
                )));
            }
            if !header.is_empty() && self.index(*field).is_none() {
                return Err(ImportError::at(
                    self.line,
                    format!("no column is called {}; there are {}", quoted(header), found()),
                ));
            }
        }
        let needed: &[&[Field]] = match list {
            List::Bookings => &[&[Field::Artist], &[Field::Customer], &[Field::Start]],
            _ => &[&[Field::Name, Field::FirstName, Field::LastName, Field::Company]],
        };
        if let Some([field, ..]) =
            needed.iter().find(|any| any.iter().all(|field| self.index(*field).is_none()))
        {
            let (name, label) = (field.name(), field.label());
            let reason = format!(
                "no column holds the {name} among {}; head one {label:?}, or use --map {name}=HEADER",
                found()
            );
            return Err(ImportError::at(self.line, reason));
        }
        let twin = |index: usize| {
            (0..self.headers.len()).any(|other| {
                other != index && normal(&self.headers[other]) == normal(&self.headers[index])
            })
        };
        match self.money() {
            Some((field, index))
                if twin(index) && !map.iter().any(|(mapped, _)| *mapped == field) =>
            {
                let reason = format!(
                    "more than one column could be the {0} among {1}; choose with --map {0}=HEADER",
                    field.name(),
                    found()
                );
                Err(ImportError::at(self.line, reason))
            }
            _ => Ok(()),
        }
    }

    /// The one column of amounts.
    pub fn money(&self) -> Option<(Field, usize)> {
        self.fields.iter().copied().find(|(field, _)| matches!(field, Field::Balance | Field::Fee))
    }
}
