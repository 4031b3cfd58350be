//! Making a copy look like its source, away from the ancestors that styled it.

use super::{PreviewOptions, add_classes, pseudo, replica::Replica};
use crate::{
    core::geometry::{Point, Rect},
    dom::{
        animation::{can_animate, cancel_all},
        element::Element,
        measure,
        scroller::instantly,
        style::Style,
        text::{Text, words},
        tree::PREVIEW,
    },
};
use js_sys::Array;

/// What an element looks like inside its own box.
const LOOK: &str = "display color font-family font-size font-weight font-style font-variant line-height letter-spacing \
    text-align text-transform text-decoration text-indent text-overflow text-shadow white-space overflow-wrap word-break \
    direction writing-mode color-scheme accent-color appearance background border-top border-right border-bottom \
    border-left border-radius border-collapse border-spacing box-shadow outline outline-offset padding overflow \
    flex-flow align-items align-content justify-content justify-items gap grid-template-columns grid-template-rows \
    grid-template-areas grid-auto-flow list-style -webkit-line-clamp -webkit-box-orient object-fit object-position \
    filter clip-path mask fill stroke stroke-width stroke-linecap stroke-linejoin stroke-dasharray text-anchor \
    fill-opacity stroke-opacity dominant-baseline font-stretch font-variation-settings word-spacing columns table-layout";
/// How an element sits in its parent. The preview's own box is placed by the preview.
const PLACEMENT: &str = "position inset float box-sizing margin flex order align-self justify-self grid-area \
    vertical-align min-width max-width width height transform transform-origin translate rotate scale opacity \
    visibility z-index";
/// Comparing styles costs time for each element, so a huge source is only matched this far.
const MOST_ELEMENTS: usize = 300;
const SIZE: &str = "left:0;top:0;width:@px;height:@px;min-width:0;min-height:0;max-width:none;max-height:none;box-sizing:border-box";
const TRANSPARENT: &str = "rgba(0, 0, 0, 0)";

/// The source's size before transforms and zoom.
pub fn layout_size(source: &Element, drawn: &Rect) -> Point {
    let rounded = source.offset_size();
    let is_resized = rounded.x > 0.0 && !(rounded - drawn.size()).shorter_than(1.0);
    // A width that was rounded down would wrap text that just fitted.
    if is_resized { rounded + Point::new(0.5, 0.0) } else { drawn.size() }
}

/// Styles a replica that is on the page like `source`. A managed one is opaque and is not an item.
pub fn imitate(replica: &Replica, source: &Element, size: Point, options: &PreviewOptions, is_managed: bool) {
    let root = &replica.root;
    set_size(root, size);
    if is_managed {
        replica.pairs.iter().for_each(|(_, copy)| copy.remove_attribute("data-kind"));
    }
    // With no layout (jsdom) there is nothing to compare.
    let compared = if size == Point::ZERO || !can_animate(source) { 0 } else { MOST_ELEMENTS };
    let (look, placement) = (words(LOOK), words(PLACEMENT));
    for (original, copy) in replica.pairs.iter().take(compared) {
        let from = original.computed();
        if original == source {
            // Custom properties reach what inline styles cannot: pseudo-elements, and all that is not compared.
            copy_differences(&from, copy, &from.variables());
            let lost = differences(&from, copy, &look);
            copy_styles(&from, copy, &left_by_host(copy, &options.classes, &lost));
        } else {
            copy_differences(&from, copy, &look);
            copy_differences(&from, copy, &placement);
        }
        for side in [pseudo::Side::Before, pseudo::Side::After] {
            if let Some((span, from)) = pseudo::restore(original, copy, side) {
                copy_differences(&from, &span, &look.concat(&placement).concat(&words("content")));
            }
        }
    }
    if source.css_is("display", "table-row") {
        keep_columns(source, root);
    }
    for (original, copy) in replica.pairs.iter().take(compared) {
        let offset = original.scroll_offset();
        if offset != Point::ZERO {
            copy.members().scroll_to_with_scroll_to_options(&instantly(offset));
        }
    }
    paint_background(root, source, is_managed);
    copy_styles(&source.computed(), root, &options.copied_styles);
    // Entry animations would play again, and the styles just set would transition.
    cancel_all(root);
}

fn set_size(root: &Element, size: Point) {
    root.set_styles(SIZE, &[size.x, size.y]);
    // Forced only if the source's classes win, so that the host's own class can still resize a preview.
    let is_displaced = root.css_pixels("left") != 0.0 || root.css_pixels("top") != 0.0;
    if is_displaced || !(layout_size(root, &root.rect()) - size).shorter_than(1.5) {
        root.force_styles(SIZE, &[size.x, size.y]);
    }
}

/// Those of `names` that the host's rules for previews leave alone. The rules decide the rest.
fn left_by_host(root: &Element, classes: &Text, names: &Array<Text>) -> Array<Text> {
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

/// All is read before anything is written, so that the browser works out styles once.
fn copy_differences(from: &Style, copy: &Element, names: &Array<Text>) {
    copy_styles(from, copy, &differences(from, copy, names));
}

fn differences(from: &Style, copy: &Element, names: &Array<Text>) -> Array<Text> {
    let (now, differing) = (copy.computed(), Array::new_typed());
    for name in names.iter().filter(|name| from.get_named(name) != now.get_named(name)) {
        differing.push(&name);
    }
    differing
}

fn copy_styles(from: &Style, copy: &Element, names: &Array<Text>) {
    let style = copy.style();
    for name in names.iter() {
        style.set_named(&name, &from.get_named(&name));
    }
}

/// A row out of its table has no columns, so each cell is given the box that it had.
fn keep_columns(row: &Element, copy: &Element) {
    let spacing =
        if row.css_is("border-collapse", "collapse") { 0.0 } else { row.css_pixels("border-spacing") };
    copy.set_styles("display:flex;gap:@px;border-width:0", &[spacing]);
    let scale = measure::scale(row).x;
    for (cell, copy) in row.children().iter().zip(copy.children().iter()) {
        copy.set_styles(
            "flex:none;box-sizing:border-box;height:auto;width:@px",
            &[cell.rect().x.size() / scale],
        );
        if cell.css_is("vertical-align", "middle") {
            copy.set_styles("align-content:center", &[]);
        }
    }
}

fn paint_background(root: &Element, source: &Element, is_opaque: bool) {
    let name = "background-color";
    // Text with nothing behind it cannot be read over other text. Pictures keep their outline.
    let borrows = is_opaque && source.is_html() && !source.is_tag("img canvas") && source.text().is_truthy();
    let painted = if borrows {
        source.closest(&|outer| !outer.css(name).is(TRANSPARENT))
    } else {
        Some(source.clone())
    };
    root.style().set(name, &painted.map_or_else(|| "Canvas".into(), |painted| painted.css(name)));
}
