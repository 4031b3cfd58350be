//! Where a great many targets were when all were last measured, so that a search can begin with the near ones.

use crate::{
    core::{
        cell::VecCell,
        geometry::{Point, Rect},
    },
    dom::element::Element,
    drag::Drag,
};
use js_sys::Array;
use std::rc::Rc;

/// Up to this many targets are all found and measured for each search.
const FEW: usize = 500;
const PATCH: usize = 100;

/// Targets that follow each other in the document, and so are likely to be near each other and to scroll together.
struct Patch {
    targets: Array<Element>,
    bounds: Rect,
    /// Where the first and the last were.
    ends: [Point; 2],
}

impl Patch {
    /// Whether any of it may now be in `area`: having moved as either of its ends has, or, being fixed, not at all.
    fn may_reach(&self, area: &Rect) -> bool {
        let [first, last] = ends(&self.targets);
        let movements = [first - self.ends[0], last - self.ends[1], Point::ZERO];
        movements.iter().any(|by| self.bounds.moved(*by).intersect(area).exists())
    }
}

fn ends(targets: &Array<Element>) -> [Point; 2] {
    [0, targets.length() - 1].map(|nth| targets.get(nth).rect().origin())
}

#[derive(Default)]
pub struct Survey(VecCell<Patch>);

impl Survey {
    /// Notes all the `targets`, and their `boxes`.
    pub fn record(&self, drag: &Rc<Drag>, targets: &Array<Element>, boxes: &[Rect]) {
        self.forget();
        for (nth, boxes) in boxes.chunks(PATCH).enumerate().filter(|_| boxes.len() > FEW) {
            let targets = targets.slice((nth * PATCH) as u32, ((nth + 1) * PATCH) as u32);
            drag.watcher.watch_around(drag, &targets.get(0));
            let bounds = boxes.iter().fold(Rect::default(), |bounds, each| bounds.union(each));
            self.0.push(Patch { ends: ends(&targets), targets, bounds });
        }
    }

    /// The targets that may be in `area`, in document order. There are none if nothing has been recorded.
    pub fn near(&self, area: &Rect) -> Array<Element> {
        self.0.edit(|patches| {
            let near = patches.iter().filter(|patch| patch.may_reach(area));
            near.fold(Array::new_typed(), |all, patch| all.concat(&patch.targets))
        })
    }

    pub fn forget(&self) {
        self.0.clear();
    }
}
