//! Copying the lists and what is around them for a layout clone, with no more detail than a prediction needs.

use super::free_space::has_columns;
use crate::{
    core::{
        geometry::Point,
        sort::{position::Slot, search::SHORT_LIST},
    },
    dom::{element::Element, layout_copy, measure, tree},
    sort::{
        read::{list::List, page::Page},
        structure::headings::empty_groups,
    },
};
use js_sys::{Array, Set};
use std::{iter::successors, rc::Rc};

/// The most elements inside the lists. Each is copied once, and laid out for every play.
const MOST_INSIDE: usize = 3000;
/// The most elements copied from around the lists. Beyond that, a neighbour is an empty box.
const MOST_AROUND: usize = 300;
const LARGEST_NEIGHBOUR: usize = 60;
const MOST_PARTS: usize = 800;
/// A list with no more children than this is not worth abridging.
const FEW_CHILDREN: u32 = 6;

/// An element whose movement is followed: a list, one around it, or a child of either.
pub struct Part {
    pub real: Element,
    pub copy: Element,
    /// The part that it is in.
    pub parent: Option<usize>,
    /// Whether its children are parts too.
    pub is_open: bool,
    pub is_in_list: bool,
    /// Whether it is or holds a list that may have been copied without its items.
    pub is_abridged: bool,
    pub has_columns: bool,
    /// From the copy to the element, before any drop.
    pub offset: Point,
}

/// The finished copy of an element, if an earlier clone has one to give up.
pub type Spare<'a> = &'a dyn Fn(&Element) -> Option<Element>;

/// Copies the `lists` with all that is around them, parents before their children. The `abridged` lists are only
/// neighbours, and may be given one box in place of their items. Fails if there is too much to copy.
pub fn copy_parts(
    page: &Page,
    lists: &[&Rc<List>],
    abridged: &Array<Element>,
    spare: Spare,
) -> Option<Vec<Part>> {
    let top = ancestors(&lists.first()?.element).take_while(|outer| !outer.is_tag("html")).last()?;
    let (open, holders) = (open_elements(lists)?, Set::new_typed());
    abridged.iter().filter_map(|list| list.parent_element()).for_each(|parent| add_around(&holders, &parent));
    let mut copier = Copier { page, lists, open, abridged, holders, spare, parts: Vec::new(), around: 0 };
    copier.copy(&top, None);
    Some(copier.parts).filter(|parts| parts.len() < MOST_PARTS)
}

/// The element and those around it in its own tree.
fn ancestors(element: &Element) -> impl Iterator<Item = Element> {
    successors(Some(element.clone()), Element::parent_element)
}

fn add_around(set: &Set<Element>, inner: &Element) {
    for outer in ancestors(inner).take_while(|outer| !set.has(outer)) {
        set.add(&outer);
    }
}

/// The elements around the lists' items, unless a copy would be too large or could not show a move.
fn open_elements(lists: &[&Rc<List>]) -> Option<Set<Element>> {
    let (open, mut count) = (Set::new_typed(), 0);
    for list in lists {
        // Items that are out of the flow are placed by the host's code.
        let is_placed = list.is_virtual
            || list.wrapper(Slot::FIRST).is_some_and(|wrapper| wrapper.css_is("position", "absolute"));
        (!is_placed && list.len <= SHORT_LIST).then_some(())?;
        count += tree::count(&list.element, "*");
        add_around(&open, &list.items_parent());
        let add_parent_of = |child: &Element| child.parent_node().inspect(|parent| add_around(&open, parent));
        list.slots().filter_map(|slot| list.wrapper(slot)).for_each(|wrapper| _ = add_parent_of(&wrapper));
        empty_groups(list).iter().for_each(|(_, heading)| _ = add_parent_of(heading));
    }
    (count <= MOST_INSIDE).then_some(open)
}

struct Copier<'a> {
    page: &'a Page,
    lists: &'a [&'a Rc<List>],
    open: Set<Element>,
    abridged: &'a Array<Element>,
    /// The elements around those.
    holders: Set<Element>,
    spare: Spare<'a>,
    parts: Vec<Part>,
    /// How many elements have been copied from around the lists.
    around: usize,
}

impl Copier<'_> {
    fn copy(&mut self, real: &Element, parent: Option<usize>) -> Element {
        let (nth, is_open) = (self.parts.len(), self.open.has(real));
        if nth >= MOST_PARTS {
            return real.create("template");
        }
        let is_in_list = parent.map(|parent| &self.parts[parent]).is_some_and(|parent| {
            parent.is_in_list || self.lists.iter().any(|list| list.element == parent.real)
        });
        self.parts.push(Part {
            real: real.clone(),
            copy: real.clone(),
            parent,
            is_open,
            is_in_list,
            is_abridged: !is_open && (self.holders.has(real) || self.abridged.includes(real, 0)),
            has_columns: is_open && has_columns(real),
            offset: Point::ZERO,
        });
        let copy = if is_open {
            layout_copy::filled(real, &mut |child| self.copy(child, Some(nth)))
        } else if let Some(spare) = (self.spare)(real) {
            spare
        } else if is_in_list {
            layout_copy::whole(real)
        } else {
            self.copy_neighbour(real)
        };
        self.parts[nth].copy = copy.clone();
        copy
    }

    fn copy_neighbour(&mut self, real: &Element) -> Element {
        if self.holders.has(real) && self.affords(1) {
            return layout_copy::filled(real, &mut |child| self.copy_neighbour(child));
        }
        self.abridge(real).unwrap_or_else(|| {
            let is_copied = self.affords(tree::count(real, "*"));
            if is_copied { layout_copy::whole(real) } else { layout_copy::fixed(real) }
        })
    }

    /// A copy of a column in which one empty box takes up the room of all the children. Unlike a box of the column's own
    /// size, it can still be stretched by the column beside it.
    fn abridge(&self, list: &Element) -> Option<Element> {
        let is_long = self.abridged.includes(list, 0) && list.children().length() > FEW_CHILDREN;
        (is_long && list.css_is("display", "block flow-root flex grid")).then_some(())?;
        let (first, last) = (list.first_child()?, list.last_child()?);
        let (top, bottom) = (self.page.layout.box_of(&first), self.page.layout.box_of(&last));
        let is_column =
            top.x == bottom.x && top.y.end < bottom.y.start && top.x.size() * 2.0 > list.rect().x.size();
        is_column.then(|| {
            let size = top.union(&bottom).size().over(measure::scale(list));
            // The box passes for an item, so that rules for an empty list do not apply.
            let (copy, content) = (layout_copy::shell(list), layout_copy::shell(&first));
            content.force_styles(
                "all:initial;display:block;flex:none;width:@px;height:@px;margin:@px 0 @px",
                &[size.x, size.y, first.css_pixels("margin-top"), last.css_pixels("margin-bottom")],
            );
            copy.append(&content);
            copy
        })
    }

    fn affords(&mut self, count: usize) -> bool {
        let affords = count <= LARGEST_NEIGHBOUR && self.around + count <= MOST_AROUND;
        self.around += if affords { count } else { 0 };
        affords
    }
}
