//! What stands above an invoice's lines: the two addresses, its number and dates, and its title.

use greenroom_model::{Address, Document, DocumentKind, errors::DocumentError};

use crate::documents::{
    countries::{country_code, country_name},
    invoice_texts::{self as texts, joined},
    invoice_words as words,
    layout::{
        paper::{Column, Paper},
        style::{BODY, BOLD, SOFT, Style, TITLE},
    },
    parties::{legal_name, trading_name},
    supply::Supply,
};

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
/// The least room between a label such as "Number" and its value.
const LABEL_GAP: f32 = 6.0;

/// Draws the agency's logo or name on the left, and its address on the right.
pub fn draw_sender(
    paper: &mut Paper,
    document: &Document,
    logo: Option<&[u8]>,
) -> Result<(), DocumentError> {
    let agency = &document.agency.address;
    let mut sender = vec![
        (postal_address(document, agency), SOFT.right()),
        (joined(&[&agency.email, &agency.phone], "\n"), SOFT.right()),
    ];
    let mut brand = Vec::new();
    let mut logo_height = 0.0;
    match logo {
        Some(logo) => {
            logo_height = paper.logo(logo, LOGO_WIDTH, LOGO_HEIGHT)?;
            sender.insert(0, (agency.name.clone(), BOLD.right()));
        }
        None => brand.push((agency.name.clone(), Style { size: 15.0, ..BOLD })),
    }
    let top = paper.y;
    let middle = paper.width() * LEFT_SHARE;
    let right_width = paper.width() * RIGHT_SHARE;
    let band = paper.band([
        Column::new(0.0, middle - HEAD_GAP, brand),
        Column::new(middle, right_width, sender),
    ]);
    paper.flow(band, |_| {});
    paper.y = (paper.y.max(top + logo_height) + 16.0).max(RECEIVER_TOP);
    Ok(())
}

/// Draws the customer's address on the left, and the invoice's number and dates on the right.
pub fn draw_receiver_and_facts(paper: &mut Paper, document: &Document) {
    let buyer = &document.buyer;
    let under_name = [trading_name(buyer), &buyer.contact, &postal_address(document, buyer)];
    let receiver = vec![
        (legal_name(buyer).to_owned(), Style { size: 10.5, ..BOLD }),
        (joined(&under_name, "\n"), Style { size: 10.5, ..BODY }),
        (texts::tax_id(buyer, document.draft.language), SOFT),
    ];
    let middle = paper.width() * LEFT_SHARE;
    let mut columns = vec![Column::new(0.0, middle - HEAD_GAP, receiver)];

    let mut top = 0.0;
    for (label, value) in facts(document) {
        let label_width = paper.measure(label, SOFT) + LABEL_GAP;
        let value_width = paper.width() * RIGHT_SHARE - label_width;
        let value_column =
            || Column::new(middle + label_width, value_width, vec![(value.clone(), BODY.right())]);
        columns.push(Column::new(middle, label_width, vec![(label.into(), SOFT)]).lowered_by(top));
        columns.push(value_column().lowered_by(top));
        // A long value takes several lines.
        top += paper.band([value_column()]).height;
    }
    let band = paper.band(columns);
    paper.flow(band, |_| {});
}

/// The label and the value of each fact that the document has.
fn facts(document: &Document) -> Vec<(&'static str, String)> {
    let draft = &document.draft;
    let formats = draft.language.formats();
    let mut facts =
        vec![(words::NUMBER, document.number.clone()), (words::DATE, formats.date(draft.date))];
    let supply = Supply::of_document(document);
    if supply.is_period() {
        let period = format!("{} – {}", formats.date(supply.first), formats.date(supply.last));
        facts.push((words::SUPPLY_PERIOD, period));
    } else {
        facts.push((words::SUPPLY_DATE, formats.date(supply.last)));
    }
    if document.kind != DocumentKind::CreditNote {
        facts.push((words::DUE, formats.date(document.due)));
    }
    facts.push((words::REFERENCE, draft.reference.clone()));
    facts.retain(|(_, value)| !value.trim().is_empty());
    facts.into_iter().map(|(label, value)| (label.of(draft.language), value)).collect()
}

pub fn draw_title(paper: &mut Paper, document: &Document) {
    paper.y += 22.0;
    if paper.page == 0 {
        paper.y = paper.y.max(TITLE_TOP);
    }
    let draft = if document.number.is_empty() { texts::number(document) } else { "" };
    let title = joined(&[words::title(document), draft], " · ");
    let band = paper.band([Column::new(0.0, paper.width(), vec![(title, TITLE)])]);
    paper.flow(band, |_| {});
    paper.y += 12.0;
}

/// An address's lines under the name, in the order that its country's post wants.
fn postal_address(document: &Document, address: &Address) -> String {
    let Address { street, postcode, city, region, country, .. } = address;
    let code = country_code(country);
    let place = match code {
        Some("US" | "CA" | "AU") => joined(&[city, region, postcode], " "),
        Some("GB" | "IE") => joined(&[city, region, postcode], "\n"),
        _ => joined(&[&joined(&[postcode, city], " "), region], "\n"),
    };
    let is_at_home = code.is_some()
        && country_code(&document.agency.address.country) == country_code(&document.buyer.country);
    let country = if is_at_home { "" } else { country_name(country, document.draft.language) };
    joined(&[street, &place, country], "\n")
}
