//! Numbers for people to read.

/// `1 axiom`, `2,048 axioms`, `3 classes`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(&count.to_string()))
}

/// Digits in groups of three, or with an exponent once there are too many to read.
pub fn grouped(digits: &str) -> String {
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return digits.into();
    }
    if digits.len() > 9 {
        let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize - '0' as usize);
        let exponent: String = (digits.len() - 1).to_string().chars().filter_map(raise).collect();
        return format!("{}.{}×10{exponent}", &digits[..1], &digits[1..3]);
    }
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}
