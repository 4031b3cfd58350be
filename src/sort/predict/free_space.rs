//! The free space in a list, and giving lists the heights that they would have after a drop.

use crate::{
    core::{
        cell::VecCell,
        geometry::{Direction, Rect, max},
        sort::position::Slot,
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

/// How much taller a list gets, in its own pixels. It is negative for a list that gets shorter.
#[derive(Clone, Copy, Default, PartialEq)]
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

/// What holds some lists at other heights than their own.
#[derive(Default)]
pub struct Heights {
    held: VecCell<(Rc<List>, Growth)>,
    animations: VecCell<Animation>,
}

impl Heights {
    pub fn holds(&self, list: &Rc<List>) -> bool {
        self.held.find(&|held| held.0 == *list).is_some()
    }

    /// Changes the height of each of `lists` by its growth, and lets any other go back.
    pub fn set(&self, page: &Page, lists: Vec<(Rc<List>, Growth)>) {
        if self.held.edit(|held| *held == lists) {
            return;
        }
        self.clear(page);
        // Lists in one row stretch each other, so all are measured before any is resized.
        let mut heights = Vec::new();
        for (list, _) in &lists {
            heights.push(outer_height(&list.layout_parent()));
        }
        for (nth, (list, growth)) in lists.iter().enumerate() {
            self.resize(page, list, heights[nth], *growth);
        }
        self.held.put(lists);
        page.layout.has_resized_lists.set(true);
        page.layout.forget();
    }

    fn resize(&self, page: &Page, list: &List, own_height: f64, Growth { outer, inner }: Growth) {
        let (parent, last) = (list.layout_parent(), list.last().and_then(|last| list.wrapper(last)));
        let mut ends = list.parts(Slot::FIRST);
        if let Some(last) = &last {
            ends.push(last.clone());
        }
        let extent = || page.layout.box_around(&ends).moved(page.layout.box_of(&parent).origin() * -1.0);
        let hold = |element: &Element, property, length, composite| {
            // A height that pushed the items about within the list would change the place that is being aimed at.
            let (before, length) = (extent(), Text::numbers("@px", &[length]));
            let animation = Animation::new(element, property, [&length; 2], 0.0, composite);
            let is_harmless = ends.is_empty() || extent() == before;
            if is_harmless {
                self.animations.push(animation);
            }
            is_harmless
        };
        let missing = || own_height + outer - outer_height(&parent);
        let hold_wanted =
            |limit| hold(&parent, limit, parent.css_pixels("height") + missing(), Composite::Replace);
        if outer >= 1.0 {
            hold(&parent, "paddingBottom", outer, Composite::Add);
            // A list that was stretched by its neighbour takes the padding out of its free space.
            if missing() >= 1.0 {
                hold_wanted("minHeight");
            }
        } else if outer <= -1.0 && !parent.css_is("overflow-y", "auto scroll") && hold_wanted("maxHeight") {
            page.layout.shortened.push(list.element.clone());
        }
        if let Some(last) = last.filter(|_| inner - max(outer, 0.0) >= 1.0 && !page.layout.flow(list).wraps) {
            hold(&last, "marginBottom", inner - max(outer, 0.0), Composite::Add);
        }
    }

    pub fn clear(&self, page: &Page) {
        self.held.clear();
        self.animations.clear();
        page.layout.shortened.clear();
        page.layout.forget();
    }
}

/// The height of an element's box, in its own pixels.
pub fn outer_height(element: &Element) -> f64 {
    element.rect().y.size() / measure::scale(element).y
}

/// Whether CSS columns lay out the children.
pub fn has_columns(element: &Element) -> bool {
    !(element.css_is_unset_or("column-count", "auto") && element.css_is_unset_or("column-width", "auto"))
}

/// Whether another list that takes the items is lower than `list`, and so may be moved by a change of its height. It need
/// not be straight below: `list` may set the height of a whole row.
pub fn is_stacked(page: &Page, list: &List) -> bool {
    let own = page.layout.box_of(&list.element);
    let is_below = |other: Rect| other.exists() && other.y.start > own.y.centre();
    page.roots().iter().any(|other| is_below(page.layout.box_of(&other)))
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
