//! The layouts that a controlled grid shows until its host renders them.

use super::{layout::Layout, page::Page, places::Places};
use crate::core::{cell::VecCell, gather::Gather};
use std::{any::Any, rc::Rc};

struct Dropped {
    before: Rc<Layout>,
    after: Rc<Layout>,
    /// What shows a widget as having come or gone.
    _stand_in: Option<Box<dyn Any>>,
}

impl Dropped {
    /// Whether the `page` is as `layout`, one of the two. For a trade, the number of widgets tells too.
    fn shows(&self, page: &Layout, layout: &Layout) -> bool {
        let is_trade = self.before.widgets.len() != self.after.widgets.len();
        has_cells_of(page, layout) && (!is_trade || page.widgets.len() == layout.widgets.len())
    }
}

/// Oldest first. Each includes the changes of those before it.
#[derive(Default)]
pub struct Awaited(VecCell<Dropped>);

impl Awaited {
    pub fn add(&self, before: &Rc<Layout>, after: &Rc<Layout>, stand_in: Option<Box<dyn Any>>) {
        self.0.push(Dropped { before: before.clone(), after: after.clone(), _stand_in: stand_in });
    }

    /// Stops waiting for `layout`. If that `stands`, the earlier ones are out of date too.
    pub fn remove(&self, layout: &Rc<Layout>, stands: bool) {
        let mut drops = self.0.take();
        let nth = drops.iter().position(|drop| Rc::ptr_eq(&drop.after, layout));
        nth.inspect(|nth| _ = drops.drain(if stands { 0 } else { *nth }..=*nth));
        self.0.put(drops);
    }

    pub fn has(&self, layout: &Rc<Layout>) -> bool {
        self.0.edit(|drops| drops.iter().any(|drop| Rc::ptr_eq(&drop.after, layout)))
    }

    /// Whether a widget is yet to come, for which cells are kept free.
    pub fn has_newcomer(&self) -> bool {
        self.0.edit(|drops| drops.iter().any(|drop| drop.after.widgets.len() > drop.before.widgets.len()))
    }

    /// Follows a change of the page. If the host has rendered one of the layouts, the later ones are still awaited. If it has
    /// rendered any other, such as an undo, that stands.
    pub fn follow(&self, earlier: &Layout, now: &Layout) {
        let mut drops = self.0.take();
        // A narrow layout says nothing of a wider grid.
        drops.retain(|drop| drop.after.columns >= now.columns);
        if now != earlier {
            let rendered = |(nth, drop): (usize, &Dropped)| {
                drop.shows(now, &drop.before)
                    .then_some(nth)
                    .or(drop.shows(now, &drop.after).then_some(nth + 1))
            };
            let otherwise = if has_cells_of(now, earlier) { 0 } else { drops.len() };
            drops.drain(..drops.iter().enumerate().find_map(rendered).unwrap_or(otherwise));
        }
        self.0.put(drops);
    }

    /// The `page` as it will be once all is rendered, if anything is awaited. A widget that is yet to come is not in it.
    pub fn applied_to(&self, page: &Page) -> Option<Page> {
        let layouts = self.0.edit(|drops| {
            drops.iter().map(|drop| [Places::new(&drop.before), Places::new(&drop.after)]).gather()
        });
        let mut page = page.with(&layouts.last()?[1]);
        for [before, after] in &layouts {
            let has_left = |nth: &usize| {
                before.of(&page.layout, *nth).is_some() && after.of(&page.layout, *nth).is_none()
            };
            if let Some(nth) = (0..page.layout.widgets.len()).find(has_left) {
                page = page.without(nth);
            }
        }
        Some(page)
    }
}

/// Whether the widgets of `page` that `layout` knows are where it has them.
pub fn has_cells_of(page: &Layout, layout: &Layout) -> bool {
    let places = Places::new(layout);
    (0..page.widgets.len()).all(|nth| places.of(page, nth).is_none_or(|area| area == page.widgets[nth].area))
}
