//! Elements: their attributes, their relatives and their boxes.

use super::{
    bindings::{ElementExt, Root},
    frame_space, frames,
    handle::Handle,
    style::Style,
    text::Text,
    value::{OrReport, own_window},
};
use crate::core::geometry::{Point, Rect};
use js_sys::Array;
use serde::{Serialize, Serializer};
use std::iter::successors;
use wasm_bindgen::prelude::*;
use web_sys::{Document, HtmlElement, Node, ShadowRoot, Window};

#[wasm_bindgen]
extern "C" {
    /// An element of any document.
    #[wasm_bindgen(extends = Handle)]
    #[derive(Clone, PartialEq)]
    pub type Element;
}

impl Serialize for Element {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize::<S, JsValue>(self, serializer)
    }
}

/// Casts a web-sys element to this crate's `Element`.
pub fn adopt(element: Option<impl JsCast>) -> Option<Element> {
    element.map(JsCast::unchecked_into)
}

impl Element {
    /// `value`, if it is an element.
    pub fn of(value: &JsValue) -> Option<Self> {
        let element: &Self = value.unchecked_ref();
        (value.is_object() && element.native().node_type() == Node::ELEMENT_NODE).then(|| element.clone())
    }

    /// The members that web-sys has.
    pub fn native(&self) -> &HtmlElement {
        self.unchecked_ref()
    }

    /// The members that web-sys lacks.
    pub fn extras(&self) -> &ElementExt {
        self.unchecked_ref()
    }

    /// The element as a `Node`, to pass to DOM methods.
    pub fn node(&self) -> &Node {
        self.unchecked_ref()
    }

    pub fn document(&self) -> Document {
        self.native().owner_document().expect("only a document has no owner")
    }

    /// The element's window. An element in a template or a removed iframe has none, so the engine's own
    /// window is used.
    pub fn window(&self) -> Window {
        frames::window_of(&self.document()).unwrap_or_else(own_window)
    }

    pub fn body(&self) -> Option<Self> {
        adopt(self.document().body())
    }

    /// The document or shadow root that holds this element.
    pub fn root(&self) -> Root {
        self.native().get_root_node().unchecked_into()
    }

    pub fn is_connected(&self) -> bool {
        self.native().is_connected() && !frame_space::is_unloaded(self)
    }

    pub fn tag(&self) -> Text {
        self.extras().local_name()
    }

    /// Whether the tag is one of the space-separated `names`.
    pub fn is_tag(&self, names: &str) -> bool {
        self.tag().is_one_of(names)
    }

    /// Whether both have the same tag and classes, as two renderings of one template do.
    pub fn has_same_tag_and_class(&self, other: &Self) -> bool {
        self.tag() == other.tag() && self.attribute("class") == other.attribute("class")
    }

    /// Whether this is an HTML element, rather than one of SVG or MathML.
    pub fn is_html(&self) -> bool {
        self.extras().click().is_some()
    }

    /// `selector` must be the engine's own, never the host's text. One that jsdom or an older browser rejects
    /// matches nothing.
    pub fn matches(&self, selector: &str) -> bool {
        self.native().matches(selector).unwrap_or(false)
    }

    pub fn text(&self) -> Text {
        self.extras().text_content()
    }

    pub fn attribute(&self, name: &str) -> Option<Text> {
        self.extras().get_literal_attribute(name)
    }

    pub fn attribute_names(&self) -> Array<Text> {
        self.native().get_attribute_names().unchecked_into()
    }

    pub fn has_attribute(&self, name: &str) -> bool {
        self.attribute(name).is_some()
    }

    /// Reads one of our boolean attributes. Frameworks write a false `data-` attribute as "false".
    pub fn is_on(&self, name: &str) -> bool {
        self.attribute(name).is_some_and(|value| !value.is("false"))
    }

    pub fn set_attribute(&self, name: &str, value: &str) {
        self.set_attribute_text(name, &value.into());
    }

    pub fn set_attribute_text(&self, name: &str, value: &Text) {
        self.extras().set_attribute(&name.into(), value).or_report();
    }

    pub fn remove_attribute(&self, name: &str) {
        self.extras().remove_attribute(&name.into());
    }

    /// The `data-kind` attribute; empty if there is none.
    pub fn kind(&self) -> Text {
        self.attribute("data-kind").unwrap_or_default()
    }

    pub fn shadow_root(&self) -> Option<ShadowRoot> {
        self.native().shadow_root()
    }

    /// The parent in the document, which may be a shadow root.
    pub fn parent_node(&self) -> Option<Self> {
        adopt(self.native().parent_node())
    }

    /// The parent in the document, if that is an element.
    pub fn parent_element(&self) -> Option<Self> {
        adopt(self.native().parent_element())
    }

    /// The parent in the rendered tree. It crosses slots, shadow roots and, while a `FrameSpace` is open, iframes.
    pub fn parent(&self) -> Option<Self> {
        let native = self.native();
        adopt(native.assigned_slot()).or_else(|| adopt(native.parent_element())).or_else(|| {
            let root = native.parent_node()?;
            // Only a shadow root is asked for `host`, because `document.host` may be a form with that name.
            if root.node_type() != Node::DOCUMENT_FRAGMENT_NODE {
                return frame_space::frame_around(self);
            }
            Self::of(&root.unchecked_into::<ShadowRoot>().host())
        })
    }

    /// This element, then each of its ancestors in the rendered tree.
    pub fn self_and_ancestors(&self) -> impl Iterator<Item = Self> + use<> {
        successors(Some(self.clone()), Self::parent)
    }

    /// The nearest of this element and its ancestors that passes `test`.
    pub fn closest(&self, test: &dyn Fn(&Self) -> bool) -> Option<Self> {
        self.self_and_ancestors().find(test)
    }

    /// Whether this is `outer`, or is rendered inside it.
    pub fn is_within(&self, outer: &Self) -> bool {
        self.closest(&|element| element == outer).is_some()
    }

    pub fn first_child(&self) -> Option<Self> {
        adopt(self.native().first_element_child())
    }

    pub fn last_child(&self) -> Option<Self> {
        adopt(self.native().last_element_child())
    }

    pub fn next_sibling(&self) -> Option<Self> {
        adopt(self.native().next_element_sibling())
    }

    pub fn previous_sibling(&self) -> Option<Self> {
        adopt(self.native().previous_element_sibling())
    }

    /// A snapshot of the child elements.
    pub fn children(&self) -> Array<Self> {
        Array::from(&self.native().children()).unchecked_into()
    }

    /// A new HTML element of the same document.
    pub fn create(&self, tag: &str) -> Self {
        self.create_named(&tag.into())
    }

    pub fn create_named(&self, tag: &Text) -> Self {
        self.document()
            .unchecked_ref::<Root>()
            .create_element(tag)
            .expect("a document makes elements of known tags")
    }

    /// A copy without the children.
    pub fn shallow_copy(&self) -> Self {
        self.copy(false)
    }

    pub fn deep_copy(&self) -> Self {
        self.copy(true)
    }

    fn copy(&self, is_deep: bool) -> Self {
        self.native()
            .clone_node_with_deep(is_deep)
            .expect("only a shadow root cannot be cloned")
            .unchecked_into()
    }

    /// Appends a node, or anything else as text.
    pub fn append(&self, child: &JsValue) {
        self.native().append_with_node_1(child.unchecked_ref()).or_report();
    }

    /// Inserts `child` before the last child, so that the page's `:first-child` and `:last-child` rules still
    /// match the same elements.
    pub fn insert_before_last(&self, child: &Self) {
        self.native().insert_before(child.node(), self.last_child().as_ref().map(Self::node)).or_report();
    }

    pub fn remove(&self) {
        self.native().remove();
    }

    /// The bounding box in client coordinates. While a `FrameSpace` is open, they are those of its window.
    pub fn rect(&self) -> Rect {
        frame_space::projected(self, self.own_rect())
    }

    /// The bounding box in the client coordinates of its own window.
    pub fn own_rect(&self) -> Rect {
        let rect = self.native().get_bounding_client_rect();
        Rect::new(rect.left(), rect.top(), rect.width(), rect.height())
    }

    /// The border box's size before transforms, in whole pixels; zero for SVG.
    pub fn offset_size(&self) -> Point {
        let native = self.native();
        Point::new(native.offset_width().into(), native.offset_height().into())
    }

    pub fn scroll_offset(&self) -> Point {
        let native = self.native();
        Point::new(native.scroll_left(), native.scroll_top())
    }

    /// The inline style. Every Content Security Policy allows setting it through this object, unlike through
    /// the attribute.
    pub fn style(&self) -> Style {
        self.native().style().unchecked_into()
    }

    pub fn computed(&self) -> Style {
        self.computed_for("")
    }

    /// The computed style of a pseudo-element.
    pub fn computed_for(&self, pseudo: &str) -> Style {
        let (window, element) =
            (self.document().default_view().unwrap_or_else(own_window), self.unchecked_ref());
        // jsdom logs any second argument as not implemented.
        let style = match pseudo {
            "" => window.get_computed_style(element),
            _ => window.get_computed_style_with_pseudo_elt(element, pseudo),
        };
        // Firefox returns null in a hidden iframe, and jsdom throws on style sheets that it cannot match.
        // Both get an empty style.
        style.ok().flatten().map_or_else(|| self.create("div").style(), JsCast::unchecked_into)
    }

    /// One computed property.
    pub fn css(&self, name: &str) -> Text {
        self.computed().get(name)
    }

    /// Whether a computed property is one of the space-separated `values`.
    pub fn css_is(&self, name: &str, values: &str) -> bool {
        self.computed().is(name, values)
    }

    pub fn css_is_unset_or(&self, name: &str, values: &str) -> bool {
        self.computed().is_unset_or(name, values)
    }

    /// A computed length in pixels; zero for a keyword.
    pub fn css_pixels(&self, name: &str) -> f64 {
        self.css(name).pixels()
    }

    /// Sets inline `name:value;name:value` declarations, with each `@` replaced by the next number.
    pub fn set_styles(&self, declarations: &str, numbers: &[f64]) {
        self.style().declare(declarations, numbers, "");
    }

    /// Like `set_styles`, but it also beats the `!important` of utility classes.
    pub fn force_styles(&self, declarations: &str, numbers: &[f64]) {
        self.style().declare(declarations, numbers, "important");
    }
}
