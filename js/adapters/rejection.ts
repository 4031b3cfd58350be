import type { Move } from '../index.js'
import type { Returns } from './inverse.js'

/** The engine fills this array of a move with what each manager's `onReorder` returned. */
const ANSWERS = Symbol.for('dragline.answers')

/** Takes back one binding's half of a move. */
interface Undo {
  /** The container, if the data is a tree. Any move in a tree may depend on any other. */
  tree: Element | null | undefined
  survey(returns: Returns): void
  revert(returns: Returns): void
}

interface Save {
  answers: unknown[]
  /** The receiver's is first. */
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
        (): Promise<void> => goBack(move, save.undos),
      )
      .finally(() => saves.delete(move)),
  }
  saves.set(move, save)
  save.undos.unshift(undo)
  return save.answers
}

async function goBack(move: Move, undos: Undo[]): Promise<void> {
  // Undoing the latest first is what restores the order when several saves fail.
  for (let later = laterSave(move); later; later = laterSave(move)) await later.settled.catch(() => {})
  // Data that comes down as a prop is current only once the framework has rendered.
  await new Promise((resolve) => setTimeout(resolve))
  keepFocus(move)
  const returns: Returns = new Map()
  for (const undo of undos) undo.survey(returns)
  for (const undo of undos) undo.revert(returns)
}

/** The lists and the trees that `move` has changed, beginning with the list that it came from. */
function placesOf(move: Move): Element[] {
  const lists = [move.from, move.to, ...move.items].map(({ list }) => list)
  return [...new Set(lists), ...(saves.get(move)?.undos.flatMap(({ tree }) => tree ?? []) ?? [])]
}

/** An unsettled move, made after `move`, that shares a list or a tree with it. */
function laterSave(move: Move): Save | undefined {
  const [moves, places] = [[...saves.keys()], placesOf(move)]
  const later = moves
    .slice(moves.indexOf(move) + 1)
    .find((other) => placesOf(other).some((place) => places.includes(place)))
  return later && saves.get(later)
}

/** A framework drops the focus of an item that it moves, or makes anew in another list. */
function keepFocus(move: Move): void {
  const [page, places] = [move.to.list.ownerDocument, placesOf(move)]
  const focused = page.activeElement
  const item = focused?.closest('[data-kind]')
  if (!item || !places.some((place) => place.contains(item))) return
  const nameOf = (element: Element) => element.getAttribute('data-id') ?? element.textContent
  const [name, part] = [nameOf(item), [...item.querySelectorAll('*')].indexOf(focused as Element)]
  requestAnimationFrame(() => {
    if (page.activeElement !== page.body) return
    const candidates = [item, ...places.flatMap((place) => [...place.querySelectorAll('[data-kind]')])]
    const returned = candidates.find((candidate) => candidate.isConnected && nameOf(candidate) === name)
    const target = (returned?.querySelectorAll('*')[part] ?? returned) as HTMLElement | undefined
    // With `focusable`, only the list's tab stop has a `tabindex`.
    if (target && target.tabIndex < 0) target.setAttribute('tabindex', '-1')
    target?.focus({ preventScroll: true })
  })
}
