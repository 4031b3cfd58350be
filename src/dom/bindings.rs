//! Extra bindings for browser objects, beyond those of web-sys and js-sys.
//!
//! A member is declared here because those crates lack it, would copy its string into wasm, or would not
//! catch the error where a browser lacks it. A getter that returns a function is a feature test.

use super::{element::Element, text::Text, value::HostValue};
use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;
use web_sys::{
    Animation, CssStyleSheet, Document, GetAnimationsOptions, Node, ScrollIntoViewOptions, ScrollToOptions,
    Window,
};

#[wasm_bindgen]
extern "C" {
    pub type ElementExt;

    #[wasm_bindgen(method, getter, js_name = localName)]
    pub fn local_name(this: &ElementExt) -> Text;
    #[wasm_bindgen(method)]
    pub fn matches(this: &ElementExt, selector: &Text) -> bool;
    #[wasm_bindgen(method, js_name = querySelectorAll)]
    pub fn query_selector_all(this: &ElementExt, selector: &Text) -> JsValue;
    #[wasm_bindgen(method, js_name = getAttribute)]
    pub fn get_attribute(this: &ElementExt, name: &Text) -> Option<Text>;
    #[wasm_bindgen(method, js_name = getAttribute)]
    pub fn get_literal_attribute(this: &ElementExt, name: &str) -> Option<Text>;
    #[wasm_bindgen(method, catch, js_name = setAttribute)]
    pub fn set_attribute(this: &ElementExt, name: &Text, value: &Text) -> Result<(), JsValue>;
    #[wasm_bindgen(method, js_name = removeAttribute)]
    pub fn remove_attribute(this: &ElementExt, name: &Text);
    #[wasm_bindgen(method, getter, js_name = textContent)]
    pub fn text_content(this: &ElementExt) -> Text;
    #[wasm_bindgen(method, setter, js_name = textContent)]
    pub fn set_text_content(this: &ElementExt, text: &Text);
    #[wasm_bindgen(method, getter, js_name = innerText)]
    pub fn inner_text(this: &ElementExt) -> Option<Text>;
    #[wasm_bindgen(method, getter)]
    pub fn value(this: &ElementExt) -> Text;
    #[wasm_bindgen(method, setter)]
    pub fn set_value(this: &ElementExt, value: &Text);
    #[wasm_bindgen(method, getter, js_name = currentSrc)]
    pub fn current_src(this: &ElementExt) -> Text;
    #[wasm_bindgen(method, getter, js_name = currentCSSZoom)]
    pub fn current_css_zoom(this: &ElementExt) -> Option<f64>;
    #[wasm_bindgen(method, catch, js_name = checkVisibility)]
    pub fn check_visibility(this: &ElementExt) -> Result<bool, JsValue>;
    #[wasm_bindgen(method, catch, js_name = moveBefore)]
    pub fn move_before(this: &ElementExt, node: &Element, next: Option<&Node>) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = scrollIntoView)]
    pub fn scroll_into_view(this: &ElementExt, options: &ScrollIntoViewOptions) -> Result<(), JsValue>;
    #[wasm_bindgen(method, getter)]
    pub fn animate(this: &ElementExt) -> Option<Function>;
    #[wasm_bindgen(method, catch, js_name = getAnimations)]
    pub fn get_animations(
        this: &ElementExt,
        options: &GetAnimationsOptions,
    ) -> Result<Option<Array<Animation>>, JsValue>;
    #[wasm_bindgen(method, getter)]
    pub fn click(this: &ElementExt) -> Option<Function>;
    #[wasm_bindgen(method, getter, js_name = showPopover)]
    pub fn show_popover(this: &ElementExt) -> Option<Function>;

    /// An element or a window.
    pub type Scrollable;

    #[wasm_bindgen(method, catch, js_name = scrollBy)]
    pub fn scroll_by(this: &Scrollable, x: f64, y: f64) -> Result<(), JsValue>;
    #[wasm_bindgen(method, js_name = scrollBy)]
    pub fn scroll_by_options(this: &Scrollable, options: &ScrollToOptions);

    /// A document or a shadow root.
    #[derive(Clone)]
    pub type Root;

    #[wasm_bindgen(method, catch, js_name = elementFromPoint)]
    pub fn element_from_point(this: &Root, x: f64, y: f64) -> Result<Option<Element>, JsValue>;
    #[wasm_bindgen(method, js_name = elementsFromPoint)]
    pub fn elements_from_point(this: &Root, x: f64, y: f64) -> Array<Element>;
    #[wasm_bindgen(method, catch, js_name = getElementById)]
    pub fn get_element_by_id(this: &Root, id: &Text) -> Result<Option<Element>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = querySelector)]
    pub fn query_selector(this: &Root, selector: &Text) -> Result<Option<Element>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = createElement)]
    pub fn create_element(this: &Root, tag: &Text) -> Result<Element, JsValue>;
    #[wasm_bindgen(method, getter, js_name = adoptedStyleSheets)]
    pub fn adopted_style_sheets(this: &Root) -> Option<Array<CssStyleSheet>>;

    pub type StyleExt;

    #[wasm_bindgen(method, js_name = getPropertyValue)]
    pub fn get_property_value(this: &StyleExt, name: &Text) -> Text;
    #[wasm_bindgen(method, js_name = getPropertyValue)]
    pub fn get_literal_property(this: &StyleExt, name: &str) -> Text;
    #[wasm_bindgen(method, js_name = getPropertyPriority)]
    pub fn get_property_priority(this: &StyleExt, name: &Text) -> Text;
    #[wasm_bindgen(method, js_name = setProperty)]
    pub fn set_property(this: &StyleExt, name: &Text, value: &Text, priority: &Text);
    #[wasm_bindgen(method, getter, js_name = cssText)]
    pub fn css_text(this: &StyleExt) -> Text;
    #[wasm_bindgen(method, setter, js_name = cssText)]
    pub fn set_css_text(this: &StyleExt, declarations: &Text);
    #[wasm_bindgen(method)]
    pub fn item(this: &StyleExt, index: u32) -> Text;
    #[wasm_bindgen(method, getter, js_name = webkitTouchCallout)]
    pub fn webkit_touch_callout(this: &StyleExt) -> Option<Text>;
    #[wasm_bindgen(method, getter, js_name = webkitBackdropFilter)]
    pub fn webkit_backdrop_filter(this: &StyleExt) -> Option<Text>;

    pub type TextExt;

    #[wasm_bindgen(method)]
    pub fn includes(this: &TextExt, part: &Text) -> bool;

    #[wasm_bindgen(method, js_name = replaceAll)]
    pub fn replace_all(this: &TextExt, part: &Text, replacement: &Text) -> Text;

    pub type EventExt;

    #[wasm_bindgen(method, getter)]
    pub fn key(this: &EventExt) -> Text;
    #[wasm_bindgen(method, getter, js_name = pointerType)]
    pub fn pointer_type(this: &EventExt) -> Text;
    /// `None` for the plain mouse events that hosts' tests send.
    #[wasm_bindgen(method, getter, js_name = pointerId)]
    pub fn pointer_id(this: &EventExt) -> Option<i32>;
    /// The flag is stored on the event itself, so that separate copies of the library on one page share it.
    #[wasm_bindgen(method, getter, js_name = draglineClaimed)]
    pub fn is_claimed(this: &EventExt) -> bool;
    #[wasm_bindgen(method, setter, js_name = draglineClaimed)]
    pub fn set_claimed(this: &EventExt, is_claimed: bool);
    #[wasm_bindgen(method, getter, js_name = draglineWait)]
    pub fn wait(this: &EventExt) -> Option<f64>;
    #[wasm_bindgen(method, setter, js_name = draglineWait)]
    pub fn set_wait(this: &EventExt, wait_ms: f64);

    pub type TransferExt;

    #[wasm_bindgen(method, catch, js_name = getData)]
    pub fn get_data(this: &TransferExt, format: &str) -> Result<Option<Text>, JsValue>;
    #[wasm_bindgen(method, getter)]
    pub fn items(this: &TransferExt) -> Option<js_sys::Object>;
    #[wasm_bindgen(method, getter, js_name = effectAllowed)]
    pub fn effect_allowed(this: &TransferExt) -> Text;

    /// A file, or its entry in a dropped folder.
    pub type FileExt;

    #[wasm_bindgen(method, getter)]
    pub fn name(this: &FileExt) -> Text;
    #[wasm_bindgen(method, getter, js_name = fullPath)]
    pub fn full_path(this: &FileExt) -> js_sys::JsString;

    pub type AnimationExt;

    #[wasm_bindgen(method, catch)]
    pub fn persist(this: &AnimationExt) -> Result<(), JsValue>;

    pub type EffectExt;

    #[wasm_bindgen(method, js_name = getKeyframes)]
    pub fn keyframes(this: &EffectExt) -> Array<HostValue>;

    #[wasm_bindgen(method, js_name = setKeyframes)]
    pub fn set_keyframes(this: &EffectExt, keyframes: &JsValue);

    #[wasm_bindgen(method, getter)]
    pub fn target(this: &EffectExt) -> Element;

    pub type RecordExt;

    #[wasm_bindgen(method, getter, js_name = attributeName)]
    pub fn attribute_name(this: &RecordExt) -> Option<Text>;

    /// A window, or the global object of a test runner.
    #[derive(Clone)]
    pub type WindowExt;

    /// Used instead of `js_sys::global`, which caches the first `window` that it sees. A test runner may
    /// replace the window.
    #[wasm_bindgen(thread_local_v2, js_name = globalThis)]
    pub static GLOBAL: WindowExt;

    #[wasm_bindgen(method, getter)]
    pub fn window(this: &WindowExt) -> Option<Window>;
    #[wasm_bindgen(method, catch, getter)]
    pub fn document(this: &WindowExt) -> Result<Option<Document>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = reportError)]
    pub fn report_error(this: &WindowExt, error: &JsValue) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = clearTimeout)]
    pub fn clear_timeout(this: &WindowExt, timer: i32) -> Result<(), JsValue>;
    #[wasm_bindgen(method, getter, js_name = requestAnimationFrame)]
    pub fn request_animation_frame(this: &WindowExt) -> Option<Function>;
    /// Constructors are read from a given window. Those of web-sys come from the global object, which may
    /// belong to another frame or lack them.
    #[wasm_bindgen(method, getter, js_name = MutationObserver)]
    pub fn mutation_observer(this: &WindowExt) -> Function;
    #[wasm_bindgen(method, getter, js_name = ResizeObserver)]
    pub fn resize_observer(this: &WindowExt) -> Option<Function>;
    #[wasm_bindgen(method, getter, js_name = IntersectionObserver)]
    pub fn intersection_observer(this: &WindowExt) -> Option<Function>;
    #[wasm_bindgen(method, getter, js_name = CustomEvent)]
    pub fn custom_event(this: &WindowExt) -> Function;
    #[wasm_bindgen(method, getter, js_name = CSSStyleSheet)]
    pub fn css_style_sheet(this: &WindowExt) -> Function;
    #[wasm_bindgen(method, getter, js_name = visualViewport)]
    pub fn visual_viewport(this: &WindowExt) -> Option<web_sys::VisualViewport>;
    #[wasm_bindgen(method, getter, js_name = customElements)]
    pub fn custom_elements(this: &WindowExt) -> Option<RegistryExt>;

    pub type RegistryExt;

    #[wasm_bindgen(method)]
    pub fn get(this: &RegistryExt, tag: &Text) -> Option<Function>;

    /// Returns an `Option` to avoid a leak: for a plain `JsValue`, wasm-bindgen takes a table slot even when
    /// the call throws, and never frees it.
    #[wasm_bindgen(catch, js_namespace = Reflect)]
    pub fn apply(function: &JsValue, this: &JsValue, arguments: &Array) -> Result<Option<JsValue>, JsValue>;
    #[wasm_bindgen(catch, js_namespace = JSON, js_name = parse)]
    pub fn parse_json(text: &Text) -> Result<Option<JsValue>, JsValue>;
    #[wasm_bindgen(js_name = parseFloat)]
    pub fn parse_float(text: &Text) -> f64;
    #[wasm_bindgen(js_name = Number)]
    pub fn to_number(text: &Text) -> f64;
    #[wasm_bindgen(js_name = Error)]
    pub fn error(message: &Text) -> JsValue;
}

#[wasm_bindgen(raw_module = "#primitives")]
extern "C" {
    #[wasm_bindgen(js_name = isOneOf)]
    pub fn is_one_of(value: &Text, words: &str) -> bool;
    pub fn fill(template: &str, values: &Array) -> Text;
    #[wasm_bindgen(js_name = fill)]
    pub fn fill_numbers(template: &str, numbers: &[f64]) -> Text;
    #[wasm_bindgen(js_name = takeSiblings)]
    pub fn take_siblings(
        first: &Element,
        attribute: &str,
        values: &Array<Text>,
        taken: &Array<Element>,
    ) -> Option<Element>;
}
