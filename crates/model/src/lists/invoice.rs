//! The list of invoices. What an invoice itself says is in `invoicing`.

use chrono::NaiveDate;

use super::contact;
use crate::{
    schema::{
        Behaviour, ExportFormat, Field,
        FieldOrigin::Maintained,
        List, ListSpec, MatchKind, MatchPass, Member, Party, Reference, Value,
        field_spec::{flag, moment, money, number, text},
        fields,
    },
    values::Money,
};

fields! {
    /// What the list shows of an invoice, a draft or a credit note. A credit note's amounts are
    /// below zero.
    Invoice {
        number: String => text("Number").origin(Maintained).indexed().headers(NUMBER_HEADERS),
        customer: Party => text("Customer").origin(Maintained).required().indexed().grouped()
            .headers(CUSTOMER_HEADERS),
        date: NaiveDate => moment("Date").origin(Maintained).indexed().headers(DATE_HEADERS),
        due: NaiveDate => moment("Due").origin(Maintained).indexed().headers(DUE_HEADERS),
        net: Money => money("Net").origin(Maintained).not_imported(),
        tax: Money => money("Tax").origin(Maintained).not_imported(),
        total: Money => money("Total").origin(Maintained).indexed().headers(TOTAL_HEADERS),
        outstanding: Money => money("Outstanding").origin(Maintained).indexed()
            .headers(OUTSTANDING_HEADERS),
        stage: String => text("Status").origin(Maintained).required().indexed().grouped()
            .one_of(&Invoice::STAGES).exported_as("status").not_imported(),
        subject: String => text("Subject").origin(Maintained).not_in_files(),
        draft: bool => flag("Draft").origin(Maintained).internal().not_in_files(),
        customer_id => number("Customer").origin(Maintained).internal().not_in_files(),
        // Another program issued it, so the book has no document for it.
        imported: bool => flag("Imported").origin(Maintained).not_in_files(),
        customer_code => text("Customer’s code").import_only().headers(CUSTOMER_CODE_HEADERS),
        side => contact::SIDE,
        currency => contact::CURRENCY,
    }
}

pub(super) static INVOICES: ListSpec = ListSpec {
    name: "invoices",
    noun: "invoice",
    title: "Invoices",
    fields: FIELDS,
    primary: Field::NUMBER,
    amount: Some(Field::TOTAL),
    void: Some(Field::DRAFT),
    accounts: None,
    references: &[Reference {
        list: List::Customers,
        name: Field::CUSTOMER,
        id: Field::CUSTOMER_ID,
        code: Field::CUSTOMER_CODE,
    }],
    form: &[],
    needed: &[
        &[Field::NUMBER],
        &[Field::CUSTOMER],
        &[Field::DATE],
        &[Field::TOTAL, Field::OUTSTANDING],
    ],
    passes: &[MatchPass::by(&[Field::NUMBER], MatchKind::Same)],
    formats: &[ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Json],
};

const NUMBER_HEADERS: &str = "invoicenumber invoiceno invoicenr invoicenum invno rechnungsnummer \
    rechnungsnr rechnungnr renr belegnummer belegnr belegfeld1 numerodefacture numerofacture \
    ndefacture nodefacture nfacture nofacture numerodefactura numerofactura ndefactura nodefactura \
    nfactura nofactura numfactura factuurnummer documentnumber documentno docnumber number num \
    nummer numero invoice rechnung facture factura no nr n numerodepiece npiece reference ref";
const CUSTOMER_HEADERS: &str = "customer customername customerfullname contactname client \
    clientname kunde kundenname nomduclient nomclient cliente nombrecliente nombredelcliente \
    razonsocial raisonsociale contact kontakt geschaftspartner rechnungsempfanger empfanger \
    beschriftung kontobeschriftung accountname companyname company firma klant tiers name nom \
    nombre billto to";
const CUSTOMER_CODE_HEADERS: &str = "customercode customerid customernumber customerno clientcode \
    kundennummer kundennr kdnr debitorennummer codeclient codigocliente ac accountreference konto";
const DATE_HEADERS: &str = "invoicedate issuedate dateissued rechnungsdatum belegdatum \
    datedefacture datefacture datedefacturation datedemission fechadefactura fechafactura \
    fechadeemision fechaemision fechadeexpedicion factuurdatum date datum fecha transactiondate \
    documentdate";
const DUE_HEADERS: &str = "duedate datedue dueon falligkeit falligkeitsdatum falligam fallig \
    faelligkeit faelligam zahlbarbis datedecheance dateecheance echeance fechadevencimiento \
    fechavencimiento vencimiento vervaldatum";
const TOTAL_HEADERS: &str = "invoicetotal totalgross grossamount gross grandtotal bruttobetrag \
    gesamtbetragbrutto betragbrutto brutto rechnungsbetrag totalttc montantttc ttc totalfactura \
    importetotal total totalamount gesamtbetrag montanttotal invoiceamount originalamount amount \
    betrag umsatz montant importe totaal";
/// Xero's "Due" is an amount, beside a "Due Date". Without one, the due date takes that column.
const OUTSTANDING_HEADERS: &str = "outstanding outstandingamount amountoutstanding \
    invoiceamountdue amountdue dueamount openbalance balancedue openamount os offenerbetrag offen \
    restbetrag opbetrag resteapayer restedu restantdu montantdu soldedu importependiente \
    pendientedecobro pendiente saldopendiente openstaand balance saldo solde due";

impl Invoice {
    pub const DRAFT: &str = "Draft";
    pub const OPEN: &str = "Open";
    pub const PART_PAID: &str = "Part paid";
    pub const PAID: &str = "Paid";
    pub const CREDITED: &str = "Credited";
    pub const CREDIT_NOTE: &str = "Credit note";
    pub const WRITTEN_OFF: &str = "Written off";
    pub const STAGES: [&str; 7] = [
        Self::DRAFT,
        Self::OPEN,
        Self::PART_PAID,
        Self::PAID,
        Self::CREDITED,
        Self::CREDIT_NOTE,
        Self::WRITTEN_OFF,
    ];

    /// Another program's invoice, with what follows from its total and from what is outstanding.
    /// Its tax was that program's to report, so here it has none.
    pub fn into_imported(self) -> Self {
        let stage = if self.outstanding == Money::ZERO {
            Self::PAID
        } else if self.outstanding == self.total {
            Self::OPEN
        } else {
            Self::PART_PAID
        };
        Self { net: self.total, tax: Money::ZERO, stage: stage.into(), imported: true, ..self }
    }

    /// Whether this is an issued invoice that has not been credited in full.
    pub fn stands(&self) -> bool {
        !matches!(self.stage.as_str(), Self::DRAFT | Self::CREDITED | Self::CREDIT_NOTE)
    }

    pub fn can_be_credited(&self) -> bool {
        self.stands() && !self.imported
    }
}

impl Behaviour for Invoice {
    fn name(&self) -> &str {
        &self.number
    }

    fn title(&self) -> String {
        match self.stage.as_str() {
            Self::DRAFT => format!("Draft for {}", self.customer.name),
            Self::CREDIT_NOTE => format!("Credit note {}", self.number),
            _ => format!("Invoice {}", self.number),
        }
    }

    fn derived(&self, field: Field) -> Option<Value> {
        match field {
            Field::CUSTOMER_ID => Some(self.customer.id.value()),
            _ => None,
        }
    }

    fn derived_mut(&mut self, field: Field) -> Option<&mut dyn Member> {
        match field {
            Field::CUSTOMER_ID => Some(&mut self.customer.id),
            _ => None,
        }
    }
}
