//! An invoice on paper.

use greenroom_model::{
    Address, Document, DocumentKind, Formats, Hundredths, Line, Money, TaxTreatment,
    errors::DocumentError,
};

use super::{
    countries::{country_code, country_name},
    invoice_words::{self as words, Phrase},
    invoice_xml::invoice_xml,
    layout::{
        headers_and_footers::{draw_headers_and_footers, footer_height},
        paper::{Column, Paper, Printed},
        style::{BLACK, BODY, BOLD, SMALL, SOFT, Style, TITLE},
        table::{TableCell, draw_table},
    },
    payment_code::payment_code,
};

/// The side of the payment code: 32 mm.
const CODE_SIDE: f32 = 90.0;
const LOGO_WIDTH: f32 = 190.0;
const LOGO_HEIGHT: f32 = 62.0;
/// The receiver's address starts no higher than this, so that it shows in an envelope's window.
const RECEIVER_TOP: f32 = 156.0;
/// On the first page, the title starts no higher than this.
const TITLE_TOP: f32 = 262.0;
// The shares of the page's width that the head's left and right halves take.
const LEFT_SHARE: f32 = 0.54;
const RIGHT_SHARE: f32 = 0.46;
const HEAD_GAP: f32 = 20.0;
/// The width of labels such as "Number" and "Date".
const LABEL_WIDTH: f32 = 78.0;
/// The room that the bottom margin has beside the footer's text.
const FOOTER_PADDING: f32 = 50.0;
const MAX_BOTTOM_MARGIN: f32 = 250.0;

/// An invoice as a PDF, with its XML attached if it has all that the standard needs.
pub fn invoice_pdf(document: &Document, logo: Option<&[u8]>) -> Result<Printed, DocumentError> {
    let language = document.draft.language;
    let agency = &document.agency;
    let number =
        if document.number.is_empty() { words::DRAFT.of(language) } else { &document.number };
    let paper = Paper::new(agency.is_letter, false)?;
    let mut printer = InvoicePrinter { paper, document, formats: language.formats(), number };
    let footer = printer.footer();
    let paper = &mut printer.paper;
    let needed_margin = footer_height(paper, &footer) + FOOTER_PADDING;
    paper.bottom_margin = needed_margin.clamp(paper.bottom_margin, MAX_BOTTOM_MARGIN);
    printer.draw_sender(logo)?;
    printer.draw_receiver();
    printer.draw_title();
    printer.draw_lines();
    printer.draw_sums();
    printer.draw_remarks();
    printer.draw_payment();
    let title = format!("{} {number}", words::title(document));
    let header = [agency.address.name.as_str(), &title];
    draw_headers_and_footers(&mut printer.paper, header, &footer, words::PAGE.of(language));
    printer.paper.finish(&title, language.tag(), invoice_xml(document).ok())
}

/// A column in the table of an invoice's lines.
struct LineColumn<'a> {
    heading: Phrase,
    is_shown: bool,
    is_numeric: bool,
    cell: &'a dyn Fn(&Line) -> TableCell,
}

struct InvoicePrinter<'a> {
    paper: Paper,
    document: &'a Document,
    formats: Formats,
    /// The invoice's number, or the word for a draft.
    number: &'a str,
}

/// Joins the parts that are not empty.
fn joined(parts: &[&str], between: &str) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(between)
}

/// An IBAN in groups of four.
fn grouped_iban(iban: &str) -> String {
    iban.as_bytes().chunks(4).map(String::from_utf8_lossy).collect::<Vec<_>>().join("\u{a0}")
}

impl InvoicePrinter<'_> {
    fn translate(&self, word: Phrase) -> &'static str {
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

    /// A text after its label, or nothing if the text is empty.
    fn labelled(label: &str, text: &str) -> String {
        if text.is_empty() { String::new() } else { format!("{label} {text}") }
    }

    /// An address's lines under the name, in the order that its country's post wants.
    fn address(&self, address: &Address) -> String {
        let Address { street, postcode, city, region, country, .. } = address;
        let code = country_code(country);
        let place = match code {
            Some("US" | "CA" | "AU") => joined(&[city, region, postcode], " "),
            Some("GB" | "IE") => joined(&[city, region, postcode], "\n"),
            _ => joined(&[&joined(&[postcode, city], " "), region], "\n"),
        };
        let is_at_home = code.is_some()
            && country_code(&self.document.agency.address.country)
                == country_code(&self.document.buyer.country);
        joined(&[street, &place, if is_at_home { "" } else { country_name(country) }], "\n")
    }

    fn footer(&self) -> String {
        let agency = &self.document.agency;
        let facts = [
            Self::labelled(self.translate(words::TAX_ID), &agency.address.tax_id),
            Self::labelled("IBAN", &grouped_iban(&agency.iban)),
            Self::labelled("BIC", &agency.bic),
        ];
        joined(&[&joined(&facts.each_ref().map(String::as_str), "  ·  "), &agency.footer], "\n")
    }

    /// Draws the agency's logo or name on the left, and its address on the right.
    fn draw_sender(&mut self, logo: Option<&[u8]>) -> Result<(), DocumentError> {
        let agency = &self.document.agency.address;
        let mut sender = vec![
            (self.address(agency), SOFT.right()),
            (joined(&[&agency.email, &agency.phone], "\n"), SOFT.right()),
        ];
        let mut brand = Vec::new();
        let mut logo_height = 0.0;
        match logo {
            Some(logo) => {
                logo_height = self.paper.logo(logo, LOGO_WIDTH, LOGO_HEIGHT)?;
                sender.insert(0, (agency.name.clone(), BOLD.right()));
            }
            None => brand.push((agency.name.clone(), Style { size: 15.0, ..BOLD })),
        }
        let top = self.paper.y;
        let middle = self.paper.width() * LEFT_SHARE;
        let right_width = self.paper.width() * RIGHT_SHARE;
        let band = self.paper.band([
            Column::new(0.0, middle - HEAD_GAP, brand),
            Column::new(middle, right_width, sender),
        ]);
        self.paper.flow(band, |_| {});
        self.paper.y = (self.paper.y.max(top + logo_height) + 16.0).max(RECEIVER_TOP);
        Ok(())
    }

    /// Draws the customer's address on the left, and the invoice's number and dates on the right.
    fn draw_receiver(&mut self) {
        let Document { buyer, draft, .. } = self.document;
        let company = if buyer.company == buyer.name { "" } else { &buyer.company };
        let receiver = vec![
            (buyer.name.clone(), Style { size: 10.5, ..BOLD }),
            (
                joined(&[company, &buyer.contact, &self.address(buyer)], "\n"),
                Style { size: 10.5, ..BODY },
            ),
            (Self::labelled(self.translate(words::TAX_ID), &buyer.tax_id), SOFT),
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
            .map(|(word, text)| ((self.translate(word).to_owned(), SOFT), (text, BODY.right())))
            .unzip();
        let middle = self.paper.width() * LEFT_SHARE;
        let right_width = self.paper.width() * RIGHT_SHARE;
        let band = self.paper.band([
            Column::new(0.0, middle - HEAD_GAP, receiver),
            Column::new(middle, LABEL_WIDTH, labels),
            Column::new(middle + LABEL_WIDTH, right_width - LABEL_WIDTH, values),
        ]);
        self.paper.flow(band, |_| {});
    }

    fn draw_title(&mut self) {
        self.paper.y += 22.0;
        if self.paper.page == 0 {
            self.paper.y = self.paper.y.max(TITLE_TOP);
        }
        let draft = if self.document.number.is_empty() { self.number } else { "" };
        let title = joined(&[words::title(self.document), draft], " · ");
        let band = self.paper.band([Column::new(0.0, self.paper.width(), vec![(title, TITLE)])]);
        self.paper.flow(band, |_| {});
        self.paper.y += 12.0;
    }

    /// Draws the table of lines, without any column that would say nothing.
    fn draw_lines(&mut self) {
        let Document { draft, taxes, .. } = self.document;
        let formats = self.formats;
        let has_days = draft.lines.iter().any(|line| line.day.is_some());
        let has_quantities = draft.lines.iter().any(|line| line.quantity != Hundredths::ONE);
        let plain = |text: String| vec![(text, BODY)];
        let day = |line: &Line| plain(line.day.map(|day| formats.date(day)).unwrap_or_default());
        let description = |line: &Line| {
            let remark = words::part_of_fee(line, draft.language).unwrap_or_default();
            vec![(line.text.clone(), BODY), (remark, SMALL)]
        };
        let quantity = |line: &Line| plain(formats.figure(line.quantity));
        let price = |line: &Line| plain(formats.money(line.price));
        let rate = |line: &Line| plain(formats.percent(line.rate));
        let amount = |line: &Line| plain(formats.money(line.net()));
        let mut columns = vec![
            LineColumn { heading: words::DATE, is_shown: has_days, is_numeric: false, cell: &day },
            LineColumn {
                heading: words::DESCRIPTION,
                is_shown: true,
                is_numeric: false,
                cell: &description,
            },
            LineColumn {
                heading: words::QUANTITY,
                is_shown: has_quantities,
                is_numeric: true,
                cell: &quantity,
            },
            LineColumn {
                heading: words::PRICE,
                is_shown: has_quantities,
                is_numeric: true,
                cell: &price,
            },
            LineColumn {
                heading: words::TAX,
                is_shown: taxes.len() > 1,
                is_numeric: true,
                cell: &rate,
            },
            LineColumn { heading: words::AMOUNT, is_shown: true, is_numeric: true, cell: &amount },
        ];
        columns.retain(|column| column.is_shown);
        let headings: Vec<_> = columns
            .iter()
            .map(|column| (self.translate(column.heading), column.is_numeric))
            .collect();
        let rows = draft
            .lines
            .iter()
            .map(|line| columns.iter().map(|column| (column.cell)(line)).collect());
        let description_column = usize::from(has_days);
        draw_table(&mut self.paper, &headings, description_column, rows.collect());
    }

    fn draw_sums(&mut self) {
        let document = self.document;
        let formats = self.formats;
        let width = self.paper.width();
        let mut above_rule =
            vec![(self.translate(words::NET).to_owned(), formats.money(document.net()), BODY)];
        let is_taxed = document.draft.treatment == TaxTreatment::Taxed;
        let taxes = if is_taxed { document.taxes.as_slice() } else { &[] };
        for part in taxes {
            let label = format!(
                "{} {} {} {}",
                self.translate(words::TAX),
                formats.percent(part.rate),
                self.translate(words::ON),
                formats.money(part.net)
            );
            above_rule.push((label, formats.money(part.tax), BODY));
        }
        let strong = Style { size: 11.5, ..BOLD };
        let mut below_rule =
            vec![(self.translate(words::TOTAL).to_owned(), self.price(document.total()), strong)];
        if document.prepaid != Money::ZERO {
            below_rule.push((
                self.translate(words::PREPAID).to_owned(),
                formats.money(-document.prepaid),
                BODY,
            ));
            below_rule.push((
                self.translate(words::PAYABLE).to_owned(),
                self.price(document.payable()),
                strong,
            ));
        }
        if !self.paper.fits(18.0 * (above_rule.len() + below_rule.len()) as f32 + 16.0) {
            self.paper.new_page();
        }
        let left = width * 0.46;
        let last_above = above_rule.len() - 1;
        self.paper.y += 3.0;
        for (index, (label, amount, style)) in above_rule.into_iter().chain(below_rule).enumerate()
        {
            let room = self.paper.measure(&amount, style) + 1.0;
            let band = self.paper.band([
                Column::new(left, width - left - room - 8.0, vec![(label, style)]),
                Column::new(width - room, room, vec![(amount, style.right())]),
            ]);
            self.paper.flow(band, |_| {});
            if index == last_above {
                self.paper.rule(left, BLACK);
            }
        }
        self.paper.y += 20.0;
    }

    fn draw_remarks(&mut self) {
        let document = self.document;
        let earlier: Vec<_> = document
            .earlier
            .iter()
            .map(|(number, day)| format!("{number} ({})", self.formats.date(*day)))
            .collect();
        let word =
            if document.kind == DocumentKind::CreditNote { words::CREDITS } else { words::FOLLOWS };
        let earlier = Self::labelled(&format!("{}:", self.translate(word)), &earlier.join(", "));
        for text in [
            earlier,
            words::no_tax_reason(document).unwrap_or_default(),
            document.draft.note.clone(),
        ] {
            if !text.trim().is_empty() {
                let band =
                    self.paper.band([Column::new(0.0, self.paper.width(), vec![(text, BODY)])]);
                self.paper.flow(band, |_| {});
                self.paper.y += 8.0;
            }
        }
    }

    /// Draws the request to pay, with the account and the payment code.
    fn draw_payment(&mut self) {
        let document = self.document;
        let agency = &document.agency;
        let code = payment_code(document);
        if document.kind == DocumentKind::CreditNote || document.payable() <= Money::ZERO {
            return;
        }
        let request = self
            .translate(words::PLEASE_PAY)
            .replace("{amount}", &self.price(document.payable()))
            .replace("{date}", &self.formats.date(document.due))
            .replace("{number}", self.number);
        let account = joined(
            &[
                &Self::labelled("IBAN", &grouped_iban(&agency.iban)),
                &Self::labelled("BIC", &agency.bic),
            ],
            "\n",
        );
        let scan = if code.is_some() { self.translate(words::SCAN) } else { "" };
        let texts = vec![(request, BOLD), (account, BODY), (scan.to_owned(), SOFT)];
        let left = self.paper.width() - CODE_SIDE;
        let mut band = self.paper.band([Column::new(0.0, left - 24.0, texts)]);
        band.height = band.height.max(if code.is_some() { CODE_SIDE } else { 0.0 });
        self.paper.y += 6.0;
        let height = band.height;
        self.paper.flow(band, |_| {});
        let Some(code) = code else { return };
        let modules_per_row = code.width();
        let side = CODE_SIDE / modules_per_row as f32;
        let mut boxes = Vec::new();
        for (index, colour) in code.into_colors().into_iter().enumerate() {
            if colour == qrcode::Color::Dark {
                let column = (index % modules_per_row) as f32;
                let row = (index / modules_per_row) as f32;
                boxes.push([left + column * side, row * side - height, side, side]);
            }
        }
        self.paper.boxes(boxes, [0; 3]);
    }
}
