//! Making a copy look like its source, away from the ancestors that styled it.

use super::{ATTRIBUTE, PreviewOptions, replica::Replica};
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
pub fn layout_size(source: &Node, drawn: &Rect) -> Point {
    let rounded = Point::new(source.number("offsetWidth"), source.number("offsetHeight"));
    let is_resized = rounded.x > 0.0 && !(rounded - drawn.size()).shorter_than(1.0);
    // A width that was rounded down would wrap text that just fitted.
    if is_resized { rounded + Point::new(0.5, 0.0) } else { drawn.size() }
}

/// Styles a replica that is on the page like `source`. A `managed` one is opaque and is not an item.
pub fn imitate(replica: &Replica, source: &Node, size: Point, options: &PreviewOptions, managed: bool) {
    let root = &replica.root;
    let (look, placement) = (text(LOOK).split(" "), text(PLACEMENT).split(" "));
    root.set_styles(SIZE, &[size.x, size.y]);
    // Forced only if the source's classes win, so that the host's own class can still resize a preview.
    let is_displaced = root.css_pixels("left") != 0.0 || root.css_pixels("top") != 0.0;
    if is_displaced || !(layout_size(root, &root.rect()) - size).shorter_than(1.5) {
        root.force_styles(SIZE, &[size.x, size.y]);
    }
    if managed {
        replica.pairs.iter().for_each(|(_, copy)| copy.remove_attribute("data-kind"));
    }
    // With no layout (jsdom) there is nothing to compare.
    let compared = if size == Point::ZERO || !source.has("animate") { 0 } else { MOST_ELEMENTS };
    for (original, copy) in replica.pairs.iter().take(compared) {
        let from = original.computed();
        if original == source {
            // Custom properties reach what inline styles cannot: pseudo-elements, and all that is not compared.
            // Browsers list them last.
            let variables = array();
            let names = (0..from.length()).rev().map(|index| from.at(index));
            names.take_while(|name| name.mentions("--")).for_each(|name| variables.push(&name));
            copy_differences(&from, copy, &variables);
            let lost = differences(&from, copy, &look);
            copy_styles(&from, copy, &left_by_host(copy, &options.classes, &lost));
        } else {
            copy_differences(&from, copy, &look);
            copy_differences(&from, copy, &placement);
        }
        imitate_pseudo(original, copy, "::before", "prepend");
        imitate_pseudo(original, copy, "::after", "append");
    }
    if source.css("display").is("table-row") {
        keep_columns(source, root);
    }
    let is_scrolled = |pair: &&(Node, Node)| pair.0.has("scrollLeft") || pair.0.has("scrollTop");
    for (original, copy) in replica.pairs.iter().take(compared).filter(is_scrolled) {
        let offset =
            object().with("left", &original.get("scrollLeft")).with("top", &original.get("scrollTop"));
        copy.invoke("scrollTo", &[&offset.with_text("behavior", "instant")]);
    }
    paint_background(root, source, managed);
    copy_styles(&source.computed(), root, &options.copied_styles);
    // Entry animations would play again, and the styles just set would transition.
    for animation in root.invoke("getAnimations", &[&object().with_flag("subtree", true)]).items() {
        animation.run("cancel");
    }
}

/// The transform that gives `root` the turn and the size on screen that `source` has.
pub fn shape(root: &Node, source: &Node, drawn: &Rect, layout_size: Point) -> Value {
    if !root.css("translate").is_one_of(" none") {
        root.set_styles("translate:none", &[]);
    }
    if !source.has("offsetWidth") {
        return text("");
    }
    // The browser multiplies the transforms of the source and of all around it.
    let mut all = text("scale(1)");
    for node in source.lineage() {
        for (name, template) in [("transform", "@ @"), ("rotate", "rotate(@) @")] {
            let value = node.css(name);
            if !value.is_one_of(" none") {
                all = fill(template, &[&value, &all]);
            }
        }
    }
    root.set_style(&text("transform"), &all);
    let matrix = root.css("transform");
    let is_turned = matrix.mentions("matrix(") && !matrix.mentions("(1, 0, 0, 1,");
    if !is_turned && layout_size == drawn.size() {
        return text("");
    }
    root.set_styles("transform-origin:50% 50%;rotate:none;scale:none", &[]);
    // The matrix's own movement is left out: the preview is placed by its centre.
    let linear = matrix.split(",").invoke("slice", &[&text("0"), &text("4")]);
    let turn = if is_turned { fill("@,0,0)", &[&linear]) } else { text("scale(1)") };
    root.set_style(&text("transform"), &turn);
    let turned = root.rect().size();
    fill(
        "@@",
        &[&fill_numbers(" scale(@,@) ", &[drawn.x.size() / turned.x, drawn.y.size() / turned.y]), &turn],
    )
}

/// Turns a `rotate` or `scale` that the host's class added into a transform, as they would bend the preview's path.
pub fn take_flourish(root: &Node, source: &Node) -> Value {
    [("rotate", "@ rotate(@)"), ("scale", "@ scale(@)")].iter().fold(
        text(""),
        |flourish, (name, template)| {
            let value = root.css(name);
            if value.is_one_of(" none") || value == source.css(name) {
                return flourish;
            }
            root.set_style(&text(name), &text("none"));
            fill(template, &[&flourish, &value.split(" ")])
        },
    )
}

/// Those of `names` that the host's rules for previews leave alone. The rules decide the rest.
fn left_by_host(root: &Node, classes: &Value, names: &Value) -> Value {
    if names.length() == 0 {
        return names.clone();
    }
    let (style, plain, untouched) = (root.computed(), array(), array());
    names.items().for_each(|name| plain.push(&style.read_named(&name)));
    let (own, plain_colour) = (root.get("classList").get("value"), style.read("color"));
    root.get("classList").set("value", &fill("@ @", &[&own, &classes.invoke("join", &[&text(" ")])]));
    root.set_attribute(ATTRIBUTE, "");
    for (name, plain) in names.items().zip(plain.items()) {
        let ruled = style.read_named(&name);
        // Borders and outlines follow a new `color` without any rule having named them.
        let only_recoloured = || ruled.invoke("replaceAll", &[&style.read("color"), &plain_colour]) == plain;
        if ruled == plain || (!name.is("color") && only_recoloured()) {
            untouched.push(&name);
        }
    }
    root.get("classList").set("value", &own);
    root.remove_attribute(ATTRIBUTE);
    untouched
}

/// All is read before anything is written, so that the browser works out styles once.
fn copy_differences(from: &Style, copy: &Node, names: &Value) {
    copy_styles(from, copy, &differences(from, copy, names));
}

fn differences(from: &Style, copy: &Node, names: &Value) -> Value {
    let (now, differing) = (copy.computed(), array());
    for name in names.items().filter(|name| from.read_named(name) != now.read_named(name)) {
        differing.push(&name);
    }
    differing
}

fn copy_styles(from: &Style, copy: &Node, names: &Value) {
    for name in names.items() {
        copy.set_style(&name, &from.read_named(&name));
    }
}

/// Inline styles cannot reach a pseudo-element, so one that the copy has lost becomes a span.
fn imitate_pseudo(original: &Node, copy: &Node, pseudo: &str, insert: &str) {
    let from = original.computed_for(&text(pseudo));
    let exists = |style: &Style| !style.read("content").is_one_of(" none normal");
    if exists(&from) && !exists(&copy.computed_for(&text(pseudo))) {
        let span = copy.create("span");
        append_content(&span, &from.read("content"), original);
        copy.invoke(insert, &[&span]);
        copy_differences(&from, &span, &fill("@ @ content", &[&text(LOOK), &text(PLACEMENT)]).split(" "));
    }
}

/// Appends the text of a `content` value, up to any image, counter or alternative text.
fn append_content(span: &Node, content: &Value, original: &Node) {
    let unescaped = content.split("\\\"").invoke("join", &[&text("\\u0022")]);
    for (index, part) in unescaped.split("\"").items().enumerate() {
        let piece = if index % 2 == 1 {
            builtin("JSON", "parse", &[&fill("\"@\"", &[&part])])
        } else if part.mentions("attr(") {
            // Firefox leaves this unresolved.
            original.invoke("getAttribute", &[&part.split("(").get("1").split(")").get("0")])
        } else if part.run("trim").is_truthy() {
            return;
        } else {
            continue;
        };
        if piece.is_truthy() {
            span.append(&piece);
        }
    }
}

/// A row out of its table has no columns, so each cell is given the box that it had.
fn keep_columns(row: &Node, copy: &Node) {
    let spacing =
        if row.css("border-collapse").is("collapse") { 0.0 } else { row.css_pixels("border-spacing") };
    copy.set_styles("display:flex;gap:@px;border-width:0", &[spacing]);
    let scale = row.scale().x;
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
