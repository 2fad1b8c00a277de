//! XML catalogs, in which Protégé and ROBOT note the local file of each import.

use std::cmp::Reverse;

use percent_encoding::percent_decode_str;

use super::iris::is_absolute;
use super::xml::{Tag, Xml};
use crate::read::{Diagnostic, Syntax, Text};

pub const CATALOG_NAME: &str = "catalog-v001.xml";

/// The entries of any number of catalogs. Earlier ones go first.
#[derive(Default)]
pub struct Catalog(Vec<Entry>);

struct Entry {
    iri: String,
    path: String,
    /// Whether both are only the start of an IRI and of its path.
    is_prefix: bool,
}

impl Catalog {
    /// `folder` is where the catalog lies, with its last separator.
    pub fn read(&mut self, text: &mut Text, folder: &str) -> Result<(), Diagnostic> {
        let mut xml = Xml::new(text, Syntax::Catalog);
        // For each open element, the folder that its paths start from. `None` if that is not local.
        let mut folders = vec![Some(folder.to_owned())];
        loop {
            match xml.next()? {
                Tag::End => return Ok(()),
                Tag::Close => _ = folders.pop(),
                Tag::Open => {
                    let element = &xml.element;
                    let outer = folders.last().cloned().flatten();
                    let folder = local_path(outer.as_deref(), element.attribute("xml:base").unwrap_or_default());
                    for (from, to) in [("name", "uri"), ("uriStartString", "rewritePrefix")] {
                        if let (Some(iri), Some(target)) = (element.attribute(from), element.attribute(to))
                            && let Some(path) = local_path(folder.as_deref(), target)
                        {
                            self.0.push(Entry { iri: iri.into(), path, is_prefix: from != "name" });
                        }
                    }
                    folders.push(folder);
                }
            }
        }
    }

    pub fn leads_to(&self, path: &str) -> bool {
        self.0.iter().any(|entry| entry.path == path)
    }

    /// An entry for the whole IRI goes first, and then the longest prefix (XML Catalogs, section 7.2.2).
    pub fn path_of(&self, import: &str) -> Option<String> {
        if let Some(entry) = self.0.iter().find(|entry| !entry.is_prefix && entry.iri == import) {
            return Some(entry.path.clone());
        }
        let prefixes = self.0.iter().filter(|entry| entry.is_prefix && import.starts_with(&entry.iri));
        let longest = prefixes.min_by_key(|entry| Reverse(entry.iri.len()))?;
        Some([&longest.path, &import[longest.iri.len()..]].concat())
    }
}

/// `None` for an address that would have to be fetched.
fn local_path(folder: Option<&str>, target: &str) -> Option<String> {
    let decoded = |path: &str| percent_decode_str(path).decode_utf8_lossy().into_owned();
    let path = match target.strip_prefix("file:") {
        Some(path) => path.strip_prefix("//").unwrap_or(path),
        None if is_absolute(target) => return None,
        None => target,
    };
    // On Windows, such a path would name another machine.
    if decoded(path).replace('\\', "/").starts_with("//") {
        return None;
    }
    if path.starts_with('/') { Some(decoded(path)) } else { Some(folder?.to_owned() + &decoded(path)) }
}
