//! What is wrong with a theory: inconsistency, unsatisfiable classes, and equivalences that no axiom states.

use std::time::Duration;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::classify::places;
use super::justify::StatedAxiom;
use super::roots::{Justified, Standing, standings};
use super::subsets::{SetKind, Subject};
use crate::answer::{Answer, DeriverName, VERSION};
use crate::engine::{Count, Engine, Objective, Query, Subsumptions};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexMap, Operands, Sentence, Theory};
use crate::read::Diagnostic;
use crate::search::Budget;
use crate::search::subsets::{Next, Set};

/// For one class.
const MOST_JUSTIFICATIONS: usize = 50;
const TIME_FOR_A_CLASS: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub version: u32,
    pub deriver: String,
    /// Whether `⊤ ⊑ ⊥` has no proof.
    pub consistent: bool,
    /// Whether no fault can have been missed.
    pub certain: bool,
    pub inconsistency: Option<Entry>,
    /// The roots come first.
    pub unsatisfiable: Vec<Unsatisfiable>,
    /// Those that take part in the most come first.
    pub axioms: Vec<Suspect>,
    /// Whether all justifications were found, so that the roots and the counts are exact.
    pub complete: bool,
    pub equivalences: Vec<Entry>,
    pub caveats: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub goal: String,
    /// `None` for the page, which asks for it when it is needed.
    pub proof: Option<Answer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unsatisfiable {
    pub class: String,
    pub root: bool,
    /// The roots that it depends on, if it is none.
    pub depends_on: Vec<String>,
    /// Whether enough justifications were found to tell.
    pub certain: bool,
    pub entry: Entry,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    pub axiom: StatedAxiom,
    /// For how many of the unsatisfiable classes it is in a justification.
    pub classes: usize,
}

impl Diagnosis {
    pub fn has_errors(&self) -> bool {
        !self.consistent || !self.unsatisfiable.is_empty()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Proofs {
    Attached,
    LeftOut,
}

/// The faults that the class hierarchy shows.
struct Faults {
    deriver: DeriverName,
    /// In an inconsistent theory, just `⊤`.
    unsatisfiable: Vec<ConceptId>,
    equivalences: Vec<Sentence>,
    caveats: Vec<String>,
}

pub fn diagnose(engine: &mut Engine, wanted: DeriverName, proofs: Proofs) -> Result<Diagnosis, Diagnostic> {
    let Faults { deriver, unsatisfiable, equivalences, caveats } =
        engine.about_all_classes(wanted, faults_in)?.map_err(Diagnostic::cut_short)?;
    let entry = |engine: &mut Engine, goal: Sentence| {
        let shown = engine.theory().terms.show(&goal);
        let proof = if proofs == Proofs::Attached { Some(prove(engine, goal, wanted, deriver)?) } else { None };
        Ok::<_, Diagnostic>(Entry { goal: shown, proof })
    };
    let mut justified = Vec::new();
    for (done, &class) in unsatisfiable.iter().enumerate() {
        (engine.report)(Count { done, total: unsatisfiable.len() });
        justified.push(justify(engine, class, deriver));
    }
    (engine.report)(Count { done: justified.len(), total: justified.len() });
    let mut diagnosis = Diagnosis {
        version: VERSION,
        deriver: deriver.name().into(),
        consistent: unsatisfiable != [ConceptId::TOP],
        certain: caveats.is_empty(),
        axioms: suspects(engine.theory(), &justified),
        complete: justified.iter().all(|own| own.is_complete),
        caveats,
        ..Diagnosis::default()
    };
    if !diagnosis.consistent {
        diagnosis.inconsistency = Some(entry(engine, emptiness(ConceptId::TOP))?);
        return Ok(Diagnosis { certain: true, ..diagnosis });
    }

    for (own, Standing { is_root, roots, is_certain }) in justified.iter().zip(standings(engine.theory(), &justified)) {
        let name = |class: ConceptId| engine.theory().terms.show_concept(class);
        diagnosis.unsatisfiable.push(Unsatisfiable {
            class: name(own.class),
            root: is_root,
            depends_on: roots.iter().map(|&root| name(justified[root].class)).collect(),
            certain: is_certain,
            entry: entry(engine, emptiness(own.class))?,
        });
    }
    diagnosis.unsatisfiable.sort_by_key(|own| !own.root);
    for goal in equivalences {
        diagnosis.equivalences.push(entry(engine, goal)?);
    }
    Ok(diagnosis)
}

fn emptiness(class: ConceptId) -> Sentence {
    Sentence::Inclusion(class, ConceptId::BOTTOM)
}

fn faults_in(subsumptions: &mut Subsumptions) -> Result<Faults, Exhausted> {
    let mut faults = Faults {
        deriver: subsumptions.deriver,
        unsatisfiable: Vec::new(),
        equivalences: Vec::new(),
        caveats: subsumptions.caveats.clone(),
    };
    if subsumptions.is_inconsistent()? {
        return Ok(Faults { unsatisfiable: vec![ConceptId::TOP], ..faults });
    }
    let stated = stated_equivalences(subsumptions.theory);
    for (class, place) in places(subsumptions)? {
        if !place.is_satisfiable {
            faults.unsatisfiable.push(class);
        }
        // One pair for each class keeps a large group of equivalents from filling the list.
        let earlier = place.equivalents.iter().filter(|&&other| other < class);
        let unstated = earlier.map(|&other| Operands::new([other, class])).find(|pair| !stated.contains(pair));
        faults.equivalences.extend(unstated.map(Sentence::Equivalence));
    }
    if let Some(cause) = subsumptions.doubt()? {
        faults.caveats.push(format!("what follows from {cause} may have been missed"));
    }
    Ok(faults)
}

fn stated_equivalences(theory: &Theory) -> FxHashSet<Operands<ConceptId>> {
    let mut pairs = FxHashSet::default();
    for axiom in theory.axioms.keys() {
        if let Sentence::Equivalence(all) = axiom {
            pairs.extend(all.pairs().map(|(first, second)| Operands::new([first, second])));
        }
    }
    pairs
}

/// Axioms are numbered by their positions in the theory.
fn justify(engine: &mut Engine, class: ConceptId, deriver: DeriverName) -> Justified {
    let mut question = engine.question_about(emptiness(class), deriver);
    let budget = Budget::with_time_limit(TIME_FOR_A_CLASS);
    question.budget = budget;
    let mut justified = Justified::without_sets(class);
    let Ok(Some(subject)) = Subject::new(&mut question) else { return justified };
    let mut sets: Vec<Set> = Vec::new();
    let ended = subject.list(engine, SetKind::Justifications, budget, &mut |set| {
        sets.push(set);
        if sets.len() > MOST_JUSTIFICATIONS { Next::Stop } else { Next::GoOn }
    });
    justified.is_complete = ended.is_ok() && sets.len() <= MOST_JUSTIFICATIONS;
    if subject.lists_in_order(SetKind::Justifications) {
        justified.complete_below = sets.last().map_or(0, Vec::len);
    }
    let position = |number: u32| engine.theory().axioms.get_index_of(&subject.axioms[&number]).map(|own| own as u32);
    for set in sets {
        let mut positions: Set = set.into_iter().filter_map(position).collect();
        positions.sort_unstable();
        justified.sets.push(positions);
    }
    justified
}

fn suspects(theory: &Theory, justified: &[Justified]) -> Vec<Suspect> {
    let mut counts: IndexMap<u32, usize> = IndexMap::default();
    for own in justified {
        for axiom in own.axioms() {
            *counts.entry(axiom).or_default() += 1;
        }
    }
    counts.sort_unstable_by(|first, first_count, second, second_count| {
        second_count.cmp(first_count).then(first.cmp(second))
    });
    let stated = |position: u32| {
        StatedAxiom::new(theory, theory.axioms.get_index(position as usize).expect("it was looked up").0)
    };
    counts.into_iter().map(|(position, classes)| Suspect { axiom: stated(position), classes }).collect()
}

fn prove(
    engine: &mut Engine,
    goal: Sentence,
    wanted: DeriverName,
    found_by: DeriverName,
) -> Result<Answer, Diagnostic> {
    let deriver = engine.calculus_to_prove(&goal, wanted, found_by);
    let query = Query::default();
    let mut question = engine.question_about(goal, deriver);
    let objective = Objective::new(&mut question, &query, query.measure)?;
    let found = question.search(&objective, &mut ());
    question.answer(&objective, &found, None)
}
