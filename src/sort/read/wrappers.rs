//! Telling an element that wraps one item, and travels with it, from one that holds the list's items.

use crate::{
    dom::{element::Element, tree},
    protocol::manager::Manager,
};
use js_sys::{Array, WeakMap};
use wasm_bindgen::JsCast;

/// Enough items to meet a group of two in any list that has groups.
const SAMPLE: u32 = 100;
pub const HEADINGS: &str = "h1,h2,h3,h4,h5,h6,[role=heading],legend,summary,dt,th[colspan]";

thread_local! {
    /// For a list, and for the container of its manager, the element inside a list that was last seen to hold its items.
    static PARENTS: WeakMap = WeakMap::new();
}

fn remembered_parent(key: &Element) -> Option<Element> {
    Element::of(&PARENTS.with(|parents| parents.get(key.unchecked_ref())))
}

/// Notes that `parent`, inside `list`, holds its items. Once the list is empty, nothing else may show that.
pub fn remember_parent(manager: &Manager, list: &Element, parent: &Element) {
    for key in [list, &manager.container] {
        PARENTS.with(|parents| parents.set(key.unchecked_ref(), parent));
    }
}

/// The element inside an empty `list` that takes its first item: the one that held its items before, one like that of
/// another list, or one whose tag says so.
pub fn empty_parent(manager: &Manager, list: &Element) -> Option<Element> {
    let like_another = || {
        let other = remembered_parent(&manager.container)?;
        let its_depth = depth(&other.closest(&|outer| manager.is_list(outer))?, &other);
        let is_alike = |inner: &Element| {
            inner.has_same_tag_and_class(&other)
                && depth(list, inner) == its_depth
                && inner.text().trim().is_falsy()
        };
        tree::find_all(list, &is_alike).iter().next()
    };
    let is_for_items =
        |child: &Element| child.is_tag("tbody") || (child.is_tag("ul ol") && child.first_child().is_none());
    let own = remembered_parent(list).filter(|parent| parent.is_within(list));
    own.or_else(|| list.children().iter().find(is_for_items)).or_else(like_another)
}

/// How many elements lie between `list` and `inner`, with `inner` itself.
fn depth(list: &Element, inner: &Element) -> usize {
    inner.self_and_ancestors().take_while(|outer| outer != list).count()
}

/// The depth of the innermost elements that hold several items. Whatever is deeper wraps one.
pub fn parent_depth(manager: &Manager, list: &Element, items: &Array<Element>) -> usize {
    let first = items.get(0);
    let parent_of = |nth: u32| match items.length() {
        1 => first.closest(&|outer| {
            outer == list
                || (*outer != first
                    && (remembered_parent(list).as_ref() == Some(outer) || could_hold_more(manager, outer)))
        }),
        _ => items.get(nth).closest(&|outer| items.get(nth + 1).is_within(outer)),
    };
    let pairs = (items.length() - 1).clamp(1, SAMPLE);
    (0..pairs).filter_map(parent_of).map(|parent| depth(list, &parent)).max().unwrap_or(0)
}

/// Whether `outer`, which holds no other item, is the wrapper of `item`. One with a heading is a group of one.
pub fn is_wrapper(outer: &Element, item: &Element, list: &Element, parent_depth: usize) -> bool {
    depth(list, outer) > parent_depth && tree::count(outer, HEADINGS) == tree::count(item, HEADINGS)
}

/// An only item says nothing of what is around it, so that is judged by its tag, or by its like in other lists.
fn could_hold_more(manager: &Manager, outer: &Element) -> bool {
    let mut holds_many =
        outer.is_tag("ul ol menu dl table tbody") || outer.css_is("overflow-y", "auto scroll");
    tree::walk(&manager.container, &mut |other| {
        if other.has_same_tag_and_class(outer)
            && !manager.is_list(other)
            && other.closest(&|list| manager.is_list(list)).is_some()
        {
            let count = tree::find_matches(other, &manager.options().items, &|_| true).length();
            holds_many |= count > 1 || (count == 0 && other.text().trim().is_falsy());
        }
        !holds_many && !manager.is_item(other)
    });
    holds_many
}
