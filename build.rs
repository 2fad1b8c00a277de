//! Reads the font's widths for the layout. For the page, it also sets `cfg(in_page)`, sizes a stack, and names the
//! build so that a page can tell its own worker.

use std::error::Error;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs, io};

const FONT: &str = "static/fonts/stix-two-math-subset.woff2";

fn main() -> Result<(), Box<dyn Error>> {
    let font = wuff::decompress_woff2(&fs::read(FONT)?).map_err(|error| format!("{FONT}: {error:?}"))?;
    let face = ttf_parser::Face::parse(&font, 0)?;
    let em = |advance: u16| u32::from(advance) * 1000 / u32::from(face.units_per_em());
    let width = |c: char| Some((c, em(face.glyph_hor_advance(face.glyph_index(c)?)?)));
    let widths: Vec<(char, u32)> = ('\0'..='\u{ffff}').filter_map(width).collect();
    fs::write(Path::new(&env::var("OUT_DIR")?).join("widths.rs"), format!("&{widths:?}"))?;
    println!("cargo::rerun-if-changed={FONT}");

    let has_page = env::var_os("CARGO_FEATURE_WEB").is_some();
    println!("cargo::rustc-check-cfg=cfg(in_page)");
    if has_page && env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-cfg=in_page");
        // The default of 1 MB does not take the Manchester reader to the limit on nesting.
        println!("cargo::rustc-link-arg-bin=owl_worker=-zstack-size={}", 8 << 20);
    }

    if has_page {
        let mut hasher = DefaultHasher::new();
        for source in ["src", "Cargo.lock"] {
            hash_tree(Path::new(source), &mut hasher)?;
            println!("cargo::rerun-if-changed={source}");
        }
        println!("cargo::rustc-env=ELUCIDATE_BUILD={:016x}", hasher.finish());
    }
    Ok(())
}

fn hash_tree(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if !path.is_dir() {
        return fs::read(path).map(|bytes| bytes.hash(hasher));
    }
    let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    entries.iter().try_for_each(|entry| hash_tree(entry, hasher))
}
