//! A registry of the page's managers. It is kept in JavaScript, so that separate copies of the library share it.

use super::{element::Element, text::Text, tree, value::HostValue};
use js_sys::{Array, Function, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "#peers")]
extern "C" {
    fn join(peer: &Peer);
    fn leave(peer: &Peer);
    #[wasm_bindgen(js_name = peersOfKind)]
    fn of_kind(kind: &Text) -> Array<Peer>;
    #[wasm_bindgen(js_name = peersOn)]
    fn on_container(container: &Element) -> Array<Peer>;
    #[wasm_bindgen(js_name = isAnySelecting)]
    fn is_any_selecting(part: &str, element: &Element) -> bool;
}

#[wasm_bindgen]
extern "C" {
    /// One live manager. Other versions of the library read its members, so their names and meanings must not change.
    #[derive(Clone, PartialEq)]
    pub type Peer;

    /// Its `pointerdown` listener. An outer manager calls this early, so that the innermost item gets the press first.
    #[wasm_bindgen(method, getter)]
    pub fn press(this: &Peer) -> HostValue;
    #[wasm_bindgen(method, setter)]
    pub fn set_press(this: &Peer, listener: &Function);
    #[wasm_bindgen(method, getter, js_name = focusable)]
    fn is_focusable(this: &Peer) -> bool;
}

/// The other members of a peer.
#[derive(Serialize)]
pub struct Profile<'a> {
    pub container: &'a Element,
    /// The `data-kind` values of its items.
    pub kinds: &'a HostValue,
    pub focusable: bool,
    pub group: Option<&'a Text>,
    /// The selectors, each under the name of its `Part`.
    pub item: Option<&'a Text>,
    pub handle: Option<&'a Text>,
    pub grip: Option<&'a Text>,
    pub inert: Option<&'a Text>,
}

#[derive(Clone, Copy)]
pub enum Part {
    Item,
    Handle,
    Grip,
    NoDrag,
}

impl Part {
    fn name(self) -> &'static str {
        match self {
            Self::Item => "item",
            Self::Handle => "handle",
            Self::Grip => "grip",
            Self::NoDrag => "inert",
        }
    }
}

impl Peer {
    pub fn new() -> Self {
        Object::new().unchecked_into()
    }

    pub fn describe(&self, profile: &Profile) {
        leave(self);
        Object::assign(self.unchecked_ref::<Object>(), HostValue::plain(profile).unchecked_ref::<Object>());
        join(self);
    }

    pub fn leave(&self) {
        leave(self);
    }

    pub fn selects(&self, part: Part, element: &Element) -> bool {
        let selector = self.unchecked_ref::<HostValue>().get(part.name()).text();
        selector.is_some_and(|selector| element.extras().matches(&selector))
    }

    pub fn is_any_selecting(part: Part, element: &Element) -> bool {
        is_any_selecting(part.name(), element)
    }

    /// The managers that have `element` as an item. A selector counts only inside its manager's container.
    pub fn all_for(element: &Element) -> Array<Self> {
        let mut found = element.kind().non_empty().map_or_else(Array::new_typed, |kind| of_kind(&kind));
        if Self::is_any_selecting(Part::Item, element) {
            for outer in element.self_and_ancestors().skip(1) {
                found = found.concat(
                    &on_container(&outer).filter(&mut |peer, _, _| peer.selects(Part::Item, element)),
                );
            }
        }
        found
    }

    /// The innermost `focusable` manager that `item` belongs to.
    pub fn focusing(item: &Element) -> Option<Self> {
        let has = |peer: &Self| {
            let kinds: Array<Text> = peer.unchecked_ref::<HostValue>().get("kinds").unchecked_into();
            peer.is_focusable() && (kinds.includes(&item.kind(), 0) || peer.selects(Part::Item, item))
        };
        let mut on_page = item.self_and_ancestors().take_while(|outer| !tree::is_preview(outer)).skip(1);
        on_page.find_map(|outer| on_container(&outer).iter().find(has))
    }
}
