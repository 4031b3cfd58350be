//! The picture of an element that follows the pointer.

mod appearance;
mod background;
mod counters;
mod layout;
mod pseudo;
mod replica;
mod shape;
mod state;

use crate::{
    core::geometry::{Point, Rect, Span, max},
    dom::{
        animation::{Animation, Composite},
        element::Element,
        layer::{Layer, take_accent},
        measure,
        text::Text,
        tree::PREVIEW,
        value::HostValue,
    },
};
use js_sys::Array;
use replica::Replica;
#[cfg(feature = "sort")]
pub use state::copy_state;

const CENTRE: Point = Point::new(0.5, 0.5);
/// Undoes what browsers give a popover, which a wrapper may become.
const BARE: &str =
    "display:grid;width:max-content;padding:0;border:0;background:none;color:inherit;overflow:visible";
const BADGE: &str = "position:absolute;top:-10px;right:-10px;min-width:12px;padding:0 6px;border-radius:12px;\
    font:600 13px/24px system-ui,sans-serif;text-align:center;color:#fff;background:var(--dragline-accent,#2563eb)";

/// How a preview looks and where it is held.
pub struct PreviewOptions {
    pub z_index: f64,
    pub opacity: f64,
    /// The point of the preview under the pointer, from 0 to 1 on each axis.
    pub anchor: Option<Point>,
    pub offset: Point,
    /// Class names, separated by spaces.
    pub classes: Text,
    /// The names of properties to copy from the source.
    pub copied_styles: Array<Text>,
    pub parent: Option<Element>,
    /// The host's function that makes the content, or `undefined`.
    pub render: HostValue,
}

/// A preview on the page. Dropping it removes it.
pub struct Preview {
    layer: Layer,
    anchor: Point,
    offset: Point,
    /// The size on screen.
    size: Point,
    /// The size before `shape` is applied.
    layout_size: Point,
    /// The transform that makes the preview as large and as turned as its source.
    shape: Text,
    /// The zoom missing from the boxes of the source and its neighbours.
    zoom: f64,
}

impl Preview {
    /// A preview of `source` that stands for `count` items. `grab` is its anchor unless the options give one.
    pub fn new(source: &Element, options: &PreviewOptions, grab: Option<Point>, count: usize) -> Self {
        let (reported, zoom) = (source.rect(), measure::missing_zoom(source));
        let drawn = reported.zoomed(zoom);
        // `grab` is a share of the reported box.
        let share = |grab: f64, span: Span| (grab + (1.0 - zoom) * span.start / max(span.size(), 1.0)) / zoom;
        let grab = grab.map(|grab| Point::new(share(grab.x, reported.x), share(grab.y, reported.y)));
        let rendered = render(&options.render, source);
        let is_custom = rendered.is_some();
        let replica = rendered.map_or_else(|| Replica::of(source), Replica::bare);
        let content = &replica.root;
        // Only an HTML element can enter the top layer, and not every one can hold a badge.
        let is_wrapped = is_custom || count > 1 || !content.is_html();
        let root = if is_wrapped { wrap(content, source, count) } else { content.clone() };
        let mut layer = Layer::new(root.clone(), options.parent.clone(), source);

        let layout_size = appearance::layout_size(source, &drawn);
        if !is_custom {
            if is_wrapped {
                content.set_styles(
                    "position:relative;inset:auto;margin:0;transform:none;translate:none;transition:none",
                    &[],
                );
            }
            appearance::imitate(&replica, &mut layer, source, layout_size, options, grab.is_some());
        }
        root.set_styles("z-index:@;opacity:@", &[options.z_index, options.opacity]);
        root.set_attribute(PREVIEW, "");
        add_classes(content, &options.classes);
        let flourish = shape::take_flourish(&root, source);
        let shape = if is_custom { Text::default() } else { shape::of(&root, source, &drawn, layout_size) };
        let shape = Text::fill("@@", &[&shape, &flourish]);
        root.set_styles("transform:translate(-9999px, -9999px);will-change:transform", &[]);

        let (size, layout_size) =
            if is_custom { (root.rect().size(), root.rect().size()) } else { (drawn.size(), layout_size) };
        let anchor = options.anchor.or(grab).unwrap_or(CENTRE);
        Self { layer, anchor, offset: options.offset, size, layout_size, shape, zoom }
    }

    /// Holds the preview by its anchor at `point`.
    pub fn move_to(&self, point: Point) {
        self.layer.element.style().set("transform", &self.transform_at(point + self.offset, self.anchor));
    }

    /// Slides the preview on to `rect`. It stays there while the animation lives.
    pub fn glide_to(&self, rect: &Rect, duration_ms: f64) -> Animation {
        let element = &self.layer.element;
        let from = self.transform_at(element.rect().centre(), CENTRE);
        let to = self.transform_at(rect.centre() * self.zoom, CENTRE);
        Animation::new(element, "transform", [&from, &to], duration_ms, Composite::Replace)
    }

    /// The transform that puts the preview's `anchor` on `point`.
    fn transform_at(&self, point: Point, anchor: Point) -> Text {
        let place = if anchor == CENTRE {
            Text::numbers("translate(@px, @px) translate(-50%, -50%)", &[point.x, point.y])
        } else {
            let corner = point - anchor.times(self.size) + (self.size - self.layout_size) * 0.5;
            Text::numbers("translate(@px, @px)", &[corner.x, corner.y])
        };
        Text::fill("@@", &[&place, &self.shape])
    }
}

fn render(function: &HostValue, source: &Element) -> Option<Element> {
    let rendered = function.call(&[source]).element()?;
    // An element that is on the page is the host's to keep.
    Some(if rendered.is_connected() { Replica::of(&rendered).root } else { rendered })
}

fn add_classes(element: &Element, classes: &Text) {
    if classes.is_truthy() {
        let own = element.attribute("class").unwrap_or_default();
        element.set_attribute_text("class", &Text::fill("@ @", &[&own, classes]).squeeze());
    }
}

fn wrap(content: &Element, source: &Element, count: usize) -> Element {
    let wrapper = content.create("div");
    wrapper.set_styles(BARE, &[]);
    wrapper.append(content);
    if count > 1 {
        let badge = content.create("span");
        badge.set_attribute("data-drag-count", "");
        badge.set_styles(BADGE, &[]);
        take_accent(&badge, source);
        badge.append(&(count as f64).into());
        wrapper.append(&badge);
    }
    wrapper
}
