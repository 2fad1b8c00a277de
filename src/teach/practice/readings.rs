//! A schema with its dots spelt out. `C ⊑ D₁ ⊓ … ⊓ Dₙ` stands for `C ⊑ D₁ ⊓ D₂`, for `C ⊑ D₁ ⊓ D₂ ⊓ D₃`, and so on.

use crate::calculus::Schema;
use crate::numerals::subscript;

/// The largest n that is spelt out.
pub const LONGEST_LIST: usize = 6;
/// It stands between two forms that a sentence may have.
const OR: &str = "  or  ";

/// One shape that a step can have. Each sentence is in the notation, unless the schema gives it in words.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub premises: Vec<String>,
    pub conclusion: String,
}

/// What a reading takes for the schema's n and i, and whether it takes the second of two forms.
#[derive(Clone, Copy)]
struct Choice {
    n: usize,
    i: usize,
    takes_second: bool,
}

/// The shortest come first.
pub fn readings(schema: &Schema) -> Vec<Reading> {
    let mut readings = Vec::new();
    for n in 1..=LONGEST_LIST {
        for i in 1..=n {
            for takes_second in [false, true] {
                let reading = reading(schema, Choice { n, i, takes_second });
                // A conjunction of one would make a step from a sentence to itself.
                let is_idle =
                    n == 1 && schema.conclusion.contains(['ₙ', 'ᵢ']) && reading.premises == [&*reading.conclusion];
                if !is_idle && !readings.contains(&reading) {
                    readings.push(reading);
                }
            }
        }
    }
    readings
}

fn reading(schema: &Schema, choice: Choice) -> Reading {
    let mut premises = Vec::new();
    let mut written = schema.premises.iter();
    while let Some(&premise) = written.next() {
        if premise != "…" {
            premises.push(spelt_out(premise, choice));
            continue;
        }
        // The first of the row stands before the dots, and the others look like its last.
        let last = written.next().expect("dots stand between two premises");
        for position in 2..=choice.n {
            premises.push(spelt_out(last, Choice { n: position, ..choice }));
        }
    }
    Reading { premises, conclusion: spelt_out(schema.conclusion, choice) }
}

fn spelt_out(sentence: &str, Choice { n, i, takes_second }: Choice) -> String {
    let mut text = match sentence.split_once(OR) {
        Some((_, second)) if takes_second => second.to_owned(),
        Some((first, _)) => first.to_owned(),
        None => sentence.to_owned(),
    };
    for operator in [" ⊓ ", " ⊔ ", " ∘ "] {
        let Some((before, _)) = text.split_once(&format!("₁{operator}…")) else { continue };
        let letter = before.chars().last().expect("a subscript follows a letter");
        let list: Vec<String> = (1..=n).map(|position| format!("{letter}{}", subscript(position))).collect();
        text = text.replace(&format!("{letter}₁{operator}…{operator}{letter}ₙ"), &list.join(operator));
    }
    text.replace("ₙ₋₁", &subscript(n - 1)).replace('ₙ', &subscript(n)).replace('ᵢ', &subscript(i))
}

#[cfg(test)]
mod tests {
    use super::readings;
    use crate::calculus::schema;

    #[test]
    fn dots_are_spelt_out() {
        let chain = &readings(schema("el", "R∘").unwrap())[2];
        assert_eq!(chain.premises, ["C ⊑ ∃r₁.D₁", "D₁ ⊑ ∃r₂.D₂", "D₂ ⊑ ∃r₃.D₃", "r₁ ∘ r₂ ∘ r₃ ⊑ s"]);
        assert_eq!(chain.conclusion, "C ⊑ ∃s.D₃");
        let conjuncts = readings(schema("el", "R⊓⁻").unwrap());
        assert_eq!(conjuncts[1].premises, ["C ⊑ D₁ ⊓ D₂"]);
        assert_eq!(conjuncts[1].conclusion, "C ⊑ D₂");
        assert_eq!(readings(schema("envelope", "Init").unwrap()).len(), 2);
    }
}
