//! The other steps into one vertex of a proof, each with the best proof that takes it.
//!
//! **Idea.** Bar the vertex and all that rests on it, so that no new step can close a circle. One run of Algorithm 1 on
//! the rest then gives the premises of every other step their optimal proofs.
//!
//! **Cost.** That run, on all of the structure that leads to the vertex.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::dijkstra::{Standing, settle};
use super::exploration::reaches_floor;
use super::{Budget, Exploration};
use crate::hypergraph::{Deriver, Exhausted, Label, Proof, Vertex};
use crate::measure::Measure;

/// A proof in which one vertex is derived by another step.
pub(crate) struct Swap<L, R> {
    pub proof: Proof<L, R>,
    /// Where that vertex now stands.
    pub index: usize,
}

pub(crate) struct Swaps<L, R> {
    pub count: usize,
    pub best: Vec<Swap<L, R>>,
}

/// The other ways to derive the vertex at `index`, of which the best `limit` are swapped in.
pub(crate) fn alternatives<L: Label, R: Label, M: Measure<L, R>>(
    deriver: &mut dyn Deriver<L, R>,
    proof: &Proof<L, R>,
    index: usize,
    measure: &M,
    limit: usize,
    budget: &Budget,
) -> Result<Swaps<L, R>, Exhausted> {
    let vertices = proof.vertices();
    let mut rests_on_it = vec![false; vertices.len()];
    let mut barred: FxHashSet<&L> = FxHashSet::default();
    for (position, vertex) in vertices.iter().enumerate() {
        if position == index || vertex.premises.iter().any(|&premise| rests_on_it[premise]) {
            rests_on_it[position] = true;
            barred.insert(&vertex.label);
        }
    }

    let current = &vertices[index];
    let mut explored = Exploration::new(deriver, |label, is_axiom, steps| {
        let leans_on_barred = steps.iter().flat_map(|(_, premises)| premises).any(|premise| barred.contains(premise));
        *label != current.label
            && (barred.contains(label) || !leans_on_barred && reaches_floor(measure, label, is_axiom, steps))
    });
    let root = explored.add_root(&current.label);
    explored.grow(usize::MAX, budget)?;
    let structure = explored.structure();
    let standing = |vertex| if barred.contains(structure.label(vertex)) { Standing::Barred } else { Standing::Listed };
    let best = settle(structure, measure, None, standing);

    let mut options = Vec::new();
    if structure.is_axiom(root) && current.rule.is_some() {
        options.push((measure.leaf(&current.label), None));
    }
    let current_premises: FxHashSet<&L> = current.premises.iter().map(|&premise| &vertices[premise].label).collect();
    for &id in structure.incoming(root) {
        let edge = structure.edge(id);
        let labels = || edge.premises.iter().map(|&premise| structure.label(premise));
        let is_current =
            current.rule.as_ref() == Some(edge.rule) && labels().collect::<FxHashSet<_>>() == current_premises;
        let values: Option<Vec<_>> = edge.premises.iter().map(|&premise| Some(&best.rank(premise)?.value)).collect();
        if !is_current && let Some(values) = values {
            options.push((measure.edge(edge.rule, &current.label, labels().zip(values)), Some(id)));
        }
    }
    options.sort();
    let swaps = options.iter().take(limit).map(|&(_, edge)| {
        let replacement =
            Proof::from_sink(root, |v| structure.step(v, if v == root { edge } else { best.last_step(v) }));
        graft(proof, index, &replacement)
    });
    Ok(Swaps { count: options.len(), best: swaps.collect() })
}

/// Puts `replacement` in the place of the subproof at `index`. Subproofs that are then equal are shared.
fn graft<L: Label, R: Label>(proof: &Proof<L, R>, index: usize, replacement: &Proof<L, R>) -> Swap<L, R> {
    let mut pool = Pool::default();
    let grafted = add_to_pool(&mut pool, replacement, |_, place| place);
    let sink = add_to_pool(&mut pool, proof, |position, place| if position == index { grafted } else { place });
    let whole = Proof::from_sink(sink, |place| {
        let Vertex { label, rule, premises } = pool[place].clone();
        (label, rule, premises)
    });
    let is_grafted = |vertex: &Vertex<L, R>| vertex.label == pool[grafted].label && vertex.rule == pool[grafted].rule;
    Swap { index: whole.vertices().iter().position(is_grafted).unwrap_or_default(), proof: whole }
}

/// Subproofs, each stored once. A vertex's premises are places in the pool.
type Pool<L, R> = IndexSet<Vertex<L, R>, FxBuildHasher>;

/// Gives the place of the sink. `stand_in` maps a vertex's position and place to the place that its users get.
fn add_to_pool<L: Label, R: Label>(
    pool: &mut Pool<L, R>,
    proof: &Proof<L, R>,
    stand_in: impl Fn(usize, usize) -> usize,
) -> usize {
    let mut places: Vec<usize> = Vec::new();
    for (position, vertex) in proof.vertices().iter().enumerate() {
        let premises = vertex.premises.iter().map(|&premise| places[premise]).collect();
        let (place, _) = pool.insert_full(Vertex { premises, ..vertex.clone() });
        places.push(stand_in(position, place));
    }
    places[places.len() - 1]
}
