//! Unicode's normal forms and cases, from whatever has their tables.

/// NFC, or with `is_loose` NFKC, which also undoes ligatures and mathematical letters.
pub fn normalised(text: &str, is_loose: bool) -> String {
    // The browser has the tables already, and ours would be a tenth of the page's size.
    #[cfg(all(feature = "web", target_family = "wasm"))]
    return js_sys::JsString::from(text).normalize(if is_loose { "NFKC" } else { "NFC" }).into();
    #[cfg(not(all(feature = "web", target_family = "wasm")))]
    {
        use unicode_normalization::UnicodeNormalization;
        if is_loose { text.nfkc().collect() } else { text.nfc().collect() }
    }
}

pub fn lowercase(text: &str) -> String {
    #[cfg(all(feature = "web", target_family = "wasm"))]
    if !text.is_ascii() {
        return js_sys::JsString::from(text).to_lower_case().into();
    }
    if cfg!(all(feature = "web", target_family = "wasm")) { text.to_ascii_lowercase() } else { text.to_lowercase() }
}

/// NFKD, in which each accent is a character of its own.
pub fn decomposed(text: &str) -> String {
    #[cfg(all(feature = "web", target_family = "wasm"))]
    return js_sys::JsString::from(text).normalize("NFKD").into();
    #[cfg(not(all(feature = "web", target_family = "wasm")))]
    unicode_normalization::UnicodeNormalization::nfkd(text).collect()
}
