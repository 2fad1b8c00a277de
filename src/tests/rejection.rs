//! The checker accepts a rule's instances, and nothing that is one slip away from one.

use super::calculus::RULE_CASES;
use super::prove;
use crate::calculus::load_all;
use crate::logic::{Origin, Sentence, Theory};
use crate::read::Input;
use crate::read::notation::{self, Lexer, Token};

/// Whether any calculus that has the rule accepts the step, whose conclusion comes last.
fn is_accepted(text: &str, rule: &str, step: &[String]) -> bool {
    let mut theory = Theory::default();
    for axiom in notation::read(&mut theory.terms, &Input::Axioms, text).unwrap().axioms {
        theory.add(axiom.sentence, Origin::Line(axiom.line));
    }
    let read =
        |sentence: &String| notation::read_sentence(&mut theory.terms, &Input::Goal, sentence).unwrap().0.sentence;
    let sentences: Vec<Sentence> = step.iter().map(read).collect();
    let (conclusion, premises) = sentences.split_last().unwrap();
    let premises: Vec<&Sentence> = premises.iter().collect();
    load_all(&mut theory).iter().any(|calculus| {
        calculus.rule_named(rule).is_some_and(|rule| calculus.checker(&theory).is_instance(rule, &premises, conclusion))
    })
}

/// Each name of a sentence, with the sentence that has a new name in its place.
fn renamings(sentence: &str) -> Vec<(String, String)> {
    let mut renamed = Vec::new();
    for (token, bytes) in Lexer::new(sentence) {
        let name = &sentence[bytes.clone()];
        let is_keyword = name == "role" || sentence[bytes.end..].starts_with('(');
        if token == Token::Word && !is_keyword {
            renamed.push((name.to_owned(), format!("{}New{}", &sentence[..bytes.start], &sentence[bytes.end..])));
        }
    }
    renamed
}

#[test]
fn each_rule_rejects_its_mutants() {
    for (rule, text, goal) in RULE_CASES {
        let proof = prove(text, goal).vertices;
        let vertex = proof.iter().find(|vertex| vertex.rule.as_deref() == Some(rule)).unwrap();
        let mut step: Vec<String> = vertex.premises.iter().map(|&premise| proof[premise].sentence.clone()).collect();
        step.push(vertex.sentence.clone());
        assert!(is_accepted(text, rule, &step), "{rule}: {step:?}");

        let mut mutants = vec![[&["Stray ⊑ Premise".to_owned()], &step[..]].concat()];
        let names: Vec<String> = step.iter().flat_map(|sentence| renamings(sentence)).map(|(name, _)| name).collect();
        for index in 0..step.len() {
            if index + 1 < step.len() {
                mutants.push([&step[..index], &step[index + 1..]].concat());
            }
            // A name that occurs once is free in the rule, and R{⊥} concludes anything.
            for (name, renamed) in renamings(&step[index]) {
                if names.iter().filter(|other| **other == name).count() > 1 && rule != "R{⊥}" {
                    mutants.push([&step[..index], &[renamed], &step[index + 1..]].concat());
                }
            }
        }
        for mutant in mutants {
            assert!(!is_accepted(text, rule, &mutant), "{rule} accepts {mutant:?} for {step:?}");
        }
    }
}

#[test]
fn a_step_that_is_true_but_no_instance_is_rejected() {
    for (rule, step) in [
        ("Ndef", &["∃r.∃s.(A ⊓ B) ⊑ ∃r.∃s.A"][..]),
        ("Ndef", &["∃r.(A ⊓ B) ⊑ ∃r.A"]),
        ("Ndef", &["A ⊓ B ⊑ ∀r⁻.∃r.A"]),
        ("Ndef", &["A ⊓ B ⊓ C ⊑ A ⊓ B"]),
        ("Nax", &["A ⊑ ∃r.(B ⊓ C)", "A ⊑ ∃r.B"]),
        ("Nax", &["A ⊑ B", "A ⊑ ⊤"]),
        ("Ngoal", &["A ⊑ B ⊓ C", "A ⊑ B"]),
        ("CR1", &["A ⊓ B ⊓ C ⊑ A ⊓ B"]),
        ("CR2", &["X ⊑ A ⊓ B", "X ⊑ C", "A ⊓ B ⊓ C ⊑ D", "X ⊑ D"]),
        ("R≡⁺", &["A ⊑ B", "B ⊑ A", "A ⊑ A", "A ≡ B"]),
        ("Rdef⁺", &["A ⊓ B ⊑ ⊥", "A ⊑ B", "disjoint(A, B)"]),
        ("Rdef⁺", &["{a} ⊑ {b}", "A ⊑ B", "same(a, b)"]),
        ("Rdef⁺", &["A ⊑ B ⊔ C", "B ⊔ C ⊑ A", "B ⊓ C ⊑ ⊥", "B ⊑ A", "disjointUnion(A, B, C)"]),
    ] {
        let step: Vec<String> = step.iter().map(|&sentence| sentence.into()).collect();
        assert!(!is_accepted("", rule, &step), "{rule} accepts {step:?}");
    }
}
