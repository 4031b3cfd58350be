//! The layouts that a controlled grid shows until its host renders them.

use super::{layout::Layout, places::Places};
use crate::core::cell::VecCell;
use std::rc::Rc;

/// Oldest first. Each includes the changes of those before it.
#[derive(Default)]
pub struct Awaited(VecCell<Rc<Layout>>);

impl Awaited {
    pub fn add(&self, layout: &Rc<Layout>) {
        self.0.push(layout.clone());
    }

    /// Says whether it was still awaited.
    pub fn remove(&self, layout: &Rc<Layout>) -> bool {
        let was_awaited = self.has(layout);
        self.0.retain(&|other| !Rc::ptr_eq(other, layout));
        was_awaited
    }

    pub fn has(&self, layout: &Rc<Layout>) -> bool {
        self.0.find(&|other| Rc::ptr_eq(other, layout)).is_some()
    }

    /// Follows a change of the page. If the host has rendered one of the layouts, the later ones are still awaited. If it has
    /// rendered any other, such as an undo, that stands.
    pub fn follow(&self, before: &Layout, now: &Layout) {
        let is_as = |layout: &Layout| {
            let places = Places::new(layout);
            let is_kept = |nth: usize| places.of(now, nth).is_none_or(|area| area == now.widgets[nth].area);
            layout.columns == now.columns && (0..now.widgets.len()).all(is_kept)
        };
        let mut layouts = self.0.take();
        if !layouts.is_empty() && !is_as(before) {
            layouts.drain(
                ..layouts.iter().position(|layout| is_as(layout)).map_or(layouts.len(), |nth| nth + 1),
            );
        }
        self.0.put(layouts);
    }

    pub fn latest(&self) -> Option<Places> {
        self.0.edit(|layouts| layouts.last().cloned()).map(|layout| Places::new(&layout))
    }
}
