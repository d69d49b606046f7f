//! A reader that changes or drops single bytes.

use std::io::{self, Read};

/// Reads what `filter` makes of each byte of `inner`, and drops those for which it gives `None`.
pub struct ByteFilter<R, F> {
    pub inner: R,
    pub filter: F,
}

impl<R: Read, F: FnMut(u8) -> Option<u8>> Read for ByteFilter<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let read = self.inner.read(buffer)?;
            let mut kept = 0;
            for index in 0..read {
                if let Some(byte) = (self.filter)(buffer[index]) {
                    buffer[kept] = byte;
                    kept += 1;
                }
            }
            // Returning zero would mean the end of the file, so read on if all was dropped.
            if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}
