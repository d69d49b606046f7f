"""Final invoices: their deposits, and their tax to the cent, which EN 16931's rules let be 1.00 out."""

import copy
import unittest
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal

from book_case import BookCase, texts
from lxml import etree
from pypdf import PdfReader
from rules import PUBLIC_DATA, d16b_errors


def breakdown(xml):
    """The category, the rate, the net and the tax of each subtotal."""
    names = ["CategoryCode", "RateApplicablePercent", "BasisAmount", "CalculatedAmount"]
    parts = xml.iterfind(".//{*}ApplicableHeaderTradeSettlement/{*}ApplicableTradeTax")
    return [tuple(part.findtext(f"{{*}}{name}") for name in names) for part in parts]


class Deposits(BookCase):
    def final_after_two_deposits(self):
        self.book("Mill", ["1000"])
        self.issue("Mill", "--deposit=30")
        self.issue("Mill", "--deposit=20")
        return self.issue("Mill")

    def test_a_final_invoice_shows_each_deposit_with_its_tax_and_references_the_last(self):
        xml, text = self.read(self.final_after_two_deposits())
        self.assertEqual(texts(xml, "InvoiceReferencedDocument/IssuerAssignedID"), ["2031-0002"])
        self.assertEqual(breakdown(xml), [("S", "19", "500.00", "95.00")])
        notes = texts(xml, "ExchangedDocument/IncludedNote/Content")
        self.assertIn("Earlier invoices: 2031-0001 (1 Jun 2031), 2031-0002 (1 Jun 2031)", notes)
        for label, net, tax, total in [
            ("Deposit invoice 2031-0001 of 1 Jun 2031", "300.00", "57.00", "357.00"),
            ("Deposit invoice 2031-0002 of 1 Jun 2031", "200.00", "38.00", "238.00"),
        ]:
            self.assertIn(f"{label} {net} 19% {tax} {total}", text)
            self.assertIn(f"{label}: Net {net} EUR; Tax (19%) {tax} EUR; Total {total} EUR", notes)
        self.assertIn("In all, with the deposits 1,000.00 190.00 1,190.00", text)
        self.assertIn("Please pay 595.00 EUR", text)

    @unittest.skipUnless(PUBLIC_DATA, "the D16B schema is in GREENROOM_PUBLIC_DATA, which is not set")
    def test_d16b_catches_a_second_preceding_invoice(self):
        xml, _ = self.read(self.final_after_two_deposits())
        reference = xml.find(".//{*}InvoiceReferencedDocument")
        reference.addnext(copy.deepcopy(reference))
        self.assertIn("InvoiceReferencedDocument", "".join(d16b_errors(etree.tostring(xml))))

    def test_a_final_invoice_that_was_stored_without_its_deposits_keeps_its_figures(self):
        number = self.final_after_two_deposits()
        self.rewrite(number, lambda document: document.pop("deposits"))
        xml, text = self.read(number)
        self.assertEqual(breakdown(xml), [("S", "19", "500.00", "95.00")])
        for words in ["Total 595.00 EUR", "of which 500.00 was billed earlier", "Earlier invoices: 2031-0001"]:
            self.assertIn(words, text)
        self.assertNotIn("In all", text)

    def test_deposits_and_their_final_invoice_have_the_tax_of_one_invoice_to_the_cent(self):
        # Each part's own tax would round the same way, and so miss the whole's by a cent.
        for fee, rate in [("100.10", "19"), ("200.20", "9.975")]:
            with self.subTest(rate):
                self.book(rate, [fee])
                parts = []
                for options in [["--deposit=25"], ["--deposit=25"], []]:
                    parts += breakdown(self.read(self.issue(rate, f"--tax={rate}", *options))[0])

                def tax_on(net, rate=rate):
                    return (Decimal(net) * Decimal(rate) / 100).quantize(Decimal("0.01"), ROUND_HALF_UP)

                self.assertEqual({part[:2] for part in parts}, {("S", rate)})
                self.assertEqual([Decimal(tax) for *_, tax in parts[:2]], [tax_on(part[2]) for part in parts[:2]])
                self.assertEqual(sum(Decimal(tax) for *_, tax in parts), tax_on(fee))
                self.assertEqual(abs(Decimal(parts[2][3]) - tax_on(parts[2][2])), Decimal("0.01"))

    def test_a_deposit_that_was_taxed_otherwise_is_corrected_in_the_invoice_and_its_credit_note(self):
        taken_off = ("S", "19", "-300.00", "-57.00")
        taxed = ("S", "19", "1000.00", "190.00")
        cases = [
            ("en", "--tax=19", "--tax=7", [("S", "7", "1000.00", "70.00"), taken_off]),
            ("de", "--tax=19", "--reverse-charge", [("AE", "0", "1000.00", "0.00"), taken_off]),
            ("fr", "--reverse-charge", "--tax=19", [("AE", "0", "-300.00", "0.00"), taxed]),
            ("es", "--exempt=Art. 20", "--tax=19", [("E", "0", "-300.00", "0.00"), taxed]),
        ]
        wording = {
            "en": ["Deposit {}, taxed anew", "Less deposit {} as billed"],
            "de": ["Anzahlung {}, steuerlich neu berechnet", "Abzüglich Anzahlung {} wie berechnet"],
            "fr": ["Acompte {}, TVA recalculée", "Déduction de l’acompte {} tel que facturé"],
            "es": ["Anticipo {}, con el IVA recalculado", "Menos el anticipo {} según se facturó"],
        }
        for language, before, after, subtotals in cases:
            self.book(language, ["1000"])
            deposit = self.issue(language, "--deposit=30", before)
            final = self.issue(language, after, f"--language={language}")
            for number in [final, self.credit(final)]:
                with self.subTest(number):
                    xml, text = self.read(number)
                    self.assertEqual(breakdown(xml), subtotals)
                    lines = [words.format(deposit) for words in wording[language]]
                    self.assertEqual(texts(xml, "SpecifiedTradeProduct/Name")[1:], lines)
                    for line in lines:
                        self.assertIn(line, text)

    def test_credit_notes_in_parts_cancel_a_corrected_invoice_to_the_cent(self):
        self.book("Mill", ["100.10", "333.33"])
        self.issue("Mill", "--deposit=25")
        final = self.issue("Mill", "--tax=9.975")
        left = Counter({rate: Decimal(tax) for _, rate, _, tax in breakdown(self.read(final)[0])})
        for options in [["--amount=10.05"], ["--amount=100.05", "--reduce"], []]:
            for _, rate, _, tax in breakdown(self.read(self.credit(final, *options))[0]):
                left[rate] -= Decimal(tax)
        self.assertEqual(dict(left), {"9.975": 0, "19": 0})

    def test_outside_scope_beside_another_category_has_a_pdf_but_no_xml(self):
        for name, before, after in [("A", "--tax=19", "--outside-scope"), ("B", "--outside-scope", "--tax=19")]:
            self.book(name, ["1000"])
            self.issue(name, "--deposit=30", before)
            number = self.issue(name, after)
            with self.assertRaisesRegex(AssertionError, "either all lines or none outside the scope of VAT"):
                self.run_("invoice", "write", number, "-o", "refused.xml")
            self.run_("invoice", "write", number, "-o", f"{number}.pdf")
            self.assertEqual(dict(PdfReader(self.folder / f"{number}.pdf").attachments), {})
            self.assertIn("Outside scope", self.tool("pdftotext", "-layout", f"{number}.pdf", "-"))
