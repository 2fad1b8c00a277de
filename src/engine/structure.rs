//! Derivation structures, for the command line and for drawing.

use super::question::Question;
use super::refute::Verdict;
use super::{Engine, Query};
use crate::answer::{AnswerVertex, MeasureName, Status, StructureEdge, StructureVertex, StructureView, VERSION};
use crate::calculus::Structure;
use crate::hypergraph::Exhausted;
use crate::read::Diagnostic;
use crate::search::{Exploration, neighbourhood};

impl Engine {
    /// The steps that lead to the goal, or with `whole`, or without a goal, every step there is.
    pub(crate) fn structure(
        &mut self,
        query: &Query,
        whole: bool,
    ) -> Result<Result<StructureView, Exhausted>, Diagnostic> {
        let has_goal = !query.goal.trim().is_empty() || self.typed.goal.is_some() || self.files.foreign.is_some();
        let question = self
            .question(&Query {
                goal: if has_goal { query.goal.clone() } else { "⊤ ⊑ ⊤".into() }, ..query.clone()
            })?;
        question.start_clock(query.measure);
        let others = if whole || !has_goal { question.all_sentences() } else { Ok(Vec::new()) };
        let structure =
            others.and_then(|others| question.structure(&[vec![question.goal.clone()], others].concat(), false));
        Ok(structure.map(|structure| StructureView {
            status: has_goal.then(|| question.status_in(&structure)),
            goal: has_goal.then(|| question.show(query, &question.goal)),
            ..question.view(query, &structure)
        }))
    }

    /// At most `cap` steps of the goal's structure: those of `proof`, then the other ways around it.
    pub(crate) fn structure_around(
        &mut self,
        query: &Query,
        proof: &[AnswerVertex],
        cap: usize,
    ) -> Result<StructureView, Diagnostic> {
        let question = self.question(query)?;
        let (structure, capped) = question.structure_around(proof, cap)?;
        Ok(StructureView { capped, ..question.view(query, &structure) })
    }
}

impl Question<'_> {
    /// `structure` has the goal only if that has a proof.
    fn status_in(&self, structure: &Structure) -> Status {
        if structure.find(&self.goal).is_some() {
            return Status::Proved;
        }
        match self.verdict_without_proof() {
            Verdict::Refuted | Verdict::RefutedAsRead { .. } => Status::NotEntailed,
            Verdict::Unknown { .. } => Status::Unknown,
        }
    }

    pub fn structure_around(&self, proof: &[AnswerVertex], cap: usize) -> Result<(Structure, bool), Diagnostic> {
        let budget = self.start_clock(MeasureName::Size);
        let proof = self
            .recognise(proof)
            .ok_or_else(|| Diagnostic::new("this proof is not one of the current theory and goal"))?;
        let mut oracle = self;
        let mut explored = Exploration::new(&mut oracle, |_, _, _| false);
        let roots: Vec<_> = proof.vertices().iter().rev().map(|vertex| explored.add_root(&vertex.label)).collect();
        let enough = 100 * cap + proof.size();
        while !explored.is_complete()
            && explored.structure().edges().len() < enough
            && explored.grow(2, &budget).is_ok()
        {}
        let mut known = explored.structure().without(roots, |_| false);

        // The limit on exploring may have left out steps of the proof itself.
        let steps = proof.vertices().iter().rev().filter_map(|vertex| Some((vertex.rule?, vertex))).take(cap + 1);
        let own = steps.map(|(rule, vertex)| {
            let premises = vertex.premises.iter().map(|&premise| proof.vertices()[premise].label.clone());
            known.find_or_add_step(rule, premises, vertex.label.clone())
        });
        let own: Vec<_> = own.collect();
        let goal = known.add_vertex(self.goal.clone());
        let chosen = neighbourhood(&known, own, goal, cap);
        let capped = !explored.is_complete() || chosen.len() < known.edges().len();

        let mut shown = Structure::default();
        shown.add_vertex(self.goal.clone());
        for edge in chosen.into_iter().map(|edge| known.edge(edge)) {
            let premises = edge.premises.iter().map(|&premise| known.label(premise).clone());
            shown.add_step(*edge.rule, premises, known.label(edge.conclusion).clone());
        }
        for vertex in shown.vertices() {
            if self.may_be_leaf(shown.label(vertex)) {
                shown.add_axiom(shown.label(vertex).clone());
            }
        }
        Ok((shown, capped))
    }

    pub fn view(&self, query: &Query, structure: &Structure) -> StructureView {
        let vertex = |vertex| {
            let (label, axiom) = (structure.label(vertex), structure.is_axiom(vertex));
            StructureVertex { sentence: self.show(query, label), axiom, assumed: axiom && !self.is_stated(label) }
        };
        let edges = structure.edges().map(|edge| structure.edge(edge)).map(|edge| StructureEdge {
            rule: self.rule_name(*edge.rule).into(),
            premises: edge.premises.iter().map(|premise| premise.index()).collect(),
            conclusion: edge.conclusion.index(),
        });
        let goal = Some(self.show(query, &self.goal));
        StructureView {
            version: VERSION,
            goal,
            status: None,
            vertices: structure.vertices().map(vertex).collect(),
            edges: edges.collect(),
            capped: false,
        }
    }
}
