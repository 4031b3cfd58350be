//! The picture of an element that follows the pointer.

use super::{
    appearance, companion,
    crop::Crop,
    inert_clone::InertClone,
    options::{PreviewOptions, add_classes},
    transform,
    visible_area::VisibleArea,
};
use crate::{
    core::{
        gather::Gather,
        geometry::{Point, Rect, Span, max, min},
    },
    dom::{
        animation::{Animation, Composite},
        element::Element,
        frame_space,
        layer::{Layer, copy_accent_colour},
        measure,
        text::Text,
        transforms,
        tree::PREVIEW,
        value::HostValue,
    },
};
use std::cell::Cell;

const CENTRE: Point = Point::new(0.5, 0.5);
/// Resets the browser's default popover styles, because the wrapper may be shown as a popover.
const POPOVER_RESET: &str =
    "display:grid;width:max-content;padding:0;border:0;background:none;color:inherit;overflow:visible";
const BADGE: &str = "position:absolute;top:-10px;right:-10px;min-width:12px;padding:0 6px;border-radius:12px;\
    font:600 13px/24px system-ui,sans-serif;text-align:center;color:#fff;background:var(--dragline-accent,#2563eb)";

#[derive(Clone, Copy)]
struct Fit {
    anchor: Point,
    /// The size on screen.
    size: Point,
    /// The size before the preview's `extra_transform` is applied.
    layout_size: Point,
}

/// What is dragged besides the preview's source.
#[derive(Default)]
pub struct Load {
    /// How many other items there are.
    pub others: usize,
    /// The elements that belong to the source, and are shown with it.
    pub companions: Vec<Element>,
}

/// A preview on the page. Dropping it removes it.
pub struct Preview {
    layer: Layer,
    /// The copy of the source, unless the host made the content.
    copy: Option<Element>,
    crop: Option<Crop>,
    _companions: Vec<Layer>,
    fit: Cell<Fit>,
    offset: Point,
    /// The transform that gives the preview the scale and rotation of its source.
    extra_transform: Text,
    /// The CSS `zoom` that WebKit leaves out of the measured boxes of the source and its neighbours.
    zoom: f64,
}

impl Preview {
    /// A preview of `source` and its `load`. `grab` is its anchor unless the options give one.
    pub fn new(source: &Element, options: &PreviewOptions, grab: Option<Point>, load: &Load) -> Self {
        let (reported, zoom) = (measure::bounds(source), transforms::zoom_correction(source));
        let drawn = reported.zoomed(zoom);
        // `grab` is a fraction of the box that the browser reported, so it is corrected for the zoom too.
        let share = |grab: f64, span: Span| (grab + (1.0 - zoom) * span.start / max(span.size(), 1.0)) / zoom;
        let grab = grab.map(|grab| Point::new(share(grab.x, reported.x), share(grab.y, reported.y)));
        let rendered = render(&options.render, source);
        let is_custom = rendered.is_some();
        let crop = grab.filter(|_| !is_custom).and_then(|_| Crop::of(source, &reported));
        let anchor = options.anchor.map(|anchor| crop.map_or(anchor, |crop| crop.anchor(anchor)));
        let anchor = anchor.or(grab).unwrap_or(CENTRE);
        let clone = rendered.map_or_else(
            || InertClone::of(source, VisibleArea::of(source, &reported, anchor)),
            InertClone::bare,
        );
        let content = &clone.root;
        // Only an HTML element can enter the top layer, and not every element can contain the count badge.
        let is_wrapped = is_custom || load.others > 0 || !load.companions.is_empty() || !content.is_html();
        let root = if is_wrapped { wrap(content, source, load.others + 1, crop) } else { content.clone() };
        let mut layer = Layer::new(root.clone(), options.parent.clone(), source);
        let drawn = frame_space::projection(&root).inverse().rect(drawn);

        let layout_size = appearance::layout_size(source, &drawn);
        if !is_custom {
            if is_wrapped {
                content.set_styles(
                    "position:relative;inset:auto;margin:0;transform:none;translate:none;transition:none",
                    &[],
                );
            }
            appearance::match_source(&clone, &mut layer, source, layout_size, options, grab.is_some());
        }
        if let Some(crop) = crop {
            crop.apply(content);
        }
        root.set_styles("z-index:@;opacity:@", &[options.z_index, options.opacity]);
        root.set_attribute(PREVIEW, "");
        add_classes(content, &options.classes);
        let host_transform = transform::take_host_transform(&root, source);
        let extra_transform =
            if is_custom { Text::default() } else { transform::of(&root, source, &drawn, layout_size) };
        let extra_transform = Text::fill("@@", &[&extra_transform, &host_transform]);
        root.set_styles("transform:translate(-9999px, -9999px);will-change:transform", &[]);

        let (size, layout_size) = if is_custom {
            (root.own_rect().size(), root.own_rect().size())
        } else {
            (drawn.size(), layout_size)
        };
        Self {
            layer,
            copy: (!is_custom).then_some(clone.root),
            crop,
            _companions: (load.companions.iter().filter(|_| !is_custom))
                .map(|each| companion::add(&root, each, source, reported.size().over(layout_size), options))
                .gather(),
            fit: Cell::new(Fit { anchor, size, layout_size }),
            offset: options.offset,
            extra_transform,
            zoom,
        }
    }

    /// Resizes a cloned preview to its source's new `size`. The pointer stays as far from the preview's
    /// corner as before, if that is still inside it.
    pub fn resize(&self, size: Point) {
        let (Some(copy), fit) = (&self.copy, self.fit.get()) else { return };
        let size = size.times(self.layer.projection().scale);
        let growth = (size * self.zoom).over(fit.size);
        let (anchor, layout_size) = (fit.anchor.over(growth), fit.layout_size.times(growth));
        copy.force_styles("width:@px;height:@px;overflow:hidden", &[layout_size.x, layout_size.y]);
        if let Some(crop) = self.crop {
            crop.at_any_height().apply(copy);
        }
        let anchor = Point::new(min(anchor.x, 1.0), min(anchor.y, 1.0));
        self.fit.set(Fit { anchor, size: size * self.zoom, layout_size });
    }

    /// How tall the preview is, if the host made its content.
    pub fn custom_height(&self) -> Option<f64> {
        self.copy.is_none().then(|| self.fit.get().size.y)
    }

    /// Holds the preview by its anchor at `point`.
    pub fn move_to(&self, point: Point) {
        self.layer.element.style().set(
            "transform",
            &self.transform_at(self.layer.projection().point(point) + self.offset, self.fit.get().anchor),
        );
    }

    /// Slides the preview on to `rect`. It stays there while the animation lives.
    pub fn glide_to(&self, rect: &Rect, duration_ms: f64) -> Animation {
        let (element, projection) = (&self.layer.element, self.layer.projection());
        let from = self.transform_at(projection.point(element.rect().centre()), CENTRE);
        let to = self.transform_at(projection.point(rect.centre() * self.zoom), CENTRE);
        Animation::new(element, "transform", [&from, &to], duration_ms, Composite::Replace)
    }

    /// Fades the preview out. It stays invisible until the animation is dropped.
    pub fn fade_out(&self, duration_ms: f64) -> Animation {
        let element = &self.layer.element;
        Animation::new(
            element,
            "opacity",
            [&element.css("opacity"), &"0".into()],
            duration_ms,
            Composite::Replace,
        )
    }

    /// The transform that puts the preview's `anchor` on `point`.
    fn transform_at(&self, point: Point, anchor: Point) -> Text {
        let place = if anchor == CENTRE {
            Text::numbers("translate(@px, @px) translate(-50%, -50%)", &[point.x, point.y])
        } else {
            let Fit { size, layout_size, .. } = self.fit.get();
            let corner = point - anchor.times(size) + (size - layout_size) * 0.5;
            Text::numbers("translate(@px, @px)", &[corner.x, corner.y])
        };
        Text::fill("@@", &[&place, &self.extra_transform])
    }
}

fn render(function: &HostValue, source: &Element) -> Option<Element> {
    let rendered = function.call(&[source]).element()?;
    // An element that is already on the page belongs to the host, so it is cloned rather than moved.
    Some(if rendered.is_connected() { InertClone::of(&rendered, None).root } else { rendered })
}

fn wrap(content: &Element, source: &Element, count: usize, crop: Option<Crop>) -> Element {
    let wrapper = content.create("div");
    wrapper.set_styles(POPOVER_RESET, &[]);
    wrapper.append(content);
    if count > 1 {
        let badge = content.create("span");
        badge.set_attribute("data-drag-count", "");
        badge.set_styles(BADGE, &[]);
        if let Some(corner) = crop.map(|crop| crop.anchor(Point::new(1.0, 0.0)) * 100.0) {
            badge.set_styles("margin:-10px;top:@%;right:@%", &[corner.y, 100.0 - corner.x]);
        }
        copy_accent_colour(&badge, source);
        badge.append(&(count as f64).into());
        wrapper.append(&badge);
    }
    wrapper
}
