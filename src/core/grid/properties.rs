//! What holds for every layout.

use super::{
    Area, Limit, Rules, Widget,
    arrange::{arrange, fit},
};
use crate::core::for_each_seed;
use fastrand::Rng;

fn any_area(rng: &mut Rng) -> Area {
    let mut number = |below: u32| if rng.u8(..40) == 0 { u32::MAX } else { rng.u32(..below) };
    Area { x: number(14), y: number(14), w: number(7), h: number(5) }
}

fn any_widgets(rng: &mut Rng) -> Vec<Widget> {
    let any_limit = |rng: &mut Rng| {
        if rng.u8(..4) == 0 { Limit { min: rng.u32(1..3), max: rng.u32(3..6) } } else { Limit::NONE }
    };
    (0..rng.usize(1..14))
        .map(|_| Widget {
            area: any_area(rng),
            width: any_limit(rng),
            height: any_limit(rng),
            is_locked: rng.u8(..6) == 0,
            needs_place: rng.u8(..6) == 0,
        })
        .collect()
}

fn placed(widgets: &[Widget], areas: &[Area]) -> Vec<Widget> {
    widgets
        .iter()
        .zip(areas)
        .map(|(widget, area)| Widget { area: *area, needs_place: false, ..*widget })
        .collect()
}

fn any_layout(rng: &mut Rng) -> (Vec<Widget>, Rules) {
    let (widgets, rules) = (any_widgets(rng), Rules { columns: rng.u32(1..13), compacts: rng.bool() });
    (placed(&widgets, &fit(&widgets, rules)), rules)
}

fn areas_of(widgets: &[Widget]) -> Vec<Area> {
    widgets.iter().map(|widget| widget.area).collect()
}

/// There is no overlap, all is within the columns and the limits, and fitting or compacting again changes nothing.
fn assert_settled(widgets: &[Widget], rules: Rules) {
    for (nth, Widget { area, width, height, .. }) in widgets.iter().enumerate() {
        assert!(area.right() <= rules.columns);
        assert!((width.min.min(rules.columns)..=width.max).contains(&area.w));
        assert!((height.min..=height.max).contains(&area.h));
        assert!(widgets[..nth].iter().all(|other| !other.area.overlaps(*area)));
    }
    if widgets.iter().all(|widget| widget.area.y <= super::MOST_ROWS) {
        assert_eq!(fit(widgets, rules), areas_of(widgets));
    }
}

#[test]
fn anything_is_fitted_into_a_settled_layout() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        assert_settled(&widgets, rules);
    });
}

#[test]
fn any_move_or_resize_gives_a_settled_layout_with_the_locks_in_place() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        for moved in (0..widgets.len()).filter(|nth| !widgets[*nth].is_locked) {
            let (any, home) = (any_area(rng), widgets[moved].area);
            let wanted = if rng.bool() { any } else { Area { w: home.w, h: home.h, ..any } };
            let areas = arrange(&widgets, moved, wanted, rules);
            assert_settled(&placed(&widgets, &areas), rules);
            for (nth, (before, after)) in
                widgets.iter().zip(&areas).enumerate().filter(|(nth, _)| *nth != moved)
            {
                let expected =
                    if before.is_locked { before.area } else { Area { y: after.y, ..before.area } };
                assert_eq!(*after, expected, "widget {nth}");
            }
        }
    });
}

#[test]
fn a_move_among_free_cells_that_would_be_closed_gives_a_settled_layout() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        let rules = Rules { compacts: true, ..rules };
        for moved in (0..widgets.len()).filter(|nth| !widgets[*nth].is_locked) {
            let (any, home) = (any_area(rng), widgets[moved].area);
            let wanted = if rng.bool() { any } else { Area { w: home.w, h: home.h, ..any } };
            assert_settled(&placed(&widgets, &arrange(&widgets, moved, wanted, rules)), rules);
        }
    });
}

#[test]
fn there_and_back_restores_the_layout() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        for moved in (0..widgets.len()).filter(|nth| !widgets[*nth].is_locked) {
            assert_eq!(arrange(&widgets, moved, widgets[moved].area, rules), areas_of(&widgets));
        }
    });
}

#[test]
fn a_widget_changes_places_with_the_next_at_its_middle() {
    let at = |y, h| Area { x: 0, y, w: 1, h };
    let widget =
        |area| Widget { area, width: Limit::NONE, height: Limit::NONE, is_locked: false, needs_place: false };
    let widgets = [widget(at(0, 1)), widget(at(1, 4))];
    let moved_to = |y, compacts| arrange(&widgets, 0, at(y, 1), Rules { columns: 1, compacts });
    assert_eq!(moved_to(1, true), [at(0, 1), at(1, 4)]);
    assert_eq!(moved_to(2, true), [at(4, 1), at(0, 4)]);
    assert_eq!(moved_to(2, false), [at(2, 1), at(3, 4)]);
}
