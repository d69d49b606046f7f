//! How an ods file shows its numbers, and which cells it merges. Each cell has its text beside its value.

use std::{
    io::{BufReader, Read, Seek},
    rc::Rc,
};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::{Layout, Place, shown::Look};

/// A cell may be repeated to the sheet's edge.
const MOST_LOOKS: usize = 5_000_000;

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.value.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

/// A cell with a number, while its text is read.
struct Open {
    place: Place,
    size: Place,
    value: String,
    currency: Option<String>,
    text: String,
}

/// One for each sheet, in their order.
pub fn layouts(file: impl Read + Seek) -> Option<Vec<Layout>> {
    let mut packed = zip::ZipArchive::new(file).ok()?;
    let mut xml =
        quick_xml::Reader::from_reader(BufReader::new(packed.by_name("content.xml").ok()?));
    xml.config_mut().expand_empty_elements = true;
    let (mut layouts, mut buffer, mut open) = (Vec::<Layout>::new(), Vec::new(), None::<Open>);
    let (mut row, mut rows, mut column) = (0_u32, 0, 0_u32);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).ok()? {
            Event::Eof => return Some(layouts),
            Event::Start(tag) if tag.name().0 == "table:table" => {
                layouts.push(Layout::default());
                (row, rows) = (0, 0);
            }
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                (row, rows, column) =
                    (row.checked_add(rows)?, count(&tag, "table:number-rows-repeated"), 0);
            }
            Event::Start(tag) if tag.name().0.ends_with("table-cell") => {
                let (place, size) =
                    ((row, column), (rows, count(&tag, "table:number-columns-repeated")));
                let last = row.checked_add(count(&tag, "table:number-rows-spanned") - 1)?;
                layouts
                    .last_mut()?
                    .merged
                    .extend((last > row).then(|| Dimensions::new(place, (last, column))));
                let (value, currency) =
                    (attribute(&tag, "office:value"), attribute(&tag, "office:currency"));
                open =
                    value.map(|value| Open { place, size, value, currency, text: String::new() });
                column = column.checked_add(size.1)?;
            }
            Event::Text(text) => open.iter_mut().for_each(|open| open.text += &text),
            // A comment's text comes before the cell's own.
            Event::End(tag) if tag.name().0 == "office:annotation" => {
                open.iter_mut().for_each(|open| open.text.clear())
            }
            Event::End(tag) if tag.name().0.ends_with("table-cell") => {
                let Some(Open { place: (top, left), size, value, currency, text }) = open.take()
                else {
                    continue;
                };
                let (look, looks) =
                    (Rc::new(look(&value, text.trim(), currency)), &mut layouts.last_mut()?.looks);
                let places = (0..size.0).flat_map(|down| {
                    (0..size.1).map(move |across| (top.saturating_add(down), left + across))
                });
                looks.extend(
                    places
                        .take(MOST_LOOKS.saturating_sub(looks.len()))
                        .map(|place| (place, look.clone())),
                );
            }
            _ => {}
        }
    }
}

/// The look by which `value` becomes `text`.
fn look(value: &str, text: &str, currency: Option<String>) -> Look {
    let figures = text.replace(|c: char| !c.is_ascii_digit(), "");
    if !value.contains(['.', '-'])
        && figures.starts_with('0')
        && figures.trim_start_matches('0') == value
    {
        return Look {
            mask: Some(text.replace(|c: char| c.is_ascii_digit(), "\0")),
            ..Look::default()
        };
    }
    let after_mark = text
        .rsplit_once(['.', ','])
        .map(|(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
    let decimals = match after_mark {
        _ if figures.is_empty() || text.contains(['%', 'E']) => None,
        // Three figures after a mark are thousands, unless the whole part has no others.
        Some(3)
            if figures.len()
                <= value.trim_start_matches('-').split('.').next().unwrap_or_default().len()
                    + 1 =>
        {
            Some(0)
        }
        other => Some(other.unwrap_or(0)),
    };
    Look { decimals, currency, ..Look::default() }
}
