//! Headings and other children between items. Each side of one is a place of its own.

use super::{board::Board, list::List, place::Place, wrappers::HEADINGS};
use crate::dom::{element::Element, tree};
use std::iter::successors;

/// The item or other child that the dragged items would follow at `place`; nothing at the top of the list.
pub fn after(board: &Board, place: &Place) -> Option<Element> {
    let (list, selection) = (&place.list, &board.selection);
    let leaves = |element: &Element| !selection.copies && selection.contains(element);
    let slot =
        (0..list.slot_for(place.boundary)).rfind(|slot| list.item(*slot).is_some_and(|item| !leaves(&item)));
    let (item, unit) = slot.and_then(|slot| list.item(slot).zip(list.unit(slot))).unzip();
    // A virtualiser's rows may be in any order in the document.
    if list.is_windowed {
        return item;
    }
    let insertion = place.insertion();
    let before = |element: &Element| {
        element
            .lineage()
            .take_while(|outer| *outer != list.element)
            .find_map(|outer| outer.previous_sibling())
    };
    let first = match &insertion.neighbour {
        Some(neighbour) if insertion.follows => Some(neighbour.clone()),
        Some(neighbour) => before(neighbour),
        None => insertion.parent.last_child().or_else(|| before(&insertion.parent)),
    };
    let found = successors(first, before)
        .find(|other| Some(other) == unit.as_ref() || (!leaves(other) && divides(list, other)));
    if found == unit { item } else { found }
}

/// Whether a child that is no item parts those on each side of it, as a rule between every two does not.
fn divides(list: &List, child: &Element) -> bool {
    let is_ruled = |slot: usize| list.unit(slot).and_then(|unit| unit.next_sibling()) != list.unit(slot + 1);
    let is_rule = || child.text().trim().is_falsy() && (0..list.len.saturating_sub(1).min(2)).all(is_ruled);
    !child.is_tag("thead caption colgroup")
        && child.rect().exists()
        && !child.css_is("position", "absolute fixed")
        && !is_rule()
}

/// The headings of a grouped list are those like its first child. These are the ones with no item under them.
pub fn empty_groups(list: &List) -> Vec<(usize, Element)> {
    let (mut found, mut slot) = (Vec::<(usize, Element)>::new(), 0);
    let holder = list.holder();
    tree::walk(&list.element, &mut |child| {
        if Some(child) == list.unit(slot).as_ref() {
            slot += 1;
            return false;
        }
        let is_heading = match found.first() {
            Some((_, title)) => child.is_like(title),
            None => {
                slot == 0 && (child.has_attribute("class") || child.matches(HEADINGS) || child.is_tag("tr"))
            }
        } && child.parent_node().is_some_and(|parent| parent.is_like(&holder))
            && child.rect().exists()
            && !list.unit(slot).is_some_and(|unit| unit.is_within(child));
        if is_heading {
            found.push((slot, child.clone()));
        }
        !is_heading && (slot == 0 || !found.is_empty())
    });
    // A group that has items is reached through them. So is the list's only title.
    let is_empty = |nth: &usize| {
        found.get(nth + 1).map_or(*nth > 0 && found[*nth].0 == list.len, |next| next.0 == found[*nth].0)
    };
    (0..found.len()).filter(is_empty).map(|nth| found[nth].clone()).collect()
}
