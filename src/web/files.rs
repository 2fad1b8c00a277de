//! The files that the user has picked, as bytes.

use gloo::file::File;
use gloo::file::futures::read_as_array_buffer;
use js_sys::Uint8Array;

use super::worker::Files;
use crate::read::{Diagnostic, FILE_SIZE_LIMIT, too_large};

const FOLDER_ENDINGS: [&str; 10] =
    [".owl", ".owx", ".ofn", ".omn", ".obo", ".ttl", ".rdf", ".nt", ".jsonld", "catalog-v001.xml"];

/// How the files that tools write begin. No sheet or hand-in does.
const ONTOLOGY_STARTS: [&str; 5] = ["<?xml", "Prefix(", "Prefix:", "@prefix", "format-version:"];

/// Two files are compared this many bytes at a time, so that neither is copied whole.
const STRETCH: u32 = 1 << 20;

pub struct Joined {
    pub files: Files,
    /// What the user should know about a name that was taken.
    pub remark: Option<Diagnostic>,
}

/// Its path below the folder that was picked, if one was.
fn path_in_folder(file: &File) -> Option<String> {
    let raw: &web_sys::File = file.as_ref();
    let path = js_sys::Reflect::get(raw, &"webkitRelativePath".into()).ok()?.as_string()?;
    Some(path.split_once('/')?.1.into())
}

pub fn name_of(file: &File) -> String {
    path_in_folder(file).unwrap_or_else(|| file.name())
}

/// A folder has other files too, and there only a name tells which to read.
pub fn is_wanted(file: &File) -> bool {
    let Some(path) = path_in_folder(file) else { return true };
    let is_hidden = path.split('/').any(|part| part.starts_with('.'));
    let path = path.to_ascii_lowercase();
    !is_hidden && FOLDER_ENDINGS.iter().any(|ending| path.trim_end_matches(".gz").ends_with(ending))
}

pub fn are_plainly_ontologies(files: &Files) -> bool {
    let begins_with =
        |bytes: &Uint8Array, start: &str| bytes.subarray(0, start.len() as u32).to_vec() == start.as_bytes();
    files.0.iter().all(|(_, bytes)| ONTOLOGY_STARTS.iter().any(|start| begins_with(bytes, start)))
}

/// Adds the picked files to those that are open. None of them is replaced: a name that is taken gets a number.
pub async fn join(open: Option<&Files>, picked: &[File]) -> Result<Joined, Diagnostic> {
    let mut files = open.map_or_else(Vec::new, |open| open.0.to_vec());
    let mut remark = None;
    for file in picked {
        let name = name_of(file);
        if file.size() > FILE_SIZE_LIMIT {
            return Err(too_large(&name));
        }
        let buffer = read_as_array_buffer(file).await.map_err(|_| {
            Diagnostic::about(&name, "could not be read").hint("if it is a folder, open it from Examples")
        })?;
        let bytes = Uint8Array::new(&buffer);
        let mut free = name.clone();
        let mut number = 1;
        while files.iter().any(|(taken, other)| *taken == free && !are_equal(other, &bytes)) {
            number += 1;
            free = numbered(&name, number);
        }
        if files.iter().any(|(taken, _)| *taken == free) {
            remark = remark.or(Some(Diagnostic::about(&name, "is open already")));
            continue;
        }
        if free != name {
            let renamed = format!("another file is called {name}, so this one was added as {free}");
            remark = Some(Diagnostic::new(renamed).hint("if it should replace the other, remove that"));
        }
        files.push((free, bytes));
    }
    Ok(Joined { files: Files(files.into()), remark })
}

/// `pizza (2).owl`. The ending stays, since it may tell the syntax.
fn numbered(name: &str, number: usize) -> String {
    let start_of_name = name.rfind('/').map_or(0, |slash| slash + 1);
    let start_of_ending = name[start_of_name..].find('.').map_or(name.len(), |dot| start_of_name + dot);
    format!("{} ({number}){}", &name[..start_of_ending], &name[start_of_ending..])
}

fn are_equal(first: &Uint8Array, second: &Uint8Array) -> bool {
    let stretch = |bytes: &Uint8Array, start: u32| bytes.subarray(start, start.saturating_add(STRETCH)).to_vec();
    let mut starts = (0..first.length()).step_by(STRETCH as usize);
    first.length() == second.length() && starts.all(|start| stretch(first, start) == stretch(second, start))
}
