//! The pick-up.

use super::{
    announce,
    autoscroll::Autoscroll,
    driver::Driver,
    moment::Moment,
    movement::Movement,
    offset::Footing,
    state::{Drag, Now, Stage},
    watcher::Watcher,
};
use crate::{
    core::geometry::Point,
    dom::{event::Event, frame_space::FrameSpace, measure, value::HostValue},
    protocol::{manager::Manager, receiver::Aim, source::Item},
    settle::focus::Subject,
};
use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;

impl Drag {
    /// Starts a drag and tells the host. `press` is where the pointer went down, if one did.
    pub fn start(
        manager: &Rc<Manager>,
        item: &Item,
        driver: Rc<dyn Driver>,
        press: Option<Point>,
    ) -> Option<Rc<Self>> {
        let space = FrameSpace::enter(&manager.container, manager.options().crosses_frames);
        let (subject, source) = manager.starting(&|role| {
            Some((Subject::of(manager, &item.element), role.pick_up(item, &driver.origin())?))
        })?;
        let (cargo, home) = (source.cargo()?, measure::bounds(&item.element));
        let start = press.unwrap_or(home.centre());
        let footing = Footing::of(manager, &cargo.lead.element, start);
        let drag = Rc::new_cyclic(|this: &Weak<Self>| Self {
            manager: manager.clone(),
            input: driver.origin().input,
            start,
            home,
            this: this.clone(),
            underway: this.clone(),
            watcher: Watcher::new(this.clone(), driver.clone(), manager.window()),
            driver,
            receiver: source.clone().receiver(),
            source,
            cargo: RefCell::new(cargo.clone()),
            movement: Movement::new(start, home, footing, press.is_none()),
            autoscroll: Autoscroll::new(
                start,
                cargo.lead.element.parent().unwrap_or_else(|| manager.container.clone()),
            ),
            subject,
            now: Now::default(),
            _space: space,
        });
        manager.set_drag(Some(drag.clone()));
        if !cargo.shows_itself {
            drag.now.lift.show(manager, &cargo, start, home);
        }
        // The host's `render` may have ended the drag, before there was a preview to remove.
        if !drag.is_live() {
            return None;
        }
        drag.watcher.start(&item.element, &manager.container);
        drag.mark_cargo();
        drag.aiming(|| {
            drag.source.lift(&drag.grasp());
            drag.ask(Aim::Home);
        });
        // Only the event that is starting the drag can tell which modifiers are down already.
        let event = manager.window().event().unchecked_into::<HostValue>().truthy();
        drag.now.keys.set(event.map(|event| event.unchecked_ref::<Event>().modifiers()).unwrap_or_default());
        drag.follow_copy_key();
        if !drag.is_live() {
            return None;
        }
        drag.now.stage.set(Stage::Live);
        let lead = drag.lead();
        manager.host.call("onDragStart", &[&lead.element, &lead.position, &lead.data]);
        if drag.is_live() {
            drag.now.has_news.set(false);
            announce::say(&drag, Moment::Start);
            manager.notify();
        }
        Some(drag)
    }
}
