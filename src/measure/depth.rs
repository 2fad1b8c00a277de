use super::{Combine, Measure, Natural};

/// The number of steps on a longest path. Log-depth orders proofs in the same way.
#[derive(Clone, Copy, Debug)]
pub struct Depth;

impl<L, R> Measure<L, R> for Depth {
    type Value = Natural;

    fn leaf(&self, _: &L) -> Natural {
        Natural::ZERO
    }

    fn edge<'a>(&self, _: &R, _: &L, premises: impl Iterator<Item = (&'a L, &'a Natural)>) -> Natural
    where
        L: 'a,
    {
        Combine::Max.apply(premises.map(|(_, depth)| depth)) + 1u8
    }

    fn floor(&self, _: &L) -> Natural {
        1u8.into()
    }
}
