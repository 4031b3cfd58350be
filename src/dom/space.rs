//! The page and its same-origin frames as one tree, measured in the client coordinates of one window.
//!
//! That holds while a [`Space`] lives, so that nothing above this layer need know which document an element is in.
//! With none, each document stands alone, and nothing here asks the browser anything.

use super::{
    element::{Element, adopt},
    event::Event,
    frames,
};
use crate::core::{cell::OptionCell, geometry::Point, projection::Projection};
use js_sys::Array;
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;
use web_sys::{Document, Window};

thread_local! {
    static CURRENT: OptionCell<Weak<Space>> = const { OptionCell::empty() };
}

pub struct Space {
    /// False for a drag that keeps to its document while something that crosses frames is still under way.
    is_open: bool,
    /// The document whose coordinates are used.
    home: Document,
    outermost: Document,
    /// Where `home` was drawn when the pointer was last placed.
    drawn_at: Cell<Projection>,
    /// Documents that are being unloaded, which they do not yet show.
    gone: Array<Document>,
    earlier: Option<Weak<Space>>,
}

impl Space {
    /// Measures from the window of `container` for as long as the result is kept.
    pub fn enter(container: &Element, crosses_frames: bool) -> Option<Rc<Self>> {
        (crosses_frames || current().is_some()).then(|| {
            let home = container.document();
            let space = Rc::new(Self {
                is_open: crosses_frames,
                outermost: frames::outermost(&home),
                drawn_at: Cell::new(Projection::NONE),
                home,
                gone: Array::new_typed(),
                earlier: CURRENT.with(OptionCell::take),
            });
            CURRENT.with(|current| current.set(Rc::downgrade(&space)));
            space
        })
    }

    /// The space that is in force, for whatever outlives its drag to keep.
    pub fn keep() -> Option<Rc<Self>> {
        CURRENT.with(OptionCell::get)?.upgrade()
    }
}

impl Drop for Space {
    fn drop(&mut self) {
        if Self::keep().is_none() {
            CURRENT.with(|current| current.put(self.earlier.take()));
        }
    }
}

fn current() -> Option<Rc<Space>> {
    Space::keep().filter(|space| space.is_open)
}

pub fn is_open() -> bool {
    current().is_some()
}

/// From the client coordinates of the document of `element` to those that are in use.
pub fn projection(element: &Element) -> Projection {
    current().map_or(Projection::NONE, |space| project(&space, &element.document()))
}

fn project(space: &Space, document: &Document) -> Projection {
    if *document == space.home {
        return Projection::NONE;
    }
    frames::outwards(document).then(&frames::outwards(&space.home).inverse())
}

/// The window whose listener is hearing `event`, which may be any frame's.
pub fn hearer(event: &Event) -> Option<Window> {
    current().and_then(|_| event.current_target()).map(JsCast::unchecked_into)
}

/// The point of an event that a window is hearing.
pub fn point_of(event: &Event) -> Point {
    let heard = current().zip(hearer(event).and_then(|window| window.document()));
    heard.map_or(Projection::NONE, |(space, document)| project(&space, &document)).point(event.point())
}

/// Where a pointer that was at `point` when this was last asked is now, as the frame may have moved under it.
pub fn carry(point: Point) -> Point {
    let Some(space) = current() else { return point };
    let now = frames::outwards(&space.home);
    let before = space.drawn_at.replace(now);
    if before == now { point } else { before.then(&now.inverse()).point(point) }
}

/// The frame that `element` is drawn in.
pub fn frame_around(element: &Element) -> Option<Element> {
    current().and_then(|_| frames::holder(&element.document()))
}

/// The root element of what `frame` shows.
pub fn inside(frame: &Element) -> Option<Element> {
    adopt(current().and_then(|_| frames::content(frame))?.document_element())
}

/// An element of the outermost document: `near` itself, unless it is in a frame.
pub fn outermost(near: &Element) -> Element {
    adopt(current().and_then(|space| space.outermost.document_element())).unwrap_or_else(|| near.clone())
}

/// The window to wait on in place of `window`. A frame's timers end with it, and slow down when it is out of sight.
pub fn timekeeper(window: &Window) -> Window {
    let framed = current().filter(|space| space.outermost != space.home);
    framed.and_then(|space| space.outermost.default_view()).unwrap_or_else(|| window.clone())
}

/// Notes that `document` is being unloaded.
pub fn lose(document: &Document) {
    if let Some(space) = current() {
        space.gone.push(document);
    }
}

/// Whether the frame of `element` has been removed or navigated. The element is still in its document then.
pub fn has_lost(element: &Element) -> bool {
    current().is_some_and(|space| {
        let document = element.document();
        document != space.outermost
            && (space.gone.includes(&document, 0) || frames::holder(&document).is_none())
    })
}
