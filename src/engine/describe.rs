//! From what a search found to an answer, and from an answer back to its proof.

use super::objective::Objective;
use super::question::Question;
use super::rational::Rational;
use super::refute::Verdict;
use super::search::Found;
use crate::answer::{Answer, AnswerVertex, AxiomSource, MeasureName, Status, VERSION};
use crate::calculus::{Proof, Rule, TypedProof};
use crate::hypergraph::{self, Vertex};
use crate::logic::{Origin, Sentence};
use crate::measure::formula::MOST_DIGITS;
use crate::measure::{Depth, Measure, Natural, TreeSize};
use crate::numerals::grouped;
use crate::read::Diagnostic;
use crate::search::Outcome;

/// The values that every answer has, whatever its measure.
pub(crate) fn standard_values<R>(proof: &hypergraph::Proof<Sentence, R>) -> [(MeasureName, String); 3] {
    [
        (MeasureName::Depth, Depth.of(proof).to_string()),
        (MeasureName::TreeSize, TreeSize.of(proof).to_string()),
        (MeasureName::Size, proof.size().to_string()),
    ]
}

impl Question<'_> {
    pub fn answer(
        &mut self,
        objective: &Objective,
        found: &Found,
        bound: Option<&Rational>,
    ) -> Result<Answer, Diagnostic> {
        let (Outcome::Optimal(proof) | Outcome::Cut { best: Some(proof), .. }) = found else {
            return Ok(self.answer_without_proof(objective.name, found));
        };
        let value = objective.value_of(self.terms(), proof);
        if objective.is_too_large(&value) {
            let reason = Some(format!(
                "the goal has a proof, but the formula's value has more than {} digits",
                grouped(&MOST_DIGITS.to_string())
            ));
            return Ok(Answer { status: Status::Unknown, reason, ..self.blank_answer(objective.name) });
        }
        let mut answer = self.describe(objective, proof)?;
        let mut least = &value;
        if let Outcome::Cut { lower_bound, cause, .. } = found {
            least = lower_bound;
            answer.reason = Some(cause.to_string());
            if *least > Natural::ZERO {
                answer.lower_bound = Some(objective.show(least));
            }
        } else {
            answer.optimal = true;
        }
        if let Some(bound) = bound
            && objective.is_within(&value, bound) != Some(true)
        {
            if objective.is_within(least, bound) == Some(false) {
                answer.status = Status::OverBound;
            } else {
                answer.status = Status::Unknown;
                answer.reason.get_or_insert("the bound has too many digits to be compared with a logarithm".into());
            }
        }
        Ok(answer)
    }

    fn answer_without_proof(&mut self, measure: MeasureName, found: &Found) -> Answer {
        let blank = self.blank_answer(measure);
        let verdict = match found {
            Outcome::Cut { cause, .. } => Verdict::Unknown { reason: cause.to_string() },
            _ => self.verdict_without_proof(),
        };
        match verdict {
            Verdict::Refuted => Answer { status: Status::NotEntailed, certain: Some(true), ..blank },
            Verdict::RefutedAsRead { could_matter, more } => Answer {
                status: Status::NotEntailed,
                certain: Some(false),
                could_matter,
                more_could_matter: (more > 0).then_some(more),
                ..blank
            },
            Verdict::Unknown { reason } => Answer { status: Status::Unknown, reason: Some(reason), ..blank },
        }
    }

    fn blank_answer(&mut self, measure: MeasureName) -> Answer {
        let inconsistency = self.inconsistency();
        Answer {
            version: VERSION,
            goal: self.show(&self.goal),
            deriver: self.description().name.into(),
            measure,
            caveats: self.setting.caveats.clone(),
            inconsistent: inconsistency.is_some(),
            warnings: inconsistency.into_iter().chain(self.setting.warnings.iter().cloned()).collect(),
            ..Answer::default()
        }
    }

    /// A warning, if the theory is known to be inconsistent.
    pub fn inconsistency(&mut self) -> Option<Diagnostic> {
        if !self.is_inconsistent() {
            return None;
        }
        let warning = Diagnostic::new("the theory is inconsistent, so every goal follows from it");
        Some(warning.hint("to see why, ask for ⊤ ⊑ ⊥"))
    }

    /// The only way from steps that were found to what is shown of them, so that none is shown unchecked.
    pub fn checked(&mut self, vertices: &[Vertex<Sentence, Rule>]) -> Result<Vec<AnswerVertex>, Diagnostic> {
        if let Some(index) = self.first_fault(vertices) {
            let Vertex { label, rule, premises } = &vertices[index];
            let premises: Vec<String> = premises.iter().map(|&premise| self.show(&vertices[premise].label)).collect();
            let step = format!(
                "{} by {} from [{}]",
                self.show(label),
                rule.map_or("no rule", |own| self.rule_name(own)),
                premises.join("; ")
            );
            let error = Diagnostic::new(format!("a proof was found, but a step of it failed the check: {step}"));
            return Err(error.hint("this is a bug; please report it"));
        }
        for vertex in vertices {
            self.check_syntax_for(&vertex.label)?;
        }
        Ok(vertices.iter().map(|vertex| self.vertex(vertex)).collect())
    }

    pub fn describe(&mut self, objective: &Objective, proof: &Proof) -> Result<Answer, Diagnostic> {
        let mut answer = self.blank_answer(objective.name);
        answer.status = Status::Proved;
        answer.values = standard_values(proof).into();
        answer.values.insert(objective.name, objective.show(&objective.value_of(self.terms(), proof)));
        answer.vertices = self.checked(proof.vertices())?;
        if self.setting.attaches_typed_proofs {
            answer.typed = TypedProof::new(self.terms(), self.posed, proof);
        }
        Ok(answer)
    }

    /// The proof of an earlier answer to this question.
    pub fn restore(&mut self, typed: &TypedProof) -> Result<Proof, Diagnostic> {
        match typed.restore(&mut self.theory.terms, self.posed) {
            Some(proof) if *proof.conclusion() == self.goal && self.first_fault(proof.vertices()).is_none() => {
                Ok(proof)
            }
            _ => Err(Diagnostic::new("this proof is not one of the current theory and goal")),
        }
    }

    /// The index of a vertex that is no leaf of this question, or no instance of its rule.
    fn first_fault(&mut self, vertices: &[Vertex<Sentence, Rule>]) -> Option<usize> {
        let displayed: Vec<Sentence> = vertices.iter().map(|vertex| self.as_displayed(&vertex.label)).collect();
        let checker = self.calculus.checker(self.theory);
        for (index, vertex) in vertices.iter().enumerate() {
            let premises: Vec<&Sentence> = vertex.premises.iter().map(|&premise| &displayed[premise]).collect();
            let holds = match vertex.rule {
                Some(rule) => checker.is_instance(rule, &premises, &displayed[index]),
                None => self.may_be_leaf(&vertex.label),
            };
            if !holds {
                return Some(index);
            }
        }
        None
    }

    pub fn vertices(&self, proof: &Proof) -> Vec<AnswerVertex> {
        proof.vertices().iter().map(|vertex| self.vertex(vertex)).collect()
    }

    fn vertex(&self, Vertex { label, rule, premises }: &Vertex<Sentence, Rule>) -> AnswerVertex {
        let mut vertex = AnswerVertex { premises: premises.clone(), ..AnswerVertex::default() };
        (vertex.sentence, vertex.helpers) = self.show_with_helpers(label);
        if self.setting.has_ontology {
            vertex.owl = Some(self.theory.functional(label));
        }
        match (*rule, self.theory.axioms.get(label)) {
            (Some(rule), _) => vertex.rule = Some(self.rule_name(rule).into()),
            (None, Some(&Origin::Line(line))) => vertex.line = Some(line),
            (None, Some(&Origin::File(at))) => {
                vertex.source = Some(AxiomSource { file: self.theory.file_name(at).into(), line: at.line });
            }
            (None, None) => vertex.assumed = !self.is_stated(label),
        }
        vertex
    }
}
