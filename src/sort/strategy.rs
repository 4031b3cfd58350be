//! One sorting drag. It calls the steps in order: read, aim, plan, show and, at the drop, commit.

use super::{
    aim::{
        element::plan_on,
        keys::{is_closed_list_towards, plan_towards},
        list::{any_list_around, list_at},
        list_tracker::ListTracker,
        occlusion::Occlusion,
        planner::{Planner, Zones},
        pointer::{Aim, Cursor, plan_in},
        scroll_area,
    },
    commit::{dropped::Dropped, pending_drop},
    plan::{Plans, describe},
    read::{list::List, page::Page, watch},
    show::{feedback::Feedback, status},
    structure::{
        flat_tree,
        place::{Place, Plan},
    },
};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::{Direction, Point, Rect},
    },
    dom::{
        animation::motion_time,
        element::Element,
        event::Event,
        focus,
        listener::{Listener, Listeners},
        relocate::ScrollOffsets,
        scroller::reveal,
        tree,
        value::{HostValue, or_null},
    },
    drag::{
        Drag,
        landing::Landing,
        manager::Manager,
        strategy::{Source, Status, Strategy},
    },
    preview::Load,
};
use std::{
    cell::{Cell, LazyCell, RefCell},
    rc::Rc,
};
use wasm_bindgen::JsCast;

/// How long the drag rests inside a tree item before `onExpand`.
const EXPAND_MS: f64 = 600.0;

pub struct Sort {
    plans: RefCell<Rc<Plans>>,
    feedback: Rc<Feedback>,
    duration_ms: f64,
    /// What a drop would do now.
    plan: OptionCell<Rc<Plan>>,
    /// The plan that the gap shows, which may be an earlier one.
    gap: OptionCell<Rc<Plan>>,
    /// What `getDrag().to` last gave, and the plan that it was for.
    destination: OptionCell<(Rc<Plan>, HostValue)>,
    /// How far the press was from the start of its list.
    grab: Cell<f64>,
    /// Where the place was on screen when it was last shown, to tell when it has scrolled.
    shown_at: Cell<Rect>,
    expansion: OptionCell<Listener>,
    observers: Listeners,
    occlusion: Occlusion,
    lists: ListTracker,
    /// How far the scrollers around a virtual list were scrolled at the pick-up.
    scroll_offsets: Rc<ScrollOffsets>,
}

impl Sort {
    pub fn new(manager: &Rc<Manager>, picked: &Element) -> Option<Self> {
        let page = Page::new(manager, picked)?;
        let is_virtual = page.selection.picked().list.is_virtual;
        let scroll_offsets = Rc::new(if is_virtual {
            ScrollOffsets::around(picked, &manager.options().custom_scroll)
        } else {
            ScrollOffsets::default()
        });
        Some(Self {
            feedback: Rc::new(Feedback::new(&page)),
            plans: RefCell::new(Rc::new(Plans::new(page))),
            duration_ms: motion_time(&manager.container, manager.options().animation),
            plan: OptionCell::empty(),
            gap: OptionCell::empty(),
            destination: OptionCell::empty(),
            grab: Cell::default(),
            shown_at: Cell::default(),
            expansion: OptionCell::empty(),
            observers: Listeners::default(),
            occlusion: Occlusion::default(),
            lists: ListTracker::default(),
            scroll_offsets,
        })
    }

    fn plans(&self) -> Rc<Plans> {
        self.plans.borrow().clone()
    }

    fn page(&self) -> Rc<Page> {
        self.plans().page.clone()
    }

    /// Marks the items of a newly read page as dragged, and watches the page for changes.
    fn mark(&self, drag: &Rc<Drag>, page: &Rc<Page>) {
        let picked = page.selection.picked();
        let (element, position) = (picked.element.clone(), drag.source().position);
        // `getDrag` gives the same object for as long as its parts are the same.
        let is_same = position.get("list") == *picked.list.element.unchecked_ref()
            && position.get("index").number() == picked.index.0 as f64;
        let position = if is_same { position } else { picked.list.position(picked.index) };
        let others =
            page.selection.items.iter().map(|item| &item.element).filter(|other| **other != element).gather();
        drag.set_source(Source { item: element.clone().unchecked_into(), element, position }, &others);
        self.feedback.dim(page, drag.preview.get().is_some());
        watch::observe(drag, page, &self.observers);
    }

    /// Reads the page again. Fails if the item that was picked up is gone.
    fn read_again(&self, drag: &Rc<Drag>) -> Option<()> {
        let earlier = self.page();
        self.feedback.forget_page(&earlier);
        self.shown_at.take();
        let mut found = earlier.read_again();
        if let Some(Page { selection, .. }) = &mut found {
            selection.copies = selection.picked().list.is_palette() || drag.is_copying();
        }
        // The focus must not stay on a row that now shows another item. The drop gives it back.
        for item in &earlier.selection.items {
            if !found.as_ref().is_some_and(|page| page.selection.contains(&item.element)) {
                focus::blur_within(&item.element);
            }
        }
        let plans = Rc::new(Plans::new(found?));
        self.plans.replace(plans.clone());
        let (before, now) = (earlier.selection.picked().inset, plans.page.selection.picked().inset);
        if now.exists() && !(now.size() - before.size()).shorter_than(0.5) {
            drag.resize(now.size());
        }
        self.mark(drag, &plans.page);
        let index = || self.plan.get().map(|plan| plan.index);
        let index_before = index();
        for kept in [&self.plan, &self.gap] {
            kept.put(kept.get().and_then(|plan| plans.renew(&plan)));
        }
        if index() != index_before {
            drag.note_change();
        }
        Some(())
    }

    fn measure_afresh(&self, drag: &Rc<Drag>) {
        self.forget_layout();
        if self.page().selection.is_resized() {
            self.refresh(drag, true);
        }
    }

    fn has_shifted(&self) -> bool {
        let Page { layout, selection, .. } = &*self.page();
        let list = self.plan.get().map(|plan| layout.box_of(&plan.place.list.element));
        layout.has_shifted([layout.box_of(&selection.picked().element), list.unwrap_or_default()])
    }

    /// Makes `plan` the one that a drop would carry out, and shows it.
    fn go_to(&self, drag: &Rc<Drag>, plan: Option<Rc<Plan>>) {
        if !drag.is_live() {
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
        if before.and_then(|before| before.inside.as_ref()) != shown.inside.as_ref() {
            let timer = || Listener::new(drag, expand).after(&drag.manager.window(), EXPAND_MS);
            self.expansion.put(shown.inside.is_some().then(timer));
        }
        let duration_ms = if is_new { self.duration_ms } else { 0.0 };
        self.feedback.show(&page, plan.as_deref(), self.gap.get().as_deref(), duration_ms);
        status::mark(drag, &page, plan.as_deref());
        if is_new {
            drag.note_change();
        }
    }

    /// The plan for a pointer at `point` in `list`, whose boxes are `shift` away from where it is drawn.
    fn plan_at(
        &self,
        drag: &Drag,
        plans: &Plans,
        list: &Rc<List>,
        mut point: Point,
        shift: Point,
    ) -> Option<Rc<Plan>> {
        let mut held_back = drag.constrained_box();
        if plans.zones(list) == Zones::Middles {
            // An item that is kept inside its list could not get past the middle of the last.
            point = held_back.map_or(point, |_| drag.pointer());
            // Items are aimed at as they are shown, and in the gap there is none to go by.
            if self.feedback.gap_box().contains(point) {
                return self.gap.get().or_else(|| plans.plan(plans.home()));
            }
        } else {
            (point, held_back) = (point + shift, held_back.map(|rect| rect.moved(shift)));
        }
        let cursor = Some(Cursor { point: drag.pointer(), grab: self.grab.get() });
        plan_in(plans, list, &Aim { point, held_back, cursor })
    }
}

impl Strategy for Sort {
    fn is_outdated(&self) -> bool {
        watch::is_outdated(&self.page(), self.observers.take_records().unchecked_ref())
    }

    fn load(&self) -> Load {
        let selection = &self.page().selection;
        let picked = selection.picked();
        let companions = picked.parts().into_iter().filter(|part| *part != picked.wrapper).gather();
        Load { others: selection.items.len() - 1, companions }
    }

    fn selected_count(&self) -> usize {
        self.page().selection.items.iter().filter(|item| item.depth == 0).count()
    }

    fn start(&self, drag: &Rc<Drag>) {
        let plans = self.plans();
        self.mark(drag, &plans.page);
        self.grab.set(flat_tree::offset_in(&plans.page.selection.picked().list, drag.start));
        self.go_to(drag, plans.at_home());
    }

    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element> {
        // Measuring has the browser work out styles, which it then need not do again for the preview.
        drag.move_preview();
        if self.has_shifted() {
            self.measure_afresh(drag);
        }
        let (plans, is_drop) = (self.plans(), drag.is_releasing.get());
        let page = &*plans.page;
        let is_hidden = |list: &List| self.occlusion.hides(page, list, point, is_drop);
        let list_at = |point| list_at(page, point, drag.frame_loop.autoscroll.has_scrolled(), &is_hidden);
        let find = |point| list_at(point).or_else(|| list_at(point + flat_tree::own_indentation(page)?));
        let show = |list: Option<&Rc<List>>, shift| {
            self.go_to(drag, list.and_then(|list| self.plan_at(drag, &plans, list, point, shift)));
        };
        let hit = LazyCell::new(|| tree::hit(&drag.manager.container, point));
        if let Some(target) =
            page.has_targets().then(|| hit.as_ref()?.closest(&|outer| page.is_target(outer))).flatten()
        {
            self.go_to(drag, plans.plan(Place::away(page, Some(target.clone()))));
            drag.refuse(Some(&target).filter(|_| self.plan.get().is_none()));
            return hit.clone();
        }
        let list = self.lists.follow(page, point, is_drop, &find, &show);
        let under = self.plan.get().is_none().then(|| any_list_around(page, hit.as_ref()?)).flatten();
        let is_own_palette =
            |list: &Element| list.is_on("data-copy") && *list == page.selection.picked().list.element;
        drag.refuse(under.as_ref().filter(|list| !is_own_palette(list)));
        if is_drop && list.is_none() && under.is_none() && self.lists.has_left_lists(point) {
            self.go_to(drag, plans.plan(Place::away(page, None)));
        }
        list.map(|list| list.layout_parent()).or_else(|| hit.clone())
    }

    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool {
        self.forget_layout();
        plan_on(&*self.plans(), element).map(|plan| self.go_to(drag, Some(plan))).is_some()
    }

    fn aim_outside(&self) -> bool {
        let plans = self.plans();
        plans.plan(Place::away(&plans.page, None)).map(|plan| self.plan.set(plan)).is_some()
    }

    fn step(&self, drag: &Rc<Drag>, direction: Direction) {
        self.measure_afresh(drag);
        let plans = self.plans();
        let from = self.plan.get().unwrap_or_else(|| plans.at_rest());
        if let Some(plan) = plan_towards(&*plans, &from, &self.feedback.landing_box(), direction) {
            let list = plan
                .onto
                .clone()
                .filter(|_| plan.place.is_away())
                .unwrap_or_else(|| plan.place.list.layout_parent());
            self.go_to(drag, Some(plan));
            let custom = &drag.manager.options().custom_scroll;
            reveal::rect(&list, self.feedback.landing_box(), custom);
            self.refresh(drag, false);
            // A host that scrolls by its own state sends no scroll event.
            if custom.scroll_by.is_function() {
                drag.request_remeasure();
            }
        } else if is_closed_list_towards(&plans.page, &self.feedback.landing_box(), direction) {
            drag.note_refusal();
        }
    }

    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool) {
        self.forget_layout();
        let is_outdated = nodes_changed || self.page().selection.is_resized();
        if is_outdated && self.read_again(drag).is_none() {
            drag.has_lost_item.set(true);
            return drag.cancel();
        }
        self.go_to(drag, self.plan.get());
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

    fn scroll_area(&self, scroller: &Element) -> Option<Rect> {
        scroll_area::in_scroller(&self.page(), scroller)
    }

    fn landing_box(&self, _: &Drag) -> Rect {
        self.feedback.landing_box()
    }

    fn status(&self, _: &Drag) -> Status {
        self.plan.get().map(|plan| status::of(&self.page(), &plan)).unwrap_or_default()
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue> {
        let (page, feedback) = (self.page(), self.feedback.clone());
        self.expansion.clear();
        self.observers.clear();
        feedback.clear_markers();
        drag.remove_attributes();
        let landing = Landing::begin(drag);
        let is_taken = |Plan { place, .. }: &Plan| {
            place.list.owner.is_enabled() || Rc::ptr_eq(&place.list.owner, &drag.manager)
        };
        let Some(plan) = self.plan.get().filter(|plan| dropped && is_taken(plan) && plan.has_effect()) else {
            feedback.go_back(&page, &landing);
            if let Some(focus) = drag
                .follower
                .get()
                .filter(|_| !drag.input.is_pointer() && !page.selection.picked().is_mounted())
            {
                focus.scroll_back(self.scroll_offsets.clone());
            }
            return None;
        };
        if let Some(tell_host) = plan.hand_off {
            feedback.let_go(&page, &landing);
            tell_host(&page, &plan);
            return None;
        }
        let description = describe::as_dropped(&page, &plan);
        pending_drop::commit(drag, Dropped { page, plan, feedback }, landing, &description);
        Some(description)
    }
}

/// The drag has rested inside the tree item that it hovers.
fn expand(drag: &Rc<Drag>, _: &Event) {
    if let Some(item) = drag.hovered() {
        drag.manager.host.call("onExpand", &[&item]);
        drag.request_remeasure();
    }
}
