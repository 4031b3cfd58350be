// What JavaScript can do with a value and wasm cannot, for src/dom/. Each is one crossing of the boundary.

export const isOneOf = (value: string, words: string): boolean => words.split(' ').includes(value)

export function fill(template: string, values: ArrayLike<unknown>): string {
  let next = 0
  return template.replace(/@/g, () => asText(values[next++]))
}

/** A host's object may have no `toString`, or one that throws, which must not interrupt the engine. */
function asText(value: unknown): string {
  try {
    return String(value)
  } catch {
    return typeof value
  }
}

const fromPrototype: ProxyHandler<Element> = {
  get(element, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(element), name, element)
    return typeof member === 'function' ? member.bind(element) : member
  },
  set: (element, name, value) => Reflect.set(Object.getPrototypeOf(element), name, value, element),
}

/** An object with its own class's members. On a form, a field named `id` or `children` hides the property of that name. */
export const unshadowed = (element: Element & { [Symbol.toStringTag]?: string }): Element =>
  element[Symbol.toStringTag] === 'HTMLFormElement' ? new Proxy(element, fromPrototype) : element

/** Takes `first` and its next siblings for as long as `attribute` is one of `values`, and returns the one after. */
export function takeSiblings(
  first: Element,
  attribute: string,
  values: unknown[],
  taken: Element[],
): Element | null {
  let next: Element | null = first
  while (next) {
    const members = unshadowed(next)
    if (!values.includes(members.getAttribute(attribute))) break
    taken.push(next)
    next = members.nextElementSibling
  }
  return next
}
