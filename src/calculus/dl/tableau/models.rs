//! From the labels of an open tableau to an interpretation, which the model checker has yet to pass.

use rustc_hash::FxHashMap;

use super::{Edge, NodeId, Tableau};
use crate::calculus::dl::formula::Atom;
use crate::calculus::dl::roles::RoleInclusion;
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Terms, Value};
use crate::search::Budget;

const MOST_ELEMENTS: u64 = 100_000;

struct Builder<'a> {
    tableau: &'a Tableau,
    terms: &'a Terms,
    model: Model,
    /// Each is a node, and which of several successors with that node it is.
    elements: IndexSet<(NodeId, u64)>,
}

impl Tableau {
    /// For the last decision, which was open. The root's element comes first.
    pub fn model(&self, terms: &Terms, budget: &Budget) -> Result<Model, Exhausted> {
        let mut model =
            Builder { tableau: self, terms, model: Model::default(), elements: IndexSet::default() }.build()?;
        self.close_roles(&mut model, budget)?;
        Ok(model)
    }

    fn close_roles(&self, model: &mut Model, budget: &Budget) -> Result<(), Exhausted> {
        let roles = &self.clauses.roles;
        let size = |model: &Model| model.relations.values().map(|pairs| pairs.len()).sum::<usize>();
        loop {
            let before = size(model);
            for stated in roles.simple.iter().chain(&roles.chains).filter(|stated| !stated.is_mirrored) {
                budget.check(4 * size(model))?;
                add_steps_for(model, &stated.inclusion);
            }
            if size(model) == before {
                return Ok(());
            }
        }
    }
}

fn add_steps_for(model: &mut Model, RoleInclusion { path, sup }: &RoleInclusion) {
    let steps_along = |role: Role| {
        let pairs = model.relations.get(&role.forward()).into_iter().flatten();
        pairs.map(move |&(from, to)| if role.is_inverse() { (to, from) } else { (from, to) })
    };
    let mut paths: IndexSet<(usize, usize)> = steps_along(path[0]).collect();
    for &role in &path[1..] {
        let mut onwards: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
        for (from, to) in steps_along(role) {
            onwards.entry(from).or_default().push(to);
        }
        let mut longer = IndexSet::default();
        for (start, middle) in paths {
            longer.extend(onwards.get(&middle).into_iter().flatten().map(|&end| (start, end)));
        }
        paths = longer;
    }
    for (start, end) in paths {
        model.relate(start, *sup, end);
    }
}

impl Builder<'_> {
    fn build(mut self) -> Result<Model, Exhausted> {
        let tableau = self.tableau;
        self.element(tableau.root, 0);
        // A home may stand in for the root, but only the root asks for the other homes.
        let global_edges = tableau.nodes[tableau.root].edges.iter().filter(|edge| edge.roles == [Role::TOP]);
        for target in global_edges.filter_map(|edge| tableau.target(edge)) {
            self.element(target, 0);
        }
        let mut element = 0;
        while let Some(&(node, _)) = self.elements.get_index(element) {
            for edge in tableau.nodes[node].edges.iter().filter(|edge| edge.roles != [Role::TOP]) {
                if self.elements.len() as u64 + edge.count > MOST_ELEMENTS {
                    return Err(Exhausted::Memory);
                }
                self.add_successors(element, edge);
            }
            element += 1;
        }
        Ok(self.model)
    }

    fn add_successors(&mut self, element: usize, edge: &Edge) {
        let Some(target) = self.tableau.target(edge) else {
            for value in self.values(edge) {
                for &property in &edge.roles {
                    self.model.give_value(element, property, value.clone());
                }
            }
            return;
        };
        for copy in 0..edge.count {
            let successor = self.element(target, copy);
            for &role in &edge.roles {
                self.model.relate(element, role, successor);
            }
        }
    }

    fn element(&mut self, node: NodeId, copy: u64) -> usize {
        let node = self.tableau.representative(node);
        let (element, is_new) = self.elements.insert_full((node, copy));
        if !is_new {
            return element;
        }
        self.model.labels.push(IndexSet::default());
        let label = self.tableau.label(node).expect("an open root reaches only labelled nodes by its edges");
        for literal in label.literals().filter(|literal| literal.is_positive()) {
            match *self.tableau.clauses.formulas.atom(literal) {
                Atom::Name(concept) | Atom::Nominal(concept) => _ = self.model.labels[element].insert(concept),
                Atom::Loop(role) => self.model.relate(element, role, element),
                _ => {}
            }
        }
        element
    }

    /// As many as the edge needs, if that many are found.
    fn values(&self, edge: &Edge) -> Vec<Value> {
        let formulas = &self.tableau.clauses.formulas;
        let mut ranges: Vec<(ConceptId, bool)> = Vec::new();
        for &literal in &edge.assumptions {
            let as_written = formulas.written(literal).map(|range| (range, true));
            ranges.extend(as_written.or(formulas.written(!literal).map(|range| (range, false))));
        }
        let concepts: Vec<ConceptId> = ranges.iter().map(|&(range, _)| range).collect();
        let mut values = self.terms.values_to_try(&concepts);
        values.retain(|value| ranges.iter().all(|&(range, is_in)| self.terms.admits(range, value) == Some(is_in)));
        let distinct: IndexSet<Value> = values.into_iter().collect();
        distinct.into_iter().take(edge.count as usize).collect()
    }
}
