use super::{Combine, Measure, Natural};

/// The number of vertices of the tree unraveling.
#[derive(Clone, Copy, Debug)]
pub struct TreeSize;

impl<L, R> Measure<L, R> for TreeSize {
    type Value = Natural;

    fn leaf(&self, _: &L) -> Natural {
        1u8.into()
    }

    fn edge<'a>(&self, _: &R, _: &L, premises: impl Iterator<Item = (&'a L, &'a Natural)>) -> Natural
    where
        L: 'a,
    {
        Combine::Sum.apply(premises.map(|(_, size)| size)) + 1u8
    }

    fn floor(&self, _: &L) -> Natural {
        2u8.into()
    }
}
