//! The request to pay, with the account and the payment code.

use greenroom_model::Document;
use qrcode::{Color, QrCode};

use crate::documents::{
    invoice_texts as texts, invoice_words as words,
    layout::{
        paper::{Column, Paper},
        style::{BODY, BOLD, SOFT},
    },
    payment_code::payment_code,
};

/// The side of the payment code: 32 mm.
const CODE_SIDE: f32 = 90.0;
const CODE_GAP: f32 = 24.0;

pub fn draw_payment(paper: &mut Paper, document: &Document) {
    let Some(request) = texts::request_to_pay(document) else { return };
    let code = payment_code(document);
    let scan = if code.is_some() { words::SCAN.of(document.draft.language) } else { "" };
    let lines = vec![(request, BOLD), (texts::account(document, "\n"), BODY), (scan.into(), SOFT)];
    let left = paper.width() - CODE_SIDE;
    let mut band = paper.band([Column::new(0.0, left - CODE_GAP, lines)]);
    if code.is_some() {
        band.height = band.height.max(CODE_SIDE);
    }
    let height = band.height;
    paper.y += 6.0;
    paper.flow(band, |_| {});
    if let Some(code) = code {
        draw_code(paper, code, left, -height);
    }
}

/// `top` is measured from how far down the page is filled.
fn draw_code(paper: &mut Paper, code: QrCode, left: f32, top: f32) {
    let modules_per_row = code.width();
    let side = CODE_SIDE / modules_per_row as f32;
    let mut boxes = Vec::new();
    for (index, colour) in code.into_colors().into_iter().enumerate() {
        if colour == Color::Dark {
            let column = (index % modules_per_row) as f32;
            let row = (index / modules_per_row) as f32;
            boxes.push([left + column * side, top + row * side, side, side]);
        }
    }
    paper.boxes(boxes, [0; 3]);
}
