//! Lets a drag treat the page and its same-origin iframes as one tree, in the client coordinates of one
//! window.
//!
//! This applies while a [`FrameSpace`] is alive, so that higher layers need not know which document an element is
//! in. Without one, each document is separate and the functions here make no browser calls.

use super::{
    MAY_CROSS_FRAMES,
    element::{Element, adopt},
    event::Event,
    frames,
};
use crate::core::{
    cell::OptionCell,
    geometry::{Point, Rect},
    projection::Projection,
};
use js_sys::Array;
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;
use web_sys::{Document, Window};

thread_local! {
    static CURRENT: OptionCell<Weak<FrameSpace>> = const { OptionCell::empty() };
}

pub struct FrameSpace {
    /// False for a drag that stays in its own document, begun while the space of a cross-frame drag is still
    /// alive.
    is_open: bool,
    /// The document whose coordinates are used.
    home: Document,
    outermost: Document,
    /// Where `home` was on the screen when the pointer's position was last recorded.
    drawn_at: Cell<Projection>,
    /// Documents that have fired `pagehide`. Nothing else about them shows yet that they are being unloaded.
    unloaded: Array<Document>,
    earlier: Option<Weak<FrameSpace>>,
}

impl FrameSpace {
    /// Measures everything from the window of `container` until the result is dropped.
    pub fn enter(container: &Element, crosses_frames: bool) -> Option<Rc<Self>> {
        (MAY_CROSS_FRAMES && (crosses_frames || current().is_some())).then(|| {
            let home = container.document();
            let space = Rc::new(Self {
                is_open: crosses_frames,
                outermost: frames::outermost(&home),
                drawn_at: Cell::new(Projection::NONE),
                home,
                unloaded: Array::new_typed(),
                earlier: CURRENT.with(OptionCell::take),
            });
            CURRENT.with(|current| current.set(Rc::downgrade(&space)));
            space
        })
    }

    /// The current space. Work that outlasts its drag, such as the drop animation, holds this to keep the
    /// space alive.
    pub fn keep() -> Option<Rc<Self>> {
        MAY_CROSS_FRAMES.then(|| CURRENT.with(OptionCell::get))??.upgrade()
    }
}

impl Drop for FrameSpace {
    fn drop(&mut self) {
        if Self::keep().is_none() {
            CURRENT.with(|current| current.put(self.earlier.take()));
        }
    }
}

fn current() -> Option<Rc<FrameSpace>> {
    FrameSpace::keep().filter(|space| space.is_open)
}

pub fn is_open() -> bool {
    current().is_some()
}

/// Converts client coordinates in the document of `element` to those of the current space.
pub fn projection(element: &Element) -> Projection {
    current().map_or(Projection::NONE, |space| project(&space, &element.document()))
}

/// Converts a box in the document of `element` to the coordinates of the current space.
pub fn projected(element: &Element, rect: Rect) -> Rect {
    current().map_or(rect, |space| project(&space, &element.document()).rect(rect))
}

fn project(space: &FrameSpace, document: &Document) -> Projection {
    if *document == space.home {
        return Projection::NONE;
    }
    frames::to_outermost(document).then(&frames::to_outermost(&space.home).inverse())
}

/// The window whose listener is handling `event`, while a space is open. It may be any frame's.
pub fn listening_window(event: &Event) -> Option<Window> {
    current().and_then(|_| event.current_target()).map(JsCast::unchecked_into)
}

/// The position of `event` in the current space's coordinates. The listener must be on a window.
pub fn point_of(event: &Event) -> Point {
    let projection = || Some(project(&*current()?, &listening_window(event)?.document()?));
    projection().unwrap_or(Projection::NONE).point(event.point())
}

/// Corrects the pointer's `point` for how far the home iframe has moved since the last call.
pub fn correct_for_frame_movement(point: Point) -> Point {
    let Some(space) = current() else { return point };
    let now = frames::to_outermost(&space.home);
    let before = space.drawn_at.replace(now);
    if before == now { point } else { before.then(&now.inverse()).point(point) }
}

/// The iframe that holds `element`, while a space is open.
pub fn frame_around(element: &Element) -> Option<Element> {
    current().and_then(|_| frames::frame_element(&element.document()))
}

/// The root element of the document in `frame`, while a space is open.
pub fn inside(frame: &Element) -> Option<Element> {
    adopt(current().and_then(|_| frames::content(frame))?.document_element())
}

/// An element of the outermost document: `near` itself, unless it is in a frame.
pub fn outermost(near: &Element) -> Element {
    adopt(current().and_then(|space| space.outermost.document_element())).unwrap_or_else(|| near.clone())
}

/// The window on which to set timers in place of `window`. An iframe's timers end when it unloads, and are
/// throttled while it is off screen.
pub fn timer_window(window: &Window) -> Window {
    let framed = current().filter(|space| space.outermost != space.home);
    framed.and_then(|space| space.outermost.default_view()).unwrap_or_else(|| window.clone())
}

/// Notes that `document` is being unloaded.
pub fn mark_unloaded(document: &Document) {
    if let Some(space) = current() {
        space.unloaded.push(document);
    }
}

/// Whether the iframe of `element` has been removed or has navigated away. `isConnected` stays true in that
/// case.
pub fn is_unloaded(element: &Element) -> bool {
    current().is_some_and(|space| {
        let document = element.document();
        document != space.outermost
            && (space.unloaded.includes(&document, 0) || frames::frame_element(&document).is_none())
    })
}
