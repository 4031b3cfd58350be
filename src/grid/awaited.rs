//! The layouts that a controlled grid shows until its host renders them.

use super::{layout::Layout, places::Places};
use crate::core::cell::VecCell;
use std::rc::Rc;

struct Dropped {
    before: Rc<Layout>,
    after: Rc<Layout>,
}

/// Oldest first. Each includes the changes of those before it.
#[derive(Default)]
pub struct Awaited(VecCell<Dropped>);

impl Awaited {
    pub fn add(&self, before: &Rc<Layout>, after: &Rc<Layout>) {
        self.0.push(Dropped { before: before.clone(), after: after.clone() });
    }

    /// Says whether it was still awaited.
    pub fn remove(&self, layout: &Rc<Layout>) -> bool {
        let was_awaited = self.has(layout);
        self.0.retain(&|drop| !Rc::ptr_eq(&drop.after, layout));
        was_awaited
    }

    pub fn has(&self, layout: &Rc<Layout>) -> bool {
        self.0.edit(|drops| drops.iter().any(|drop| Rc::ptr_eq(&drop.after, layout)))
    }

    /// Follows a change of the page. If the host has rendered one of the layouts, the later ones are still awaited. If it has
    /// rendered any other, such as an undo, that stands.
    pub fn follow(&self, earlier: &Layout, now: &Layout) {
        let is_as = |layout: &Layout| {
            let places = Places::new(layout);
            (0..now.widgets.len())
                .all(|nth| places.of(now, nth).is_none_or(|area| area == now.widgets[nth].area))
        };
        let mut drops = self.0.take();
        // A narrow layout says nothing of a wider grid.
        drops.retain(|drop| drop.after.columns >= now.columns);
        if drops.first().is_some_and(|oldest| !is_as(earlier) && !is_as(&oldest.before)) {
            drops
                .drain(..drops.iter().position(|drop| is_as(&drop.after)).map_or(drops.len(), |nth| nth + 1));
        }
        self.0.put(drops);
    }

    pub fn latest(&self) -> Option<Places> {
        self.0.edit(|drops| drops.last().map(|drop| drop.after.clone())).map(|layout| Places::new(&layout))
    }
}
