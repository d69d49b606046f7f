//! The app's addresses.
//!
//! They are parsed by hand because the derived router decodes a query before splitting it, which
//! breaks a search for "R&B", and would mount a list afresh whenever a record is opened.

use std::{convert::Infallible, fmt, str::FromStr};

use dioxus::prelude::*;

use super::{calendar_address::CalendarAddress, report_address::ReportAddress, view::View};
use crate::model::{FileName, FilePath, List, RecordId};

/// A page, with the state that its address holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    /// A list, the record that is selected in it, and its search, filters and sort.
    Records(List, Option<RecordId>, View),
    Calendar(CalendarAddress),
    /// A folder, and the entry that is selected in it.
    Files(FilePath, Option<FileName>),
    /// The gallery, with the name of one example to show alone.
    Gallery(Option<String>),
    Reports(ReportAddress),
    Settings,
    NotFound(String),
}

/// Navigates to an address within the app.
pub fn go_to(address: String) {
    let Ok(route) = address.parse::<Route>();
    navigator().push(route);
}

impl Route {
    /// The bare address of a list, which opens it as it was last viewed.
    pub fn list(list: List) -> Self {
        Self::Records(list, None, View::default())
    }

    /// The address of a list with one record selected.
    pub fn record(list: List, id: RecordId) -> Self {
        Self::Records(list, Some(id), View::default())
    }
}

impl FromStr for Route {
    type Err = Infallible;

    fn from_str(address: &str) -> Result<Self, Infallible> {
        let address = address.split('#').next().unwrap_or_default();
        let (path, query) = address.split_once('?').unwrap_or((address, ""));
        let records = |name: &str, open| {
            let list = List::named(name)?;
            Some(Self::Records(list, open, View::parse(list, query)))
        };
        let route = match path.trim_matches('/').split('/').collect::<Vec<_>>()[..] {
            [""] => records(List::FIRST.name(), None),
            ["calendar"] => Some(Self::Calendar(CalendarAddress::parse(query))),
            ["files"] => Some(parse_files_query(query)),
            ["gallery"] => Some(Self::Gallery(None)),
            ["gallery", name] => Some(Self::Gallery(Some(name.to_owned()))),
            ["reports", ref rest @ ..] => ReportAddress::parse(rest, query).map(Self::Reports),
            ["settings"] => Some(Self::Settings),
            [name] => records(name, None),
            [name, id] => id.parse().ok().and_then(|id| records(name, Some(RecordId(id)))),
            _ => None,
        };
        Ok(route.unwrap_or_else(|| Self::NotFound(path.to_owned())))
    }
}

fn parse_files_query(query: &str) -> Route {
    let parameter = |wanted| {
        form_urlencoded::parse(query.as_bytes())
            .find(|(name, _)| name == wanted)
            .map(|(_, value)| value)
    };
    let folder = FilePath::from_escaped(&parameter("path").unwrap_or_default());
    let entry = parameter("file").map(|name| FileName::from_escaped(&name));
    Route::Files(folder, entry)
}

/// Encodes a path for a query string, but leaves its slashes readable.
fn encode_path(path: &str) -> String {
    form_urlencoded::byte_serialize(path.as_bytes()).collect::<String>().replace("%2F", "/")
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Records(list, None, view) => write!(f, "/{}{view}", list.name()),
            Self::Records(list, Some(RecordId(id)), view) => {
                write!(f, "/{}/{id}{view}", list.name())
            }
            Self::Calendar(address) => write!(f, "/calendar{address}"),
            Self::Files(folder, _) if folder.0.is_empty() => f.write_str("/files"),
            Self::Files(folder, entry) => {
                write!(f, "/files?path={}", encode_path(&folder.escaped()))?;
                if let Some(name) = entry {
                    write!(f, "&file={}", encode_path(name.escaped()))?;
                }
                Ok(())
            }
            Self::Gallery(None) => f.write_str("/gallery"),
            Self::Gallery(Some(name)) => write!(f, "/gallery/{name}"),
            Self::Reports(address) => write!(f, "/reports{address}"),
            Self::Settings => f.write_str("/settings"),
            Self::NotFound(path) => f.write_str(path),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route(address: &str) -> Route {
        address.parse().unwrap()
    }

    #[test]
    fn search_filter_and_sort_survive_the_address() {
        let address = "/customers/7?q=R%26B+100%25+%C3%A9%23&show=owed&rule=2&sort=-balance,name";
        let Route::Records(List::Customers, Some(RecordId(7)), view) = route(address) else {
            panic!()
        };
        assert_eq!((view.search.as_str(), view.sort.len()), ("R&B 100% é#", 2));
        assert_eq!(route(address).to_string(), address);
    }

    #[test]
    fn groups_ranges_months_and_tiles_survive_the_address() {
        for address in [
            "/customers?min=-20.50&max=300.00&group=status",
            "/bookings?month=2031-03",
            "/artists?as=tiles",
            "/calendar",
            "/reports",
            "/reports?to=2031-03-31",
            "/reports/tax?from=2031-01-01&to=2031-03-31",
            "/reports/customers",
            "/reports/artists/7",
            "/invoices?f.stage=Open%2CPart+paid",
            "/calendar?view=week&date=2031-03-30&artist=7&q=R%26B",
            "/customers?f.balance=-20.5..&f.city=R%26B&f.status=Owes+us%2CSettled",
            "/bookings?f.start=2031-03-01..2031-03-31&f.step_3=No",
        ] {
            assert_eq!(route(address).to_string(), address);
        }
        assert_eq!(route("/artists?min=1&month=2031-03&group=city"), Route::list(List::Artists));
        assert_eq!(
            route("/customers?min=x&group=notes&f.fee=1..&f.favourite=maybe"),
            Route::list(List::Customers)
        );
    }

    #[test]
    fn what_is_unknown_in_a_query_is_passed_over() {
        assert_eq!(
            route("/artists/?sort=fee,notes,name,-name&show=owes&x=1").to_string(),
            "/artists?sort=name"
        );
        assert_eq!(route("/"), Route::list(List::Customers));
    }

    #[test]
    fn an_unknown_path_is_not_found() {
        for path in
            ["/nowhere", "/customers/x", "/customers/1/2", "/reports/bookings/3", "/reports/tax/3"]
        {
            assert_eq!(route(path), Route::NotFound(path.into()));
        }
    }
}
