//! From the bytes of a file, however it was saved, to text with `\n` for line ends.

use std::io::Read;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Diagnostic, FILE_SIZE_LIMIT};

/// The text of a file, and a warning if its encoding had to be guessed.
pub fn decode(name: &str, bytes: Vec<u8>) -> Result<(String, Option<Diagnostic>), Diagnostic> {
    let refuse = |cause: &str, hint: &str| Err(Diagnostic::about(name, cause).hint(hint));
    let mut bytes = bytes;
    if bytes.starts_with(b"\x1f\x8b") && bytes.len() <= FILE_SIZE_LIMIT {
        let mut unzipped = Vec::new();
        let mut gzip = flate2::read::MultiGzDecoder::new(&bytes[..]).take(FILE_SIZE_LIMIT as u64 + 1);
        if let Err(error) = gzip.read_to_end(&mut unzipped) {
            return refuse(&format!("is a damaged gzip file ({error})"), "download it again");
        }
        bytes = unzipped;
    }
    if bytes.len() > FILE_SIZE_LIMIT {
        return refuse(
            "is larger than the limit of 256 MB",
            "extract the module that you need, for example with ROBOT",
        );
    }
    match bytes[..] {
        [b'P', b'K', 3, 4, ..] => {
            return refuse("is a zip archive or an office document", "unpack it, or save it as text");
        }
        [b'%', b'P', b'D', b'F', ..] => return refuse("is a PDF", "copy the axioms out of it and paste them"),
        [b'{', b'\\', b'r', b't', b'f', ..] => return refuse("is rich text (RTF)", "save it as plain text"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("is in UTF-32", "save it as UTF-8"),
        _ => {}
    }
    let (text, is_guess) = match marked_encoding(&bytes).filter(|&encoding| encoding != UTF_8) {
        Some(encoding) => (encoding.decode(&bytes).0.into_owned(), false),
        None => String::from_utf8(bytes).map_or_else(|error| (mend(error.as_bytes()), true), |text| (text, false)),
    };
    if text.bytes().take(4096).any(|byte| byte == 0) {
        return refuse("is not a text file", "open an OWL, OBO or .dl file");
    }
    let warning = is_guess.then(|| {
        Diagnostic::about(name, "is not valid UTF-8, and was read as Windows-1252")
            .hint("save it as UTF-8 if names look wrong")
    });
    Ok((tidy(text), warning))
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
            let label = head[declared_encoding(&head)?].split(['"', '\'']).nth(1)?;
            // A declaration that was legible as ASCII cannot be right about UTF-16.
            Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
        }
    }
}

/// The place of `encoding="…"` in an XML declaration.
fn declared_encoding(text: &str) -> Option<std::ops::Range<usize>> {
    let declaration = &text[..text.trim_start().starts_with("<?xml").then(|| text.find("?>"))??];
    let start = declaration.find("encoding")?;
    let (closing_quote, _) = declaration[start..].match_indices(['"', '\'']).nth(1)?;
    Some(start..start + closing_quote + 1)
}

/// Keeps what is valid UTF-8, and reads each other byte as Windows-1252.
fn mend(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}

fn tidy(mut text: String) -> String {
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    // The end-of-file mark of old Windows editors.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    // The text is UTF-8 by now, whatever it declares.
    if let Some(declaration) = declared_encoding(&text) {
        text.replace_range(declaration.clone(), &" ".repeat(declaration.len()));
    }
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}
