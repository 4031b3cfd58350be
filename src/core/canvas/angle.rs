//! Angles in degrees, clockwise on screen. `f64::sin` and `atan2` would link libm's tables into the wasm.

use crate::core::{
    affine::Affine,
    geometry::{Point, round},
};

/// A turn about the origin. It is exact for whole quarters.
pub fn turn(degrees: f64) -> Affine {
    let quarter = |vector: Point| Point::new(-vector.y, vector.x);
    let quarters = round(degrees / 90.0);
    let radians = (degrees - quarters * 90.0).to_radians();
    // The power series of the cosine and the sine, together.
    let (mut x_axis, mut term) = (Point::ZERO, Point::new(1.0, 0.0));
    for power in 1..20 {
        x_axis = x_axis + term;
        term = quarter(term) * (radians / f64::from(power));
    }
    for _ in 0..(quarters as i64).rem_euclid(4) {
        x_axis = quarter(x_axis);
    }
    Affine { x_axis, y_axis: quarter(x_axis), origin: Point::ZERO }
}

/// The angle from the x axis to `vector`.
pub fn of(vector: Point) -> f64 {
    let Point { x, y } = nearest_axis(vector);
    let guess = if x < 0.0 { 180.0 } else { y * 90.0 };
    // Newton's method, which triples the digits at each step.
    (0..4).filter(|_| vector != Point::ZERO).fold(guess, |angle, _| {
        let rest = turn(-angle).vector(vector);
        angle + (rest.y / rest.x).to_degrees()
    })
}

/// The step of one along the axis that `vector` is nearest to.
pub fn nearest_axis(Point { x, y }: Point) -> Point {
    if x.abs() >= y.abs() {
        Point::new(1.0_f64.copysign(x), 0.0)
    } else {
        Point::new(0.0, 1.0_f64.copysign(y))
    }
}

/// The nearest multiple of `step`, from 0 up to but not including 360.
pub fn snapped(degrees: f64, step: f64) -> f64 {
    let degrees = round(degrees / step) * step;
    degrees - (degrees / 360.0 + 1e-9).floor() * 360.0
}
