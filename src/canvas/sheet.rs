//! The surface under one drag, and what holds an item there: `bounds`, `snap` and `guides`.

use super::{items, options::CanvasOptions, overlay::Overlay};
use crate::{
    core::{
        affine::Affine,
        canvas::{
            angle,
            guides::{Guides, Line, marks},
        },
        cell::OptionCell,
        gather::Gather,
        geometry::{Axis, Direction, Point, Rect, Span, max, min},
    },
    dom::{
        element::Element,
        measure,
        surface::{self, Surface},
    },
    drag::fence::Fence,
    protocol::manager::Manager,
};
use std::rc::Rc;

/// How near to a guide an edge is drawn to it, in pixels on screen.
const GUIDE_REACH: f64 = 5.0;

pub struct Sheet {
    pub manager: Rc<Manager>,
    surface: Surface,
    /// The element that the item scrolls with.
    pub under: Option<Element>,
    fence: Fence,
    /// The room, for as long as the surface is drawn the same.
    room: OptionCell<(Affine, Option<Rect>)>,
    guides: OptionCell<Rc<Guides>>,
    /// A line for each axis, and the box around them.
    layer: OptionCell<Rc<[Overlay; 3]>>,
}

/// How many pixels on screen one of the surface's takes.
pub fn scale_of(transform: &Affine) -> f64 {
    transform.x_axis.length_squared().sqrt()
}

impl Sheet {
    pub fn under(manager: &Rc<Manager>, item: &Element) -> Self {
        let (fence, room, guides, layer) = Default::default();
        let (surface, under) = (Surface::under(item), measure::containing_block(item));
        Self { manager: manager.clone(), surface, under, fence, room, guides, layer }
    }

    pub fn options(&self) -> Rc<CanvasOptions> {
        self.manager.options().own()
    }

    pub fn transform(&self) -> Affine {
        self.surface.transform()
    }

    /// The point of the surface that is drawn at `point`.
    pub fn point_under(&self, point: Point) -> Point {
        self.transform().inverse().point(point)
    }

    /// The step of one on the surface that is nearest to a `direction` on screen.
    pub fn step_towards(&self, direction: Direction) -> Point {
        angle::nearest_axis(self.transform().inverse().vector(direction.by(1.0)))
    }

    pub fn room(&self) -> Option<Rect> {
        let bounds = self.options().bounds.clone().truthy()?;
        let now = self.transform();
        let known = self.room.get().filter(|(then, _)| *then == now);
        let room = known.map_or_else(|| self.fence.whole_room(&bounds, &now), |(_, room)| room);
        self.room.set((now, room));
        room
    }

    pub fn scroll_area(&self, item: &Element, scroller: &Element) -> Option<Rect> {
        self.fence.scroll_area(&self.options().bounds, &self.transform(), item, scroller)
    }

    pub fn forget_layout(&self) {
        self.surface.forget();
        self.room.clear();
    }

    pub fn forget_items(&self) {
        self.guides.clear();
    }

    /// They are measured once, so that a move costs the same among any number of items.
    fn guides(&self) -> Option<Rc<Guides>> {
        self.options().has_guides.then(|| {
            self.guides.get_or_set(|| {
                let (transform, items) = (self.transform(), items::outermost(&self.manager));
                let others = items.iter().filter(|item| !item.has_attribute("data-dragging"));
                let boxes =
                    others.filter(|item| item.rect().exists()).map(|item| surface::box_on(&transform, &item));
                Rc::new(Guides::new(&boxes.gather()))
            })
        })
    }

    /// How far the nearest of the `marks` has to go to be on a guide, if one is within reach.
    pub fn pull(&self, axis: Axis, marks: &[f64]) -> Option<f64> {
        Some(self.guides()?.nearest(axis, marks, GUIDE_REACH / scale_of(&self.transform()))?.1)
    }

    /// Draws the guides that the box `rect` of an `item` is on.
    pub fn show_guides(&self, item: &Element, rect: Option<Rect>) {
        let Some((guides, rect)) = rect.and_then(|rect| Some((self.guides()?, rect))) else {
            return self.layer.clear();
        };
        let layer = self.layer.get_or_set(|| {
            let layer = Overlay::beside(item);
            Rc::new([layer.add_line(), layer.add_line(), layer])
        });
        for axis in Axis::BOTH {
            let line = guides.nearest(axis, &marks(rect.on(axis)), 0.1).map(|(Line { at, length }, _)| {
                let (own, half) = (rect.on(axis.cross()), 0.5 / scale_of(&self.transform()));
                let along = Span { start: min(length.start, own.start), end: max(length.end, own.end) };
                let across = Span { start: at - half, end: at + half };
                if axis == Axis::X { Rect { x: across, y: along } } else { Rect { x: along, y: across } }
            });
            layer[axis as usize].stretch(line);
        }
    }
}
