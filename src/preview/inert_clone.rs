//! A deep clone of an element with no side effects: it does not load, play, submit or run code.

use super::{
    state::copy_state,
    visible_area::{Part, VisibleArea, is_large},
};
use crate::{
    core::{affine::Affine, geometry::min},
    dom::{
        bindings::WindowExt, element::Element, frame_space, text::Text, transforms, tree, value::OrReport,
    },
};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{HtmlImageElement, HtmlLiElement, HtmlOListElement, SvgElement};

/// Matches the attributes that would link a clone to the page, pass it off as the original, or run code.
/// Libraries that observe the document act on some `data-` names, and on non-HTML names such as `x-data`,
/// `@click` and `wire:poll`. Angular's `_ng` names are kept, because they only scope styles.
const DROPPED_ATTRIBUTES: &str = "^(id|name|for|form|autofocus|is|popover|_|on.*|data-(dragging|hovered|drop-edge|controller|\
    action|.*target|init|signals|(x|hx|ng|on|signals)[-:].*))$|^(?!data-|aria-|_ng|xlink:|xml).*[-:@]";
/// The parts of a table that are as wide as all of it.
pub const ROWS: &str = "table-row table-row-group table-header-group table-footer-group";
/// Elements that start work as soon as they exist.
const EMBEDDED: &str = "iframe object embed audio video";

/// Children are left out in multiples of this, so that `:nth-child` stripes of period two or three still line
/// up.
const STRIPE_PERIOD: usize = 6;

/// A copy, and which element each part of it came from.
pub struct InertClone {
    pub root: Element,
    /// `(original, copy)`, parents before their children.
    pub pairs: Vec<(Element, Element)>,
    /// The originals that had children left out of the clone. Their remaining children must be pinned in
    /// place.
    pub pruned: Array<Element>,
    /// The originals that directly follow a run of children that were left out.
    pub after_gaps: Array<Element>,
}

impl InertClone {
    /// Clones `source`, leaving out large parts that are outside the `visible_area`.
    pub fn of(source: &Element, visible_area: Option<VisibleArea>) -> Self {
        let mut clone = Self::bare(source.clone());
        let copy = clone.copy_tree(source, visible_area);
        keep_number(source, &copy);
        let svg = source.unchecked_ref::<SvgElement>().owner_svg_element();
        clone.root = svg.map(|svg| wrap_in_svg(source, svg.unchecked_ref(), &copy)).unwrap_or(copy);
        clone
    }

    /// Content that is not a copy of anything.
    pub fn bare(root: Element) -> Self {
        Self { root, pairs: Vec::new(), pruned: Array::new_typed(), after_gaps: Array::new_typed() }
    }

    fn copy_tree(&mut self, original: &Element, visible_area: Option<VisibleArea>) -> Element {
        let copy = copy_element(original);
        self.pairs.push((original.clone(), copy.clone()));
        if !original.is_tag(EMBEDDED) {
            self.copy_children(original, &copy, visible_area);
        }
        copy_state(original, &copy);
        copy
    }

    fn copy_children(&mut self, original: &Element, copy: &Element, visible_area: Option<VisibleArea>) {
        let children = tree::rendered_nodes(original);

        let is_large = visible_area.is_some() && is_large(original);
        let visible_area = visible_area
            .map(|visible_area| if is_large { visible_area.inside(original) } else { visible_area });
        if let Some(parts) = visible_area
            .filter(|_| is_large)
            .and_then(|visible_area| visible_area.select(original, &children))
        {
            return self.copy_visible(original, copy, &parts, visible_area);
        }
        for child in children.iter() {
            match Element::of(&child) {
                Some(element) if element.is_tag("script style link") => {}
                Some(element) => copy.append(&self.copy_tree(&element, visible_area)),
                None => copy.append(&child.unchecked_ref::<Element>().shallow_copy()),
            }
        }
    }

    /// Clones the visible children, and puts a few empty spacers in place of each run of the others.
    fn copy_visible(
        &mut self,
        original: &Element,
        copy: &Element,
        parts: &[Part],
        visible_area: Option<VisibleArea>,
    ) {
        self.pruned.push(original);
        // A table's column widths depend on all of its rows, so leaving rows out affects the whole table.
        if let Some(table) = original.closest(&|outer| !outer.css_is("display", ROWS)) {
            self.pruned.push(&table);
        }
        let mut follows_visible = false;
        for part in parts {
            match part {
                Part::Visible(child) => {
                    let child_copy = self.copy_tree(child, visible_area);
                    if !follows_visible {
                        keep_number(child, &child_copy);
                        self.after_gaps.push(child);
                    }
                    copy.append(&child_copy);
                }
                Part::Hidden(first, count) => {
                    for _ in 0..(count - 1) % STRIPE_PERIOD + 1 {
                        copy.append(&spacer(first, original));
                    }
                }
            }
            follows_visible = matches!(part, Part::Visible(_));
        }
    }
}

/// An invisible stand-in for `child`, which keeps the scroll size of the copy of `parent`.
fn spacer(child: &Element, parent: &Element) -> Element {
    let spacer =
        if child.is_tag("li tr dt dd p") { child.create_named(&child.tag()) } else { child.create("div") };
    let (offset, native) = (parent.scroll_offset(), parent.native());
    spacer.force_styles(
        "all:unset;position:absolute;visibility:hidden;left:@px;top:@px;width:@px;height:@px",
        &[
            min(offset.x, 0.0),
            min(offset.y, 0.0),
            // A width that was rounded up would bring a scrollbar.
            f64::from(native.scroll_width() - 1),
            native.scroll_height().into(),
        ],
    );
    spacer
}

fn copy_element(original: &Element) -> Element {
    // Cloning a custom element would run its code, so a plain element shows its rendered content instead.
    let tag = original.tag();
    let registry = original.window().unchecked_ref::<WindowExt>().custom_elements();
    // A canvas keeps its box when it is inline, as embedded content does.
    let is_picture = original.is_tag(EMBEDDED) || tag.is("img") && is_loaded_blob(original);
    let is_active = is_picture || registry.is_some_and(|registry| registry.get(&tag).is_some());
    let stands_in = is_active || original.has_attribute("is") || original.shadow_root().is_some();
    let copy = if is_active {
        original.create(if is_picture { "canvas" } else { "div" })
    } else if stands_in {
        original.create_named(&tag)
    } else {
        original.shallow_copy()
    };
    for name in original.attribute_names().iter() {
        // Hyphenated SVG attributes that are also CSS properties, such as `stroke-width`, are kept.
        if name.matches(DROPPED_ATTRIBUTES)
            && (original.is_html() || !original.computed().get_named(&name).is_truthy())
        {
            copy.extras().remove_attribute(&name);
        } else if stands_in && !name.is("style") {
            // The HTML parser accepts names on which `setAttribute` throws, such as `[value]`.
            let _ = copy
                .extras()
                .set_attribute(&name, &original.extras().get_attribute(&name).unwrap_or_default());
        }
    }
    if frame_space::frame_around(original).is_some() && copy.is_tag("img") {
        // The preview is in the outer page, which would resolve a relative URL against its own address.
        copy.remove_attribute("srcset");
        copy.set_attribute_text("src", &original.extras().current_src());
    }
    if original.is_tag("input select textarea button fieldset output") {
        // With no form owner, a copy is not among a form's elements and cannot block a submit.
        copy.set_attribute("form", "");
    }
    copy
}

/// Whether an image has loaded from a `blob:` URL. The URL may have been revoked since, so a clone could fail
/// to load it.
fn is_loaded_blob(image: &Element) -> bool {
    image.matches("[src^='blob:']") && image.unchecked_ref::<HtmlImageElement>().natural_width() > 0
}

/// Numbers the copy of an item of an `<ol>`, which lacks the items before it.
fn keep_number(item: &Element, copy: &Element) {
    let Some(list) = item.parent_node().filter(|_| item.matches("ol>li:not([value])")) else { return };
    let (items, start) = (list.children(), list.unchecked_ref::<HtmlOListElement>().start());
    let nth = items.index_of(item, 0);
    let top = if list.has_attribute("start") { start } else { items.length() as i32 };
    copy.unchecked_ref::<HtmlLiElement>().set_value(if list.has_attribute("reversed") {
        top - nth
    } else {
        start + nth
    });
}

/// Puts the copy of a shape in an `<svg>` that shows just that shape, as it is on screen.
fn wrap_in_svg(shape: &Element, svg: &Element, copy: &Element) -> Element {
    let made = svg.document().create_element_ns(Some("http://www.w3.org/2000/svg"), "svg").or_report();
    let Some(frame) = made.map(JsCast::unchecked_into::<Element>) else { return copy.clone() };
    let rect = shape.own_rect();
    let view = Text::numbers("@ @ @ @", &[rect.x.start, rect.y.start, rect.x.size(), rect.y.size()]);
    frame.set_attribute_text("viewBox", &view);
    frame.set_styles("overflow:visible", &[]);
    // Only a rendered shape has a screen matrix.
    if let Some(Affine { x_axis, y_axis, origin }) =
        rect.exists().then(|| transforms::svg_matrix(shape, "getScreenCTM")).flatten()
    {
        copy.set_styles(
            "transform:matrix(@,@,@,@,@,@);transform-origin:0 0;transform-box:view-box",
            &[x_axis.x, x_axis.y, y_axis.x, y_axis.y, origin.x, origin.y],
        );
    }
    frame.append(copy);
    frame
}
