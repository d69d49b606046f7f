//! The choices of the reports' page, which its address holds.

use std::fmt;

use chrono::NaiveDate;

use crate::model::{Days, Holder, List, RecordId, Report};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum ReportKind {
    #[default]
    Ageing,
    Tax,
    CustomerStatement,
    ArtistStatement,
}

impl ReportKind {
    pub const ALL: [Self; 4] =
        [Self::Ageing, Self::Tax, Self::CustomerStatement, Self::ArtistStatement];

    pub fn label(self) -> &'static str {
        match self {
            Self::Ageing => "Ageing",
            Self::Tax => "Tax",
            Self::CustomerStatement => "Customer",
            Self::ArtistStatement => "Artist",
        }
    }

    /// Whose statement this is with the record `id`, if it is a statement.
    fn holder(self, id: RecordId) -> Option<Holder> {
        match self {
            Self::Ageing | Self::Tax => None,
            Self::CustomerStatement => Some(Holder::Customer(id)),
            Self::ArtistStatement => Some(Holder::Artist(id)),
        }
    }

    /// The list whose record a statement is about.
    pub fn list(self) -> Option<List> {
        self.holder(RecordId::default()).map(Holder::list)
    }

    /// The kind's segment of the path.
    fn name(self) -> &'static str {
        match self.list() {
            Some(list) => list.name(),
            None if self == Self::Tax => "tax",
            None => "ageing",
        }
    }
}

/// What follows `/reports` in an address, such as `/customers/7?from=2031-01-01&to=2031-03-31`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ReportAddress {
    pub kind: ReportKind,
    /// Whose statement is shown.
    pub party: Option<RecordId>,
    /// Ageing has only a last day.
    pub days: Days,
}

impl ReportAddress {
    pub fn statement(holder: Holder) -> Self {
        let kind = match holder {
            Holder::Customer(_) => ReportKind::CustomerStatement,
            Holder::Artist(_) => ReportKind::ArtistStatement,
        };
        Self { kind, party: Some(holder.id()), days: Days::default() }
    }

    /// Reads the segments after `/reports`, and a query whose invalid values are ignored.
    pub fn parse(segments: &[&str], query: &str) -> Option<Self> {
        let kind_named = |name| ReportKind::ALL.into_iter().find(|kind| kind.name() == name);
        let (kind, party) = match *segments {
            [] => (ReportKind::default(), None),
            [name] => (kind_named(name)?, None),
            [name, id] => {
                let kind = kind_named(name).filter(|kind| kind.list().is_some())?;
                (kind, Some(RecordId(id.parse().ok()?)))
            }
            _ => return None,
        };
        let day = |wanted| {
            let mut pairs = form_urlencoded::parse(query.as_bytes());
            pairs.find(|(name, _)| name == wanted)?.1.parse::<NaiveDate>().ok()
        };
        let days = Days { from: day("from"), to: day("to") };
        Some(Self { kind, party, days }.with_days(days))
    }

    /// The same report for other days, of which ageing takes only the last.
    pub fn with_days(self, days: Days) -> Self {
        let from = days.from.filter(|_| self.kind != ReportKind::Ageing);
        Self { days: Days { from, ..days }, ..self }
    }

    /// The report, unless it is a statement that lacks its customer or artist.
    pub fn report(self) -> Option<Report> {
        let Self { kind, party, days } = self;
        Some(match kind {
            ReportKind::Ageing => Report::Ageing(days.to),
            ReportKind::Tax => Report::Tax(days),
            ReportKind::CustomerStatement | ReportKind::ArtistStatement => {
                Report::Statement(kind.holder(party?)?, days)
            }
        })
    }
}

impl fmt::Display for ReportAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.kind != ReportKind::default() {
            write!(f, "/{}", self.kind.name())?;
        }
        if let Some(RecordId(id)) = self.party {
            write!(f, "/{id}")?;
        }
        let mut separator = '?';
        for (name, day) in [("from", self.days.from), ("to", self.days.to)] {
            if let Some(day) = day {
                write!(f, "{separator}{name}={day}")?;
                separator = '&';
            }
        }
        Ok(())
    }
}
