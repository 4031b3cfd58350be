//! An item's box as CSS has it: reading that, and writing it.
//!
//! The box is that of the layout, so no transform of a hover effect or an entry animation is in it.

use super::inline::{Inline, PLACING};
use crate::{
    core::{
        canvas::pose::Pose,
        gather::Gather,
        geometry::{Axis, Point, round},
    },
    dom::{animation, element::Element, measure, style::Style, transforms, tree, value::OrReport},
};
use js_sys::Set;
use std::rc::Rc;

/// Whether its `left` and `top` say where it is.
pub fn is_positioned(item: &Element) -> bool {
    item.css_is("position", "absolute fixed")
}

fn pair(style: &Style, [across, down]: [&str; 2]) -> Point {
    Point::new(style.get(across).pixels(), style.get(down).pixels())
}

/// How much larger the border box is than `width` and `height` say.
pub fn frame_of(style: &Style) -> Point {
    const PARTS: [[&str; 2]; 4] = [
        ["padding-left", "padding-top"],
        ["padding-right", "padding-bottom"],
        ["border-left-width", "border-top-width"],
        ["border-right-width", "border-bottom-width"],
    ];
    let parts = if style.is("box-sizing", "border-box") { &[][..] } else { &PARTS };
    parts.iter().fold(Point::ZERO, |sum, names| sum + pair(style, *names))
}

fn margin_of(style: &Style) -> Point {
    pair(style, ["margin-left", "margin-top"])
}

/// Where its `right` puts an item of this `width`, in a block that runs from right to left. There `right` wins over `left`,
/// and yet the computed `left` stays as it was given.
fn left_by_right(item: &Element, style: &Style, width: f64) -> Option<f64> {
    (item.parent()?.css_is("direction", "rtl") && style.is("grid-column-start", "auto")).then_some(())?;
    let block = measure::containing_block(item).or_else(|| item.self_and_ancestors().last())?;
    let room = f64::from(block.native().client_width()) * transforms::zoom(&block) / transforms::zoom(item);
    (room > 0.0 && block.css_is("direction", "rtl"))
        .then(|| room - style.get("right").pixels() - style.get("margin-right").pixels() - width)
}

pub fn read(item: &Element) -> Pose {
    let (style, native, whole) = (item.computed(), item.native(), item.offset_size());
    // The offset size is in whole pixels. The computed one leaves out a scrollbar, and an inline element has none.
    let exact = pair(&style, ["width", "height"]) + frame_of(&style);
    let length =
        |exact: f64, whole: f64| if whole > 0.0 && (exact - whole).abs() >= 1.0 { whole } else { exact };
    let size = Point::new(length(exact.x, whole.x), length(exact.y, whole.y));
    let corner = if style.is("position", "absolute fixed") {
        let given = pair(&style, ["left", "top"]) + margin_of(&style);
        let left = left_by_right(item, &style, size.x).filter(|left| (left - given.x).abs() >= 1.0);
        Point::new(left.unwrap_or(given.x), given.y)
    } else {
        Point::new(native.offset_left().into(), native.offset_top().into())
    };
    Pose { corner, size, angle: style.get("rotate").pixels() }.tidied()
}

/// The same, without what a hover effect, an animation or a rule for `[data-dragging]` adds to the angle.
pub fn read_at_rest(item: &Element) -> Pose {
    let (pose, inline) = (read(item), item.style().get("rotate"));
    if inline.matches(r"^[-\d.]+deg$") {
        return Pose { angle: inline.pixels(), ..pose }.tidied();
    }
    // A second custom element would run the host's code.
    if item.css_is_unset_or("rotate", "none") || item.tag().contains("-") {
        return pose;
    }
    // A hover cannot be switched off, so the browser is asked about a twin in the same place among its siblings.
    let twin = item.create_named(&item.tag());
    for name in item
        .attribute_names()
        .iter()
        .filter(|name| name.matches("^(id|class|(data|aria)-(?!dragging)[\\w-]+)$"))
    {
        let _ = twin.extras().set_attribute(&name, &item.extras().get_attribute(&name).unwrap_or_default());
    }
    twin.style().extras().set_css_text(&item.style().extras().css_text());
    twin.force_styles("display:none", &[]);
    tree::mark_as_own(&twin);
    item.native().before_with_node_1(twin.node()).or_report();
    let angle = twin.css_pixels("rotate");
    twin.remove();
    Pose { angle, ..pose }.tidied()
}

/// Whether `width` or `height` on this axis gives way to the item's `flex`.
pub fn flexes_along(item: &Element, axis: Axis) -> bool {
    let is_main_axis = |parent: Element| {
        let style = measure::layout_root(&parent).computed();
        style.get("display").contains("flex")
            && style.get("flex-direction").contains("column") == (axis == Axis::Y)
    };
    !is_positioned(item) && item.parent().is_some_and(is_main_axis)
}

/// A way to bring an item nearer to its box.
#[derive(Clone, Copy)]
enum Remedy {
    Angle,
    Size(Axis),
    Flex,
    Corner(Axis),
    /// `right` and `bottom` would stretch an item that has been given a `left` and a `top`, or win over those.
    FarSide(Axis),
}

/// In this order, so that a height which follows the width, or a panel that is held by its `right`, stays as it is.
const REMEDIES: [Remedy; 14] = {
    use {Axis::*, Remedy::*};
    [
        Angle,
        Size(X),
        Flex,
        Size(Y),
        Flex,
        Corner(X),
        Corner(Y),
        FarSide(X),
        FarSide(Y),
        Size(X),
        Size(Y),
        Corner(X),
        Corner(Y),
        Angle,
    ]
};

impl Remedy {
    /// The declaration, and the number in it, that would take `item` from its pose `now` towards `to`.
    fn prescribe(self, item: &Element, now: &Pose, to: &Pose) -> Option<(&'static str, f64)> {
        let differs = |axis: Axis, now: Point, to: Point| (now.on(axis) - to.on(axis)).abs() > 0.05;
        let is_missized = |axis| differs(axis, now.size, to.size);
        let is_misplaced = |axis| differs(axis, now.corner, to.corner);
        match self {
            Self::Angle => (!now.has_angle_of(to)).then_some(("rotate:@deg", to.angle)),
            Self::Size(axis) => is_missized(axis).then(|| {
                (["width:@px", "height:@px"][axis as usize], (to.size - frame_of(&item.computed())).on(axis))
            }),
            Self::Flex => Axis::BOTH
                .into_iter()
                .any(|axis| is_missized(axis) && flexes_along(item, axis))
                .then_some(("flex-basis:auto;flex-grow:0", 0.0)),
            Self::Corner(axis) => (is_misplaced(axis) && is_positioned(item)).then(|| {
                (["left:@px", "top:@px"][axis as usize], (to.corner - margin_of(&item.computed())).on(axis))
            }),
            Self::FarSide(axis) => ((is_misplaced(axis) || is_missized(axis)) && is_positioned(item))
                .then_some((["right:auto", "bottom:auto"][axis as usize], 0.0)),
        }
    }
}

/// Gives each item its pose, by as few declarations as will do. All are read before any is written, so that the browser lays
/// out once a round. Unless it `turns` them, their angles are left to the page. Returns the inline styles that they had.
pub fn write(container: &Element, items: &[(Element, Pose)], turns: bool) -> Vec<Rc<Inline>> {
    let read_all = || -> Vec<Pose> {
        let pose = |(item, to): &(Element, Pose)| {
            let now = read(item);
            if turns { now } else { Pose { angle: to.angle, ..now } }
        };
        items.iter().map(pose).gather()
    };
    let elements = items.iter().map(|(item, _)| item.clone()).gather();
    let before = elements.iter().map(Inline::of).gather();
    for priority in ["", "important"] {
        let mut poses = read_all();
        for remedy in REMEDIES {
            let needed = items
                .iter()
                .zip(&poses)
                .filter_map(|((item, to), now)| Some((item, remedy.prescribe(item, now, to)?)))
                .gather();
            for (item, (declaration, number)) in &needed {
                item.style().declare(declaration, &[round(number * 100.0) / 100.0], priority);
            }
            if !needed.is_empty() {
                skip_transitions(container, &elements);
                poses = read_all();
            }
        }
        let missed = (0..items.len()).filter(|nth| !poses[*nth].is_near(&items[*nth].1)).gather();
        if missed.is_empty() || priority == "important" {
            break;
        }
        // WebKit does not restyle for a change of priority alone.
        missed.into_iter().for_each(|nth| before[nth].restore(&elements[nth]));
        skip_transitions(container, &elements);
    }
    before
}

/// The items have been seen to move already, and would otherwise jump back to slide.
pub fn skip_transitions(container: &Element, items: &[Element]) {
    let set = Set::new_typed();
    items.iter().for_each(|item| _ = set.add(item));
    animation::skip_new(container, &set, PLACING);
}
