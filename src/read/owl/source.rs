use std::cell::Cell;
use std::io::{self, Read};

/// Hands a text to a streaming parser a tag or a line at a time, so that how far the parser has read is where it
/// stopped, and reports the progress.
pub struct Source<'a, 'text> {
    rest: &'a Cell<&'text [u8]>,
    total: usize,
    progress: &'a mut dyn FnMut(f64),
}

impl<'a, 'text> Source<'a, 'text> {
    pub fn new(rest: &'a Cell<&'text [u8]>, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { rest, total: rest.get().len(), progress }
    }
}

impl Read for Source<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut rest = self.rest.get();
        let end =
            rest.iter().take(buffer.len()).position(|byte| b">\n".contains(byte)).map_or(buffer.len(), |end| end + 1);
        let count = rest.read(&mut buffer[..end])?;
        if self.rest.replace(rest).len() >> 18 != rest.len() >> 18 {
            (self.progress)(1.0 - rest.len() as f64 / self.total as f64);
        }
        Ok(count)
    }
}
