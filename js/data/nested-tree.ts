// The data of a nested tree, in which each node holds an array of its children.

import { fieldOf, isArray, isObject, withField } from './entries.js'
import { check, checkDepth, checkIndex } from './errors.js'
import { draftOf } from './lists.js'
import { type Data, type Draft, type IdMatcher, type Options, OUTER, type Position } from './types.js'

/** The position of each node on the way to `position`, from the top of its tree, and then its own. */
export function pathTo(position: Position, options: Options): [Position, ...Position[]] {
  const path = [position]
  while (options.children && position.list !== options.list && position[OUTER]) {
    position = position[OUTER]
    checkDepth(path.push(position))
  }
  return path.reverse() as [Position]
}

/** A draft that also reaches the lists inside nodes. Asking for one copies the nodes above it. */
export function nestedDraftOf(data: Data, to: Position, options: Options, ids: IdMatcher | undefined): Draft {
  const top = draftOf(data, pathTo(to, options)[0], options.list)
  const copies = new Set<unknown>()
  const childrenKey = options.children as string
  return {
    result: top.result,
    owns: (position) => top.owns(pathTo(position, options)[0]),
    arrayAt(position) {
      const path = pathTo(position, options)
      let array = top.arrayAt(path[0]) as unknown[]
      for (const parent of path.slice(0, -1)) {
        const index =
          ids?.indexOf(parent, array) ?? checkIndex(parent.index, "a parent's index", array.length)
        if (index < 0) return undefined
        const node = array[index]
        const children = fieldOf(node, childrenKey) || []
        check(isObject(node) && isArray(children), 'a parent', 'an object with an array of children', node)
        const copy = copies.has(children) ? (children as unknown[]) : [...children]
        if (copy !== children) array[index] = withField(node, childrenKey, copy)
        copies.add(copy)
        array = copy
      }
      return array
    },
  }
}
