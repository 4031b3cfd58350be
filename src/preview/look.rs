//! Makes a clone look like its source, although the clone is outside the ancestors that styled the source.

use super::{
    background, counters,
    inert_clone::{InertClone, ROWS},
    layout,
    options::{PreviewOptions, add_classes},
    pseudo,
};
use crate::{
    core::geometry::Point,
    dom::{
        animation::can_animate,
        element::Element,
        layer::Layer,
        scroller::scroll_to,
        style::Style,
        text::{Text, words},
        tree::PREVIEW,
    },
};
use js_sys::Array;

/// The properties that decide how an element looks inside its own box.
const LOOK: &str = "display color font-family font-size font-weight font-style font-variant line-height letter-spacing \
    text-align text-transform text-decoration text-indent text-overflow text-shadow white-space overflow-wrap word-break \
    direction writing-mode color-scheme accent-color appearance background border-top border-right border-bottom \
    border-left border-radius border-collapse border-spacing box-shadow outline outline-offset padding overflow \
    flex-flow align-items align-content justify-content justify-items gap grid-template-columns grid-template-rows \
    grid-template-areas grid-auto-flow list-style -webkit-line-clamp -webkit-box-orient object-fit object-position \
    filter clip-path mask fill stroke stroke-width stroke-linecap stroke-linejoin stroke-dasharray text-anchor \
    fill-opacity stroke-opacity dominant-baseline font-stretch font-variation-settings word-spacing columns table-layout \
    scrollbar-width";
/// The properties that decide how an element sits in its parent. They are not copied to the root, which the
/// preview positions.
const PLACEMENT: &str = "position float box-sizing flex order align-self justify-self grid-area vertical-align \
    min-width max-width rotate scale opacity visibility z-index";
/// The placement properties whose computed values need a layout.
const GEOMETRY: &str = "inset margin width height transform transform-origin translate";
/// Comparing styles takes time for each element, so only this many elements of a source are matched.
const MOST_ELEMENTS: usize = 300;

/// Gives the clone the styles that the source has from its ancestors and its place in the page.
pub fn copy(
    clone: &InertClone,
    layer: &mut Layer,
    source: &Element,
    size: Point,
    options: &PreviewOptions,
    is_managed: bool,
) {
    let root = &clone.root;
    if is_managed {
        clone.pairs.iter().for_each(|(_, copy)| copy.remove_attribute("data-kind"));
    }
    // With no layout (jsdom) there is nothing to compare.
    let most = if size == Point::ZERO || !can_animate(source) { 0 } else { MOST_ELEMENTS };
    let compared = &clone.pairs[..clone.pairs.len().min(most)];
    let inside = compared.get(1..).unwrap_or_default();
    let (look, geometry) = (words(LOOK), words(GEOMETRY));
    let placed_look = look.concat(&words(PLACEMENT));
    let (counting, mut counted) = (words(counters::PROPERTIES), Text::default());
    for (original, copy) in compared {
        let from = original.computed();
        if original == source {
            // Copying custom properties also styles what inline styles miss: pseudo-elements, and elements
            // and properties that are not compared.
            copy_differences(&from, copy, &from.variables());
            let lost = differences(&from, copy, &look);
            copy.style().copy_from(&from, &unset_by_host(copy, &options.classes, &lost));
        } else {
            copy_differences(&from, copy, &placed_look);
        }
        for side in [pseudo::Side::Before, pseudo::Side::After] {
            let from = side.of(original);
            if !pseudo::exists(&from) {
                continue;
            }
            let content = from.get("content");
            if content.matches(pseudo::COUNTER) {
                counted = Text::fill("@@", &[&counted, &content]);
            }
            if !pseudo::exists(&side.of(copy)) {
                let span = pseudo::restore(&from, original, copy, side, layer);
                copy_differences(
                    &from,
                    &span,
                    &placed_look.concat(&geometry).concat(&counting).concat(&words("content")),
                );
            }
        }
    }
    if counted.is_truthy() {
        for (original, copy) in compared {
            copy.style().copy_from(&original.computed(), &counting);
        }
        counters::resume(root, source, &counted);
        for (original, copy) in
            clone.pairs.iter().filter(|(original, _)| clone.after_gaps.includes(original, 0))
        {
            counters::set_after_gap(copy, original, &counted);
        }
    }
    // Each geometry change forces a new layout. So this comes after the other styles, when few differences
    // remain, and skips elements that will be pinned.
    for (original, copy) in inside {
        let holder = || original.parent()?.closest(&|outer| !outer.css_is("display", ROWS));
        if clone.pruned.length() == 0 || !holder().is_some_and(|holder| clone.pruned.includes(&holder, 0)) {
            copy_differences(&original.computed(), copy, &geometry);
        }
    }
    layout::keep_tracks(clone);
    for (original, copy) in inside {
        layout::drop_escaped_margin(original, copy, source);
    }
    for (original, copy) in &clone.pairs {
        let offset = original.scroll_offset();
        if offset != Point::ZERO {
            scroll_to(copy, offset);
        }
    }
    let layers = background::paint_base(root, source, is_managed);
    if layers.length() > 0 && unset_by_host(root, &options.classes, &words("background")).length() > 0 {
        background::paint_layers(root, source, &layers);
    }
}

/// The properties among `names` that the host's preview rules (`className` and `[data-drag-preview]`) do not
/// set.
fn unset_by_host(root: &Element, classes: &Text, names: &Array<Text>) -> Array<Text> {
    let (style, plain, untouched) = (root.computed(), Array::new_typed(), Array::new_typed());
    if names.length() == 0 {
        return untouched;
    }
    for name in names.iter() {
        plain.push(&style.get_named(&name));
    }
    let (own_classes, plain_colour) = (root.attribute("class"), style.get("color"));
    add_classes(root, classes);
    root.set_attribute(PREVIEW, "");
    for (name, plain) in names.iter().zip(plain.iter()) {
        let ruled = style.get_named(&name);
        // Borders and outlines follow a new `color` without any rule having named them.
        let only_recoloured = || ruled.replace_all(&style.get("color"), &plain_colour) == plain;
        if ruled == plain || (!name.is("color") && only_recoloured()) {
            untouched.push(&name);
        }
    }
    root.set_attribute_text("class", &own_classes.unwrap_or_default());
    root.remove_attribute(PREVIEW);
    untouched
}

/// Copies the properties that differ. All reads come before any write, so that the browser recalculates
/// styles once.
fn copy_differences(from: &Style, copy: &Element, names: &Array<Text>) {
    copy.style().copy_from(from, &differences(from, copy, names));
}

fn differences(from: &Style, copy: &Element, names: &Array<Text>) -> Array<Text> {
    let (now, differing) = (copy.computed(), Array::new_typed());
    for name in names.iter().filter(|name| from.get_named(name) != now.get_named(name)) {
        differing.push(&name);
    }
    differing
}
