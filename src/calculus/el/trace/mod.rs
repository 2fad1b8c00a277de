//! Just enough inferences that each set of axioms which entails the goal has a derivation.
//!
//! **Idea.** An optimal proof may take any step, but a justification does not care how long its proof is. So here the
//! saturation's own rules are read backwards, which ELK calls *tracing*. They never take apart what they have put
//! together: a conjunction from its conjuncts, an existential from a successor, or a name from its definition. Any other
//! subsumer is *given*, and only those are taken apart.
//!
//! **Invariant.** The parts of what was put together were derived before it, from no other axioms. So leaving out those
//! steps loses nothing in any subset of the theory. The saturation of the whole theory only rules out premises that
//! no subset derives.
//!
//! **Cost.** A pass over the subsumers of each root that is met, and then about linear in the inferences listed.

mod facts;
mod links;
mod outline;
mod subsumers;
mod tracer;

use facts::Fact;
use tracer::{Inferences, Tracer};

use super::steps::ElDeriver;
use crate::hypergraph::Exhausted;
use crate::logic::ConceptId;
use crate::search::subsets::Dependencies;

/// How `sub ⊑ sup` depends on the axioms, which are numbered by their positions in the theory.
pub fn dependencies(deriver: ElDeriver, sub: ConceptId, sup: ConceptId) -> Result<Dependencies, Exhausted> {
    let budget = deriver.budget;
    let mut tracer = Tracer::new(deriver);
    Dependencies::explore(Fact::Goal(sub, sup), &budget, |fact, inferences| list(&mut tracer, *fact, inferences))
}

fn list(tracer: &mut Tracer, fact: Fact, inferences: &mut Inferences) -> Result<(), Exhausted> {
    match fact {
        Fact::Trivial => inferences.push(None, []),
        Fact::Goal(sub, sup) => tracer.infer_goal(sub, sup, inferences)?,
        Fact::Subsumer(root, concept) => tracer.infer_subsumer(root, concept, inferences)?,
        Fact::Given(root, concept) => tracer.infer_given(root, concept, inferences)?,
        Fact::Reaches { from, role, end, last_step } => {
            tracer.infer_reaching(from, role, end, last_step, inferences)?
        }
        Fact::Follows { from, chain, position, end } => {
            tracer.infer_following(from, chain, position, end, inferences)?
        }
        Fact::Loop(root, role) => tracer.infer_loop(root, role, inferences)?,
        Fact::Subrole(sub, sup) => tracer.infer_subrole(sub, sup, inferences),
        Fact::Range(role, range) => tracer.infer_range(role, range, inferences),
    }
    Ok(())
}
