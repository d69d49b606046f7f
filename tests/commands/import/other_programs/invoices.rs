//! Lists of invoices, with the headers that accounting programs give them.

use super::assertions::{each_gives, each_is_refused};

#[test]
fn each_programs_headers_give_the_same_invoice() {
    let files = [
        "ContactName,InvoiceNumber,Reference,InvoiceDate,DueDate,Total,TaxTotal,InvoiceAmountPaid,\
         InvoiceAmountDue,Currency,Type,Status\n\
         Mill,R-7,Gala,15/01/2020,14/02/2020,1190.00,190.00,190.00,1000.00,GBP,Sales invoice,Awaiting Payment\n\
         Mill,R-8,Gala,15/01/2020,14/02/2020,5.00,0.00,0.00,5.00,GBP,Sales invoice,Draft\n\
         Mill,R-9,Gala,15/01/2020,14/02/2020,5.00,0.00,0.00,5.00,GBP,Sales invoice,Voided\n",
        "Number,Ref,To,Date,Due Date,Invoice Total,Paid,Due\n\
         R-7,Gala,Mill,15 Jan 2020,14 Feb 2020,1190.00,190.00,1000.00\n",
        "Tide\nA/R Aging Detail\n\n,Date,Transaction Type,Num,Customer,Due Date,Amount,Open Balance\n\
         31 - 60 days past due,,,,,,,\n\
         ,01/15/2020,Invoice,R-7,Mill,02/14/2020,\"1,190.00\",\"1,000.00\"\n\
         Total for 31 - 60 days past due,,,,,,\"$1,190.00\",\"$1,000.00\"\n\
         TOTAL,,,,,,\"$1,190.00\",\"$1,000.00\"\n",
        "Invoice No,Type,Date,A/C,Name,Due On,Net,VAT,Gross,O/S\n\
         R-7,SI,15/01/2020,MILL01,Mill,14/02/2020,1000.00,190.00,1190.00,1000.00\n\
         ,,,,,,,,,\n",
        "Konto;Beschriftung;Rechnungs-Nr.;Datum;Fälligkeit;Betrag;Saldo;S/H\n\
         10001;Mill;R-7;15.01.2020;14.02.2020;1.190,00;1.000,00;S\n",
        "Belegnummer;Belegdatum;Kontakt;Fällig am;Nettobetrag;Bruttobetrag;Offener Betrag\n\
         R-7;15.01.2020;Mill;14.02.2020;1.000,00 €;1.190,00 €;1.000,00 €\n",
        "N° de facture;Client;Date de facture;Date d’échéance;Total HT;Total TTC;Reste à payer\n\
         R-7;Mill;15/01/2020;14/02/2020;1 000,00;1 190,00;1 000,00\n",
        "Nº Factura;Cliente;Fecha;Vencimiento;Base imponible;Total;Pendiente\n\
         R-7;Mill;15/01/2020;14/02/2020;1.000,00;1.190,00;1.000,00\n",
    ];
    let invoice = &["R-7|Mill|2020-01-15|2020-02-14|1190.00|1000.00"][..];
    let cases = files.map(|file| (file, invoice));
    each_gives("invoices", "number customer date due total outstanding", &[], &cases);
}

#[test]
fn what_is_outstanding_may_stand_for_the_total() {
    let file = "Invoice #,Client,Date,Net,Balance due\n7,Mill,2020-01-15,€9.00,€5.00\n";
    each_gives("invoices", "total outstanding status", &[], &[(file, &["5.00|5.00|Open"])]);
}

#[test]
fn a_credit_note_is_refused_however_it_is_marked() {
    let files = [
        "Nr;Kunde;Datum;Betrag;S/H\n7;Mill;15.01.2020;5,00;H\n",
        "No,Name,Date,Amount\n7,Mill,2020-01-15,5.00 CR\n",
        "No,Type,Name,Date,Amount\n7,Credit Note,Mill,2020-01-15,5.00\n",
    ];
    each_is_refused("invoices", &files.map(|file| (file, &["line 2", "a credit note"][..])));
}
