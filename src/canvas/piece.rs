//! One item, shown at another pose than its CSS gives it.

use super::{change::describe_box, inline, items, shift::Shift, styles};
use crate::{
    core::{
        canvas::pose::Pose,
        cell::OptionCell,
        geometry::{Axis, Point, max},
    },
    dom::{
        animation::{Animation, Composite, Hold},
        element::Element,
        text::Text,
        value::HostValue,
    },
    preview::landing::Landing,
    protocol::{key::Key, manager::Manager},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

pub struct Piece {
    pub key: Key,
    element: RefCell<Element>,
    /// Its pose when the drag began, with any size or angle that the host has given it since.
    pub first: Cell<Pose>,
    inline_shape: RefCell<Text>,
    /// The pose that the page's CSS gives it now.
    pub base: Cell<Pose>,
    /// The pose that a drop would give it.
    pub pose: Cell<Pose>,
    /// The axes on which it has been given a size. On the other, the size may follow, as a text's height does.
    pub sized: Cell<[bool; 2]>,
    /// Whether it is drawn at its `pose`, rather than at its `base`.
    is_shown: Cell<bool>,
    /// Its width, its height and its angle, and what frees it from a `flex`.
    shape: [Hold; 3],
    unflexed: OptionCell<Rc<Animation>>,
    /// How much larger it is than `width` and `height` say, once it has been resized.
    frame: OptionCell<Point>,
    /// Its pose in the layout, with the `shape` held.
    laid_out: Cell<Pose>,
    pub shift: Shift,
}

impl Piece {
    pub fn new(manager: &Rc<Manager>, element: &Element) -> Rc<Self> {
        let (pose, inline_shape) = (styles::read_at_rest(element), inline::shape_of(element).into());
        let (sized, is_shown, shape, unflexed, frame, shift) = Default::default();
        let [first, base, pose, laid_out] = [pose; 4].map(Cell::new);
        let (key, element) = (Key::of(manager, element), RefCell::new(element.clone()));
        Rc::new(Self {
            key,
            element,
            first,
            inline_shape,
            base,
            pose,
            sized,
            is_shown,
            shape,
            unflexed,
            frame,
            laid_out,
            shift,
        })
    }

    pub fn element(&self) -> Element {
        self.element.borrow().clone()
    }

    pub fn describe(&self) -> HostValue {
        describe_box(self.key.id.as_ref(), &self.pose.get())
    }

    /// Gives it the size and the angle of `to`. Returns the pose that the browser makes of that.
    pub fn shape_as(&self, to: &Pose) -> Pose {
        let (element, base) = (self.element(), self.base.get());
        let angle = (!to.has_angle_of(&base)).then(|| Text::numbers("@deg", &[to.angle]));
        self.shape[2].set(&element, "rotate", angle, Composite::Replace);
        let is_resized = !to.has_size_of(&base);
        for (axis, property) in Axis::BOTH.into_iter().zip(["width", "height"]) {
            let length = (is_resized && self.sized.get()[axis as usize]).then(|| {
                if styles::flexes_along(&element, axis) {
                    self.unflexed.get_or_set(|| {
                        Rc::new(Animation::hold_all(&element, "flexBasis:auto;flexGrow:0", &[]))
                    });
                }
                let frame = self.frame.get_or_set(|| styles::frame_of(&element.computed()));
                Text::numbers("@px", &[max((to.size - frame).on(axis), 0.0)])
            });
            self.shape[axis as usize].set(&element, property, length, Composite::Replace);
        }
        if !is_resized {
            self.unflexed.clear();
        }
        self.laid_out.set(Pose { angle: to.angle, ..if is_resized { styles::read(&element) } else { base } });
        self.laid_out.get()
    }

    pub fn show(&self, to: Pose) {
        let laid_out = self.laid_out.get();
        if !(to.has_size_of(&laid_out) && to.has_angle_of(&laid_out)) {
            self.shape_as(&to);
        }
        self.pose.set(to);
        self.is_shown.set(true);
        self.shift.set(&self.element(), to.corner - self.laid_out.get().corner);
    }

    pub fn show_again(&self) {
        if self.is_shown.get() {
            self.show(self.pose.get());
        }
    }

    /// For an item that is only moved: takes on a size or an angle that the host has given it, as for another user. Says whether
    /// there was one.
    pub fn adopt_shape(&self) -> bool {
        let shape = inline::shape_of(&self.element());
        let is_new = self.inline_shape.replace(shape.clone()) != shape && self.sized.get() == [false; 2];
        for pose in [&self.first, &self.pose].into_iter().filter(|_| is_new) {
            pose.update(|Pose { corner, .. }| Pose { corner, ..self.base.get() });
        }
        is_new
    }

    /// The pose to write once it has been put down. A length that the drag has not changed stays the page's, whatever it is by now.
    pub fn outcome(&self) -> Pose {
        let (pose, first, now) = (self.pose.get(), self.first.get().size, styles::read(&self.element()).size);
        let length = |axis| if (pose.size - first).on(axis).abs() < 0.1 { now } else { pose.size }.on(axis);
        Pose { size: Point::new(length(Axis::X), length(Axis::Y)), ..pose }
    }

    /// Leaves it as the page has it.
    pub fn put_down(&self) {
        self.is_shown.set(false);
        self.shape.iter().for_each(Hold::clear);
        self.unflexed.clear();
        self.frame.clear();
        self.shift.clear();
        self.laid_out.set(self.base.get());
    }

    /// The same, with a slide.
    pub fn slide_back(&self, landing: &Landing) {
        let by = self.pose.get().corner - self.base.get().corner;
        let slides =
            self.is_shown.get() && landing.duration_ms > 0.0 && self.pose.get().has_size_of(&self.base.get());
        self.put_down();
        if slides && by != Point::ZERO {
            let [from, to] = [by, Point::ZERO].map(|by| Text::numbers("@px @px", &[by.x, by.y]));
            landing.animations.push(Animation::new(
                &self.element(),
                "translate",
                [&from, &to],
                landing.duration_ms,
                Composite::Add,
            ));
        }
    }
}

/// Follows a render by the host, which may have replaced the `pieces`' elements, or placed them itself. Returns false if one
/// has gone.
pub fn follow_render(manager: &Manager, pieces: &[Rc<Piece>]) -> bool {
    let (mut elements, mut shown) = (Vec::new(), Vec::new());
    for piece in pieces {
        let Some(element) = items::find(manager, &piece.key, &piece.element()) else { return false };
        piece.element.replace(element.clone());
        elements.push(element);
    }
    for piece in pieces {
        shown.push(piece.is_shown.get());
        piece.put_down();
    }
    styles::skip_transitions(&manager.container, &elements);
    for piece in pieces {
        piece.base.set(styles::read_at_rest(&piece.element()));
        piece.laid_out.set(piece.base.get());
    }
    pieces
        .iter()
        .zip(shown)
        .filter(|(_, is_shown)| *is_shown)
        .for_each(|(piece, _)| piece.show(piece.pose.get()));
    true
}
