"""What Greenroom writes, read by other people's programs."""

import csv
import json
import re
from decimal import Decimal

from book_case import IBAN, LOGO, BookCase
from lxml import etree
from openpyxl import load_workbook
from rules import broken_rules

AWKWARD = "=Rock & <Roll>;  a:b\n    assets:bank  5"


class Documents(BookCase):
    def test_the_rules_catch_a_wrong_total(self):
        self.book("Mill", ["100"])
        xml, _ = self.written(self.issue("Mill"))
        xml.find(".//{*}GrandTotalAmount").text = "120.00"
        self.assertIn("BR-CO-15", "".join(broken_rules(etree.tostring(xml))))

    def test_each_kind_of_document_keeps_the_rules_and_says_what_it_is(self):
        for name in ["Plain", "Parts", "Exempt", "Reverse", "Zero"]:
            self.book(name, ["1000.03", "0.03", "333.33"])
        numbers = [
            (self.issue("Plain"), "380 S 253.34 1586.73", "Invoice"),
            (
                self.issue("Parts", "--deposit=30", "--language=de"),
                "386 S 76.00 476.02",
                "Anzahlung auf eine Gage von 1.000,03",
            ),
            (self.issue("Parts", "--language=fr"), "380 S 177.34 1110.71", "Factures précédentes: 2031-0002"),
            (self.issue("Exempt", "--exempt=Artículo 20", "--language=es"), "380 E 0.00 1333.39", "Artículo 20"),
            (self.issue("Reverse", "--reverse-charge"), "380 AE 0.00 1333.39", "Reverse charge"),
            (self.issue("Zero", "--tax=0"), "380 Z 0.00 1333.39", "Tax 0%"),
            (
                self.run_("invoice", "credit", "2031-0001", "--amount=500"),
                "381 S 95.00 595.00",
                "corrects the invoice: 2031-0001",
            ),
            (self.run_("invoice", "credit", "2031-0005"), "381 AE 0.00 1333.39", "Credit note"),
        ]
        for number, figures, words in numbers:
            with self.subTest(number):
                xml, pages = self.written(number)
                names = ["TypeCode", "CategoryCode", "TaxTotalAmount", "GrandTotalAmount"]
                self.assertEqual(" ".join(xml.findtext(f".//{{*}}{name}") for name in names), figures)
                self.assertIn(words, pages[0])
        self.assertEqual(self.written("2031-0003")[0].findtext(".//{*}IssuerAssignedID"), "2031-0002")

    def test_a_seller_with_no_vat_number_or_iban_on_letter_paper(self):
        self.agency(tax_id="12-3456789", iban="", currency="USD", country="USA", paper="letter", logo=LOGO)
        self.book("Mill", ["100"], tax_id="")
        self.written(self.issue("Mill"))
        self.assertIn("(letter)", self.tool("pdfinfo", "2031-0001.pdf"))
        self.assertIn("image", self.tool("pdfimages", "-list", "2031-0001.pdf").splitlines()[2])

    def test_the_payment_code_asks_for_what_is_still_to_pay(self):
        self.book("Mill", ["1000"])
        self.run_("pay", "--customer=Mill", "190")
        self.written(self.issue("Mill", "--use-credit"))
        self.tool("pdftoppm", "-r", "150", "-png", "-singlefile", "2031-0001.pdf", "page")
        code = self.tool("zbarimg", "--quiet", "--oneshot", "-Sbinary", "--raw", "page.png").split("\n")
        self.assertEqual(
            code, ["BCD", "002", "1", "SCT", "", "Tide & Co. Künstler", IBAN, "EUR1000.00", "", "", "2031-0001"]
        )

    def test_five_pages_repeat_their_header_and_keep_polish_arabic_and_japanese(self):
        names = ["Zażółć Gęślą", "فرقة النخيل", "東京カルテット"]
        self.agency(logo=LOGO, footer="Registered in Köln, HRB 00000")
        self.book(
            "مهرجان الواحة", ["250"] * 110, names, street="شارع النيل ١٢", city="القاهرة", country="EG", tax_id=""
        )
        _, pages = self.written(self.issue("مهرجان الواحة"))
        self.assertEqual(len(pages), 5)
        for number, page in enumerate(pages, 1):
            self.assertRegex(page, rf"(?s)Date +Description +Amount.*Page {number} of 5")
        self.assertEqual(sorted(map(int, re.findall(r"Hall (\d+)", "".join(pages)))), list(range(110)))
        for word in [*names[0].split(), *names[1].split(), names[2], "الواحة"]:
            self.assertIn(word, pages[0])
        fonts = self.tool("pdffonts", "2031-0001.pdf").splitlines()[2:]
        self.assertTrue(len(fonts) > 3 and all("yes yes yes" in font for font in fonts), fonts)
        self.book(
            "株式会社みなと",
            ["1200", "800", "950.5"],
            names,
            street="港区1-2-3",
            city="東京都",
            country="日本",
            tax_id="",
        )
        self.assertEqual(len(self.written(self.issue("株式会社みなと"))[1]), 1)

    def test_an_awkward_name_stays_text_everywhere(self):
        self.book(AWKWARD, ["100"], [AWKWARD])
        name = json.loads(self.run_("export", "customers", "--format=json"))[0]["name"]
        self.assertRegex(name, "^=Rock & <Roll>.*\n")
        xml, pages = self.written(self.issue(name))
        self.assertEqual(xml.findtext(".//{*}BuyerTradeParty/{*}Name"), name)
        self.assertIn("=Rock & <Roll>;", pages[0])
        for command in ["export ledger", "export invoices", "report ageing"]:
            self.run_(*command.split(), "-o", "out.xlsx")
            cells = [cell for row in load_workbook(self.folder / "out.xlsx").active for cell in row]
            self.assertEqual([cell.data_type for cell in cells if cell.value == name], ["s"])
        self.assertEqual(sorted(self.balances().values()), [-100, -19, 119])

    def balances(self):
        self.run_("export", "ledger", "-o", "book.journal")
        rows = csv.DictReader(
            self.tool("hledger", "-f", "book.journal", "balance", "--flat", "-N", "-O", "csv").splitlines()
        )
        return {row["account"]: Decimal(row["balance"].removesuffix(" EUR")) for row in rows}

    def test_hledger_reads_a_discount_a_refund_a_write_off_an_untick_and_an_imported_invoice(self):
        self.load("artists", [{"name": "Ada", "commission": "10"}])
        self.book("Mill", ["1000"], ["Ada"])
        self.issue("Mill", "--line=Discount=-200")
        self.run_("pay", "--customer=Mill", "1000", "--date=2031-06-02")
        self.run_("refund", "--customer=Mill", "48", "--date=2031-06-03")
        self.run_("payout", "--artist=Ada", "700", "--date=2031-06-04")

        self.book("Barn", ["500"], ["Bo"])
        short_paid = f"--invoice={self.issue('Barn')}"
        self.run_("pay", short_paid, "590", "--date=2031-06-05")
        self.run_("write-off", short_paid, "--date=2031-06-06")

        self.load("invoices", [{"number": "A-7", "customer": "Loft", "date": "2024-01-10", "total": "300"}])
        self.run_("pay", "--invoice=A-7", "100")

        show = {"artist": "Bo", "customer": "Dock", "start": "2024-02-01", "fee": "200", "invoiced": "2024-02-02"}
        self.load("bookings", [{**show, "paid": "2024-02-03"}])
        self.load("bookings", [{**show, "paid": "no"}])

        self.assertEqual(
            self.balances(),
            {
                "assets:bank": 1000 - 48 - 700 + 590 + 100,
                "assets:receivable:Dock": 200,
                "assets:receivable:Loft": 200,
                "equity:opening balances": -300,
                "expenses:artists": 720,
                "expenses:write-offs": 5,
                "income:fees": -(800 + 500 + 200),
                "liabilities:artists:Ada": -20,
                "liabilities:tax": -(152 + 95),
            },
        )

    def test_hledger_comes_to_our_balances_and_our_tax(self):
        self.run_("demo", "--customers=300")
        theirs = self.balances()
        for kind, account in [("customers", "assets:receivable:"), ("artists", "liabilities:artists:")]:
            ours = [
                (one["name"], Decimal(one["balance"])) for one in json.loads(self.run_("export", kind, "--format=json"))
            ]
            found = [
                (re.sub(r" no\. \d+$", "", name.removeprefix(account)), amount)
                for name, amount in theirs.items()
                if name.startswith(account)
            ]
            self.assertTrue(found)
            self.assertEqual(sorted(found), sorted(one for one in ours if one[1]))

        def total(report, column):
            return sum(Decimal(row[column]) for row in json.loads(self.run_("report", report, "--format=json")))

        self.assertEqual(total("tax", "tax"), -theirs["liabilities:tax"])
        self.assertEqual(
            total("ageing", "total"), sum(amount for name, amount in theirs.items() if "receivable" in name)
        )
        for report, title in [
            ("ageing", "Over 90 days"),
            ("tax", "Tax by rate"),
            ("statement --customer=C0001", "Closing balance"),
            ("statement --artist=A003", "Statement for"),
        ]:
            file = f"{title}.pdf"
            self.run_("report", *report.split(), "-o", file)
            self.assertIn(title, self.tool("pdftotext", "-layout", file, "-"))
