//! What the lists of people and firms have in common.
//!
//! An import also knows these headers with a word such as "Billing" or "privat" before or after.

use crate::schema::{
    Field, FieldSpec, FormGroup, MatchKind, MatchPass, TextShape, field_spec::text,
};

pub const COMPANY: FieldSpec = text("Company").headers(
    "company companyname organization organisation organizationname organization1name business \
     businessname firma firmenname unternehmen societe entreprise raisonsociale empresa compania \
     azienda bedrijf bedrijfsnaam foretag",
);
pub const FIRST_NAME: FieldSpec = text("First name").headers(
    "firstname givenname forename first vorname prenom voornaam fornamn fornavn imie primeironome",
);
pub const MIDDLE_NAME: FieldSpec = text("Middle name")
    .import_only()
    .headers("middlename additionalname weiterevornamen tussenvoegsel");
pub const LAST_NAME: FieldSpec = text("Last name").headers(
    "lastname surname familyname last nachname familienname nomdefamille apellidos apellido \
     cognome achternaam efternamn efternavn etternavn nazwisko sobrenome apelido \
     nameadressattypnaturlperson",
);
pub const EMAIL: FieldSpec = text("Email").shaped(TextShape::Email).headers(
    "email emailaddress email1value mainemail primaryemail mail emailadresse courriel \
     adresseemail correo correoelectronico emailid emailadres epost adressedemessagerie",
);
pub const PHONE: FieldSpec = text("Phone").shaped(TextShape::Phone).headers(
    "phone phonenumber phone1value mainphone primaryphone telephone tel telefon telefonnummer \
     telefono phonenumbers businessphone mobilephone mobile mobilenumber homephone telefoon \
     telefone tlf contactnumber",
);
pub const OTHER_PHONE: FieldSpec = text("Other phone").shaped(TextShape::Phone).headers(
    "otherphone phone2 phone2value altphone alternatephone secondphone mobilephone mobile \
     mobilenumber cell cellphone mobil mobiltelefon handy portable movil homephone mobiel \
     cellulare celular telephonemobile telefonomovil",
);
pub const WEBSITE: FieldSpec = text("Website").shaped(TextShape::Link).headers(
    "website web webpage homepage url website1value webseite internet siteweb pageweb sitioweb \
     paginaweb sitoweb hemsida",
);
pub const STREET: FieldSpec = text("Street").shaped(TextShape::Place).multiline().headers(
    "street streetaddress addressline1 address1 street1 line1 strasse rue calle address anschrift \
     adresse direccion indirizzo adres straat adress gatuadress ulica endereco morada adresse1",
);
pub const STREET_LINES: FieldSpec =
    text("More address lines").shaped(TextShape::Place).import_only().headers(
        "addressline2 address2 street2 line2 aptsuite suite building extendedaddress strasse2 \
         adresszusatz adresse2 rue2 complementdadresse addressline3 address3 street3 line3 \
         strasse3 addressline4 address4 street4",
    );
pub const HOUSE_NUMBER: FieldSpec = text("House number")
    .shaped(TextShape::Place)
    .import_only()
    .headers("hausnummer hausnr huisnummer");
pub const POSTCODE: FieldSpec = text("Postcode").shaped(TextShape::Place).headers(
    "postcode postalcode zip zipcode zippostalcode postalzipcode billingcode shippingcode plz \
     postleitzahl codepostal codigopostal cp cap cep postnummer postnr kodpocztowy pincode",
);
pub const CITY: FieldSpec = text("City").shaped(TextShape::Place).headers(
    "city town towncity citytown locality suburb ort stadt wohnort ville ciudad poblacion \
     localidad citta comune plaats woonplaats stad postort poststed miasto cidade",
);
pub const REGION: FieldSpec = text("Region").shaped(TextShape::Place).headers(
    "region state stateprovince provincestate stateregion province county bundesland kanton \
     provincia provincie",
);
pub const COUNTRY: FieldSpec = text("Country")
    .shaped(TextShape::Place)
    .headers("country countryregion land landregion pays paysregion pais paese nazione kraj");
pub const TAX_ID: FieldSpec = text("Tax ID").headers(
    "taxid vatnumber vatid vatno taxnumber ustidnr ustid steuernummer numerodetva nif cif euustid \
     vatregno taxregistrationnumber tvaintracommunautaire partitaiva piva btwnummer nip gstin abn",
);
pub const NOTES: FieldSpec = text("Notes").long_text().headers(
    "notes note comments comment remarks memo notizen bemerkung bemerkungen remarques commentaire \
     notas comentarios privatenotes notiz opmerkingen anteckningar uwagi observaciones",
);
pub const CURRENCY: FieldSpec = text("Currency").import_only().headers(
    "currency currencycode ccy curr wahrung waehrung wkz devise monnaie moneda divisa valuta \
     moeda waluta",
);
pub const SIDE: FieldSpec = text("Debit or credit")
    .import_only()
    .headers("sh sollhaben sollhabenkennzeichen drcr crdr dc debitcredit sens");

pub const ADDRESS: FormGroup = FormGroup::Folded(
    "Address",
    &[Field::STREET, Field::POSTCODE, Field::CITY, Field::REGION, Field::COUNTRY],
);

/// An imported file must have a column for some name.
pub const NEEDED: &[&[Field]] =
    &[&[Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY]];

/// An import pairs people and firms by their name, code and email.
pub const PASSES: &[MatchPass] = &[
    MatchPass::by(&[Field::NAME, Field::CODE, Field::EMAIL], MatchKind::Same),
    MatchPass {
        row_has: &[Field::CODE],
        ..MatchPass::by(&[Field::NAME, Field::CODE], MatchKind::Same)
    },
    MatchPass {
        row_has: &[Field::EMAIL],
        row_lacks: &[Field::CODE],
        ..MatchPass::by(&[Field::NAME, Field::EMAIL], MatchKind::Same)
    },
    MatchPass { row_lacks: &[Field::CODE], ..MatchPass::by(&[Field::NAME], MatchKind::NameOnly) },
    MatchPass {
        record_lacks: &[Field::CODE],
        ..MatchPass::by(&[Field::NAME], MatchKind::NameOnly)
    },
    MatchPass { row_has: &[Field::CODE], ..MatchPass::by(&[Field::CODE], MatchKind::CodeOnly) },
];
