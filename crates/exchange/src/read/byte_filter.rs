use std::io::{
    Read, {self},
};

/// Reads what `keep` makes of each byte, without those for which it gives `None`.
pub struct Sieve<R, F> {
    pub inner: R,
    pub keep: F,
}

impl<R: Read, F: FnMut(u8) -> Option<u8>> Read for Sieve<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (read, mut kept) = (self.inner.read(buffer)?, 0);
            for index in 0..read {
                if let Some(byte) = (self.keep)(buffer[index]) {
                    buffer[kept] = byte;
                    kept += 1;
                }
            }
            // Zero would mean the end of the file.
            if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}
