//! Rran takes one range of a role or all of them. So where a proof needs two of three, it cites the third too.

use rustc_hash::FxHashSet;

use super::rules;
use crate::calculus::Structure;
use crate::hypergraph::VertexId;
use crate::logic::{Concept, ConceptId, Sentence, Terms};

/// Whether some step puts together what two ranges say of a successor that has more than two.
pub fn are_combined(terms: &Terms, structure: &Structure) -> bool {
    let mut met = FxHashSet::default();
    for edge in structure.edges().map(|edge| structure.edge(edge)) {
        if *edge.rule != rules::RANGE || edge.premises.len() <= 3 {
            continue;
        }
        let Sentence::Inclusion(_, existential) = *structure.label(edge.conclusion) else { continue };
        let Concept::Exists(_, successor) = terms[existential] else { continue };
        let ranges = edge.premises.iter().filter_map(|&premise| match *structure.label(premise) {
            Sentence::Range(_, range) => structure.find(&Sentence::Inclusion(successor, range)),
            _ => None,
        });
        if met.insert(existential) && meet(structure, successor, ranges.collect()) {
            return true;
        }
    }
    false
}

/// Whether a step has two premises about the successor that both rest on these vertices.
fn meet(structure: &Structure, successor: ConceptId, mut pending: Vec<VertexId>) -> bool {
    let mut reached: FxHashSet<VertexId> = pending.iter().copied().collect();
    while let Some(vertex) = pending.pop() {
        for edge in structure.outgoing(vertex).iter().map(|&edge| structure.edge(edge)) {
            if !matches!(*structure.label(edge.conclusion), Sentence::Inclusion(sub, sup) if sub == successor && sup != sub)
            {
                continue;
            }
            if edge.premises.iter().filter(|premise| reached.contains(premise)).count() > 1 {
                return true;
            }
            if reached.insert(edge.conclusion) {
                pending.push(edge.conclusion);
            }
        }
    }
    false
}
