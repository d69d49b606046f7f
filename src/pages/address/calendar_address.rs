//! The state of the calendar that is kept in the address's query string.

use std::{fmt, ops::Range};

use chrono::{Datelike, NaiveDate};

use crate::model::RecordId;

/// The years that the calendar can go to. The weeks around a day of them stay within 1 to 9999.
pub const CALENDAR_YEARS: Range<i32> = 2..9999;

/// How the calendar is laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CalendarView {
    Month,
    Week,
    Agenda,
    /// A week, with a row for each artist.
    Artists,
}

impl CalendarView {
    pub const ALL: [Self; 4] = [Self::Month, Self::Week, Self::Agenda, Self::Artists];

    /// The view's name. The address has it in lower case.
    pub fn label(self) -> &'static str {
        match self {
            Self::Month => "Month",
            Self::Week => "Week",
            Self::Agenda => "Agenda",
            Self::Artists => "Artists",
        }
    }
}

/// What the calendar's address says. It is displayed as a query string, with its `?`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CalendarAddress {
    /// `None` stands for the view that suits the screen.
    pub view: Option<CalendarView>,
    /// `None` stands for today.
    pub date: Option<NaiveDate>,
    pub artist: Option<RecordId>,
    pub search: String,
}

impl CalendarAddress {
    /// Reads a query string, and ignores unknown names and invalid values.
    pub fn parse(query: &str) -> Self {
        let mut address = Self::default();
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            match &*name {
                "view" => {
                    let is_named = |view: &CalendarView| view.label().eq_ignore_ascii_case(&value);
                    address.view = CalendarView::ALL.into_iter().find(is_named);
                }
                "date" => {
                    let date = value.parse::<NaiveDate>().ok();
                    address.date = date.filter(|date| CALENDAR_YEARS.contains(&date.year()));
                }
                "artist" => address.artist = value.parse().ok().map(RecordId),
                "q" => address.search = value.into_owned(),
                _ => {}
            }
        }
        address
    }
}

impl fmt::Display for CalendarAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut pairs = Vec::new();
        if let Some(view) = self.view {
            pairs.push(format!("view={}", view.label().to_lowercase()));
        }
        if let Some(date) = self.date {
            pairs.push(format!("date={date}"));
        }
        if let Some(artist) = self.artist {
            pairs.push(format!("artist={}", artist.0));
        }
        if !self.search.is_empty() {
            let search: String = form_urlencoded::byte_serialize(self.search.as_bytes()).collect();
            pairs.push(format!("q={search}"));
        }
        if pairs.is_empty() {
            return Ok(());
        }
        write!(f, "?{}", pairs.join("&"))
    }
}
