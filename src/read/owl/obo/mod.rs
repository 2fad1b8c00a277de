//! A streaming reader for OBO, after the OBO 1.4 mapping to OWL. It looks only at the tags that carry logic or
//! a name, where horned-owl spends nearly all its time building annotations, and leaves out role chains.
//! A test holds the two together.

mod stanzas;

use rustc_hash::FxHashMap;

use self::stanzas::{Clause, Read, for_each_stanza, identifiers, unescaped, value_of};
use super::{Job, class, horned, nominal, role};
use crate::logic::{Bound, Concept, ConceptId, Form, Kind, Operands, Origin, Role, Sentence};
use crate::read::{Diagnostic, Syntax};

const OBO: &str = "http://purl.obolibrary.org/obo/";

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
    /// What OBO cannot say is kept in the header, in functional syntax.
    embedded: Vec<&'a str>,
}

pub fn read(job: Job) -> Result<(), Diagnostic> {
    let text = job.text;
    let idspaces = [("owl", "http://www.w3.org/2002/07/owl#")].into_iter().collect();
    let (relations, classes, embedded) = Default::default();
    let mut reader = Reader { job, ontology: "TEMP", idspaces, relations, classes, embedded };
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
    result.map_err(|(offset, cause)| reader.job.syntax_error(Some(offset), &cause))?;
    // This comes last, so that the name of a term is the first of its labels.
    reader.embedded.iter().for_each(|functional| read_embedded(&mut reader.job, functional));
    Ok(())
}

fn read_embedded(Job { name, theory, remainder, .. }: &mut Job, functional: &str) {
    let (text, syntax) = (&unescaped(functional), Syntax::Functional);
    if let Err(error) = horned::read(Job { name, text, syntax, theory, remainder, progress: &mut |_| {} }) {
        remainder.leave_out("OWL embedded in an OBO header", || format!("owl-axioms: {}", error.message));
    }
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
                ("owl-axioms", _) => self.embedded.push(clause.value),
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
        for clause in clauses {
            if clause.tag == "name" {
                names.add_label(name, &clause.text());
            } else if clause.tag.ends_with("synonym") {
                names.add_synonym(name, &clause.quoted_text());
            }
        }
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
