//! From the bytes of a file, however it was packed and saved, to a stream of UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

use super::{Diagnostic, Source};

/// How many bytes are looked at to tell what a file is.
const HEAD_LENGTH: u64 = 4096;

/// What files that are no text begin with, what they are, and what to do about it.
const NO_TEXT: [(&[u8], &str, &str); 9] = [
    (b"PK\x03\x04", "is a zip archive or an office document", "unpack it, or save it as text"),
    (b"BZh91AY", "is packed with bzip2", "unpack it; only gzip is read"),
    (b"\xfd7zXZ", "is packed with xz", "unpack it; only gzip is read"),
    (b"\x28\xb5\x2f\xfd", "is packed with Zstandard", "unpack it; only gzip is read"),
    (b"7z\xbc\xaf", "is a 7-Zip archive", "unpack it"),
    (b"%PDF", "is a PDF", "copy the axioms out of it and paste them"),
    (b"{\\rtf", "is rich text (RTF)", "save it as plain text"),
    (b"\xff\xfe\0\0", "is in UTF-32", "save it as UTF-8"),
    (b"\0\0\xfe\xff", "is in UTF-32", "save it as UTF-8"),
];

type Bytes<'a> = Box<dyn Read + 'a>;

/// Bytes that claim no encoding come through as they are, and may need [`mend`].
pub fn decode(Source { name, bytes }: Source<'_>) -> Result<Box<dyn BufRead + '_>, Diagnostic> {
    let (mut head, mut bytes) = peek(&name, bytes)?;
    if head.starts_with(b"\x1f\x8b") {
        (head, bytes) = peek(&name, Box::new(MultiGzDecoder::new(bytes)))?;
    }
    if let Some((_, cause, hint)) = NO_TEXT.iter().find(|(mark, ..)| head.starts_with(mark)) {
        return Err(Diagnostic::about(&name, cause).hint(*hint));
    }
    if head.get(257..262) == Some(b"ustar") && head.contains(&0) {
        return Err(Diagnostic::about(&name, "is a tar archive").hint("unpack it"));
    }
    if let Some(encoding) = marked_encoding(&head).filter(|&encoding| encoding != UTF_8) {
        let decoder = DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(bytes);
        (head, bytes) = peek(&name, Box::new(decoder))?;
    }
    if head.contains(&0) {
        return Err(Diagnostic::about(&name, "is not a text file").hint("open an OWL, OBO or .dl file"));
    }
    Ok(Box::new(BufReader::new(bytes)))
}

/// The first bytes of a stream, and the whole stream again.
fn peek<'a>(name: &str, mut bytes: Bytes<'a>) -> Result<(Vec<u8>, Bytes<'a>), Diagnostic> {
    let mut head = Vec::new();
    bytes.by_ref().take(HEAD_LENGTH).read_to_end(&mut head).map_err(|error| unreadable(name, &error))?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(bytes))))
}

pub fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    match error.kind() {
        // These come from unzipping alone.
        io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData | io::ErrorKind::UnexpectedEof => {
            Diagnostic::about(name, &format!("is a damaged gzip file ({error})")).hint("download it again")
        }
        _ => Diagnostic::new(format!("cannot read {name}: {error}")),
    }
}

/// The encoding that a byte-order mark, a pattern of zero bytes or an XML declaration shows.
fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > head.len() / 8 && odd > 4 * even => Some(UTF_16LE),
        (even, odd) if even > head.len() / 8 && even > 4 * odd => Some(UTF_16BE),
        _ => {
            let head = String::from_utf8_lossy(head);
            let (declaration, _) = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
            let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
            // A declaration that was legible as ASCII cannot be right about UTF-16.
            Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
        }
    }
}

/// Keeps what is valid UTF-8, and reads each other byte as Windows-1252.
pub fn mend(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}
