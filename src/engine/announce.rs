//! Telling screen readers what a keyboard or tap drag is doing.

use super::{
    drag::Drag,
    host::{self, Host},
    manager::{MANAGERS, Manager},
    strategy::Spot,
};
use crate::dom::{
    event::Event,
    hook::{Hook, Listen},
    live_region::LiveRegion,
    node::Node,
    slot::{Global, Slot},
    value::{Value, fill, number, object, or_null, point, text},
};
use alloc::rc::Rc;

/// How long a message outlives its manager, for the one that a re-render makes in its place.
const HANDOVER_MS: f64 = 500.0;

static LAST_MESSAGE: Global<Slot<Rc<Message>>> = Global(Slot::empty());

struct Message {
    container: Node,
    words: Value,
    expiry: Slot<Hook>,
}

#[derive(Clone, Copy)]
pub enum Moment {
    Start,
    Move,
    Drop,
    Cancel,
}

impl Moment {
    /// The name of the host's function, and the English with `@` for the item and its place.
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::Start => ("start", "Picked up @@. Arrow keys move it, Space drops it, Escape cancels."),
            Self::Move => ("move", "@@"),
            Self::Drop => ("drop", "Dropped @@."),
            Self::Cancel => ("cancel", "Cancelled. @ was not moved."),
        }
    }
}

pub fn attach(manager: &Rc<Manager>) {
    // Screen readers ignore a live region that arrives with its text, so it is put there ahead of the drag.
    manager.hooks.listen(
        manager,
        &manager.container,
        Listen::Bubble,
        &[
            ("focusin", prepare),
            ("pointerdown", |manager, event| {
                if manager.options().tap_to_move {
                    prepare(manager, event);
                }
            }),
        ],
    );
    if let Some(message) = LAST_MESSAGE.get().filter(|message| message.container == manager.container) {
        speak(manager, &message.words);
    }
}

fn prepare(manager: &Rc<Manager>, event: &Event) {
    if let Some(item) = event.origin().and_then(|target| manager.item_around(&target)) {
        region_near(manager, &item);
    }
}

fn is_silenced(manager: &Manager) -> bool {
    manager.options().announcements.as_bool() == Some(false) || manager.is_destroyed()
}

fn region_near(manager: &Manager, node: &Node) -> Option<Rc<LiveRegion>> {
    if is_silenced(manager) {
        return None;
    }
    let region = manager.live_region.get_or_set(|| Rc::new(LiveRegion::new(node)));
    region.keep_near(node);
    Some(region)
}

/// Whether the words were said.
fn speak(manager: &Manager, words: &Value) -> bool {
    region_near(manager, &manager.container).map(|region| region.say(words)).is_some()
}

/// Someone who holds a pointer can see where it is.
pub fn is_wanted(drag: &Drag) -> bool {
    !drag.input.is_pointer() && !is_silenced(&drag.manager)
}

pub fn say(drag: &Drag, moment: Moment) {
    if is_wanted(drag) {
        say_at(drag, moment, &drag.strategy.spot(drag));
    }
}

pub fn say_at(drag: &Drag, moment: Moment, spot: &Spot) {
    let manager = &drag.manager;
    let (name, english) = moment.wording();
    let context = context(drag, spot);
    let custom = Host(manager.options().announcements.clone());
    let words = if custom.has(name) {
        custom.call(name, &[&context])
    } else {
        fill(english, &[&context.get("label"), &place(drag, &context)])
    };
    if !words.is_string() {
        return;
    }
    if manager.is_destroyed() {
        // The host has destroyed it in `onDrop`, and may already have made its successor.
        MANAGERS.any(|heir| heir.container == manager.container && speak(heir, &words));
    }
    speak(manager, &words);
    let message = Rc::new(Message { container: manager.container.clone(), words, expiry: Slot::empty() });
    message.expiry.set(Hook::new(&message, |_, _| LAST_MESSAGE.clear()).after(&manager.window, HANDOVER_MS));
    LAST_MESSAGE.set(message);
}

/// What the host's announcement functions are given.
fn context(drag: &Drag, spot: &Spot) -> Value {
    let manager = &drag.manager;
    let own_label = |node: &Node| {
        let from_config = host::call(&manager.options().get_label, &[node]);
        from_config.present().or_else(|| manager.host.call("getLabel", &[node]).present())
    };
    let element = drag.element();
    let label = drag
        .label
        .get()
        .or_else(|| own_label(&element))
        .or_else(|| element.label())
        .unwrap_or_else(|| text("item"));
    // Kept, as the element may show another item by the time of the drop.
    drag.label.set(label.clone());
    let target_label = spot.target.as_ref().and_then(|target| own_label(target).or_else(|| target.label()));
    let list_label = spot.list.as_ref().and_then(|list| {
        own_label(list).or_else(|| list.lineage().take(3).find_map(|node| node.given_name()))
    });
    object()
        .with("element", &element)
        .with("label", &label)
        .with("target", &or_null(spot.target.clone()))
        .with("targetLabel", &or_null(target_label))
        .with("listLabel", &or_null(list_label))
        .with("position", &number(spot.position as f64))
        .with("count", &number(spot.count as f64))
        .with("delta", &point(drag.point.get() - drag.start))
}

/// ", over Inbox, position 4 of 9 in Done", with whichever parts are known.
fn place(drag: &Drag, context: &Value) -> Value {
    let delta = context.get("delta");
    if drag.strategy.is_free(drag) && drag.point.get() != drag.start {
        return fill(", moved @ across and @ down", &[&delta.get("x"), &delta.get("y")]);
    }
    let parts = [
        ("targetLabel", ", over @"),
        ("position", ", position @"),
        ("count", " of @"),
        ("listLabel", " in @"),
    ];
    parts.iter().fold(text(""), |place, (key, wording)| match context.get(key).present() {
        Some(value) => fill("@@", &[&place, &fill(wording, &[&value])]),
        None => place,
    })
}
