use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::dijkstra::{Standing, settle};
use super::exploration::reaches_floor;
use super::{Budget, Exploration};
use crate::hypergraph::{Deriver, Exhausted, Label, Proof, Vertex};
use crate::measure::Measure;

/// A proof in which one vertex is derived by another step, and that vertex's index in it.
pub(crate) type Swap<L, R> = (Proof<L, R>, usize);

/// The other ways to derive the vertex at `index`: how many there are, and the best `limit` of them swapped in.
/// Their premises have optimal proofs among those that use neither the vertex nor anything that rests on it.
pub(crate) fn alternatives<L: Label, R: Label, M: Measure<L, R>>(
    deriver: &mut dyn Deriver<L, R>,
    (proof, index): (&Proof<L, R>, usize),
    measure: &M,
    limit: usize,
    budget: &Budget,
) -> Result<(usize, Vec<Swap<L, R>>), Exhausted> {
    let vertices = proof.vertices();
    let mut rests_on_it = vec![false; vertices.len()];
    for (position, vertex) in vertices.iter().enumerate() {
        rests_on_it[position] = position == index || vertex.premises.iter().any(|&premise| rests_on_it[premise]);
    }
    let barred: FxHashSet<&L> =
        vertices.iter().zip(rests_on_it).filter(|(_, rests)| *rests).map(|(v, _)| &v.label).collect();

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
        if let Some(values) = values.filter(|_| !is_current) {
            options.push((measure.edge(edge.rule, &current.label, labels().zip(values)), Some(id)));
        }
    }
    options.sort();
    let swaps = options.iter().take(limit).map(|&(_, edge)| {
        let replacement =
            Proof::from_sink(root, |v| structure.step(v, if v == root { edge } else { best.last_step(v) }));
        graft(proof, index, &replacement)
    });
    Ok((options.len(), swaps.collect()))
}

/// Puts `replacement` in the place of the subproof at `index`. Subproofs that are then equal are shared.
fn graft<L: Label, R: Label>(proof: &Proof<L, R>, index: usize, replacement: &Proof<L, R>) -> Swap<L, R> {
    let mut pool: IndexSet<Vertex<L, R>, FxBuildHasher> = IndexSet::default();
    let mut pour = |proof: &Proof<L, R>, swap: Option<(usize, usize)>| {
        let mut places: Vec<usize> = Vec::new();
        for (position, vertex) in proof.vertices().iter().enumerate() {
            let premises = vertex.premises.iter().map(|&premise| places[premise]).collect();
            let place = pool.insert_full(Vertex { premises, ..vertex.clone() }).0;
            places.push(swap.filter(|&(from, _)| from == position).map_or(place, |(_, to)| to));
        }
        places[places.len() - 1]
    };
    let grafted = pour(replacement, None);
    let sink = pour(proof, Some((index, grafted)));
    let whole = Proof::from_sink(sink, |place| {
        (pool[place].label.clone(), pool[place].rule.clone(), pool[place].premises.clone())
    });
    let is_grafted = |vertex: &Vertex<L, R>| vertex.label == pool[grafted].label && vertex.rule == pool[grafted].rule;
    let position = whole.vertices().iter().position(is_grafted).unwrap_or_default();
    (whole, position)
}
