use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Deriver, Exhausted, Label, Steps};

/// A vertex of a [`Structure`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VertexId(u32);

/// An edge of a [`Structure`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EdgeId(u32);

impl VertexId {
    /// Vertices are numbered from 0 in the order in which they were added.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl EdgeId {
    /// Edges are numbered from 0 in the order in which they were added.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A hyperedge: one step from a set of premises to a conclusion.
#[derive(Debug)]
#[non_exhaustive]
pub struct Edge<'a, R> {
    /// The rule of which the step is an instance.
    pub rule: &'a R,
    /// The premises, each once.
    pub premises: &'a [VertexId],
    /// The conclusion.
    pub conclusion: VertexId,
}

/// Most vertices have few edges, and those need no memory of their own.
type EdgeList = SmallVec<[EdgeId; 4]>;

#[derive(Clone, Debug, Default)]
struct Incidence {
    is_axiom: bool,
    incoming: EdgeList,
    outgoing: EdgeList,
}

#[derive(Clone, Debug)]
struct StoredEdge<R> {
    rule: R,
    conclusion: VertexId,
    premises_end: u32,
}

/// A derivation structure: a hypergraph of steps in which no two vertices have the same label.
#[derive(Clone, Debug)]
pub struct Structure<L, R> {
    labels: IndexSet<L, FxBuildHasher>,
    incidence: Vec<Incidence>,
    edges: Vec<StoredEdge<R>>,
    premises: Vec<VertexId>,
}

impl<L, R> Default for Structure<L, R> {
    fn default() -> Self {
        Self { labels: IndexSet::default(), incidence: Vec::new(), edges: Vec::new(), premises: Vec::new() }
    }
}

impl<L: Label, R> Structure<L, R> {
    /// The vertex with this label, which is added if it is new.
    pub fn add_vertex(&mut self, label: L) -> VertexId {
        let (index, is_new) = self.labels.insert_full(label);
        if is_new {
            self.incidence.push(Incidence::default());
        }
        VertexId(index as u32)
    }

    /// The vertex with this label, which from now on may stand as a leaf.
    pub fn add_axiom(&mut self, label: L) -> VertexId {
        let vertex = self.add_vertex(label);
        self.make_axiom(vertex);
        vertex
    }

    pub(crate) fn make_axiom(&mut self, vertex: VertexId) {
        self.incidence[vertex.index()].is_axiom = true;
    }

    /// Adds a step and any vertices that it needs. Premises are a set: a repeated one counts once.
    pub fn add_step(&mut self, rule: R, premises: impl IntoIterator<Item = L>, conclusion: L) -> EdgeId {
        let conclusion = self.add_vertex(conclusion);
        self.add_step_into(rule, premises, conclusion)
    }

    /// As [`add_step`](Self::add_step), for a conclusion that need not be looked up.
    pub(crate) fn add_step_into(
        &mut self,
        rule: R,
        premises: impl IntoIterator<Item = L>,
        conclusion: VertexId,
    ) -> EdgeId {
        let edge = EdgeId(self.edges.len() as u32);
        for label in premises {
            let premise = self.add_vertex(label);
            let outgoing = &mut self.incidence[premise.index()].outgoing;
            if outgoing.last() != Some(&edge) {
                outgoing.push(edge);
                self.premises.push(premise);
            }
        }
        self.incidence[conclusion.index()].incoming.push(edge);
        self.edges.push(StoredEdge { rule, conclusion, premises_end: self.premises.len() as u32 });
        edge
    }

    /// As [`add_step`](Self::add_step), unless the step is there already.
    pub(crate) fn find_or_add_step(&mut self, rule: R, premises: impl Iterator<Item = L>, conclusion: L) -> EdgeId
    where
        R: PartialEq,
    {
        let premises: Vec<L> = premises.collect();
        let vertices: Vec<VertexId> = premises.iter().map(|premise| self.add_vertex(premise.clone())).collect();
        let found = self.find(&conclusion).and_then(|vertex| self.find_step(&rule, &vertices, vertex));
        found.unwrap_or_else(|| self.add_step(rule, premises, conclusion))
    }

    pub(crate) fn find_step(&self, rule: &R, premises: &[VertexId], conclusion: VertexId) -> Option<EdgeId>
    where
        R: PartialEq,
    {
        let is_same = |&edge: &EdgeId| self.edge(edge).rule == rule && same_set(self.edge(edge).premises, premises);
        self.incoming(conclusion).iter().copied().find(is_same)
    }

    /// The vertex with this label.
    pub fn find(&self, label: &L) -> Option<VertexId> {
        self.labels.get_index_of(label).map(|index| VertexId(index as u32))
    }

    /// The label of a vertex.
    pub fn label(&self, vertex: VertexId) -> &L {
        &self.labels[vertex.index()]
    }

    /// Whether a vertex may stand as a leaf.
    pub fn is_axiom(&self, vertex: VertexId) -> bool {
        self.incidence[vertex.index()].is_axiom
    }

    /// All vertices.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<L, R> {
        (0..self.labels.len() as u32).map(VertexId)
    }

    /// All edges.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + use<L, R> {
        (0..self.edges.len() as u32).map(EdgeId)
    }

    /// The rule, premises and conclusion of an edge.
    pub fn edge(&self, edge: EdgeId) -> Edge<'_, R> {
        let stored = &self.edges[edge.index()];
        let start = edge.index().checked_sub(1).map_or(0, |previous| self.edges[previous].premises_end);
        let premises = &self.premises[start as usize..stored.premises_end as usize];
        Edge { rule: &stored.rule, premises, conclusion: stored.conclusion }
    }

    /// The edges that conclude a vertex.
    pub fn incoming(&self, vertex: VertexId) -> &[EdgeId] {
        &self.incidence[vertex.index()].incoming
    }

    /// The edges that have a vertex among their premises.
    pub fn outgoing(&self, vertex: VertexId) -> &[EdgeId] {
        &self.incidence[vertex.index()].outgoing
    }

    /// The paper's first oracle function: whether there is an edge from this set of premises to the conclusion.
    pub fn has_edge(&self, premises: &[VertexId], conclusion: VertexId) -> bool {
        self.incoming(conclusion).iter().any(|&edge| same_set(self.edge(edge).premises, premises))
    }

    /// The paper's second oracle function: whether a vertex has this label.
    pub fn has_label(&self, vertex: VertexId, label: &L) -> bool {
        self.label(vertex) == label
    }

    /// Vertices plus edges plus premises: what the structure's memory grows with.
    pub(crate) fn weight(&self) -> usize {
        8 * self.labels.len() + self.edges.len() + self.premises.len()
    }

    pub(crate) fn vertex_at(&self, index: usize) -> Option<VertexId> {
        (index < self.labels.len()).then_some(VertexId(index as u32))
    }

    /// Which vertices have a proof without barred ones. Linear in the size of the structure.
    fn derivable(&self, is_barred: impl Fn(VertexId) -> bool) -> Vec<bool> {
        let mut missing: Vec<usize> = self.edges().map(|edge| self.edge(edge).premises.len()).collect();
        let mut derivable = vec![false; self.labels.len()];
        let is_given = |&v: &VertexId| self.is_axiom(v) || self.incoming(v).iter().any(|e| missing[e.index()] == 0);
        let mut pending: Vec<VertexId> = self.vertices().filter(is_given).collect();
        while let Some(vertex) = pending.pop() {
            if is_barred(vertex) || std::mem::replace(&mut derivable[vertex.index()], true) {
                continue;
            }
            for &edge in self.outgoing(vertex) {
                missing[edge.index()] -= 1;
                if missing[edge.index()] == 0 {
                    pending.push(self.edge(edge).conclusion);
                }
            }
        }
        derivable
    }
}

impl<L: Label, R: Clone> Structure<L, R> {
    /// The part that leads to `roots` and can be derived without barred vertices, numbered breadth first.
    pub(crate) fn without(
        &self,
        roots: impl IntoIterator<Item = VertexId>,
        is_barred: impl Fn(VertexId) -> bool,
    ) -> Self {
        let derivable = self.derivable(is_barred);
        let mut part = Self::default();
        for root in roots.into_iter().filter(|root| derivable[root.index()]) {
            part.add_vertex(self.label(root).clone());
        }
        let mut next = 0;
        while let Some(label) = part.labels.get_index(next).cloned() {
            let original = self.find(&label).expect("the part has no labels of its own");
            part.incidence[next].is_axiom = self.is_axiom(original);
            for edge in self.incoming(original).iter().map(|&edge| self.edge(edge)) {
                if edge.premises.iter().all(|premise| derivable[premise.index()]) {
                    let premises = edge.premises.iter().map(|&premise| self.label(premise).clone());
                    part.add_step(edge.rule.clone(), premises, label.clone());
                }
            }
            next += 1;
        }
        part
    }

    /// A vertex as [`Proof::from_sink`](super::Proof::from_sink) takes it: derived by `edge`, or else a leaf.
    pub(crate) fn step(&self, vertex: VertexId, edge: Option<EdgeId>) -> (L, Option<R>, Vec<VertexId>) {
        let (rule, premises) = edge.map(|e| self.edge(e)).map(|e| (e.rule.clone(), e.premises.to_vec())).unzip();
        (self.label(vertex).clone(), rule, premises.unwrap_or_default())
    }

    fn copy_steps(&self, conclusion: &L, steps: &mut Steps<L, R>, keep: impl Fn(&[VertexId]) -> bool) {
        let incoming = self.find(conclusion).map_or(&[][..], |vertex| self.incoming(vertex));
        for edge in incoming.iter().map(|&edge| self.edge(edge)).filter(|edge| keep(edge.premises)) {
            steps.push(edge.rule.clone(), edge.premises.iter().map(|&premise| self.label(premise).clone()));
        }
    }
}

/// A structure that is already built is its own oracle.
impl<L: Label, R: Clone> Deriver<L, R> for &Structure<L, R> {
    fn is_axiom(&self, label: &L) -> bool {
        self.find(label).is_some_and(|vertex| Structure::is_axiom(self, vertex))
    }

    fn steps_into(&mut self, conclusion: &L, steps: &mut Steps<L, R>) -> Result<(), Exhausted> {
        self.copy_steps(conclusion, steps, |_| true);
        Ok(())
    }

    fn immediate_steps_into(&mut self, conclusion: &L, steps: &mut Steps<L, R>) {
        self.copy_steps(conclusion, steps, <[_]>::is_empty);
    }
}

pub(super) fn same_set<T: PartialEq>(left: &[T], right: &[T]) -> bool {
    left.iter().all(|item| right.contains(item)) && right.iter().all(|item| left.contains(item))
}
