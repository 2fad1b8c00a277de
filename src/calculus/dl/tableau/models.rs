//! From the labels of an open tableau to interpretations, which the model checker has yet to pass.

use rustc_hash::FxHashMap;

use super::{Edge, NodeId, Tableau};
use crate::calculus::dl::formula::{Atom, Literal};
use crate::calculus::dl::roles::RoleInclusion;
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Terms, Value};
use crate::search::Budget;

const MOST_IN_A_TREE: usize = 2000;
const MOST_IN_A_GRAPH: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// All edges to a node lead to the same elements. Without counting, that is always a model.
    Graph,
    /// Each edge has elements of its own, as far as that stays finite. So few elements have two predecessors.
    Tree,
}

struct Element {
    node: NodeId,
    /// In a tree: its predecessor, and the roles from there.
    way_in: Option<(usize, Vec<Role>)>,
}

struct Builder<'a> {
    tableau: &'a Tableau,
    terms: &'a Terms,
    shape: Shape,
    model: Model,
    elements: Vec<Element>,
    /// By node, and by which of several successors it is.
    shared: FxHashMap<(NodeId, u64), usize>,
}

impl Tableau {
    /// For the last decision, which was open. The smaller one comes first, and in each the root's element does.
    pub fn models(&self, terms: &Terms, budget: &Budget) -> Result<Vec<Model>, Exhausted> {
        let mut models = Vec::new();
        for shape in [Shape::Tree, Shape::Graph] {
            let (elements, shared) = Default::default();
            let builder = Builder { tableau: self, terms, shape, model: Model::default(), elements, shared };
            if let Some(mut model) = builder.build() {
                self.close_roles(&mut model, budget)?;
                models.push(model);
            }
        }
        models.sort_by_key(|model| model.labels.len());
        Ok(models)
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
    /// `None` if it would be too large.
    fn build(mut self) -> Option<Model> {
        let tableau = self.tableau;
        let most = if self.shape == Shape::Tree { MOST_IN_A_TREE } else { MOST_IN_A_GRAPH };
        self.shared_element(tableau.representative(tableau.root), 0);
        // A home may stand in for the root, but only the root asks for the other homes.
        let global_edges = tableau.nodes[tableau.root].edges.iter().filter(|edge| edge.roles == [Role::TOP]);
        for target in global_edges.filter_map(|edge| tableau.target(edge)) {
            self.shared_element(tableau.representative(target), 0);
        }
        let mut element = 0;
        while element < self.elements.len() {
            for edge in tableau.nodes[self.elements[element].node].edges.iter().filter(|edge| edge.roles != [Role::TOP])
            {
                if self.elements.len() as u64 + edge.count > most as u64 {
                    return None;
                }
                self.add_successors(element, edge);
            }
            element += 1;
        }
        Some(self.model)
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
            let successor = self.successor(element, edge, target, copy);
            for &role in &edge.roles {
                self.model.relate(element, role, successor);
            }
        }
    }

    fn successor(&mut self, element: usize, edge: &Edge, target: NodeId, copy: u64) -> usize {
        let label = self.tableau.label(target);
        if label.is_some_and(|label| !label.nominals(&self.tableau.clauses.formulas).is_empty()) {
            return self.shared_element(self.tableau.representative(target), 0);
        }
        if self.shape == Shape::Graph {
            return self.shared_element(target, copy);
        }
        if copy == 0
            && let Some(predecessor) = self.predecessor_for(element, edge)
        {
            return predecessor;
        }
        let predecessor = |&own: &usize| self.elements[own].way_in.as_ref().map(|way| way.0);
        let mut ancestors =
            std::iter::successors(Some(element), predecessor).filter(|&own| self.elements[own].node == target);
        match ancestors.nth(copy as usize) {
            Some(ancestor) => ancestor,
            None => self.add_element(target, Some((element, edge.roles.clone()))),
        }
    }

    /// The element's predecessor, if it can be the successor that an edge needs.
    fn predecessor_for(&self, element: usize, edge: &Edge) -> Option<usize> {
        let tableau = self.tableau;
        let roles = &tableau.clauses.roles;
        let (predecessor, ways_in) = self.elements[element].way_in.as_ref()?;
        let limits = tableau.limits(tableau.label(self.elements[element].node)?);
        let leads_back = |role: Role| ways_in.iter().any(|way_in| roles.is_subrole(way_in.inverse(), role));
        let is_limited = |role: Role| limits.iter().any(|own| leads_back(own.role) && roles.is_subrole(role, own.role));
        let label = tableau.label(self.elements[*predecessor].node)?;
        let is_message = |literal: Literal| {
            let restriction = tableau.clauses.formulas.restriction(literal);
            restriction.is_some_and(|own| literal.is_positive() && ways_in.contains(&own.role))
        };
        let fits = edge.assumptions.iter().all(|&own| label.holds(&tableau.clauses.formulas, own) || is_message(own));
        (fits && edge.roles.iter().all(|&role| leads_back(role) || is_limited(role))).then_some(*predecessor)
    }

    fn shared_element(&mut self, node: NodeId, copy: u64) -> usize {
        if let Some(&element) = self.shared.get(&(node, copy)) {
            return element;
        }
        let element = self.add_element(node, None);
        self.shared.insert((node, copy), element);
        element
    }

    fn add_element(&mut self, node: NodeId, way_in: Option<(usize, Vec<Role>)>) -> usize {
        let element = self.elements.len();
        self.elements.push(Element { node, way_in });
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
