//! Props that are too large to be compared at each render.

use std::ops::Deref;
use std::rc::Rc;

/// Equal only to its own clones. A proof may have a hundred thousand vertices.
pub struct ByIdentity<T>(pub Rc<T>);

impl<T> From<T> for ByIdentity<T> {
    fn from(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for ByIdentity<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for ByIdentity<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for ByIdentity<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
