//! One sorting drag. It calls the steps in order: read, aim, plan, show and, at the drop, commit.

use super::{
    aim::{
        element::plan_on,
        keys::{
            closed_list_between, closed_list_towards, plan_at_next_level, plan_entering, plan_leaping,
            plan_towards, scroll_past_end,
        },
        list::{any_list_around, list_at},
        list_tracker::ListTracker,
        occlusion::Occlusion,
        planner::{Planner, Zones},
        pointer::{self, Cursor, plan_in},
    },
    commit::{dropped::Dropped, reorder::Reorder},
    options::SortOptions,
    plan::{Plans, describe},
    read::{list::List, page::Page},
    show::{feedback::Feedback, status},
    structure::{
        flat_tree,
        place::{Place, Plan},
    },
    watch,
};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::{Axis, Point, Rect},
    },
    dom::{
        animation::motion_time,
        element::Element,
        focus,
        listener::Listeners,
        measure,
        relocate::ScrollOffsets,
        tree,
        value::{HostValue, or_null},
    },
    drag::expansion::Expansion,
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        manager::Manager,
        receiver::{Aim, Answer, Leap, Offer, Outcome, Receiver, Status, Way},
        source::{Cargo, Change, Item},
        trade::Taker,
        underway::Grasp,
    },
};
use js_sys::Array;
use std::{
    cell::{Cell, LazyCell, RefCell},
    rc::Rc,
};
use wasm_bindgen::JsCast;

/// A pointer that has gone less far than this is still resting.
const TREMOR: f64 = 3.0;

pub struct Sort {
    plans: RefCell<Rc<Plans>>,
    pub(super) cargo: OptionCell<Rc<Cargo>>,
    pub(super) feedback: Rc<Feedback>,
    pub(super) duration_ms: f64,
    /// What a drop would do now.
    pub(super) plan: OptionCell<Rc<Plan>>,
    /// How the page marks that, and whether the drag has yet to hear of a change.
    offer: OptionCell<Offer>,
    has_news: Cell<bool>,
    /// The plan that the gap shows, which may be an earlier one.
    gap: OptionCell<Rc<Plan>>,
    /// What `getDrag().to` last gave, and the plan that it was for.
    destination: OptionCell<(Rc<Plan>, HostValue)>,
    /// How far the press was from the start of its list.
    grab: OptionCell<f64>,
    /// Where the place was on screen when it was last shown, to tell when it has scrolled.
    shown_at: Cell<Rect>,
    expansion: Expansion,
    /// Home or End in a virtual list, which goes on as the list mounts more rows.
    leap: Cell<Option<Leap>>,
    /// Where the pointer was, and the list's content, when the place was last inside a folded row.
    rest: Cell<Option<[Point; 2]>>,
    /// Whether the lists are shown closed up, for a drop in another kind of manager.
    pub(super) is_leaving: Cell<bool>,
    observers: Listeners,
    occlusion: Occlusion,
    lists: ListTracker,
    /// How far the scrollers around a virtual list were scrolled at the pick-up.
    pub(super) scroll_offsets: Rc<ScrollOffsets>,
}

impl Sort {
    pub fn new(page: Page, item: &Item) -> Self {
        let (manager, picked) = (&page.manager().clone(), &item.element);
        let is_virtual = page.selection.picked().list.is_virtual;
        let scroll_offsets = Rc::new(if is_virtual {
            ScrollOffsets::around(picked, &manager.options().custom_scroll)
        } else {
            ScrollOffsets::default()
        });
        Self {
            cargo: cargo_of(&page, &item.position).into(),
            offer: OptionCell::empty(),
            has_news: Cell::default(),
            feedback: Rc::new(Feedback::new(&page)),
            plans: RefCell::new(Rc::new(Plans::new(page))),
            duration_ms: motion_time(&manager.container, manager.options().animation),
            plan: OptionCell::empty(),
            gap: OptionCell::empty(),
            destination: OptionCell::empty(),
            grab: OptionCell::empty(),
            shown_at: Cell::default(),
            expansion: Expansion::default(),
            leap: Cell::default(),
            rest: Cell::default(),
            is_leaving: Cell::default(),
            observers: Listeners::default(),
            occlusion: Occlusion::default(),
            lists: ListTracker::default(),
            scroll_offsets,
        }
    }

    pub(super) fn plans(&self) -> Rc<Plans> {
        self.plans.borrow().clone()
    }

    pub(super) fn page(&self) -> Rc<Page> {
        self.plans().page.clone()
    }

    /// Reads the page again. Fails if the item that was picked up is gone.
    fn read_again(&self, grasp: &Grasp) -> Option<Rc<Cargo>> {
        let earlier = self.page();
        self.feedback.forget_page(&earlier);
        self.shown_at.take();
        let mut found = earlier.read_again();
        if let Some(Page { selection, .. }) = &mut found {
            selection.copies = selection.picked().list.is_palette() || grasp.is_copying;
        }
        // The focus must not stay on a row that now shows another item. The drop gives it back.
        for item in &earlier.selection.items {
            if !found.as_ref().is_some_and(|page| page.selection.contains(&item.element)) {
                focus::blur_within(&item.element);
            }
        }
        let plans = Rc::new(Plans::new(found?));
        self.plans.replace(plans.clone());
        let index = || self.plan.get().map(|plan| plan.index);
        let index_before = index();
        for kept in [&self.plan, &self.gap] {
            kept.put(kept.get().and_then(|plan| plans.renew(&plan)));
        }
        self.has_news.update(|had| had || index() != index_before);
        Some(cargo_of(&plans.page, &self.cargo.get()?.lead.position))
    }

    fn has_shifted(&self) -> bool {
        let Page { layout, selection, .. } = &*self.page();
        let list = self.plan.get().map(|plan| layout.box_of(&plan.place.list.element));
        layout.has_shifted([layout.box_of(&selection.picked().element), list.unwrap_or_default()])
    }

    /// Makes `plan` the one that a drop would carry out, and shows it.
    fn go_to(&self, grasp: &Grasp, plan: Option<Rc<Plan>>) {
        if !grasp.is_live() {
            return;
        }
        let (page, before) = (self.page(), self.plan.take());
        let (before, place) =
            (before.as_ref().map(|plan| &plan.place), plan.as_ref().map(|plan| &plan.place));
        let is_new = before != place;
        self.plan.put(plan.clone());
        if !plan.as_ref().is_some_and(|plan| plan.keeps_gap()) {
            self.gap.put(plan.clone());
        }
        let shown = place.cloned().unwrap_or_else(|| Place::home(&page));
        let at = shown.neighbour().map(|slot| page.layout.item(&shown.list, slot)).unwrap_or_default();
        let at = at.or(|| page.layout.box_of(&shown.list.element));
        if self.shown_at.replace(at) == at && !is_new {
            return;
        }
        self.expansion.rest_on(page.manager(), shown.inside.clone());
        let duration_ms = if is_new { self.duration_ms } else { 0.0 };
        self.feedback.show(&page, plan.as_deref(), self.gap.get().as_deref(), duration_ms);
        self.offer.put(plan.as_ref().map(|plan| status::offer(&page, plan)));
        self.has_news.update(|had| had || is_new);
    }

    /// The plan for a pointer at `point` in `list`, whose boxes are `shift` away from where it is drawn.
    fn plan_at(
        &self,
        grasp: &Grasp,
        plans: &Plans,
        list: &Rc<List>,
        mut point: Point,
        shift: Point,
    ) -> Option<Rc<Plan>> {
        let mut held_back = grasp.held_back;
        if plans.zones(list) == Zones::Middles {
            // An item that is kept inside its list could not get past the middle of the last.
            point = held_back.map_or(point, |_| grasp.pointer);
            // Items are aimed at as they are shown, and in the gap there is none to go by.
            if self.feedback.gap_box().contains(point) {
                return self.gap.get().or_else(|| plans.plan(plans.home()));
            }
        } else {
            (point, held_back) = (point + shift, held_back.map(|rect| rect.moved(shift)));
        }
        let cursor = Some(Cursor { point: grasp.pointer, grab: self.grab.get().unwrap_or(0.0) });
        plan_in(plans, list, &pointer::Aim { point, held_back, cursor })
    }

    /// Goes to the drag's point. The answer lacks only the offer.
    fn aim_at(&self, grasp: &Grasp) -> Answer {
        let (plans, &Grasp { point, is_release, .. }) = (self.plans(), grasp);
        let page = &*plans.page;
        page.layout.is_aimed_at.set(true);
        let at = |list: &List| {
            [point, page.layout.box_of(&list.element).origin() - list.layout_parent().scroll_offset()]
        };
        let is_resting = |list: &Rc<List>| {
            self.rest
                .get()
                .is_some_and(|rest| (0..2).all(|nth| (at(list)[nth] - rest[nth]).shorter_than(TREMOR)))
        };
        // A row that has opened under the pointer would otherwise offer its first place, where it had offered its last.
        if let Some(list) = self.plan.get().map(|plan| plan.place.list.clone()).filter(is_resting) {
            return Answer { under: Some(list.layout_parent()), ..Answer::default() };
        }
        let is_hidden = |list: &List| self.occlusion.hides(page, list, point, is_release);
        let list_at = |point| {
            let gap = self.gap.get().filter(|_| self.feedback.gap_box().contains(point));
            list_at(
                page,
                point,
                grasp.has_scrolled,
                gap.as_ref().map(|gap| &gap.place.list.element),
                &is_hidden,
            )
        };
        let find = |point| list_at(point).or_else(|| list_at(point + flat_tree::own_indentation(page)?));
        let show = |list: Option<&Rc<List>>, shift| {
            self.go_to(grasp, list.and_then(|list| self.plan_at(grasp, &plans, list, point, shift)));
        };
        let list = self.lists.follow(page, point, is_release, &find, &show);
        let folded =
            self.plan.get().filter(|plan| plan.place.inside.is_some() && plan.place.list.is_flat_tree());
        self.rest.set(folded.map(|plan| at(&plan.place.list)));
        let hit = LazyCell::new(|| tree::hit(&page.manager().container, point));
        let closed = self.plan.get().is_none().then(|| any_list_around(page, hit.as_ref()?)).flatten();
        let is_own_palette =
            |list: &Element| list.is_on("data-copy") && *list == page.selection.picked().list.element;
        Answer {
            is_outside: list.is_none() && closed.is_none() && self.lists.has_left_lists(point),
            refused: closed.filter(|list| !is_own_palette(list)),
            under: list.map(|list| list.layout_parent()).or_else(|| hit.clone()),
            ..Answer::default()
        }
    }

    /// Goes where a key or an element leads, if anywhere. If not, the error is the answer.
    fn aim_by(&self, aim: Aim, grasp: &Grasp) -> Result<Answer, Answer> {
        let (plans, landing) = (self.plans(), self.feedback.landing_box());
        let from = || self.plan.get().unwrap_or_else(|| plans.at_rest());
        let (mut miss, mut passed) = (Answer::default(), None);
        plans.refused.clear();
        let plan = match aim {
            Aim::Element(element) => {
                self.forget_layout();
                plan_on(&*plans, element)
            }
            Aim::Step(direction, _) => {
                miss.way = Some(Way::Out(plans.page.outermost(&from().place.list).element.clone()));
                // A row of a flat tree cannot be outdented everywhere, which is not plain to see.
                let list = from().place.list.clone();
                let is_outdent =
                    direction.axis == Axis::X && list.is_flat_tree() && direction != list.inwards();
                miss.refused = is_outdent.then(|| list.element.clone());
                plan_towards(&*plans, &from(), &landing, direction)
            }
            Aim::Leap(leap) => plan_leaping(&*plans, &from(), leap),
            Aim::Enter(list, point) => {
                let there = measure::seen_box(list);
                passed =
                    closed_list_between(&plans.page, point, there.grown(there.size() * -0.5).clamp(point));
                plan_entering(&*plans, list, point)
            }
            Aim::Blocked(direction) => plan_at_next_level(&*plans, &from(), direction).or_else(|| {
                miss.way = (direction.axis != plans.page.layout.flow(&from().place.list).main.axis)
                    .then(|| Way::Into(from().place.list.element.clone()));
                miss.refused = closed_list_towards(&plans.page, &landing, direction);
                None
            }),
            _ => None,
        };
        miss.refused = miss.refused.or(plans.refused.take());
        let plan = plan.ok_or(miss)?;
        let list = plan.place.list.clone();
        self.go_to(grasp, Some(plan));
        match aim {
            Aim::Leap(leap) if leap.is_whole && list.is_virtual => {
                self.leap.set(Some(leap));
                scroll_past_end(&list, leap);
                Ok(Answer::default())
            }
            _ => Ok(Answer { under: Some(list.layout_parent()), refused: passed, ..Answer::default() }),
        }
    }

    /// Stops whatever only a live drag needs.
    pub(super) fn stop(&self) {
        self.expansion.stop();
        self.observers.clear();
        self.feedback.clear_markers();
    }

    pub(super) fn show_lifted(&self, grasp: &Grasp) {
        let page = self.page();
        self.feedback.dim(&page, grasp.has_preview());
        watch::observe(&*grasp.drag, &page, &self.observers);
        self.grab.get_or_set(|| flat_tree::offset_in(&page.selection.picked().list, grasp.start));
    }

    pub(super) fn has_news_of_page(&self) -> bool {
        watch::is_outdated(&self.page(), self.observers.take_records().unchecked_ref())
    }

    pub(super) fn catch_up(&self, change: Change, grasp: &Grasp) {
        if change != Change::Pointer || self.has_shifted() {
            self.forget_layout();
            if change == Change::Nodes || self.page().selection.is_resized() {
                self.cargo.put(self.read_again(grasp));
            }
        }
    }

    pub(super) fn release_items(&self) {
        self.stop();
        self.feedback.let_go(&self.page());
    }
}

impl Receiver for Sort {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let leap = self.leap.take();
        let answer = match aim {
            Aim::Same if let Some(leap) = leap => {
                self.leap.set(Some(leap));
                let further = self.plan.get().and_then(|from| plan_leaping(&*self.plans(), &from, leap));
                self.go_to(grasp, further.or_else(|| self.plan.get()));
                Answer::default()
            }
            Aim::Home | Aim::Same => {
                self.go_to(grasp, if let Aim::Home = aim { self.plans().at_home() } else { self.plan.get() });
                Answer::default()
            }
            Aim::Point => self.aim_at(grasp),
            _ => match self.aim_by(aim, grasp) {
                Ok(answer) => answer,
                Err(miss) => return miss,
            },
        };
        Answer { offer: self.offer.get(), is_new: self.has_news.take(), ..answer }
    }

    fn withdraw(&self, grasp: &Grasp) {
        self.go_to(grasp, None);
    }

    fn forget_layout(&self) {
        self.plans().forget_layout();
    }

    fn destination(&self) -> Option<HostValue> {
        let Some(plan) = self.plan.get().filter(|plan| plan.hand_off.is_none()) else {
            return Some(or_null(None::<HostValue>));
        };
        let is_same = |known: &Plan| {
            known.lands_like(&plan) && known.level == plan.level && known.parent == plan.parent
        };
        let known = self.destination.take().filter(|known| is_same(&known.0));
        let to = known.map_or_else(|| describe::destination(&self.page(), &plan), |known| known.1);
        self.destination.set((plan, to.clone()));
        Some(to)
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        self.feedback.landing_box()
    }

    fn status(&self) -> Status {
        self.plan.get().map(|plan| status::of(&self.page(), &plan)).unwrap_or_default()
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        let page = self.page();
        let is_open = |owner: &Rc<Manager>| owner.is_enabled() || Rc::ptr_eq(owner, page.manager());
        // A callback of the pick-up may have removed the container, before anything watched the page.
        let is_on_page = page.manager().container.is_connected();
        match self.plan.get().filter(|plan| is_on_page && is_open(&plan.place.list.owner)) {
            None => Outcome::Declined,
            Some(plan) if !plan.has_effect() => Outcome::Unchanged,
            Some(plan) if plan.hand_off.is_some() => Outcome::Edits(vec![self]),
            Some(plan) => {
                self.stop();
                let reorder = Reorder::new(Dropped { page, plan, feedback: self.feedback.clone() }, None);
                if reorder.dropped.lacks_rows() { Outcome::Declined } else { Outcome::Edits(vec![reorder]) }
            }
        }
    }
}

impl Taker for Sort {
    fn speaks_for(&self, manager: &Manager) -> bool {
        SortOptions::is_sort(manager)
    }

    fn entrances(&self) -> Array<Element> {
        self.page().roots()
    }

    fn reach_of(&self, list: &Element) -> Rect {
        self.page().layout.reach_of(list)
    }
}

/// A drop that moves nothing, and leaves the rest to the host.
impl Edit for Sort {
    fn apply(&self, landing: &Rc<Landing>) {
        self.release_items();
        landing.fade_out();
    }

    fn tell(&self, _: &Array<HostValue>) -> Option<HostValue> {
        let plan = self.plan.get()?;
        plan.hand_off?(&self.page(), &plan);
        None
    }
}

/// The lead keeps its `earlier` position while that is still true, as `getDrag` gives the same object until a part differs.
fn cargo_of(Page { selection, .. }: &Page, earlier: &HostValue) -> Rc<Cargo> {
    let picked = selection.picked();
    let is_same = earlier.get("list") == *picked.list.element.unchecked_ref()
        && earlier.get("index").number() == picked.index.0 as f64;
    let (element, position) =
        (&picked.element, if is_same { earlier.clone() } else { picked.list.position(picked.index) });
    let is_seen = |follower: &Element| follower.rect().intersect(&measure::clip(follower)).exists();
    Rc::new(Cargo {
        others: selection
            .items
            .iter()
            .map(|item| item.element.clone())
            .filter(|other| other != element)
            .gather(),
        chosen: selection.items.iter().filter(|item| item.depth == 0).count(),
        companions: picked
            .parts()
            .into_iter()
            .filter(|part| *part != picked.wrapper)
            .chain(picked.followers().into_iter().filter(is_seen))
            .gather(),
        size: picked.inset.exists().then(|| picked.inset.size()),
        copies: selection.copies,
        ..Cargo::of(Item { element: element.clone(), position, data: element.clone().unchecked_into() })
    })
}
