//! Making a copy look like its source, away from the ancestors that styled it.

use super::{PreviewOptions, replica::Replica};
use crate::{
    core::geometry::{Point, Rect},
    dom::{
        node::{Node, Style},
        value::{Value, array, builtin, fill, fill_numbers, object, text},
    },
};

/// What an element looks like inside its own box.
const LOOK: &str = "display color font-family font-size font-weight font-style font-variant line-height letter-spacing \
    text-align text-transform text-decoration text-indent text-overflow text-shadow white-space overflow-wrap word-break \
    direction writing-mode color-scheme accent-color appearance background border-top border-right border-bottom \
    border-left border-radius border-collapse border-spacing box-shadow outline outline-offset padding overflow \
    flex-flow align-items align-content justify-content justify-items gap grid-template-columns grid-template-rows \
    grid-template-areas grid-auto-flow list-style -webkit-line-clamp -webkit-box-orient object-fit object-position \
    filter clip-path mask fill stroke stroke-width stroke-linecap stroke-linejoin stroke-dasharray text-anchor";
/// How an element sits in its parent. The preview's own box is placed by the preview.
const PLACEMENT: &str = "position inset float box-sizing margin flex order align-self justify-self grid-area \
    vertical-align min-width max-width width height transform transform-origin translate rotate scale opacity \
    visibility z-index";
/// Comparing styles costs time for each element, so a huge source is only matched this far.
const MOST_ELEMENTS: usize = 300;
const TRANSPARENT: &str = "rgba(0, 0, 0, 0)";

/// The source's size before transforms and zoom.
pub fn layout_size(source: &Node, drawn: &Rect) -> Point {
    let rounded = Point::new(source.number("offsetWidth"), source.number("offsetHeight"));
    if rounded.x > 0.0 && !(rounded - drawn.size()).shorter_than(1.0) { rounded } else { drawn.size() }
}

/// Styles a replica that is on the page like `source`. A `managed` one is opaque and is not an item.
pub fn imitate(replica: &Replica, source: &Node, size: Point, options: &PreviewOptions, managed: bool) {
    let root = &replica.root;
    let (look, placement) = (text(LOOK).split(" "), text(PLACEMENT).split(" "));
    let root_look = untouched_by_classes(root, &options.classes, &look);
    root.set_styles(
        "width:@px;height:@px;min-width:0;min-height:0;max-width:none;max-height:none;margin:0;box-sizing:border-box",
        &[size.x, size.y],
    );
    if managed {
        replica.pairs.iter().for_each(|(_, copy)| copy.remove_attribute("data-kind"));
    }
    // With no layout (jsdom) there is nothing to compare.
    let compared = if size == Point::ZERO || !source.has("animate") { 0 } else { MOST_ELEMENTS };
    for (original, copy) in replica.pairs.iter().take(compared) {
        let from = original.computed();
        copy_differences(&from, copy, if original == source { &root_look } else { &look });
        if original != source {
            copy_differences(&from, copy, &placement);
        }
        imitate_pseudo(original, copy, "::before", "prepend");
        imitate_pseudo(original, copy, "::after", "append");
    }
    if source.css("display").is("table-row") {
        keep_columns(source, root);
    }
    for (original, copy) in replica.pairs.iter().take(compared) {
        copy.set("scrollTop", &original.get("scrollTop"));
        copy.set("scrollLeft", &original.get("scrollLeft"));
    }
    paint_background(root, source, managed);
    for name in options.copied_styles.items() {
        root.set_style(&name, &source.computed().read_named(&name));
    }
    // Entry animations would play again, and the styles just set would transition.
    for animation in root.invoke("getAnimations", &[&object().with_flag("subtree", true)]).items() {
        animation.run("cancel");
    }
}

/// The transform that gives `root` the turn and the size on screen that `source` has.
pub fn shape(root: &Node, source: &Node, drawn: &Rect, layout_size: Point) -> Value {
    let own = source.css("transform");
    let is_turned = own.mentions("matrix") && !own.mentions("(1, 0, 0, 1,");
    if !source.has("offsetWidth") || (!is_turned && layout_size == drawn.size()) {
        if root.css("translate").mentions("px") {
            root.set_styles("translate:none", &[]);
        }
        return text("");
    }
    root.set_styles("transform-origin:50% 50%;translate:none;rotate:none;scale:none", &[]);
    // The matrix's own movement is left out: the preview is placed by its centre.
    let linear = own.split(",").invoke("slice", &[&text("0"), &text("4")]);
    let turn =
        if is_turned && own.mentions("matrix(") { fill("@,0,0)", &[&linear]) } else { text("scale(1)") };
    root.set_style(&text("transform"), &turn);
    let turned = root.rect().size();
    fill(
        "@@",
        &[&fill_numbers(" scale(@,@) ", &[drawn.x.size() / turned.x, drawn.y.size() / turned.y]), &turn],
    )
}

/// Those of `names` that the host's `classes` leave alone. The classes decide the rest.
fn untouched_by_classes(root: &Node, classes: &Value, names: &Value) -> Value {
    if classes.get("0").is_falsy() {
        return names.clone();
    }
    let (style, plain, untouched) = (root.computed(), array(), array());
    names.items().for_each(|name| plain.push(&style.read_named(&name)));
    let own = root.get("classList").get("value");
    root.get("classList").set("value", &fill("@ @", &[&own, &classes.invoke("join", &[&text(" ")])]));
    for (name, plain) in names.items().zip(plain.items()) {
        if style.read_named(&name) == plain {
            untouched.push(&name);
        }
    }
    root.get("classList").set("value", &own);
    untouched
}

fn copy_differences(from: &Style, copy: &Node, names: &Value) {
    // All is read before anything is written, so that the browser works out styles once.
    let (now, differing) = (copy.computed(), array());
    for name in names.items().filter(|name| from.read_named(name) != now.read_named(name)) {
        differing.push(&name);
    }
    for name in differing.items() {
        copy.set_style(&name, &from.read_named(&name));
    }
}

/// Inline styles cannot reach a pseudo-element, so one that the copy has lost becomes a span.
fn imitate_pseudo(original: &Node, copy: &Node, pseudo: &str, insert: &str) {
    let from = original.computed_for(&text(pseudo));
    let content = from.read("content");
    if content.mentions("\"") && !copy.computed_for(&text(pseudo)).read("content").mentions("\"") {
        let span = copy.create("span");
        span.set("textContent", &builtin("JSON", "parse", &[&content]));
        copy.invoke(insert, &[&span]);
        copy_differences(&from, &span, &fill("@ @", &[&text(LOOK), &text(PLACEMENT)]).split(" "));
    }
}

/// A row out of its table has no columns, so each cell is given the box that it had.
fn keep_columns(row: &Node, copy: &Node) {
    let spacing =
        if row.css("border-collapse").is("collapse") { 0.0 } else { row.css_pixels("border-spacing") };
    copy.set_styles("display:flex;gap:@px;border-width:0", &[spacing]);
    let scale = row.scale();
    for (cell, copy) in row.get("children").items().zip(copy.get("children").items()) {
        if let (Some(cell), Some(copy)) = (cell.into_element(), copy.into_element()) {
            copy.set_styles(
                "flex:none;box-sizing:border-box;height:auto;width:@px",
                &[cell.rect().x.size() / scale],
            );
            if cell.css("vertical-align").is("middle") {
                copy.set_styles("align-content:center", &[]);
            }
        }
    }
}

fn paint_background(root: &Node, source: &Node, opaque: bool) {
    let name = "background-color";
    // Text with nothing behind it cannot be read over other text. Pictures keep their outline.
    let borrows = opaque && source.has("click") && !source.is_tag("img canvas") && source.has("textContent");
    let painted =
        if borrows { source.closest(&|node| !node.css(name).is(TRANSPARENT)) } else { Some(source.clone()) };
    root.set_style(&text(name), &painted.map_or_else(|| text("Canvas"), |node| node.css(name)));
}
