//! What a drag shows of its plan: the gap or the line, the placeholder, attributes and announcements.

pub mod feedback;
pub mod line;
mod placeholder;
pub mod status;
