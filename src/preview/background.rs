//! Paints the background that was behind a source under its clone, so that the page does not show through the
//! preview.

use crate::dom::{element::Element, measure, text::Text};
use js_sys::Array;

const COLOUR: &str = "background-color";
const TRANSPARENT: &str = "rgba(0, 0, 0, 0)";
/// The end of each image in a `background-image`.
const IMAGE_END: &str = r"\)(?=$|, (none|url|[\w-]+gradient))";

/// Gives `root` the first opaque background colour of `source` or its ancestors. Returns the translucent
/// colours and images above that colour as `background` layers, topmost first.
pub fn paint_base(root: &Element, source: &Element, is_managed: bool) -> Array<Text> {
    // Text on a transparent background is unreadable over other text, so it gets a background. Images stay
    // transparent.
    let has_text = || is_managed && !source.is_tag("img canvas") && source.text().is_truthy();
    let borrows = source.is_html() && (!source.css(COLOUR).is(TRANSPARENT) || has_text());
    let (layers, style) = (Array::new_typed(), root.style());
    let mut page = source.clone();
    for outer in source.self_and_ancestors() {
        let colour = outer.css(COLOUR);
        if outer != *source {
            add_images(&layers, &outer, source);
        }
        if !borrows || !colour.matches("^rgba|/") {
            style.set(COLOUR, &colour);
            return layers;
        }
        if !colour.is(TRANSPARENT) {
            layers.push(&Text::fill("linear-gradient(@,@)", &[&colour, &colour]));
        }
        page = outer;
    }
    // The `Canvas` colour must be resolved in the page's colour scheme, which may differ from the source's.
    const SCHEME: &str = "color-scheme";
    let own_scheme = style.get(SCHEME);
    style.set(SCHEME, &page.css(SCHEME));
    style.set(COLOUR, &"Canvas".into());
    style.set(COLOUR, &root.css(COLOUR));
    style.set(SCHEME, &own_scheme);
    layers
}

/// Puts `layers` between the images of `source` and the colour of `root`. The browser blends them.
pub fn paint_layers(root: &Element, source: &Element, layers: &Array<Text>) {
    // Firefox has no computed `background` if the longhands' lists differ in length, so the shorthand is
    // assembled here.
    let mut own = Text::default();
    for (nth, image) in
        source.css("background-image").replace(IMAGE_END, ")\n").split("\n,").iter().enumerate()
    {
        let part = |name| {
            let list = source.css(name).split(", ");
            list.get(nth as u32 % list.length().max(1))
        };
        let (position, size) = (part("background-position"), part("background-size"));
        let (repeat, origin, clip) =
            (part("background-repeat"), part("background-origin"), part("background-clip"));
        own = Text::fill("@@ @/@ @ @ @,", &[&own, &image, &position, &size, &repeat, &origin, &clip]);
    }
    let style = root.style();
    style.set("background", &Text::fill("@@,@", &[&own, layers, &style.get(COLOUR)]));
}

/// Adds the images that fill `outer`, placed so that the part behind `source` shows. Patterns and icons are left out.
fn add_images(layers: &Array<Text>, outer: &Element, source: &Element) {
    let images = outer.css("background-image");
    if images.is("none")
        || Text::fill("@ @", &[&images, &outer.css("background-size")]).matches(r"^url.*auto$|px$")
    {
        return;
    }
    let (rect, scale) = (outer.rect(), measure::scale(source));
    let (start, size) = ((rect.origin() - source.rect().origin()).over(scale), rect.size().over(scale));
    let place = Text::numbers(") @px @px/@px @px border-box", &[start.x, start.y, size.x, size.y]);
    layers.push(&images.replace_with(IMAGE_END, &place));
}
