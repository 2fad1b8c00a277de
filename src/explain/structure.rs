//! Derivation structures, for the command line and for drawing.

use serde::{Deserialize, Serialize};

use crate::answer::{AnswerVertex, Status, StructureEdge, StructureVertex, StructureView, VERSION};
use crate::calculus::{Proof, Structure, TypedProof};
use crate::engine::{Engine, Query, Question, Verdict};
use crate::hypergraph::{EdgeId, Exhausted, VertexId};
use crate::read::Diagnostic;
use crate::search::{Exploration, neighbourhood};

/// For each step that is drawn, this many are listed to choose from.
const LISTED_PER_DRAWN: usize = 100;

pub struct WholeStructure {
    pub view: StructureView,
    /// Of the goal, if there is one.
    pub status: Option<Status>,
    /// Whether the goal is [certainly](crate::Answer::certain) not entailed.
    pub is_certain: bool,
    pub inconsistency: Option<Diagnostic>,
}

/// The steps that lead to the goal. With `every_step`, or without a goal, it has all others too.
pub fn structure(
    engine: &mut Engine,
    query: &Query,
    every_step: bool,
) -> Result<Result<WholeStructure, Exhausted>, Diagnostic> {
    let has_goal = engine.has_goal(query);
    let mut query = query.clone();
    if !has_goal {
        query.goal = "⊤ ⊑ ⊤".into();
    }
    let mut question = engine.question(&query)?;
    question.start_clock();
    let structure = match list_steps(&mut question, every_step || !has_goal) {
        Ok(structure) => structure,
        Err(cause) => return Ok(Err(cause)),
    };
    question.check_syntax_for(&question.goal)?;
    for vertex in structure.vertices() {
        question.check_syntax_for(structure.label(vertex))?;
    }
    let mut whole = WholeStructure {
        view: view(&question, &structure),
        status: None,
        is_certain: false,
        inconsistency: question.inconsistency(),
    };
    if has_goal {
        // The structure has the goal only if that has a proof.
        let verdict = structure.find(&question.goal).is_none().then(|| question.verdict_without_proof());
        whole.is_certain = matches!(verdict, Some(Verdict::Refuted));
        whole.status = Some(match verdict {
            None => Status::Proved,
            Some(Verdict::Refuted | Verdict::RefutedAsRead { .. }) => Status::NotEntailed,
            Some(Verdict::Unknown { .. }) => Status::Unknown,
        });
    } else {
        whole.view.goal = None;
    }
    Ok(Ok(whole))
}

fn list_steps(question: &mut Question, every_step: bool) -> Result<Structure, Exhausted> {
    let mut roots = vec![question.goal.clone()];
    if every_step {
        roots.extend(question.all_sentences()?);
    }
    question.structure(&roots, false)
}

/// A proof inside the part of the goal's structure that is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Embedding {
    pub proof: Vec<AnswerVertex>,
    pub structure: StructureView,
    /// The homomorphism: where each vertex of the proof goes, and each of its steps. What the cap cut off goes nowhere.
    pub vertex_images: Vec<Option<usize>>,
    pub step_images: Vec<usize>,
}

/// At most `cap` steps of the goal's structure: those of `proof`, then the other ways around it.
pub fn structure_around(
    engine: &mut Engine,
    query: &Query,
    proof: &TypedProof,
    cap: usize,
) -> Result<Embedding, Diagnostic> {
    let mut question = engine.question(query)?;
    let proof = question.restore(proof)?;
    let around = Around::proof(&mut question, &proof, cap);
    let structure = &around.structure;
    // Labels are unique in a structure, and a homomorphism keeps them. So it has no choice.
    let images: Vec<_> = proof.vertices().iter().map(|vertex| structure.find(&vertex.label)).collect();
    let mut step_images = Vec::new();
    for (vertex, image) in proof.vertices().iter().zip(&images) {
        let premises: Option<Vec<_>> = vertex.premises.iter().map(|&premise| images[premise]).collect();
        if let (Some(rule), Some(premises), Some(image)) = (&vertex.rule, premises, *image) {
            step_images.extend(structure.find_step(rule, &premises, image).map(EdgeId::index));
        }
    }
    let vertex_images = images.into_iter().map(|image| image.map(VertexId::index)).collect();
    Ok(Embedding { proof: question.vertices(&proof), structure: around.view(&question), vertex_images, step_images })
}

/// The part of a structure around a proof. The goal is its first vertex.
pub struct Around {
    pub structure: Structure,
    is_capped: bool,
}

impl Around {
    pub fn proof(question: &mut Question, proof: &Proof, cap: usize) -> Self {
        let mut listed = Self::explore(question, proof, LISTED_PER_DRAWN * cap + proof.size());
        let known = &mut listed.structure;

        // The limit on exploring may have left out steps of the proof itself.
        let mut own_steps = Vec::new();
        for vertex in proof.vertices().iter().rev() {
            if let Some(rule) = vertex.rule
                && own_steps.len() <= cap
            {
                let premises = vertex.premises.iter().map(|&premise| proof.vertices()[premise].label.clone());
                own_steps.push(known.find_or_add_step(rule, premises, vertex.label.clone()));
            }
        }
        let goal = known.add_vertex(question.goal.clone());
        let chosen = neighbourhood(known, own_steps, goal, cap);

        let mut shown = Structure::default();
        shown.add_vertex(question.goal.clone());
        for edge in chosen.iter().map(|&edge| known.edge(edge)) {
            let premises = edge.premises.iter().map(|&premise| known.label(premise).clone());
            shown.add_step(*edge.rule, premises, known.label(edge.conclusion).clone());
        }
        for vertex in shown.vertices() {
            if question.may_be_leaf(shown.label(vertex)) {
                shown.add_axiom(shown.label(vertex).clone());
            }
        }
        Self { structure: shown, is_capped: listed.is_capped || chosen.len() < known.edges().len() }
    }

    /// Lists steps outwards from a proof until there are `enough`.
    fn explore(question: &mut Question, proof: &Proof, enough: usize) -> Self {
        let budget = question.start_limited_clock();
        let mut explored = Exploration::new(question, |_, _, _| false);
        let roots: Vec<_> = proof.vertices().iter().rev().map(|vertex| explored.add_root(&vertex.label)).collect();
        while !explored.is_complete() && explored.structure().edges().len() < enough {
            if explored.grow(2, &budget).is_err() {
                break;
            }
        }
        Self { structure: explored.structure().without(roots, |_| false), is_capped: !explored.is_complete() }
    }

    pub fn view(&self, question: &Question) -> StructureView {
        let capped = self.is_capped || !question.description().lists_every_step;
        StructureView { capped, ..view(question, &self.structure) }
    }
}

fn view(question: &Question, structure: &Structure) -> StructureView {
    let mut view =
        StructureView { version: VERSION, goal: Some(question.show(&question.goal)), ..StructureView::default() };
    for vertex in structure.vertices() {
        let label = structure.label(vertex);
        let axiom = structure.is_axiom(vertex);
        let assumed = axiom && !question.is_stated(label);
        let (sentence, helpers) = question.show_with_helpers(label);
        view.vertices.push(StructureVertex { sentence, axiom, assumed, helpers });
    }
    for edge in structure.edges().map(|edge| structure.edge(edge)) {
        view.edges.push(StructureEdge {
            rule: question.rule_name(*edge.rule).into(),
            premises: edge.premises.iter().map(|premise| premise.index()).collect(),
            conclusion: edge.conclusion.index(),
        });
    }
    view
}
