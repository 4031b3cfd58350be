const keys = new WeakMap()

export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, value)
  }
}

/**
 * Brings the children of `parent` in line with `markup`, and keeps the element of each key. `claim` may choose the
 * element for a child instead, as an app does that has let the library move its elements.
 */
export function render(parent, markup, claim) {
  if (typeof markup === 'string') {
    if (parent.textContent !== markup) parent.textContent = markup
    return
  }
  const old = [...parent.children]
  const elements = markup.map(
    (child, nth) =>
      claim?.(child, old[nth]) ??
      old.find((element) => (keys.get(element) ?? defaultKey(element)) === child.key) ??
      document.createElement('div'),
  )
  for (const element of old) if (!elements.includes(element)) element.remove()
  for (const [nth, { key, attributes, children }] of markup.entries()) {
    const element = elements[nth]
    keys.set(element, key)
    setAttributes(element, attributes)
    if (parent.children[nth] !== element) parent.insertBefore(element, parent.children[nth] ?? null)
    render(element, children, claim)
  }
}

/** The parts of a row that the library has cloned were not made here. */
const defaultKey = ({ dataset }) => ('text' in dataset ? 'text' : dataset.kind)
