//! Gives an item the focus, and restores the focus to a dropped item after the host re-renders it.

use super::{
    Drag,
    driver::Input,
    identity::Identity,
    manager::{Manager, handle_of, handle_where},
};
use crate::{
    core::{cell::OptionCell, spatial::cheapest_first},
    dom::{
        element::Element,
        event::Event,
        focus::{focus, focused},
        frame_space::{self, FrameSpace},
        listener::{Changes, Listener, Listeners, Phase},
        measure,
        relocate::ScrollOffsets,
        scroller::reveal,
        tab_stop, tree,
    },
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    ptr,
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use web_sys::MutationRecord;

/// Frameworks render a drop within a frame or two.
const FRAMES_TO_FOLLOW: u8 = 3;
/// A virtual list hears of a scroll a frame later, and then has to render.
const FRAMES_TO_MOUNT: u8 = 12;

thread_local! {
    /// This is not stored in the manager, which the host may destroy as it renders.
    static FOLLOWER: OptionCell<Rc<FocusFollower>> = const { OptionCell::empty() };
}

/// The innermost `focusable` manager that `item` belongs to.
pub fn focusable_manager_of(item: &Element) -> Option<Rc<Manager>> {
    item.parent()?
        .self_and_ancestors()
        .take_while(|outer| !tree::is_preview(outer))
        .find_map(|outer| {
            Manager::find(&|manager| {
                manager.container == outer && manager.is_focusable() && manager.is_item(item)
            })
        })
        .filter(|_| !tree::is_preview(item))
}

/// The element that takes the focus for `item`: its handle if that is a control, or else the item itself.
pub fn focus_target_of(item: &Element) -> Element {
    let is_control = |handle: &Element| {
        handle.matches(":is(button,a[href],[tabindex],[role=button]):not(:disabled)")
            // A handle that shows only while its item is hovered or focused could never be reached by Tab.
            && (measure::is_reachable(handle) || !measure::is_reachable(item))
            && !item.matches(":focus")
    };
    handle_where(item, &is_control).unwrap_or_else(|| item.clone())
}

/// Returns the focus target of `item`, after putting it in the tab order if its manager is `focusable`.
pub fn make_focusable(item: &Element) -> Element {
    let focus_target = focus_target_of(item);
    if let Some(owner) = focusable_manager_of(item) {
        tab_stop::add(&focus_target);
        owner.note_tab_stop(&focus_target);
    }
    focus_target
}

/// Moves the focus to a dropped item, wherever the host renders it.
pub struct FocusFollower {
    manager: Rc<Manager>,
    element: RefCell<Element>,
    target: Option<Element>,
    identity: Identity,
    /// Whether to scroll back to the item, which the arrow keys may have left behind.
    reveals: Cell<bool>,
    /// The element that was last known to have the focus.
    focused: OptionCell<Element>,
    frames_left: Cell<u8>,
    /// Where to scroll for a virtual list to mount the item again. Until then, another item may have its element.
    way_back: OptionCell<Rc<ScrollOffsets>>,
    listeners: Listeners,
}

/// A follower for the dragged item, if the item has the focus or lost it when a render replaced its element.
pub(super) fn follower_for(drag: &Drag) -> Option<Rc<FocusFollower>> {
    let element = drag.element();
    let focused = focused(&element)?;
    let was_lost = !drag.input.is_pointer() && focused.is_tag("body");
    (was_lost || focused.is_within(&element)).then(|| {
        Rc::new(FocusFollower {
            manager: drag.manager.clone(),
            element: RefCell::new(element),
            target: drag.hovered(),
            identity: drag.identity.clone(),
            reveals: Cell::new(drag.input == Input::Keyboard),
            focused: focused.into(),
            frames_left: Cell::default(),
            way_back: OptionCell::empty(),
            listeners: Listeners::default(),
        })
    })
}

/// Whether a dropped item is still being looked for.
pub fn is_following() -> bool {
    FOLLOWER.with(OptionCell::get).is_some_and(|follower| follower.frames_left.get() > 0)
}

pub fn stop_following() {
    if let Some(follower) = FOLLOWER.with(OptionCell::take) {
        follower.listeners.clear();
    }
}

/// Stops watching for later renders of a destroyed manager's item.
pub(super) fn stop_watching_renders(manager: &Manager) {
    let is_watching =
        |follower: Rc<FocusFollower>| ptr::eq(&*follower.manager, manager) && follower.frames_left.get() == 0;
    if FOLLOWER.with(OptionCell::get).is_some_and(is_watching) {
        stop_following();
    }
}

impl FocusFollower {
    /// Uses `element` as the dropped item if their identities match, even if the old element is still on the
    /// page.
    #[cfg(feature = "sort")]
    pub fn prefer(&self, element: &Element) {
        if self.identity.matches(element) {
            self.element.replace(element.clone());
        }
    }

    /// Has the page scrolled to `offsets` at the next frame. A press before then calls that off.
    #[cfg(feature = "sort")]
    pub fn scroll_back(&self, offsets: Rc<ScrollOffsets>) {
        self.way_back.set(offsets);
    }

    /// Looks for the item now, and for the next few frames.
    pub fn follow(self: &Rc<Self>) {
        self.frames_left.set(1 + self.way_back.get().map_or(FRAMES_TO_FOLLOW, |_| FRAMES_TO_MOUNT));
        self.on_frame();
    }

    fn focused_now(&self) -> Option<Element> {
        focused(&self.manager.container).filter(|now| !now.is_tag("body"))
    }

    fn on_frame(self: &Rc<Self>) {
        stop_following();
        let _space = FrameSpace::enter(&self.manager.container, self.manager.options().crosses_frames);
        let now = self.focused_now();
        if (now.is_some() && now != self.focused.get())
            || self.manager.drag().is_some_and(|drag| drag.is_live())
        {
            return;
        }
        FOLLOWER.with(|follower| follower.set(self.clone()));
        self.frames_left.set(self.frames_left.get() - 1);
        if self.frames_left.get() == 0 {
            self.way_back.clear();
            return self.watch_renders(now);
        }
        let way_back = self.way_back.get();
        if let Some(offsets) = way_back.as_ref().filter(|_| self.frames_left.get() == FRAMES_TO_MOUNT - 1) {
            offsets.restore();
        }
        let found = self.find().filter(|item| way_back.is_none() || self.identity.matches(item));
        if let Some(item) = found.filter(|item| !now.is_some_and(|now| now.is_within(item))) {
            let earlier = self.focused.get().filter(|earlier| earlier.is_within(&item));
            let focus_target = make_focusable(&item);
            [earlier, handle_of(&item), Some(focus_target), Some(item)].iter().flatten().any(focus);
            self.focused.put(focused(&self.manager.container));
        }
        self.listeners
            .add(Listener::new(self, |follower, _| follower.on_frame()).next_frame(&self.manager.window()));
    }

    /// Keeps restoring the focus until the user presses or focuses something else. The host may re-render the
    /// item much later, as when a save fails.
    fn watch_renders(self: &Rc<Self>, now: Option<Element>) {
        if let Some(focused) = now.as_ref().filter(|_| self.reveals.take()) {
            reveal::element(focused, &self.manager.options().custom_scroll);
        }
        let Some(focused) = now.filter(|_| !self.manager.is_destroyed()) else { return stop_following() };
        let window = &focused.window();
        self.listeners.on(
            self,
            window,
            Phase::Capture,
            &[("pointerdown", |_, _| stop_following()), ("focusin", |_, _| stop_following())],
        );
        self.listeners.add(Listener::new(self, Self::on_mutation).on_mutation(
            window,
            &focused.root(),
            Changes::default(),
        ));
    }

    fn on_mutation(self: &Rc<Self>, records: &Event) {
        let held_focus =
            |node: JsValue| self.focused.get().is_some_and(|focused| focused.is_within(node.unchecked_ref()));
        let records: &Array<MutationRecord> = records.unchecked_ref();
        if records.iter().any(|record| Array::from(&record.removed_nodes()).iter().any(held_focus)) {
            self.follow();
        }
    }

    fn find(&self) -> Option<Element> {
        let element = self.element.borrow().clone();
        let is_connected = element.is_connected();
        if is_connected && self.identity.is_shown_by(&element) {
            return Some(element);
        }
        let cost = |item: &Element| {
            let has_same_id = self.identity.id.is_some() && self.identity.matches(item);
            // Matching content counts for more than a matching `data-id`, which may name a cell rather than
            // the item in it.
            let score = 8 * u8::from(self.identity.is_shown_by(item))
                + 4 * u8::from(has_same_id && !is_connected)
                + 2 * u8::from(*item == element);
            let is_in_target = || self.target.as_ref().is_some_and(|target| item.is_within(target));
            (score > 0).then(|| -f64::from(score + u8::from(is_in_target())))
        };
        let items = tree::find_all(&frame_space::outermost(&element).body()?, &|element| {
            self.manager.is_item(element)
        });
        let best = cheapest_first(0..items.length() as usize, &|nth| cost(&items.get(nth as u32))).next()?;
        Some(items.get(best as u32))
    }
}
