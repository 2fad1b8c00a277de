//! The checker accepts a rule's instances, and nothing that is one slip away from one.

use super::calculus::rule_cases;
use super::{engine, query};
use crate::DeriverName::{self, Dl, El, Eli, Envelope, Textbook};
use crate::MeasureName;
use crate::calculus::load_all;
use crate::explain;
use crate::logic::{Origin, Sentence, Theory};
use crate::read::Input;
use crate::read::foreign::{SavedProof, SavedVertex};
use crate::read::notation::{self, Lexer, Token};

/// The step's conclusion comes last.
fn is_accepted(deriver: DeriverName, text: &str, rule: &str, step: &[String]) -> bool {
    let mut theory = Theory::default();
    for axiom in notation::read(&mut theory.terms, &Input::Axioms, text).unwrap().axioms {
        theory.add(axiom.sentence, Origin::Line(axiom.line));
    }
    let read =
        |sentence: &String| notation::read_sentence(&mut theory.terms, &Input::Goal, sentence).unwrap().0.sentence;
    let sentences: Vec<Sentence> = step.iter().map(read).collect();
    let (conclusion, premises) = sentences.split_last().unwrap();
    let premises: Vec<&Sentence> = premises.iter().collect();
    let calculi = load_all(&mut theory);
    let calculus = calculi.iter().find(|calculus| calculus.description().name == deriver.name()).unwrap();
    calculus.checker(&theory).is_instance(calculus.rule_named(rule).unwrap(), &premises, conclusion)
}

/// Each name of a sentence, with the sentence that has a new name in its place.
fn renamings(sentence: &str) -> Vec<(String, String)> {
    let mut renamed = Vec::new();
    for (token, bytes) in Lexer::new(sentence) {
        let name = &sentence[bytes.clone()];
        let is_keyword = name == "role" || name.parse::<u32>().is_ok() || sentence[bytes.end..].starts_with('(');
        if token == Token::Word && !is_keyword {
            renamed.push((name.to_owned(), format!("{}New{}", &sentence[..bytes.start], &sentence[bytes.end..])));
        }
    }
    renamed
}

#[test]
fn each_rule_rejects_its_mutants() {
    for (deriver, (rule, text, goal)) in rule_cases() {
        let proof = engine(text).prove(&query(goal, MeasureName::TreeSize, deriver)).unwrap().vertices;
        let vertex = proof.iter().find(|vertex| vertex.rule.as_deref() == Some(rule)).unwrap();
        let mut step: Vec<String> = vertex.premises.iter().map(|&premise| proof[premise].sentence.clone()).collect();
        step.push(vertex.sentence.clone());
        assert!(is_accepted(deriver, text, rule, &step), "{rule}: {step:?}");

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
            assert!(!is_accepted(deriver, text, rule, &mutant), "{rule} accepts {mutant:?} for {step:?}");
        }
    }
}

#[test]
fn a_step_that_only_looks_like_an_instance_is_rejected() {
    for (deriver, rule, step) in [
        (Eli, "Ndef", &["∃r.∃s.(A ⊓ B) ⊑ ∃r.∃s.A"][..]),
        (Eli, "Ndef", &["∃r.(A ⊓ B) ⊑ ∃r.A"]),
        (Eli, "Ndef", &["A ⊓ B ⊑ ∀r⁻.∃r.A"]),
        (Eli, "Ndef", &["A ⊓ B ⊓ C ⊑ A ⊓ B"]),
        (Eli, "Nax", &["A ⊑ ∃r.(B ⊓ C)", "A ⊑ ∃r.B"]),
        (Eli, "Nax", &["A ⊑ B", "A ⊑ ⊤"]),
        (Eli, "Ngoal", &["A ⊑ B ⊓ C", "A ⊑ B"]),
        (Eli, "CR1", &["A ⊓ B ⊓ C ⊑ A ⊓ B"]),
        (Eli, "CR2", &["X ⊑ A ⊓ B", "X ⊑ C", "A ⊓ B ⊓ C ⊑ D", "X ⊑ D"]),
        (El, "Rval", &["A ⊑ ∃p.{5}", "A ⊑ ∃p.xsd:string"]),
        (El, "Rval", &["A ⊑ ∃r.B", "A ⊑ ∃r.⊤"]),
        (El, "Rval⊥", &["A ⊑ ∃p.{5}", "range(p, xsd:int)", "A ⊑ ⊥"]),
        (El, "Rfun", &["A ⊑ ∃p.{5}", "A ⊑ ∃p.xsd:int", "functional(p)", "A ⊑ ⊥"]),
        (El, "Rfun", &["A ⊑ ∃r.B", "A ⊑ ∃r.¬B", "functional(r)", "A ⊑ ⊥"]),
        (El, "R∃⊥", &["A ⊑ ∃p.⊤", "⊤ ⊑ ⊥", "A ⊑ ⊥"]),
        (El, "R⊤{}", &["A ⊑ ∃owl:topObjectProperty.B"]),
        (El, "R≡⁺", &["A ⊑ B", "B ⊑ A", "A ⊑ A", "A ≡ B"]),
        (El, "Rdef⁺", &["A ⊓ B ⊑ ⊥", "A ⊑ B", "disjoint(A, B)"]),
        (El, "Rdef⁺", &["{a} ⊑ {b}", "A ⊑ B", "same(a, b)"]),
        (El, "Rdef⁺", &["A ⊑ B ⊔ C", "B ⊔ C ⊑ A", "B ⊓ C ⊑ ⊥", "B ⊑ A", "disjointUnion(A, B, C)"]),
        (Dl, "Rcases", &["A ⊑ B ⊔ C ⊔ E", "B ⊑ D", "C ⊑ D", "A ⊑ D"]),
        (Dl, "R∃", &["A ⊑ ∃s.B", "A ⊑ ∀r.C", "role r ⊑ s", "A ⊑ ∃s.(B ⊓ C)"]),
        (Dl, "R∃", &["A ⊑ ∃r.B", "A ⊓ B ⊑ C", "A ⊑ ∃r.C"]),
        (Dl, "R∃", &["A ⊑ ∃r.B", "A ⊑ ≥2 r.B"]),
        (Dl, "R∃⊥", &["A ⊑ ∃r.B", "B ⊑ C", "A ⊑ C"]),
        (Dl, "R∃⊥", &["A ⊑ ∃p.⊤", "⊤ ⊑ ⊥", "A ⊑ ⊥"]),
        (Dl, "R⁻", &["A ⊑ ∃r.∀r.C", "A ⊑ C"]),
        (Dl, "R≥", &["A ⊑ ∃r.B", "A ⊑ ∃r.C", "A ⊑ ≥2 r.⊤"]),
        (Dl, "R≥", &["A ⊑ ∃r.B", "A ⊑ ∃r.C", "B ⊓ C ⊑ ⊥", "A ⊑ ≥2 r.B"]),
        (Dl, "R≤", &["A ⊑ ∃r.B", "A ⊑ ∃r.C", "A ⊑ ≤2 r.⊤", "A ⊑ ∃r.(B ⊓ C)"]),
        (Dl, "Rsplit", &["A ⊑ ≥2 r.C", "A ⊑ ≥2 r.(C ⊓ B) ⊔ ≥2 r.(C ⊓ ¬B)"]),
        (Dl, "R{}", &["A ⊑ ∃owl:topObjectProperty.(B ⊓ C)", "A ⊑ B", "A ⊑ C"]),
        (Textbook, "CR4", &["X ⊑ A", "X ⊑ B", "A ⊓ B ⊓ C ⊑ D", "X ⊑ D"]),
        (Textbook, "CR5", &["X ⊑ ∃r.A", "A ⊑ B", "∃s.B ⊑ D", "X ⊑ D"]),
        (Textbook, "Ndef", &["∃r.(A ⊓ B) ⊑ ∃r.A"]),
        (Envelope, "CR1", &["X ⊑ B", "B ⊑ C", "X ⊑ C"]),
        (Envelope, "CR3", &["X ⊑ A", "A ⊑ B", "X ⊑ B"]),
        (Envelope, "CR10", &["X ⊑ ∃r.A", "A ⊑ ∃r.B", "r ∘ r ⊑ s", "X ⊑ ∃s.B"]),
        (Envelope, "CR11", &["X ⊑ ∃r.A", "A ⊑ ∃s.B", "s ∘ r ⊑ t", "X ⊑ ∃t.B"]),
    ] {
        let step: Vec<String> = step.iter().map(|&sentence| sentence.into()).collect();
        assert!(
            !is_accepted(deriver, "dataProperty(p); A ⊑ B; A ⊑ ∃r.(B ⊓ C)", rule, &step),
            "{rule} accepts {step:?}"
        );
    }
}

#[test]
fn a_saved_proof_must_keep_to_the_side_conditions_of_one_calculus() {
    // Each vertex is a sentence, or a rule, its premises' positions and a sentence.
    for (text, proof, fault) in [
        (
            "A ⊑ ∃r.B; range(r, C); range(r, D); r ⊑ s; range(s, E)",
            "A ⊑ ∃r.B | range(r, C) | range(r, D) | Rran/0 1 2/A ⊑ ∃r.(B ⊓ C ⊓ D)",
            "vertex 3: Rran",
        ),
        (
            "A ⊑ ∃r.B; r ⊑ s; s ⊑ t",
            "A ⊑ ∃r.B | role r ⊑ s | role s ⊑ t | R∘⁺/1 2/role r ⊑ t | Rsub/0 3/A ⊑ ∃t.B",
            "vertex 4: Rsub",
        ),
        ("A ⊑ ⊥; B ⊑ C", "A ⊑ ⊥ | R⊥/0/A ⊑ B | B ⊑ C | R⊑/1 2/A ⊑ C", "vertex 1: R⊥"),
        ("A ⊑ B; B ⊑ C ⊓ D", "A ⊑ B | B ⊑ C ⊓ D | CR2/0 1/A ⊑ C ⊓ D | Nax/2/A ⊑ C", "vertex 3: Nax"),
        ("A ⊑ B", "CR1//(A ⊔ B) ⊓ ¬C ⊑ ¬C", "vertex 0: CR1"),
        ("A ⊑ B; B ⊑ C; C ⊑ D", "A ⊑ B | B ⊑ C | R⊑/0 1/A ⊑ C | C ⊑ D | CR2/2 3/A ⊑ D", "vertex 4: CR2"),
    ] {
        let vertex = |written: &str| {
            let (step, sentence) = written.rsplit_once('/').unwrap_or(("/", written));
            let (rule, premises) = step.split_once('/').unwrap();
            SavedVertex {
                sentence: sentence.into(),
                rule: (!rule.is_empty()).then(|| rule.into()),
                premises: premises.split_whitespace().map(|position| position.parse().unwrap()).collect(),
                assumed: false,
            }
        };
        let vertices = proof.split(" | ").map(vertex).collect();
        // Without its name, a proof in EL could pass for one in DL.
        let deriver = (!proof.contains("CR")).then(|| "el".into());
        let saved = SavedProof { version: 1, goal: None, deriver, values: Default::default(), vertices };
        let found = explain::fault_in(&mut engine(text), &saved).unwrap();
        assert!(found.as_ref().is_some_and(|found| found.starts_with(fault)), "{proof}: {found:?}");
    }
}
