//! A file as text that is read a stretch at a time, so that only a few of its lines are ever in memory.

use std::cell::Cell;
use std::io::{self, BufRead, Read};

use memchr::{memchr, memchr_iter};

use super::decode::{decode, mend, unreadable};
use super::{Diagnostic, FILE_SIZE_LIMIT, Input, Source, too_large};

/// The least that is read at once, in bytes.
const STRETCH: usize = 1 << 16;

/// A cursor in a text. Lines end in `\n`, and are loaded whole.
pub struct Text<'a> {
    pub name: String,
    unread: Box<dyn BufRead + 'a>,
    /// From the start of the cursor's line, or earlier.
    loaded: String,
    cursor: usize,
    /// The number of the line at the position `counted` of `loaded`.
    line: u32,
    counted: usize,
    length: u64,
    is_utf8: bool,
    /// What ended the text early. It is kept for [`conclude`](Self::conclude), so that parsers need not pass it on.
    failure: Option<Diagnostic>,
}

impl<'a> Text<'a> {
    pub fn open(source: Source<'a>) -> Result<Self, Diagnostic> {
        let mut text = Self::of(&source.name, String::new());
        text.unread = decode(source)?;
        text.load_more();
        text.loaded = text.loaded.trim_start_matches('\u{feff}').into();
        Ok(text)
    }

    pub fn of(name: &str, whole: String) -> Self {
        Self {
            name: name.into(),
            unread: Box::new(io::empty()),
            loaded: whole,
            cursor: 0,
            line: 1,
            counted: 0,
            length: 0,
            is_utf8: true,
            failure: None,
        }
    }

    /// What is loaded from the cursor on.
    pub fn rest(&self) -> &str {
        &self.loaded[self.cursor..]
    }

    pub fn advance(&mut self, bytes: usize) {
        self.cursor += bytes;
    }

    /// Makes the [rest](Self::rest) twice as long or more, so that scanning it again stays linear. False at the end.
    pub fn load_more(&mut self) -> bool {
        let more = match self.next_stretch() {
            Ok(more) if !more.is_empty() => more,
            ending => {
                self.failure = self.failure.take().or(ending.err());
                self.unread = Box::new(io::empty());
                return false;
            }
        };
        self.line();
        let done =
            self.loaded.as_bytes()[..self.cursor].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        self.cursor -= done;
        self.counted -= done;
        if done == self.loaded.len() {
            self.loaded = more;
        } else {
            self.loaded.drain(..done);
            self.loaded += &more;
        }
        true
    }

    fn next_stretch(&mut self) -> Result<String, Diagnostic> {
        let wanted = STRETCH.max(self.loaded.len() - self.cursor);
        let mut bytes = Vec::with_capacity(wanted + 1024);
        let mut allowed = self.unread.by_ref().take(FILE_SIZE_LIMIT + 1 - self.length);
        let result = allowed.by_ref().take(wanted as u64).read_to_end(&mut bytes);
        result.and_then(|_| allowed.read_until(b'\n', &mut bytes)).map_err(|error| unreadable(&self.name, &error))?;
        self.length += bytes.len() as u64;
        if self.length > FILE_SIZE_LIMIT {
            return Err(too_large(&self.name));
        }
        let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
            self.is_utf8 = false;
            mend(error.as_bytes())
        });
        // The end-of-file mark of old Windows editors.
        text.truncate(text.trim_end_matches('\u{1a}').len());
        if memchr(b'\r', text.as_bytes()).is_some() {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Ok(text)
    }

    /// The length of the rest of the cursor's line, with its `\n`. `None` at the end.
    pub fn line_length(&mut self) -> Option<usize> {
        if self.rest().is_empty() && !self.load_more() {
            return None;
        }
        Some(memchr(b'\n', self.rest().as_bytes()).map_or(self.rest().len(), |end| end + 1))
    }

    /// The cursor's line, counting from 1.
    pub fn line(&mut self) -> u32 {
        let passed = &self.loaded.as_bytes()[self.counted..self.cursor];
        self.line += memchr_iter(b'\n', passed).count() as u32;
        self.counted = self.cursor;
        self.line
    }

    pub fn read_whole(&mut self) -> Result<String, Diagnostic> {
        while self.load_more() {}
        self.conclude(Ok(()))?;
        Ok(self.rest().into())
    }

    /// What came of parsing, unless the text itself could not be read to its end.
    pub fn conclude<T>(&mut self, parsed: Result<T, Diagnostic>) -> Result<T, Diagnostic> {
        match self.failure.take() {
            Some(failure) => Err(failure),
            None => parsed,
        }
    }

    pub fn encoding_warning(&self) -> Option<Diagnostic> {
        let warning = Diagnostic::about(&self.name, "is not valid UTF-8, and was read as Windows-1252");
        (!self.is_utf8).then(|| warning.hint("save it as UTF-8 if names look wrong"))
    }

    /// An error about this many bytes from the cursor on.
    pub fn error(&mut self, message: impl Into<String>, length: usize) -> Diagnostic {
        let mut error = Diagnostic::new(message);
        let is_at_end = self.loaded.as_bytes()[self.cursor..].trim_ascii().is_empty() && !self.load_more();
        let mut start = self.cursor;
        if is_at_end {
            error = error.hint("the file may have been cut short");
            start = self.loaded.trim_end().len();
        }
        let lines_before =
            self.line() as usize - 1 - self.loaded.bytes().take(self.cursor).filter(|&b| b == b'\n').count();
        error = error.at(&Input::Named(self.name.clone()), &self.loaded, start..start + length);
        if let Some(place) = &mut error.place {
            place.line += lines_before;
        }
        error
    }

    /// An error that a library's parser has placed. The column counts characters from 0.
    pub fn error_near(&mut self, message: String, line: u32, column: usize) -> Diagnostic {
        let lines_back = self.line().saturating_sub(line) as usize;
        let line_ends = self.loaded.bytes().take(self.cursor).enumerate().rev().filter(|(_, byte)| *byte == b'\n');
        let mut line_starts = line_ends.map(|(end, _)| end + 1).chain([0]);
        let Some(start) = line_starts.nth(lines_back) else {
            return Diagnostic::new(message).on_line(&self.name, line);
        };
        let before: usize =
            self.loaded[start..].chars().take_while(|&c| c != '\n').take(column).map(char::len_utf8).sum();
        self.line -= lines_back as u32;
        self.cursor = start + before;
        self.counted = self.cursor;
        self.error(message, 0)
    }
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.advance(length);
        Ok(length)
    }
}

impl BufRead for Text<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.cursor == self.loaded.len() {
            self.load_more();
        }
        Ok(&self.loaded.as_bytes()[self.cursor..])
    }

    fn consume(&mut self, bytes: usize) {
        self.advance(bytes);
    }
}

/// Hands a text to a library's parser a line at a time, so that `line` is the one that the parser is on.
pub struct ByLine<'t, 'a> {
    pub text: &'t mut Text<'a>,
    pub line: &'t Cell<u32>,
}

impl Read for ByLine<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let rest = self.text.fill_buf()?;
        if rest.is_empty() {
            return Ok(0);
        }
        let to_line_end = rest.iter().take(buffer.len()).position(|&byte| byte == b'\n');
        let length = to_line_end.map_or(buffer.len(), |end| end + 1);
        self.line.set(self.text.line());
        self.text.read(&mut buffer[..length])
    }
}
