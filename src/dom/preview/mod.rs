//! The picture of an element that follows the pointer.

mod appearance;
mod replica;

use super::{
    effects::Animation,
    hook::report,
    layer::{Layer, zoomed},
    node::Node,
    value::{Value, fill, fill_numbers, number, object, text, undefined},
};
use crate::core::geometry::{Point, Rect, Span, max};
use replica::Replica;

const ATTRIBUTE: &str = "data-drag-preview";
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
    /// An array of class names.
    pub classes: Value,
    /// An array of the names of properties to copy from the source.
    pub copied_styles: Value,
    pub parent: Option<Node>,
    /// The host's function that makes the content, or `undefined`.
    pub render: Value,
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
    shape: Value,
    /// The zoom missing from the boxes of the source and its neighbours.
    zoom: f64,
}

impl Node {
    pub fn is_preview(&self) -> bool {
        self.has_attribute(ATTRIBUTE)
    }
}

impl Preview {
    /// A preview of `source` that stands for `count` items. `grab` is its anchor unless the options give one.
    pub fn new(source: &Node, options: &PreviewOptions, grab: Option<Point>, count: usize) -> Self {
        let (reported, zoom) = (source.rect(), source.missing_zoom());
        let drawn = zoomed(&reported, zoom);
        // `grab` is a share of the reported box.
        let share = |grab: f64, span: Span| (grab + (1.0 - zoom) * span.start / max(span.size(), 1.0)) / zoom;
        let grab = grab.map(|grab| Point::new(share(grab.x, reported.x), share(grab.y, reported.y)));
        let rendered = render(&options.render, source);
        let is_custom = rendered.is_some();
        let replica = rendered.map_or_else(|| Replica::of(source), Replica::bare);
        let content = replica.root.clone();
        // Only an HTML element can enter the top layer, and not every one can hold a badge.
        let wrapped = is_custom || count > 1 || !content.has("click");
        let root = if wrapped { wrap(&content, source, count) } else { content.clone() };
        let layer = Layer::new(root.clone(), options.parent.clone(), source);

        let layout_size = appearance::layout_size(source, &drawn);
        if !is_custom {
            if wrapped {
                content
                    .set_styles("position:relative;inset:auto;margin:0;transform:none;translate:none", &[]);
            }
            appearance::imitate(&replica, source, layout_size, options, grab.is_some());
        }
        root.set_styles("z-index:@;opacity:@", &[options.z_index, options.opacity]);
        root.set_attribute(ATTRIBUTE, "");
        for class in options.classes.items() {
            content.get("classList").invoke("add", &[&class]);
        }
        let flourish = appearance::take_flourish(&root, source);
        let shape = if is_custom { text("") } else { appearance::shape(&root, source, &drawn, layout_size) };
        let shape = fill("@@", &[&shape, &flourish]);
        root.set_styles("transform:translate(-9999px, -9999px);will-change:transform", &[]);

        let (size, layout_size) =
            if is_custom { (root.rect().size(), root.rect().size()) } else { (drawn.size(), layout_size) };
        let anchor = options.anchor.or(grab).unwrap_or(CENTRE);
        Self { layer, anchor, offset: options.offset, size, layout_size, shape, zoom }
    }

    /// Holds the preview by its anchor at `point`.
    pub fn move_to(&self, point: Point) {
        self.layer.0.set_style(&text("transform"), &self.transform_at(point + self.offset, self.anchor));
    }

    /// Slides the preview on to `rect`. It stays there while the animation lives.
    pub fn glide_to(&self, rect: &Rect, duration_ms: f64) -> Animation {
        let frame = |centre| object().with("transform", &self.transform_at(centre, CENTRE));
        let element = &self.layer.0;
        Animation::new(
            element,
            &frame(element.rect().centre()),
            &frame(rect.centre() * self.zoom),
            duration_ms,
        )
    }

    /// The transform that puts the preview's `anchor` on `point`.
    fn transform_at(&self, point: Point, anchor: Point) -> Value {
        let place = if anchor == CENTRE {
            fill_numbers("translate(@px, @px) translate(-50%, -50%)", &[point.x, point.y])
        } else {
            let within = anchor.times(self.size);
            let corner = point - within + (self.size - self.layout_size) * 0.5;
            fill_numbers("translate(@px, @px)", &[corner.x, corner.y])
        };
        fill("@@", &[&place, &self.shape])
    }
}

fn render(function: &Value, source: &Node) -> Option<Node> {
    if !function.is_function() {
        return None;
    }
    let rendered = function.call(&undefined(), &[source]).inspect_err(report).ok()?.into_element()?;
    // An element that is on the page is the host's to keep.
    Some(if rendered.is_connected() { Replica::of(&rendered).root } else { rendered })
}

fn wrap(content: &Node, source: &Node, count: usize) -> Node {
    let wrapper = content.create("div");
    wrapper.set_styles(BARE, &[]);
    wrapper.append(content);
    if count > 1 {
        let badge = content.create("span");
        badge.set_attribute("data-drag-count", "");
        badge.set_styles(BADGE, &[]);
        badge.take_accent(source);
        badge.append(&number(count as f64));
        wrapper.append(&badge);
    }
    wrapper
}
