//! Elements that are drawn away from their layout position.

use crate::{
    core::geometry::{Point, Rect},
    dom::{
        effects::Animation,
        node::Node,
        slot::Bag,
        value::{fill_numbers, object},
    },
};
use alloc::{rc::Rc, vec::Vec};

/// Where an element is wanted, in screen pixels from its layout position.
pub type Wanted = Vec<(Node, Point)>;

#[derive(Clone)]
struct Path {
    element: Node,
    from: Point,
    to: Point,
    /// Whether the host has a `translate` of its own, to which ours is added.
    adds: bool,
    scale: Point,
}

struct Slide {
    path: Path,
    animation: Animation,
}

impl Slide {
    fn offset(&self) -> Point {
        let Path { element, from, to, adds, scale } = &self.path;
        if from == to {
            return *to;
        }
        if *adds {
            return *from + (*to - *from) * self.animation.progress();
        }
        // Between frames, WebKit's progress runs ahead of the styles that boxes are measured with.
        let lengths = element.css("translate").split(" ");
        Point::new(lengths.get("0").pixels(), lengths.get("1").pixels()).times(*scale)
    }
}

#[derive(Default)]
pub struct Slides(Bag<Rc<Slide>>);

impl Slides {
    /// The element's box with our offset taken out, however far its animation has got.
    pub fn layout_box(&self, element: &Node) -> Rect {
        let rect = element.rect();
        let slide = self.0.find(&|slide| slide.path.element == *element).filter(|_| rect.exists());
        slide.map_or(rect, |slide| rect.moved(slide.offset() * -1.0))
    }

    /// Slides each element to where it is wanted, and every other back to its place.
    ///
    /// Chromium lays out all of an element's siblings when it first gets a `translate`. With `readies_all`, the
    /// elements that are to stay get one along with the first that moves, so that a long list pays only once.
    pub fn apply(&self, mut wanted: Wanted, duration_ms: f64, readies_all: bool) {
        // All is measured before any animation starts, so that the browser works out styles once.
        let (mut starting, earlier) = (Vec::new(), self.0.take());
        for old in &earlier {
            let nth = wanted.iter().position(|wanted| wanted.0 == old.path.element);
            let to = nth.map_or(Point::ZERO, |nth| wanted.swap_remove(nth).1);
            if !(to - old.path.to).shorter_than(0.1) {
                starting.push(Path { from: old.offset(), to, ..old.path.clone() });
            } else if nth.is_some() || !old.offset().shorter_than(0.1) {
                self.0.add(old.clone());
            }
        }
        let moves = |wanted: &(Node, Point)| !wanted.1.shorter_than(0.1) && wanted.0.rect().exists();
        let readies_all = readies_all && wanted.iter().any(moves);
        let starts =
            |wanted: &(Node, Point)| if readies_all { wanted.0.rect().exists() } else { moves(wanted) };
        for (element, to) in wanted.into_iter().filter(starts) {
            let (adds, scale) = (!element.css("translate").is_one_of(" none"), scale_around(&element));
            starting.push(Path { element, from: Point::ZERO, to, adds, scale });
        }
        for path in starting {
            self.start(path, duration_ms);
        }
    }

    /// Puts every element back at once.
    pub fn clear(&self) {
        self.0.clear();
    }

    /// The layout now has each element where it was going, so it slides only what was left of the way.
    pub fn run_out(&self, duration_ms: f64) {
        let (mut starting, ended) = (Vec::new(), self.0.take());
        for old in &ended {
            starting.push(Path { from: old.offset() - old.path.to, to: Point::ZERO, ..old.path.clone() });
        }
        for path in starting.into_iter().filter(|path| !path.from.shorter_than(0.1)) {
            self.start(path, duration_ms);
        }
    }

    fn start(&self, path: Path, duration_ms: f64) {
        let frame = |offset: Point| {
            let Point { x, y } = offset.over(path.scale);
            let frame = object().with("translate", &fill_numbers("@px @px", &[x, y]));
            if path.adds { frame.with_text("composite", "add") } else { frame }
        };
        let duration_ms = if path.from == path.to { 0.0 } else { duration_ms };
        let animation = Animation::new(&path.element, &frame(path.from), &frame(path.to), duration_ms);
        self.0.add(Rc::new(Slide { path, animation }));
    }

    /// Gives up the animations, to be kept until they have played.
    pub fn hand_over(&self, to: &Bag<Animation>) {
        for slide in self.0.take().into_iter().filter_map(Rc::into_inner) {
            to.add(slide.animation);
        }
    }
}

/// `translate` is applied outside the element's own transform, so only its ancestors scale it.
fn scale_around(element: &Node) -> Point {
    element
        .lineage()
        .skip(1)
        .find(|outer| outer.number("offsetWidth") > 0.0)
        .map_or(Point::ONE, |outer| outer.scale())
}
