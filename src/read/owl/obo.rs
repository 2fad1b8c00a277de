//! A streaming reader for OBO, after the OBO 1.4 mapping to OWL. It looks only at the tags that carry logic or
//! a name, where horned-owl spends nearly all its time building annotations, and leaves out role chains.
//! A test holds the two together.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{Job, class, nominal, role};
use crate::logic::{Bound, Concept, ConceptId, Form, Kind, Operands, Origin, Role, Sentence};
use crate::read::Diagnostic;

const OBO: &str = "http://purl.obolibrary.org/obo/";

/// `tag: value {qualifiers} ! comment`
#[derive(Clone, Copy)]
struct Clause<'a> {
    tag: &'a str,
    value: &'a str,
    offset: usize,
}

impl<'a> Clause<'a> {
    /// The value, and the qualifiers without their braces.
    fn parts(self) -> (&'a str, &'a str) {
        let is_unescaped = |&(at, _): &(usize, &str)| !self.value[..at].ends_with('\\');
        let Some((end, mark)) = self.value.match_indices(['!', '{']).find(is_unescaped) else {
            return (self.value.trim(), "");
        };
        (self.value[..end].trim(), if mark == "{" { &self.value[end + 1..] } else { "" })
    }

    fn qualifier(self, name: &str) -> Option<&'a str> {
        let (_, qualifiers) = self.parts();
        let mut starts =
            qualifiers.match_indices(name).filter(|(at, _)| *at == 0 || qualifiers[..*at].ends_with([' ', ',']));
        let value = starts.find_map(|(at, _)| qualifiers[at + name.len()..].trim_start().strip_prefix('='))?;
        value.trim_start_matches([' ', '"']).split(['"', ',', '}']).next()
    }

    fn is_true(self) -> bool {
        self.parts().0 == "true"
    }

    /// The value as a name, in which `{` and `!` may be ordinary characters.
    fn text(self) -> Cow<'a, str> {
        let mut text = self.value.split(" !").next().unwrap_or_default().trim();
        if let Some((name, _)) = text.rsplit_once(" {").filter(|(_, rest)| rest.ends_with('}') && rest.contains('=')) {
            text = name;
        }
        if !text.contains('\\') {
            return text.into();
        }
        let mut characters = text.chars();
        let unescape = |c| if matches!(c, 'n' | 't' | 'W') { ' ' } else { c };
        std::iter::from_fn(|| {
            characters.next().and_then(|c| if c == '\\' { characters.next().map(unescape) } else { Some(c) })
        })
        .collect()
    }
}

/// Calls `visit` with the kind, offset and clauses of each stanza from `start` on. The header has the kind "".
fn for_each_stanza<'a>(
    text: &'a str,
    start: usize,
    mut visit: impl FnMut(&'a str, usize, &[Clause<'a>]) -> Result<(), (usize, String)>,
) -> Result<(), (usize, String)> {
    let (mut kind, mut begin, mut clauses) = ("", start, Vec::new());
    let mut next = start;
    for line in text[start..].split_inclusive('\n') {
        let offset = next;
        next += line.len();
        let line = line.trim_start();
        if let Some(heading) = line.strip_prefix('[') {
            visit(kind, begin, &clauses)?;
            let (heading, _) =
                heading.split_once(']').ok_or_else(|| (offset, "expected a heading such as [Term]".to_owned()))?;
            (kind, begin) = (heading, offset);
            clauses.clear();
        } else if !line.is_empty() && !line.starts_with(['!', '#']) {
            let colon =
                line.bytes().position(|byte| byte == b':').filter(|&colon| !line[..colon].trim_end().contains(' '));
            let colon = colon.ok_or_else(|| (offset, "expected a line of the form “tag: value”".to_owned()))?;
            clauses.push(Clause { tag: line[..colon].trim_end(), value: &line[colon + 1..], offset });
        }
    }
    visit(kind, begin, &clauses)
}

#[derive(Default)]
struct Relation<'a> {
    /// The identifier that an unprefixed one is shorthand for.
    expansion: Option<&'a str>,
    is_annotation: bool,
    is_class_level: bool,
}

struct Reader<'a> {
    job: Job<'a>,
    ontology: &'a str,
    idspaces: FxHashMap<&'a str, &'a str>,
    relations: FxHashMap<&'a str, Relation<'a>>,
    classes: FxHashMap<&'a str, ConceptId>,
}

type Read<T> = Result<T, (usize, String)>;

pub fn read(job: Job) -> Result<(), Diagnostic> {
    let text = job.text;
    let idspaces = [("owl", "http://www.w3.org/2002/07/owl#")].into_iter().collect();
    let mut reader =
        Reader { job, ontology: "TEMP", idspaces, relations: FxHashMap::default(), classes: FxHashMap::default() };
    // Terms use relations before the file says what those are. A fault here is met again below, in its turn.
    let _ = for_each_stanza(text, text.find("[Typedef]").unwrap_or(text.len()), |kind, _, clauses| {
        reader.declare_relation(if kind == "Typedef" { clauses } else { &[] });
        Ok(())
    });
    let mut reported = 0;
    let result = for_each_stanza(text, 0, |kind, offset, clauses| {
        if offset > reported + (1 << 20) {
            reported = offset;
            (reader.job.progress)(offset as f64 / text.len() as f64);
        }
        let id = || {
            value_of(clauses, "id")
                .filter(|id| !id.is_empty())
                .ok_or_else(|| (offset, format!("this [{kind}] has no id")))
        };
        match kind {
            "" => reader.header(clauses),
            "Term" => reader.term(id()?, clauses)?,
            "Typedef" => reader.typedef(id()?, clauses)?,
            "Instance" => reader.instance(id()?, clauses)?,
            _ => {}
        }
        Ok(())
    });
    result.map_err(|(offset, cause)| reader.job.syntax_error(Some(offset), &cause))
}

fn value_of<'a>(clauses: &[Clause<'a>], tag: &str) -> Option<&'a str> {
    clauses.iter().find(|clause| clause.tag == tag).map(|clause| clause.parts().0)
}

/// The `N` identifiers that a clause must have.
fn identifiers<const N: usize>(clause: Clause<'_>) -> Read<[&str; N]> {
    let found: Vec<&str> = clause.parts().0.split_whitespace().collect();
    found
        .try_into()
        .map_err(|_| (clause.offset, format!("{} takes {}", clause.tag, ["one identifier", "two identifiers"][N - 1])))
}

impl<'a> Reader<'a> {
    fn declare_relation(&mut self, clauses: &[Clause<'a>]) {
        let Some(id) = value_of(clauses, "id") else { return };
        let xrefs = clauses
            .iter()
            .filter(|clause| clause.tag == "xref")
            .filter_map(|xref| xref.value.split_whitespace().next());
        let expansion =
            xrefs.min_by_key(|xref| !xref.starts_with("BFO") && !xref.starts_with("RO")).filter(|_| !id.contains(':'));
        let is = |tag| value_of(clauses, tag) == Some("true");
        self.relations.insert(
            id,
            Relation { expansion, is_annotation: is("is_metadata_tag"), is_class_level: is("is_class_level") },
        );
    }

    fn header(&mut self, clauses: &[Clause<'a>]) {
        for &clause in clauses {
            let value = clause.parts().0;
            let ontology_iri = || {
                if value.contains(':') { value.into() } else { format!("{OBO}{}.owl", value.trim_end_matches(".obo")) }
            };
            match (clause.tag, value.split_whitespace().collect::<Vec<_>>().as_slice()) {
                ("ontology", _) => {
                    self.ontology = value;
                    self.job.remainder.identities.push(ontology_iri());
                }
                ("import", _) => _ = self.job.remainder.imports.insert(ontology_iri()),
                ("idspace", [prefix, iri, ..]) => _ = self.idspaces.insert(prefix, iri),
                ("owl-axioms", _) => {
                    self.job.remainder.leave_out("OWL embedded in an OBO header", || "owl-axioms: …".into())
                }
                (tag, _) if tag.starts_with("treat-xrefs-as") => {
                    self.job.remainder.leave_out("OBO macros", || format!("{tag}: {value}"))
                }
                _ => {}
            }
        }
    }

    fn term(&mut self, id: &'a str, clauses: &[Clause<'a>]) -> Read<()> {
        let term = self.class(id);
        let (mut conjuncts, mut disjuncts) = (Vec::new(), Vec::new());
        for &clause in clauses {
            let other = match clause.tag {
                "is_a" | "equivalent_to" | "disjoint_from" | "union_of" => self.class(identifiers::<1>(clause)?[0]),
                "intersection_of" if let Ok([genus]) = identifiers(clause) => self.class(genus),
                "intersection_of" | "relationship" => match self.restriction(clause)? {
                    Some(restriction) => restriction,
                    None => continue,
                },
                _ => continue,
            };
            let subject = match (clause.qualifier("gci_relation"), clause.qualifier("gci_filler")) {
                (Some(relation), Some(filler)) => {
                    let condition = Concept::Exists(self.role(relation), self.class(filler));
                    let condition = self.job.theory.terms.intern(condition);
                    self.job.theory.terms.and([term, condition])
                }
                _ => term,
            };
            match clause.tag {
                "intersection_of" => conjuncts.push(other),
                "union_of" => disjuncts.push(other),
                "equivalent_to" => self.add(Sentence::Equivalence(Operands::new([subject, other]))),
                "disjoint_from" => self.add(Sentence::Disjoint(Operands::new([subject, other]))),
                _ => self.add(Sentence::Inclusion(subject, other)),
            }
        }
        let terms = &mut self.job.theory.terms;
        let definitions = [
            (!conjuncts.is_empty()).then(|| terms.and(conjuncts)),
            (!disjuncts.is_empty()).then(|| terms.or(disjuncts)),
        ];
        definitions
            .into_iter()
            .flatten()
            .for_each(|other| self.add(Sentence::Equivalence(Operands::new([term, other]))));
        self.name(Kind::Class, id, clauses);
        Ok(())
    }

    /// `None` if the relation is only an annotation.
    fn restriction(&mut self, clause: Clause<'a>) -> Read<Option<ConceptId>> {
        let [relation, target] = identifiers(clause)?;
        let declared = self.relations.get(relation);
        if declared.is_some_and(|relation| relation.is_annotation) {
            return Ok(None);
        }
        let is_class_level = declared.is_some_and(|relation| relation.is_class_level);
        let role = self.role(relation);
        let filler = if is_class_level { self.nominal(target) } else { self.class(target) };
        let terms = &mut self.job.theory.terms;
        let count = |name| clause.qualifier(name).and_then(|number| number.parse::<u32>().ok());
        let is = |name| clause.qualifier(name) == Some("true");
        let parts = match (count("cardinality"), count("minCardinality"), count("maxCardinality")) {
            (Some(0), ..) | (None, _, Some(0)) => vec![Concept::ForAll(role, terms.intern(Concept::Not(filler)))],
            (Some(number), ..) => vec![Concept::Count(Bound::Exactly, number, role, filler)],
            (None, None, None) if is("all_only") && is("all_some") => {
                vec![Concept::Exists(role, filler), Concept::ForAll(role, filler)]
            }
            (None, None, None) if is("all_only") => vec![Concept::ForAll(role, filler)],
            (None, None, None) => return Ok(Some(terms.exists(role, filler))),
            (None, least, most) => [(Bound::AtLeast, least), (Bound::AtMost, most)]
                .into_iter()
                .filter_map(|(bound, number)| Some(Concept::Count(bound, number?, role, filler)))
                .collect(),
        };
        let parts: Vec<ConceptId> = parts.into_iter().map(|part| terms.intern(part)).collect();
        Ok(Some(terms.and(parts)))
    }

    fn typedef(&mut self, id: &'a str, clauses: &[Clause<'a>]) -> Read<()> {
        if self.relations.get(id).is_some_and(|relation| relation.is_annotation) {
            return Ok(());
        }
        let own = self.role(id);
        for &clause in clauses {
            let one = || identifiers::<1>(clause).map(|[id]| id);
            let axiom = match clause.tag {
                "is_a" => Ok(Sentence::subrole(own, self.role(one()?))),
                "equivalent_to" => Ok(Sentence::RoleEquivalence(Operands::new([own, self.role(one()?)]))),
                "domain" => Ok(Sentence::Domain(own, self.class(one()?))),
                "range" => Ok(Sentence::Range(own, self.class(one()?))),
                "transitive_over" => Ok(Sentence::RoleInclusion([own, self.role(one()?)].into(), own)),
                "holds_over_chain" | "equivalent_to_chain" => {
                    Ok(Sentence::RoleInclusion(identifiers::<2>(clause)?.map(|id| self.role(id)).into(), own))
                }
                "is_transitive" if clause.is_true() => Ok(Sentence::Transitive(own)),
                "is_reflexive" if clause.is_true() => Ok(Sentence::Reflexive(own)),
                "inverse_of" => Err("inverse roles"),
                "disjoint_from" => Err("disjoint roles"),
                "is_symmetric" if clause.is_true() => Err("symmetric roles"),
                "is_asymmetric" if clause.is_true() => Err("asymmetric roles"),
                "is_functional" if clause.is_true() => Err("functional roles"),
                "is_inverse_functional" if clause.is_true() => Err("inverse-functional roles"),
                _ => continue,
            };
            match axiom {
                Ok(axiom) => self.add(axiom),
                Err(kind) => {
                    self.job.remainder.leave_out(kind, || format!("{id} {}: {}", clause.tag, clause.parts().0))
                }
            }
        }
        self.name(Kind::Role, id, clauses);
        Ok(())
    }

    fn instance(&mut self, id: &'a str, clauses: &[Clause<'a>]) -> Read<()> {
        let individual = self.nominal(id);
        for &clause in clauses {
            let axiom = match (clause.tag, identifiers(clause)) {
                ("instance_of", _) => Sentence::Instance(individual, self.class(identifiers::<1>(clause)?[0])),
                ("relationship" | "property_value", Ok([relation, object]))
                    if self.relations.get(relation).is_some_and(|relation| !relation.is_annotation)
                        && !object.starts_with('"') =>
                {
                    Sentence::Related(individual, self.nominal(object), self.role(relation))
                }
                _ => continue,
            };
            self.add(axiom);
        }
        self.name(Kind::Individual, id, clauses);
        Ok(())
    }

    fn name(&mut self, kind: Kind, id: &str, clauses: &[Clause]) {
        let iri = self.iri(id);
        let names = &mut self.job.theory.terms.names;
        let Some(name) = names.find(kind, Form::Iri, &iri) else { return };
        clauses.iter().filter(|clause| clause.tag == "name").for_each(|clause| names.add_label(name, &clause.text()));
        if kind == Kind::Role && !id.contains(':') {
            names.add_label(name, id);
        }
    }

    fn add(&mut self, axiom: Sentence) {
        self.job.theory.add(axiom, Origin::File);
    }

    fn class(&mut self, id: &'a str) -> ConceptId {
        if let Some(&known) = self.classes.get(id) {
            return known;
        }
        let iri = self.iri(id);
        *self.classes.entry(id).or_insert(class(&mut self.job.theory.terms, &iri))
    }

    fn role(&mut self, id: &str) -> Role {
        let iri = self.iri(id);
        role(&mut self.job.theory.terms, &iri)
    }

    fn nominal(&mut self, id: &str) -> ConceptId {
        let iri = self.iri(id);
        nominal(&mut self.job.theory.terms, &iri)
    }

    fn iri(&self, id: &str) -> String {
        let id = self.relations.get(id).and_then(|relation| relation.expansion).unwrap_or(id);
        match id.split_once(':') {
            Some(("http" | "https" | "ftp" | "urn", _)) => id.into(),
            Some((prefix, local)) => match self.idspaces.get(prefix) {
                Some(base) => [base, local].concat(),
                None => [OBO, prefix, if local.contains('_') { "#_" } else { "_" }, local].concat(),
            },
            None if self.ontology.contains(':') => [self.ontology, "#", id].concat(),
            None => [OBO, self.ontology, "#", id].concat(),
        }
    }
}
