//! Keeping a pointer in the list that is drawn under it.
//!
//! Showing a drop resizes the lists that give and take the items, which moves the lists below them. So after each such
//! change the pointer may be over yet another list, and that is settled before anything is painted.

use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::element::Element,
    sort::read::{list::List, page::Page},
};
use std::{cell::Cell, rc::Rc};

/// A pointer that goes further than this in a frame is on its way to a spot that was chosen before it set out.
const LEAP: f64 = 24.0;

#[derive(Default)]
pub struct ListTracker {
    list: OptionCell<Element>,
    point: OptionCell<Point>,
    /// How far the list moved when the items joined it, until the pointer has slowed down to aim again.
    unseen_move: Cell<Point>,
    /// Where the pointer was when it was last over a list.
    point_in_list: OptionCell<Point>,
}

/// Shows the drop in a list, or in none. The point must be moved by the given amount to be compared with the list's boxes.
type Show<'a> = &'a dyn Fn(Option<&Rc<List>>, Point);

impl ListTracker {
    /// Shows the drop for a pointer at `point`, and returns its list. `find` gives the list that is drawn at a point.
    pub fn follow(
        &self,
        page: &Page,
        point: Point,
        is_drop: bool,
        find: &dyn Fn(Point) -> Option<Rc<List>>,
        show: Show,
    ) -> Option<Rc<List>> {
        let step = self.point.take().map(|before| point - before);
        self.point.set(point);
        let (has_moved, is_aiming) =
            (step != Some(Point::ZERO), step.is_some_and(|step| step.shorter_than(LEAP)));
        // A resting pointer keeps a list that has moved away, or a release would choose another place than the one shown.
        let moved_away = Some(self.unseen_move.get()).filter(|by| !has_moved && *by != Point::ZERO);
        let (mut list, mut tried) = (find(point).or_else(|| find(point + moved_away?)), Vec::new());
        // A release at a new point is meant for what was drawn before it.
        while self.show_in(page, list.as_ref(), show) && !(is_drop && has_moved) {
            tried.push(list.clone());
            // A list that has slid from under the pointer keeps it, unless another has taken its place.
            match find(point).filter(|next| Some(next) != list.as_ref()) {
                Some(next) if !tried.contains(&Some(next.clone())) => list = Some(next),
                _ => break,
            }
        }
        if has_moved && is_aiming && !is_drop && self.unseen_move.take() != Point::ZERO {
            self.show_in(page, list.as_ref(), show);
        }
        list.inspect(|_| self.point_in_list.set(point))
    }

    /// Whether the pointer has left the lists by its own movement, rather than by their scrolling away.
    pub fn has_left_lists(&self, point: Point) -> bool {
        self.point_in_list.get().is_none_or(|inside| !(point - inside).shorter_than(LEAP / 2.0))
    }

    /// Returns whether lists may have moved: the list is another than before, or a place in it has changed its height.
    fn show_in(&self, page: &Page, list: Option<&Rc<List>>, show: Show) -> bool {
        let element = list.map(|list| list.element.clone());
        let is_new = self.list.take() != element;
        self.list.put(element.clone());
        let drawn_at =
            || element.as_ref().filter(|_| is_new).map(|list| page.layout.shown_box(list).origin());
        let before = drawn_at();
        if is_new {
            self.unseen_move.take();
        }
        let slide = element.as_ref().map(|list| page.layout.slides.goal_of(list)).unwrap_or_default();
        show(list, self.unseen_move.get() - slide);
        if let Some((before, now)) = before.zip(drawn_at()) {
            self.unseen_move.set(now - before);
        }
        page.layout.has_resized_lists.take() || is_new
    }
}
