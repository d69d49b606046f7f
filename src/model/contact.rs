//! What the lists of people and firms have in common.

use super::{Field, FieldSpec, FormGroup, Likeness, Pass, field_spec::text};

pub const FIRST_NAME: FieldSpec =
    text("First name").headed("firstname givenname forename first vorname prenom");
pub const LAST_NAME: FieldSpec = text("Last name").headed(
    "lastname surname familyname last nachname familienname nomdefamille apellidos apellido",
);
pub const EMAIL: FieldSpec = text("Email").keyboard("email").headed(
    "email emailaddress email1value mainemail primaryemail mail emailadresse courriel adresseemail \
     correo correoelectronico",
);
pub const PHONE: FieldSpec = text("Phone").keyboard("tel").headed(
    "phone phonenumber phone1value mainphone primaryphone telephone tel telefon telefonnummer telefono \
     phonenumbers businessphone mobilephone mobile mobilenumber homephone",
);
pub const OTHER_PHONE: FieldSpec = text("Other phone").keyboard("tel").headed(
    "otherphone phone2 phone2value altphone alternatephone secondphone mobilephone mobile \
     mobilenumber cell cellphone mobil mobiltelefon handy portable movil homephone",
);
pub const WEBSITE: FieldSpec = text("Website")
    .keyboard("url")
    .headed("website web webpage homepage url website1value webseite siteweb sitioweb paginaweb");
pub const STREET: FieldSpec = text("Street").multiline().headed(
    "street streetaddress addressline1 address1 billingstreet billingaddressline1 poaddressline1 \
     businessstreet address1street homestreet strasse rue calle billingaddress address anschrift adresse \
     direccion",
);
pub const POSTCODE: FieldSpec = text("Postcode").headed(
    "postcode postalcode zip zipcode billingpostalcode billingzip popostalcode businesspostalcode \
     address1postalcode homepostalcode plz postleitzahl codepostal codigopostal",
);
pub const CITY: FieldSpec = text("City").headed(
    "city billingcity pocity town businesscity address1city homecity ort stadt wohnort ville ciudad poblacion",
);
pub const REGION: FieldSpec = text("Region").headed(
    "region state stateprovince province county billingstate poregion businessstate address1region \
     homestate bundesland kanton provincia",
);
pub const COUNTRY: FieldSpec = text("Country").headed(
    "country billingcountry pocountry countryregion businesscountryregion address1country land pays pais",
);
pub const TAX_ID: FieldSpec = text("Tax ID")
    .headed("taxid vatnumber vatid vatno taxnumber ustidnr ustid steuernummer numerodetva nif cif");
pub const NOTES: FieldSpec = text("Notes").prose().headed(
    "notes note comments comment remarks memo notizen bemerkung bemerkungen remarques commentaire notas comentarios",
);

pub const ADDRESS: FormGroup =
    FormGroup::Folded("Address", &["street", "postcode", "city", "region", "country"]);

pub const NEEDED: &[&[Field]] =
    &[&[Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY]];

pub const PASSES: &[Pass] = &[
    Pass::by(&[Field::NAME, Field::CODE, Field::EMAIL], Likeness::Same),
    Pass { row_has: &[Field::CODE], ..Pass::by(&[Field::NAME, Field::CODE], Likeness::Same) },
    Pass {
        row_has: &[Field::EMAIL],
        row_lacks: &[Field::CODE],
        ..Pass::by(&[Field::NAME, Field::EMAIL], Likeness::Same)
    },
    Pass { row_lacks: &[Field::CODE], ..Pass::by(&[Field::NAME], Likeness::NameAlone) },
    Pass { record_lacks: &[Field::CODE], ..Pass::by(&[Field::NAME], Likeness::NameAlone) },
    Pass { row_has: &[Field::CODE], ..Pass::by(&[Field::CODE], Likeness::CodeAlone) },
];
