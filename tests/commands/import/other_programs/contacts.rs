//! Names, phone numbers, addresses and notes, as address books write them.

use super::assertions::each_gives;

#[test]
fn a_phone_number_is_found_in_whichever_column_has_one() {
    each_gives(
        "customers",
        "phone other_phone",
        &[],
        &[
            (
                "Name,Business Phone,Business Fax,Home Phone,Mobile Phone\n\
                 A,,020 7946 0009,,07700 900001\n",
                &["07700 900001|"],
            ),
            (
                "Name,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value\n\
                 A,Work,020 7946 0001 ::: 020 7946 0002,,\n",
                &["020 7946 0001|020 7946 0002"],
            ),
            ("Nom;Téléphone;Portable\nA;;06 39 98 00 01\n", &["06 39 98 00 01|"]),
            ("Name,Kontakt 1\nA,+44 7700 900001\n", &["+44 7700 900001|"]),
            ("Name,Phone\nA,n/a\nB,4.47701E+11\n", &["|", "|"]),
            ("Display Name,Phone,MobilePhone\nA,,+1-555-010-0100\n", &["+1-555-010-0100|"]),
        ],
    );
}

#[test]
fn an_address_is_never_made_of_two() {
    each_gives(
        "customers",
        "street postcode city",
        &[],
        &[
            (
                "Name,Billing Address,Billing City,Billing Code,Shipping Address,Shipping City\n\
                 A,1 High St,Leeds,LS1 1AA,2 Dock Rd,Hull\n",
                &["1 High St|LS1 1AA|Leeds"],
            ),
            (
                "Name,POAddressLine1,POAddressLine2,POCity,POPostalCode,SAAddressLine1,SACity,\
                 SAPostalCode\n\
                 A,,,,,2 Dock Rd,Hull,HU1\n\
                 B,Unit 3,1 High St,Leeds,,2 Dock Rd,Hull,HU1\n",
                &["2 Dock Rd|HU1|Hull", "Unit 3\n1 High St||Leeds"],
            ),
            (
                "Name;Straße;Hausnummer;PLZ;Ort\nA;Ring;7a;01067;Dresden\n",
                &["Ring 7a|01067|Dresden"],
            ),
            (
                "Name,Business Street,Business City,Business Postal Code,Home Street,Home City,\
                 Home Postal Code\n\
                 A,,,,1 Elm Rd,York,YO1\n",
                &["1 Elm Rd|YO1|York"],
            ),
        ],
    );
}

#[test]
fn a_name_is_whole_in_any_language() {
    each_gives(
        "artists",
        "name",
        &[],
        &[
            ("Prénom;Nom\nMarie;Dupont\n", &["Marie Dupont"]),
            ("Nombre;Apellidos\nAna;García Ruiz\n", &["Ana García Ruiz"]),
            ("Nome;Cognome\nLuca;Rossi\n", &["Luca Rossi"]),
            ("Vorname;Name\nEva;Klein\n", &["Eva Klein"]),
            ("Voornaam;Achternaam\nJan;Smit\n", &["Jan Smit"]),
            ("First Name,Name\nAda,Ada Okafor\n", &["Ada Okafor"]),
        ],
    );
}

#[test]
fn a_quotation_mark_that_is_part_of_a_value_swallows_no_row() {
    each_gives(
        "customers",
        "name notes",
        &[],
        &[
            ("Name,Notes\nA,12\" single\nB,7\" single\n", &["A|12\" single", "B|7\" single"]),
            ("Name;Notes\nAl \"Big\" Reed;x\nB;y\n", &["Al \"Big\" Reed|x", "B|y"]),
        ],
    );
}

#[test]
fn their_defaults_for_invoices_are_not_taken_for_ours() {
    each_gives(
        "customers",
        "name email invoice_email invoice_language invoice_terms tax_treatment exemption_reason",
        &[],
        &[
            (
                "Name,Invoice Email,Invoice Language,Invoice Terms,Tax Treatment,Exemption Reason\n\
                 A,a@example.com,Dutch,Net 30,vat_registered,Charity\n",
                &["A|a@example.com|||||"],
            ),
            ("name,tax_treatment,invoice_terms\nA,vat_registered,Net 30\n", &["A||||||"]),
        ],
    );
}
