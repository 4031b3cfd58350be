//! The moment after a drag, while the preview slides into place.

use super::{Drag, manager::Manager};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Rect,
    },
    dom::{
        animation::{Animation, motion_time},
        listener::Listener,
    },
    preview::Preview,
};
use std::rc::{Rc, Weak};

/// Whatever is still animating from a drag. The next drag, or destroying the manager, cuts it short.
pub struct Landing {
    manager: Weak<Manager>,
    preview: OptionCell<Rc<Preview>>,
    pub duration_ms: f64,
    pub animations: VecCell<Animation>,
    timer: OptionCell<Listener>,
}

impl Landing {
    /// Takes over the drag's preview.
    pub fn begin(drag: &Drag) -> Rc<Self> {
        let landing = Self::without_preview(&drag.manager);
        landing.preview.put(drag.preview.take());
        landing
    }

    /// A landing that ends by itself, or at once where there is no motion.
    pub fn without_preview(manager: &Rc<Manager>) -> Rc<Self> {
        let landing = Rc::new(Self {
            manager: Rc::downgrade(manager),
            preview: OptionCell::empty(),
            duration_ms: motion_time(&manager.container, manager.options().animation),
            animations: VecCell::default(),
            timer: OptionCell::empty(),
        });
        if landing.duration_ms > 0.0 && !manager.is_destroyed() {
            let timer = Listener::new(&landing, |landing, _| landing.end());
            landing.timer.set(timer.after(&manager.window(), landing.duration_ms));
            manager.landing.set(landing.clone());
        }
        landing
    }

    #[cfg(feature = "sort")]
    pub fn has_preview(&self) -> bool {
        self.preview.get().is_some()
    }

    /// Slides the preview on to `rect`, or removes it if there is no such place.
    pub fn glide_to(&self, rect: Option<Rect>) {
        match (self.preview.get(), rect.filter(Rect::exists)) {
            (Some(preview), Some(rect)) => self.animations.push(preview.glide_to(&rect, self.duration_ms)),
            _ => self.preview.clear(),
        }
    }

    fn end(&self) {
        if let Some(manager) = self.manager.upgrade() {
            manager.landing.clear();
        }
    }
}
