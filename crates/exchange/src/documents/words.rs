//! An invoice's own words, in English, German, French and Spanish.

use greenroom_model::{Document, DocumentKind, Language, Line, Money, Treatment};

#[derive(Clone, Copy)]
pub struct Word([&'static str; 4]);

impl Word {
    pub fn of(self, language: Language) -> &'static str {
        self.0[language as usize]
    }
}

pub const DRAFT: Word = Word(["Draft", "Entwurf", "Brouillon", "Borrador"]);
pub const NUMBER: Word = Word(["Number", "Nummer", "Numéro", "Número"]);
pub const DATE: Word = Word(["Date", "Datum", "Date", "Fecha"]);
pub const DUE: Word = Word(["Due", "Fällig am", "Échéance", "Vencimiento"]);
pub const REFERENCE: Word =
    Word(["Your reference", "Ihr Zeichen", "Votre référence", "Su referencia"]);
pub const TAX_ID: Word = Word(["Tax ID", "Steuer-ID", "N° fiscal", "NIF"]);
pub const DESCRIPTION: Word = Word(["Description", "Leistung", "Désignation", "Concepto"]);
pub const QUANTITY: Word = Word(["Qty", "Menge", "Qté", "Cant."]);
pub const PRICE: Word = Word(["Price", "Preis", "Prix HT", "Precio"]);
pub const TAX: Word = Word(["Tax", "USt.", "TVA", "IVA"]);
pub const AMOUNT: Word = Word(["Amount", "Betrag", "Montant HT", "Importe"]);
pub const NET: Word = Word(["Net", "Netto", "Total HT", "Base imponible"]);
pub const ON: Word = Word(["on", "auf", "sur", "sobre"]);
pub const TOTAL: Word = Word(["Total", "Gesamtbetrag", "Total TTC", "Total"]);
pub const PREPAID: Word = Word(["Already paid", "Bereits bezahlt", "Déjà réglé", "Ya pagado"]);
pub const PAYABLE: Word = Word(["To pay", "Zu zahlen", "Reste à payer", "Pendiente de pago"]);
pub const PLEASE_PAY: Word = Word([
    "Please pay {amount} by {date}, quoting {number}.",
    "Bitte überweisen Sie {amount} bis zum {date} unter Angabe von {number}.",
    "Merci de régler {amount} au plus tard le {date}, en indiquant {number}.",
    "Le rogamos abone {amount} a más tardar el {date}, indicando {number}.",
]);
pub const SCAN: Word = Word([
    "Or scan the code with your bank’s app.",
    "Oder scannen Sie den Code mit Ihrer Banking-App.",
    "Ou scannez le code avec l’application de votre banque.",
    "O escanee el código con la aplicación de su banco.",
]);
pub const FOLLOWS: Word = Word([
    "Earlier invoices",
    "Vorherige Rechnungen",
    "Factures précédentes",
    "Facturas anteriores",
]);
pub const CREDITS: Word = Word([
    "This corrects the invoice",
    "Korrektur zur Rechnung",
    "Avoir sur la facture",
    "Rectifica la factura",
]);
pub const PAGE: Word = Word([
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
    Word(word).of(document.draft.language)
}

/// Why no tax is charged.
pub fn reason(document: &Document) -> Option<String> {
    let reverse = Word([
        "Reverse charge: the customer accounts for the tax.",
        "Steuerschuldnerschaft des Leistungsempfängers.",
        "Autoliquidation : la TVA est due par le preneur.",
        "Inversión del sujeto pasivo.",
    ]);
    let (own, language) = (document.draft.reason.trim(), document.draft.language);
    match document.draft.treatment {
        Treatment::Taxed => None,
        Treatment::Exempt => Some(own.to_owned()),
        Treatment::ReverseCharge => {
            Some(format!("{} {own}", reverse.of(language)).trim().to_owned())
        }
    }
}

/// How a line that bills part of a booking stands to its fee.
pub fn part(line: &Line, language: Language) -> Option<String> {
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
        Word(word)
            .of(language)
            .replace("{fee}", &formats.money(line.fee))
            .replace("{before}", &formats.money(line.billed_before)),
    )
}
