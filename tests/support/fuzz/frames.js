/**
 * Moves one of the board's lists into a frame, and gives each document a manager that `create` makes. They are behind the
 * methods of one, whose `update` may remove the frame or make it anew.
 */
export const acrossFrames = (create) => (board, config, callbacks, random) => {
  const reported = new WeakSet()
  const shared = {
    ...callbacks,
    // Both managers hear of the one move.
    onReorder: (move) => (reported.has(move) ? undefined : reported.add(move) && callbacks.onReorder(move)),
  }
  const fixed = { crossFrames: true, group: 'all', controlled: config.controlled }
  const managers = [create(board, { ...config, ...fixed }, shared)]
  const frame = document.createElement('iframe')
  let isDestroyed = false

  // A frame that is put on the page again gets a new document.
  function load() {
    const list = frame.contentDocument?.querySelector('.list') ?? board.lastElementChild
    frame.style.cssText = `position: absolute; left: 320px; top: 110px; height: 220px; scale: ${random.pick([1, 0.7])}`
    document.body.append(frame)
    if (isDestroyed || !list || !frame.contentDocument) return
    const { body } = frame.contentDocument
    body.append(list)
    // Only one drag at a time is expected, which separate DragDropManagers do not promise.
    if (config.itemKind) managers.push(create(body, { ...config, ...fixed }, shared))
  }
  load()

  const dragging = () => managers.find((manager) => manager.isDragging())
  return {
    update(changes) {
      for (const manager of managers) manager.update({ ...changes, ...fixed })
      if (!isDestroyed && random.chance(0.5)) random.pick([load, () => frame.remove()])()
    },
    subscribe: (listener) => managers[0].subscribe(listener),
    isDragging: () => Boolean(dragging()),
    getDrag: () => dragging()?.getDrag(),
    pickUp: (element) => managers.some((manager) => manager.pickUp(element)),
    dropOn: (element) => dragging()?.dropOn(element),
    cancel: () => dragging()?.cancel(),
    destroy() {
      isDestroyed = true
      for (const manager of managers) manager.destroy()
      const stranger = frame.contentDocument?.querySelector('body :not([data-kind])')
      if (stranger) reportError(new Error(`The frame was left with ${stranger.outerHTML}`))
      frame.remove()
    },
  }
}
