//! The justifications or the repairs of one goal, as sets of sentences.

use serde::{Deserialize, Serialize};

use crate::answer::DeriverName;
use crate::calculus::Structure;
use crate::engine::{Engine, Question};
use crate::hypergraph::Exhausted;
use crate::logic::{IndexMap, Sentence};
use crate::search::Budget;
use crate::search::subsets::{self, Dependencies, Next, Prover, Set};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SetKind {
    #[default]
    Justifications,
    Repairs,
}

/// A goal that has a proof, ready to have its sets listed.
pub struct Subject {
    /// Those that a set can have, by their numbers.
    pub axioms: IndexMap<u32, Sentence>,
    method: Method,
}

enum Method {
    /// The structure has a proof from each set that entails the goal.
    Structure { essential: Set, rest: Dependencies },
    /// The calculus is asked about one set after another. The axioms are the goal's module.
    Asking { goal: Sentence, deriver: DeriverName },
}

impl Subject {
    /// `None` if the goal has no proof.
    pub fn new(question: &mut Question) -> Result<Option<Self>, Exhausted> {
        let goal = question.goal.clone();
        if let Some(dependencies) = question.dependencies()? {
            let stated = &question.theory().axioms;
            let axiom = |number: u32| stated.get_index(number as usize).expect("it is a position").0.clone();
            return Ok(Self::of_dependencies(&dependencies, axiom));
        }
        if !question.description().is_exponential {
            let structure = question.structure(std::slice::from_ref(&goal), false)?;
            if !question.calculus().may_hide_subsets(question.terms(), &structure) {
                return Ok(Self::of_structure(&structure, &goal));
            }
        }
        if question.first_proof()?.is_none() {
            return Ok(None);
        }
        let deriver = question.deriver();
        Ok(Some(Self { axioms: (0..).zip(question.module()).collect(), method: Method::Asking { goal, deriver } }))
    }

    fn of_structure(structure: &Structure, goal: &Sentence) -> Option<Self> {
        let dependencies = Dependencies::of_structure(structure, structure.find(goal)?);
        let vertex = |number: u32| structure.vertex_at(number as usize).expect("it is an index");
        Self::of_dependencies(&dependencies, |number| structure.label(vertex(number)).clone())
    }

    fn of_dependencies(dependencies: &Dependencies, axiom: impl Fn(u32) -> Sentence) -> Option<Self> {
        let (essential, rest) = dependencies.split()?;
        let mut axioms = IndexMap::default();
        for number in essential.iter().copied().chain(rest.axioms()) {
            axioms.entry(number).or_insert_with(|| axiom(number));
        }
        Some(Self { axioms, method: Method::Structure { essential, rest } })
    }

    /// Whether sets of this kind come smallest first.
    pub fn lists_in_order(&self, kind: SetKind) -> bool {
        kind == SetKind::Repairs || matches!(self.method, Method::Structure { .. })
    }

    /// The axioms that are in every justification.
    pub fn common_axioms(&self, engine: &mut Engine, budget: Budget) -> Result<Set, Exhausted> {
        if let Method::Structure { essential, .. } = &self.method {
            return Ok(essential.clone());
        }
        let mut common = Vec::new();
        self.list(engine, SetKind::Repairs, budget, &mut |repair| {
            let [only] = repair[..] else { return Next::Stop };
            common.push(only);
            Next::GoOn
        })?;
        Ok(common)
    }

    /// Hands over set after set, until it has no more or is told to stop.
    pub fn list(
        &self,
        engine: &mut Engine,
        kind: SetKind,
        budget: Budget,
        take: &mut dyn FnMut(Set) -> Next,
    ) -> Result<(), Exhausted> {
        match (&self.method, kind) {
            (Method::Structure { essential, rest }, SetKind::Justifications) => {
                subsets::justifications(rest, &budget, &mut |own| take([&essential[..], &own].concat()))
            }
            (Method::Structure { essential, rest }, SetKind::Repairs) => {
                if essential.iter().any(|&axiom| take(vec![axiom]) == Next::Stop) {
                    return Ok(());
                }
                subsets::repairs(&mut rest.stages(), &budget, take, &mut |_| Next::GoOn)
            }
            (Method::Asking { goal, deriver }, _) => {
                let mut prover = [Asking { engine, axioms: &self.axioms, goal, deriver: *deriver, budget }];
                match kind {
                    SetKind::Repairs => subsets::repairs(&mut prover, &budget, take, &mut |_| Next::GoOn),
                    // The search for all repairs meets all justifications on its way.
                    SetKind::Justifications => {
                        subsets::repairs(&mut prover, &budget, &mut |_| Next::GoOn, &mut |set| take(set.clone()))
                    }
                }
            }
        }
    }
}

struct Asking<'a> {
    engine: &'a mut Engine,
    axioms: &'a IndexMap<u32, Sentence>,
    goal: &'a Sentence,
    deriver: DeriverName,
    budget: Budget,
}

impl Prover for Asking<'_> {
    fn prove_from(&mut self, is_allowed: &dyn Fn(u32) -> bool) -> Result<Option<Set>, Exhausted> {
        let allowed = || self.axioms.iter().filter(|(number, _)| is_allowed(**number));
        self.engine.with_only(allowed().map(|(_, axiom)| axiom.clone()), |engine| {
            let mut question = engine.question_about(self.goal.clone(), self.deriver);
            question.budget = self.budget;
            let Some(proof) = question.first_proof()? else { return Ok(None) };
            let is_leaf =
                |axiom: &Sentence| proof.vertices().iter().any(|own| own.rule.is_none() && own.label == *axiom);
            Ok(Some(allowed().filter(|(_, axiom)| is_leaf(axiom)).map(|(&number, _)| number).collect()))
        })
    }
}
