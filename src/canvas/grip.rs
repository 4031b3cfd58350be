//! What an item's markup says: the part that it is held by, and the sizes that it may have.

use crate::{
    core::{canvas::resize::Limits, geometry::Point},
    dom::{element::Element, tree},
    protocol::{items::RESIZE_HANDLES, reader::mismatch},
};
use wasm_bindgen::JsValue;

#[derive(Clone, Copy, PartialEq)]
pub enum Grip {
    Whole,
    /// The edges that move: -1 for the start, 1 for the end and 0 for neither.
    Sides(Point),
    Knob,
    /// The far corner of a rectangle that is being drawn, which may go past the first.
    Pencil,
}

impl Grip {
    /// The grip of a drag that begins on a `part` of `item`.
    pub fn at(item: &Element, part: &Element) -> Result<Self, JsValue> {
        for outer in part.self_and_ancestors().take_while(|outer| outer != item) {
            if outer.is_on("data-rotate") {
                return Ok(Self::Knob);
            } else if let Some(compass) =
                outer.attribute("data-resize").filter(|_| outer.is_on("data-resize"))
            {
                let side = |start, end| f64::from(compass.contains(end)) - f64::from(compass.contains(start));
                return match outer.matches(RESIZE_HANDLES) {
                    true => Ok(Self::Sides(Point::new(side("w", "e"), side("n", "s")))),
                    false => {
                        Err(mismatch(&"data-resize".into(), &"n, e, s, w, ne, nw, se or sw".into(), &compass))
                    }
                };
            }
        }
        Ok(Self::Whole)
    }
}

/// An item in normal flow cannot move, so keys that pick it up move the edge that has its first handle.
pub fn of_flow_item(item: &Element) -> Result<Grip, JsValue> {
    let handle = tree::find_all(item, &|inner| inner.matches(RESIZE_HANDLES)).iter().next();
    handle.map_or(Ok(Grip::Sides(Point::ONE)), |handle| Grip::at(item, &handle))
}

/// The edges that Shift and an arrow move: the far ones, on each axis that the item has a handle for, if it has any.
pub fn sides_for_keys(item: &Element) -> Point {
    let has = |selector| f64::from(tree::count(item, selector) > 0);
    let sides =
        Point::new(has("[data-resize*=e],[data-resize*=w]"), has("[data-resize*=n],[data-resize*=s]"));
    if sides == Point::ZERO { Point::ONE } else { sides }
}

/// A least size that is not given is that of `fallback`.
pub fn limits_of(item: &Element, fallback: Point) -> Result<Limits, JsValue> {
    let read = |name: &str, default: f64| match item.attribute(name) {
        Some(text) if text.matches(r"^\s*\d*\.?\d+(px)?\s*$") => Ok(text.pixels()),
        Some(text) if !text.is_empty_or("false Infinity") => {
            Err(mismatch(&name.into(), &"a number of pixels, 0 or more".into(), &text))
        }
        _ => Ok(default),
    };
    let most = Point::new(read("data-max-w", f64::INFINITY)?, read("data-max-h", f64::INFINITY)?);
    let fallback = Limits { least: Point::ZERO, most }.clamp(fallback);
    let least = Point::new(read("data-min-w", fallback.x)?, read("data-min-h", fallback.y)?);
    match (least.x > most.x, least.y > most.y) {
        (true, _) => Err(mismatch(&"data-min-w".into(), &"no more than data-max-w".into(), &least.x.into())),
        (_, true) => Err(mismatch(&"data-min-h".into(), &"no more than data-max-h".into(), &least.y.into())),
        _ => Ok(Limits { least, most }),
    }
}
