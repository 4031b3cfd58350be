//! Which elements are items and handles, to any manager of any copy of the library.

use crate::dom::{
    element::Element,
    peer::{Part, Peer},
    text::Text,
    tree,
};

pub const RESIZE_HANDLES: &str = "[data-resize=n],[data-resize=e],[data-resize=s],[data-resize=w],\
    [data-resize=ne],[data-resize=nw],[data-resize=se],[data-resize=sw]";

/// The item's own handle. Handles of nested items do not count, whichever manager they belong to.
pub fn handle_of(item: &Element) -> Option<Element> {
    handle_where(item, &|_| true)
}

/// The first of the item's own handles that passes `test`.
pub fn handle_where(item: &Element, test: &dyn Fn(&Element) -> bool) -> Option<Element> {
    let (mut handle, peers) = (None, Peer::all_for(item));
    tree::walk(item, &mut |inner| {
        let is_own = handle.is_none() && !is_any_item(inner);
        let is_handle = || {
            inner.is_on("data-drag-handle")
                || (Peer::is_any_selecting(Part::Handle, inner)
                    && peers.iter().any(|peer| peer.selects(Part::Handle, inner)))
        };
        if is_own && is_handle() && test(inner) {
            handle = Some(inner.clone());
        }
        is_own
    });
    handle
}

pub fn is_any_item(element: &Element) -> bool {
    Peer::all_for(element).length() > 0
}

pub fn is_handle(part: &Element) -> bool {
    part.is_on("data-drag-handle") || is_selected(part, Part::Handle)
}

/// Whether `part` starts a drag of its item as a handle does, without keeping the rest of the item from being dragged.
pub fn is_grip(part: &Element) -> bool {
    is_selected(part, Part::Grip)
}

pub fn is_no_drag(part: &Element) -> bool {
    part.is_on("data-no-drag") || is_selected(part, Part::NoDrag)
}

/// Whether a selector of the manager of the nearest item matches `element`.
fn is_selected(element: &Element, part: Part) -> bool {
    let selects = |peer: Peer| peer.selects(part, element);
    // Most elements match no selector, which is much quicker to find out than their item.
    Peer::is_any_selecting(part, element)
        && element.closest(&is_any_item).is_some_and(|item| Peer::all_for(&item).iter().any(selects))
}

/// Whether the `data-accepts` of a list or a target lets `item` in.
pub fn takes_kind(receiver: &Element, item: &Element) -> bool {
    let kind = item.kind();
    let has_kind =
        |accepted: Text| accepted.collapse_whitespace().split(" ").includes(&kind, 0) || accepted == kind;
    receiver.attribute("data-accepts").is_none_or(has_kind)
}
