const BUBBLING = { bubbles: true, cancelable: true, composed: true }
const ARROWS = ['Up', 'Up', 'Down', 'Down', 'Down', 'Left', 'Right']
const ROWS_AND_TOP_LISTS = '[data-kind=item], [data-kind=list]:not([data-kind=item] *)'

/** A mouse and a keyboard. The events are dispatched, as a driver could not play thousands of sequences. */
export function devices(clock) {
  const point = { clientX: 0, clientY: 0 }
  function fire(type, buttons, target = document.elementFromPoint(point.clientX, point.clientY)) {
    const event = new PointerEvent(type, {
      ...BUBBLING,
      ...point,
      buttons,
      pointerId: 1,
      pointerType: 'mouse',
    })
    ;(target ?? document.documentElement).dispatchEvent(event)
  }
  function moveTo(clientX, clientY) {
    Object.assign(point, { clientX, clientY })
    fire('pointermove', 1)
    clock.advance(16)
  }
  const press = (key, modifiers) =>
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, ...modifiers, key }))
  return { point, fire, moveTo, press }
}

/** The three ways to drag a row. */
export function inputs({ random, stage, clock }) {
  const { point, fire, moveTo, press } = devices(clock)
  const anyTarget = () => random.pick(stage.all(random.chance(0.9) ? ROWS_AND_TOP_LISTS : '[data-kind=list]'))
  const pressEscape = () => press('Escape')

  return {
    pointer: {
      pickUp(row) {
        const { x, y } = row.getBoundingClientRect()
        Object.assign(point, { clientX: x + 90, clientY: y + 12 })
        fire('pointerdown', 1, row)
        moveTo(x + 90, y + 24)
        moveTo(x + 90, y + 12)
      },
      steer() {
        const target = anyTarget()
        const { x, y } = target.getBoundingClientRect()
        moveTo(x + 50 + random.below(80), y + 1 + random.below(22))
        return `moves over ${target.dataset.name}, to ${point.clientX}, ${point.clientY}`
      },
      drop: () => fire('pointerup', 0),
      cancel: () => [pressEscape(), fire('pointerup', 0)],
      letGo: () => fire('pointerup', 0),
    },
    keys: {
      pickUp(row) {
        row.tabIndex = 0
        row.focus()
        press(' ')
      },
      steer() {
        const [arrow, times] = [random.pick(ARROWS), 1 + random.below(2)]
        for (let nth = 0; nth < times; nth++) press(`Arrow${arrow}`)
        return `presses ${arrow} ${times === 1 ? 'once' : 'twice'}`
      },
      drop: () => press(' '),
      cancel: pressEscape,
    },
    code: {
      pickUp: (row) => stage.managers().some((manager) => manager.pickUp(row)),
      drop() {
        const target = anyTarget()
        if (!stage.dragging().dropOn(target)) stage.dragging().cancel()
      },
      cancel: () => stage.dragging().cancel(),
    },
  }
}

/**
 * Does `drop`, and returns the place that the page marked: `{ hovered, row, edge, level }`, with the names that its elements
 * had. If the place `isSettled`, that is the one on show beforehand. Otherwise the drop itself aims, and it is the last.
 */
export function placeShownAt(stage, drop, isSettled) {
  const named = new Map(stage.all('[data-name]').map((element) => [element, { ...element.dataset }]))
  let [[hovered], [row]] = [stage.all('[data-hovered]'), stage.all('[data-drop-edge]')]
  let edge = row?.dataset.dropEdge
  const line = isSettled && document.querySelector('[data-drop-line]')?.getBoundingClientRect()
  // In a flat tree, the line's indentation is all that shows the level.
  const level =
    line && hovered ? 1 + Math.round((line.x - hovered.getBoundingClientRect().x) / 20) : undefined
  const observer = new MutationObserver(() => {})
  const attributeFilter = ['data-hovered', 'data-drop-edge']
  observer.observe(document.body, { subtree: true, attributeOldValue: true, attributeFilter })
  drop()
  for (const { target, attributeName, oldValue } of isSettled ? [] : observer.takeRecords()) {
    if (oldValue === null || !named.has(target)) continue
    if (attributeName === 'data-hovered') hovered = target
    else [row, edge] = [target, oldValue]
  }
  observer.disconnect()
  const { name, kind } = named.get(hovered) ?? {}
  return { hovered: name, isOnRow: kind === 'item', row: named.get(row)?.name, edge, level }
}
