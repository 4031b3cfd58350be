//! What holds for every layout.

use super::{
    area::{Area, Limit, MOST_ROWS, Rules, Widget},
    arrange::{Passing, Wish, arrange, fit},
};
use crate::core::seeds::for_each_seed;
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

fn any_layout(rng: &mut Rng) -> (Vec<Widget>, Rules<'static>) {
    let obstacles: &[Area] = if rng.u8(..4) == 0 { &[Area { x: 0, y: 2, w: 1, h: 2 }] } else { &[] };
    let rules = Rules { columns: rng.u32(1..13), compacts: rng.bool(), swaps: rng.bool(), obstacles };
    let widgets = any_widgets(rng);
    (placed(&widgets, &fit(&widgets, rules)), rules)
}

fn any_wish(rng: &mut Rng, home: Area) -> Wish {
    let any = any_area(rng);
    let passings = [Passing::AtMiddle, Passing::PastMiddle, Passing::AtBottom, Passing::KeepsBelow];
    let area = if rng.bool() { any } else { Area { w: home.w, h: home.h, ..any } };
    Wish { area, passing: passings[rng.usize(..4)] }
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
        assert!(rules.obstacles.iter().all(|obstacle| !obstacle.overlaps(*area)));
    }
    if widgets.iter().all(|widget| widget.area.y <= MOST_ROWS) {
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
            let wanted = any_wish(rng, widgets[moved].area);
            let areas = arrange(&widgets, moved, wanted, rules);
            assert_settled(&placed(&widgets, &areas), rules);
            for (nth, (before, after)) in
                widgets.iter().zip(&areas).enumerate().filter(|(nth, _)| *nth != moved)
            {
                let x = if rules.swaps { after.x } else { before.area.x };
                let expected =
                    if before.is_locked { before.area } else { Area { x, y: after.y, ..before.area } };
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
            let wanted = any_wish(rng, widgets[moved].area);
            assert_settled(&placed(&widgets, &arrange(&widgets, moved, wanted, rules)), rules);
        }
    });
}

#[test]
fn there_and_back_restores_the_layout() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        for moved in (0..widgets.len()).filter(|nth| !widgets[*nth].is_locked) {
            let home = Wish { area: widgets[moved].area, ..any_wish(rng, Area::default()) };
            assert_eq!(arrange(&widgets, moved, home, rules), areas_of(&widgets));
        }
    });
}

#[test]
fn two_widgets_of_one_size_swap_and_no_other_moves() {
    for_each_seed(|rng| {
        let (widgets, rules) = any_layout(rng);
        let areas = areas_of(&widgets);
        let loose = || (0..widgets.len()).filter(|nth| !widgets[*nth].is_locked && areas[*nth].y < 100);
        for (one, other) in loose().flat_map(|one| loose().map(move |other| (one, other))) {
            if areas[one].has_size_of(areas[other]) {
                let mut expected = areas.clone();
                expected.swap(one, other);
                let wish = Wish { area: areas[other], passing: Passing::AtMiddle };
                assert_eq!(arrange(&widgets, one, wish, Rules { swaps: true, ..rules }), expected);
            }
        }
    });
}

const PUSHING: Rules = Rules { columns: 4, compacts: true, swaps: false, obstacles: &[] };

fn loose(areas: &[[u32; 4]]) -> Vec<Widget> {
    let widget = |&[x, y, w, h]: &[u32; 4]| Widget {
        area: Area { x, y, w, h },
        width: Limit::NONE,
        height: Limit::NONE,
        is_locked: false,
        needs_place: false,
    };
    areas.iter().map(widget).collect()
}

fn corners(areas: &[Area]) -> Vec<(u32, u32)> {
    areas.iter().map(|area| (area.x, area.y)).collect()
}

/// The corners of the widgets once the first has asked for `wanted`.
fn moved(areas: &[[u32; 4]], wanted: [u32; 4], passing: Passing, rules: Rules) -> Vec<(u32, u32)> {
    corners(&arrange(&loose(areas), 0, Wish { area: loose(&[wanted])[0].area, passing }, rules))
}

#[test]
fn a_widget_changes_places_with_the_next_at_its_middle() {
    let moved_to = |y, passing, compacts| {
        moved(&[[0, 0, 1, 1], [0, 1, 1, 4]], [0, y, 1, 1], passing, Rules { compacts, ..PUSHING })
    };
    assert_eq!(moved_to(1, Passing::AtMiddle, true), [(0, 0), (0, 1)]);
    assert_eq!(moved_to(2, Passing::PastMiddle, true), [(0, 0), (0, 1)]);
    assert_eq!(moved_to(2, Passing::AtMiddle, true), [(0, 4), (0, 0)]);
    assert_eq!(moved_to(2, Passing::AtMiddle, false), [(0, 2), (0, 3)]);
}

#[test]
fn a_top_edge_that_is_pulled_up_stays_below_the_widget_above() {
    for compacts in [true, false] {
        let rules = Rules { compacts, ..PUSHING };
        let areas = [[0, 1, 1, 1], [0, 0, 1, 1]];
        assert_eq!(moved(&areas, [0, 0, 1, 2], Passing::KeepsBelow, rules), [(0, 1), (0, 0)]);
    }
}

#[test]
fn a_swap_takes_all_that_is_covered_and_pushes_what_does_not_fit() {
    let swapped = |areas, wanted| moved(areas, wanted, Passing::AtMiddle, Rules { swaps: true, ..PUSHING });
    assert_eq!(swapped(&[[0, 0, 2, 1], [2, 0, 1, 1], [3, 0, 1, 1]], [2, 0, 2, 1]), [(2, 0), (0, 0), (1, 0)]);
    assert_eq!(swapped(&[[0, 0, 2, 1], [2, 0, 1, 1]], [1, 0, 2, 1]), [(1, 0), (0, 0)]);
    assert_eq!(swapped(&[[0, 0, 1, 2], [1, 0, 1, 3], [0, 2, 1, 1]], [1, 0, 1, 2]), [(1, 0), (1, 2), (0, 0)]);
}

#[test]
fn widgets_that_overflow_wrap_in_reading_order() {
    let tiles: Vec<[u32; 4]> = (0..6).map(|nth| [nth % 3 * 2, nth / 3, 2, 1]).collect();
    for compacts in [true, false] {
        let fitted = fit(&loose(&tiles), Rules { compacts, ..PUSHING });
        assert_eq!(corners(&fitted), [(0, 0), (2, 0), (0, 1), (2, 1), (0, 2), (2, 2)]);
    }
}
