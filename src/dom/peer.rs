//! A registry of the page's managers. It is kept in JavaScript, so that separate copies of the library share
//! it.

use super::{
    element::Element,
    text::Text,
    value::{HostValue, remove_from},
};
use js_sys::{Array, Function, Object};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "#primitives")]
extern "C" {
    fn peers() -> Array<Peer>;
}

#[wasm_bindgen]
extern "C" {
    /// One live manager. Other versions of the library read these members, so their names and meanings must
    /// not change.
    pub type Peer;

    #[wasm_bindgen(method, getter)]
    fn kinds(this: &Peer) -> Array<Text>;
    /// The `data-kind` values of its items.
    #[wasm_bindgen(method, setter)]
    pub fn set_kinds(this: &Peer, kinds: &Array<Text>);
    /// Its `pointerdown` listener. An outer manager calls this early, so that the innermost item gets the
    /// press first.
    #[wasm_bindgen(method, getter)]
    pub fn press(this: &Peer) -> HostValue;
    #[wasm_bindgen(method, setter)]
    pub fn set_press(this: &Peer, listener: &Function);
}

impl Peer {
    pub fn join(kinds: &Array<Text>) -> Self {
        let peer: Self = Object::new().unchecked_into();
        peer.set_kinds(kinds);
        peers().push(&peer);
        peer
    }

    pub fn leave(&self) {
        remove_from(&peers(), self);
    }

    /// The managers whose items are of the same kind as `element`, oldest first.
    pub fn all_for(element: &Element) -> Array<Self> {
        let (kind, found) = (element.kind(), Array::new_typed());
        if kind.is_truthy() {
            for peer in peers().iter().filter(|peer| peer.kinds().includes(&kind, 0)) {
                found.push(&peer);
            }
        }
        found
    }
}
