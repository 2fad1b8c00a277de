//! A file whose bytes are still to be read.

use std::io::{self, Cursor, Read};

use super::Diagnostic;

/// The most bytes that a file may have, after unzipping.
pub const FILE_SIZE_LIMIT: u64 = 2_000_000_000;
/// How many bytes are read between two reports of progress.
const REPORT_EVERY: u64 = 1 << 20;

pub fn too_large(name: &str) -> Diagnostic {
    Diagnostic::about(name, "is larger than the limit of 2 GB")
        .hint("extract the module that you need, for example with ROBOT")
}

pub struct Source<'a> {
    pub name: String,
    pub bytes: Box<dyn Read + 'a>,
}

impl<'a> Source<'a> {
    pub fn in_memory(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes: Box::new(Cursor::new(bytes)) }
    }

    /// `report` is told now and then how many bytes have been read.
    pub fn watched(self, report: impl FnMut(u64) + 'a) -> Self {
        Self { name: self.name, bytes: Box::new(Watched { bytes: self.bytes, count: 0, report }) }
    }
}

struct Watched<R, F> {
    bytes: R,
    count: u64,
    report: F,
}

impl<R: Read, F: FnMut(u64)> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.read(buffer)?;
        let before = self.count;
        self.count += length as u64;
        if self.count / REPORT_EVERY > before / REPORT_EVERY {
            (self.report)(self.count);
        }
        Ok(length)
    }
}
