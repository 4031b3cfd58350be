//! Drops that do something other than put an item in a place.

/// How such a drop is announced.
#[derive(Clone, Copy)]
pub struct Action {
    /// What the host's own announcements are given as `action`.
    pub name: &'static str,
    /// The English, with `@` for the words before it and then for the target.
    pub wording: &'static str,
}

pub const COPY: Action = Action { name: "copy", wording: "@, as a copy" };
