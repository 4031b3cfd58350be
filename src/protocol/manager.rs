//! One container with its options and callbacks, and whatever is under way in it.

use super::{
    host::Host,
    options::Options,
    role::{Origin, Role},
    source::Item,
    underway::Underway,
};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        element::Element,
        listener::Listeners,
        live_region::LiveRegion,
        matcher::Matcher,
        peer::{Peer, Profile},
        selector::Selector,
        text::Text,
        tree,
        value::{HostValue, or_null, remove_from},
    },
    preview::runway::Runway,
};
use js_sys::Array;
use std::{
    any::Any,
    cell::{Cell, RefCell},
    ptr,
    rc::Rc,
};
use wasm_bindgen::JsCast;
use web_sys::Window;

thread_local! {
    static MANAGERS: VecCell<Rc<Manager>> = const { VecCell::new() };
}

pub struct Manager {
    pub container: Element,
    pub host: Host,
    pub peer: Peer,
    /// These stop when the manager is destroyed.
    pub listeners: Listeners,
    /// Whatever is still animating from the last drag.
    pub landing: Rc<OptionCell<Rc<dyn Any>>>,
    /// The elements that `focusable` has put in the tab order.
    pub tab_stops: Array<Element>,
    pub live_region: OptionCell<Rc<LiveRegion>>,
    /// There is none once the manager is destroyed.
    pub role: OptionCell<Rc<dyn Role>>,
    drag: OptionCell<Rc<dyn Underway>>,
    options: RefCell<Rc<Options>>,
    subscribers: Array<HostValue>,
    /// What `onDragEnd` is given, while it runs.
    last_result: OptionCell<HostValue>,
    is_destroyed: Cell<bool>,
    /// Set while the host is asked whether an item may be dragged, so that those callbacks cannot start
    /// another drag.
    is_admitting: Cell<bool>,
    is_closing: Cell<bool>,
    /// Set by `cancel()`, which the host may call before there is a drag to cancel.
    pub is_called_off: Cell<bool>,
}

impl Manager {
    pub fn new(container: Element, options: Rc<Options>, host: Host) -> Rc<Self> {
        let manager = Rc::new(Self {
            container,
            host,
            peer: Peer::new(),
            listeners: Listeners::default(),
            landing: Rc::default(),
            tab_stops: Array::new_typed(),
            drag: OptionCell::empty(),
            live_region: OptionCell::empty(),
            role: OptionCell::empty(),
            is_called_off: Cell::default(),
            options: RefCell::new(options),
            subscribers: Array::new_typed(),
            last_result: OptionCell::empty(),
            is_destroyed: Cell::default(),
            is_admitting: Cell::default(),
            is_closing: Cell::default(),
        });
        MANAGERS.with(|managers| managers.push(manager.clone()));
        manager.introduce();
        manager
    }

    /// Tells the other managers, of every copy of the library, which elements are this one's.
    fn introduce(&self) {
        let options = self.options();
        self.peer.describe(&Profile {
            container: &self.container,
            kinds: options.items.kinds.unchecked_ref(),
            focusable: options.focusable,
            group: options.group.as_ref(),
            item: options.items.selector.as_ref().map(Selector::text),
            handle: options.handle_selector.as_ref().map(Selector::text),
            grip: options.grip_selector.as_ref(),
            inert: options.no_drag_selector.as_ref().map(Selector::text),
        });
    }

    /// The first live manager that passes `test`, which must not run host code.
    pub fn find(test: &dyn Fn(&Rc<Self>) -> bool) -> Option<Rc<Self>> {
        MANAGERS.with(|managers| managers.find(test))
    }

    /// The newest come first, as a manager looks for itself when it is made.
    pub fn of_peer(peer: &Peer) -> Option<Rc<Self>> {
        MANAGERS
            .with(|managers| managers.edit(|all| all.iter().rfind(|manager| manager.peer == *peer).cloned()))
    }

    pub fn all() -> Vec<Rc<Self>> {
        MANAGERS.with(|managers| managers.edit(|managers| managers.clone()))
    }

    /// Whether both are the same manager, or have the same `group`.
    pub fn is_grouped_with(&self, other: &Self) -> bool {
        let group = &self.options().group;
        ptr::eq(self, other) || (group.is_some() && *group == other.options().group)
    }

    pub fn is_of_class_of(&self, other: &Self) -> bool {
        (*self.options().own).type_id() == (*other.options().own).type_id()
    }

    /// Whether its items may be dropped elsewhere than in its own container.
    pub fn can_give(&self) -> bool {
        let options = self.options();
        options.group.is_some() || !options.targets.is_empty()
    }

    pub fn is_enabled(&self) -> bool {
        !self.is_destroyed() && !self.options().disabled
    }

    pub fn is_focusable(&self) -> bool {
        !self.is_destroyed() && self.options().focusable
    }

    pub fn note_tab_stop(&self, focus_target: &Element) {
        remove_from(&self.tab_stops, focus_target);
        self.tab_stops.push(focus_target);
    }

    /// This is not cached, because the container may be moved to another document.
    pub fn window(&self) -> Window {
        self.container.window()
    }

    pub fn options(&self) -> Rc<Options> {
        self.options.borrow().clone()
    }

    pub fn update(&self, options: Rc<Options>) {
        let before = self.options.replace(options);
        self.introduce();
        self.role.get().inspect(|role| role.clone().update(&before));
    }

    pub fn drag(&self) -> Option<Rc<dyn Underway>> {
        self.drag.get()
    }

    pub fn set_drag(&self, drag: Option<Rc<dyn Underway>>) {
        self.drag.put(drag);
    }

    pub fn cancel_drag(&self) {
        self.drag().inspect(|drag| drag.cancel());
    }

    /// Where a drop animation of this manager plays. A destroyed manager has none.
    pub fn runway(&self) -> Runway {
        let duration_ms = self.options().animation;
        Runway {
            near: self.container.clone(),
            duration_ms,
            slot: Rc::downgrade(&self.landing),
            is_open: !self.is_destroyed(),
        }
    }

    pub fn is_item(&self, element: &Element) -> bool {
        self.has(&self.options().items, element)
            && (self.container != *element || self.options().items.selector.is_none())
    }

    /// What `getItemId` calls an item, as a string, or else its `data-id`.
    pub fn id_of(&self, item: &Element) -> Option<Text> {
        let given = self.options().get_item_id.call(&[item]);
        let given = if given.is_undefined() { self.host.call("getItemId", &[item]) } else { given };
        if given.is_null_or_undefined() {
            item.attribute("data-id")
        } else {
            Some(Text::fill("@", &[&given]))
        }
    }

    pub fn is_list(&self, element: &Element) -> bool {
        self.has(&self.options().lists, element)
    }

    /// Targets may be anywhere in the page.
    pub fn is_target(&self, element: &Element) -> bool {
        self.options().targets.has(element)
    }

    /// A selector such as `li` is meant for the container, and would match much else on the page.
    fn has(&self, matcher: &Matcher, element: &Element) -> bool {
        matcher.has(element) && (matcher.selector.is_none() || element.is_within(&self.container))
    }

    /// The nearest item around `element`, below the container.
    pub fn item_around(&self, element: &Element) -> Option<Element> {
        let item = element.closest(&|outer| self.is_item(outer))?;
        (item.parent()?.is_within(&self.container) && item.closest(&tree::is_preview).is_none())
            .then_some(item)
    }

    /// What a drag from `origin` would be of.
    pub fn subject_at(&self, origin: &Origin) -> Option<Element> {
        self.role.get()?.subject(self.item_around(&origin.part), origin)
    }

    /// Asks the host whether `item` may be dragged.
    pub fn admit(&self, element: &Element) -> Option<Item> {
        if !self.is_enabled() || self.is_admitting.replace(true) {
            return None;
        }
        self.is_called_off.set(false);
        let item = self.role.get().and_then(|role| role.admit(element));
        self.is_admitting.set(false);
        item.filter(|_| self.is_enabled() && !self.is_called_off.get())
    }

    /// Runs `prepare` for a new drag. Its result is kept if one can start, whatever the host has done meanwhile.
    pub fn starting<T>(&self, prepare: &dyn Fn(Rc<dyn Role>) -> Option<T>) -> Option<T> {
        if self.is_closing.get() {
            return None;
        }
        self.landing.clear();
        self.is_called_off.set(false);
        // One drag at a time has the receivers of a group.
        let is_member = |other: &Rc<Self>| other.is_grouped_with(self);
        Self::find(&|other| is_member(other) && !ptr::eq(&**other, self) && other.drag().is_some())
            .inspect(|other| other.cancel_drag());
        let is_busy =
            |other: &Rc<Self>| is_member(other) && (other.drag().is_some() || other.is_closing.get());
        prepare(self.role.get()?)
            .filter(|_| Self::find(&is_busy).is_none() && self.is_enabled() && !self.is_called_off.get())
    }

    /// Runs `work`, which comes between the end of a drag and its `onDragEnd`. No drag can start meanwhile,
    /// because the host would take that `onDragEnd` for the new drag's.
    pub fn closing(&self, work: &dyn Fn()) {
        self.is_closing.set(true);
        work();
        self.is_closing.set(false);
    }

    pub fn report_end(&self, result: Option<HostValue>) {
        self.last_result.put(result.clone());
        self.host.call("onDragEnd", &[&or_null(result)]);
        self.last_result.clear();
        self.notify();
    }

    pub fn last_result(&self) -> Option<HostValue> {
        self.last_result.get()
    }

    pub fn destroy(&self) {
        self.is_destroyed.set(true);
        self.listeners.clear();
        self.cancel_drag();
        self.landing.clear();
        self.role.clear();
        self.live_region.clear();
        self.peer.leave();
        MANAGERS.with(|managers| managers.retain(&|other| !ptr::eq(&**other, self)));
    }

    pub fn is_destroyed(&self) -> bool {
        self.is_destroyed.get()
    }

    /// What `getDrag` returns.
    pub fn snapshot(&self) -> HostValue {
        or_null(self.drag().map(|drag| drag.snapshot()))
    }

    pub fn subscribe(&self, listener: &HostValue) {
        self.subscribers.push(listener);
    }

    pub fn unsubscribe(&self, listener: &HostValue) {
        remove_from(&self.subscribers, listener);
    }

    pub fn notify(&self) {
        let subscribers = self.subscribers.slice(0, self.subscribers.length());
        for listener in subscribers.iter().filter(|listener| self.subscribers.includes(listener, 0)) {
            listener.call(&[&self.snapshot()]);
        }
    }
}
