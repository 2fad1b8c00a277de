use serde::{Deserialize, Serialize};

use super::{Data, NameId, Operands};

/// A concept interned in [`Terms`](super::Terms). Its subconcepts have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ConceptId(pub(super) u32);

impl ConceptId {
    pub const TOP: Self = Self(0);
    pub const BOTTOM: Self = Self(1);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A role name, its inverse, or a data property.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Role(u32);

impl Role {
    /// `owl:topObjectProperty`, which relates everything to everything.
    pub const TOP: Self = Self::named(NameId::TOP_ROLE);
    /// `owl:bottomObjectProperty`, which relates nothing.
    pub const BOTTOM: Self = Self::named(NameId::BOTTOM_ROLE);
    /// `owl:topDataProperty`, which gives everything every value.
    pub const TOP_DATA: Self = Self::data(NameId::TOP_DATA);
    /// `owl:bottomDataProperty`, which gives nothing a value.
    pub const BOTTOM_DATA: Self = Self::data(NameId::BOTTOM_DATA);

    const INVERSE_BIT: u32 = 1;
    const DATA_BIT: u32 = 2;

    pub const fn named(name: NameId) -> Self {
        Self(name.0 << 2)
    }

    pub const fn data(name: NameId) -> Self {
        Self(name.0 << 2 | Self::DATA_BIT)
    }

    pub fn name(self) -> NameId {
        NameId(self.0 >> 2)
    }

    pub fn inverse(self) -> Self {
        Self(self.0 ^ Self::INVERSE_BIT)
    }

    pub fn is_inverse(self) -> bool {
        self.0 & Self::INVERSE_BIT != 0
    }

    /// The role, or what it is the inverse of.
    pub fn forward(self) -> Self {
        Self(self.0 & !Self::INVERSE_BIT)
    }

    /// Such a role leads to values, so its fillers are data ranges.
    pub fn is_data(self) -> bool {
        self.0 & Self::DATA_BIT != 0
    }
}

/// The comparison in a number restriction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Bound {
    AtLeast,
    AtMost,
    Exactly,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Concept {
    Top,
    Bottom,
    Name(NameId),
    /// `{a}`. Sentences refer to an individual by its nominal.
    Nominal(NameId),
    And(Operands<ConceptId>),
    Or(Operands<ConceptId>),
    Not(ConceptId),
    Exists(Role, ConceptId),
    ForAll(Role, ConceptId),
    /// `∃r.Self`.
    Loop(Role),
    Count(Bound, u32, Role, ConceptId),
    /// A name of a normal form, which is displayed as the concept that it stands for.
    Helper(ConceptId),
    /// A set of values. It stands only under a data property.
    Data(Box<Data>),
}

impl Concept {
    pub fn children(&self) -> &[ConceptId] {
        match self {
            Self::Top | Self::Bottom | Self::Name(_) | Self::Nominal(_) | Self::Loop(_) | Self::Data(_) => &[],
            Self::And(operands) | Self::Or(operands) => operands,
            Self::Not(child)
            | Self::Helper(child)
            | Self::Exists(_, child)
            | Self::ForAll(_, child)
            | Self::Count(.., child) => std::slice::from_ref(child),
        }
    }

    /// The same concept over other children.
    pub fn map_children(&self, mut map: impl FnMut(ConceptId) -> ConceptId) -> Self {
        match *self {
            Self::Top | Self::Bottom | Self::Name(_) | Self::Nominal(_) | Self::Loop(_) | Self::Data(_) => self.clone(),
            Self::And(ref operands) => Self::And(Operands::new(operands.iter().copied().map(map))),
            Self::Or(ref operands) => Self::Or(Operands::new(operands.iter().copied().map(map))),
            Self::Not(child) => Self::Not(map(child)),
            Self::Helper(child) => Self::Helper(map(child)),
            Self::Exists(role, child) => Self::Exists(role, map(child)),
            Self::ForAll(role, child) => Self::ForAll(role, map(child)),
            Self::Count(bound, number, role, child) => Self::Count(bound, number, role, map(child)),
        }
    }

    pub fn is_data_restriction(&self) -> bool {
        self.role().is_some_and(Role::is_data)
    }

    pub fn role(&self) -> Option<Role> {
        match *self {
            Self::Exists(role, _) | Self::ForAll(role, _) | Self::Loop(role) | Self::Count(_, _, role, _) => Some(role),
            _ => None,
        }
    }
}
