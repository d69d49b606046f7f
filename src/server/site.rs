//! The host names that this server answers to, and the origins that count as its own.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use dioxus::cli_config;
use url::{Host, Url};

use super::options::Options;

const DEFAULT_ADDRESS: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 8080);

/// The addresses at which the server is reached.
pub struct Site {
    /// The address that the server listens on.
    pub address: SocketAddr,
    /// The addresses given with `--public-url`.
    public_urls: Vec<Url>,
    /// The address of `dx serve`, which passes requests on under our own name.
    dx_address: Option<SocketAddr>,
}

impl Site {
    pub fn new(Options { addr, public_url, .. }: Options) -> Self {
        let dx_address =
            if cli_config::is_cli_enabled() { cli_config::devserver_raw_addr() } else { None };
        let default = match dx_address {
            Some(_) => cli_config::fullstack_address_or_localhost(),
            None => DEFAULT_ADDRESS,
        };
        Self { address: addr.unwrap_or(default), public_urls: public_url, dx_address }
    }

    /// Whether anyone but this machine's own users is meant to reach the server.
    pub fn is_public(&self) -> bool {
        !self.public_urls.is_empty()
            || !self.address.ip().is_loopback()
            || self.dx_address.is_some_and(|dx| !dx.ip().is_loopback())
    }

    pub fn is_behind_dx(&self) -> bool {
        self.dx_address.is_some()
    }

    pub fn is_behind_proxy(&self) -> bool {
        !self.public_urls.is_empty()
    }

    /// Whether a request with this `Host` header is meant for us.
    ///
    /// An unknown name is refused, since whoever controls it could point it at this machine. That
    /// cannot be done with an IP address.
    pub fn answers_to(&self, host: &str) -> bool {
        let Some(url) = parse_host(host) else { return false };
        if self.is_public_host(&url) {
            return true;
        }
        let listens_on_network = !self.address.ip().is_loopback();
        match url.host() {
            Some(Host::Domain(name)) => name == "localhost",
            Some(Host::Ipv4(ip)) => ip.is_loopback() || listens_on_network,
            Some(Host::Ipv6(ip)) => ip.is_loopback() || listens_on_network,
            None => false,
        }
    }

    /// Whether a page at `origin`, which sent a request to `host`, is one of ours. Another port of
    /// this machine is someone else.
    pub fn is_own_origin(&self, origin: &str, host: &str) -> bool {
        let Ok(url) = Url::parse(origin) else { return false };
        let is_public_origin =
            self.public_urls.iter().any(|public| public.origin() == url.origin());
        // A public name is ours only under the scheme and the port that were given for it.
        let is_same_origin = !self.is_public_host(&url)
            && parse_host(host).is_some_and(|own| own.origin() == url.origin());
        let is_dx_origin = self
            .dx_address
            .is_some_and(|dx| url.port() == Some(dx.port()) && self.answers_to(url.authority()));
        is_public_origin || is_same_origin || is_dx_origin
    }

    fn is_public_host(&self, url: &Url) -> bool {
        self.public_urls.iter().any(|public| public.host() == url.host())
    }
}

/// Parses a `Host` header as an `http` URL, unless it holds more than a host and a port.
fn parse_host(host: &str) -> Option<Url> {
    if host.contains(['@', '/', '\\', '#', '?']) {
        return None;
    }
    Url::parse(&format!("http://{host}")).ok()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::server::options::{parse_address, parse_public_url};

    fn site(addr: &str, public: &[&str]) -> Site {
        let public_url = public.iter().map(|url| parse_public_url(url).unwrap()).collect();
        let addr = Some(parse_address(addr).unwrap());
        Site::new(Options { addr, public_url, files_writable: false })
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
