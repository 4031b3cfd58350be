//! Caches where the targets were on a page that has very many, so that a search can try the near ones first.

use crate::{
    core::{
        cell::VecCell,
        geometry::{Point, Rect},
    },
    dom::element::Element,
    protocol::underway::Underway,
};
use js_sys::Array;

/// With up to this many targets nothing is cached, and each search measures them all.
const MOST_UNCACHED: usize = 500;
const CHUNK_SIZE: usize = 100;

/// Targets that follow each other in the document, and so are likely to be near each other and to scroll together.
struct Chunk {
    targets: Array<Element>,
    bounds: Rect,
    /// Where the first and the last target were when the chunk was measured.
    ends: [Point; 2],
}

impl Chunk {
    /// Whether any target of the chunk may now be in `area`. The chunk is assumed to have moved as its first
    /// or its last target did, or not at all if it is fixed.
    fn may_reach(&self, area: &Rect) -> bool {
        let [first, last] = ends(&self.targets);
        let movements = [first - self.ends[0], last - self.ends[1], Point::ZERO];
        movements.iter().any(|by| self.bounds.moved(*by).intersect(area).exists())
    }
}

fn ends(targets: &Array<Element>) -> [Point; 2] {
    [targets.get(0).rect().origin(), targets.get(targets.length() - 1).rect().origin()]
}

#[derive(Default)]
pub struct TargetCache(VecCell<Chunk>);

impl TargetCache {
    /// Notes all the `targets`, and their `boxes`.
    pub fn record(&self, drag: &dyn Underway, targets: &Array<Element>, boxes: &[Rect]) {
        self.forget();
        for (nth, boxes) in boxes.chunks(CHUNK_SIZE).enumerate().filter(|_| boxes.len() > MOST_UNCACHED) {
            let targets = targets.slice((nth * CHUNK_SIZE) as u32, ((nth + 1) * CHUNK_SIZE) as u32);
            drag.watch_around(&targets.get(0));
            let bounds = boxes.iter().fold(Rect::default(), |bounds, each| bounds.union(each));
            self.0.push(Chunk { ends: ends(&targets), targets, bounds });
        }
    }

    /// The targets that may be in `area`, in document order. There are none if nothing has been recorded.
    pub fn near(&self, area: &Rect) -> Array<Element> {
        self.0.edit(|chunks| {
            let near = chunks.iter().filter(|chunk| chunk.may_reach(area));
            near.fold(Array::new_typed(), |all, chunk| all.concat(&chunk.targets))
        })
    }

    pub fn forget(&self) {
        self.0.clear();
    }
}
