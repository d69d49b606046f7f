//! An invoice on paper.

use greenroom_model::{
    Address, Document, DocumentKind, Formats, Hundredths, Line, Money, Treatment,
};

use super::{
    cii::invoice_xml,
    countries::{country_code, country_name},
    paper::{BLACK, BODY, BOLD, Column, Paper, Printed, SMALL, SOFT, Style, TITLE},
    payment_code::payment_code,
    table::{Cell, frame, set_table},
    words::{
        Word, {self},
    },
};

/// A payment code's side: 32 mm.
const CODE: f32 = 90.0;

/// It carries its XML, if it has all that the standard needs.
pub fn invoice_pdf(document: &Document, logo: Option<&[u8]>) -> Result<Printed, String> {
    let (language, agency) = (document.draft.language, &document.agency);
    let number =
        if document.number.is_empty() { words::DRAFT.of(language) } else { &document.number };
    let mut sheet = Sheet {
        paper: Paper::new(agency.is_letter, false)?,
        document,
        formats: language.formats(),
        number,
    };
    let footer = sheet.footer();
    let band =
        sheet.paper.band([Column(0.0, sheet.paper.width() - 90.0, vec![(footer.clone(), SMALL)])]);
    sheet.paper.foot = (band.1 + 50.0).clamp(sheet.paper.foot, 250.0);
    sheet.head(logo)?;
    sheet.lines();
    sheet.sums();
    sheet.remarks();
    sheet.payment();
    let title = format!("{} {number}", words::title(document));
    frame(&mut sheet.paper, [&agency.address.name, &title], &footer, words::PAGE.of(language));
    sheet.paper.finish(&title, language.tag(), invoice_xml(document).ok())
}

struct Sheet<'a> {
    paper: Paper,
    document: &'a Document,
    formats: Formats,
    number: &'a str,
}

fn joined(parts: &[&str], between: &str) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(between)
}

/// In groups of four.
fn spaced(iban: &str) -> String {
    iban.as_bytes().chunks(4).map(String::from_utf8_lossy).collect::<Vec<_>>().join("\u{a0}")
}

impl Sheet<'_> {
    fn say(&self, word: Word) -> &'static str {
        word.of(self.document.draft.language)
    }

    fn price(&self, amount: Money) -> String {
        joined(
            &[
                &self.formats.money(amount),
                self.document.currency.map(|currency| currency.code()).unwrap_or_default(),
            ],
            "\u{a0}",
        )
    }

    fn labelled(label: &str, text: &str) -> String {
        if text.is_empty() { String::new() } else { format!("{label} {text}") }
    }

    /// The lines under the name, as the post of its country wants them.
    fn address(&self, address: &Address) -> String {
        let Address { street, postcode, city, region, country, .. } = address;
        let (code, countries) = (
            country_code(country),
            [&self.document.agency.address, &self.document.buyer]
                .map(|party| country_code(&party.country)),
        );
        let place = match code {
            Some("US" | "CA" | "AU") => joined(&[city, region, postcode], " "),
            Some("GB" | "IE") => joined(&[city, region, postcode], "\n"),
            _ => joined(&[&joined(&[postcode, city], " "), region], "\n"),
        };
        let is_at_home = code.is_some() && countries[0] == countries[1];
        joined(&[street, &place, if is_at_home { "" } else { country_name(country) }], "\n")
    }

    fn footer(&self) -> String {
        let agency = &self.document.agency;
        let facts = [
            Self::labelled(self.say(words::TAX_ID), &agency.address.tax_id),
            Self::labelled("IBAN", &spaced(&agency.iban)),
            Self::labelled("BIC", &agency.bic),
        ];
        joined(&[&joined(&facts.each_ref().map(String::as_str), "  ·  "), &agency.footer], "\n")
    }

    fn head(&mut self, logo: Option<&[u8]>) -> Result<(), String> {
        let (Document { agency, buyer, draft, .. }, width) = (self.document, self.paper.width());
        let (left, half) = (width * 0.54, width * 0.46);
        let mut sender = vec![
            (self.address(&agency.address), SOFT.right()),
            (joined(&[&agency.address.email, &agency.address.phone], "\n"), SOFT.right()),
        ];
        let (mut brand, mut height) = (Vec::new(), 0.0);
        match logo {
            Some(logo) => {
                height = self.paper.logo(logo, 190.0, 62.0)?;
                sender.insert(0, (agency.address.name.clone(), BOLD.right()));
            }
            None => brand.push((agency.address.name.clone(), Style { size: 15.0, ..BOLD })),
        }
        let (top, band) = (
            self.paper.y,
            self.paper.band([Column(0.0, left - 20.0, brand), Column(left, half, sender)]),
        );
        self.paper.flow(band, |_| {});
        // The receiver then shows in the window of an envelope.
        self.paper.y = (self.paper.y + 16.0).max(top + height + 16.0).max(156.0);

        let company = if buyer.company == buyer.name { "" } else { &buyer.company };
        let receiver = vec![
            (buyer.name.clone(), Style { size: 10.5, ..BOLD }),
            (
                joined(&[company, &buyer.contact, &self.address(buyer)], "\n"),
                Style { size: 10.5, ..BODY },
            ),
            (Self::labelled(self.say(words::TAX_ID), &buyer.tax_id), SOFT),
        ];
        let due = if self.document.kind == DocumentKind::CreditNote {
            String::new()
        } else {
            self.formats.date(self.document.due)
        };
        let facts = [
            (words::NUMBER, self.document.number.clone()),
            (words::DATE, self.formats.date(draft.date)),
            (words::DUE, due),
            (words::REFERENCE, draft.reference.clone()),
        ];
        let facts = facts.into_iter().filter(|(_, text)| !text.trim().is_empty());
        let (labels, values) = facts
            .map(|(word, text)| ((self.say(word).to_owned(), SOFT), (text, BODY.right())))
            .unzip();
        let band = self.paper.band([
            Column(0.0, left - 20.0, receiver),
            Column(left, 78.0, labels),
            Column(left + 78.0, half - 78.0, values),
        ]);
        self.paper.flow(band, |_| {});
        self.paper.y = (self.paper.y + 22.0).max(if self.paper.page == 0 { 262.0 } else { 0.0 });

        let title = joined(
            &[
                words::title(self.document),
                if self.document.number.is_empty() { self.number } else { "" },
            ],
            " · ",
        );
        let band = self.paper.band([Column(0.0, width, vec![(title, TITLE)])]);
        self.paper.flow(band, |_| {});
        self.paper.y += 12.0;
        Ok(())
    }

    /// A column that would say nothing is left out.
    fn lines(&mut self) {
        let (Document { draft, taxes, .. }, formats) = (self.document, self.formats);
        let (has_days, has_quantities) = (
            draft.lines.iter().any(|line| line.day.is_some()),
            draft.lines.iter().any(|line| line.quantity != Hundredths::ONE),
        );
        let one = |text: String| vec![(text, BODY)];
        type Draw<'a> = &'a dyn Fn(&Line) -> Cell;
        let columns: [(Word, bool, bool, Draw); 6] = [
            (words::DATE, has_days, false, &|line| {
                one(line.day.map(|day| formats.date(day)).unwrap_or_default())
            }),
            (words::DESCRIPTION, true, false, &|line| {
                vec![
                    (line.text.clone(), BODY),
                    (words::part(line, draft.language).unwrap_or_default(), SMALL),
                ]
            }),
            (words::QUANTITY, has_quantities, true, &|line| one(formats.figure(line.quantity))),
            (words::PRICE, has_quantities, true, &|line| one(formats.money(line.price))),
            (words::TAX, taxes.len() > 1, true, &|line| one(formats.percent(line.rate))),
            (words::AMOUNT, true, true, &|line| one(formats.money(line.net()))),
        ];
        let columns: Vec<_> = columns.into_iter().filter(|column| column.1).collect();
        let headings: Vec<_> =
            columns.iter().map(|column| (self.say(column.0), column.2)).collect();
        let rows =
            draft.lines.iter().map(|line| columns.iter().map(|column| column.3(line)).collect());
        set_table(&mut self.paper, &headings, usize::from(has_days), rows.collect());
    }

    fn sums(&mut self) {
        let (document, formats, width) = (self.document, self.formats, self.paper.width());
        let mut above =
            vec![(self.say(words::NET).to_owned(), formats.money(document.net()), BODY)];
        for part in document.taxes.iter().filter(|_| document.draft.treatment == Treatment::Taxed) {
            let label = format!(
                "{} {} {} {}",
                self.say(words::TAX),
                formats.percent(part.rate),
                self.say(words::ON),
                formats.money(part.net)
            );
            above.push((label, formats.money(part.tax), BODY));
        }
        let strong = Style { size: 11.5, ..BOLD };
        let mut below =
            vec![(self.say(words::TOTAL).to_owned(), self.price(document.total()), strong)];
        if document.prepaid != Money::ZERO {
            below.push((
                self.say(words::PREPAID).to_owned(),
                formats.money(-document.prepaid),
                BODY,
            ));
            below.push((
                self.say(words::PAYABLE).to_owned(),
                self.price(document.payable()),
                strong,
            ));
        }
        if !self.paper.fits(18.0 * (above.len() + below.len()) as f32 + 16.0) {
            self.paper.turn();
        }
        let (left, last_above) = (width * 0.46, above.len() - 1);
        self.paper.y += 3.0;
        for (index, (label, amount, style)) in above.into_iter().chain(below).enumerate() {
            let room = self.paper.measure(&amount, style) + 1.0;
            let band = self.paper.band([
                Column(left, width - left - room - 8.0, vec![(label, style)]),
                Column(width - room, room, vec![(amount, style.right())]),
            ]);
            self.paper.flow(band, |_| {});
            if index == last_above {
                self.paper.rule(left, BLACK);
            }
        }
        self.paper.y += 20.0;
    }

    fn remarks(&mut self) {
        let document = self.document;
        let earlier: Vec<_> = document
            .earlier
            .iter()
            .map(|(number, day)| format!("{number} ({})", self.formats.date(*day)))
            .collect();
        let word =
            if document.kind == DocumentKind::CreditNote { words::CREDITS } else { words::FOLLOWS };
        let earlier = Self::labelled(&format!("{}:", self.say(word)), &earlier.join(", "));
        for text in
            [earlier, words::reason(document).unwrap_or_default(), document.draft.note.clone()]
        {
            if !text.trim().is_empty() {
                let band = self.paper.band([Column(0.0, self.paper.width(), vec![(text, BODY)])]);
                self.paper.flow(band, |_| {});
                self.paper.y += 8.0;
            }
        }
    }

    fn payment(&mut self) {
        let (document @ Document { agency, .. }, code) =
            (self.document, payment_code(self.document));
        if document.kind == DocumentKind::CreditNote || document.payable() <= Money::ZERO {
            return;
        }
        let request =
            (self.say(words::PLEASE_PAY).replace("{amount}", &self.price(document.payable())))
                .replace("{date}", &self.formats.date(document.due))
                .replace("{number}", self.number);
        let account = joined(
            &[&Self::labelled("IBAN", &spaced(&agency.iban)), &Self::labelled("BIC", &agency.bic)],
            "\n",
        );
        let texts = vec![
            (request, BOLD),
            (account, BODY),
            (code.iter().map(|_| self.say(words::SCAN)).collect(), SOFT),
        ];
        let left = self.paper.width() - CODE;
        let mut band = self.paper.band([Column(0.0, left - 24.0, texts)]);
        band.1 = band.1.max(if code.is_some() { CODE } else { 0.0 });
        self.paper.y += 6.0;
        let height = band.1;
        self.paper.flow(band, |_| {});
        if let Some(code) = code {
            let (count, side) = (code.width(), CODE / code.width() as f32);
            let dark = code
                .into_colors()
                .into_iter()
                .enumerate()
                .filter(|(_, colour)| *colour == qrcode::Color::Dark);
            self.paper.boxes(
                dark.map(|(index, _)| {
                    [
                        left + (index % count) as f32 * side,
                        (index / count) as f32 * side - height,
                        side,
                        side,
                    ]
                }),
                [0; 3],
            );
        }
    }
}
