//! The free space in a list, and making more for items that join it.

use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::{Direction, Rect, max},
    },
    dom::{
        animation::{Animation, Composite},
        element::Element,
        measure,
        text::Text,
    },
    sort::{
        read::{list::List, page::Page},
        structure::place::Place,
    },
};
use std::rc::Rc;

/// How much taller a list gets, in its own pixels.
#[derive(Clone, Copy, Default)]
pub struct Growth {
    pub outer: f64,
    /// Its content, which gets taller than its box if it scrolls.
    pub inner: f64,
}

impl Growth {
    /// For a list that has no clone to show it.
    pub fn estimate(page: &Page, list: &List) -> Self {
        let (scale, spacing) = (measure::scale(&list.layout_parent()).y, page.spacing(list, list.last()));
        let height: f64 =
            page.selection.items.iter().map(|item| item.extra_margin + item.size_in(list).y + spacing).sum();
        let missing = if list.len == 0 { max(height - empty_start(page, list).y.size(), 0.0) } else { 0.0 };
        let is_column = page.layout.flow(list).main == Direction::DOWN;
        Self { outer: missing / scale, inner: if is_column { height / scale } else { 0.0 } }
    }
}

/// The list that the items are joining, and what makes it longer for them.
#[derive(Default)]
pub struct ExtraSpace {
    list: OptionCell<Element>,
    spacers: VecCell<Animation>,
}

impl ExtraSpace {
    /// Makes `list` as much longer as the items need, and lets any other go back.
    pub fn make_in(&self, page: &Page, list: Option<&Rc<List>>, growth: &dyn Fn() -> Growth) {
        if self.list.get().as_ref() == list.map(|list| &list.element) {
            return;
        }
        self.clear();
        page.layout.forget();
        let Some(list) = list else { return };
        self.list.set(list.element.clone());
        let Growth { outer, inner } = growth();
        let (parent, last) = (list.layout_parent(), list.last().and_then(|last| list.wrapper(last)));
        let last = last.filter(|_| !page.layout.flow(list).wraps);
        let ends = || {
            [list.slots().next(), list.last()]
                .map(|slot| list.wrapper(slot?).map(|wrapper| page.layout.box_of(&wrapper)))
        };
        for (element, property, length) in
            [(Some(parent), "paddingBottom", outer), (last, "marginBottom", inner - outer)]
        {
            if let Some(element) = element.filter(|_| length >= 1.0) {
                let length = Text::numbers("@px", &[length]);
                let before = ends();
                let spacer = Animation::new(&element, property, [&length; 2], 0.0, Composite::Add);
                // Room that pushed the items about would change the place that is being aimed at.
                if ends() == before {
                    self.spacers.push(spacer);
                }
            }
        }
        page.layout.forget();
    }

    pub fn clear(&self) {
        self.list.clear();
        self.spacers.clear();
    }
}

/// The box that a place is measured from: its neighbour's, or the start of a list that has none.
pub fn neighbour_box(page: &Page, place: &Place) -> Rect {
    match (&place.heading, place.shown_neighbour()) {
        (Some(heading), _) => page.layout.box_of(heading),
        (None, Some(slot)) => page.layout.item(&place.list, slot),
        (None, None) => empty_start(page, &place.list),
    }
}

/// Where an empty list's first item would start: under whatever it holds but its tail.
fn empty_start(page: &Page, list: &List) -> Rect {
    let parent = list.layout_parent();
    let mut start = measure::content_box(&parent);
    let above = list.tail().map_or_else(|| parent.last_child(), |tail| tail.previous_sibling());
    if let Some(last) = above.map(|last| last.rect()).filter(Rect::exists)
        && page.layout.flow(list).main == Direction::DOWN
    {
        start.y.start = last.y.end;
    }
    start
}
