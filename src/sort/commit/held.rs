//! The gap that a controlled list holds open until its host renders the move.

use super::{
    dropped::Dropped,
    host_animation::HostAnimation,
    rendering::{Captions, arrivals, still_unrendered},
};
use crate::{
    core::cell::OptionCell,
    dom::{element::Element, frame_space::FrameSpace, relocate::ScrollOffsets},
    preview::landing::Landing,
    protocol::edit::{Rendering, Unrendered},
};
use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

pub struct HeldDrop {
    dropped: RefCell<Dropped>,
    captions: Captions,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: OptionCell<Rc<Landing>>,
    scroll_offsets: Rc<ScrollOffsets>,
    /// The gap is measured again as the host renders.
    _space: Option<Rc<FrameSpace>>,
}

impl HeldDrop {
    pub fn new(
        dropped: &Dropped,
        captions: Captions,
        landing: &Rc<Landing>,
        scroll_offsets: Rc<ScrollOffsets>,
    ) -> Self {
        Self {
            dropped: RefCell::new(dropped.clone()),
            captions,
            landing: Rc::downgrade(landing),
            parked: landing.clone().into(),
            scroll_offsets,
            _space: FrameSpace::keep(),
        }
    }

    fn dropped(&self) -> Dropped {
        self.dropped.borrow().clone()
    }

    /// Returns the element of the item that was picked up.
    fn on_rendered(&self) -> Option<Element> {
        let dropped @ Dropped { page, feedback, .. } = &self.dropped();
        if dropped.plan.place.list.is_foreign {
            feedback.let_go(page);
            return None;
        }
        let arrivals = arrivals(dropped);
        self.scroll_offsets.restore();
        HostAnimation::suppress(dropped, &arrivals);
        let picked = arrivals.get(page.selection.picked_nth).map(|(item, wrapper)| (item, wrapper));
        if let Some(landing) = self.landing.upgrade() {
            feedback.arrive(page, picked, &landing);
        }
        picked.map(|(item, _)| item.clone())
    }
}

impl Unrendered for HeldDrop {
    fn watched(&self) -> Vec<Element> {
        let Dropped { page, plan, .. } = self.dropped();
        vec![plan.place.list.element.clone(), page.selection.picked().list.element.clone()]
    }

    fn is_exclusive(&self) -> bool {
        true
    }

    fn hold(&self) -> Rendering {
        let Some(dropped) = still_unrendered(&self.dropped(), &self.captions) else {
            return Rendering::Done(self.on_rendered());
        };
        let _earlier = self.dropped.replace(dropped.clone());
        let (Dropped { page, feedback, plan }, parked) = (&dropped, self.parked.get());
        feedback.forget_page(page);
        feedback.dim(page, parked.is_some());
        if plan.place.list.is_foreign {
            // The preview lands in the other manager, and the list stays closed up.
            self.parked.clear();
            feedback.dim(page, true);
            feedback.show(page, Some(plan), Some(plan), 0.0);
        } else if feedback.hold(page, plan, parked.as_deref()) {
            self.parked.clear();
        }
        Rendering::Awaited
    }

    fn give_up(&self) {
        let Dropped { page, feedback, .. } = &self.dropped();
        feedback.go_back(page, &Landing::begin(page.manager().runway(), None, false));
    }
}
