//! Stand-ins for `dragline/pointer`, where the only target is the one under the pointer.

pub mod external {
    use crate::{
        dom::element::Element,
        protocol::{manager::Manager, role::ExternalDrop},
    };

    pub fn drop_at(_: &Manager, _: &Element) -> Option<ExternalDrop> {
        None
    }
}

pub mod feedback {
    use crate::{
        core::geometry::{Point, Rect},
        dom::element::Element,
        preview::landing::Landing,
        protocol::{manager::Manager, receiver::Offer, underway::Grasp},
    };

    pub fn offer(_: &Manager, target: Element, _: Point) -> Offer {
        Offer { hovered: Some(target), edge: None }
    }

    pub fn goal(_: &Element, target_box: Rect, _: &Grasp) -> Rect {
        target_box
    }

    pub fn put_back(_: &Manager, _: &Element, _: &Landing) {}
}

pub mod keys {
    use super::target_cache::TargetCache;
    use crate::{
        dom::element::Element,
        protocol::{
            manager::Manager,
            receiver::{Aim, Answer, Status},
        },
        targets::search::Search,
    };

    pub fn propose(_: &Search, _: &TargetCache, _: Option<Element>, _: Aim) -> Answer {
        Answer::default()
    }

    pub fn step_origin(item: &Element, _: Option<Element>) -> &Element {
        item
    }

    pub fn status(_: &Manager, _: &Element, _: Option<Element>) -> Status {
        Status::default()
    }
}

pub mod multiple {
    use crate::{
        dom::{element::Element, value::HostValue},
        protocol::{
            manager::Manager,
            source::{Cargo, Item},
        },
    };
    use js_sys::Array;

    pub fn load(
        _: &Manager,
        lead: &Item,
        _: &dyn Fn(&Element) -> Option<Item>,
    ) -> (Cargo, Option<Array<HostValue>>) {
        (Cargo::of(lead.clone()), None)
    }
}

pub mod spatial {
    use super::target_cache::TargetCache;
    use crate::{core::geometry::Point, dom::element::Element, targets::search::Search};

    pub fn nearest(_: &Search, _: &TargetCache, _: Point) -> Option<Element> {
        None
    }
}

pub mod target_cache {
    #[derive(Default)]
    pub struct TargetCache {}

    impl TargetCache {
        pub fn forget(&self) {}
    }
}
