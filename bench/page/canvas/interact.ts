import interact from 'interactjs'
import { show } from './scene.js'

export { layout } from './scene.js'

/** It moves by a transform, which is the cheapest way. It has no guides, so that work is a plain move. */
export function setUp(count: number, work: string): void {
  const wall = show(count, work === 'selection')
  const selected = [...wall.querySelectorAll<HTMLElement>('[data-selected]')]
  const shift = { x: 0, y: 0 }
  function move({ target, dx, dy }: Interact.DragEvent): void {
    Object.assign(shift, { x: shift.x + dx, y: shift.y + dy })
    for (const note of selected.length > 0 ? selected : [target])
      note.style.transform = `translate(${shift.x}px, ${shift.y}px)`
  }
  function resize({ target, rect }: Interact.ResizeEvent): void {
    Object.assign(target.style, { width: `${rect.width}px`, height: `${rect.height}px` })
  }
  interact('.note')
    .draggable({ listeners: { move } })
    .resizable({ edges: { right: '[data-resize]', bottom: '[data-resize]' }, listeners: { move: resize } })
}
