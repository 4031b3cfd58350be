//! What holds for any box, at any angle.

use super::{
    angle,
    guides::{Guides, marks},
    pose::Pose,
    resize::{Limits, Resize},
};
use crate::core::{
    geometry::{Axis, Point, Rect},
    seeds::for_each_seed,
};
use fastrand::Rng;

const NO_LIMITS: Limits = Limits { least: Point::ZERO, most: Point::new(f64::INFINITY, f64::INFINITY) };

fn any_point(rng: &mut Rng, from: f64, to: f64) -> Point {
    Point::new(rng.f64(), rng.f64()) * (to - from) + Point::ONE * from
}

fn any_pose(rng: &mut Rng) -> Pose {
    let angle = [0.0, 90.0, rng.f64() * 720.0 - 360.0][rng.usize(..3)];
    Pose { corner: any_point(rng, -300.0, 300.0), size: any_point(rng, 60.0, 200.0), angle }
}

fn any_resize(rng: &mut Rng) -> Resize {
    let nth = [0, 1, 2, 3, 5, 6, 7, 8][rng.usize(..8)];
    let sides = Point::new(f64::from(nth % 3 - 1), f64::from(nth / 3 - 1));
    Resize { sides, limits: NO_LIMITS, keeps_ratio: false, axis: None, steps: Point::ZERO, bounds: None }
}

fn is_close(one: Point, other: Point) -> bool {
    (one - other).shorter_than(1e-6)
}

/// A point of a box, by the standard library's trigonometry.
fn point_of(pose: &Pose, sides: Point) -> Point {
    let ((sin, cos), Point { x, y }) = (pose.angle.to_radians().sin_cos(), pose.size.times(sides) * 0.5);
    pose.corner + pose.size * 0.5 + Point::new(x * cos - y * sin, x * sin + y * cos)
}

fn corners(pose: &Pose) -> [Point; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| point_of(pose, Point::new(x, y)))
}

#[test]
fn angles_agree_with_the_standard_library() {
    for_each_seed(|rng| {
        let (degrees, vector) = (rng.f64() * 2000.0 - 1000.0, any_point(rng, -50.0, 50.0));
        let (sin, cos) = degrees.to_radians().sin_cos();
        assert!(is_close(angle::turn(degrees).x_axis, Point::new(cos, sin)));
        assert_eq!(angle::snapped(angle::of(vector) - vector.y.atan2(vector.x).to_degrees(), 1e-6), 0.0);
    });
    assert_eq!([-15.0, 359.0, 367.6].map(|degrees| angle::snapped(degrees, 15.0)), [345.0, 0.0, 15.0]);
}

#[test]
fn the_far_side_stays_still_and_limits_ratio_and_bounds_hold() {
    for_each_seed(|rng| {
        let from = any_pose(rng);
        let resize = Resize {
            limits: Limits { least: any_point(rng, 1.0, 60.0), most: any_point(rng, 200.0, 400.0) },
            keeps_ratio: rng.bool(),
            steps: Point::ONE * [0.0, 15.0][rng.usize(..2)],
            bounds: rng.bool().then(|| from.rect().grown(any_point(rng, 0.0, 200.0))),
            ..any_resize(rng)
        };
        let to = resize.apply(&from, any_point(rng, -400.0, 400.0));
        let far = resize.sides * -1.0;
        assert!(is_close(point_of(&from, far), point_of(&to, far)));
        assert!(is_close(resize.limits.clamp(to.size), to.size));
        assert!(!resize.keeps_ratio || (to.size.x / to.size.y - from.size.x / from.size.y).abs() < 1e-9);
        assert!(
            resize
                .bounds
                .is_none_or(|bounds| corners(&to).iter().all(|at| bounds.distance_squared(*at) < 1e-9))
        );
    });
}

#[test]
fn a_corner_follows_the_pointer_and_there_and_back_restores_the_box() {
    for_each_seed(|rng| {
        let (from, resize, by) = (any_pose(rng), any_resize(rng), any_point(rng, -40.0, 40.0));
        let there = resize.apply(&from, by);
        if resize.sides.x * resize.sides.y != 0.0 {
            assert!(is_close(point_of(&there, resize.sides), point_of(&from, resize.sides) + by));
        }
        let back = resize.apply(&there, by * -1.0);
        assert!(is_close(back.corner, from.corner) && is_close(back.size, from.size));
    });
}

#[test]
fn the_edges_that_move_snap_to_lines() {
    let from = Pose::from(Rect::new(103.0, 107.0, 50.0, 50.0));
    let resize = Resize {
        sides: Point::new(-1.0, 1.0),
        steps: Point::ONE * 20.0,
        ..any_resize(&mut Rng::with_seed(1))
    };
    assert_eq!(resize.apply(&from, Point::new(-18.0, 18.0)).rect(), Rect::new(80.0, 107.0, 73.0, 73.0));
}

#[test]
fn a_rectangle_touches_a_turned_box_and_not_the_space_at_its_corners() {
    let diamond = Pose::around(Point::ZERO, Point::ONE * 100.0, 45.0);
    assert!(diamond.touches(&Rect::new(30.0, 30.0, 50.0, 50.0)));
    assert!(!diamond.touches(&Rect::new(40.0, 40.0, 50.0, 50.0)));
}

#[test]
fn the_nearest_guide_is_that_of_a_search_through_all() {
    for_each_seed(|rng| {
        let boxes: Vec<_> = (0..rng.usize(..30)).map(|_| any_pose(rng).rect()).collect();
        let (own, axis) = (marks(any_pose(rng).rect().x), Axis::BOTH[rng.usize(..2)]);
        let all = boxes.iter().flat_map(|rect| marks(rect.on(axis)));
        let least = all.flat_map(|at| own.map(|mark| (at - mark).abs())).fold(f64::INFINITY, f64::min);
        match Guides::new(&boxes).nearest(axis, &own, 5.0) {
            Some((_, distance)) => assert!((distance.abs() - least).abs() < 0.02),
            None => assert!(least > 4.98),
        }
    });
}
