//! The classification table of a lecture: for each name, all that is derived of it.
//!
//! **Idea.** Run Algorithm 1 on the steps into all those sentences, with no goal to stop at. An entry is written when
//! it leaves the queue, so its premises are in the table before it, and its proof is optimal.

use serde::{Deserialize, Serialize};

use super::normal_form::pose;
use crate::answer::{AnswerVertex, DeriverName, FreshName};
use crate::calculus::{Rule, Structure};
use crate::engine::{Engine, Objective, Query, Question};
use crate::hypergraph::{Exhausted, Vertex, VertexId};
use crate::layout::Sketch;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet};
use crate::measure::Natural;
use crate::numerals::listed;
use crate::read::Diagnostic;
use crate::search::{self, Observer, Standing};

/// Of a larger theory, only the rows that the goal's left side leads to are shown.
const MOST_ROWS: usize = 60;
/// No row is added once there are this many entries.
const ENOUGH_ENTRIES: usize = 600;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The calculus whose rules fill it, which need not be the query's.
    pub deriver: DeriverName,
    /// What that calculus does not use of the files.
    pub caveats: Vec<String>,
    pub rows: Vec<Row>,
    /// How many names have no row.
    pub more_rows: usize,
    /// The proofs of all entries. Premises come before their conclusion.
    pub vertices: Vec<AnswerVertex>,
    /// The vertices of the entries that are added one by one, after those that take no reasoning.
    pub additions: Vec<usize>,
    pub legend: Vec<FreshName>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub right_side: String,
    pub is_existential: bool,
    pub vertex: usize,
    /// How many additions it takes until it is there.
    pub since: usize,
    /// Its sentence without fresh names.
    pub goal: String,
}

impl Table {
    pub fn proof_of(&self, sink: usize) -> Vec<AnswerVertex> {
        let is_in = Sketch::reaching(self.vertices.len(), sink, |vertex| &self.vertices[vertex].premises);
        let mut places = vec![0; self.vertices.len()];
        let mut proof = Vec::new();
        for (index, vertex) in self.vertices.iter().enumerate().filter(|(index, _)| is_in[*index]) {
            places[index] = proof.len();
            let premises = vertex.premises.iter().map(|&premise| places[premise]).collect();
            proof.push(AnswerVertex { premises, ..vertex.clone() });
        }
        proof
    }

    /// Why the entry with this vertex is there, or without one, how the table starts.
    pub fn narrate(&self, entry: Option<usize>) -> String {
        let Some(entry) = entry else {
            return "Each row starts with its own name, ⊤, and what the normalised axioms state of it.".into();
        };
        let AnswerVertex { sentence, rule, premises, assumed, .. } = &self.vertices[entry];
        let from = listed(premises.iter().map(|&premise| self.vertices[premise].sentence.clone()), "and");
        match rule {
            None if *assumed => format!("{sentence} is marked as known."),
            None => format!("{sentence} is an axiom."),
            Some(rule) if premises.is_empty() => format!("{rule} gives {sentence}."),
            Some(rule) => format!("From {from}, {rule} gives {sentence}."),
        }
    }
}

pub fn table(engine: &mut Engine, query: &Query) -> Result<Table, Diagnostic> {
    let has_goal = engine.has_goal(query);
    let mut question = pose(engine, query)?;
    let objective = Objective::new(&mut question, query, query.measure)?;
    question.start_limited_clock();
    let mut names = question.terms().classes();
    names.extend(question.terms().fresh_names.helpers());
    let candidates = candidates(&mut question, &names, has_goal).map_err(Diagnostic::cut_short)?;
    let mut roots = Vec::new();
    for (&name, right_sides) in &candidates {
        roots.extend(right_sides.iter().map(|&right| Inclusion(name, right)));
    }
    let structure = question.structure(&roots, !query.has_own_measure()).map_err(Diagnostic::cut_short)?;
    let proofs = optimal_proofs(&question, &objective, &structure, &roots);

    let mut table = Table {
        deriver: question.deriver(),
        caveats: question.setting.caveats.clone(),
        rows: candidates
            .keys()
            .map(|&name| Row { name: question.terms().show_concept(name), entries: Vec::new() })
            .collect(),
        more_rows: names.iter().filter(|name| !candidates.contains_key(*name)).count(),
        vertices: question.checked(&proofs)?,
        additions: Vec::new(),
        legend: question.legend(proofs.iter().map(|vertex| &vertex.label)),
    };
    let mut is_initial = Vec::new();
    for (vertex, Vertex { label, premises, .. }) in proofs.iter().enumerate() {
        // Only the steps of the normalisation have fewer than two premises.
        is_initial.push(premises.len() < 2 && premises.iter().all(|&premise| is_initial[premise]));
        let Inclusion(name, right) = *label else { continue };
        let Some((row, ..)) = candidates.get_full(&name).filter(|(.., sides)| sides.contains(&right)) else { continue };
        if !is_initial[vertex] {
            table.additions.push(vertex);
        }
        let displayed = question.as_displayed(label);
        table.rows[row].entries.push(Entry {
            right_side: question.terms().show_concept(right),
            is_existential: matches!(question.terms()[right], Concept::Exists(..)),
            vertex,
            since: if is_initial[vertex] { 0 } else { table.additions.len() },
            goal: question.show(&displayed),
        });
    }
    for row in &mut table.rows {
        let Row { name, entries } = row;
        entries.sort_by_key(|entry| (entry.since, entry.right_side != *name, entry.vertex));
    }
    Ok(table)
}

/// For each name that gets a row, the right sides that may be derived for it.
fn candidates(
    question: &mut Question,
    names: &[ConceptId],
    has_goal: bool,
) -> Result<IndexMap<ConceptId, Vec<ConceptId>>, Exhausted> {
    let mut wanted: IndexSet<ConceptId> = names.iter().copied().collect();
    if has_goal && names.len() > MOST_ROWS {
        let (_, targets) = question.calculus().normalisation().expect("it has fresh names");
        wanted = targets.iter().filter_map(|target| target.concepts().next()).collect();
    }
    let mut rows = IndexMap::default();
    let mut count = 0;
    while let Some(&name) = wanted.get_index(rows.len())
        && rows.len() < MOST_ROWS
        && count < ENOUGH_ENTRIES
    {
        let right_sides = question.right_sides(name)?;
        for &right in &right_sides {
            match question.terms()[right] {
                Concept::Name(_) | Concept::Helper(_) => wanted.insert(right),
                Concept::Exists(role, filler) if !role.is_data() => wanted.insert(filler),
                _ => false,
            };
        }
        count += right_sides.len();
        rows.insert(name, right_sides);
    }
    Ok(rows)
}

#[derive(Default)]
struct Order(Vec<VertexId>);

impl Observer<Natural> for Order {
    fn settled(&mut self, vertex: VertexId) {
        self.0.push(vertex);
    }
}

/// The vertices of an optimal proof for each root that has one, in the order in which Algorithm 1 settles them.
fn optimal_proofs(
    question: &Question,
    objective: &Objective,
    structure: &Structure,
    roots: &[Sentence],
) -> Vec<Vertex<Sentence, Rule>> {
    let mut order = Order::default();
    let measure = objective.over(question.terms());
    let best = search::settle_observed(structure, &measure, None, |_| Standing::Listed, &mut order);
    let step = |vertex: VertexId| structure.step(vertex, best.last_step(vertex));

    let mut needed: IndexSet<VertexId> = roots.iter().filter_map(|root| structure.find(root)).collect();
    for &vertex in order.0.iter().rev() {
        if needed.contains(&vertex) {
            needed.extend(step(vertex).2);
        }
    }
    let kept: IndexSet<VertexId> = order.0.into_iter().filter(|vertex| needed.contains(vertex)).collect();
    let mut vertices = Vec::new();
    for &vertex in &kept {
        let (label, rule, premises) = step(vertex);
        let premises = premises.iter().filter_map(|premise| kept.get_index_of(premise)).collect();
        vertices.push(Vertex { label, rule, premises });
    }
    vertices
}
