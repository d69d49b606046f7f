"""An invoice's PDF as PDF/A-3b, and as Factur-X."""

import shutil
import unittest

from book_case import BookCase, texts
from lxml import etree
from PIL import Image
from pypdf import PdfReader

FACTUR_X = "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#"
NO_FONT_HAS = "\U0010fffd"
RED = (200, 30, 30)


class PdfA(BookCase):
    def invoice_to(self, name, *options, fees=("100",), **address):
        """Issues an invoice, and gives the name of its PDF."""
        self.book(name, fees, **address)
        number = self.issue(name, *options)
        self.run_("invoice", "write", number, "-o", f"{number}.pdf")
        return f"{number}.pdf"

    def use_logo(self, mode, file):
        Image.new("RGBA", (120, 40), (*RED, 128)).convert(mode).save(self.folder / file)
        self.agency(logo=file)

    def catalog_and_metadata(self, file):
        catalog = PdfReader(self.folder / file, strict=True).root_object
        return catalog, etree.fromstring(catalog["/Metadata"].get_data())

    @unittest.skipUnless(shutil.which("verapdf"), "PDF/A is not checked: put verapdf or micromamba on the PATH")
    def test_verapdf_passes_every_kind_of_invoice(self):
        files = [
            self.invoice_to("Plain"),
            self.invoice_to("No XML", country="Narnia"),
            self.invoice_to("Pages", "--language=fr", fees=["250"] * 60),
            self.invoice_to("東京 فرقة النخيل Ελλάδα"),
            self.invoice_to(f"Box {NO_FONT_HAS}", "--allow-missing-letters"),
        ]
        for mode, kind in [("RGBA", "png"), ("LA", "png"), ("P", "png"), ("RGB", "jpg"), ("L", "jpg"), ("CMYK", "jpg")]:
            self.use_logo(mode, f"{mode}.{kind}")
            files.append(self.invoice_to(f"Logo {mode}"))
        verdicts = self.tool("verapdf", "--format", "text", "--flavour", "3b", *files).splitlines()
        self.assertEqual([verdict.split()[0] for verdict in verdicts], ["PASS"] * len(files), verdicts)

    def test_the_attachment_is_declared_as_factur_x(self):
        catalog, metadata = self.catalog_and_metadata(self.invoice_to("Mill"))
        self.assertEqual(
            {etree.QName(element).localname: element.text for element in metadata.iter(f"{{{FACTUR_X}}}*")},
            {
                "DocumentType": "INVOICE",
                "DocumentFileName": "factur-x.xml",
                "Version": "1.0",
                "ConformanceLevel": "EN 16931",
            },
        )
        self.assertIn(FACTUR_X, texts(metadata, "schemas/Bag/li/namespaceURI"))
        (attachment,) = (file.get_object() for file in catalog["/AF"])
        self.assertEqual((attachment["/UF"], attachment["/AFRelationship"]), ("factur-x.xml", "/Alternative"))

    def test_an_invoice_with_no_xml_is_pdf_a_but_not_factur_x(self):
        file = self.invoice_to("Mill", country="Narnia")
        catalog, metadata = self.catalog_and_metadata(file)
        self.assertEqual(texts(metadata, "part") + texts(metadata, "conformance"), ["3", "B"])
        self.assertNotIn("/AF", catalog)
        self.assertNotIn(FACTUR_X.encode(), etree.tostring(metadata))
        self.assertIn("Narnia", self.tool("pdftotext", file, "-"))

    def test_a_letter_that_no_font_has_can_still_be_copied(self):
        name = f"Box{NO_FONT_HAS}Office"
        self.assertIn(name, self.tool("pdftotext", self.invoice_to(name, "--allow-missing-letters"), "-"))

    def test_a_logo_that_was_made_for_print_keeps_its_colour(self):
        self.use_logo("CMYK", "logo.jpg")
        self.tool("pdfimages", "-png", self.invoice_to("Mill"), "found")
        with Image.open(self.folder / "found-000.png") as logo:
            for found, expected in zip(logo.getpixel((60, 20)), RED, strict=True):
                self.assertAlmostEqual(found, expected, delta=4)
