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

    /// Stops waiting for `layout`, and says whether it was still awaited. If the page has it without a render, as after a drop
    /// that takes back the one before, the earlier ones are out of date too.
    pub fn remove(&self, layout: &Rc<Layout>, page: &Layout) -> bool {
        let mut drops = self.0.take();
        let nth = drops.iter().position(|drop| Rc::ptr_eq(&drop.after, layout));
        nth.inspect(|nth| _ = drops.drain(if has_cells_of(page, layout) { 0 } else { *nth }..=*nth));
        self.0.put(drops);
        nth.is_some()
    }

    pub fn has(&self, layout: &Rc<Layout>) -> bool {
        self.0.edit(|drops| drops.iter().any(|drop| Rc::ptr_eq(&drop.after, layout)))
    }

    /// Follows a change of the page. If the host has rendered one of the layouts, the later ones are still awaited. If it has
    /// rendered any other, such as an undo, that stands.
    pub fn follow(&self, earlier: &Layout, now: &Layout) {
        let mut drops = self.0.take();
        // A narrow layout says nothing of a wider grid.
        drops.retain(|drop| drop.after.columns >= now.columns);
        if !drops.is_empty() && !has_cells_of(now, earlier) {
            let rendered = |(nth, drop): (usize, &Dropped)| {
                has_cells_of(now, &drop.before)
                    .then_some(nth)
                    .or(has_cells_of(now, &drop.after).then_some(nth + 1))
            };
            drops.drain(..drops.iter().enumerate().find_map(rendered).unwrap_or(drops.len()));
        }
        self.0.put(drops);
    }

    pub fn latest(&self) -> Option<Places> {
        self.0.edit(|drops| drops.last().map(|drop| drop.after.clone())).map(|layout| Places::new(&layout))
    }
}

/// Whether the widgets of `page` that `layout` knows are where it has them.
fn has_cells_of(page: &Layout, layout: &Layout) -> bool {
    let places = Places::new(layout);
    (0..page.widgets.len()).all(|nth| places.of(page, nth).is_none_or(|area| area == page.widgets[nth].area))
}
