//! `SortableManager`: items are moved within and between lists.
//!
//! ```text
//! page ──read──▶ lists ──aim──▶ Place ──plan──▶ Plan ─┬─ predict, show   the gap or the line
//!                                                     ├─ describe        canDrop, announcements, onReorder
//!                                                     └─ commit          move the elements or wait for the host; undo
//! ```
//!
//! Imports go down this list: `class`, `visit`, `giving`, `sorting` and `external`, `commit`, `show`, `predict`, `plan`, `aim`, `structure`,
//! `watch`, `read`, `options`.

mod aim;
pub mod class;
mod commit;
mod external;
mod giving;
mod options;
mod plan;
mod predict;
mod read;
mod show;
mod sorting;
mod structure;
mod visit;
mod watch;
