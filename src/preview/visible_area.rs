//! Which parts of a large source could ever be visible in its preview. The rest need not be cloned.

use super::pseudo::{self, Side};
use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, frame_space, measure, tree},
};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Node;

/// An element with at most this many descendants is cloned whole.
const MOST_CLONED_WHOLE: usize = 300;

/// One visible child, or a run of children that cannot become visible.
pub enum Part {
    Visible(Element),
    /// The first of a run, and how long the run is.
    Hidden(Element, usize),
}

#[derive(Clone, Copy)]
pub struct VisibleArea([Rect; 4]);

impl VisibleArea {
    /// The area for a source with these `bounds`, held at the fraction `anchor` of them. It is `None` where
    /// there is no layout, as in jsdom.
    pub fn of(source: &Element, bounds: &Rect, anchor: Point) -> Option<Self> {
        let window = measure::viewport(&frame_space::outermost(source));
        let around =
            |share: Point| Rect::around(bounds.origin() + bounds.size().times(share), window.size() * 2.0);
        // The four rectangles cover the pointer going anywhere in the window, the preview landing where it
        // began, and its landing with either end showing.
        bounds.exists().then(|| Self([around(anchor), window, around(Point::ZERO), around(Point::ONE)]))
    }

    /// The visible area for the content of `element`, which may clip it.
    pub fn inside(mut self, element: &Element) -> Self {
        let rect = element.rect();
        if rect.exists() && !element.css("overflow").contains("visible") {
            self.0.iter_mut().for_each(|area| *area = area.intersect(&rect));
        }
        self
    }

    /// Splits the `children` of `parent` into visible ones and hidden runs. Returns `None` if all must be
    /// cloned: the kept children are pinned in place, which is impossible for text and inline boxes.
    pub fn select(&self, parent: &Element, children: &Array<Node>) -> Option<Vec<Part>> {
        let has_own_box = |element: &Element| !element.css_is("display", "inline contents");
        if !parent.is_html()
            || parent.is_tag("select optgroup")
            || !has_own_box(parent)
            || pseudo::exists(&Side::After.of(parent))
        {
            return None;
        }
        let (mut parts, mut hides_some) = (Vec::new(), false);
        for node in children.iter() {
            match Element::of(&node) {
                Some(child) if !self.reaches(&child) => {
                    hides_some = true;
                    match parts.last_mut() {
                        Some(Part::Hidden(_, count)) => *count += 1,
                        _ => parts.push(Part::Hidden(child, 1)),
                    }
                }
                Some(child) if has_own_box(&child) => parts.push(Part::Visible(child)),
                None if !has_text(&node) => {}
                _ => return None,
            }
        }
        hides_some.then_some(parts)
    }

    fn reaches(&self, element: &Element) -> bool {
        let (rect, native) = (measure::bounds(element), element.native());
        let (width, height) = (native.scroll_width().into(), native.scroll_height().into());
        let with_overflow = rect.union(&Rect::new(rect.x.start, rect.y.start, width, height));
        with_overflow.exists() && self.0.iter().any(|area| area.intersect(&with_overflow).exists())
    }
}

pub fn is_large(element: &Element) -> bool {
    tree::count(&tree::content_root(element), "*") > MOST_CLONED_WHOLE
}

fn has_text(node: &Node) -> bool {
    node.node_type() == Node::TEXT_NODE && node.unchecked_ref::<Element>().text().trim().is_truthy()
}
