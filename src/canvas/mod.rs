//! `CanvasManager`: items move, resize and turn on the surface that they are positioned on.

mod change;
pub mod class;
mod edit;
mod grip;
mod inline;
mod items;
mod marquee;
mod options;
mod overlay;
mod piece;
mod reach;
mod sheet;
mod shift;
mod source;
mod styles;
mod taker;
mod visit;
