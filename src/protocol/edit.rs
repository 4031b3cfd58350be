//! One side's part of a drop.

use crate::{
    dom::{element::Element, value::HostValue},
    preview::landing::Landing,
};
use js_sys::{Array, Symbol};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Something that a drop changes, such as a list. Drops that share a scope can only be undone latest first.
#[derive(Clone, PartialEq)]
pub struct Scope(pub Element, pub JsValue);

pub trait Edit {
    fn scopes(&self) -> Vec<Scope> {
        Vec::new()
    }

    /// Whether the host saves its scopes whole, so that earlier drops no longer matter once this one is saved.
    fn is_whole(&self) -> bool {
        false
    }

    /// Whether it takes the element of a trade across. It is then applied first, and undone first.
    fn moves_elements(&self) -> bool {
        false
    }

    /// Makes the change on the page or, if the host renders it, only shows it.
    fn apply(&self, landing: &Rc<Landing>);

    /// Tells the hosts, and adds what they return to `answers`. Returns what `onDragEnd` is given.
    fn tell(&self, answers: &Array<HostValue>) -> Option<HostValue>;

    /// What takes the change back. It is asked for at once, and only if a host has returned a promise.
    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        None
    }

    /// The change as it is shown, if the host has yet to render it.
    fn unrendered(self: Rc<Self>) -> Option<Rc<dyn Unrendered>> {
        None
    }
}

pub enum Rendering {
    Awaited,
    /// With the item's element, if that is known.
    Done(Option<Element>),
}

/// A change that is shown until the host renders it.
pub trait Unrendered {
    /// Elements whose documents are to be watched for the render. Without any, the edit watches for itself.
    fn watched(&self) -> Vec<Element> {
        Vec::new()
    }

    /// The attributes by which the host renders it, if they are not those that say which item an element shows.
    fn rendered_by(&self) -> Option<&'static str> {
        None
    }

    /// Whether a new drag cannot start from what is shown, but only from the page.
    fn is_exclusive(&self) -> bool {
        false
    }

    /// Shows the change in the page as it is now, unless the host has rendered it.
    fn hold(&self) -> Rendering;

    /// The host has declined the change, so all slides back.
    fn give_up(&self);

    /// The host's promise has been rejected.
    fn reject(&self) {
        self.give_up();
    }
}

/// What a framework's adapter has left on the `description` of a drop, to take its part back out of the host's data.
pub fn adapters_undoing(description: &HostValue) -> Option<Box<dyn Fn()>> {
    let undo = description.get_by(&Symbol::for_("dragline.undo")).truthy()?;
    Some(Box::new(move || _ = undo.call(&[])))
}
