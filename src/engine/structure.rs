//! Derivation structures, for the command line and for drawing.

use super::question::Question;
use super::{Engine, Query};
use crate::answer::{AnswerVertex, MeasureName, StructureEdge, StructureVertex, StructureView, VERSION};
use crate::derive::Structure;
use crate::hypergraph::Exhausted;
use crate::read::Diagnostic;
use crate::search::Exploration;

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
            goal: has_goal.then(|| question.show(query, &question.goal)),
            ..question.view(query, &structure)
        }))
    }

    /// At most `cap` steps of the goal's structure: those of `proof`, then the others, nearest the goal first.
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
    pub fn structure_around(&self, proof: &[AnswerVertex], cap: usize) -> Result<(Structure, bool), Diagnostic> {
        let budget = self.start_clock(MeasureName::Size);
        let proof = self
            .recognise(proof)
            .ok_or_else(|| Diagnostic::new("this proof is not one of the current theory and goal"))?;
        let mut oracle = self;
        let mut explored = Exploration::new(&mut oracle, |_, _, _| false);
        let root = explored.add_root(&self.goal);
        let mut is_complete = false;
        while !is_complete && explored.structure().edges().len() < 100 * cap && explored.grow(2, &budget).is_ok() {
            is_complete = explored.is_complete();
        }
        let known = explored.structure().without([root], |_| false);

        let mut shown = Structure::default();
        shown.add_vertex(self.goal.clone());
        let label_of = |&premise: &usize| proof.vertices()[premise].label.clone();
        let own = proof
            .vertices()
            .iter()
            .rev()
            .filter_map(|v| Some((v.rule?, v.premises.iter().map(label_of).collect(), v.label.clone())));
        let others = known.edges().map(|edge| known.edge(edge)).map(|edge| {
            (
                *edge.rule,
                edge.premises.iter().map(|&p| known.label(p).clone()).collect::<Vec<_>>(),
                known.label(edge.conclusion).clone(),
            )
        });
        let steps: crate::logic::IndexSet<_> = own.chain(others).take(2 * cap + 1).collect();
        let capped = !is_complete || steps.len() > cap;
        for (rule, premises, conclusion) in steps.into_iter().take(cap) {
            shown.add_step(rule, premises, conclusion);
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
            vertices: structure.vertices().map(vertex).collect(),
            edges: edges.collect(),
            capped: false,
        }
    }
}
