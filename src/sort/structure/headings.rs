//! Headings and other children between items. Each side of one is a place of its own.

use super::place::Place;
use crate::{
    core::{
        gather::Gather,
        sort::{position::Slot, search::SHORT_LIST},
    },
    dom::{element::Element, tree},
    sort::read::{list::List, page::Page, wrappers::HEADINGS},
};
use std::{iter::successors, rc::Rc};

/// The item or other child that the dragged items would follow at `place`; nothing at the top of the list.
pub fn after(page: &Page, place: &Place) -> Option<Element> {
    let (list, selection) = (&place.list, &page.selection);
    let leaves = |element: &Element| selection.takes_away(element);
    let slot =
        Slot::FIRST.until(place.slot()).rfind(|slot| list.item(*slot).is_some_and(|item| !leaves(&item)));
    let (item, wrapper) =
        (slot.and_then(|slot| list.item(slot)), slot.and_then(|slot| list.edge(slot, true)));
    // A virtualiser's rows may be in any order in the document.
    if list.is_virtual {
        return item;
    }
    let insertion = place.insertion();
    let before = |element: &Element| {
        element
            .self_and_ancestors()
            .take_while(|outer| *outer != list.element)
            .find_map(|outer| outer.previous_sibling())
    };
    let first = match &insertion.neighbour {
        Some(neighbour) if insertion.follows => Some(neighbour.clone()),
        Some(neighbour) => before(neighbour),
        None => insertion.parent.last_child().or_else(|| before(&insertion.parent)),
    };
    let found = successors(first, before)
        .find(|other| Some(other) == wrapper.as_ref() || (!leaves(other) && divides(list, other)));
    if found == wrapper { item } else { found }
}

/// Whether a child that is no item starts a new group. A separator that stands between every two items does not.
fn divides(list: &List, child: &Element) -> bool {
    let is_rule = || {
        child.text().trim().is_falsy()
            && list.slots().take(list.len.saturating_sub(1).min(2)).all(|slot| !list.touches_next(slot))
    };
    !child.is_tag("thead caption colgroup")
        && child.rect().exists()
        && !child.css_is("position", "absolute fixed")
        && !is_rule()
}

/// The headings that have no item under them, each with the slot of the next item.
pub fn empty_groups(list: &List) -> Rc<Vec<(Slot, Element)>> {
    list.cache.empty_groups.get_or_set(|| {
        let may_have_title = tree::content_root(&list.element).first_child() != list.edge(Slot::FIRST, false);
        let is_searched = list.len <= SHORT_LIST && !list.is_virtual && may_have_title;
        Rc::new(if is_searched { find_empty_groups(list) } else { Vec::new() })
    })
}

/// The headings of a grouped list are the children that are like its first one.
fn find_empty_groups(list: &List) -> Vec<(Slot, Element)> {
    let (mut found, mut slot) = (Vec::<(Slot, Element)>::new(), Slot::FIRST);
    let items_parent = list.items_parent();
    tree::walk(&list.element, &mut |child| {
        let parts = list.parts(slot);
        if parts.contains(child) {
            if parts.last() == Some(child) {
                slot = slot.next();
            }
            return false;
        }
        let is_heading =
            match found.first() {
                Some((_, title)) => child.has_same_tag_and_class(title),
                None => {
                    slot == Slot::FIRST
                        && (child.has_attribute("class") || child.matches(HEADINGS) || child.is_tag("tr"))
                }
            } && child.parent_node().is_some_and(|parent| parent.has_same_tag_and_class(&items_parent))
                && child.rect().exists()
                && !list.wrapper(slot).is_some_and(|wrapper| wrapper.is_within(child));
        if is_heading {
            found.push((slot, child.clone()));
        }
        !is_heading && (slot == Slot::FIRST || !found.is_empty())
    });
    // A group that has items is reached through them. So is the list's only title.
    let is_empty = |nth: &usize| {
        found.get(nth + 1).map_or(*nth > 0 && found[*nth].0 == list.end(), |next| next.0 == found[*nth].0)
    };
    (0..found.len()).filter(is_empty).map(|nth| found[nth].clone()).gather()
}
