use super::{Measure, Natural};

/// The most results that a reader of the tree must hold at once, with its subproofs in the best order (Alrabbaa et al.,
/// *The Shape of EL Proofs: A Tale of Three Calculi*, DL 2025).
#[derive(Clone, Copy, Debug)]
pub struct Cutwidth;

impl<L, R> Measure<L, R> for Cutwidth {
    type Value = Natural;

    fn leaf(&self, _: &L) -> Natural {
        Natural::ZERO
    }

    fn edge<'a>(&self, _: &R, _: &L, premises: impl Iterator<Item = (&'a L, &'a Natural)>) -> Natural
    where
        L: 'a,
    {
        // The widest subproof is best read first, while no other result has to be held.
        let mut widths: Vec<&Natural> = premises.map(|(_, width)| width).collect();
        widths.sort_unstable();
        let mut widest = Natural::from(widths.len());
        for (held, width) in widths.into_iter().rev().enumerate() {
            widest = widest.max(width + held);
        }
        widest
    }

    fn floor(&self, _: &L) -> Natural {
        1u8.into()
    }
}
