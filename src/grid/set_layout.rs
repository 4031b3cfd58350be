//! `setLayout`: fits a stored layout to the widgets.

use super::{board::Board, layout::Layout, page::read_widget, places::Places, stored::Stored};
use crate::{
    core::grid::{Area, LONGEST_SPAN, Rules},
    settle::saves,
};
use std::rc::Rc;

/// Applies the layout unless the host renders it, and returns it as it fits.
pub fn set_layout(board: &Rc<Board>, stored: &Stored) -> Rc<Layout> {
    let manager = &board.manager;
    if !manager.options().controlled {
        board.cancel_drag();
    }
    let shown = board.current();
    let page = board.page();
    // A widget that has no entry keeps the size that it has when there are columns enough.
    let mut wanted =
        board.memory.wide().map_or_else(|| page.layout.clone(), |(wide, _)| page.with(&wide).layout);
    let entry_of = |layout: &Layout, nth: usize| stored.entry(layout.ids[nth].as_ref());
    wanted = wanted.detached();
    for nth in (0..page.hidden.widgets.len()).filter(|nth| entry_of(&page.hidden, *nth).is_some()) {
        wanted.push(&page.hidden.element(nth), page.hidden.ids[nth].clone(), page.hidden.widgets[nth]);
    }
    // The host of a controlled grid has yet to render the result, and so its new entries too.
    for id in stored.ids().iter().filter(|_| manager.options().controlled) {
        if !wanted.ids.contains(&Some(id.clone())) {
            let unrendered = manager.container.create("div");
            wanted.push(&unrendered, Some(id), read_widget(&unrendered, Area::default()));
        }
    }
    for nth in 0..wanted.widgets.len() {
        let (entry, widget) = (entry_of(&wanted, nth), &mut wanted.widgets[nth]);
        widget.needs_place = entry.map_or(!widget.is_locked, |entry| !entry.has_place);
        widget.area = entry.map_or(widget.area, |entry| entry.area);
    }
    // A layout that was saved after a heading rose has a row for it. No layout may push a heading down.
    let reflowed = page.with(&Places::new(&wanted)).layout.obstacles;
    if reflowed.len() == shown.obstacles.len()
        && reflowed.iter().zip(&shown.obstacles).all(|(new, old)| new.y <= old.y)
    {
        wanted.obstacles = reflowed;
    }
    // A layout from a wider screen is kept whole, for when there are columns enough.
    let extent = wanted.widgets.iter().filter(|widget| !widget.needs_place).map(|widget| widget.area.right());
    let columns = extent.filter(|right| *right <= LONGEST_SPAN).fold(wanted.columns, u32::max);
    if !wanted.is_laid_out {
        wanted.columns = columns;
    }
    let rules = board.rules(&wanted);
    let wide = wanted.fitted(Rules { columns, ..rules });
    let fitted = wide.fitted(rules);
    if manager.options().controlled {
        return fitted;
    } else if manager.is_destroyed() {
        return shown;
    }
    let narrow = board.memory.scope();
    board.memory.forget_wide();
    saves::overwrite(manager, vec![narrow, board.memory.scope()]);
    board.sliding(&mut || board.commit(&wide, &fitted));
    board.shown()
}
