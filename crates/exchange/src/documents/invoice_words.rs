//! An invoice's own words, in English, German, French and Spanish.

use greenroom_model::{Document, DocumentKind, Language, TaxTreatment};

/// A word or a phrase in each language, in the order of [`Language`].
#[derive(Clone, Copy)]
pub struct Phrase([&'static str; 4]);

impl Phrase {
    pub fn of(self, language: Language) -> &'static str {
        self.0[language as usize]
    }
}

pub const DRAFT: Phrase = Phrase(["Draft", "Entwurf", "Brouillon", "Borrador"]);
pub const NUMBER: Phrase = Phrase(["Number", "Nummer", "Numéro", "Número"]);
pub const DATE: Phrase = Phrase(["Date", "Datum", "Date", "Fecha"]);
pub const DUE: Phrase = Phrase(["Due", "Fällig am", "Échéance", "Vencimiento"]);
pub const REFERENCE: Phrase =
    Phrase(["Your reference", "Ihr Zeichen", "Votre référence", "Su referencia"]);
pub const SUPPLY_DATE: Phrase =
    Phrase(["Date of supply", "Leistungsdatum", "Date de prestation", "Fecha de operación"]);
pub const SUPPLY_PERIOD: Phrase = Phrase([
    "Period of supply",
    "Leistungszeitraum",
    "Période de prestation",
    "Periodo de operación",
]);
pub const VAT_NUMBER: Phrase = Phrase(["VAT no.", "USt-IdNr.", "N° TVA", "NIF"]);
pub const TAX_NUMBER: Phrase = Phrase(["Tax ID", "Steuernummer", "N° fiscal", "NIF"]);
pub const DESCRIPTION: Phrase = Phrase(["Description", "Leistung", "Désignation", "Concepto"]);
pub const QUANTITY: Phrase = Phrase(["Qty", "Menge", "Qté", "Cant."]);
pub const PRICE: Phrase = Phrase(["Price", "Preis", "Prix HT", "Precio"]);
pub const TAX: Phrase = Phrase(["Tax", "USt.", "TVA", "IVA"]);
pub const AMOUNT: Phrase = Phrase(["Amount", "Betrag", "Montant HT", "Importe"]);
pub const NET: Phrase = Phrase(["Net", "Netto", "Total HT", "Base imponible"]);
pub const ON: Phrase = Phrase(["on", "auf", "sur", "sobre"]);
pub const TOTAL: Phrase = Phrase(["Total", "Gesamtbetrag", "Total TTC", "Total"]);
pub const PREPAID: Phrase = Phrase(["Already paid", "Bereits bezahlt", "Déjà réglé", "Ya pagado"]);
pub const PAYABLE: Phrase = Phrase(["To pay", "Zu zahlen", "Reste à payer", "Pendiente de pago"]);
pub const PLEASE_PAY: Phrase = Phrase([
    "Please pay {amount} by {date}, quoting {number}.",
    "Bitte überweisen Sie {amount} bis zum {date} unter Angabe von {number}.",
    "Merci de régler {amount} au plus tard le {date}, en indiquant {number}.",
    "Le rogamos abone {amount} a más tardar el {date}, indicando {number}.",
]);
pub const SCAN: Phrase = Phrase([
    "Or scan the code with your bank’s app.",
    "Oder scannen Sie den Code mit Ihrer Banking-App.",
    "Ou scannez le code avec l’application de votre banque.",
    "O escanee el código con la aplicación de su banco.",
]);
pub const FOLLOWS: Phrase = Phrase([
    "Earlier invoices",
    "Vorherige Rechnungen",
    "Factures précédentes",
    "Facturas anteriores",
]);
pub const CREDITS: Phrase = Phrase([
    "This corrects the invoice",
    "Korrektur zur Rechnung",
    "Avoir sur la facture",
    "Rectifica la factura",
]);
pub const PAGE: Phrase = Phrase([
    "Page {page} of {pages}",
    "Seite {page} von {pages}",
    "Page {page} sur {pages}",
    "Página {page} de {pages}",
]);

pub const DEPOSIT_ON_FEE: Phrase = Phrase([
    "Deposit on a fee of {fee}",
    "Anzahlung auf eine Gage von {fee}",
    "Acompte sur un cachet de {fee}",
    "Anticipo sobre un caché de {fee}",
]);
pub const BILLED_BEFORE: Phrase = Phrase([
    "Fee {fee}, of which {before} was billed earlier",
    "Gage {fee}, davon {before} bereits berechnet",
    "Cachet de {fee}, dont {before} déjà facturés",
    "Caché de {fee}, del que ya se facturaron {before}",
]);
pub const DEPOSIT_TAXED_ANEW: Phrase = Phrase([
    "Deposit {number}, taxed anew",
    "Anzahlung {number}, steuerlich neu berechnet",
    "Acompte {number}, TVA recalculée",
    "Anticipo {number}, con el IVA recalculado",
]);
pub const DEPOSIT_TAKEN_OFF: Phrase = Phrase([
    "Less deposit {number} as billed",
    "Abzüglich Anzahlung {number} wie berechnet",
    "Déduction de l’acompte {number} tel que facturé",
    "Menos el anticipo {number} según se facturó",
]);
pub const DEPOSITS: Phrase = Phrase([
    "Deposits already billed and deducted",
    "Bereits berechnete und abgezogene Anzahlungen",
    "Acomptes déjà facturés et déduits",
    "Anticipos ya facturados y deducidos",
]);
pub const DEPOSIT_OF_DATE: Phrase = Phrase([
    "Deposit invoice {number} of {date}",
    "Anzahlungsrechnung {number} vom {date}",
    "Facture d’acompte {number} du {date}",
    "Factura de anticipo {number} del {date}",
]);
pub const THIS_INVOICE: Phrase =
    Phrase(["This invoice", "Diese Rechnung", "La présente facture", "Esta factura"]);
pub const WITH_DEPOSITS: Phrase = Phrase([
    "In all, with the deposits",
    "Insgesamt, mit Anzahlungen",
    "Total, acomptes compris",
    "Total, anticipos incluidos",
]);
pub const RATE: Phrase = Phrase(["Rate", "Satz", "Taux", "Tipo"]);
pub const GROSS: Phrase = Phrase(["Total", "Brutto", "Total TTC", "Total"]);

pub const REVERSE_CHARGE: Phrase = Phrase([
    "Reverse charge: the customer accounts for the tax.",
    "Steuerschuldnerschaft des Leistungsempfängers.",
    "Autoliquidation : la TVA est due par le preneur.",
    "Inversión del sujeto pasivo.",
]);
pub const OUTSIDE_SCOPE: Phrase = Phrase([
    "Outside the scope of VAT.",
    "Nicht steuerbare Leistung.",
    "Opération hors du champ d’application de la TVA.",
    "Operación no sujeta a IVA.",
]);

/// What stands in place of a rate, for a treatment that has none.
pub fn in_place_of_rate(treatment: TaxTreatment) -> Option<Phrase> {
    let word = match treatment {
        TaxTreatment::Taxed => return None,
        TaxTreatment::Exempt => ["Exempt", "Steuerfrei", "Exonéré", "Exento"],
        TaxTreatment::ReverseCharge => {
            ["Reverse charge", "Reverse Charge", "Autoliquidation", "Inv. sujeto pasivo"]
        }
        TaxTreatment::OutsideScope => {
            ["Outside scope", "Nicht steuerbar", "Hors champ", "No sujeto"]
        }
    };
    Some(Phrase(word))
}

pub fn title(document: &Document) -> &'static str {
    let word = match document.kind {
        DocumentKind::Invoice => ["Invoice", "Rechnung", "Facture", "Factura"],
        DocumentKind::Deposit => {
            ["Deposit invoice", "Anzahlungsrechnung", "Facture d’acompte", "Factura de anticipo"]
        }
        DocumentKind::Final => {
            ["Final invoice", "Schlussrechnung", "Facture de solde", "Factura final"]
        }
        // In German tax law, a Gutschrift is an invoice that the customer writes.
        DocumentKind::CreditNote => {
            ["Credit note", "Rechnungskorrektur", "Avoir", "Factura rectificativa"]
        }
    };
    Phrase(word).of(document.draft.language)
}
