//! A point, a key or an element becomes a place. A [`Planner`](planner::Planner) says which places may be used.

pub mod element;
pub mod keys;
pub mod list;
pub mod list_tracker;
pub mod occlusion;
pub mod planner;
pub mod pointer;
pub mod renew;
