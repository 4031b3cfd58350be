import { fieldOf, isArray, isObject, withField } from './entries.js'

/** A copy of `data` that has `after` where it had `before`, at any depth. It is `data` itself if it has no `before`. */
export function replaceWithin(data: object, before: object, after: object): object {
  const holders = new Map<object, [holder: object, name: string] | undefined>([[data, undefined]])
  // A Map's iterator also visits what is added on the way, so the nearest `before` is found first.
  for (const holder of holders.keys()) {
    if (holders.has(before)) break
    for (const [name, value] of Object.entries(holder)) {
      // Elements, of the page or of React, lead to much that is not data.
      const isData = isObject(value) && !fieldOf(value, 'nodeType') && !fieldOf(value, '$$typeof')
      if (isData && !holders.has(value)) holders.set(value, [holder, name])
    }
  }
  if (!holders.get(before)) return data
  let copy: unknown = after
  for (let step = holders.get(before); step; step = holders.get(step[0])) {
    const [holder, name] = step
    copy = isArray(holder) ? Object.assign([...holder], { [name]: copy }) : withField(holder, name, copy)
  }
  return copy as object
}
