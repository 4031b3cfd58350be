//! The drop animation, in which the preview slides into place.

use super::{Drag, identity::Identity, manager::Manager};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Rect,
    },
    dom::{
        animation::{Animation, motion_time},
        element::Element,
        event::Event,
        frame_space::FrameSpace,
        listener::Listener,
        measure, tree,
    },
    preview::Preview,
};
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

/// Once the item has been still for this many frames, it is checked only every `POLL_MS`. The browser can
/// play the animation without the main thread, but each requested frame makes it visit every row of the list.
const STILL_FRAMES: u8 = 2;
const POLL_MS: f64 = 60.0;

/// Whatever is still animating from a drag. The next drag, or destroying the manager, cuts it short.
pub struct Landing {
    manager: Weak<Manager>,
    preview: OptionCell<Rc<Preview>>,
    pub duration_ms: f64,
    pub animations: VecCell<Animation>,
    timer: OptionCell<Listener>,
    /// The item that the preview is heading for.
    item: OptionCell<(Element, Identity)>,
    goal: Cell<Rect>,
    /// An item that was folded up for the drag is likely to unfold as it lands, and the preview does so with it.
    #[cfg(feature = "sort")]
    follows_size: Cell<bool>,
    still_frames: Cell<u8>,
    is_scheduling: Cell<bool>,
    next_poll: OptionCell<Listener>,
    _space: Option<Rc<FrameSpace>>,
}

impl Landing {
    /// Takes over the drag's preview.
    pub fn begin(drag: &Drag) -> Rc<Self> {
        let landing = Self::without_preview(&drag.manager);
        landing.preview.put(drag.preview.take());
        #[cfg(feature = "sort")]
        landing.follows_size.set(drag.is_resized.get());
        landing
    }

    /// A landing that ends after the animation's duration, or at once if animations are off.
    pub fn without_preview(manager: &Rc<Manager>) -> Rc<Self> {
        let landing = Rc::new(Self {
            manager: Rc::downgrade(manager),
            preview: OptionCell::empty(),
            duration_ms: motion_time(&manager.container, manager.options().animation),
            animations: VecCell::default(),
            timer: OptionCell::empty(),
            item: OptionCell::empty(),
            goal: Cell::default(),
            #[cfg(feature = "sort")]
            follows_size: Cell::default(),
            still_frames: Cell::default(),
            is_scheduling: Cell::default(),
            next_poll: OptionCell::empty(),
            _space: FrameSpace::keep(),
        });
        if landing.duration_ms > 0.0 && !manager.is_destroyed() {
            let timer = Listener::new(&landing, |landing, _| landing.end());
            landing.timer.set(timer.after(&manager.window(), landing.duration_ms));
            manager.landing.set(landing.clone());
        }
        landing
    }

    pub fn has_preview(&self) -> bool {
        self.preview.get().is_some()
    }

    /// Slides the preview to `rect`, or removes the preview if `rect` does not exist.
    pub fn glide_to(&self, rect: Rect) {
        self.next_poll.clear();
        self.glide(rect, self.duration_ms);
    }

    /// Fades the preview out where it is.
    #[cfg(feature = "sort")]
    pub fn fade_out(&self) {
        if let Some(preview) = self.preview.get() {
            self.animations.push(preview.fade_out(self.duration_ms));
        }
    }

    fn glide(&self, rect: Rect, duration_ms: f64) {
        self.goal.set(rect);
        match self.preview.get().filter(|_| rect.exists()) {
            Some(preview) => {
                #[cfg(feature = "sort")]
                if self.follows_size.get() {
                    preview.resize(rect.size());
                }
                self.animations.push(preview.glide_to(&rect, duration_ms));
            }
            None => self.preview.clear(),
        }
    }

    /// Keeps the preview heading for `item`, which the host may still move, re-render or remove.
    pub fn follow(self: &Rc<Self>, item: &Element) {
        self.item.put(self.manager.upgrade().map(|manager| (item.clone(), Identity::of(&manager, item))));
        self.still_frames.set(0);
        self.poll_later();
    }

    fn poll_later(self: &Rc<Self>) {
        // A test's stub of `requestAnimationFrame` may call back synchronously, which would recurse for ever
        // without this flag.
        if let Some(manager) =
            self.manager.upgrade().filter(|_| self.has_preview() && !self.is_scheduling.replace(true))
        {
            let (poll, window) = (Listener::new(self, Self::poll), manager.window());
            let is_still = self.still_frames.get() >= STILL_FRAMES;
            self.next_poll.set(if is_still {
                poll.after(&window, POLL_MS)
            } else {
                poll.next_frame(&window)
            });
            self.is_scheduling.set(false);
        }
    }

    fn poll(self: &Rc<Self>, _: &Event) {
        let (Some(manager), Some((mut item, identity))) = (self.manager.upgrade(), self.item.get()) else {
            return;
        };
        if !item.is_connected() {
            let found = tree::find_all(&manager.container, &|other| {
                manager.is_item(other) && identity.matches(other)
            });
            item = found.iter().next().unwrap_or(item);
        }
        let rect = measure::bounds(&item);
        let is_still = rect.is_near(&self.goal.get());
        self.still_frames.set(if is_still { self.still_frames.get().saturating_add(1) } else { 0 });
        if !is_still {
            self.glide(rect, self.duration_ms / 4.0);
        }
        self.item.set((item, identity));
        self.poll_later();
    }

    fn end(&self) {
        if let Some(manager) = self.manager.upgrade() {
            manager.landing.clear();
        }
    }
}
