//! Restores the layout that a source got from its ancestors, such as a table's column widths.

use super::inert_clone::{InertClone, ROWS};
use crate::{
    core::geometry::{Direction, Point, max},
    dom::{effects::StyleOverride, element::Element, measure},
};
use js_sys::Set;
use std::iter::successors;

/// Pins children at their original positions wherever the clone cannot lay them out. That is so in a part of
/// a table, a subgrid or a `display: contents` row, whose tracks belong to an ancestor, and in an element
/// that had children left out.
pub fn keep_tracks(clone: &InertClone) {
    let Some((source, root)) = clone.pairs.first() else { return };
    let (holders, mut frame) = (Set::<Element>::new_typed(), source);
    if source.css_is("display", "contents") {
        root.force_styles("display:block", &[]);
        holders.add(source);
    }
    for (original, copy) in clone.pairs.iter().filter(|(original, _)| clone.pruned.includes(original, 0)) {
        // A table whose cells are all absolutely positioned would lose its size and its border.
        copy.style().set("display", &original.css("display").replace("table$", "block"));
    }
    let mut hidden = None;
    for (original, copy) in &clone.pairs {
        let holder = original.parent().filter(|parent| holders.has(parent));
        let is_pruned = clone.pruned.includes(original, 0);
        if let Some(holder) = &holder {
            pin(original, copy, holder);
            frame = original;
        } else if is_pruned && original != source {
            keep_box(original, copy, frame);
        } else if frame != source {
            drop_escaped_margin(original, copy, frame);
        }
        let shares_tracks = (holder.is_some() || original == source) && leave_tracks(original, copy, source);
        if is_pruned || shares_tracks {
            holders.add(original);
        }
        if holders.size() == 0 && clone.pruned.length() == 0 {
            return;
        }
        // The clone is hidden meanwhile, or measuring each original would lay the clone out again.
        hidden.get_or_insert_with(|| StyleOverride::new(root, "display", "none"));
    }
}

/// Adjusts a copy for being outside its table or grid. Returns whether its children also depended on those
/// tracks.
fn leave_tracks(original: &Element, copy: &Element, source: &Element) -> bool {
    let display = original.css("display");
    if display.is("table-cell") {
        // A cell on its own is a block, which `vertical-align` does nothing for.
        let align = original.css("vertical-align").replace("middle", "center").replace("bottom", "end");
        copy.style().set("align-content", &align);
    }
    let is_row = display.is_one_of(ROWS);
    // A row's border is drawn only where borders collapse, and then between it and the other rows.
    if is_row && (original == source || !original.css_is("border-collapse", "collapse")) {
        copy.set_styles("border-width:0", &[]);
    }
    let is_subgrid = |axis| original.css(axis).contains("subgrid");
    is_row
        || display.contains("grid")
            && (is_subgrid("grid-template-columns") || is_subgrid("grid-template-rows"))
}

fn pin(child: &Element, copy: &Element, holder: &Element) {
    let border =
        |element: &Element| Point::new(element.css_pixels("border-left"), element.css_pixels("border-top"));
    // Collapsed borders lie half outside their cells.
    let is_shared = child.is_tag("td th") && child.css_is("border-collapse", "collapse");
    let rect = child.rect().grown(if is_shared { border(child) } else { Point::ZERO });
    let scale = measure::scale(holder);
    let inset = copy.parent_node().map_or(Point::ZERO, |parent| border(&parent)) - holder.scroll_offset();
    let (start, size) =
        ((rect.origin() - measure::bounds(holder).origin()).over(scale) - inset, rect.size().over(scale));
    // Pinning positions every child, so one that was already positioned, such as a sticky heading, needs a
    // `z-index` to stay on top.
    if !child.css_is("position", "static") && child.css_is("z-index", "auto") {
        copy.set_styles("z-index:1", &[]);
    }
    copy.force_styles(
        "position:absolute;grid-area:auto;margin:0;box-sizing:border-box;inset:@px auto auto @px;width:@px;height:@px;\
         max-width:none;max-height:none;transform:none;translate:none",
        &[start.y, start.x, size.x, size.y],
    );
}

/// Gives the copy of an element that had children left out the size and the collapsed margins of the
/// `original`.
fn keep_box(original: &Element, copy: &Element, frame: &Element) {
    let margin = |side, inner: fn(&Element) -> Option<Element>, inwards: Direction| {
        let edge = |element: &Element| inwards.span(&element.rect()).start;
        let collapsed =
            successors(Some(original.clone()), inner).take_while(|each| edge(each) == edge(original));
        let margin = collapsed.fold(f64::MIN, |most, each| max(most, each.css_pixels(side)));
        if edge(original) == edge(frame) { 0.0 } else { margin }
    };
    let (top, bottom) = (
        margin("margin-top", Element::first_child, Direction::DOWN),
        margin("margin-bottom", Element::last_child, Direction::UP),
    );
    let size = original.rect().size().over(measure::scale(original));
    copy.force_styles(
        "flex:none;box-sizing:border-box;width:@px;height:@px;margin-top:@px;margin-bottom:@px",
        &[size.x, size.y, top, bottom],
    );
    if original.css_is("position", "static") {
        copy.force_styles("position:relative;inset:auto", &[]);
    }
}

/// Removes a top margin that collapsed through the top of `source`. On the page it lay outside the source,
/// but in a preview it would push the content down.
pub fn drop_escaped_margin(original: &Element, copy: &Element, source: &Element) {
    if original.css_pixels("margin-top") > 0.0 && original.rect().y.start == source.rect().y.start {
        copy.force_styles("margin-top:0", &[]);
    }
}
