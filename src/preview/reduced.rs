//! Stand-ins for `dragline/pointer`, whose preview is a plain clone with its source's size and background.

pub mod inert_clone {
    use super::visible_area::VisibleArea;
    use crate::dom::{element::Element, tree};

    pub struct InertClone {
        pub root: Element,
    }

    impl InertClone {
        /// A deep clone that lacks only what would make it pass for the original, or join its radio group.
        pub fn of(source: &Element, _: Option<VisibleArea>) -> Self {
            let root = source.deep_copy();
            let mut strip = |part: &Element| {
                ["id", "name", "data-dragging", "data-hovered"]
                    .iter()
                    .for_each(|name| part.remove_attribute(name));
                true
            };
            strip(&root);
            tree::walk(&root, &mut strip);
            Self { root }
        }

        pub fn bare(root: Element) -> Self {
            Self { root }
        }
    }
}

pub mod companion {
    use crate::{
        core::geometry::Point,
        dom::{element::Element, layer::Layer},
        preview::options::PreviewOptions,
    };

    pub fn add(_: &Element, _: &Element, _: &Element, _: Point, _: &PreviewOptions) -> Layer {
        unreachable!("only the items of a list have companions")
    }
}

pub mod landing {
    pub enum Landing {}
}

pub mod look {
    use super::inert_clone::InertClone;
    use crate::{
        core::geometry::Point,
        dom::{element::Element, layer::Layer},
        preview::options::PreviewOptions,
    };

    pub fn copy(clone: &InertClone, _: &mut Layer, source: &Element, _: Point, _: &PreviewOptions, _: bool) {
        clone.root.style().set("background-color", &source.css("background-color"));
    }
}

pub mod transform {
    use crate::{
        core::geometry::{Point, Rect},
        dom::{element::Element, text::Text},
    };

    pub fn of(_: &Element, _: &Element, _: &Rect, _: Point) -> Text {
        Text::default()
    }

    pub fn take_host_transform(_: &Element, _: &Element) -> Text {
        Text::default()
    }
}

pub mod visible_area {
    use crate::{
        core::geometry::{Point, Rect},
        dom::element::Element,
    };

    pub enum VisibleArea {}

    impl VisibleArea {
        pub fn of(_: &Element, _: &Rect, _: Point) -> Option<Self> {
            None
        }
    }
}
