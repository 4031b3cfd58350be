//! What a drag and the managers know of each other.
//!
//! A drag has a [`Source`](source::Source), asks [`Receiver`](receiver::Receiver)s what they would do, and ends in
//! [`Edit`](edit::Edit)s. Each kind of manager provides those through its [`Role`](role::Role).

mod cargo;
pub mod class;
pub mod edit;
pub mod group;
pub mod host;
pub mod items;
#[cfg(feature = "complete")]
pub mod key;
pub mod manager;
pub mod options;
pub mod reader;
pub mod receiver;
pub mod role;
pub mod selection;
pub mod source;
pub mod trade;
pub mod underway;
