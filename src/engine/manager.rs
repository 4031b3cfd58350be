//! One container with its options and callbacks, and whatever is under way in it.

use super::{
    announce, carry, click_guard,
    drag::{Drag, Input},
    external::{self, ExternalHover},
    host::{self, Host},
    landing::Landing,
    options::Options,
    pointer::{self, Press},
    sort::settlement::Settlement,
    strategy::{Behaviour, Source},
};
use crate::dom::{
    hook::Hook,
    live_region::LiveRegion,
    node::Node,
    slot::{Bag, Global, Registry, Slot},
    value::{Value, array, null, object, or_null, point},
};
use alloc::rc::Rc;
use core::cell::{Cell, RefCell};

/// Every manager until it is destroyed, whether or not the host keeps a reference.
pub static MANAGERS: Global<Registry<Manager>> = Global(Registry::new());

pub struct Manager {
    pub container: Node,
    pub window: Value,
    pub host: Host,
    pub behaviour: &'static Behaviour,
    options: RefCell<Rc<Options>>,
    subscribers: Value,
    destroyed: Cell<bool>,
    /// Set while the host is being asked about an item, so that it cannot start a drag from its answer.
    admitting: Cell<bool>,
    /// Set between the end of a drag and its `onDragEnd`, when a new one would be mistaken for it.
    pub(super) closing: Cell<bool>,
    pub(super) hooks: Bag<Hook>,
    pub(super) press: Slot<Rc<Press>>,
    pub(super) drag: Slot<Rc<Drag>>,
    pub(super) landing: Slot<Rc<Landing>>,
    pub(super) settlements: Bag<Rc<Settlement>>,
    pub(super) live_region: Slot<Rc<LiveRegion>>,
    pub(super) external_hover: Slot<ExternalHover>,
    pub(super) last_result: Slot<Value>,
}

impl Manager {
    /// Starts listening, and returns the manager's number.
    pub fn create(container: Node, options: Options, host: Host, behaviour: &'static Behaviour) -> u32 {
        let manager = Rc::new(Self {
            window: container.window(),
            container,
            host,
            behaviour,
            options: RefCell::new(Rc::new(options)),
            subscribers: array(),
            destroyed: Cell::default(),
            admitting: Cell::default(),
            closing: Cell::default(),
            hooks: Bag::default(),
            press: Slot::empty(),
            drag: Slot::empty(),
            landing: Slot::empty(),
            settlements: Bag::default(),
            live_region: Slot::empty(),
            external_hover: Slot::empty(),
            last_result: Slot::empty(),
        });
        pointer::attach(&manager);
        carry::attach(&manager);
        external::attach(&manager);
        announce::attach(&manager);
        MANAGERS.insert(manager)
    }

    pub fn options(&self) -> Rc<Options> {
        self.options.borrow().clone()
    }

    pub fn update(&self, options: Options) {
        self.options.replace(Rc::new(options));
        if let Some(drag) = self.drag.get() {
            drag.look_again();
        }
    }

    pub fn is_item(&self, node: &Node) -> bool {
        self.options().items.has(node)
    }

    /// The nearest item around `node`, below the container.
    pub fn item_around(&self, node: &Node) -> Option<Node> {
        let item = node.closest(&|node| self.is_item(node))?;
        (item.parent()?.is_within(&self.container) && item.closest(&Node::is_preview).is_none())
            .then_some(item)
    }

    /// Asks the host whether `item` may be dragged.
    pub fn admit(&self, item: &Node) -> Option<Source> {
        if self.is_destroyed() || self.admitting.replace(true) {
            return None;
        }
        let source = (self.behaviour.admit)(self, item);
        self.admitting.set(false);
        source.filter(|_| !self.is_destroyed())
    }

    /// Starts a drag with no pointer held, on the item around `element`.
    pub fn pick_up(self: &Rc<Self>, element: &Node, input: Input) -> bool {
        let item = self
            .item_around(element)
            .filter(|item| item.is_connected() && !item.has_attribute("data-dragging"));
        let source = item.filter(|_| self.drag.get().is_none()).and_then(|item| self.admit(&item));
        source.is_some_and(|source| Drag::start(self, source, input, None).is_some())
    }

    pub fn drop_on(&self, element: &Node) -> bool {
        self.drag.get().is_some_and(|drag| drag.drop_on(element))
    }

    /// Ends the drag, or the press that would have become one.
    pub fn cancel(&self) {
        match self.drag.get() {
            Some(drag) => drag.cancel(),
            None => self.press.clear(),
        }
    }

    pub fn destroy(&self) {
        self.destroyed.set(true);
        self.hooks.clear();
        self.cancel();
        self.press.clear();
        self.landing.clear();
        self.settlements.clear();
        self.external_hover.clear();
        self.live_region.clear();
        click_guard::release(self);
    }

    pub fn is_destroyed(&self) -> bool {
        self.destroyed.get()
    }

    pub fn is_dragging(&self) -> bool {
        self.drag.get().is_some()
    }

    /// What `getDrag` returns.
    pub fn snapshot(&self) -> Value {
        or_null(self.drag.get().map(|drag| drag.snapshot()))
    }

    pub fn subscribe(&self, listener: &Value) {
        self.subscribers.push(listener);
    }

    pub fn unsubscribe(&self, listener: &Value) {
        self.subscribers.remove_item(listener);
    }

    pub fn notify(&self) {
        for listener in
            self.subscribers.run("slice").items().filter(|listener| self.subscribers.includes(listener))
        {
            host::call(&listener, &[&self.snapshot()]);
        }
    }
}

/// What `getState` returns. A destroyed manager is at rest.
pub fn state(manager: Option<&Manager>) -> Value {
    let press = manager.and_then(|manager| manager.press.get());
    let drag = manager.and_then(|manager| manager.drag.get());
    let began = match &drag {
        Some(drag) => Some((drag.start, drag.source())),
        None => press.as_ref().and_then(|press| Some((press.origin, press.source.get()?))),
    };
    let of_source =
        |field: fn(&Source) -> &Value| began.as_ref().map_or_else(null, |began| field(&began.1).clone());
    object()
        .with("startPosition", &or_null(began.as_ref().map(|began| point(began.0))))
        .with("sourceElement", &of_source(|source| &source.element))
        .with("sourcePosition", &of_source(|source| &source.position))
        .with("sourceItem", &of_source(|source| &source.item))
        .with(
            "activePointerId",
            &or_null(press.map(|press| press.pointer_id()).filter(|id| !id.is_nullish())),
        )
        .with_flag("isDragging", drag.is_some())
        .with("lastHoveredElement", &or_null(drag.and_then(|drag| drag.hovered())))
        .with("lastDropResult", &or_null(manager.and_then(|manager| manager.last_result.get())))
}
