//! Element keys for the lines of a virtualised view, so that a template's state stays with its row.

use std::hash::{DefaultHasher, Hash, Hasher};

/// The hashes of the row keys that one render has used so far.
#[derive(Default)]
pub struct LineKeys(Vec<u64>);

impl LineKeys {
    /// The element key for a line. A row may show twice while some pages are out of date; the
    /// second is then keyed by its line number, as is a line with no row key.
    pub fn of(&mut self, key: Option<impl Hash>, line: usize) -> String {
        let Some(key) = key else { return line.to_string() };
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        let hash = hasher.finish();
        if self.0.contains(&hash) {
            return line.to_string();
        }
        self.0.push(hash);
        format!("k{hash}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_follows_its_row_and_is_never_given_twice() {
        let mut keys = LineKeys::default();
        let first = keys.of(Some("Ada"), 0);
        assert_eq!(LineKeys::default().of(Some("Ada"), 7), first);
        assert_eq!(keys.of(Some("Ada"), 1), "1");
    }
}
