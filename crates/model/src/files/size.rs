//! A file's size in words.

use crate::text::counted;

/// A size to three figures, in powers of a thousand.
pub fn file_size(bytes: u64) -> String {
    if bytes >= 1_000 {
        let mut scaled = bytes as f64;
        for unit in ["kB", "MB", "GB", "TB", "PB"] {
            scaled /= 1e3;
            // From 999.5 the size would be rounded to 1000, and from 99.95 to 100.0.
            if scaled < 999.5 {
                let decimals = if scaled < 99.95 { 1 } else { 0 };
                return format!("{scaled:.decimals$} {unit}");
            }
        }
    }
    counted(bytes, "byte")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_never_show_a_thousand_of_a_unit() {
        assert_eq!(
            [1, 999, 1_000, 999_949, 12_345_678].map(file_size),
            ["1 byte", "999 bytes", "1.0 kB", "1.0 MB", "12.3 MB"]
        );
    }
}
