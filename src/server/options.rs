//! The server's own options on the command line. The fields' doc comments are their help.

use std::net::{SocketAddr, ToSocketAddrs};

use unicode_normalization::UnicodeNormalization;
use url::Url;

// Where the server can be reached, and what it allows. This is no doc comment, since one here would
// replace the program's own description in --help.
#[derive(clap::Args)]
pub struct Options {
    /// Where to listen; any but a loopback address needs a password [default: 127.0.0.1:8080]
    #[arg(long, value_name = "HOST:PORT", value_parser = parse_address)]
    pub(super) addr: Option<SocketAddr>,
    /// An address that people use, such as https://books.example.com; it needs a password
    #[arg(long, value_name = "URL", value_parser = parse_public_url)]
    pub(super) public_url: Vec<Url>,
    /// Let everyone who can use the server upload, move and delete in the folders of --files
    #[arg(long, requires = "files")]
    pub(super) files_writable: bool,
}

/// Resolves `HOST:PORT`, to an IPv4 address if the host has one.
pub fn parse_address(text: &str) -> Result<SocketAddr, String> {
    let found = text.to_socket_addrs().ok().and_then(|all| all.min_by_key(SocketAddr::is_ipv6));
    found.ok_or_else(|| "write it like 127.0.0.1:8080".to_owned())
}

pub fn parse_public_url(text: &str) -> Result<Url, String> {
    match Url::parse(&to_punycode(text)) {
        Ok(url) if matches!(url.scheme(), "http" | "https") && url.path() == "/" => Ok(url),
        _ => Err("write it like https://books.example.com, with no path".to_owned()),
    }
}

/// A URL with its host name in Punycode, as browsers send it.
fn to_punycode(url: &str) -> String {
    const SEPARATORS: [char; 3] = ['.', '/', ':'];
    let normalised: String = url.to_lowercase().nfkc().collect();
    let mut ascii = String::new();
    for piece in normalised.split_inclusive(SEPARATORS) {
        let (label, separator) = piece.split_at(piece.trim_end_matches(SEPARATORS).len());
        if !label.is_ascii()
            && let Some(encoded) = idna::punycode::encode_str(label)
        {
            ascii.push_str(&format!("xn--{encoded}{separator}"));
        } else {
            ascii.push_str(piece);
        }
    }
    ascii
}
