const KEYS = [
  ' ',
  ' ',
  'Enter',
  'Escape',
  'Tab',
  'ArrowUp',
  'ArrowDown',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
]
const BUBBLING = { bubbles: true, cancelable: true, composed: true }

/** What a user does. The events are synthetic, as a driver could not play thousands of sequences. */
export function inputs({ random, stage, clock }) {
  let pointer = { pointerId: 1, pointerType: 'mouse', clientX: 0, clientY: 0 }
  function fire(type, changes) {
    pointer = { ...pointer, ...changes }
    const target = document.elementFromPoint(pointer.clientX, pointer.clientY) ?? document.documentElement
    target.dispatchEvent(new PointerEvent(type, { ...BUBBLING, ...pointer }))
  }
  function onItem() {
    const { x, y } = stage.any('item').getBoundingClientRect()
    return { clientX: x + 5 + random.below(100), clientY: y + 5 + random.below(12) }
  }
  const anywhere = () => ({ clientX: random.below(900) - 50, clientY: random.below(700) - 50 })
  const type = (key) =>
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, key }))

  const actions = {
    press() {
      const pointerType = random.pick(['mouse', 'mouse', 'touch', 'pen'])
      fire('pointerdown', { ...onItem(), pointerType, pointerId: random.pick([1, 1, 1, 2]) })
    },
    move() {
      fire('pointermove', random.chance(0.7) ? onItem() : anywhere())
      if (random.chance(0.7)) clock.advance(16)
    },
    release: () => fire('pointerup'),
    pressAndMove: () => [actions.press(), actions.move()],
    moveAndRelease: () => [actions.move(), actions.release()],
    tap: () => [actions.press(), actions.release()],
    key: () => type(random.pick(KEYS)),
    focusAndSpace: () => [stage.any('item').focus(), type(' ')],
    click: () => stage.any(random.pick(['item', 'list'])).click(),
    interrupt: () => fire(random.pick(['pointercancel', 'mouseout', 'contextmenu'])),
    blur: () => window.dispatchEvent(new Event('blur')),
    wait: () => clock.advance(random.pick([16, 16, 300])),
  }
  return actions
}

/** What a host does, between events or from inside a callback. */
export function hostActions({ random, stage, manager, randomConfig }) {
  return {
    removeItem: () => stage.any('item').remove(),
    removeSource: () => manager().getDrag()?.element.remove(),
    removeTarget: () => manager().getDrag()?.hovered?.remove(),
    addItem: () => stage.any('list').prepend(stage.makeItem()),
    moveItem: () => stage.any('list').append(stage.any('item')),
    renderList: () => stage.any('list').replaceWith(stage.makeList()),
    renderBoard: () => stage.board.replaceChildren(stage.makeList(), stage.makeList()),
    detachBoard: () => (random.chance(0.3) ? stage.board.remove() : document.body.prepend(stage.board)),
    scroll() {
      const list = stage.any('list')
      list.scrollTop = random.below(100)
      list.dispatchEvent(new Event('scroll'))
    },
    pickUp: () => manager().pickUp(stage.any('item')),
    dropOn: () => manager().dropOn(stage.any(random.pick(['item', 'item', 'list']))),
    cancel: () => manager().cancel(),
    update: () => manager().update(randomConfig()),
    read: () => [manager().getDrag(), manager().getState?.()],
    destroy: () => random.chance(0.3) && manager().destroy(),
  }
}
