//! Layout that a source owed to the boxes around it.

use crate::{
    core::geometry::Point,
    dom::{element::Element, measure},
};
use js_sys::Array;

/// A part of a table, or a subgrid, has no tracks of its own, so each child is pinned where it was.
pub fn keep_tracks(pairs: &[(Element, Element)]) {
    let holders = Array::<Element>::new_typed();
    for (original, copy) in pairs {
        if let Some(holder) = original.parent().filter(|parent| holders.includes(parent, 0)) {
            pin(original, copy, &holder);
        } else if holders.length() > 0 {
            continue;
        }
        let display = original.css("display");
        if display.is("table-cell") {
            // A cell on its own is a block, which `vertical-align` does nothing for.
            let align = original.css("vertical-align").replace("middle", "center").replace("bottom", "end");
            copy.style().set("align-content", &align);
        }
        let is_subgrid = |axis| original.css(axis).contains("subgrid");
        if display.is_one_of("table-row table-row-group table-header-group table-footer-group") {
            copy.set_styles("border-width:0", &[]);
            holders.push(original);
        } else if display.contains("grid")
            && (is_subgrid("grid-template-columns") || is_subgrid("grid-template-rows"))
        {
            holders.push(original);
        } else if holders.length() == 0 {
            return;
        }
    }
}

fn pin(child: &Element, copy: &Element, holder: &Element) {
    let border =
        |element: &Element| Point::new(element.css_pixels("border-left"), element.css_pixels("border-top"));
    // Collapsed borders lie half outside their cells.
    let is_shared = child.is_tag("td th") && child.css_is("border-collapse", "collapse");
    let rect = child.rect().grown(if is_shared { border(child) } else { Point::ZERO });
    let scale = measure::scale(holder);
    let inset = copy.parent_node().map_or(Point::ZERO, |parent| border(&parent));
    let (start, size) =
        ((rect.origin() - holder.rect().origin()).over(scale) - inset, rect.size().over(scale));
    copy.set_styles(
        "position:absolute;grid-area:auto;margin:0;box-sizing:border-box;inset:@px auto auto @px;width:@px;height:@px",
        &[start.y, start.x, size.x, size.y],
    );
}

/// A margin that collapsed through the top of `source` lay outside it, but a preview would contain it.
pub fn drop_escaped_margin(original: &Element, copy: &Element, source: &Element) {
    if original.css_pixels("margin-top") > 0.0 && original.rect().y.start == source.rect().y.start {
        copy.force_styles("margin-top:0", &[]);
    }
}
