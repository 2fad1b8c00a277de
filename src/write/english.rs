//! A proof in plain English, one sentence for each vertex.

use crate::answer::AnswerVertex;
use crate::logic::{Bound, Concept, ConceptId, Role, Sentence, Terms};
use crate::numerals::listed;
use crate::read::{Input, notation};

pub fn proof(vertices: &[AnswerVertex]) -> Vec<String> {
    let mut terms = Terms::default();
    let tell = |vertex: &AnswerVertex| {
        let claim = match notation::read_sentence(&mut terms, &Input::Goal, &vertex.sentence) {
            Ok((statement, _)) => Speaker(&terms).sentence(&statement.sentence),
            Err(_) => vertex.sentence.clone(),
        };
        let premises = listed(vertex.premises.iter().map(|premise| format!("({})", premise + 1)), "and");
        match &vertex.rule {
            None if vertex.assumed => format!("We take it as known that {claim}."),
            None => format!("The theory states that {claim}."),
            Some(_) if vertex.premises.is_empty() => format!("It always holds that {claim}."),
            Some(_) if matches!(vertex.premises[..], [only] if vertices[only].sentence == vertex.sentence) => {
                format!("Only the helper names differ from {premises}: {claim}.")
            }
            Some(rule) if let Some(manner) = manner(rule) => {
                format!("From {premises} it follows {manner} that {claim}.")
            }
            Some(_) => format!("From {premises} it follows that {claim}."),
        }
    };
    vertices.iter().map(tell).collect()
}

/// For the rules whose premises are not simply put together.
fn manner(rule: &str) -> Option<&'static str> {
    Some(match rule {
        "Rcases" | "Reither" => "by cases",
        "R¬⁺" => "by contradiction",
        "Rcontra" => "by contraposition",
        "R≥" | "R≤" => "by counting",
        _ => return None,
    })
}

struct Speaker<'a>(&'a Terms);

impl Speaker<'_> {
    fn sentence(&self, sentence: &Sentence) -> String {
        let nouns =
            |all: &[ConceptId], conjunction| listed(all.iter().map(|&concept| self.noun(concept, true)), conjunction);
        let individuals =
            |all: &[ConceptId]| listed(all.iter().map(|&individual| self.0.show_individual(individual)), "and");
        match sentence {
            &Sentence::Inclusion(sub, ConceptId::BOTTOM) => format!("nothing can be {}", self.noun(sub, false)),
            &Sentence::Inclusion(sub, sup) | &Sentence::Instance(sub, sup) => {
                format!("{} is {}", self.subject(sub), self.noun(sup, false))
            }
            Sentence::Equivalence(all) => {
                format!("to be {} is to be {}", self.noun(all[0], false), nouns(&all[1..], "and to be"))
            }
            Sentence::Disjoint(all) if all.len() == 2 => format!("nothing is both {}", nouns(all, "and")),
            Sentence::Disjoint(all) => format!("nothing is more than one of {}", nouns(all, "and")),
            Sentence::DisjointUnion(whole, parts) => {
                format!("to be {} is to be exactly one of {}", self.noun(*whole, false), nouns(parts, "and"))
            }
            Sentence::RoleInclusion(path, sup) => {
                let steps: Vec<String> = path.iter().map(|&role| self.role(role)).collect();
                format!("whatever is reached by {} is also reached by {}", steps.join(" and then "), self.role(*sup))
            }
            Sentence::RoleEquivalence(all) => {
                format!("{} relate the same things", listed(all.iter().map(|&role| self.role(role)), "and"))
            }
            Sentence::Transitive(role) => format!("{} is transitive", self.role(*role)),
            Sentence::Reflexive(role) => format!("everything is related by {} to itself", self.role(*role)),
            Sentence::Domain(role, domain) => {
                format!("whatever is related by {} to anything is {}", self.role(*role), self.noun(*domain, false))
            }
            Sentence::Range(role, range) => {
                format!("whatever is reached by {} is {}", self.role(*role), self.noun(*range, false))
            }
            &Sentence::Related(subject, object, role) => {
                format!("{} is related by {} to {}", individuals(&[subject]), self.role(role), individuals(&[object]))
            }
            Sentence::Same(all) => format!("{} are the same", individuals(all)),
            Sentence::Different(all) => format!("{} are different", individuals(all)),
            Sentence::Characteristic(characteristic, role) => {
                format!("{} is {}", self.role(*role), characteristic.adjective())
            }
            Sentence::RoleDisjoint(all) => {
                format!("{} never relate the same things", listed(all.iter().map(|&role| self.role(role)), "and"))
            }
            Sentence::Key(..) | Sentence::Datatype(..) => self.0.show(sentence),
            Sentence::Foreign(text) => text.to_string(),
        }
    }

    fn subject(&self, concept: ConceptId) -> String {
        match self.0[concept] {
            Concept::Top => "everything".into(),
            Concept::Name(name) => format!("every {}", self.0.names.text(name)),
            Concept::Nominal(_) => self.0.show_individual(concept),
            _ => format!("whatever is {}", self.noun(concept, false)),
        }
    }

    /// What can follow “is”. A list inside another phrase is put in parentheses.
    fn noun(&self, concept: ConceptId, is_inner: bool) -> String {
        let list = |parts: &[ConceptId], conjunction| {
            let text = listed(parts.iter().map(|&part| self.noun(part, true)), conjunction);
            if is_inner { format!("({text})") } else { text }
        };
        match self.0[concept] {
            Concept::Top => "something".into(),
            Concept::Bottom => "something impossible".into(),
            Concept::Name(name) => {
                let name = self.0.names.text(name);
                let vowels = if name.chars().nth(1).is_some_and(char::is_alphabetic) {
                    "aeiouAEIOU"
                } else {
                    "AEFHILMNORSXaefhilmnorsx"
                };
                format!("{} {name}", if name.starts_with(|c| vowels.contains(c)) { "an" } else { "a" })
            }
            Concept::Nominal(_) => self.0.show_individual(concept),
            Concept::And(ref parts) => list(parts, "and"),
            Concept::Or(ref parts) => list(parts, "or"),
            Concept::Not(negated) if let Concept::Exists(role, filler) = self.0[negated] => {
                format!("related by {} to nothing that is {}", self.role(role), self.noun(filler, true))
            }
            Concept::Not(negated) => format!("not {}", self.noun(negated, true)),
            Concept::Helper(inner) => self.noun(inner, is_inner),
            Concept::Exists(Role::TOP, filler) => format!("in a world that has {}", self.object(filler)),
            Concept::Exists(role, filler) => format!("related by {} to {}", self.role(role), self.object(filler)),
            Concept::ForAll(role, filler) => {
                format!("related by {} only to what is {}", self.role(role), self.noun(filler, true))
            }
            Concept::Data(ref data) => data.show(),
            Concept::Loop(role) => format!("related by {} to itself", self.role(role)),
            Concept::Count(bound, number, role, filler) => {
                let bound = match bound {
                    Bound::AtLeast => "at least",
                    Bound::AtMost => "at most",
                    Bound::Exactly => "exactly",
                };
                let (things, are) = if number == 1 { ("thing", "that is") } else { ("things", "that are each") };
                let kind = if filler == ConceptId::TOP {
                    String::new()
                } else {
                    format!(" {are} {}", self.noun(filler, true))
                };
                format!("related by {} to {bound} {number} {things}{kind}", self.role(role))
            }
        }
    }

    fn object(&self, concept: ConceptId) -> String {
        let noun = self.noun(concept, true);
        if self.0[concept].children().is_empty() && self.0[concept].role().is_none() {
            noun
        } else {
            format!("something that is {noun}")
        }
    }

    fn role(&self, role: Role) -> String {
        format!("{}“{}”", if role.is_inverse() { "the inverse of " } else { "" }, self.0.names.text(role.name()))
    }
}
