//! A grid's widgets, each with its element and its id.

use crate::{
    core::{
        gather::Gather,
        grid::{Area, Widget, order::reading_order},
    },
    dom::{element::Element, text::Text, value::HostValue},
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::JsCast;

/// The three lists are in the same order.
#[derive(Clone)]
pub struct Layout {
    pub elements: Array<Element>,
    pub ids: Vec<Option<Text>>,
    pub widgets: Vec<Widget>,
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

impl Layout {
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

    pub fn with_areas(&self, areas: &[Area]) -> Rc<Self> {
        let place = |(widget, area): (&Widget, &Area)| Widget { area: *area, needs_place: false, ..*widget };
        Rc::new(Self { widgets: self.widgets.iter().zip(areas).map(place).gather(), ..self.clone() })
    }

    /// Gives each widget the area that it has in `other`, if it is there.
    pub fn take_areas_from(&mut self, other: &Self) {
        for nth in 0..self.widgets.len() {
            if let Some(known) = other.counterpart(self, nth) {
                self.widgets[nth].area = other.widgets[known].area;
            }
        }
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
