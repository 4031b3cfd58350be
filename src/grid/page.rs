//! What the page's own CSS says of a grid, and the layout that fits that.

use super::{display::Display, items, layout::Layout, places::Places, template::Template};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::Axis,
        grid::{
            Area, LONGEST_SPAN, Limit, Rules, Widget,
            arrange::fit,
            lines::Request,
            placement::{AutoFlow, Item, place},
        },
    },
    dom::{animation::can_animate, element::Element, text::Text},
    protocol::manager::Manager,
};
use std::{cell::LazyCell, cmp::Ordering, rc::Rc};
use wasm_bindgen::JsValue;

#[derive(Clone, PartialEq)]
pub struct Page {
    /// The cells that CSS places the widgets in. They may overlap, or overflow the columns.
    pub layout: Layout,
    /// The widgets that have `display: none`, of which only the size is known.
    pub hidden: Layout,
    /// Why the grid cannot be served, if it cannot.
    pub fault: Option<&'static str>,
    /// What each of the grid's items asks for, in the order in which they are placed.
    items: Vec<Item>,
    /// For each item, its index in the layout if it is a widget.
    widgets: Vec<Option<usize>>,
    elements: Vec<Option<Element>>,
    flow: AutoFlow,
    /// What `1 / -1` spans. The layout may have more.
    explicit_columns: u32,
}

/// Why a grid in `container` cannot be served at any width.
pub fn lasting_fault(container: &Element) -> Option<&'static str> {
    (!container.css_is_unset_or("writing-mode", "horizontal-tb")).then_some("has a vertical writing-mode")
}

pub fn unserved(fault: &str) -> JsValue {
    Text::fill("Dragline: GridManager cannot arrange a container that @", &[&fault.into()]).into_error()
}

fn is_definite(item: &Item) -> bool {
    item.iter().all(|request| request.first.is_some())
}

fn item_at(area: Area) -> Item {
    Axis::BOTH.map(|axis| area.on(axis).into())
}

impl Page {
    /// The `known_rows` are measured if they are needed and unknown.
    pub fn read(manager: &Manager, display: &Display, known_rows: &OptionCell<Rc<Template>>) -> Self {
        let (container, style) = (&manager.container, manager.container.computed());
        // A palette has no cells to keep.
        let has_box =
            container.offset_size().x > 0.0 && !container.is_on("data-copy") && can_animate(container);
        let is_grid = style.is("display", "grid inline-grid") && !style.is("grid-template-rows", "masonry");
        let mut fault = lasting_fault(container)
            .or((!is_grid && (has_box || style.is("display", "contents"))).then_some("is not a CSS grid"));
        let columns = Template::of(container, Axis::X);
        let rows = LazyCell::new(|| known_rows.get_or_set(|| Rc::new(Template::of(container, Axis::Y))));
        let by_column = style.get("grid-auto-flow").contains("column");
        let flow = AutoFlow {
            by_column,
            is_dense: style.get("grid-auto-flow").contains("dense"),
            tracks: if by_column { rows.tracks } else { columns.tracks },
        };
        let (mut layout, mut hidden) = (Layout::new(), Layout::new());
        let (mut items, mut widgets, mut elements) = (Vec::new(), Vec::new(), Vec::new());
        for child in display.without_holds(container, || items::children(container, has_box)) {
            let widget = child.element.as_ref().filter(|element| {
                element.parent_node().as_ref() == Some(container) && manager.is_item(element)
            });
            // A widget that is maximised keeps its cells, to come back to.
            if widget.is_none() && (child.is_hidden || !child.is_in_flow) {
                continue;
            }
            let item = Axis::BOTH.map(|axis| {
                let template = || if axis == Axis::X { &columns } else { &**rows };
                let (request, is_known) = child.request(axis, &template);
                if !is_known && !child.is_hidden && template().is_subgrid {
                    fault = Some("is a subgrid that uses the line names of its parent");
                }
                request
            });
            let size = Area { w: item[0].count, h: item[1].count, ..Area::default() };
            if !child.is_hidden {
                items.push(item);
                elements.push(child.element.clone());
                widgets.push(widget.map(|_| layout.widgets.len()));
            }
            if let Some(element) = widget {
                let own = if child.is_hidden { &mut hidden } else { &mut layout };
                own.push(element, manager.id_of(element), read_widget(element, size));
            }
        }
        layout.is_laid_out = has_box && fault.is_none();
        layout.columns = columns.tracks.max(1);
        let mut page =
            Self { layout, hidden, fault, items, widgets, elements, flow, explicit_columns: columns.tracks };
        page.place();
        // Implicit columns are the host's own if it has asked for them. Otherwise the widgets overflow.
        let has_sized_columns = columns.tracks == 0 && !style.is("grid-auto-columns", "auto");
        if (by_column && !columns.is_subgrid) || has_sized_columns || !page.layout.is_laid_out {
            page.layout.columns = page.layout.columns.max(page.layout.extent()).min(LONGEST_SPAN);
        }
        page
    }

    /// Gives the widgets and the obstacles the cells that their items ask for.
    fn place(&mut self) {
        let (areas, layout) = (place(&self.items, self.flow), &mut self.layout);
        let (mut flowing, mut definite, columns) = (Vec::new(), Vec::new(), self.explicit_columns);
        for (widget, area) in self.widgets.iter().zip(&areas) {
            widget.inspect(|widget| layout.widgets[*widget].area = *area);
        }
        // Any other child that flows, such as an "Add" tile, makes way. A drop puts the elements in the order in which
        // they are drawn, so a heading must be one in both orders.
        let is_heading = |nth: usize, area: Area| {
            let has_widget = |side: Ordering| {
                let widgets = || (0..areas.len()).filter(|other| self.widgets[*other].is_some());
                let is_drawn_there =
                    |other: usize| (areas[other].y, areas[other].x).cmp(&(area.y, area.x)) == side;
                [widgets().any(|other| other.cmp(&nth) == side), widgets().any(is_drawn_there)]
            };
            has_widget(Ordering::Greater) == [true; 2]
                && (area.w >= columns || has_widget(Ordering::Less) == [false; 2])
        };
        layout.headings.clear();
        for (nth, area) in areas.iter().copied().enumerate().filter(|(nth, _)| self.widgets[*nth].is_none()) {
            if is_definite(&self.items[nth]) {
                definite.push(area);
            } else if is_heading(nth, area) {
                flowing.push(area);
                layout.headings.push(self.elements[nth].clone());
            }
        }
        let is_covered = |area: &Area| layout.widgets.iter().any(|widget| widget.area.overlaps(*area));
        // Children that lie under widgets are a backdrop, such as guides for the cells.
        if !definite.iter().any(is_covered) {
            flowing.append(&mut definite);
        }
        layout.obstacles = flowing;
    }

    /// Whether the browser chose the cells of any widget. Those could change if another widget moved.
    pub fn has_flowing_widgets(&self) -> bool {
        self.items.iter().zip(&self.widgets).any(|(item, widget)| widget.is_some() && !is_definite(item))
    }

    /// Whether a widget counts back past the first column, so that the browser adds columns before that.
    pub fn has_leading_columns(&self) -> bool {
        self.items
            .iter()
            .zip(&self.widgets)
            .any(|([x, _], widget)| widget.is_some() && x.first.is_some_and(|x| x < 0))
    }

    /// The page as it would be if its widgets asked for these `places`.
    pub fn with(&self, places: &Places) -> Self {
        let mut page = self.clone();
        for (item, widget) in page.items.iter_mut().zip(&self.widgets) {
            *item = widget.and_then(|nth| places.of(&self.layout, nth)).map_or(*item, item_at);
        }
        page.place();
        page
    }

    pub fn with_newcomer(mut self, element: &Element, widget: Widget) -> Self {
        self.layout = self.layout.detached();
        self.widgets.push(Some(self.layout.widgets.len()));
        self.items.push(item_at(widget.area));
        self.elements.push(None);
        self.layout.push(element, None, widget);
        self
    }

    pub fn without(mut self, nth: usize) -> Self {
        if let Some(item) = self.widgets.iter().position(|widget| *widget == Some(nth)) {
            _ = (self.widgets.remove(item), self.items.remove(item), self.elements.remove(item));
            self.widgets.iter_mut().flatten().for_each(|other| *other -= usize::from(*other > nth));
            self.layout = self.layout.without(nth);
            self.place();
        }
        self
    }

    /// The layout with no overlap and no overflow. Widgets that flow take the cells that the others then leave.
    pub fn fitted(&self, rules: Rules) -> Rc<Layout> {
        let mut page = self.clone();
        let pinned = |nth: &usize| self.widgets[*nth].is_some() && is_definite(&self.items[*nth]);
        let pinned = (0..self.items.len()).filter(pinned).gather();
        let widgets = pinned.iter().filter_map(|nth| Some(self.layout.widgets[self.widgets[*nth]?])).gather();
        for (item, widget) in page.items.iter_mut().zip(&self.widgets) {
            let Some(widget) = widget.map(|nth| self.layout.widgets[nth]) else { continue };
            let limited = item_at(widget.limited(widget.area, rules.columns));
            *item = [0, 1]
                .map(|axis| Request { first: item[axis].first.and(limited[axis].first), ..limited[axis] });
        }
        for (nth, area) in pinned.iter().zip(fit(&widgets, rules)) {
            page.items[*nth] = item_at(area);
        }
        page.place();
        self.settled(page.layout.fitted(Rules { obstacles: &page.layout.obstacles, ..rules }), rules)
    }

    /// A heading rises into the cells that a `layout` leaves free, and then the widgets below it can rise too.
    pub fn settled(&self, mut layout: Rc<Layout>, rules: Rules) -> Rc<Layout> {
        for _ in 0..layout.obstacles.len() {
            let moved = self.with(&Places::new(&layout)).layout;
            layout = moved.fitted(Rules { obstacles: &moved.obstacles, ..rules });
        }
        layout
    }
}

pub fn read_widget(element: &Element, area: Area) -> Widget {
    let limit = |names: [&str; 2]| {
        let [min, max] = names
            .map(|name| Some(element.attribute(name)?.whole_number()? as u32).filter(|cells| *cells > 0));
        Limit { min: min.unwrap_or(Limit::NONE.min), max: max.unwrap_or(Limit::NONE.max) }
    };
    Widget {
        area,
        width: limit(["data-min-w", "data-max-w"]),
        height: limit(["data-min-h", "data-max-h"]),
        is_locked: element.is_on("data-locked"),
        needs_place: false,
    }
}
