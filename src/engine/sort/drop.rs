//! The end of a sorting drag: moving the elements, or holding the gap until the host has.

use super::{Sorter, place::Place, settlement::Settlement};
use crate::{
    dom::{
        effects::Animation,
        node::Node,
        relocate::Relocation,
        value::{Value, boolean, number},
    },
    engine::{drag::Drag, focus, landing::Landing},
};
use alloc::{rc::Rc, vec::Vec};
use wasm_bindgen::JsCast;

/// Returns the move, if there was one.
pub fn finish(sorter: &Rc<Sorter>, drag: &Drag, dropped: bool) -> Option<Value> {
    sorter.expansion.clear();
    sorter.line.clear();
    sorter.marks.clear();
    drag.unmark();
    let place = sorter.place.get().filter(|place| dropped && !sorter.changes_nothing(place));
    let landing = Landing::begin(drag);
    let Some(place) = place else {
        sorter.go_back(&landing);
        return None;
    };
    let description = sorter.describe(&place);
    let focus = focus::held_by(drag);
    sorter.pin(&place.list);
    let relocations =
        if sorter.manager.options().controlled { None } else { Some(sorter.relocate(&place, &landing)) };
    let settlement = Settlement::new(sorter, place, landing, relocations, focus);
    settlement.await_host(&sorter.manager.host.call("onReorder", &[&description]));
    Some(description)
}

impl Sorter {
    /// Slides everything back to where it was.
    pub(super) fn go_back(&self, landing: &Landing) {
        self.survey.forget();
        self.open_gap(None, landing.duration_ms, false);
        self.slides.hand_over(&landing.animations);
        landing.glide_to(Some(self.landing_box.get()));
        self.hand_over(landing);
    }

    /// Leaves the landing to undo what is left when it ends.
    pub(super) fn hand_over(&self, landing: &Landing) {
        for animation in self.dimmed.take().into_iter().chain(self.pinned.take()) {
            landing.animations.add(animation);
        }
    }

    /// The page now has the new order, so the preview slides on to `element`, which shows when it arrives.
    pub(super) fn arrive(&self, element: Option<Node>, landing: &Landing) {
        // A host that keys rows by index has put other items in the elements that slid or were hidden.
        let kept_rows = self.lead().is_some_and(|lead| {
            self.copies || !lead.element.is_connected() || element.as_ref() == Some(&lead.element)
        });
        if !kept_rows {
            self.slides.clear();
        }
        self.slides.run_out(landing.duration_ms);
        // Kept until the preview has been measured where its earlier glide has got to.
        let _earlier = landing.animations.take();
        self.slides.hand_over(&landing.animations);
        self.room.clear();
        self.dimmed.clear();
        self.hand_over(landing);
        // Hidden before it is measured, as hiding it afterwards would have the whole list laid out again.
        let hidden = element.as_ref().map(|element| Animation::hold(element, "opacity", &number(0.0)));
        landing.glide_to(element.as_ref().map(Node::rect));
        if let Some(hidden) = hidden.filter(|_| landing.has_preview()) {
            landing.animations.add(hidden);
        }
    }

    /// Moves or copies the elements to `place`.
    fn relocate(&self, place: &Place, landing: &Landing) -> Vec<Relocation> {
        let anchor = place.list.item(place.anchor());
        let parent = anchor
            .as_ref()
            .and_then(|anchor| anchor.node("parentNode"))
            .unwrap_or_else(|| place.list.holder());
        let mut before = match anchor {
            Some(anchor) if place.follows => anchor.node("nextSibling"),
            anchor => anchor.or_else(|| place.list.tail()),
        };
        let (mut relocations, mut lead) = (Vec::new(), None);
        for (nth, moved) in self.moved().iter().enumerate().filter(|(_, moved)| moved.element.is_connected())
        {
            let element = if self.copies { copy_of(&moved.element) } else { moved.element.clone() };
            relocations.push(Relocation::new(&element, &parent, before));
            before = element.node("nextSibling");
            if nth == self.lead.get() {
                lead = Some(element);
            }
        }
        self.arrive(lead, landing);
        relocations
    }
}

fn copy_of(element: &Node) -> Node {
    let copy: Node = element.invoke("cloneNode", &[&boolean(true)]).unchecked_into();
    copy.remove_attribute("id");
    copy.find_all(&|_| true).iter().for_each(|inner| inner.remove_attribute("id"));
    copy
}
