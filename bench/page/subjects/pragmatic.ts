import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter'
import type { SetUp } from '../layouts.js'

/** It only highlights, and the browser draws its preview outside the page. */
export const pragmatic: SetUp = ({ container }) => {
  for (const element of container.querySelectorAll<HTMLElement>('.item')) {
    draggable({ element })
    dropTargetForElements({
      element,
      onDragEnter: () => element.setAttribute('data-hovered', 'true'),
      onDragLeave: () => element.removeAttribute('data-hovered'),
      onDrop({ source }) {
        element.removeAttribute('data-hovered')
        element.after(source.element)
      },
    })
  }
}
