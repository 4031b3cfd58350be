const CLASSES = { list: 'SortableManager', grid: 'GridManager', canvas: 'CanvasManager' }

/** A manager for each list of the board, all of one group, behind the methods of one. */
export function createGroup(board, config, callbacks, random) {
  const { controlled } = config
  const members = new Map()
  let [isDestroyed, isTold] = [false, false]

  // Every member that takes part hears of the one drop.
  function onDrop(move) {
    if (isTold) return undefined
    isTold = true
    const hasArrived = ({ element }) => element.parentNode === move.to.list
    if (!controlled && move.items?.every(hasArrived) === false)
      reportError(new Error('An item did not arrive'))
    return callbacks.onReorder(move)
  }
  const shared = {
    ...callbacks,
    onReorder: onDrop,
    onLayout: onDrop,
    onPlace: onDrop,
    onDragStart() {
      isTold = false
      callbacks.onDragStart()
    },
  }
  const all = () => [...members.values()]
  const subscribers = []

  /** New lists join, and any member may be disabled, or destroyed to join again later. */
  function update(changes) {
    const options = () => ({ ...changes, controlled, group: 'all', disabled: random.chance(0.1) })
    for (const [list, member] of [...members]) {
      if (random.chance(0.9)) member.update(options())
      else if (member.destroy() ?? true) members.delete(list)
    }
    for (const list of board.querySelectorAll('.list, .grid, .canvas')) {
      if (isDestroyed || members.has(list)) continue
      members.set(list, new Dragline[CLASSES[list.className]](list, options(), shared))
      for (const listener of subscribers) members.get(list).subscribe(listener)
    }
  }
  update(config)

  return {
    update,
    subscribe: (listener) => subscribers.push(listener) && all().map((member) => member.subscribe(listener)),
    isDragging: () => all().some((member) => member.isDragging()),
    getDrag: () =>
      all()
        .find((member) => member.isDragging())
        ?.getDrag(),
    pickUp: (element) => all().some((member) => member.pickUp(element)),
    dropOn: (element) => all().some((member) => member.dropOn(element)),
    cancel: () => all().map((member) => member.cancel()),
    destroy() {
      isDestroyed = true
      for (const member of all()) member.destroy()
    },
  }
}
