//! The moments of a drag that are announced.

#[derive(Clone, Copy)]
pub enum Moment {
    Start,
    Move,
    /// An arrow key led nowhere, because no place that way takes the item.
    Refused,
    Drop,
    Cancel,
}

impl Moment {
    /// The name of the host's announcement function, and the default text with `@` for the item and its
    /// place.
    pub fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::Start => ("start", "Picked up @@."),
            Self::Move => ("move", "@@"),
            Self::Refused => ("refused", "No place that way takes @."),
            Self::Drop => ("drop", "Dropped @@."),
            Self::Cancel => ("cancel", "Cancelled. @ was not moved."),
        }
    }
}
