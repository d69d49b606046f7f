"""The payment code, read from a picture of the page by ZBar and by ZXing."""

import zxingcpp
from book_case import IBAN, BookCase, texts
from PIL import Image


class PaymentCode(BookCase):
    def next_invoice(self):
        return self.issue("Mill", "--until=2031-01-01", "--line=Advice=100")

    def test_both_readers_get_a_name_in_any_script(self):
        self.book("Mill", ["100"])
        # In UTF-8, a long run of the capitals from alpha to omicron has bytes that look like Shift JIS.
        for name in ["ΕΛΛΗΝΙΚΑ ΘΕΑΜΑΤΑ ΑΕ", "Tide & Co. Künstler", "東京音楽事務所", "Ω" * 80]:
            with self.subTest(name):
                self.agency(name=name)
                number = self.next_invoice()
                picture = self.picture(number)
                expected = f"BCD\n002\n1\nSCT\n\n{name[:70]}\n{IBAN}\nEUR119.00\n\n\n{number}"
                self.assertEqual(self.tool("zbarimg", "--quiet", "--oneshot", "-Sbinary", "--raw", picture), expected)
                with Image.open(picture) as page:
                    (code,) = zxingcpp.read_barcodes(page)
                self.assertEqual((code.text, code.bytes, code.ec_level), (expected, expected.encode(), "M"))

    def test_only_an_account_that_the_standard_allows_has_a_code(self):
        self.book("Mill", ["100"])
        for iban, bic, has_code, means in [
            ("NO9386011117947", "", True, "58"),
            ("CH9300762011623852957", "", False, "58"),
            ("CH9300762011623852957", "POFICHBEXXX", True, "58"),
            ("TR330006100519786457841326", "TGBATRIS", False, "30"),
        ]:
            with self.subTest(iban=iban, bic=bic):
                self.agency(iban=iban, bic=bic)
                number = self.next_invoice()
                with Image.open(self.picture(number)) as page:
                    accounts = [code.text.split("\n")[4:7:2] for code in zxingcpp.read_barcodes(page)]
                self.assertEqual(accounts, [[bic, iban]] if has_code else [])
                xml, text = self.read(number)
                self.assertEqual("scan the code" in text, has_code)
                self.assertEqual(texts(xml, "SpecifiedTradeSettlementPaymentMeans/TypeCode"), [means])
