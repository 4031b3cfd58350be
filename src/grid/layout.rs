//! A grid's widgets, each with its element and its id.

use crate::{
    core::{
        gather::Gather,
        grid::{Area, LONGEST_SPAN, Rules, Widget, arrange::fit, order::reading_order},
    },
    dom::{element::Element, text::Text, value::HostValue},
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};

/// The lists of widgets are in the same order.
#[derive(Clone)]
pub struct Layout {
    pub elements: Array<Element>,
    keys: Array,
    pub ids: Vec<Option<Text>>,
    pub widgets: Vec<Widget>,
    /// The cells of other children, which the widgets go around.
    pub obstacles: Vec<Area>,
    /// The elements of the first obstacles, which flow and so have a place in the reading order.
    pub headings: Vec<Option<Element>>,
    pub columns: u32,
    /// False while the grid is hidden, and in jsdom. The number of columns is then a guess.
    pub is_laid_out: bool,
}

/// What hosts store. This shape must last.
#[derive(Serialize)]
struct Entry<'a> {
    id: &'a Option<Text>,
    x: u32,
    y: u32,
    w: u32,
    h: u32,
}

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        (&self.widgets, &self.ids, &self.obstacles, self.columns, self.is_laid_out)
            == (&other.widgets, &other.ids, &other.obstacles, other.columns, other.is_laid_out)
            && self.elements.iter().eq(other.elements.iter())
    }
}

impl Layout {
    pub fn new() -> Self {
        Self {
            elements: Array::new_typed(),
            keys: Array::new(),
            ids: Vec::new(),
            widgets: Vec::new(),
            obstacles: Vec::new(),
            headings: Vec::new(),
            columns: 1,
            is_laid_out: false,
        }
    }

    pub fn push(&mut self, element: &Element, id: Option<Text>, widget: Widget) {
        let is_unique = |id: &&Text| !self.keys.includes(id, 0);
        self.keys.push(id.as_ref().filter(is_unique).map_or(element.as_ref(), |id| id.as_ref()));
        self.elements.push(element);
        self.ids.push(id);
        self.widgets.push(widget);
    }

    /// What a widget is known by: its id, unless it has none or an earlier widget has it too.
    pub fn key(&self, nth: usize) -> JsValue {
        self.keys.get(nth as u32)
    }

    pub fn element(&self, nth: usize) -> Element {
        self.elements.get(nth as u32)
    }

    pub fn index_of(&self, element: &Element) -> Option<usize> {
        usize::try_from(self.elements.index_of(element, 0)).ok()
    }

    /// The index here of a widget of the `other` layout. The host may have given that widget a new element.
    pub fn counterpart(&self, other: &Self, nth: usize) -> Option<usize> {
        let id = &other.ids[nth];
        let same_element = self.index_of(&other.element(nth)).filter(|found| self.ids[*found] == *id);
        same_element.or_else(|| self.ids.iter().position(|each| id.is_some() && each == id))
    }

    pub fn areas(&self) -> Vec<Area> {
        self.widgets.iter().map(|widget| widget.area).gather()
    }

    /// How many columns it takes to hold every widget where it is.
    pub fn extent(&self) -> u32 {
        self.widgets.iter().map(|widget| widget.area.right()).max().unwrap_or(1)
    }

    pub fn rows(&self) -> u32 {
        self.widgets.iter().map(|widget| widget.area.bottom()).max().unwrap_or(0)
    }

    pub fn obstacle_cells(&self) -> u32 {
        self.obstacles.iter().map(|area| area.w * area.h).sum()
    }

    pub fn with_areas(&self, areas: &[Area]) -> Rc<Self> {
        let place = |(widget, area): (&Widget, &Area)| Widget { area: *area, needs_place: false, ..*widget };
        Rc::new(Self { widgets: self.widgets.iter().zip(areas).map(place).gather(), ..self.clone() })
    }

    pub fn fitted(&self, rules: Rules) -> Rc<Self> {
        self.with_areas(&fit(&self.widgets, rules))
    }

    /// Whether it is a layout for more columns than there are.
    pub fn overflows(&self) -> bool {
        (self.columns + 1..=LONGEST_SPAN).contains(&self.extent())
    }

    /// A copy that more widgets can be added to.
    pub fn detached(&self) -> Self {
        Self {
            elements: self.elements.slice(0, u32::MAX),
            keys: self.keys.slice(0, u32::MAX),
            ..self.clone()
        }
    }

    pub fn without(&self, nth: usize) -> Self {
        let mut rest = Self {
            elements: Array::new_typed(),
            keys: Array::new(),
            ids: Vec::new(),
            widgets: Vec::new(),
            ..self.clone()
        };
        for other in (0..self.widgets.len()).filter(|other| *other != nth) {
            rest.push(&self.element(other), self.ids[other].clone(), self.widgets[other]);
        }
        rest
    }

    /// The place of a widget in reading order.
    pub fn rank(&self, nth: usize) -> u32 {
        reading_order(&self.areas()).iter().position(|each| *each == nth).unwrap_or(0) as u32
    }

    /// `[{ id, x, y, w, h }]`, in reading order.
    pub fn describe(&self) -> HostValue {
        let entries = Array::new();
        for nth in reading_order(&self.areas()) {
            let Area { x, y, w, h } = self.widgets[nth].area;
            entries.push(&HostValue::plain(&Entry { id: &self.ids[nth], x, y, w, h }));
        }
        entries.unchecked_into()
    }
}
