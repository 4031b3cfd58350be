//! The geometry of a canvas, in the pixels of its items' `left` and `top`.

pub mod angle;
pub mod guides;
pub mod pose;
#[cfg(test)]
mod properties;
pub mod resize;
