//! The names that this server answers to.

use std::net::{SocketAddr, ToSocketAddrs};

use dioxus::cli_config;
use unicode_normalization::UnicodeNormalization;
use url::{Host, Url};

// Where the server can be reached, and what it allows. A doc comment here would replace the program's own in --help.
#[derive(clap::Args)]
pub struct Options {
    /// Where to listen; any but a loopback address needs a password [default: 127.0.0.1:8080]
    #[arg(long, value_name = "HOST:PORT", value_parser = address)]
    addr: Option<SocketAddr>,
    /// An address that people use, such as https://books.example.com; it needs a password
    #[arg(long, value_name = "URL", value_parser = public_url)]
    public_url: Vec<Url>,
    /// Let everyone who can use the server upload, move and delete in the folders of --files
    #[arg(long, requires = "files")]
    pub(super) files_writable: bool,
}

fn address(text: &str) -> Result<SocketAddr, String> {
    let found = text.to_socket_addrs().ok().and_then(|all| all.min_by_key(SocketAddr::is_ipv6));
    found.ok_or_else(|| "write it like 127.0.0.1:8080".to_owned())
}

fn public_url(text: &str) -> Result<Url, String> {
    let url = Url::parse(&in_ascii(text))
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https") && url.path() == "/");
    url.ok_or_else(|| "write it like https://books.example.com, with no path".to_owned())
}

/// An address with its name in Punycode, as browsers send it.
fn in_ascii(address: &str) -> String {
    const PARTINGS: [char; 3] = ['.', '/', ':'];
    let address: String = address.to_lowercase().nfkc().collect();
    let label = |piece: &str| {
        let (label, parting) = piece.split_at(piece.trim_end_matches(PARTINGS).len());
        let encoded = idna::punycode::encode_str(label).filter(|_| !label.is_ascii());
        encoded.map_or_else(|| piece.to_owned(), |label| format!("xn--{label}{parting}"))
    };
    address.split_inclusive(PARTINGS).map(label).collect()
}

pub struct Site {
    pub address: SocketAddr,
    public: Vec<Url>,
    /// The address of `dx serve`, which passes requests on under our own name.
    development: Option<SocketAddr>,
}

impl Site {
    pub fn new(Options { addr, public_url, .. }: Options) -> Result<Self, String> {
        let development = cli_config::devserver_raw_addr().filter(|_| cli_config::is_cli_enabled());
        let default = match development {
            Some(_) => cli_config::fullstack_address_or_localhost(),
            None => address("127.0.0.1:8080")?,
        };
        Ok(Self { address: addr.unwrap_or(default), public: public_url, development })
    }

    /// Whether anyone but this machine's own users is meant to reach it.
    pub fn is_public(&self) -> bool {
        !self.public.is_empty()
            || [Some(self.address), self.development]
                .iter()
                .flatten()
                .any(|at| !at.ip().is_loopback())
    }

    pub fn is_behind_dx(&self) -> bool {
        self.development.is_some()
    }

    pub fn is_behind_proxy(&self) -> bool {
        !self.public.is_empty()
    }

    /// A name that someone else controls could be pointed at this machine, and an IP address cannot.
    pub fn answers_to(&self, host: &str) -> bool {
        let Some(url) = as_url(host) else { return false };
        self.public.iter().any(|public| public.host() == url.host())
            || match url.host() {
                Some(Host::Domain(name)) => name == "localhost",
                Some(Host::Ipv4(ip)) => ip.is_loopback() || !self.address.ip().is_loopback(),
                Some(Host::Ipv6(ip)) => ip.is_loopback() || !self.address.ip().is_loopback(),
                None => false,
            }
    }

    /// Whether a page at `origin` is one of ours. Another port of this machine is someone else.
    pub fn is_own_origin(&self, origin: &str, host: &str) -> bool {
        let Ok(url) = Url::parse(origin) else { return false };
        let is_named = self.public.iter().any(|public| public.host() == url.host());
        self.public.iter().any(|public| public.origin() == url.origin())
            || !is_named && as_url(host).is_some_and(|own| own.origin() == url.origin())
            || self
                .development
                .is_some_and(|dx| url.port() == Some(dx.port()) && self.answers_to(url.authority()))
    }
}

fn as_url(host: &str) -> Option<Url> {
    Url::parse(&format!("http://{host}"))
        .ok()
        .filter(|_| !host.contains(['@', '/', '\\', '#', '?']))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn site(addr: &str, public: &[&str]) -> Site {
        let public_url = public.iter().map(|url| public_url(url).unwrap()).collect();
        Site::new(Options { addr: Some(address(addr).unwrap()), public_url, files_writable: false })
            .unwrap()
    }

    #[test]
    fn on_loopback_only_loopback_names_are_ours() {
        let site = site("127.0.0.1:8080", &[]);
        assert!(!site.is_public());
        for host in ["localhost:8080", "LOCALHOST", "127.0.0.1:9000", "[::1]:8080"] {
            assert!(site.answers_to(host), "{host}");
        }
        for host in [
            "",
            "other.example",
            "localhost.other.example",
            "other.example@localhost",
            "192.0.2.1:8080",
        ] {
            assert!(!site.answers_to(host), "{host}");
        }
    }

    #[test]
    fn an_origin_must_match_to_the_port() {
        let site = site("127.0.0.1:8080", &[]);
        assert!(site.is_own_origin("http://localhost:8080", "localhost:8080"));
        for origin in ["http://localhost:3000", "null", "http://other.example:8080"] {
            assert!(!site.is_own_origin(origin, "localhost:8080"), "{origin}");
        }
    }

    #[test]
    fn a_public_name_is_ours_only_under_its_own_scheme() {
        let site = site("127.0.0.1:8080", &["https://books.example"]);
        assert!(site.is_public() && site.answers_to("books.example"));
        assert!(site.is_own_origin("https://books.example", "127.0.0.1:8080"));
        assert!(!site.is_own_origin("http://books.example", "books.example"));
    }

    #[test]
    fn a_public_name_may_have_any_letters() {
        let site = site("127.0.0.1:8080", &["https://Bücher.example:8443"]);
        assert!(site.is_own_origin("https://xn--bcher-kva.example:8443", "127.0.0.1:8080"));
    }

    #[test]
    fn on_a_network_any_address_is_ours_but_no_unknown_name() {
        let site = site("0.0.0.0:8080", &[]);
        assert!(
            site.is_public()
                && site.answers_to("192.0.2.1:8080")
                && !site.answers_to("other.example")
        );
    }
}
