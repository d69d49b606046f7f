"""A test with a book of its own. GREENROOM_KEEP names a folder to leave the files in."""

import json
import os
import sqlite3
import subprocess
import tempfile
import unittest
from contextlib import closing
from pathlib import Path

from lxml import etree
from pypdf import PdfReader
from rules import broken_rules, d16b_errors

IBAN = "DE89370400440532013000"
LOGO = Path(__file__).parents[1] / "data" / "logo.png"


class BookCase(unittest.TestCase):
    def setUp(self):
        temporary = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.folder = Path(os.environ.get("GREENROOM_KEEP", temporary)) / self._testMethodName
        self.folder.mkdir(parents=True)
        self.environment = {
            **os.environ,
            "GREENROOM_DB": "book.db",
            "XDG_STATE_HOME": str(temporary),
            "LC_ALL": "C.UTF-8",
        }
        self.agency(name="Tide & Co. Künstler", street="Am Kai 1", postcode="50667", city="Köln", country="DE")
        self.agency(tax_id="DE123456789", iban=IBAN, currency="EUR", tax="19", terms="14", email="post@example.com")

    def tool(self, *arguments):
        done = subprocess.run(
            arguments, cwd=self.folder, env=self.environment, capture_output=True, text=True, check=False
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout.strip()

    def run_(self, *arguments):
        return self.tool(os.environ["GREENROOM"], *arguments)

    def agency(self, **details):
        self.run_("agency", *(f"--set={name}={value}" for name, value in details.items()))

    def load(self, kind, records):
        (self.folder / "in.json").write_text(json.dumps(records))
        self.run_("import", kind, "in.json")

    def book(self, customer, fees, artists=("Ada Example",), **address):
        place = {
            "street": "2 Mill Lane",
            "postcode": "T12",
            "city": "Cork",
            "country": "Ireland",
            "tax_id": "IE1234567T",
        }
        self.load("customers", [{"name": customer, **place, **address}])
        shows = [
            {
                "artist": artists[n % len(artists)],
                "customer": customer,
                "start": f"2031-05-{n % 28 + 1:02}",
                "venue": f"Hall {n}",
                "fee": fee,
            }
            for n, fee in enumerate(fees)
        ]
        self.load("bookings", shows)

    def issue(self, customer, *options):
        return self.run_("invoice", "issue", f"--customer={customer}", "--date=2031-06-01", *options)

    def written(self, number):
        """Its XML, which must keep the rules and be in the PDF too, and the text of each page."""
        for kind in ["xml", "pdf"]:
            self.run_("invoice", "write", number, "-o", f"{number}.{kind}")
        xml = (self.folder / f"{number}.xml").read_bytes()
        self.assertEqual(broken_rules(xml), [])
        self.assertEqual(d16b_errors(xml), [])
        self.assertEqual(PdfReader(self.folder / f"{number}.pdf").attachments["factur-x.xml"], [xml])
        return etree.fromstring(xml), self.tool("pdftotext", "-layout", f"{number}.pdf", "-").split("\f")

    def credit(self, number, *options):
        return self.run_("invoice", "credit", number, *options)

    def rewrite(self, number, change):
        """Changes a stored document, to one that only the pages or an earlier release would make."""
        with closing(sqlite3.connect(self.folder / "book.db")) as book, book:
            find = "SELECT id, content FROM documents JOIN invoices USING (id) WHERE number = ?"
            row, stored = book.execute(find, [number]).fetchone()
            document = json.loads(stored)
            change(document)
            book.execute("UPDATE documents SET content = ? WHERE id = ?", [json.dumps(document), row])

    def read(self, number):
        """Its XML, checked as by `written`, and all its text with each run of spaces as one."""
        xml, pages = self.written(number)
        return xml, " ".join(" ".join(pages).split())

    def picture(self, number):
        """The file of a picture of its first page."""
        self.run_("invoice", "write", number, "-o", f"{number}.pdf")
        self.tool("pdftoppm", "-r", "200", "-png", "-singlefile", f"{number}.pdf", number)
        return self.folder / f"{number}.png"


def texts(xml, path):
    """The texts of the elements at a path of names, which may start anywhere, with plain spaces."""
    steps = "/".join(f"{{*}}{name}" for name in path.split("/"))
    return [" ".join(element.text.split()) for element in xml.iterfind(f".//{steps}")]
