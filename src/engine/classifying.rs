//! Which calculus lists the subsumptions between named classes.

use super::caveats::Caveat;
use super::choice::position_of;
use super::state::Engine;
use super::subsumptions::Subsumptions;
use crate::answer::DeriverName;
use crate::calculus::Reading;
use crate::read::Diagnostic;
use crate::search::Budget;

impl Engine {
    /// By the calculus that the user has chosen.
    pub(crate) fn subsumptions(&mut self) -> Result<Subsumptions<'_>, Diagnostic> {
        self.subsumptions_by(self.deriver)
    }

    /// By that calculus if it can list them, and else by the first that can, and takes the axioms.
    pub(crate) fn subsumptions_by(&mut self, wanted: DeriverName) -> Result<Subsumptions<'_>, Diagnostic> {
        self.check_text()?;
        self.theory.terms.roll_back(self.prepared.1);
        let reading = self.reading();
        let mut able: Vec<usize> = (0..self.candidates.len()).collect();
        able.retain(|&index| self.candidates[index].calculus.classifier().is_some());
        if let Some(chosen) = position_of(&self.candidates, wanted.name()).filter(|own| able.contains(own)) {
            able = vec![chosen];
        }
        let refusal = |index: usize| {
            if reading == Reading::Strict { self.candidates[index].refusal() } else { None }
        };
        let Some(&index) = able.iter().find(|&&index| refusal(index).is_none()) else {
            let last_refusal = able.last().and_then(|&index| refusal(index)).cloned();
            return Err(
                last_refusal.unwrap_or_else(|| Diagnostic::new("a derivation structure has no class hierarchy"))
            );
        };
        let caveats = self.caveats(index).iter().map(Caveat::to_string).collect();
        let calculus = &mut self.candidates[index].calculus;
        Ok(Subsumptions {
            theory: &self.theory,
            deriver: DeriverName::named(calculus.description().name).unwrap_or_default(),
            fallback: calculus.fallback().and_then(DeriverName::named),
            caveats,
            budget: Budget::default(),
            report: self.report,
            classifier: calculus.classifier().expect("it was chosen for having one"),
            reading,
        })
    }
}
