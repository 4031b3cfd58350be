import type { Move } from '../index.js'

/** The engine fills this array of a move with what each manager's `onReorder` returned. */
const ANSWERS = Symbol.for('dragline.answers')

/** Takes back one binding's half of a move, but for the items that the receiver found `missing`. */
type Undo = (missing: Set<Move['items'][number]>) => void

interface Save {
  answers: unknown[]
  /** The receiver's is first. */
  undos: Undo[]
  settled: Promise<void>
}

/** The moves that may yet be undone, oldest first. */
const saves = new Map<Move, Save>()

/** Calls `undo` if any manager's answer to `move` rejects. Returns the array to add one's own answer to. */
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
  const missing = new Set<Move['items'][number]>()
  for (const undo of undos) undo(missing)
}

/** An unsettled move, made after `move`, that shares a list with it. */
function laterSave(move: Move): Save | undefined {
  const listsOf = ({ to, items }: Move) => [to, ...items].map(({ list }) => list)
  const moves = [...saves.keys()]
  const later = moves
    .slice(moves.indexOf(move) + 1)
    .find((other) => listsOf(other).some((list) => listsOf(move).includes(list)))
  return later && saves.get(later)
}

/** A framework drops the focus of an item that it moves, or makes anew in another list. */
function keepFocus({ from, to }: Move): void {
  const page = to.list.ownerDocument
  const focused = page.activeElement
  const item = focused?.closest('[data-kind]')
  if (!item || !to.list.contains(item)) return
  const nameOf = (element: Element) => element.getAttribute('data-id') ?? element.textContent
  const [name, part] = [nameOf(item), [...item.querySelectorAll('*')].indexOf(focused as Element)]
  requestAnimationFrame(() => {
    if (page.activeElement !== page.body) return
    const candidates = item.isConnected ? [item] : [...from.list.querySelectorAll('[data-kind]')]
    const returned = candidates.find((candidate) => nameOf(candidate) === name)
    const target = returned?.querySelectorAll('*')[part] ?? returned
    ;(target as HTMLElement | undefined)?.focus({ preventScroll: true })
  })
}
