//! The ways in which a list can hold items, and what each means for a place in it.

pub mod flat_tree;
pub mod headings;
pub mod nested_tree;
pub mod place;
pub mod plain;

use super::options::SortOptions;
use super::read::{list::List, page::Page};
use crate::{core::geometry::Point, dom::element::Element};
use place::Place;

#[derive(Clone, Copy, PartialEq)]
pub enum Structure {
    Plain,
    /// A list that has lists inside its items, or is inside an item itself.
    NestedTree,
    /// Rows that each have a level.
    FlatTree,
}

impl Structure {
    pub fn of(page: &Page, list: &List) -> Self {
        match list.indent {
            Some(_) => Self::FlatTree,
            None if !list.is_foreign && nested_tree::is_part_of_one(page, list) => Self::NestedTree,
            None => Self::Plain,
        }
    }
}

/// A gap in a tree would move the very rows that are being aimed at, so a tree shows a line. A nested list that is a
/// visible container may ask for a gap, if there is no other list inside it to be moved.
pub fn can_show_gap(page: &Page, list: &List) -> bool {
    match Structure::of(page, list) {
        Structure::Plain => !list.is_foreign && !page.selection.picked().list.is_foreign,
        Structure::NestedTree => nested_tree::is_container(page, list),
        Structure::FlatTree => false,
    }
}

/// Whether `list` shows a gap during the drag, rather than a line.
pub fn shows_gap(page: &Page, list: &List) -> bool {
    !SortOptions::of(page.manager()).line_feedback
        && !page.needs_line
        && !list.cache.lacks_gap.get()
        && can_show_gap(page, list)
}

/// `place` at the level that a pointer at `point` asks for. It was `grab` from the start of its list at the press.
pub fn at_level_of(page: &Page, place: Place, point: Point, grab: f64) -> Place {
    match Structure::of(page, &place.list) {
        Structure::Plain => place,
        Structure::NestedTree => nested_tree::at_level_of(page, place, point),
        Structure::FlatTree => {
            Place { level: Some(flat_tree::level_at(page, &place.list, point, grab)), ..place }
        }
    }
}

/// Tries the places that its list allows for an insertion at `place`, best first, until one gives a result.
pub fn find_allowed<R>(page: &Page, place: Place, attempt: &dyn Fn(Place) -> Option<R>) -> Option<R> {
    match place.list.indent {
        Some(_) => flat_tree::at_each_level(page, place).find_map(attempt),
        None => attempt(Place { level: None, ..place }),
    }
}

/// The tree item that items at `place` would be children of, and their level if the list is part of a tree.
pub fn parent_and_level(page: &Page, place: &Place) -> (Option<Element>, Option<u32>) {
    if place.level.is_some() {
        return (flat_tree::parent(page, place), place.level);
    }
    let parent = page.lists.item_around(&place.list).and_then(|(outer, slot)| outer.item(slot));
    let is_nested = Structure::of(page, &place.list) == Structure::NestedTree;
    (parent, is_nested.then(|| nested_tree::level_of(page, &place.list)))
}

/// Where the line for `place` begins, measured inwards, if it is indented.
pub fn indentation(page: &Page, place: &Place) -> Option<f64> {
    match Structure::of(page, &place.list) {
        Structure::Plain => None,
        Structure::NestedTree => nested_tree::row_start(page, place),
        Structure::FlatTree => place.level.map(|level| flat_tree::start_of_level(&place.list, level)),
    }
}
