//! The drop animation, in which the preview slides into place.

use super::{picture::Preview, runway::Runway};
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
        measure,
    },
};
use std::{cell::Cell, rc::Rc};

/// Once the item has been still for this many frames, it is checked only every `POLL_MS`. The browser can
/// play the animation without the main thread, but each requested frame makes it visit every row of the list.
const STILL_FRAMES: u8 = 2;
const POLL_MS: f64 = 60.0;

/// Whatever is still animating from a drag. The next drag, or destroying the manager, cuts it short.
pub struct Landing {
    runway: Runway,
    preview: OptionCell<Rc<Preview>>,
    pub duration_ms: f64,
    pub animations: VecCell<Animation>,
    timer: OptionCell<Listener>,
    /// Finds the item that the preview is heading for.
    item: OptionCell<Rc<dyn Fn() -> Element>>,
    goal: Cell<Rect>,
    /// An item that was folded up for the drag is likely to unfold as it lands, and the preview does so with it.
    follows_size: bool,
    still_frames: Cell<u8>,
    is_scheduling: Cell<bool>,
    next_poll: OptionCell<Listener>,
    _space: Option<Rc<FrameSpace>>,
}

impl Landing {
    /// A landing that ends after the animation's duration, or at once if animations are off.
    pub fn begin(runway: Runway, preview: Option<Rc<Preview>>, follows_size: bool) -> Rc<Self> {
        let landing = Rc::new(Self {
            preview: preview.map_or_else(OptionCell::empty, OptionCell::from),
            duration_ms: motion_time(&runway.near, runway.duration_ms),
            runway,
            animations: VecCell::default(),
            timer: OptionCell::empty(),
            item: OptionCell::empty(),
            goal: Cell::default(),
            follows_size,
            still_frames: Cell::default(),
            is_scheduling: Cell::default(),
            next_poll: OptionCell::empty(),
            _space: FrameSpace::keep(),
        });
        if let Some(slot) =
            landing.runway.slot.upgrade().filter(|_| landing.duration_ms > 0.0 && landing.runway.is_open)
        {
            let timer = Listener::new(&landing, |landing, _| {
                _ = landing.runway.slot.upgrade().map(|slot| slot.clear())
            });
            landing.timer.set(timer.after(&landing.runway.near.window(), landing.duration_ms));
            slot.set(landing.clone());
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
    pub fn fade_out(&self) {
        if let Some(preview) = self.preview.get() {
            self.animations.push(preview.fade_out(self.duration_ms));
        }
    }

    fn glide(&self, rect: Rect, duration_ms: f64) {
        self.goal.set(rect);
        match self.preview.get().filter(|_| rect.exists()) {
            Some(preview) => {
                if self.follows_size {
                    preview.resize(rect.size());
                }
                self.animations.push(preview.glide_to(&rect, duration_ms));
            }
            None => self.preview.clear(),
        }
    }

    /// Keeps the preview heading for the element that `find` gives.
    pub fn follow(self: &Rc<Self>, find: Rc<dyn Fn() -> Element>) {
        self.item.set(find);
        self.still_frames.set(0);
        self.poll_later();
    }

    fn poll_later(self: &Rc<Self>) {
        // A test's stub of `requestAnimationFrame` may call back synchronously, which would recurse for ever
        // without this flag.
        if self.has_preview() && !self.is_scheduling.replace(true) {
            let (poll, window) = (Listener::new(self, Self::poll), self.runway.near.window());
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
        let rect = self.item.get().map(|find| measure::bounds(&find())).unwrap_or_default();
        let is_still = rect.is_near(&self.goal.get());
        self.still_frames.set(if is_still { self.still_frames.get().saturating_add(1) } else { 0 });
        if !is_still {
            self.glide(rect, self.duration_ms / 4.0);
        }
        self.poll_later();
    }
}
