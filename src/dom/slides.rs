//! Elements that are drawn away from their layout position.

use super::{
    animation::{Animation, Composite},
    element::Element,
    measure,
    text::Text,
};
use crate::core::{
    cell::VecCell,
    gather::Gather,
    geometry::{Point, Rect, round},
};
use js_sys::{Array, Map};
use std::{cell::Cell, rc::Rc};

/// A distance too small to be worth an animation.
const UNSEEN: f64 = 0.1;

/// Of more elements than this, as a large selection moves, only those that can be seen are slid.
const MANY: usize = 400;

/// Where an element is wanted, in screen pixels from its layout position.
pub struct Shift {
    pub element: Element,
    pub by: Point,
    /// Whether things that are measured may be inside it, and so move with it.
    pub holds_others: bool,
}

impl Shift {
    pub fn new(element: Element, by: Point) -> Self {
        Self { element, by, holds_others: false }
    }
}

#[derive(Clone)]
struct Path {
    element: Element,
    /// What `Slides::numbers` has for the element.
    number: u32,
    from: Point,
    to: Point,
    /// Whether the host has a `translate` of its own, to which ours is added.
    adds: bool,
    holds_others: bool,
    scale: Point,
}

struct Slide {
    path: Path,
    animation: Animation,
}

impl Slide {
    fn offset(&self) -> Point {
        let Path { element, from, to, adds, scale, .. } = &self.path;
        if from == to {
            return *to;
        }
        if *adds {
            return *from + (*to - *from) * self.animation.progress();
        }
        // Between frames, WebKit's progress runs ahead of the styles that boxes are measured with.
        let lengths = element.css("translate").split(" ");
        Point::new(lengths.get(0).pixels(), lengths.get(1).pixels()).times(*scale)
    }
}

pub struct Slides {
    all: VecCell<Rc<Slide>>,
    /// A number for each element that has been slid. Numbers are compared without a call to JavaScript.
    numbers: Map,
    /// Whether elements keep a `translate` that they do not need, as taking it away costs as much as giving it.
    is_prepared: Cell<bool>,
}

impl Default for Slides {
    fn default() -> Self {
        Self { all: VecCell::new(), numbers: Map::new(), is_prepared: Cell::default() }
    }
}

impl Slides {
    /// The element's box with our offset taken out, however far its animation has got.
    pub fn layout_box(&self, element: &Element) -> Rect {
        let rect = element.rect();
        if rect.exists() {
            let offset = self.offset_of(element);
            let Point { x, y } = to_layout_units(rect.origin() - offset);
            return if offset == Point::ZERO { rect } else { Rect::new(x, y, rect.x.size(), rect.y.size()) };
        }
        let mut bounds = rect;
        if element.first_child().is_some() {
            measure::for_each_box(element, &mut |inner| {
                if inner != element {
                    bounds = bounds.union(&self.layout_box(inner));
                }
            });
        }
        bounds
    }

    /// How far the element has been slid, by itself or inside another.
    pub fn offset_of(&self, element: &Element) -> Point {
        self.sum_over(element, Slide::offset)
    }

    /// How far it will have been slid once all is still.
    pub fn goal_of(&self, element: &Element) -> Point {
        self.sum_over(element, |slide| slide.path.to)
    }

    /// Adds up the `distance` of each slide that moves `element`.
    fn sum_over(&self, element: &Element, distance: fn(&Slide) -> Point) -> Point {
        let number = self.number_of(element);
        let moves_it = |path: &Path| {
            Some(path.number) == number
                || (path.holds_others && path.element.native().contains(Some(element.node())))
        };
        self.all.edit(|slides| {
            slides
                .iter()
                .filter(|slide| moves_it(&slide.path))
                .fold(Point::ZERO, |sum, slide| sum + distance(slide))
        })
    }

    fn number_of(&self, element: &Element) -> Option<u32> {
        self.numbers.get(element).as_f64().map(|number| number as u32)
    }

    /// Slides each element to where it is wanted, and every other back to its place.
    ///
    /// Chromium lays out all of an element's siblings when it first gets a `translate`. With `prepares_all`, the
    /// elements that are to stay get one along with the first that moves, so that a long list pays only once.
    pub fn apply(&self, shifts: Vec<Shift>, duration_ms: f64, prepares_all: bool) {
        let (mut wanted, elements) = (Vec::new(), Array::<Element>::new_typed());
        let has_effect =
            |shift: &&Shift| prepares_all || self.is_prepared.get() || !shift.by.shorter_than(UNSEEN);
        for shift in
            shifts.iter().filter(has_effect).filter(|shift| shifts.len() <= MANY || self.is_seen(shift))
        {
            let mut add = |element: &Element| {
                elements.push(element);
                wanted.push(Some(Shift { element: element.clone(), ..*shift }));
            };
            if shift.element.offset_size() == Point::ZERO {
                measure::for_each_box(&shift.element, &mut add)
            } else {
                add(&shift.element)
            }
        }
        // All is measured before any animation starts, so that the browser works out styles once.
        let (mut starting, earlier) = (Vec::new(), self.all.take());
        let (mut idle, mut surroundings) = (Vec::new(), Surroundings::default());
        for old in &earlier {
            let shift =
                wanted.get_mut(elements.index_of(&old.path.element, 0) as usize).and_then(Option::take);
            let to = shift.as_ref().map_or(Point::ZERO, |shift| shift.by);
            if !(to - old.path.to).shorter_than(UNSEEN) {
                starting.push(surroundings.cut_short(Path { from: old.offset(), to, ..old.path.clone() }));
            } else if shift.is_some() || !old.offset().shorter_than(UNSEEN) {
                self.all.push(old.clone());
            } else {
                idle.push(old.clone());
            }
        }
        let moves = |wanted: &Shift| !wanted.by.shorter_than(UNSEEN) && wanted.element.rect().exists();
        let has_newcomer = (prepares_all || self.is_prepared.get()) && wanted.iter().flatten().any(moves);
        let prepares_all = prepares_all && has_newcomer;
        // Those that are no longer wanted wait to go until others come, which has the list laid out in any case.
        if self.is_prepared.get() && !has_newcomer {
            idle.iter().for_each(|slide| self.all.push(slide.clone()));
        }
        self.is_prepared.set(self.is_prepared.get() || prepares_all);
        for wanted in wanted
            .iter()
            .flatten()
            .filter(|wanted| if prepares_all { wanted.element.rect().exists() } else { moves(wanted) })
        {
            let (element, to, holds_others) = (wanted.element.clone(), wanted.by, wanted.holds_others);
            let (adds, scale) =
                (!element.css_is_unset_or("translate", "none"), surroundings.of(&element).scale);
            let number = self.number_of(&element).unwrap_or(self.numbers.size());
            self.numbers.set(&element, &number.into());
            let path = Path { element, number, from: Point::ZERO, to, adds, holds_others, scale };
            starting.push(surroundings.cut_short(path));
        }
        self.start(&starting, duration_ms);
    }

    /// Whether an element is near the window, in its place or where it is wanted.
    fn is_seen(&self, Shift { element, by, .. }: &Shift) -> bool {
        let (window, rect) = (measure::viewport(element), self.layout_box(element));
        let near = window.grown(window.size());
        rect.intersect(&near).exists() || rect.moved(*by).intersect(&near).exists()
    }

    /// Whether any slide may carry other measured elements along.
    pub fn moves_containers(&self) -> bool {
        self.all.find(&|slide| slide.path.holds_others).is_some()
    }

    pub fn elements(&self) -> Vec<Element> {
        self.all.edit(|slides| slides.iter().map(|slide| slide.path.element.clone()).gather())
    }

    /// Puts every element back at once.
    pub fn clear(&self) {
        self.all.clear();
    }

    /// The layout now has each element where it was going, so it slides only what was left of the way.
    pub fn run_out(&self, duration_ms: f64) {
        let (mut starting, ended) = (Vec::new(), self.all.take());
        for old in &ended {
            let from = old.offset() - old.path.to;
            if self.is_prepared.get() || !from.shorter_than(UNSEEN) {
                starting.push(Path { from, to: Point::ZERO, ..old.path.clone() });
            }
        }
        self.start(&starting, duration_ms);
    }

    fn start(&self, paths: &[Path], duration_ms: f64) {
        for path in paths.iter().cloned() {
            let translation = |offset: Point| {
                let Point { x, y } = to_layout_units(offset.over(path.scale));
                Text::numbers("@px @px", &[x, y])
            };
            let values = [&translation(path.from), &translation(path.to)];
            let duration_ms = if path.from == path.to { 0.0 } else { duration_ms };
            let composite = if path.adds { Composite::Add } else { Composite::Replace };
            let animation = Animation::new(&path.element, "translate", values, duration_ms, composite);
            self.all.push(Rc::new(Slide { path, animation }));
        }
    }

    /// Gives up the animations, to be kept until they have played.
    pub fn hand_over(&self, to: &VecCell<Animation>) {
        for slide in self.all.take().into_iter().filter_map(Rc::into_inner) {
            to.push(slide.animation);
        }
    }
}

/// What the children of one parent share. It is measured once for each run of siblings.
#[derive(Default)]
struct Surroundings {
    parent: Option<Element>,
    /// `translate` is applied outside an element's own transform, so only its ancestors scale it.
    scale: Point,
    clip: Rect,
}

impl Surroundings {
    fn of(&mut self, element: &Element) -> &Self {
        let parent = element.parent();
        if parent != self.parent || parent.is_none() {
            let inner = parent.as_ref().unwrap_or(element);
            let outer = inner.closest(&|outer| outer.offset_size().x > 0.0);
            let scale = outer.map_or(Point::ONE, |outer| measure::scale(&outer));
            *self = Self { scale, clip: measure::clip(inner), parent };
        }
        self
    }

    /// Has an element jump if all of its way is out of sight. The browser restyles a sliding one in every frame.
    fn cut_short(&mut self, path: Path) -> Path {
        let drawn = path.element.rect();
        let way = drawn.union(&drawn.moved(path.to - path.from));
        let is_seen = path.holds_others || way.intersect(&self.of(&path.element).clip).exists();
        if is_seen { path } else { Path { from: path.to, ..path } }
    }
}

/// Boxes that are measured in mid-slide are a little off. Layout itself is in 64ths of a pixel. Firefox rounds a sliding
/// box to a 60th, so a length that is as near as that to a whole pixel is taken for one.
fn to_layout_units(point: Point) -> Point {
    let units = |length: f64| {
        if (length - round(length)).abs() < 0.02 { round(length) } else { round(length * 64.0) / 64.0 }
    };
    Point::new(units(point.x), units(point.y))
}
