//! The inferences by which a root has a successor.
//!
//! A chain is followed from its start, and its last role keeps the end that was asked for. With transitivity, the first
//! leg need not itself be by transitivity, since the legs can be regrouped. So a path of n links takes n inferences, and
//! not one for each way to cut each of its stretches in two.

use super::facts::{End, Fact, LastStep, Root};
use super::tracer::{Inferences, Tracer};
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, IndexSet, Role, Sentence};

impl Tracer<'_> {
    pub fn infer_reaching(
        &mut self,
        from: Root,
        role: Role,
        end: End,
        last_step: LastStep,
        inferences: &mut Inferences,
    ) -> Result<(), Exhausted> {
        if last_step != LastStep::Chain {
            self.infer_from_links(from, role, end, inferences)?;
        }
        for chain in self.chains(role, last_step) {
            let own = &self.index().roles.chains[chain];
            // Its first leg is a successor already.
            if end == End::In(ConceptId::TOP) && own.roles[0] == own.sup && last_step == LastStep::Any {
                continue;
            }
            let roles = own.roles.clone();
            if self.may_lead(from, &roles, end)? {
                let own = &self.index().roles.chains[chain];
                let premises = [Fact::Follows { from, chain, position: 0, end }, Fact::subrole(own.sup, role)];
                self.cite(&own.stated_as.clone(), &premises, inferences);
            }
        }
        Ok(())
    }

    fn infer_from_links(
        &mut self,
        from: Root,
        role: Role,
        end: End,
        inferences: &mut Inferences,
    ) -> Result<(), Exhausted> {
        for link in &self.outline(from)?.links {
            if !self.is_subrole(link.role, role) {
                continue;
            }
            let arrives = match end {
                End::At(root) if link.target == root => Fact::Trivial,
                End::In(concept) if self.holds(link.target, concept)? => self.subsumer(link.target, concept),
                _ => continue,
            };
            inferences.push(None, [link.premise, Fact::subrole(link.role, role), arrives]);
        }
        Ok(())
    }

    pub fn infer_following(
        &mut self,
        from: Root,
        chain: usize,
        position: usize,
        end: End,
        inferences: &mut Inferences,
    ) -> Result<(), Exhausted> {
        let own = &self.index().roles.chains[chain];
        let last_step = if own.is_transitivity() { LastStep::NoTransitivity } else { LastStep::Any };
        let roles = own.roles.clone();
        let role = roles[position];
        let rest = &roles[position + 1..];
        for stop in self.stops(from, role, last_step)? {
            if !self.may_lead(stop, rest, end)? {
                continue;
            }
            let onward = match *rest {
                [last] => Fact::reaches(stop, last, end),
                _ => Fact::Follows { from: stop, chain, position: position + 1, end },
            };
            inferences.push(None, [Fact::Reaches { from, role, end: End::At(stop), last_step }, onward]);
        }
        Ok(())
    }

    pub fn infer_loop(&mut self, root: Root, role: Role, inferences: &mut Inferences) -> Result<(), Exhausted> {
        self.cite(&Sentence::Reflexive(role), &[], inferences);
        if let Some(to_self) = self.terms().find(&Concept::Loop(role))
            && self.holds(root, to_self)?
        {
            inferences.push(None, [self.subsumer(root, to_self)]);
        }
        Ok(())
    }

    /// The positions of the chains that can be the last step to a successor along the role.
    fn chains(&self, role: Role, last_step: LastStep) -> Vec<usize> {
        let roles = &self.index().roles;
        let is_barred = |chain: usize| last_step == LastStep::NoTransitivity && roles.chains[chain].is_transitivity();
        roles.chains_into(role).iter().copied().filter(|&chain| !is_barred(chain)).collect()
    }

    /// Every root that one step along the role can lead to, and perhaps a few more.
    fn stops(&mut self, from: Root, role: Role, last_step: LastStep) -> Result<IndexSet<Root>, Exhausted> {
        let has_chains = !self.chains(role, last_step).is_empty();
        let mut stops = IndexSet::default();
        // Only a chain leads further than one link.
        let mut passed = IndexSet::from_iter([from]);
        let mut next = 0;
        while let Some(&root) = passed.get_index(next) {
            self.deriver.budget.check_time()?;
            next += 1;
            for link in &self.outline(root)?.links {
                if !self.index().roles.can_contain(link.role, role) {
                    continue;
                }
                if has_chains {
                    passed.insert(link.target);
                }
                if stops.contains(&link.target) || !self.index().roles.can_end(link.role, role) {
                    continue;
                }
                let is_direct = root == from && self.is_subrole(link.role, role);
                if is_direct || self.may_lead(from, &[role], End::At(link.target))? {
                    stops.insert(link.target);
                }
            }
        }
        Ok(stops)
    }
}
