use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::{
    Accounts, ExportFormat, Field, FormGroup, ListSpec, Money, Origin, RecordId, Value, contact,
    field_spec::{flag, money, text},
    list_spec::{Behaviour, fields},
};

/// The id of a record that is known to be a customer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CustomerId(pub RecordId);

fields! {
    /// Someone we send invoices to. The balance is the opening one plus the ledger, and is positive
    /// when they owe us.
    Customer {
        code: String => text("Code").indexed().headed(CODE_HEADERS),
        name: String => text("Name").required().indexed().headed(NAME_HEADERS),
        company: String => contact::COMPANY.indexed(),
        email: String => contact::EMAIL.indexed(),
        phone: String => contact::PHONE.indexed(),
        city: String => contact::CITY.indexed().grouped(),
        country: String => contact::COUNTRY.indexed().grouped(),
        notes: String => contact::NOTES,
        favourite: bool => flag("Favourite").indexed().headed("favourite favorite starred favorit favori favorito"),
        balance: Money => money("Balance").origin(Origin::Kept).indexed().headed(BALANCE_HEADERS),
        opening_balance: Money => money("Opening balance").unsorted().not_in_files().hint(OPENING_HINT),
        status => text("Status").origin(Origin::Computed).one_of(&["Owes us", "Is owed", "Settled"]).grouped().not_in_files(),
        first_name => contact::FIRST_NAME.only_read(),
        last_name => contact::LAST_NAME.only_read(),
        contact: String => text("Contact").headed("contact contactperson contactname attention attn ansprechpartner interlocuteur contacto primarycontact billingattention contactpersoon kontaktperson referente"),
        other_phone: String => contact::OTHER_PHONE,
        website: String => contact::WEBSITE,
        street: String => contact::STREET,
        postcode: String => contact::POSTCODE.watched(),
        region: String => contact::REGION.grouped(),
        tax_id: String => contact::TAX_ID,
        middle_name => contact::MIDDLE_NAME,
        street_lines => contact::STREET_LINES,
        house_number => contact::HOUSE_NUMBER,
        debit => text("Debit").only_read().headed("debit debits dr debitbalance soll saldosoll debe debet dare"),
        credit => text("Credit").only_read().headed("credit credits cr creditbalance haben saldohaben haber kredit avere"),
        side => text("Debit or credit").only_read().headed("sh sollhaben sollhabenkennzeichen drcr crdr dc debitcredit sens"),
        currency => contact::CURRENCY,
    }
}

pub(super) static CUSTOMERS: ListSpec = ListSpec {
    name: "customers",
    noun: "customer",
    title: "Customers",
    fields: FIELDS,
    primary: Field::NAME,
    amount: Some(Field::BALANCE),
    void: None,
    accounts: Some(Accounts { standing: Field::STATUS, totals_table: "customer_totals" }),
    references: &[],
    form: &[
        FormGroup::Open(&["name", "company", "code", "email", "phone"]),
        contact::ADDRESS,
        FormGroup::Rest("More details"),
        FormGroup::Open(&["opening_balance", "notes", "favourite"]),
    ],
    needed: contact::NEEDED,
    passes: contact::PASSES,
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json],
};

const CODE_HEADERS: &str = "code customercode customerid customernumber customerno accountnumber accountno \
    accountcode clientid clientcode clientnumber kundennummer kundennr kdnr codeclient numeroclient noclient \
    codigocliente codigo id reference ref number no nr nummer numero konto debitor debitorennummer ac accountreference klantnummer kundnummer codice";
const NAME_HEADERS: &str = "name customername customerfullname customer displayname contactname fullname \
    clientname client accountname kunde kundenname nomcomplet nomduclient nombrecompleto cliente nom nombre \
    customerdisplayname nameadressattypunternehmen nameadressattypkeineangabe beschriftung kontobezeichnung \
    ragionesociale razonsocial nome naam klant klantnaam namn kund kundnamn navn nazwa klient";
const BALANCE_HEADERS: &str = "balance openbalance currentbalance balancedue balancetotal accountbalance \
    outstandingbalance outstanding amountdue amountowed saldo kontostand offenerbetrag solde openingbalance \
    receivables closingbalance totaldue openstaand";
const OPENING_HINT: &str = "What they owed before the first entry; {credit} if we owed them.";

impl Behaviour for Customer {
    fn name(&self) -> &str {
        &self.name
    }

    fn derived(&self, field: Field) -> Value {
        match field {
            Field::STATUS => Value::text(Standing::of(self.balance).label()),
            _ => Value::Empty,
        }
    }
}

/// Which way a balance points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    Owes,
    Owed,
    Settled,
}

impl Standing {
    pub const ALL: [Self; 3] = [Self::Owes, Self::Owed, Self::Settled];

    pub fn of(balance: Money) -> Self {
        match balance.cmp(&Money::ZERO) {
            Ordering::Greater => Self::Owes,
            Ordering::Less => Self::Owed,
            Ordering::Equal => Self::Settled,
        }
    }

    /// The name in addresses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Owes => "owes",
            Self::Owed => "owed",
            Self::Settled => "settled",
        }
    }

    pub fn label(self) -> &'static str {
        Field::STATUS.spec().choices[self as usize]
    }
}
