//! The part of a link after its `#`: a letter for what it holds, a version, a dot, and JSON in zlib and base64url.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::inflate::TINFLStatus;

use crate::read::Diagnostic;

/// Longer links do not survive mail and chat programs.
pub const LONGEST_LINK: usize = 16_000;
/// The most bytes that a link may unpack to.
pub const LARGEST_UNPACKED: usize = 1 << 20;

pub struct LinkFormat {
    pub letter: char,
    pub version: u32,
}

impl LinkFormat {
    /// `None` if it is too large.
    pub fn pack(&self, json: &str) -> Option<String> {
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 6);
        let fragment = format!("{}{}.{}", self.letter, self.version, BASE64_URL_SAFE_NO_PAD.encode(packed));
        (fragment.len() <= LONGEST_LINK && json.len() <= LARGEST_UNPACKED).then_some(fragment)
    }

    /// The version and the packed part, if the fragment is of this kind.
    pub fn split<'a>(&self, fragment: &'a str) -> Option<(u32, &'a str)> {
        let (version, packed) = fragment.strip_prefix(self.letter)?.split_once('.')?;
        Some((version.parse().ok()?, packed))
    }

    pub fn unpack(&self, fragment: &str) -> Result<String, Diagnostic> {
        let (version, packed) = self.split(fragment).ok_or_else(damaged)?;
        if version > self.version {
            let error = Diagnostic::new("this link was made by a newer version of Elucidate");
            return Err(error.hint("reload the page to get it"));
        }
        let packed = BASE64_URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
        match miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, LARGEST_UNPACKED) {
            Ok(json) => String::from_utf8(json).map_err(|_| damaged()),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => {
                Err(Diagnostic::new("this link unpacks to more than the limit of 1 MB"))
            }
            Err(_) => Err(damaged()),
        }
    }
}

pub fn damaged() -> Diagnostic {
    Diagnostic::new("this link is damaged").hint("it may have been cut short on its way; ask for it again")
}
