//! The types of individuals, and the hierarchy of roles.

use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Walker};

use crate::engine::Subsumptions;
use crate::hypergraph::Exhausted;
use crate::logic::{Characteristic, Concept, ConceptId, Form, IndexMap, IndexSet, Role, Sentence, Theory};

/// For each named individual, the most specific classes that it is in, or `⊤`. In an inconsistent theory, that is `⊥`.
pub fn types(subsumptions: &mut Subsumptions) -> Result<IndexMap<ConceptId, Vec<ConceptId>>, Exhausted> {
    let terms = &subsumptions.theory.terms;
    let is_named =
        |&id: &ConceptId| matches!(terms[id], Concept::Nominal(name) if terms.names.form(name) != Form::Anonymous);
    let mut types = IndexMap::default();
    for individual in terms.concepts().filter(is_named) {
        let Some(classes) = subsumptions.superclasses(individual)? else {
            types.insert(individual, vec![ConceptId::BOTTOM]);
            continue;
        };
        let mut above = IndexMap::default();
        for &class in &classes {
            above.insert(class, subsumptions.superclasses(class)?.unwrap_or_default());
        }
        let is_strictly_below =
            |sub: &ConceptId, sup: &ConceptId| above[sub].contains(sup) && !above[sup].contains(sub);
        let mut lowest = classes.clone();
        lowest.retain(|class| !classes.iter().any(|other| is_strictly_below(other, class)));
        types.insert(individual, if lowest.is_empty() { vec![ConceptId::TOP] } else { lowest });
    }
    Ok(types)
}

pub struct RolePlace {
    pub role: Role,
    pub equivalents: Vec<Role>,
    pub parents: Vec<Role>,
}

fn include(graph: &mut DiGraphMap<Role, ()>, sub: Role, sup: Role) {
    graph.add_edge(sub, sup, ());
    graph.add_edge(sub.inverse(), sup.inverse(), ());
}

/// A chain in which all roles but one are reflexive includes that one.
fn shorten_chains(theory: &Theory, graph: &mut DiGraphMap<Role, ()>, mut reflexive: IndexSet<Role>) {
    let mut settled = 0;
    while settled < reflexive.len() {
        settled = reflexive.len();
        for axiom in theory.axioms.keys() {
            let Sentence::RoleInclusion(path, sup) = axiom else { continue };
            let moving = path.iter().filter(|role| !reflexive.contains(*role)).count();
            for &role in path.iter().filter(|role| moving == usize::from(!reflexive.contains(*role))) {
                include(graph, role, *sup);
            }
        }
        let wider: Vec<Role> = reflexive.iter().flat_map(|&role| graph.neighbors(role)).collect();
        reflexive.extend(wider);
    }
}

/// By the role axioms alone. It has the named roles that lie below another.
pub fn role_places(theory: &Theory) -> Vec<RolePlace> {
    let mut graph: DiGraphMap<Role, ()> = DiGraphMap::new();
    let mut reflexive = Vec::new();
    for axiom in theory.axioms.keys() {
        let inclusions: Vec<(Role, Role)> = match *axiom {
            Sentence::RoleInclusion(ref path, sup) if path.len() == 1 => vec![(path[0], sup)],
            Sentence::RoleEquivalence(ref all) => all.ring().collect(),
            Sentence::Characteristic(Characteristic::Symmetric, role) => vec![(role, role.inverse())],
            Sentence::Reflexive(role) => {
                reflexive.extend([role, role.inverse()]);
                continue;
            }
            _ => continue,
        };
        for (sub, sup) in inclusions {
            include(&mut graph, sub, sup);
        }
    }
    shorten_chains(theory, &mut graph, reflexive.into_iter().collect());
    let is_named = |role: &Role| !role.is_inverse();
    let reached_from = |role: Role| Dfs::new(&graph, role).iter(&graph).filter(is_named).collect();
    let above: IndexMap<Role, IndexSet<Role>> =
        graph.nodes().filter(is_named).map(|role| (role, reached_from(role))).collect();

    let mut places = Vec::new();
    for (&role, supers) in above.iter().filter(|(_, supers)| supers.len() > 1) {
        let others = supers.iter().copied().filter(|&sup| sup != role);
        let (equivalents, wider): (Vec<Role>, Vec<Role>) = others.partition(|sup| above[sup].contains(&role));
        let is_direct =
            |sup: &Role| !wider.iter().any(|other| above[other].contains(sup) && !above[sup].contains(other));
        places.push(RolePlace { role, equivalents, parents: wider.iter().copied().filter(is_direct).collect() });
    }
    places
}
