//! The class tree as far as it is opened, and what lies above one class.

use serde::{Deserialize, Serialize};

use super::taxonomy::Source;
use super::{Engine, Entailment};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Sentence};
use crate::read::{Diagnostic, Input, notation};
use crate::search::Budget;

/// The classes on the way down to one row. A class with two parents has a row under each.
pub type Path = Vec<ConceptId>;

/// A row that is opened. The empty path is ⊤'s, whose children are the roots.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub path: Path,
    /// How many of its children are listed.
    pub listed: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TreeRow {
    Class {
        path: Path,
        name: String,
        has_children: bool,
        /// Whether no axiom puts it under this parent.
        is_inferred: bool,
    },
    /// Stands for the children of a branch that are not listed.
    More { parent: Path, count: usize },
}

/// Which class to look at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Topic {
    Class(ConceptId),
    /// The left side of this goal.
    SubjectOf(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lineage {
    pub name: String,
    /// Where it stands in the tree.
    pub path: Path,
    /// No class comes before one that it includes strictly.
    pub superclasses: Vec<Entailment>,
}

impl Engine {
    fn prepare_taxonomy(&mut self, source: Source) -> Result<(), Diagnostic> {
        self.prepare_to_browse()?;
        if source == Source::Inferred {
            self.infer_taxonomy().map_err(Diagnostic::cut_short)?;
        }
        Ok(())
    }

    /// The rows from top to bottom. A class that is opened or `chosen` is listed however many siblings it has.
    pub(crate) fn class_tree(
        &mut self,
        source: Source,
        open: &[Branch],
        chosen: Option<ConceptId>,
    ) -> Result<Vec<TreeRow>, Diagnostic> {
        self.prepare_taxonomy(source)?;
        let branch_at = |path: &Path| open.iter().find(|branch| branch.path == *path);
        let is_pinned = |path: &Path| path.last() == chosen.as_ref() || branch_at(path).is_some();
        let rows_under = |path: &Path| match branch_at(path) {
            Some(branch) => self.rows_under(source, branch, &is_pinned),
            None => Vec::new(),
        };
        let mut rows = Vec::new();
        let mut pending = rows_under(&Path::new());
        pending.reverse();
        while let Some(row) = pending.pop() {
            if let TreeRow::Class { path, .. } = &row {
                pending.extend(rows_under(path).into_iter().rev());
            }
            rows.push(row);
        }
        Ok(rows)
    }

    fn rows_under(&self, source: Source, branch: &Branch, is_pinned: &dyn Fn(&Path) -> bool) -> Vec<TreeRow> {
        let taxonomy = self.taxonomy(source);
        let terms = &self.theory.terms;
        let parent = branch.path.last().copied().unwrap_or(ConceptId::TOP);
        let mut children = taxonomy.children(parent).to_vec();
        children.sort_by_cached_key(|&child| {
            // Roots without children are mostly obsolete terms, and can be thousands.
            let is_lone_root = parent == ConceptId::TOP && taxonomy.children(child).is_empty();
            let name = terms.show_concept(child).trim_start_matches('\'').to_lowercase();
            (child != ConceptId::BOTTOM, is_lone_root, name)
        });
        let mut rows = Vec::new();
        for (position, &child) in children.iter().enumerate() {
            let path = [&branch.path[..], &[child]].concat();
            if position < branch.listed || is_pinned(&path) {
                rows.push(TreeRow::Class {
                    path,
                    name: terms.show_concept(child),
                    has_children: !taxonomy.children(child).is_empty(),
                    is_inferred: parent != ConceptId::TOP && !self.is_asserted(child, parent),
                });
            }
        }
        if rows.len() < children.len() {
            rows.push(TreeRow::More { parent: branch.path.clone(), count: children.len() - rows.len() });
        }
        rows
    }

    /// `None` if the topic is no named class of the theory.
    pub(crate) fn lineage(&mut self, source: Source, topic: &Topic) -> Result<Option<Lineage>, Diagnostic> {
        self.prepare_taxonomy(source)?;
        let class = match topic {
            Topic::Class(class) => Some(*class),
            Topic::SubjectOf(goal) => self.subject_of(goal),
        };
        let is_known = |class: &ConceptId| class.index() < self.theory.terms.concepts().len() && self.is_class(*class);
        let Some(class) = class.filter(is_known) else { return Ok(None) };
        let superclasses = self.nearest_first(class).map_err(Diagnostic::cut_short)?;
        Ok(Some(Lineage {
            name: self.theory.terms.show_concept(class),
            path: self.taxonomy(source).path_to(class),
            superclasses: superclasses.into_iter().map(|sup| self.entailment(class, sup)).collect(),
        }))
    }

    fn subject_of(&mut self, goal: &str) -> Option<ConceptId> {
        let read = notation::read_sentence(&mut self.theory.terms, &Input::Goal, goal);
        self.reset();
        match read.ok()?.0.sentence {
            Sentence::Inclusion(sub, _) => Some(sub),
            Sentence::Equivalence(all) => Some(all[0]),
            _ => None,
        }
    }

    /// The superclasses by the length of the longest chain of strict inclusions that leads up to them. Those of an
    /// unsatisfiable class are ⊥, and then the ones that the axioms state.
    fn nearest_first(&mut self, class: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        let budget = Budget::default();
        let asserted = self.taxonomy(Source::Asserted).ancestors(class);
        let Some(mut supers) = self.superclasses_of(class, &budget)? else {
            let stated = asserted.into_iter().skip(1).filter(|&sup| sup != ConceptId::TOP);
            return Ok([ConceptId::BOTTOM].into_iter().chain(stated).take(Entailment::MOST).collect());
        };
        // Ranking takes quadratic time, so a list that is too long is cut first, by the stated distance.
        supers.sort_by_key(|sup| asserted.get_index_of(sup).unwrap_or(usize::MAX));
        supers.truncate(Entailment::MOST + 1);

        let mut ranked: Vec<Ranked> = Vec::new();
        for sup in supers {
            let above = self.superclasses_of(sup, &budget)?.unwrap_or_default();
            ranked.push(Ranked { class: sup, above, distance: 0 });
        }
        // A class has more superclasses than any class strictly above it, so it is ranked before those.
        ranked.sort_by_key(|own| std::cmp::Reverse(own.above.len()));
        for index in 0..ranked.len() {
            let own = &ranked[index];
            let below = ranked[..index].iter().filter(|other| other.is_strictly_below(own));
            ranked[index].distance = below.map(|other| other.distance + 1).max().unwrap_or(0);
        }
        ranked.sort_by_key(|own| (own.distance, !self.is_asserted(class, own.class)));
        Ok(ranked.into_iter().map(|own| own.class).filter(|&sup| sup != class).collect())
    }
}

struct Ranked {
    class: ConceptId,
    /// Its superclasses, sorted.
    above: Vec<ConceptId>,
    distance: usize,
}

impl Ranked {
    fn is_strictly_below(&self, other: &Self) -> bool {
        self.above.len() > other.above.len() && self.above.binary_search(&other.class).is_ok()
    }
}
