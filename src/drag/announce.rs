//! Telling screen readers what a keyboard or tap drag is doing.

use super::{moment::Moment, state::Drag};
use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{
        element::Element,
        event::Event,
        focus::focused,
        label::{given_name, label},
        listener::{Listener, Phase},
        live_region::LiveRegion,
        text::Text,
        value::HostValue,
    },
    protocol::{host::Host, manager::Manager, receiver::Status},
};
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// How long the last message is kept, so that a manager which a re-render creates in place of this one can
/// repeat it.
const HANDOVER_MS: f64 = 500.0;

thread_local! {
    static LAST_MESSAGE: OptionCell<Rc<Message>> = const { OptionCell::empty() };
}

struct Message {
    container: Element,
    words: Text,
    expiry: OptionCell<Listener>,
}

/// What the host's announcement functions are given.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Context {
    element: Element,
    label: HostValue,
    target: Option<Element>,
    target_label: Option<HostValue>,
    list_label: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    passed_label: Option<HostValue>,
    position: u32,
    count: u32,
    delta: Point,
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    item_count: Option<u32>,
}

impl Context {
    fn new(drag: &Drag, status: &Status) -> Self {
        let manager = &drag.manager;
        let named = |element: &Element, otherwise: fn(&Element) -> Option<Text>| {
            let from_config = manager.options().get_label.call(&[element]).truthy();
            let from_host = from_config.or_else(|| manager.host.call("getLabel", &[element]).truthy());
            from_host.or_else(|| otherwise(element).map(HostValue::from))
        };
        let list_name: fn(&Element) -> Option<Text> =
            |list: &Element| list.self_and_ancestors().take(3).find_map(|outer| given_name(&outer));
        let element = drag.element();
        Self {
            // The label is cached, because the host may reuse the element for another item before the drop.
            label: drag
                .now
                .label
                .get_or_set(|| named(&element, label).unwrap_or_else(|| Text::from("item").into())),
            element,
            target: status.target.clone(),
            target_label: status.target.as_ref().and_then(|target| named(target, label)),
            list_label: status.list.as_ref().and_then(|list| named(list, list_name)),
            passed_label: status.passed.as_ref().map(|passed| {
                let name = if manager.is_target(passed) { label } else { list_name };
                named(passed, name).unwrap_or_else(|| Text::from("a place").into())
            }),
            position: status.position.unwrap_or(0),
            count: status.count.unwrap_or(0),
            delta: drag.point() - drag.start,
            level: status.level,
            action: status.action.map(|action| action.name),
            item_count: Some(drag.cargo().chosen as u32).filter(|count| *count > 1),
        }
    }

    /// The item's label, and the size of its selection if it has one.
    fn subject(&self) -> Text {
        let wording = if self.item_count.is_some() { "@ (selection of @ items)" } else { "@" };
        Text::fill(wording, &[&self.label, &self.item_count.unwrap_or(1).into()])
    }

    /// ", over Inbox, position 4 of 9 in Done", with whichever parts are known.
    fn place(&self, is_free: bool, status: &Status) -> Text {
        if let Some(terms) = &status.own_terms {
            let wording = if self.list_label.is_some() { "@ in @" } else { "@" };
            let place = Text::fill(wording, &[&terms.words, &self.list_label.clone().into()]);
            return Text::fill(status.action.map_or("@", |action| action.wording), &[&place]);
        }
        if is_free && self.delta != Point::ZERO {
            return Text::numbers(", moved @ across and @ down", &[self.delta.x, self.delta.y]);
        }
        let parts: [(&str, JsValue); 5] = [
            (
                status.action.map_or("@, over @", |action| action.wording),
                if status.action.is_some() && status.target.is_none() {
                    JsValue::TRUE
                } else {
                    self.target_label.clone().into()
                },
            ),
            ("@, position @", self.position.into()),
            ("@ of @", self.count.into()),
            ("@ in @", self.list_label.clone().into()),
            ("@, level @", status.level.unwrap_or(0).into()),
        ];
        let known = parts.iter().filter(|(_, value)| value.is_truthy());
        known.fold(Text::default(), |place, (wording, value)| Text::fill(wording, &[&place, value]))
    }
}

pub fn attach(manager: &Rc<Manager>) {
    // Screen readers ignore a live region that is inserted together with its text, so it is added before the
    // drag starts.
    let on_press = |manager: &Rc<Manager>, event: &Event| {
        if manager.options().tap_to_move {
            prepare(manager, event);
        }
    };
    manager.listeners.on(
        manager,
        &manager.container,
        Phase::Bubble,
        &[("focusin", prepare), ("pointerdown", on_press)],
    );
    if let Some(message) =
        LAST_MESSAGE.with(OptionCell::get).filter(|message| message.container == manager.container)
    {
        speak(manager, &manager.container, &message.words);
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

fn region_near(manager: &Manager, element: &Element) -> Option<Rc<LiveRegion>> {
    if is_silenced(manager) {
        return None;
    }
    let region = manager.live_region.get_or_set(|| Rc::new(LiveRegion::new(element)));
    region.keep_near(element);
    Some(region)
}

fn speak(manager: &Manager, item: &Element, words: &Text) {
    let item = if item.is_connected() { item } else { &manager.container };
    // The region goes near the focus, which screen readers can always reach, even if the host has just opened
    // or closed a modal.
    let focus = focused(item).filter(|focus| !item.is_within(focus));
    if let Some(region) = region_near(manager, focus.as_ref().unwrap_or(item)) {
        region.say(words);
    }
}

/// Pointer drags are not announced, because their user can see where the item is.
pub(super) fn is_wanted(drag: &Drag) -> bool {
    !drag.input.is_pointer() && !is_silenced(&drag.manager)
}

pub(super) fn say(drag: &Drag, moment: Moment) {
    say_after_key(drag, moment, None);
}

pub(super) fn say_after_key(drag: &Drag, moment: Moment, passed: Option<Element>) {
    if is_wanted(drag) {
        say_at(drag, moment, &Status { passed, ..drag.receiver.status() });
    }
}

pub(super) fn say_at(drag: &Drag, moment: Moment, status: &Status) {
    let manager = &drag.manager;
    let (name, english) = moment.wording();
    let context = Context::new(drag, status);
    let custom = Host(manager.options().announcements.clone());
    let words = if custom.has(name) {
        let described = HostValue::plain(&context);
        status.own_terms.as_ref().inspect(|terms| described.set(terms.name, &terms.value));
        custom.call(name, &[&described]).text()
    } else if matches!(moment, Moment::Refused) && custom.has("move") {
        // A host that has translated the moves would not want English among them.
        None
    } else {
        let words = Text::fill(english, &[&context.subject(), &context.place(drag.is_free(), status)]);
        let is_start = matches!(moment, Moment::Start);
        let can_delete = manager.host.has("onDropOutside")
            && !drag.cargo().copies
            && !drag.cargo().reshapes
            && !drag.is_free()
            && drag.receiver.destination().is_some();
        let delete = if can_delete { " Delete drops it outside the list." } else { "" };
        Some(if is_start {
            Text::fill("@@", &[&Text::fill(drag.source.instructions(), &[&words]), &delete.into()])
        } else if let Some(passed) = &context.passed_label {
            Text::fill("@. Passed over @, which does not take it.", &[&words, passed])
        } else {
            words
        })
    };
    let Some(words) = words else { return };
    // The host may have destroyed the manager in `onDrop` and created a new one, which then makes the
    // announcement.
    let successor =
        || Manager::find(&|successor| successor.container == manager.container && !is_silenced(successor));
    speak(
        manager.is_destroyed().then(successor).flatten().as_ref().unwrap_or(manager),
        &context.element,
        &words,
    );

    let message =
        Rc::new(Message { container: manager.container.clone(), words, expiry: OptionCell::empty() });
    let expiry = Listener::new(&message, |_, _| LAST_MESSAGE.with(OptionCell::clear));
    message.expiry.set(expiry.after(&manager.window(), HANDOVER_MS));
    LAST_MESSAGE.with(|last| last.set(message));
}
