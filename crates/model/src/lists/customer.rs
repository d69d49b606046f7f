//! The list of customers.

use super::{contact, standing::Standing};
use crate::{
    schema::{
        Accounts, Behaviour, ExportFormat, Field, FieldOrigin, FieldProblem, FormGroup,
        InvalidValue, ListSpec, Value,
        field_spec::{flag, money, text},
        fields,
    },
    settings::Language,
    values::{MOST_DAYS_TO_PAY, Money, TaxTreatment},
};

fields! {
    /// Someone we send invoices to. The balance is the opening balance plus the ledger, and is
    /// positive when they owe us.
    Customer {
        code: String => text("Code").indexed().headers(CODE_HEADERS),
        name: String => text("Name").required().indexed().headers(NAME_HEADERS),
        company: String => contact::COMPANY.indexed(),
        email: String => contact::EMAIL.indexed(),
        phone: String => contact::PHONE.indexed(),
        city: String => contact::CITY.indexed().grouped(),
        country: String => contact::COUNTRY.indexed().grouped(),
        notes: String => contact::NOTES,
        favourite: bool => flag("Favourite").indexed()
            .headers("favourite favorite starred favorit favori favorito"),
        balance: Money => money("Balance").origin(FieldOrigin::Maintained).indexed().headers(BALANCE_HEADERS),
        opening_balance: Money => money("Opening balance").unsorted().not_in_files()
            .hint(OPENING_HINT),
        status => text("Status").origin(FieldOrigin::Computed).one_of(&Standing::LABELS).grouped()
            .not_in_files(),
        first_name => contact::FIRST_NAME.import_only(),
        last_name => contact::LAST_NAME.import_only(),
        contact: String => text("Contact").headers(CONTACT_HEADERS),
        other_phone: String => contact::OTHER_PHONE,
        website: String => contact::WEBSITE,
        street: String => contact::STREET,
        postcode: String => contact::POSTCODE.partially_indexed(),
        region: String => contact::REGION.grouped(),
        tax_id: String => contact::TAX_ID,
        middle_name => contact::MIDDLE_NAME,
        street_lines => contact::STREET_LINES,
        house_number => contact::HOUSE_NUMBER,
        debit => text("Debit").import_only()
            .headers("debit debits dr debitbalance soll saldosoll debe debet dare"),
        credit => text("Credit").import_only()
            .headers("credit credits cr creditbalance haben saldohaben haber kredit avere"),
        side => contact::SIDE,
        currency => contact::CURRENCY,
        invoice_email: String => text("Email for invoices").keyboard("email").exact_header(),
        invoice_language: String => text("Language of invoices").one_of(&Language::LABELS)
            .exact_header(),
        invoice_terms: String => text("Days to pay").keyboard("numeric").hint(TERMS_HINT)
            .exact_header(),
        tax_treatment: String => text("Tax treatment").one_of(&TaxTreatment::LABELS).exact_header(),
        exemption_reason: String => text("Reason for no tax").exact_header(),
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
        FormGroup::Open(&[Field::NAME, Field::COMPANY, Field::CODE, Field::EMAIL, Field::PHONE]),
        contact::ADDRESS,
        FormGroup::Folded(
            "Invoices",
            &[
                Field::INVOICE_EMAIL,
                Field::INVOICE_LANGUAGE,
                Field::INVOICE_TERMS,
                Field::TAX_TREATMENT,
                Field::EXEMPTION_REASON,
            ],
        ),
        FormGroup::Rest("More details"),
        FormGroup::Open(&[Field::OPENING_BALANCE, Field::NOTES, Field::FAVOURITE]),
    ],
    needed: contact::NEEDED,
    passes: contact::PASSES,
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json],
};

const CODE_HEADERS: &str = "code customercode customerid customernumber customerno accountnumber \
    accountno accountcode clientid clientcode clientnumber kundennummer kundennr kdnr codeclient \
    numeroclient noclient codigocliente codigo id reference ref number no nr nummer numero konto \
    debitor debitorennummer ac accountreference klantnummer kundnummer codice";
const NAME_HEADERS: &str = "name customername customerfullname customer displayname contactname \
    fullname clientname client accountname kunde kundenname nomcomplet nomduclient nombrecompleto \
    cliente nom nombre customerdisplayname nameadressattypunternehmen nameadressattypkeineangabe \
    beschriftung kontobezeichnung ragionesociale razonsocial nome naam klant klantnaam namn kund \
    kundnamn navn nazwa klient";
const BALANCE_HEADERS: &str = "balance openbalance currentbalance balancedue balancetotal \
    accountbalance outstandingbalance outstanding amountdue amountowed saldo kontostand \
    offenerbetrag solde openingbalance receivables closingbalance totaldue openstaand";
const CONTACT_HEADERS: &str = "contact contactperson contactname attention attn ansprechpartner \
    interlocuteur contacto primarycontact billingattention contactpersoon kontaktperson referente";

const OPENING_HINT: &str = "What they owed before the first entry; {credit} if we owed them.";

const TERMS_HINT: &str = "Left blank, the agency’s.";

/// The customer's defaults for invoices. Where one is `None`, the agency's applies.
impl Customer {
    pub fn language(&self) -> Option<Language> {
        Language::named(&self.invoice_language)
    }

    pub fn treatment(&self) -> Option<TaxTreatment> {
        TaxTreatment::named(&self.tax_treatment)
    }

    /// The number of days that the customer has to pay.
    pub fn terms(&self) -> Option<u16> {
        self.invoice_terms.trim().parse().ok().filter(|days| *days <= MOST_DAYS_TO_PAY)
    }
}

impl Behaviour for Customer {
    fn name(&self) -> &str {
        &self.name
    }

    fn tidy(&mut self) -> Result<(), FieldProblem> {
        let refuse = |field, reason| Err(FieldProblem { field, reason });
        let unknown = |labels: &[&str]| InvalidValue::NotOneOf(labels.join(", "));
        if !self.invoice_language.is_empty() {
            let Some(language) = self.language() else {
                return refuse(Field::INVOICE_LANGUAGE, unknown(&Language::LABELS));
            };
            self.invoice_language = language.label().into();
        }
        if !self.tax_treatment.is_empty() {
            let Some(treatment) = self.treatment() else {
                return refuse(Field::TAX_TREATMENT, unknown(&TaxTreatment::LABELS));
            };
            self.tax_treatment = treatment.label().into();
        }
        if !self.invoice_terms.is_empty() && self.terms().is_none() {
            return refuse(Field::INVOICE_TERMS, InvalidValue::BadTerms { most: MOST_DAYS_TO_PAY });
        }
        Ok(())
    }

    fn derived(&self, field: Field) -> Option<Value> {
        match field {
            Field::STATUS => Some(Value::text(Standing::of(self.balance).label())),
            _ => None,
        }
    }
}
