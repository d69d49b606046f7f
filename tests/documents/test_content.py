"""What an invoice says of its parties, its dates and its tax, in the PDF and in the XML alike."""

from book_case import BookCase, texts

LINE_PERIOD = "SpecifiedLineTradeSettlement/BillingSpecifiedPeriod"
HEADER_PERIOD = "ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod"
SUPPLIED_ON = "OccurrenceDateTime/DateTimeString"


def periods(xml, path):
    starts, ends = (texts(xml, f"{path}/{edge}DateTime/DateTimeString") for edge in ["Start", "End"])
    return list(zip(starts, ends, strict=True))


class Content(BookCase):
    def test_each_language_has_its_labels_its_countries_and_its_words_for_outside_scope(self):
        for language, vat, supplied, theirs, ours, reason in [
            ("en", "VAT no.", "Date of supply 1 May 2031", "Ireland", "Germany", "Outside the scope of VAT."),
            ("de", "USt-IdNr.", "Leistungsdatum 01.05.2031", "Irland", "Deutschland", "Nicht steuerbare Leistung."),
            ("fr", "N° TVA", "Date de prestation 01/05/2031", "Irlande", "Allemagne", "hors du champ"),
            ("es", "NIF", "Fecha de operación 01/05/2031", "Irlanda", "Alemania", "no sujeta a IVA"),
        ]:
            with self.subTest(language):
                self.book(language, ["100"])
                xml, text = self.read(self.issue(language, "--outside-scope", f"--language={language}"))
                for words in [f"{vat} DE123456789", f"{vat} IE1234567T", supplied, f" {theirs} ", ours, reason]:
                    self.assertIn(words, text)
                self.assertIn(reason, texts(xml, "ExemptionReason")[0])

    def test_outside_scope_is_category_o_with_no_rate_and_no_vat_identifier(self):
        self.book("Mill", ["100"])
        invoice = self.issue("Mill", "--outside-scope")
        for number in [invoice, self.credit(invoice)]:
            xml, _ = self.read(number)
            self.assertEqual(texts(xml, "CategoryCode"), ["O", "O"])
            self.assertEqual(texts(xml, "RateApplicablePercent") + texts(xml, "SpecifiedTaxRegistration/ID"), [])
            self.assertEqual(texts(xml, "SellerTradeParty/ID"), ["DE123456789"])

    def test_a_tax_number_is_not_called_a_vat_number(self):
        self.agency(tax_id="215/5700/1234")
        self.book("Mill", ["100"], tax_id="SIRET 123 456 789 00012", country="FR")
        xml, text = self.read(self.issue("Mill", "--language=de", "--tax=9.975"))
        for words in ["Steuernummer 215/5700/1234", "Steuernummer SIRET 123", "USt. 9,975 % auf 100,00 9,98"]:
            self.assertIn(words, text)
        self.assertEqual(xml.xpath("//@schemeID[. != 'EM']"), ["FC"])
        self.assertEqual(texts(xml, "BuyerTradeParty/ID"), ["SIRET 123 456 789 00012"])

    def test_a_company_is_the_buyer(self):
        self.book("Mill Festival", ["100"], company="Mill Events Ltd", contact="Jo Byrne")
        xml, text = self.read(self.issue("Mill Festival"))
        self.assertEqual(texts(xml, "BuyerTradeParty/Name"), ["Mill Events Ltd"])
        self.assertEqual(texts(xml, "TradingBusinessName"), ["Mill Festival"])
        self.assertEqual(texts(xml, "BuyerTradeParty/DefinedTradeContact/PersonName"), ["Jo Byrne"])
        self.assertRegex(text, "Mill Events Ltd.*Mill Festival.*Jo Byrne.*2 Mill Lane")

    def test_the_date_of_supply_is_when_the_last_show_ended(self):
        self.book("Mill", ["100"])
        run = {"start": "2031-05-20T19:00", "end": "2031-05-23T22:00"}
        self.load("bookings", [{"artist": "Ada Example", "customer": "Mill", "fee": "900", **run}])
        number = self.issue("Mill", "--line=Travel=50", "--line=Posters=20")
        self.rewrite(number, lambda document: document["draft"]["lines"][2].update(day="2031-04-30"))
        xml, text = self.read(number)
        self.assertEqual(texts(xml, SUPPLIED_ON), ["20310523"])
        self.assertEqual(periods(xml, HEADER_PERIOD), [("20310430", "20310523")])
        self.assertEqual(
            periods(xml, LINE_PERIOD), [("20310501", "20310501"), ("20310520", "20310523"), ("20310430", "20310430")]
        )
        self.assertRegex(text, r"Period of supply 30 Apr 2031 \u2013 23 May 2031.*20 May 2031 \u2013.*23 May 2031")
        self.assertIn("30 Apr 2031 Travel", text)

    def test_a_credit_note_for_lines_with_no_day_has_its_invoices_date_of_supply(self):
        self.book("Mill", ["100"])
        invoice = self.issue("Mill", "--until=2031-01-01", "--line=Advice=50")
        for number in [invoice, self.credit(invoice, "--date=2031-07-01")]:
            xml, text = self.read(number)
            self.assertEqual(texts(xml, SUPPLIED_ON), ["20310601"])
            self.assertIn("Date of supply 1 Jun 2031", text)

    def test_the_xml_holds_what_the_pdf_says(self):
        self.agency(footer="Registered in Köln, HRB 00000", phone="+49 221 000000", bic="COBADEFFXXX")
        self.book("Mill", ["1000"], region="Munster")
        self.run_("pay", "--customer=Mill", "57")
        options = ["--deposit=30", "--use-credit", "--reference=PO 77", "--note=Thank you.", "--due=2031-06-20"]
        xml, text = self.read(self.issue("Mill", *options))
        for path, words in [
            ("ExchangedDocument/IncludedNote/Content", "Thank you."),
            ("ExchangedDocument/IncludedNote/Content", "Registered in Köln, HRB 00000"),
            ("AssociatedDocumentLineDocument/IncludedNote/Content", "Deposit on a fee of 1,000.00"),
            ("BuyerReference", "PO 77"),
            ("CompleteNumber", "+49 221 000000"),
            ("URIID", "post@example.com"),
            ("CountrySubDivisionName", "Munster"),
            ("BICID", "COBADEFFXXX"),
            ("TotalPrepaidAmount", "57.00"),
            ("SpecifiedTradePaymentTerms/Description", "Please pay 300.00 EUR by 20 Jun 2031, quoting 2031-0001."),
        ]:
            self.assertIn(words, text)
            self.assertIn(words, "\n".join(texts(xml, path)))
