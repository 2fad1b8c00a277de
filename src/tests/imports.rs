//! The modules of the crate import only those that `lib.rs` lists before them.

use std::fs;
use std::path::{Path, PathBuf};

fn files_of(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_of(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.with_extension("rs")].into_iter().filter(|file| file.exists()).collect(),
    }
}

/// The word after each `crate::`, outside comments and tests.
fn imports_in(source: &str) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
    let mut imports = Vec::new();
    for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
        for path in line.split("crate::").skip(1) {
            match path.strip_prefix('{') {
                Some(several) => imports.extend(several.split(',').map(first_word)),
                None => imports.push(first_word(path)),
            }
        }
    }
    imports
}

fn first_word(path: &str) -> &str {
    path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
}

#[test]
fn imports_point_up_the_list() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let declared = |line: &'static str| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';');
    let modules: Vec<&str> = include_str!("../lib.rs").lines().filter_map(declared).collect();
    assert_eq!(modules[0], "hypergraph");
    let mut faults = Vec::new();
    for (position, &module) in modules.iter().enumerate().filter(|(_, module)| **module != "tests") {
        let files = files_of(&root.join(module));
        assert!(!files.is_empty(), "{module}");
        for file in files.iter().filter(|file| !file.ends_with("tests.rs")) {
            let source = fs::read_to_string(file).unwrap();
            for import in imports_in(&source).into_iter().filter(|import| !modules[..=position].contains(import)) {
                faults.push(format!("{} imports {import}", file.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn imports_are_found_in_each_form() {
    assert_eq!(imports_in("use crate::{a, b::C};\n// crate::c\nlet d = crate::d::e();"), ["a", "b", "d"]);
}
