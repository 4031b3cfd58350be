//! Gives an item the focus, and restores the focus to a dropped item after the host re-renders it.

use crate::{
    core::cell::OptionCell,
    dom::{
        effects::TemporaryAttribute,
        element::Element,
        event::Event,
        focus::{focus, focused},
        frame_space::{self, FrameSpace},
        listener::{Changes, Listener, Listeners, Phase},
        measure,
        peer::Peer,
        relocate::ScrollOffsets,
        scroller::reveal,
        tab_stop, tree,
    },
    protocol::{
        items::{handle_of, handle_where},
        key::Key,
        manager::Manager,
        underway::Input,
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
    static PASSING: OptionCell<Rc<PassingFocus>> = const { OptionCell::empty() };
}

/// The `tabindex` that lets an element hold the focus for now.
struct PassingFocus {
    manager: Rc<Manager>,
    _tabindex: TemporaryAttribute,
    listeners: Listeners,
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
    if let Some(owner) = Peer::focusing(item).and_then(|peer| Manager::of_peer(&peer)) {
        tab_stop::add(&focus_target);
        owner.note_tab_stop(&focus_target);
    }
    focus_target
}

/// Gives the focus to an element that may not be focusable, such as a list that has lost its last item. It is left as it was
/// once the focus moves on, or the `manager` is destroyed.
pub fn focus_in_passing(manager: &Rc<Manager>, element: &Element) {
    if focus(element) || element.has_attribute("tabindex") || manager.is_destroyed() {
        return;
    }
    let passing = Rc::new(PassingFocus {
        manager: manager.clone(),
        _tabindex: TemporaryAttribute::new(element, "tabindex", "-1"),
        listeners: Listeners::default(),
    });
    passing.listeners.on(
        &passing,
        element,
        Phase::Bubble,
        &[("blur", |_, _| PASSING.with(OptionCell::clear))],
    );
    PASSING.with(|slot| slot.set(passing));
    if !focus(element) {
        PASSING.with(OptionCell::clear);
    }
}

/// Moves the focus to a dropped item, wherever the host renders it.
pub struct FocusFollower {
    manager: Rc<Manager>,
    key: RefCell<Key>,
    /// What the item was dropped on, which tells it from its twins.
    target: Option<Element>,
    /// What stood beside the item and around it, for the focus to go to if the host removes the item.
    near: [Option<Element>; 3],
    /// Whether to scroll back to the item, which the arrow keys may have left behind.
    reveals: Cell<bool>,
    /// The element that was last known to have the focus.
    focused: OptionCell<Element>,
    frames_left: Cell<u8>,
    /// Where to scroll for a virtual list to mount the item again. Until then, another item may have its element.
    way_back: OptionCell<Rc<ScrollOffsets>>,
    listeners: Listeners,
}

/// An item whose focus may have to be followed, as it was before the host could give its element to another.
pub struct Subject(Rc<Manager>, Key);

impl Subject {
    pub fn of(manager: &Rc<Manager>, item: &Element) -> Self {
        Self(manager.clone(), Key::of(manager, item))
    }

    /// A follower, if the item's `element` has the focus, or lost it when a render replaced it.
    pub fn follower(
        &self,
        element: &Element,
        target: Option<Element>,
        input: Input,
    ) -> Option<Rc<FocusFollower>> {
        let (focused, mut key) = (focused(element)?, self.1.clone());
        key.element = element.clone();
        ((!input.is_pointer() && focused.is_tag("body")) || focused.is_within(element)).then(|| {
            Rc::new(FocusFollower {
                manager: self.0.clone(),
                key: RefCell::new(key),
                target,
                near: [element.next_sibling(), element.previous_sibling(), element.parent()]
                    .map(|near| near.filter(|_| !input.is_pointer())),
                reveals: Cell::new(input == Input::Keyboard),
                focused: focused.into(),
                frames_left: Cell::default(),
                way_back: OptionCell::empty(),
                listeners: Listeners::default(),
            })
        })
    }
}

/// A framework drops the focus of an item that it moves, or makes anew in another list, as it does to undo a drop.
pub(super) fn keep_through_render(manager: &Rc<Manager>) -> Option<()> {
    let part = focused(&manager.container)?;
    let holder =
        Manager::find(&|member| member.is_grouped_with(manager) && member.item_around(&part).is_some())?;
    let item = holder.item_around(&part)?;
    Subject::of(&holder, &item).follower(&item, None, Input::Code).map(|follower| follower.follow())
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

/// Stops watching for later renders of a destroyed manager's item, and takes back its passing `tabindex`.
pub(super) fn forget(manager: &Manager) {
    if PASSING.with(OptionCell::get).is_some_and(|passing| ptr::eq(&*passing.manager, manager)) {
        PASSING.with(OptionCell::clear);
    }
    let is_watching =
        |follower: Rc<FocusFollower>| ptr::eq(&*follower.manager, manager) && follower.frames_left.get() == 0;
    if FOLLOWER.with(OptionCell::get).is_some_and(is_watching) {
        stop_following();
    }
}

impl FocusFollower {
    /// Uses `element` as the dropped item if their identities match, even if the old element is still on the
    /// page.
    pub fn prefer(&self, element: &Element) {
        if self.key().matches(element) {
            self.key.borrow_mut().element = element.clone();
        }
    }

    /// Has the page scrolled to `offsets` at the next frame. A press before then calls that off.
    pub fn scroll_back(&self, offsets: Rc<ScrollOffsets>) {
        self.way_back.set(offsets);
    }

    /// Looks for the item now, and for the next few frames.
    pub fn follow(self: &Rc<Self>) {
        self.frames_left.set(1 + self.way_back.get().map_or(FRAMES_TO_FOLLOW, |_| FRAMES_TO_MOUNT));
        self.on_frame();
    }

    fn key(&self) -> Key {
        self.key.borrow().clone()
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
        let way_back = self.way_back.get();
        if let Some(offsets) = way_back.as_ref().filter(|_| self.frames_left.get() == FRAMES_TO_MOUNT - 1) {
            offsets.restore();
        }
        let found = self.find().filter(|item| way_back.is_none() || self.key().matches(item));
        if let Some(item) = found.filter(|item| !now.is_some_and(|now| now.is_within(item))) {
            let earlier = self.focused.get().filter(|earlier| earlier.is_within(&item));
            let focus_target = make_focusable(&item);
            [earlier, handle_of(&item), Some(focus_target), Some(item)].iter().flatten().any(focus);
            self.focused.put(focused(&self.manager.container));
        }
        if self.frames_left.get() == 0 {
            self.way_back.clear();
            self.stay_near();
            return self.watch_renders(self.focused_now());
        }
        self.listeners
            .add(Listener::new(self, |follower, _| follower.on_frame()).next_frame(&self.manager.window()));
    }

    /// `focusable` has its own idea of what is near.
    fn stay_near(&self) {
        if self.focused_now().is_none() && !self.manager.is_focusable() && !self.key().element.is_connected()
        {
            let [after, before, around] = self.near.clone().map(|near| near.filter(Element::is_connected));
            let takes_focus = |item: Element| self.manager.is_item(&item) && focus(&focus_target_of(&item));
            if ![after, before].into_iter().flatten().any(takes_focus) {
                around.inspect(|around| focus_in_passing(&self.manager, around));
            }
        }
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
        let (key, mut by_content) = (self.key(), self.key());
        if key.element.is_connected() && key.is_shown_by(&key.element) {
            return Some(key.element);
        }
        // An id may name a cell rather than the item in it, so the content counts for more.
        by_content.is_id_identity = false;
        let is_item = |element: &Element| {
            Manager::find(&|member| member.is_grouped_with(&self.manager) && member.is_item(element))
                .is_some()
        };
        let is_item = |element: &Element| {
            self.manager.is_item(element) || (self.manager.options().group.is_some() && is_item(element))
        };
        let all = tree::find_all(&frame_space::outermost(&key.element).body()?, &is_item);
        let in_target =
            all.filter(&mut |item, _, _| self.target.as_ref().is_some_and(|target| item.is_within(target)));
        let shown =
            |items: &Array<Element>| by_content.find_among(items).filter(|item| key.is_shown_by(item));
        let is_kept = key.element.is_connected();
        let by_id =
            || key.find_among(&all).filter(|_| !is_kept).or_else(|| is_kept.then(|| key.element.clone()));
        shown(&all)
            .or_else(|| key.find_among(&all).filter(|item| key.is_shown_by(item)))
            .or_else(|| shown(&in_target))
            .or_else(by_id)
    }
}
