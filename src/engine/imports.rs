//! Finding the files of imports, through catalogs. Nothing is fetched.

use rustc_hash::FxHashSet;

use crate::read::owl::{CATALOG_NAME, Catalog};
use crate::read::{Diagnostic, Source, Text};

/// Opens a file that was not given, by its path, if there is one.
pub type Disk<'d, 'a> = &'d mut dyn FnMut(&str) -> Option<Source<'a>>;

#[derive(Default)]
pub(super) struct Imports {
    catalog: Catalog,
    searched_folders: FxHashSet<String>,
    tried: FxHashSet<String>,
}

/// Where the catalogs say that an import is.
pub(super) enum Found<'a> {
    AmongTheFiles,
    OnDisk(Source<'a>),
    Nowhere,
}

impl Imports {
    pub fn add_catalog(&mut self, text: &mut Text) -> Result<(), Diagnostic> {
        let folder = folder_of(&text.name).to_owned();
        let parsed = self.catalog.read(text, &folder);
        self.searched_folders.insert(folder);
        text.conclude(parsed)
    }

    pub fn has_catalog(&self) -> bool {
        !self.searched_folders.is_empty()
    }

    /// Whether this is the first time that it is asked of this import.
    pub fn is_new(&mut self, import: &str) -> bool {
        !self.tried.contains(import) && self.tried.insert(import.into())
    }

    pub fn add_catalog_beside(&mut self, file: &str, disk: Disk) -> Result<(), Diagnostic> {
        let folder = folder_of(file);
        if !self.searched_folders.contains(folder)
            && let Some(catalog) = disk(&format!("{folder}{CATALOG_NAME}"))
        {
            self.searched_folders.insert(folder.into());
            self.add_catalog(&mut Text::open(catalog)?)?;
        }
        Ok(())
    }

    /// `files` are the names of those that have been read.
    pub fn find<'a>(&self, import: &str, importer: &str, files: &[&str], disk: Disk<'_, 'a>) -> Found<'a> {
        let Some(path) = self.catalog.path_of(import) else { return Found::Nowhere };
        if files.contains(&&*path) {
            return Found::AmongTheFiles;
        }
        // A browser tells the names of the files that are picked, but not their folders.
        let picked = file_name(&path);
        match disk(&path) {
            Some(source) => Found::OnDisk(source),
            None if files.contains(&picked) && picked != importer && !self.catalog.leads_to(picked) => {
                Found::AmongTheFiles
            }
            None => Found::Nowhere,
        }
    }
}

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// With its last separator.
fn folder_of(path: &str) -> &str {
    &path[..path.len() - file_name(path).len()]
}
