//! Watches for scrolling and DOM changes during a drag, in every document that the drag can reach.

use super::driver::Driver;
use crate::{
    dom::{
        bindings::Root,
        element::Element,
        event::Event,
        frame_space,
        listener::{Changes, Listener, Listeners, Phase},
        tree,
    },
    protocol::underway::Underway,
};
use js_sys::Array;
use std::rc::{Rc, Weak};
use wasm_bindgen::JsCast;
use web_sys::{MutationRecord, Window};

pub struct Watcher {
    drag: Weak<dyn Underway>,
    driver: Rc<dyn Driver>,
    /// The manager's window.
    window: Window,
    /// The documents and shadow roots being watched.
    roots: Array<Root>,
    listeners: Listeners,
}

impl Watcher {
    pub fn new(drag: Weak<dyn Underway>, driver: Rc<dyn Driver>, window: Window) -> Rc<Self> {
        Rc::new(Self { drag, driver, window, roots: Array::new_typed(), listeners: Listeners::default() })
    }

    pub fn start(self: &Rc<Self>, item: &Element, container: &Element) {
        // An iframe that is removed or navigates away sends no more events, so the drag could never end.
        self.listen_to(&self.window, |watcher, _| watcher.tell(Underway::cancel));
        self.watch_around(item);
        self.watch_frames(&frame_space::outermost(container));
    }

    /// Watches every document and shadow root around `element`, because neither scroll events nor mutations
    /// leave a shadow root.
    pub fn watch_around(self: &Rc<Self>, element: &Element) {
        for outer in element.self_and_ancestors() {
            let root = outer.root();
            if self.roots.includes(&root, 0) || !self.drag.upgrade().is_some_and(|drag| drag.is_live()) {
                continue;
            }
            self.roots.push(&root);
            self.listeners.on(self, &root, Phase::Capture, &[("scroll", Self::remeasure)]);
            let observer =
                Listener::new(self, |watcher, records| watcher.on_mutation(records.unchecked_ref()));
            self.listeners.add(observer.on_mutation(&self.window, &root, Changes::default()));
            if frame_space::is_open() {
                self.listeners.on(self, &root, Phase::Capture, &[("load", Self::on_load)]);
                if outer.document() == *root.unchecked_ref() && outer.window() != self.window {
                    self.listen_to(&outer.window(), Self::on_unload);
                }
            }
        }
    }

    /// Handles the changes that the host made in the current task, which the observers have not reported yet.
    pub fn flush(&self) {
        self.on_mutation(&self.listeners.take_records());
    }

    pub fn stop(&self) {
        self.listeners.clear();
    }

    fn tell(&self, news: fn(&(dyn Underway + 'static))) {
        self.drag.upgrade().inspect(|drag| news(&**drag));
    }

    fn listen_to(self: &Rc<Self>, window: &Window, on_unload: fn(&Rc<Self>, &Event)) {
        self.driver.clone().attach(&self.listeners, window);
        self.listeners.on(
            self,
            window,
            Phase::Bubble,
            &[("pagehide", on_unload), ("resize", Self::remeasure)],
        );
    }

    /// Watches every iframe in `outer`, because a tap or a key press may happen in any of them. A pointer drag
    /// skips this, and watches each iframe as it gets there.
    fn watch_frames(self: &Rc<Self>, outer: &Element) {
        if frame_space::is_open() && !self.driver.origin().input.is_pointer() {
            let frames = tree::find_all(outer, &|element| frame_space::inside(element).is_some());
            frames
                .iter()
                .filter_map(|frame| frame_space::inside(&frame))
                .for_each(|root| self.watch_around(&root));
        }
    }

    fn remeasure(self: &Rc<Self>, _: &Event) {
        self.tell(Underway::request_remeasure);
    }

    fn on_mutation(&self, records: &Array<MutationRecord>) {
        if records.iter().any(|record| tree::is_host_mutation(&record, false)) {
            self.tell(Underway::on_page_change);
        }
    }

    fn on_load(self: &Rc<Self>, event: &Event) {
        if let Some(root) = event.origin().as_ref().and_then(frame_space::inside) {
            self.watch_around(&root);
            self.watch_frames(&root);
            self.tell(Underway::on_page_change);
        }
    }

    fn on_unload(self: &Rc<Self>, event: &Event) {
        if let Some(document) = event.target() {
            frame_space::mark_unloaded(document.unchecked_ref());
            self.tell(Underway::on_page_change);
        }
    }
}
