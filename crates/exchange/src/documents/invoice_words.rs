//! An invoice's own words, in English, German, French and Spanish.

use greenroom_model::{Document, DocumentKind, Language, Line, Money, TaxTreatment};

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
pub const TAX_ID: Phrase = Phrase(["Tax ID", "Steuer-ID", "N° fiscal", "NIF"]);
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

/// Why no tax is charged, if none is.
pub fn no_tax_reason(document: &Document) -> Option<String> {
    let reverse = Phrase([
        "Reverse charge: the customer accounts for the tax.",
        "Steuerschuldnerschaft des Leistungsempfängers.",
        "Autoliquidation : la TVA est due par le preneur.",
        "Inversión del sujeto pasivo.",
    ]);
    let own = document.draft.reason.trim();
    let language = document.draft.language;
    match document.draft.treatment {
        TaxTreatment::Taxed => None,
        TaxTreatment::Exempt | TaxTreatment::OutsideScope => Some(own.to_owned()),
        TaxTreatment::ReverseCharge => {
            Some(format!("{} {own}", reverse.of(language)).trim().to_owned())
        }
    }
}

/// The remark on a line that bills only a part of a booking's fee.
pub fn part_of_fee(line: &Line, language: Language) -> Option<String> {
    let word = match (line.booking, line.billed_before, line.left()) {
        (None, ..) | (_, Money::ZERO, Money::ZERO) => return None,
        (_, Money::ZERO, _) => [
            "Deposit on a fee of {fee}",
            "Anzahlung auf eine Gage von {fee}",
            "Acompte sur un cachet de {fee}",
            "Anticipo sobre un caché de {fee}",
        ],
        _ => [
            "Fee {fee}, of which {before} was billed earlier",
            "Gage {fee}, davon {before} bereits berechnet",
            "Cachet de {fee}, dont {before} déjà facturés",
            "Caché de {fee}, del que ya se facturaron {before}",
        ],
    };
    let formats = language.formats();
    Some(
        Phrase(word)
            .of(language)
            .replace("{fee}", &formats.money(line.fee))
            .replace("{before}", &formats.money(line.billed_before)),
    )
}
