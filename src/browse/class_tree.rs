//! The class tree as far as it is opened, and what lies above one class.

use serde::{Deserialize, Serialize};

use super::entailments::{Entailment, doubt};
use super::taxonomy::{Chosen, Source, Taxonomies, Taxonomy};
use crate::engine::{Engine, Subsumptions};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Sentence, Theory};
use crate::read::{Diagnostic, Input};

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
    /// How many more were found than a list can have.
    pub unlisted: usize,
    /// What further ones could follow from, unless it is certain that there are none.
    pub doubt: Option<String>,
}

/// The rows from top to bottom. A class that is opened or `selected` is listed however many siblings it has.
pub fn class_tree(
    engine: &mut Engine,
    taxonomies: &mut Taxonomies,
    source: Source,
    open: &[Branch],
    selected: Option<ConceptId>,
) -> Result<Vec<TreeRow>, Diagnostic> {
    let taxonomies = taxonomies.choose(engine, source)?;
    let tree = Tree { theory: engine.theory(), taxonomies, open, selected };
    let mut rows = Vec::new();
    let mut pending = tree.rows_under(&Path::new());
    pending.reverse();
    while let Some(row) = pending.pop() {
        if let TreeRow::Class { path, .. } = &row {
            pending.extend(tree.rows_under(path).into_iter().rev());
        }
        rows.push(row);
    }
    Ok(rows)
}

struct Tree<'a> {
    theory: &'a Theory,
    taxonomies: Chosen<'a>,
    open: &'a [Branch],
    selected: Option<ConceptId>,
}

impl Tree<'_> {
    fn branch_at(&self, path: &Path) -> Option<&Branch> {
        self.open.iter().find(|branch| branch.path == *path)
    }

    fn rows_under(&self, path: &Path) -> Vec<TreeRow> {
        let Some(branch) = self.branch_at(path) else { return Vec::new() };
        let Chosen { shown, asserted } = self.taxonomies;
        let terms = &self.theory.terms;
        let parent = path.last().copied().unwrap_or(ConceptId::TOP);
        let mut children: Vec<ConceptId> = shown.children(parent).collect();
        children.sort_by_cached_key(|&child| {
            // Roots without children are mostly obsolete terms, and can be thousands.
            let is_lone_root = parent == ConceptId::TOP && !shown.has_children(child);
            let name = terms.show_concept(child).trim_start_matches('\'').to_lowercase();
            (child != ConceptId::BOTTOM, is_lone_root, name)
        });
        let mut rows = Vec::new();
        for (position, &child) in children.iter().enumerate() {
            let path = [&path[..], &[child]].concat();
            if position < branch.listed || self.selected == Some(child) || self.branch_at(&path).is_some() {
                rows.push(TreeRow::Class {
                    path,
                    name: terms.show_concept(child),
                    has_children: shown.has_children(child),
                    is_inferred: parent != ConceptId::TOP && !asserted.is_stated(self.theory, child, parent),
                });
            }
        }
        if rows.len() < children.len() {
            rows.push(TreeRow::More { parent: path.clone(), count: children.len() - rows.len() });
        }
        rows
    }
}

/// `None` if the topic is no named class of the theory.
pub fn lineage(
    engine: &mut Engine,
    taxonomies: &mut Taxonomies,
    source: Source,
    topic: &Topic,
) -> Result<Option<Lineage>, Diagnostic> {
    let Chosen { shown, asserted } = taxonomies.choose(engine, source)?;
    let class = match topic {
        Topic::Class(class) => Some(*class),
        Topic::SubjectOf(goal) => subject_of(engine, goal),
    };
    // This forgets any new names of the goal.
    let mut subsumptions = engine.subsumptions()?;
    let theory = subsumptions.theory;
    let Some(class) = class.filter(|&class| theory.terms.is_class(class)) else { return Ok(None) };
    let superclasses = nearest_first(&mut subsumptions, asserted, class).map_err(Diagnostic::cut_short)?;
    let mut unlisted = 0;
    let mut further = None;
    // An unsatisfiable class lies below everything, so nothing can be missing.
    if let Some(all) = subsumptions.superclasses(class).map_err(Diagnostic::cut_short)? {
        unlisted = all.len().saturating_sub(superclasses.len() + 1);
        further = doubt(&mut subsumptions).map_err(Diagnostic::cut_short)?;
    }
    Ok(Some(Lineage {
        unlisted,
        doubt: further,
        name: theory.terms.show_concept(class),
        path: shown.path_to(class),
        superclasses: superclasses.into_iter().map(|sup| Entailment::new(theory, asserted, class, sup)).collect(),
    }))
}

fn subject_of(engine: &mut Engine, goal: &str) -> Option<ConceptId> {
    match engine.read_sentence(&Input::Goal, goal).ok()? {
        Sentence::Inclusion(sub, _) => Some(sub),
        Sentence::Equivalence(all) => Some(all[0]),
        _ => None,
    }
}

/// The superclasses by the length of the longest chain of strict inclusions that leads up to them. Those of an
/// unsatisfiable class are ⊥, and then the ones that the axioms state.
fn nearest_first(
    subsumptions: &mut Subsumptions,
    asserted: &Taxonomy,
    class: ConceptId,
) -> Result<Vec<ConceptId>, Exhausted> {
    let ancestors = asserted.ancestors(class);
    let Some(mut supers) = subsumptions.superclasses(class)? else {
        let stated = ancestors.into_iter().skip(1).filter(|&sup| sup != ConceptId::TOP);
        return Ok([ConceptId::BOTTOM].into_iter().chain(stated).take(Entailment::MOST).collect());
    };
    // Ranking takes quadratic time, so a list that is too long is cut first, by the stated distance.
    supers.sort_by_key(|sup| ancestors.get_index_of(sup).unwrap_or(usize::MAX));
    supers.truncate(Entailment::MOST + 1);

    let mut ranked: Vec<Ranked> = Vec::new();
    for sup in supers {
        let above = subsumptions.superclasses(sup)?.unwrap_or_default();
        ranked.push(Ranked { class: sup, above, distance: 0 });
    }
    // A class has more superclasses than any class strictly above it, so it is ranked before those.
    ranked.sort_by_key(|own| std::cmp::Reverse(own.above.len()));
    for index in 0..ranked.len() {
        let own = &ranked[index];
        let below = ranked[..index].iter().filter(|other| other.is_strictly_below(own));
        ranked[index].distance = below.map(|other| other.distance + 1).max().unwrap_or(0);
    }
    ranked.sort_by_key(|own| (own.distance, !asserted.is_stated(subsumptions.theory, class, own.class)));
    Ok(ranked.into_iter().map(|own| own.class).filter(|&sup| sup != class).collect())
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
