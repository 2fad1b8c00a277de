//! The EL calculus of `docs/calculi.md`, read literally: every rule on every sentence until nothing changes.

use crate::calculus::el::rules;
use crate::calculus::{Rule, Structure};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexSet, Role, Terms};

const BOTTOM: ConceptId = ConceptId::BOTTOM;

struct Naive<'a> {
    terms: &'a mut Terms,
    axioms: &'a [Sentence],
    concepts: IndexSet<ConceptId>,
    /// `∃r.D`, some ranges, and `∃r.(D ⊓ those)`.
    narrowings: Vec<(ConceptId, Vec<ConceptId>, ConceptId)>,
    known: IndexSet<Sentence>,
    steps: IndexSet<(Rule, Vec<Sentence>, Sentence)>,
}

/// The whole derivation structure for a goal `C ⊑ D` in which `C` and `D` are EL concepts.
pub fn structure(terms: &mut Terms, axioms: &[Sentence], goal: &Sentence) -> Structure {
    let concepts = [ConceptId::TOP, BOTTOM].into_iter().collect();
    let mut naive = Naive {
        terms,
        axioms,
        concepts,
        narrowings: Vec::new(),
        known: axioms.iter().cloned().collect(),
        steps: IndexSet::default(),
    };
    for concept in axioms.iter().chain([goal]).flat_map(Sentence::concepts) {
        naive.admit(concept);
    }
    naive.read_axioms();
    naive.saturate(Naive::role_rules);
    naive.admit_loops();
    naive.narrow();
    naive.saturate(Naive::class_rules);

    let &Inclusion(sub, _) = goal else { panic!("the goal is an inclusion") };
    naive.add(rules::BOTTOM, vec![Inclusion(sub, BOTTOM)], goal.clone());
    for individual in naive
        .concepts
        .clone()
        .into_iter()
        .filter(|&c| matches!(naive.terms[c], Concept::Nominal(_)))
        .collect::<Vec<_>>()
    {
        naive.add(rules::INCONSISTENT, vec![Inclusion(individual, BOTTOM)], goal.clone());
    }
    let mut structure = Structure::default();
    for axiom in axioms {
        structure.add_axiom(axiom.clone());
    }
    for (rule, premises, conclusion) in naive.steps {
        structure.add_step(rule, premises, conclusion);
    }
    structure
}

impl Naive<'_> {
    fn admit(&mut self, concept: ConceptId) {
        self.concepts.insert(concept);
        for child in self.terms[concept].children().to_vec() {
            self.admit(child);
        }
    }

    fn add(&mut self, rule: Rule, premises: Vec<Sentence>, conclusion: Sentence) {
        if premises.iter().all(|premise| self.known.contains(premise)) {
            self.known.insert(conclusion.clone());
            self.steps.insert((rule, premises, conclusion));
        }
    }

    fn saturate(&mut self, rules: fn(&mut Self)) {
        let mut count = usize::MAX;
        while std::mem::replace(&mut count, self.known.len()) != count {
            rules(self);
        }
    }

    fn read_axioms(&mut self) {
        for axiom in self.axioms {
            let (rule, readings) = match *axiom {
                Sentence::Equivalence(ref c) => (rules::EQUIV_ELIM, vec![Inclusion(c[0], c[1]), Inclusion(c[1], c[0])]),
                Sentence::RoleEquivalence(ref r) => {
                    (rules::EQUIV_ELIM, vec![Sentence::subrole(r[0], r[1]), Sentence::subrole(r[1], r[0])])
                }
                Sentence::Same(ref a) => (rules::UNFOLD, vec![Inclusion(a[0], a[1]), Inclusion(a[1], a[0])]),
                Sentence::Instance(a, c) => (rules::UNFOLD, vec![Inclusion(a, c)]),
                Sentence::Related(a, b, role) => {
                    let has_value = self.terms.exists(role, b);
                    self.admit(has_value);
                    (rules::UNFOLD, vec![Inclusion(a, has_value)])
                }
                _ => continue,
            };
            for reading in readings {
                self.add(rule, vec![axiom.clone()], reading);
            }
        }
    }

    fn is_stated(&self, sentence: &Sentence) -> bool {
        self.axioms.contains(sentence)
            || self.steps.iter().any(|(rule, _, conclusion)| *rule == rules::EQUIV_ELIM && conclusion == sentence)
    }

    fn subroles(&self) -> Vec<(Role, Role)> {
        let pairs = self.known.iter().filter_map(|sentence| match sentence {
            Sentence::RoleInclusion(path, sup) if path.len() == 1 => Some((path[0], *sup)),
            _ => None,
        });
        pairs.collect()
    }

    fn ranges(&self, role: Role) -> Vec<ConceptId> {
        self.known
            .iter()
            .filter_map(
                |sentence| {
                    if let &Sentence::Range(own, range) = sentence { (own == role).then_some(range) } else { None }
                },
            )
            .collect()
    }

    fn role_rules(&mut self) {
        for (sub, sup) in self.subroles() {
            for range in self.ranges(sup) {
                self.add(
                    rules::RANGE_OF_SUBROLE,
                    vec![Sentence::subrole(sub, sup), Sentence::Range(sup, range)],
                    Sentence::Range(sub, range),
                );
            }
        }
    }

    fn admit_loops(&mut self) {
        for (sub, sup) in self.subroles().repeat(self.subroles().len()) {
            if self.concepts.contains(&self.terms.intern(Concept::Loop(sup))) {
                self.concepts.insert(self.terms.intern(Concept::Loop(sub)));
            }
        }
    }

    fn narrow(&mut self) {
        for existential in self.concepts.clone() {
            let Concept::Exists(role, filler) = self.terms[existential] else { continue };
            let all: Vec<_> = self.ranges(role).into_iter().filter(|&range| range != filler).collect();
            for ranges in all.iter().map(|&range| vec![range]).chain((!all.is_empty()).then(|| all.clone())) {
                let narrowed = self.terms.and([filler].into_iter().chain(ranges.clone()));
                let narrowed = self.terms.exists(role, narrowed);
                self.admit(narrowed);
                self.narrowings.push((existential, ranges, narrowed));
            }
        }
    }

    fn supers(&self, sub: ConceptId) -> Vec<ConceptId> {
        self.known
            .iter()
            .filter_map(|sentence| if let &Inclusion(own, sup) = sentence { (own == sub).then_some(sup) } else { None })
            .collect()
    }

    fn class_rules(&mut self) {
        for c in self.concepts.clone() {
            self.add(rules::IDENTITY, vec![], Inclusion(c, c));
            self.add(rules::TOP, vec![], Inclusion(c, ConceptId::TOP));
            for d in self.concepts.clone() {
                self.introduce(c, d);
            }
            for d in self.supers(c) {
                self.eliminate(c, d);
            }
            for axiom in self.axioms {
                self.apply_axiom(c, axiom);
            }
        }
    }

    fn introduce(&mut self, c: ConceptId, d: ConceptId) {
        match self.terms[d].clone() {
            Concept::And(parts) => {
                self.add(rules::AND_INTRO, parts.iter().map(|&part| Inclusion(c, part)).collect(), Inclusion(c, d))
            }
            Concept::Or(parts) => {
                parts.iter().for_each(|&part| self.add(rules::OR_INTRO, vec![Inclusion(c, part)], Inclusion(c, d)))
            }
            Concept::Loop(role) => {
                self.add(rules::LOOP_INTRO, vec![Sentence::Reflexive(role)], Inclusion(c, d));
                for (sub, _) in self.subroles().into_iter().filter(|&(_, sup)| sup == role) {
                    let narrower = Inclusion(c, self.terms.intern(Concept::Loop(sub)));
                    self.add(rules::SUBROLE, vec![narrower, Sentence::subrole(sub, role)], Inclusion(c, d));
                }
            }
            _ => {}
        }
    }

    /// The rules whose first premise is `c ⊑ d`.
    fn eliminate(&mut self, c: ConceptId, d: ConceptId) {
        let first = Inclusion(c, d);
        let of = |concept| Inclusion(c, concept);
        for e in self.supers(d) {
            if self.is_stated(&Inclusion(d, e)) {
                self.add(rules::TOLD, vec![first.clone(), Inclusion(d, e)], of(e));
            }
            if matches!(self.terms[d], Concept::Nominal(_)) && self.concepts.contains(&e) {
                self.add(rules::NOMINAL, vec![first.clone(), Inclusion(d, e)], of(e));
            }
        }
        match self.terms[d].clone() {
            Concept::And(parts) => {
                parts.iter().for_each(|&part| self.add(rules::AND_ELIM, vec![first.clone()], of(part)))
            }
            Concept::Not(negated) => self.add(rules::CLASH, vec![first, of(negated)], of(BOTTOM)),
            Concept::Loop(role) => self.apply_loop(c, role, rules::LOOP, &first),
            Concept::Exists(role, filler) => {
                for e in self.supers(filler) {
                    if let Some(wider) =
                        self.terms.find(&Concept::Exists(role, e)).filter(|wider| self.concepts.contains(wider))
                    {
                        self.add(rules::EXISTS, vec![first.clone(), Inclusion(filler, e)], of(wider));
                    }
                }
                self.add(rules::EXISTS_BOTTOM, vec![first.clone(), Inclusion(filler, BOTTOM)], of(BOTTOM));
                if role == Role::BOTTOM {
                    self.add(rules::BOTTOM_ROLE, vec![first.clone()], of(BOTTOM));
                }
                for (_, sup) in self.subroles().into_iter().filter(|&(sub, _)| sub == role) {
                    let wider = self.terms.exists(sup, filler);
                    self.add(rules::SUBROLE, vec![first.clone(), Sentence::subrole(role, sup)], of(wider));
                }
                for e in self.concepts.clone() {
                    self.add(rules::DOMAIN, vec![first.clone(), Sentence::Domain(role, e)], of(e));
                }
                for (_, ranges, narrowed) in self.narrowings.clone().into_iter().filter(|(own, ..)| *own == d) {
                    self.add(
                        rules::RANGE,
                        ranges.iter().map(|&range| Sentence::Range(role, range)).chain([first.clone()]).collect(),
                        of(narrowed),
                    );
                }
            }
            _ => {}
        }
    }

    fn apply_loop(&mut self, c: ConceptId, role: Role, rule: Rule, premise: &Sentence) {
        let to_itself = self.terms.exists(role, c);
        self.add(rule, vec![premise.clone()], Inclusion(c, to_itself));
        for range in self.ranges(role) {
            self.add(rules::RANGE_OF_LOOP, vec![premise.clone(), Sentence::Range(role, range)], Inclusion(c, range));
        }
    }

    fn apply_axiom(&mut self, c: ConceptId, axiom: &Sentence) {
        match *axiom {
            Sentence::Disjoint(ref d) | Sentence::Different(ref d) => {
                self.add(
                    rules::DISJOINT,
                    vec![Inclusion(c, d[0]), Inclusion(c, d[1]), axiom.clone()],
                    Inclusion(c, BOTTOM),
                );
            }
            Sentence::Reflexive(role) => self.apply_loop(c, role, rules::REFLEXIVE, axiom),
            Sentence::Transitive(role) => {
                self.follow(rules::TRANSITIVE, (c, c), (&[role, role], role), vec![axiom.clone()])
            }
            Sentence::RoleInclusion(ref path, sup) if path.len() > 1 => {
                self.follow(rules::CHAIN, (c, c), (path, sup), vec![axiom.clone()])
            }
            Sentence::Related(_, b, role) if b == c => {
                for range in self.ranges(role) {
                    self.add(
                        rules::RANGE_OF_INDIVIDUAL,
                        vec![axiom.clone(), Sentence::Range(role, range)],
                        Inclusion(b, range),
                    );
                }
            }
            _ => {}
        }
    }

    fn follow(
        &mut self,
        rule: Rule,
        (start, at): (ConceptId, ConceptId),
        (path, sup): (&[Role], Role),
        premises: Vec<Sentence>,
    ) {
        let Some((&first, rest)) = path.split_first() else {
            let reached = self.terms.exists(sup, at);
            return self.add(rule, premises, Inclusion(start, reached));
        };
        for existential in self.supers(at) {
            if let Concept::Exists(role, next) = self.terms[existential]
                && role == first
            {
                self.follow(rule, (start, next), (rest, sup), [&premises[..], &[Inclusion(at, existential)]].concat());
            }
        }
    }
}
