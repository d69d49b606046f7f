//! The part of the calendar that is in the query string.

use std::fmt;

use chrono::{Datelike, NaiveDate};

use crate::model::RecordId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Span {
    Month,
    Week,
    Agenda,
    /// A week, with a row for each artist.
    Artists,
}

impl Span {
    pub const ALL: [(Self, &str); 4] = [
        (Self::Month, "Month"),
        (Self::Week, "Week"),
        (Self::Agenda, "Agenda"),
        (Self::Artists, "Artists"),
    ];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CalendarPlace {
    /// With none, the one that suits the screen.
    pub span: Option<Span>,
    /// With none, today.
    pub date: Option<NaiveDate>,
    pub artist: Option<RecordId>,
    pub search: String,
}

impl CalendarPlace {
    /// Passes over what it does not know.
    pub fn parse(query: &str) -> Self {
        let mut place = Self::default();
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            match &*name {
                "view" => {
                    place.span = Span::ALL
                        .iter()
                        .find(|(_, name)| name.eq_ignore_ascii_case(&value))
                        .map(|(span, _)| *span)
                }
                "date" => {
                    place.date = value
                        .parse()
                        .ok()
                        .filter(|date: &NaiveDate| (2..9999).contains(&date.year()))
                }
                "artist" => place.artist = value.parse().ok().map(RecordId),
                "q" => place.search = value.into_owned(),
                _ => {}
            }
        }
        place
    }
}

impl fmt::Display for CalendarPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            (
                "view",
                Span::ALL
                    .iter()
                    .find(|(span, _)| Some(*span) == self.span)
                    .map(|(_, name)| name.to_lowercase()),
            ),
            ("date", self.date.map(|date| date.to_string())),
            ("artist", self.artist.map(|id| id.0.to_string())),
            (
                "q",
                (!self.search.is_empty())
                    .then(|| form_urlencoded::byte_serialize(self.search.as_bytes()).collect()),
            ),
        ];
        let mut given =
            parts.into_iter().filter_map(|(name, value)| Some((name, value?))).enumerate();
        given.try_for_each(|(index, (name, value))| {
            write!(f, "{}{name}={value}", if index == 0 { '?' } else { '&' })
        })
    }
}
