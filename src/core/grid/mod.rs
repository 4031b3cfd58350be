//! Where a dashboard's widgets go, in cells. Nothing here visits the rows one by one, so a huge number costs nothing.

mod area;
pub mod arrange;
pub mod lines;
pub mod order;
pub mod placement;
#[cfg(test)]
mod properties;
pub mod reach;
mod swap;
pub mod tracks;

pub use area::{Area, Cells, LONGEST_SPAN, Limit, MOST_ROWS, Rules, Widget};
