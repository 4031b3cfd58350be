//! The options that only a sort has.

use crate::{
    dom::value::HostValue,
    protocol::{group, host::Host, manager::Manager, options::Options, reader::Reader},
};
use std::rc::Rc;

#[derive(Default)]
pub struct SortOptions {
    pub get_companions: HostValue,
    pub line_feedback: bool,
    pub swap: bool,
    /// The indentation of one level in a flat tree, in pixels.
    pub indent: Option<f64>,
    pub placeholder: bool,
}

impl SortOptions {
    pub fn of(manager: &Manager) -> Rc<Self> {
        manager.options().own()
    }

    pub fn is_sort(manager: &Manager) -> bool {
        manager.options().own.is::<Self>()
    }

    pub fn read(read: &Reader, options: &mut Options, host: &Host) {
        options.lists = read.matcher(["listKind", "listSelector"]);
        group::read(read, options, host);
        options.has_offset = false;
        let own = Self {
            get_companions: read.function("getCompanions"),
            line_feedback: read.choice("feedback", "gap line", &[]).is_some_and(|choice| choice.is("line")),
            swap: read.flag("swap", false),
            indent: Some(read.amount("indent", 0.0)).filter(|indent| *indent > 0.0),
            placeholder: read.flag("placeholder", false),
        };
        let indents = own.indent.is_some();
        read.forbid("swap and indent", own.swap && indents);
        read.forbid("swap and onCombine", own.swap && host.has("onCombine"));
        read.forbid("placeholder and feedback: 'line'", own.placeholder && own.line_feedback);
        read.forbid("placeholder and indent", own.placeholder && indents);
        read.forbid("indent and axis", indents && options.axis.is_some());
        options.own = Rc::new(own);
    }
}
