//! Several receivers as one: a giver's home, plain targets, and the managers of its group.

use super::{bins::Bins, ways};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::{Direction, Point, Rect},
    },
    dom::{
        element::Element,
        measure, tree,
        value::{HostValue, or_null},
    },
    protocol::{
        group::{self, Member},
        manager::Manager,
        receiver::{Aim, Answer, Outcome, Receiver, Status, Way},
        trade::{Destination, Giver, Taker},
        underway::Grasp,
    },
};
use js_sys::Array;
use std::{cell::Cell, rc::Rc};

const HOME: usize = 0;
const BINS: usize = 1;

pub struct Takers {
    giver: Rc<dyn Giver>,
    all: VecCell<Rc<dyn Taker>>,
    /// The managers of the group, each with the index of its taker, and their containers in the same order.
    members: VecCell<(Rc<Manager>, usize)>,
    containers: Array<Element>,
    /// The one whose offer stands.
    current: Cell<Option<usize>>,
    /// What the giver was last told, while the drag is not over its home.
    leaving: OptionCell<Option<Destination>>,
    /// What `getDrag` says of that, if it is a manager of another class.
    foreign_goal: OptionCell<HostValue>,
}

impl Takers {
    pub fn new(giver: Rc<dyn Giver>, home: Rc<dyn Taker>) -> Rc<Self> {
        let (all, members, current, leaving, foreign_goal) = Default::default();
        let takers =
            Self { giver, all, members, containers: Array::new_typed(), current, leaving, foreign_goal };
        takers.all.put(vec![home, Bins::new(takers.giver.clone())]);
        Rc::new(takers)
    }

    fn all(&self) -> Vec<Rc<dyn Taker>> {
        self.all.edit(|all| all.clone())
    }

    fn taker(&self, nth: usize) -> Rc<dyn Taker> {
        self.all.edit(|all| all[nth].clone())
    }

    /// The one that has the drag, or else the home.
    fn holder(&self) -> Rc<dyn Taker> {
        self.taker(self.current.get().unwrap_or(HOME))
    }

    fn has_guests(&self) -> bool {
        self.all.edit(|all| all.len() > BINS + 1)
    }

    /// Adds the managers that have joined the group.
    fn find_members(&self) {
        for Member { manager: member, welcome } in group::members(&self.giver.manager().options()) {
            if self.members.find(&|(known, _)| Rc::ptr_eq(known, &member)).is_some() {
                continue;
            }
            let all = self.all();
            let added =
                || welcome(&member, &self.giver).map(|taker| self.all.push(taker)).map(|()| all.len());
            if let Some(nth) = all.iter().position(|taker| taker.speaks_for(&member)).or_else(added) {
                self.containers.push(&member.container);
                self.members.push((member, nth));
            }
        }
        if self.has_guests() {
            ways::introduce(&self.all());
        }
    }

    /// The takers whose containers `element` is in, innermost first.
    fn around(&self, element: Option<Element>) -> Vec<usize> {
        let mut order = Vec::new();
        for outer in element.iter().flat_map(Element::self_and_ancestors) {
            let Ok(found) = usize::try_from(self.containers.index_of(&outer, 0)) else { continue };
            let nth = self.members.edit(|members| members[found].1);
            if !order.contains(&nth) {
                order.push(nth);
            }
        }
        order
    }

    /// What is at `point`. A container that the offer has pushed down counts as where it was.
    fn element_at(&self, point: Point) -> Option<Element> {
        let strip = self.holder().growth();
        let was_there = |container: &Element| {
            let rect = measure::bounds(container);
            rect.y.start > strip.y.end - 1.0 && rect.contains(point + Direction::DOWN.by(strip.y.size()))
        };
        let pushed =
            (strip.exists() && point.y > strip.y.start).then(|| self.containers.iter().find(was_there));
        pushed.flatten().or_else(|| tree::hit(&self.giver.manager().container, point))
    }

    /// Asks the taker at index `nth`. If it makes an offer, it has the drag.
    fn ask(&self, nth: usize, aim: Aim, grasp: &Grasp) -> Answer {
        let mut answer =
            if grasp.is_live() { self.taker(nth).propose(aim, grasp) } else { Answer::default() };
        if answer.offer.is_some() {
            answer.is_new |= self.hand_to(Some(nth), grasp);
        } else if self.current.get() == Some(nth) && aim.withdraws() {
            self.current.set(None);
        }
        answer
    }

    /// Says whether another had the drag.
    fn hand_to(&self, next: Option<usize>, grasp: &Grasp) -> bool {
        let before = self.current.replace(next).filter(|before| Some(*before) != next && grasp.is_live());
        before.inspect(|before| self.taker(*before).withdraw(grasp)).is_some()
    }

    /// Asks the plain targets, then the managers around `element`, and last the home. A refusal is passed on outwards.
    fn ask_from(&self, element: &dyn Fn() -> Option<Element>, aim: Aim, grasp: &Grasp) -> Answer {
        let mut answer = self.ask(BINS, aim, grasp);
        if answer.offer.is_some() || answer.refused.is_some() {
            return answer;
        }
        let (order, mut refused) = (self.around(self.has_guests().then(element).flatten()), None);
        for nth in &order {
            answer = self.ask(*nth, aim, grasp);
            refused = refused.or(answer.refused.take());
            if answer.offer.is_some() {
                break;
            }
        }
        if answer.offer.is_none() && refused.is_none() && !order.contains(&HOME) {
            return self.ask(HOME, aim, grasp);
        }
        Answer { is_outside: answer.is_outside && refused.is_none(), refused, ..answer }
    }

    fn at_point(&self, grasp: &Grasp) -> Answer {
        let answer = self.ask_from(&|| self.element_at(grasp.point), Aim::Point, grasp);
        if answer.offer.is_none() {
            self.hand_to(None, grasp);
        }
        if answer.is_outside && grasp.is_release { self.ask(BINS, Aim::Outside, grasp) } else { answer }
    }

    fn step(&self, direction: Direction, aim: Aim, grasp: &Grasp) -> Answer {
        let (current, from) = (self.current.get().unwrap_or(HOME), self.holder().landing_box(grasp).centre());
        let (mut answer, refused) = (self.ask(current, aim, grasp), OptionCell::empty());
        let ask = |nth, aim: Aim| {
            let mut answer = self.ask(nth, aim, grasp);
            refused.put(answer.refused.take().or(refused.take()));
            answer
        };
        let enter = |way: Way| {
            let ways = ways::along(&self.all(), &way, from, direction);
            ways.into_iter()
                .map(|(nth, entrance, point)| ask(nth, Aim::Enter(&entrance, point)))
                .find(|answer| answer.offer.is_some())
        };
        let (way, first_refusal) = (answer.way.take(), answer.refused.take());
        if let Some(way) = way {
            answer = enter(way).unwrap_or_else(|| {
                let mut blocked = ask(current, Aim::Blocked(direction));
                blocked.way.take().and_then(enter).unwrap_or(blocked)
            });
        }
        let refused = refused.take().or(first_refusal);
        Answer { refused, ..answer }
    }
}

impl Receiver for Takers {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let answer = match aim {
            _ if grasp.cargo.reshapes => self.ask(HOME, aim, grasp),
            Aim::Home | Aim::Same => {
                self.find_members();
                self.ask(self.current.get().unwrap_or(HOME), aim, grasp)
            }
            Aim::Point => self.at_point(grasp),
            Aim::Element(element) => self.ask_from(&|| Some(element.clone()), aim, grasp),
            Aim::Leap(_) => self.ask(self.current.get().unwrap_or(HOME), aim, grasp),
            Aim::Step(direction, _) => self.step(direction, aim, grasp),
            _ => self.ask(BINS, aim, grasp),
        };
        let is_away = self.current.get() != Some(HOME) && grasp.is_live();
        let (now, before) = (is_away.then(|| self.holder().goal()), self.leaving.take());
        self.leaving.put(now.clone());
        if now != before {
            let to = now.clone().flatten().filter(|to| !to.manager.is_of_class_of(&self.giver.manager()));
            self.foreign_goal.put(to.map(|to| or_null(self.giver.describe_goal(&to))));
        }
        if let Some(to) = now.as_ref().filter(|_| now != before || matches!(aim, Aim::Same)) {
            self.giver.show_leaving(to.as_ref(), grasp);
        }
        answer
    }

    fn scroll_area(&self, scroller: &Element) -> Option<Rect> {
        let own = (!self.giver.manager().can_give()).then(|| self.taker(HOME).scroll_area(scroller));
        own.flatten().or_else(|| ways::scroll_area(&self.all(), scroller))
    }

    fn forget_layout(&self) {
        self.all().iter().for_each(|taker| taker.forget_layout());
    }

    fn destination(&self) -> Option<HostValue> {
        self.foreign_goal.get().or_else(|| self.holder().destination())
    }

    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        let ([kind, _], [_, place]) = (self.taker(HOME).extend_snapshot(), self.holder().extend_snapshot());
        [kind, place]
    }

    fn landing_box(&self, grasp: &Grasp) -> Rect {
        self.holder().landing_box(grasp)
    }

    fn status(&self) -> Status {
        self.holder().status()
    }

    fn withdraw(&self, grasp: &Grasp) {
        self.current.take().filter(|nth| *nth != HOME).inspect(|nth| self.taker(*nth).withdraw(grasp));
    }

    fn take(self: Rc<Self>, grasp: &Grasp) -> Outcome {
        self.holder().take(grasp)
    }
}
