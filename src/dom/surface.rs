//! The surface that an element is positioned on: how the pixels of its `left` and `top` are drawn on screen.

use super::{element::Element, frame_space, measure, transforms};
use crate::core::{
    affine::Affine,
    geometry::{Point, Rect, round},
};
use std::cell::Cell;

pub struct Surface {
    /// The element that the item is positioned in and scrolls with. There is none if that is the window.
    parent: Option<Element>,
    /// The item's own `zoom`, which its `left` and `top` are multiplied by.
    zoom: f64,
    latest: Cell<Affine>,
    /// The parent's box and scroll offset at that time.
    seen: Cell<Option<(Rect, Point)>>,
}

impl Surface {
    pub fn under(item: &Element) -> Self {
        let parent = measure::containing_block(item).map(|parent| measure::layout_root(&parent));
        let zoom = transforms::zoom(item) / parent.as_ref().map_or(1.0, transforms::zoom);
        Self { parent, zoom, latest: Cell::new(Affine::scale(Point::ONE * zoom)), seen: Cell::default() }
    }

    /// How it is drawn now, or was last. Its ancestors are asked only if it has moved, or has no size to tell that by.
    pub fn transform(&self) -> Affine {
        if let Some(parent) = self.parent.as_ref().filter(|parent| parent.is_connected()) {
            let now = (parent.rect(), parent.scroll_offset());
            if self.seen.replace(Some(now)) != Some(now) || !now.0.exists() || !parent.is_html() {
                self.latest.set(Affine::scale(Point::ONE * self.zoom).then(&transform_in(parent)));
            }
        }
        self.latest.get()
    }

    /// Half a turn about its centre leaves its box as it was.
    pub fn forget(&self) {
        self.seen.take();
    }
}

/// From the pixels inside `parent`, counted from the corner of its scrolled content, to the drag's.
pub fn transform_in(parent: &Element) -> Affine {
    let (transform, native) = (transform_of(parent), parent.native());
    if !parent.is_html() {
        return transform;
    }
    let drawn = parent.rect().zoomed(transforms::zoom_correction(parent));
    // A transform keeps the centre of a box at the centre of what is drawn.
    let size =
        if transform.is_upright() { transform.inverse().extent(drawn.size()) } else { parent.offset_size() };
    let border = Point::new(native.client_left().into(), native.client_top().into());
    let scrolled = if parent.is_tag("html") { Point::ZERO } else { parent.scroll_offset() };
    Affine { origin: drawn.centre() + transform.vector(border - scrolled - size * 0.5), ..transform }
}

/// The box around `element` on a surface that has this `transform`.
pub fn box_on(transform: &Affine, element: &Element) -> Rect {
    let inverse = transform.inverse();
    let rect = inverse.rect(&measure::bounds(element).zoomed(transforms::zoom_correction(element)));
    // On a turned surface, the box on screen is larger than the element.
    if transform.is_upright() || !element.is_html() {
        return rect;
    }
    // Its size is known only in whole pixels, and Firefox rounds what is drawn to sixtieths, so finer digits are noise.
    let centre = rect.centre() * 4.0;
    let centre = Point::new(round(centre.x), round(centre.y)) * 0.25;
    Rect::around(centre, transform_of(element).then(&inverse).extent(element.offset_size()))
}

/// The scale and rotation that `element` is drawn with. Only for SVG is the origin known too.
fn transform_of(element: &Element) -> Affine {
    let frame = frame_space::projection(element);
    let in_document = transforms::in_svg(element).unwrap_or_else(|| transforms::of(element));
    in_document.then(&Affine { origin: frame.offset, ..Affine::scale(frame.scale) })
}
