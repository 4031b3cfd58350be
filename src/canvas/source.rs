//! An item, and the rest of its selection, as the source of a drag.

use super::{
    change::Change as PlaceChange,
    edit::Departure,
    grip::Grip,
    inline::{self, Inline},
    items,
    options::CanvasOptions,
    piece::{self, Piece},
    styles,
    taker::CanvasTaker,
    visit::Visit,
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
    },
    dom::{
        animation::Animation,
        element::Element,
        event::Event,
        listener::{Changes, Listener},
        relocate::ScrollOffsets,
        value::{HostValue, OrReport},
    },
    drag::{palette::describe_item, takers::Takers},
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        key::Key,
        manager::Manager,
        receiver::Receiver,
        selection,
        source::{Cargo, Change, Item, Source},
        trade::{Deal, Destination, Giver, Parcel},
        underway::{Grasp, Underway},
    },
};
use js_sys::Array;
use std::rc::{Rc, Weak};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

pub struct ItemDrag {
    manager: Rc<Manager>,
    taker: Rc<CanvasTaker>,
    visit: Rc<Visit>,
    cargo: OptionCell<Rc<Cargo>>,
    drag: OptionCell<Weak<dyn Underway>>,
    /// What lets the pointer find what is under the items, and what fades them while the drag is elsewhere.
    looks: VecCell<Animation>,
    /// The item's inline styles, if it has been stripped of them to leave.
    stripped: OptionCell<Rc<Inline>>,
}

/// The other selected items that can move.
fn company_of(manager: &Manager, lead: &Element) -> Vec<Element> {
    let is_item = |inner: &Element| manager.is_item(inner) && items::is_own(manager, inner);
    let can_move = |other: &Element| {
        other != lead
            && styles::is_positioned(other)
            && selection::is_within_reach(other)
            && manager.admit(other).is_some()
    };
    let selected =
        selection::is_selected(lead).then(|| selection::within(&manager.container, lead, &is_item));
    selected.into_iter().flatten().filter(can_move).gather()
}

impl ItemDrag {
    pub fn new(manager: &Rc<Manager>, item: &Item, part: &Element) -> Option<Rc<Self>> {
        let moves = Grip::at(&item.element, part).or_report()? == Grip::Whole;
        let others = if moves { company_of(manager, &item.element) } else { Vec::new() };
        let visit = Rc::new(Visit::of_items(manager, &item.element, &others, part).or_report()?);
        let drag = Rc::new_cyclic(|this: &Weak<Self>| {
            let (cargo, drag, looks, stripped) = Default::default();
            let taker = Rc::new(CanvasTaker::new(manager, this.clone()));
            Self { manager: manager.clone(), taker, visit, cargo, drag, looks, stripped }
        });
        drag.taker.visit.set(drag.visit.clone());
        drag.load(item.clone(), false);
        let restyling = Changes { attributes: Some("style class"), text: false };
        drag.visit.observer.add(Listener::new(&drag, Self::on_restyle).on_mutation(
            &manager.window(),
            &manager.container,
            restyling,
        ));
        Some(drag)
    }

    fn lead(&self) -> &Piece {
        &self.visit.reach.piece
    }

    fn load(&self, item: Item, copies: bool) {
        let reshapes = self.visit.grip != Grip::Whole;
        let others = self.visit.pieces[1..].iter().map(|piece| piece.element()).gather();
        self.cargo.set(Rc::new(Cargo {
            chosen: others.len() + 1,
            others,
            reshapes,
            copies,
            shows_itself: reshapes
                || !(copies || self.manager.options().own::<CanvasOptions>().always_previews),
            rides_surface: true,
            ..Cargo::of(Item { element: self.lead().element(), ..item })
        }));
    }

    /// A host may place the items itself as they are dragged, or for another user. They must not move twice for that.
    fn on_restyle(self: &Rc<Self>, records: &Event) {
        let is_dragged = |record: MutationRecord| {
            record.attribute_name().is_some()
                && record
                    .target()
                    .is_some_and(|target| target.unchecked_ref::<Element>().has_attribute("data-dragging"))
        };
        if records.unchecked_ref::<Array<MutationRecord>>().iter().any(is_dragged)
            && let Some(drag) = self.drag.get().and_then(|drag| drag.upgrade())
        {
            drag.on_page_change();
        }
    }

    fn dress(&self, is_away: bool) {
        let look = if is_away { "pointerEvents:none;opacity:0.4" } else { "pointerEvents:none" };
        let is_dressed = is_away
            || (self.manager.can_give()
                && self.cargo.get().is_some_and(|cargo| !cargo.reshapes && !cargo.copies));
        let pieces = self.visit.pieces.iter().filter(|_| is_dressed);
        self.looks.put(pieces.map(|piece| Animation::hold_all(&piece.element(), look, &[])).gather());
    }

    fn removal(&self) -> PlaceChange {
        PlaceChange::new(
            Some(self.lead().element()),
            self.lead().key.id.clone(),
            Some(self.lead().first.get()),
            None,
        )
    }

    /// Shows a copy in place of the item, or the item in place of a copy.
    fn switch_to(&self, copies: bool, grasp: &Grasp) {
        let (taker, pose) = (
            &self.taker,
            self.taker.visit.get().filter(|_| !self.taker.is_away.get()).map(|visit| visit.pose()),
        );
        self.visit.hide();
        taker.finish();
        taker.is_away.set(!copies && pose.is_none());
        let visit = if copies { pose.and_then(|_| taker.welcome()) } else { Some(self.visit.clone()) };
        taker.visit.put(visit.clone());
        grasp
            .drag
            .show_preview(self.cargo.get().is_some_and(|cargo| !cargo.shows_itself) || taker.is_away.get());
        if let Some(visit) = visit.filter(|_| pose.is_some()) {
            visit.show();
            if !taker.go_to(&visit, pose, copies, grasp) && copies {
                taker.finish();
            }
        }
    }
}

impl Source for ItemDrag {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.get()
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        Takers::new(self.clone(), self.taker.clone())
    }

    fn lift(&self, grasp: &Grasp) {
        self.drag.set(Rc::downgrade(&grasp.drag));
        self.dress(self.taker.is_away.get());
    }

    fn refresh(&self, change: Change, grasp: &Grasp) {
        let Some(cargo) = self.cargo.get() else { return };
        let copies = grasp.is_copying && !cargo.reshapes && cargo.others.is_empty();
        if change == Change::Nodes {
            if !piece::follow_render(&self.manager, &self.visit.pieces) {
                return self.cargo.clear();
            }
            self.visit.adopt_shapes();
            self.visit.observer.take_records();
            self.visit.reach.sheet.forget_items();
        }
        let is_replaced =
            || !cargo.elements().zip(&self.visit.pieces).all(|(element, piece)| *element == piece.element());
        if copies != cargo.copies || (change == Change::Nodes && is_replaced()) {
            self.load(cargo.lead.clone(), copies);
        }
        if copies != cargo.copies {
            self.switch_to(copies, grasp);
        }
    }

    fn instructions(&self) -> &'static str {
        match self.visit.grip {
            Grip::Whole if self.visit.pieces.len() > 1 => {
                "@ Arrow keys move it, Space drops it, Escape cancels."
            }
            Grip::Whole => {
                "@ Arrow keys move it, Shift and an arrow key resize it, Space drops it, Escape cancels."
            }
            Grip::Knob => "@ Arrow keys turn it, Space drops it, Escape cancels.",
            _ => "@ Arrow keys resize it, Space drops it, Escape cancels.",
        }
    }

    fn put_back(&self, landing: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        if !landing.has_preview() {
            self.visit.pieces.iter().for_each(|piece| piece.slide_back(landing));
        }
        self.let_go();
        Key::land_on(&self.manager, &self.lead().element(), landing);
        None
    }
}

impl Giver for ItemDrag {
    fn manager(&self) -> Rc<Manager> {
        self.manager.clone()
    }

    fn parcel(&self) -> Option<Parcel> {
        let cargo = self.cargo.get().filter(|cargo| !cargo.reshapes && cargo.others.is_empty())?;
        Some(Parcel::of(&self.manager, &cargo.lead.element, cargo.copies))
    }

    fn index(&self) -> u32 {
        items::outermost(&self.manager).index_of(&self.lead().element(), 0).max(0) as u32
    }

    fn may_go_to(&self, to: Result<&Destination, &Element>) -> bool {
        let mut change = self.removal();
        change.target = to.err().cloned();
        self.cargo.get().is_some_and(|cargo| cargo.copies)
            || self.manager.host.allows("canDrop", &[&Array::new(), &change.describe()])
    }

    fn show_leaving(&self, _: Option<&Destination>, grasp: &Grasp) {
        if self.taker.own_visit().is_some() && !self.taker.is_away.replace(true) {
            self.visit.hide();
            grasp.drag.show_preview(true);
            self.dress(true);
        }
    }

    fn unplace(&self, element: &Element) {
        self.let_go();
        self.stripped.set(Inline::of(element));
        inline::unplace(element);
    }

    fn give(self: Rc<Self>, deal: &Rc<Deal>) -> Option<Rc<dyn Edit>> {
        let mut change = self.removal();
        change.data = deal.parcel.data.clone();
        self.let_go();
        (!deal.parcel.copies).then(|| Departure::edit(&self.manager, deal, &change, self.stripped.take()))
    }

    fn let_go(&self) {
        self.visit.observer.clear();
        self.looks.clear();
        self.visit.hide();
        self.taker.finish();
    }

    fn items(&self) -> HostValue {
        let (all, items) = (items::outermost(&self.manager), Array::<HostValue>::new_typed());
        for element in self.visit.pieces.iter().map(|piece| piece.element()) {
            items.push(&describe_item(self, &element, all.index_of(&element, 0).max(0) as u32));
        }
        items.unchecked_into()
    }
}
