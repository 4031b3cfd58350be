//! One container with its options and callbacks, and whatever is under way in it.

use super::{
    Drag, announce,
    host::Host,
    landing::Landing,
    options::Options,
    strategy::{Behaviour, ExternalDrop, Source, Strategy},
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Point,
    },
    dom::{
        element::Element,
        listener::Listeners,
        live_region::LiveRegion,
        matcher::Matcher,
        peer::Peer,
        selector::Selector,
        text::Text,
        tree,
        value::{HostValue, or_null, remove_from},
    },
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    ptr,
    rc::Rc,
};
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
    pub landing: OptionCell<Rc<Landing>>,
    /// The elements that `focusable` has put in the tab order.
    pub tab_stops: Array<Element>,
    pub(super) drag: OptionCell<Rc<Drag>>,
    pub(super) live_region: OptionCell<Rc<LiveRegion>>,
    pub behaviour: Box<dyn Behaviour>,
    options: RefCell<Rc<Options>>,
    subscribers: Array<HostValue>,
    /// What `onDragEnd` is given, while it runs.
    last_result: OptionCell<HostValue>,
    is_destroyed: Cell<bool>,
    /// Set while the host is asked whether an item may be dragged, so that those callbacks cannot start
    /// another drag.
    is_admitting: Cell<bool>,
    is_closing: Cell<bool>,
}

impl Manager {
    pub fn new(
        container: Element,
        options: Rc<Options>,
        host: Host,
        behaviour: Box<dyn Behaviour>,
    ) -> Rc<Self> {
        let manager = Rc::new(Self {
            container,
            host,
            peer: Peer::join(&options.items.kinds),
            listeners: Listeners::default(),
            landing: OptionCell::empty(),
            tab_stops: Array::new_typed(),
            drag: OptionCell::empty(),
            live_region: OptionCell::empty(),
            behaviour,
            options: RefCell::new(options),
            subscribers: Array::new_typed(),
            last_result: OptionCell::empty(),
            is_destroyed: Cell::default(),
            is_admitting: Cell::default(),
            is_closing: Cell::default(),
        });
        MANAGERS.with(|managers| managers.push(manager.clone()));
        announce::attach(&manager);
        manager.behaviour.attach(&manager);
        manager
    }

    /// The first live manager that passes `test`, which must not run host code.
    pub fn find(test: &dyn Fn(&Rc<Self>) -> bool) -> Option<Rc<Self>> {
        MANAGERS.with(|managers| managers.find(test))
    }

    pub fn all() -> Vec<Rc<Self>> {
        MANAGERS.with(|managers| managers.edit(|managers| managers.clone()))
    }

    /// Whether both are the same manager, or have the same `group`.
    pub fn is_grouped_with(&self, other: &Self) -> bool {
        let group = &self.options().group;
        ptr::eq(self, other) || (group.is_some() && *group == other.options().group)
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
        self.peer.set_kinds(&options.items.kinds);
        self.behaviour.update(self, &self.options.replace(options));
        match self.drag() {
            Some(drag) if !self.is_enabled() => drag.cancel(),
            Some(drag) => drag.request_remeasure(),
            None => {}
        }
    }

    pub fn drag(&self) -> Option<Rc<Drag>> {
        self.drag.get()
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

    /// Whether `element` is a drop target or, when sorting, a list.
    pub fn is_target(&self, element: &Element) -> bool {
        let options = self.options();
        if options.sorts { self.has(&options.targets, element) } else { options.targets.has(element) }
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

    /// Asks the host whether `item` may be dragged.
    pub fn admit(self: &Rc<Self>, item: &Element) -> Option<Source> {
        if !self.is_enabled() || self.is_admitting.replace(true) {
            return None;
        }
        let source = self.behaviour.admit(self, item);
        self.is_admitting.set(false);
        source.filter(|_| self.is_enabled())
    }

    /// The strategy for a new drag, if one can start now.
    pub(super) fn prepare(self: &Rc<Self>, source: &Source) -> Option<Box<dyn Strategy>> {
        if self.is_closing.get() {
            return None;
        }
        self.landing.clear();
        let is_busy = |member: &Rc<Self>| {
            member.is_grouped_with(self) && (member.drag().is_some() || member.is_closing.get())
        };
        self.behaviour.begin(self, source).filter(|_| Self::find(&is_busy).is_none() && self.is_enabled())
    }

    /// Runs `work`, which comes between the end of a drag and its `onDragEnd`. No drag can start meanwhile,
    /// because the host would take that `onDragEnd` for the new drag's.
    pub(super) fn closing(&self, work: &dyn Fn()) {
        self.is_closing.set(true);
        work();
        self.is_closing.set(false);
    }

    pub(super) fn report_end(&self, result: Option<HostValue>) {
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
        if let Some(drag) = self.drag() {
            drag.cancel();
        }
        self.landing.clear();
        self.behaviour.destroy(self);
        self.live_region.clear();
        super::focus::stop_watching_renders(self);
        self.peer.leave();
        MANAGERS.with(|managers| managers.retain(&|other| !ptr::eq(&**other, self)));
    }

    pub fn external_drop(self: &Rc<Self>, origin: &Element, point: Point) -> Option<ExternalDrop> {
        self.behaviour.external_drop(self, origin, point)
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

    pub(super) fn notify(&self) {
        let subscribers = self.subscribers.slice(0, self.subscribers.length());
        for listener in subscribers.iter().filter(|listener| self.subscribers.includes(listener, 0)) {
            listener.call(&[&self.snapshot()]);
        }
    }
}

/// The item's own handle. Handles of nested items do not count, whichever manager they belong to.
pub fn handle_of(item: &Element) -> Option<Element> {
    handle_where(item, &|_| true)
}

/// The first of the item's own handles that passes `test`.
pub fn handle_where(item: &Element, test: &dyn Fn(&Element) -> bool) -> Option<Element> {
    let mut handle = None;
    tree::walk(item, &mut |inner| {
        let is_own = handle.is_none() && !is_any_item(inner);
        if is_own && is_handle(inner) && test(inner) {
            handle = Some(inner.clone());
        }
        is_own
    });
    handle
}

pub fn is_any_item(element: &Element) -> bool {
    peers_for(element).length() > 0
}

/// The managers that have `element` as an item. Those of other copies of the library are known only by their kinds.
pub fn peers_for(element: &Element) -> Array<Peer> {
    let peers = Peer::all_for(element);
    for manager in Manager::all()
        .iter()
        .filter(|manager| manager.options().items.selector.is_some() && manager.is_item(element))
    {
        peers.push(&manager.peer);
    }
    peers
}

pub fn is_handle(part: &Element) -> bool {
    part.is_on("data-drag-handle") || is_selected_by(part, |options| options.handle_selector.as_ref())
}

/// Whether `part` starts a drag of `item` as a handle does, although `item` may have no handle.
pub fn is_grip(part: &Element, item: &Element) -> bool {
    cfg!(feature = "grid")
        && Manager::find(&|manager| manager.behaviour.is_grip(part) && manager.is_item(item)).is_some()
}

pub fn is_no_drag(part: &Element) -> bool {
    part.is_on("data-no-drag") || is_selected_by(part, |options| options.no_drag_selector.as_ref())
}

/// Whether a selector of the manager of the nearest item matches `part`.
fn is_selected_by(part: &Element, selector: fn(&Options) -> Option<&Selector>) -> bool {
    Manager::all().iter().any(|manager| {
        selector(&manager.options()).is_some_and(|selector| selector.matches(part))
            && part.closest(&is_any_item).is_some_and(|item| manager.is_item(&item))
    })
}
