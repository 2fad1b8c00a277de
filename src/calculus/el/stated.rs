//! What the theory states, as far as the checker's side conditions ask. It shares nothing with the deriver's index.

use std::cell::OnceCell;

use crate::logic::{ConceptId, IndexSet, Role, Sentence, Theory};

/// Each list is made when it is first needed.
pub struct Stated<'a> {
    theory: &'a Theory,
    definitions: OnceCell<Vec<&'a Sentence>>,
    about_roles: OnceCell<Vec<&'a Sentence>>,
}

impl<'a> Stated<'a> {
    pub fn new(theory: &'a Theory) -> Self {
        Self { theory, definitions: OnceCell::new(), about_roles: OnceCell::new() }
    }

    /// The axioms that equate more than two things, or a class with a disjoint union.
    pub fn definitions(&self) -> &[&'a Sentence] {
        let is_definition = |axiom: &&Sentence| match axiom {
            Sentence::Equivalence(all) => all.len() > 2,
            other => matches!(other, Sentence::DisjointUnion(..)),
        };
        self.definitions.get_or_init(|| self.theory.axioms.keys().filter(is_definition).collect())
    }

    /// Whether `sub ⊑ sup` is an axiom or a direction of one, or `sup` is the top role.
    pub fn includes(&self, sub: Role, sup: Role) -> bool {
        let has_direction =
            |axiom: &&Sentence| matches!(axiom, Sentence::RoleEquivalence(all) if all.contains_pair(sub, sup));
        sup == Role::TOP
            || self.theory.contains(&Sentence::subrole(sub, sup))
            || self.about_roles().iter().any(has_direction)
    }

    /// Those of the role, and of all that include it.
    pub fn ranges(&self, role: Role) -> Vec<ConceptId> {
        let mut supers = IndexSet::from_iter([role, Role::TOP]);
        let mut ranges = Vec::new();
        let mut next = 0;
        while let Some(&own) = supers.get_index(next) {
            for axiom in self.about_roles() {
                match axiom {
                    Sentence::RoleInclusion(path, sup) if **path == [own] => _ = supers.insert(*sup),
                    Sentence::RoleEquivalence(all) if all.contains(own) => supers.extend(all.iter()),
                    Sentence::Range(ranged, range) if *ranged == own => ranges.push(*range),
                    _ => {}
                }
            }
            next += 1;
        }
        ranges
    }

    /// No rule uses an axiom that has an inverse.
    fn about_roles(&self) -> &[&'a Sentence] {
        let is_wanted = |axiom: &&Sentence| {
            matches!(axiom, Sentence::RoleInclusion(..) | Sentence::RoleEquivalence(_) | Sentence::Range(..))
                && !axiom.roles().any(Role::is_inverse)
        };
        self.about_roles.get_or_init(|| self.theory.axioms.keys().filter(is_wanted).collect())
    }
}
