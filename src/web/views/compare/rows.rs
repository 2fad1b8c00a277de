//! The different proofs among those that a comparison has.

use std::rc::Rc;

use crate::answer::{Answer, Comparison, MeasureName};
use crate::explain::difference::{is_trade, steps};

const UNCERTAIN: &str = " (best found)";

/// One proof, with all that it is best at.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub names: Vec<String>,
    pub proof: Rc<Answer>,
    /// Its position among the comparison's proofs followed by its front.
    pub start: usize,
}

fn is_same(first: &Answer, second: &Answer) -> bool {
    first.values == second.values && steps(first) == steps(second)
}

pub fn is_same_point(first: &Answer, second: &Answer) -> bool {
    [MeasureName::Depth, MeasureName::TreeSize].into_iter().all(|axis| first.value(axis) == second.value(axis))
}

pub fn rows(comparison: &Comparison) -> Vec<Row> {
    let new_row =
        |name: &str, proof: &Answer, start| Row { names: vec![name.into()], proof: proof.clone().into(), start };
    let mut rows: Vec<Row> = Vec::new();
    for (start, proof) in comparison.proofs.iter().enumerate().filter(|(_, proof)| !proof.vertices.is_empty()) {
        let name = proof.measure.in_words() + if proof.optimal { "" } else { UNCERTAIN };
        match rows.iter_mut().find(|row| is_same(&row.proof, proof)) {
            Some(row) => row.names.push(name),
            None => rows.push(new_row(&name, proof, start)),
        }
    }
    for row in rows.iter_mut().filter(|row| row.names.iter().all(|name| name.ends_with(UNCERTAIN))) {
        // Once is enough for all of them.
        let earlier = row.names.len() - 1;
        for name in &mut row.names[..earlier] {
            name.truncate(name.len() - UNCERTAIN.len());
        }
    }
    for (start, proof) in (comparison.proofs.len()..).zip(&comparison.pareto) {
        if !rows.iter().any(|row| is_same_point(&row.proof, proof)) {
            rows.push(new_row("a point of the front", proof, start));
        }
    }
    rows
}

/// The first two between which there is something to choose, or else just the first two.
pub fn opening_pair(rows: &[Row]) -> [usize; 2] {
    for (first, row) in rows.iter().enumerate() {
        if let Some(second) = rows.iter().position(|other| is_trade(&row.proof, &other.proof)) {
            return [first, second];
        }
    }
    [0, 1]
}
