//! A copy of an element that travels with the dragged item, such as a table's detail row.

use super::{appearance, inert_clone::InertClone, options::PreviewOptions};
use crate::{
    core::geometry::Point,
    dom::{element::Element, layer::Layer, measure, tree::PREVIEW},
};

/// Adds a copy of `companion` to the preview's `wrapper`, placed as the companion is beside `source`. The
/// wrapper's pixels are those on screen divided by `scale`.
pub fn add(
    wrapper: &Element,
    companion: &Element,
    source: &Element,
    scale: Point,
    options: &PreviewOptions,
) -> Layer {
    let (clone, drawn) = (InertClone::of(companion, None), measure::bounds(companion));
    let offset = (drawn.origin() - measure::bounds(source).origin()).over(scale);
    let mut layer = Layer::new(clone.root.clone(), Some(wrapper.clone()), companion);
    // The copy moves with the wrapper, so it must stay out of the top layer.
    clone.root.remove_attribute("popover");
    appearance::match_source(&clone, &mut layer, companion, drawn.size().over(scale), options, true);
    clone.root.remove_attribute(PREVIEW);
    clone.root.force_styles("position:absolute;transform:translate(@px,@px)", &[offset.x, offset.y]);
    layer
}
