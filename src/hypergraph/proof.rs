use std::fmt;
use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::structure::same_set;
use super::{Label, Structure, VertexId};

/// A vertex of a [`Proof`], with the one edge that leads to it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Vertex<L, R> {
    /// What the vertex says.
    pub label: L,
    /// `None` for a leaf. A step without premises has a rule, and is no leaf.
    pub rule: Option<R>,
    /// Indices of earlier vertices.
    pub premises: Vec<usize>,
}

/// An acyclic hypergraph with one sink, in which each vertex has at most one incoming edge.
///
/// Premises come before their conclusion and the sink comes last, so every walk over a proof is a loop.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Proof<L, R> {
    vertices: Vec<Vertex<L, R>>,
}

/// Why a list of vertices is not a proof. Each variant holds the index of the vertex at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotAProof {
    /// There are no vertices.
    Empty,
    /// A premise is repeated, or does not come before its conclusion.
    BadPremise(usize),
    /// A vertex has premises but no rule.
    LeafWithPremises(usize),
    /// A vertex other than the last is no premise of anything.
    SecondSink(usize),
}

impl fmt::Display for NotAProof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => write!(f, "a proof needs at least one vertex"),
            Self::BadPremise(at) => write!(f, "vertex {at}: premises must be distinct, earlier vertices"),
            Self::LeafWithPremises(at) => write!(f, "vertex {at} has premises but no rule"),
            Self::SecondSink(at) => write!(f, "vertex {at} is never used, and only the last may be a sink"),
        }
    }
}

impl std::error::Error for NotAProof {}

impl<L, R> Proof<L, R> {
    /// Checks that the vertices have the shape of a proof. Whether its steps are sound is up to a deriver.
    pub fn new(vertices: Vec<Vertex<L, R>>) -> Result<Self, NotAProof> {
        let sink = vertices.len().checked_sub(1).ok_or(NotAProof::Empty)?;
        let mut last_user = vec![None; vertices.len()];
        for (index, vertex) in vertices.iter().enumerate() {
            if vertex.rule.is_none() && !vertex.premises.is_empty() {
                return Err(NotAProof::LeafWithPremises(index));
            }
            for &premise in &vertex.premises {
                if premise >= index || last_user[premise].replace(index) == Some(index) {
                    return Err(NotAProof::BadPremise(index));
                }
            }
        }
        match last_user[..sink].iter().position(Option::is_none) {
            Some(unused) => Err(NotAProof::SecondSink(unused)),
            None => Ok(Self { vertices }),
        }
    }

    /// Builds the proof that hangs from `sink` by back-pointers, which must have no cycle. `step` gives the
    /// label, rule and premises of a key, and each key becomes one vertex.
    pub(crate) fn from_sink<K: Copy + Eq + Hash>(sink: K, mut step: impl FnMut(K) -> (L, Option<R>, Vec<K>)) -> Self {
        let mut vertices = Vec::new();
        let mut index_of = FxHashMap::default();
        let mut path = vec![(sink, step(sink), 0)];
        while let Some((_, (_, _, premises), visited)) = path.last_mut() {
            if let Some(&premise) = premises.get(*visited) {
                *visited += 1;
                if !index_of.contains_key(&premise) {
                    path.push((premise, step(premise), 0));
                }
            } else if let Some((key, (label, rule, premises), _)) = path.pop() {
                index_of.insert(key, vertices.len());
                vertices.push(Vertex { label, rule, premises: premises.iter().map(|key| index_of[key]).collect() });
            }
        }
        Self { vertices }
    }

    /// The vertices, premises first and the sink last.
    pub fn vertices(&self) -> &[Vertex<L, R>] {
        &self.vertices
    }

    /// The number of vertices.
    pub fn size(&self) -> usize {
        self.vertices.len()
    }

    /// The label of the sink.
    pub fn conclusion(&self) -> &L {
        &self.vertices[self.size() - 1].label
    }
}

impl<L: Label, R: Clone> Proof<L, R> {
    /// The subproof whose sink is the vertex at `index`.
    pub fn subproof(&self, index: usize) -> Self {
        Self::from_sink(index, |index| {
            let Vertex { label, rule, premises } = self.vertices[index].clone();
            (label, rule, premises)
        })
    }

    /// The tree unraveling, with its homomorphism into this proof as an index for each of its vertices.
    /// `None` if the tree has more than `limit` vertices; it can be exponentially larger than the proof.
    pub fn unravel(&self, limit: usize) -> Option<(Self, Vec<usize>)> {
        let mut tree = Vec::new();
        let mut origins = Vec::new();
        let mut path = vec![(self.size() - 1, Vec::new())];
        while let Some((origin, copies)) = path.pop() {
            let vertex = &self.vertices[origin];
            if let Some(&premise) = vertex.premises.get(copies.len()) {
                path.extend([(origin, copies), (premise, Vec::new())]);
                continue;
            }
            if tree.len() == limit {
                return None;
            }
            if let Some((_, siblings)) = path.last_mut() {
                siblings.push(tree.len());
            }
            tree.push(Vertex { label: vertex.label.clone(), rule: vertex.rule.clone(), premises: copies });
            origins.push(origin);
        }
        Some((Self { vertices: tree }, origins))
    }

    /// Whether `map`, an index into `target` for each vertex, preserves labels and edges.
    pub fn is_homomorphism(&self, map: &[usize], target: &Self) -> bool {
        map.len() == self.size()
            && self.vertices.iter().zip(map).all(|(vertex, &image)| {
                let premises: Vec<usize> = vertex.premises.iter().map(|&premise| map[premise]).collect();
                target.vertices.get(image).is_some_and(|image| {
                    image.label == vertex.label
                        && (vertex.rule.is_none() || image.rule.is_some() && same_set(&premises, &image.premises))
                })
            })
    }

    /// The homomorphism into `structure`, if there is one. Labels are unique there, so there is no other.
    pub fn homomorphism_into(&self, structure: &Structure<L, R>) -> Option<Vec<VertexId>> {
        let mut map = Vec::with_capacity(self.size());
        for vertex in &self.vertices {
            let image = structure.find(&vertex.label)?;
            let premises: Vec<VertexId> = vertex.premises.iter().map(|&premise| map[premise]).collect();
            if vertex.rule.is_some() && !structure.has_edge(&premises, image) {
                return None;
            }
            map.push(image);
        }
        Some(map)
    }

    /// Whether the proof has a homomorphism into `structure`, and its leaves are axioms there.
    pub fn is_admissible(&self, structure: &Structure<L, R>) -> bool {
        self.homomorphism_into(structure).is_some_and(|map| {
            self.vertices.iter().zip(map).all(|(vertex, image)| vertex.rule.is_some() || structure.is_axiom(image))
        })
    }

    /// The homomorphic image in which vertices with equal labels are merged.
    pub fn image(&self) -> Structure<L, R> {
        let mut image = Structure::default();
        for Vertex { label, rule, premises } in &self.vertices {
            if let Some(rule) = rule {
                image.add_step(rule.clone(), premises.iter().map(|&p| self.vertices[p].label.clone()), label.clone());
            } else {
                image.add_axiom(label.clone());
            }
        }
        image
    }

    /// A subproof of the [`image`](Self::image) with the same conclusion, and so a subproof of any structure in
    /// which this proof is admissible. It keeps the first derivation of each label, which cannot close a cycle.
    /// To keep the best by some measure instead, search the image.
    pub fn collapse(&self) -> Self {
        let mut first = FxHashMap::default();
        for (index, vertex) in self.vertices.iter().enumerate() {
            first.entry(&vertex.label).or_insert(index);
        }
        Self::from_sink(first[self.conclusion()], |index| {
            let Vertex { label, rule, premises } = &self.vertices[index];
            let mut seen = FxHashSet::default();
            let premises = premises.iter().map(|&p| first[&self.vertices[p].label]).filter(|&p| seen.insert(p));
            (label.clone(), rule.clone(), premises.collect())
        })
    }
}
