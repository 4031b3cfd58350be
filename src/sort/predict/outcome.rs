//! What a drop did to a layout clone.

use super::free_space::Growth;
use crate::{core::geometry::Rect, sort::read::list::List};
use std::rc::Rc;

#[derive(Clone)]
pub struct Outcome {
    /// Where each part of the clone would be on the page. A dragged one has no box.
    pub boxes: Vec<Rect>,
    pub landings: Vec<Rect>,
    pub growths: Vec<(Rc<List>, Growth)>,
}

impl Outcome {
    /// Whether two outcomes of one clone are the same, but for rounding.
    pub fn is_near(&self, other: &Self) -> bool {
        let are_near =
            |some: &[Rect], others: &[Rect]| some.iter().zip(others).all(|(one, other)| one.is_near(other));
        are_near(&self.boxes, &other.boxes) && are_near(&self.landings, &other.landings)
    }
}
