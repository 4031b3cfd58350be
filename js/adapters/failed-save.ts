// When to undo a move whose `onReorder` returned a promise that rejects.

import type { Returning } from '../data/undo.js'
import type { Move } from '../index.js'
import type { Markup } from './markup.js'
import type { Write } from './shared-state.js'

/** The engine fills this array of a move with what each manager's `onReorder` returned. */
const ANSWERS = Symbol.for('dragline.answers')

/** Takes back one component's part of a move. */
interface Undo {
  container: Element | null | undefined
  markup: Markup
  /** Any move in a tree may depend on any other. */
  isTree: boolean
  prepare(returning: Returning): void
  apply(returning: Returning, earlier: Write[]): void
}

interface Save {
  answers: unknown[]
  /** The undo of the component that received the items is first. */
  undos: Undo[]
  settled: Promise<void>
}

/** The moves that may yet be undone, oldest first. */
const saves = new Map<Move, Save>()

/**
 * Runs `undo` if any manager's answer to `move` rejects. Returns the array to add one's own answer to.
 *
 * @internal
 */
export function undoIfRejected(move: Move, undo: Undo): unknown[] {
  const save = saves.get(move) ?? {
    answers: [],
    undos: [],
    // By the next microtask every manager has answered.
    settled: Promise.resolve()
      .then((): unknown => Promise.all([...save.answers, ...(Reflect.get(move, ANSWERS) ?? [])]))
      .then(
        () => {},
        (): Promise<void> => undoMove(move, save.undos),
      )
      .finally(() => saves.delete(move)),
  }
  saves.set(move, save)
  save.undos.unshift(undo)
  return save.answers
}

async function undoMove(move: Move, undos: Undo[]): Promise<void> {
  // Undoing the latest first is what restores the order when several saves fail.
  for (let later = laterSave(move); later; later = laterSave(move)) await later.settled.catch(() => {})
  // Data that comes down as a prop is current only once the framework has rendered.
  await new Promise((resolve) => setTimeout(resolve))
  keepFocus(move)
  const returning: Returning = new Map()
  const writes: Write[] = []
  for (const undo of undos) undo.prepare(returning)
  for (const undo of undos) undo.apply(returning, writes)
}

/** The lists that `move` has changed, beginning with the one that it came from. */
const listsOf = (move: Move): Element[] => [
  ...new Set([move.from, move.to, ...move.items].map(({ list }) => list)),
]

const undosOf = (move: Move): Undo[] => saves.get(move)?.undos ?? []

/** An unsettled move, made after `move`, that shares a list or a tree with it. */
function laterSave(move: Move): Save | undefined {
  const [moves, lists] = [[...saves.keys()], listsOf(move)]
  function sharesWith(other: Move): boolean {
    const shared = undosOf(move).filter((undo) =>
      undosOf(other).some(({ container }) => container === undo.container),
    )
    // A component may have made its lists' elements anew between the moves.
    const isSame = (a: Element, b: Element) =>
      a === b || (shared.length > 0 && a.getAttribute('data-id') === b.getAttribute('data-id'))
    return shared.some(({ isTree }) => isTree) || listsOf(other).some((a) => lists.some((b) => isSame(a, b)))
  }
  const later = moves.slice(moves.indexOf(move) + 1).find(sharesWith)
  return later && saves.get(later)
}

/** A framework drops the focus of an item that it moves, or makes anew in another list. */
function keepFocus(move: Move): void {
  const page = move.to.list.ownerDocument
  const trees = undosOf(move).flatMap(({ container, isTree }) => (isTree && container) || [])
  const places = [...listsOf(move), ...trees]
  const focused = page.activeElement
  const markups = undosOf(move).map(({ markup }) => markup)
  const anyItem = markups.map((markup) => markup.anyItem).join()
  const item = focused?.closest<HTMLElement>(anyItem)
  if (!item || !places.some((place) => place.contains(item))) return
  const nameOf = (element: HTMLElement) =>
    markups.find((markup) => element.matches(markup.anyItem))?.idOf(element) ?? element.textContent
  const [name, part] = [nameOf(item), [...item.querySelectorAll('*')].indexOf(focused as Element)]
  // jsdom has no frames, unless a test asks for them.
  page.defaultView?.requestAnimationFrame?.(() => {
    if (page.activeElement !== page.body) return
    const candidates = [item, ...places.flatMap((place) => [...place.querySelectorAll<HTMLElement>(anyItem)])]
    const returned = candidates.find((candidate) => candidate.isConnected && nameOf(candidate) === name)
    const target = (returned?.querySelectorAll('*')[part] ?? returned) as HTMLElement | undefined
    // With `focusable`, only the list's tab stop has a `tabindex`.
    if (target && target.tabIndex < 0) target.setAttribute('tabindex', '-1')
    target?.focus({ preventScroll: true })
  })
}
