//! What the premises of a step provide. Each one that a lookup finds is noted, since a step may have no others.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use super::form::{Form, Forms, Inclusion, backwards, role_inclusions};
use crate::logic::{Role, Sentence, Terms};

pub struct Premise<'a> {
    pub sentence: &'a Sentence,
    pub inclusion: Option<Inclusion>,
    is_used: Cell<bool>,
}

impl Premise<'_> {
    /// Passes the verdict on, and notes the premise if that is true.
    pub fn used_if(&self, serves: bool) -> bool {
        self.is_used.set(self.is_used.get() || serves);
        serves
    }
}

pub struct Premises<'a> {
    pub terms: &'a Terms,
    pub all: Vec<Premise<'a>>,
    /// The rules' `K`: the left side of the conclusion.
    pub context: Forms,
}

impl<'a> Premises<'a> {
    pub fn new(terms: &'a Terms, sentences: &[&'a Sentence], context: Forms) -> Self {
        let premise =
            |&sentence| Premise { sentence, inclusion: Inclusion::of(terms, sentence), is_used: false.into() };
        Self { terms, all: sentences.iter().map(premise).collect(), context }
    }

    pub fn are_all_used(&self) -> bool {
        self.all.iter().all(|premise| premise.is_used.get())
    }

    /// Whether any premise serves. All that do are noted.
    pub fn any(&self, serves: impl Fn(&Premise) -> bool) -> bool {
        self.all.iter().filter(|premise| premise.used_if(serves(premise))).count() > 0
    }

    fn any_inclusion(&self, left: &Forms, has_right: impl Fn(&Form) -> bool) -> bool {
        self.any(|premise| {
            premise.inclusion.as_ref().is_some_and(|own| has_right(&own.right) && own.left.is_subset(left))
        })
    }

    /// Each `C` for which `K ⊑ C` is at hand. None is noted.
    pub fn facts(&self) -> Forms {
        let inclusions = self.all.iter().filter_map(|premise| premise.inclusion.as_ref());
        let derived = inclusions.filter(|own| own.left.is_subset(&self.context)).map(|own| &own.right);
        derived.chain(&self.context).cloned().collect()
    }

    /// Whether `K ⊑ fact` is a premise, or needs none.
    pub fn has(&self, fact: &Form) -> bool {
        self.any_inclusion(&self.context, |right| right == fact) || fact.conjuncts().is_subset(&self.context)
    }

    /// One premise may give several of them, as a conjunction.
    pub fn has_all(&self, facts: &Forms) -> bool {
        facts.iter().all(|fact| {
            self.any_inclusion(&self.context, |right| right.conjuncts().contains(fact)) || self.context.contains(fact)
        })
    }

    /// Whether some fact passes the test.
    pub fn has_one(&self, test: impl Fn(&Form) -> bool) -> bool {
        self.facts().iter().filter(|fact| test(fact) && self.has(fact)).count() > 0
    }

    /// Whether `left ⊑ right` or `left ⊑ ⊥` is a premise, or needs none.
    pub fn shows(&self, left: &Forms, right: &Form) -> bool {
        self.any_inclusion(left, |own| own == right || *own == Form::bottom())
            || right.conjuncts().is_subset(left)
            || left.iter().any(|form| *form == Form::bottom() || left.contains(&form.negated()))
    }

    /// The same for a successor along a role, which shares the global facts. Values need no premise.
    pub fn shows_of_successor(&self, role: Role, mut left: Forms, right: &Form) -> bool {
        if role.is_data() {
            left.insert(right.negated());
            return self.has_no_value(left);
        }
        left.extend(self.facts().into_iter().filter(|fact| fact.is_global() && self.has(fact)));
        self.shows(&left, right)
    }

    fn has_no_value(&self, ranges: Forms) -> bool {
        let mut signed = Vec::new();
        for range in &ranges {
            let with = |parts: Forms| {
                self.has_no_value(ranges.iter().filter(|&other| other != range).cloned().chain(parts).collect())
            };
            match (range, range.negated()) {
                (Form::Plain(plain), _) => signed.push((*plain, true)),
                (_, Form::Plain(plain)) => signed.push((plain, false)),
                (Form::All(parts), _) => return with(parts.clone()),
                (_, Form::All(_)) => return range.disjuncts().into_iter().all(|case| with(Forms::from([case]))),
                _ => return false,
            }
        }
        self.terms.leave_no_value(&signed)
    }

    /// The conjuncts of a filler, and of those of the universals that apply to the role.
    pub fn of_successor(&self, role: Role, filler: &Form) -> Forms {
        let mut forms = filler.conjuncts();
        for fact in self.facts() {
            if let Some((wider, filler)) = fact.universal()
                && self.includes(&[role], wider)
                && self.has(&fact)
            {
                forms.extend(filler.conjuncts());
            }
        }
        forms
    }

    /// Whether the premises about roles make each path along these roles a step along `sup`.
    pub fn includes(&self, path: &[Role], sup: Role) -> bool {
        // By length and start, the roles that include each stretch of the path.
        let mut covers: BTreeMap<(usize, usize), BTreeSet<Role>> = BTreeMap::new();
        for length in 1..=path.len() {
            for start in 0..=path.len() - length {
                covers.insert((length, start), path[start..].iter().copied().take(usize::from(length == 1)).collect());
                while self.widen(&mut covers, length, start) {}
            }
        }
        covers.get(&(path.len(), 0)).is_some_and(|roles| roles.contains(&sup))
    }

    /// Whether a premise gives one stretch a new role.
    fn widen(&self, covers: &mut BTreeMap<(usize, usize), BTreeSet<Role>>, length: usize, start: usize) -> bool {
        let mut has_grown = false;
        for premise in &self.all {
            for (chain, sup) in role_inclusions(premise.sentence) {
                for (chain, sup) in [(backwards(&chain), sup.inverse()), (chain, sup)] {
                    let mut ends = BTreeSet::from([start]);
                    for role in &chain {
                        let stretches =
                            covers.iter().filter(|((_, from), roles)| ends.contains(from) && roles.contains(role));
                        ends = stretches.map(|((length, from), _)| from + length).collect();
                    }
                    if premise.used_if(ends.contains(&(start + length))) {
                        has_grown |= covers.entry((length, start)).or_default().insert(sup);
                    }
                }
            }
        }
        has_grown
    }
}
