//! What it takes to conclude, from a goal's having no proof in EL, that it is not entailed.
//!
//! One way is a completeness theorem. It *covers* the constructs that are listed here, and in `docs/calculi.md`; any
//! other leaves the answer open. The other way is a canonical model that passes the model checker.
//!
//! Each goal is first broken into inclusions, which are what is [`Asked`]. For `A ≡ B`, those are `A ⊑ B` and `B ⊑ A`.
//! The goal fails if one of them does.

use super::gaps::{has_gap, is_used};
use super::goal::Asked;
use super::reasoner::Reasoner;
use crate::calculus::Position;
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, Form, Kind, Role, Sentence, Terms, Theory};
use crate::search::Budget;

impl Reasoner {
    /// Whether the calculus is known to be complete for these axioms, as they are read, and for this goal.
    pub fn is_complete_for(&self, terms: &Terms, axioms: &[&Sentence], asked: &Asked) -> bool {
        let is_covered_goal =
            |inclusion| !has_gap(terms, inclusion, Position::Goal) && self.is_covered(terms, inclusion);
        !asked.is_about_roles()
            && asked.inclusions().all(is_covered_goal)
            && axioms.iter().all(|axiom| !is_used(axiom) || self.is_covered(terms, axiom))
    }

    fn is_covered(&self, terms: &Terms, sentence: &Sentence) -> bool {
        let is_covered_kind = matches!(
            sentence,
            Sentence::Inclusion(..)
                | Sentence::Equivalence(_)
                | Sentence::Disjoint(_)
                | Sentence::RoleInclusion(..)
                | Sentence::RoleEquivalence(_)
                | Sentence::Transitive(_)
                | Sentence::Reflexive(_)
                | Sentence::Domain(..)
                | Sentence::Range(..)
        );
        let limits_values = matches!(sentence, Sentence::Range(role, _) if role.is_data());
        is_covered_kind
            && !limits_values
            && sentence.roles().all(|role| self.is_covered_role(role))
            && sentence.concepts().all(|concept| self.is_covered_concept(terms, concept))
    }

    /// `⊔` and `¬` either stand where they abbreviate EL, or are read as names, as `∀` and numbers always are.
    /// So is a data existential, unless it has one value or any.
    fn is_covered_concept(&self, terms: &Terms, concept: ConceptId) -> bool {
        let concept = &terms[concept];
        let is_covered_kind = match *concept {
            Concept::ForAll(..) | Concept::Count(..) => return true,
            Concept::Exists(property, _) if property.is_data() => return true,
            Concept::Top | Concept::Bottom | Concept::Name(_) | Concept::And(_) | Concept::Or(_) | Concept::Not(_) => {
                true
            }
            Concept::Exists(role, _) => self.is_covered_role(role),
            Concept::Nominal(_) | Concept::Loop(_) | Concept::Helper(_) | Concept::Data(_) => false,
        };
        is_covered_kind && concept.children().iter().all(|&child| self.is_covered_concept(terms, child))
    }

    fn is_covered_role(&self, role: Role) -> bool {
        role != Role::TOP && !self.index.roles.with_unkept_range.contains(&role)
    }

    /// A canonical model for each part of the goal, in which that part fails if any model of this kind can show it.
    pub fn candidate_models(
        &self,
        theory: &mut Theory,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Vec<Model>, Exhausted> {
        let mut models = Vec::new();
        for sentence in asked.sentences() {
            let path = match sentence {
                Sentence::RoleInclusion(path, _) => &path[..],
                Sentence::Reflexive(_) => &[],
                &Sentence::Inclusion(sub, _) if !asked.is_about_roles() && asked.closing_step(sentence).is_none() => {
                    models.push(self.canonical_model(&theory.terms, sub, budget)?);
                    continue;
                }
                _ => continue,
            };
            models.push(model_of_path(theory, path, budget)?);
        }
        Ok(models)
    }
}

/// A model with a path along these roles. It ends in a class that no axiom has, so that it is no other path by chance.
fn model_of_path(theory: &mut Theory, path: &[Role], budget: &Budget) -> Result<Model, Exhausted> {
    let terms = &mut theory.terms;
    // No name that is typed or read from a file is empty.
    let fresh = terms.names.intern(Kind::Class, Form::Plain, "");
    let end = terms.intern(Concept::Name(fresh));
    let mut start = if path.iter().any(|role| role.is_data()) { ConceptId::TOP } else { end };
    for &role in path.iter().rev() {
        start = terms.exists(role, start);
    }
    let asked = Asked::new(terms, &Sentence::Inclusion(start, ConceptId::BOTTOM));
    let mut model = Reasoner::new(theory, &asked).canonical_model(&theory.terms, start, budget)?;
    for labels in &mut model.labels {
        labels.shift_remove(&end);
    }
    Ok(model)
}
