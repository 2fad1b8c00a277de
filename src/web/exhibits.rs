//! The proofs and structures that the current view draws, so that Export can offer just those.

use std::cell::RefCell;
use std::rc::Rc;

use super::identity::ByIdentity;
use crate::answer::{Answer, StructureView};

#[derive(Clone, PartialEq)]
pub struct Exhibit {
    /// The id of its drawing.
    pub pane: &'static str,
    pub content: Content,
}

#[derive(Clone, PartialEq)]
pub enum Content {
    Proof(ByIdentity<Answer>),
    Structure(ByIdentity<StructureView>),
}

/// Views write it as they draw, and the menu reads it as it opens. So a change to it redraws nothing.
#[derive(Clone, Default)]
pub struct Exhibits(Rc<RefCell<Vec<Exhibit>>>);

impl PartialEq for Exhibits {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Exhibits {
    pub fn all(&self) -> Vec<Exhibit> {
        self.0.borrow().clone()
    }

    /// The left one of two proofs comes first.
    pub fn add(&self, exhibit: Exhibit) {
        let mut all = self.0.borrow_mut();
        let place = all.partition_point(|other| other.pane < exhibit.pane);
        all.insert(place, exhibit);
    }

    pub fn remove(&self, exhibit: &Exhibit) {
        self.0.borrow_mut().retain(|other| other != exhibit);
    }
}
